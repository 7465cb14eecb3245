// A problem's objects in terms of points: which are one, and which lie on each line and circle.
#pragma once

#include <map>

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "engine/proof/prover.hpp"

namespace gcs::core::proof {

/// Thrown for a term that has no meaning among the diagram's points.
struct NoMeaning {};

class Objects {
public:
    /// The claims among the terms before `first_asked` are given. Fills the task's diagram.
    Objects(const Problem& problem, const Terms& terms, TermId first_asked,
            std::span<const Configuration> figures, Task& task);

    /// Of a point, or of a circle's centre.
    [[nodiscard]] Spot spot(TermId term) const;
    [[nodiscard]] bool has_spot(TermId term) const { return spots_.contains(same_[term]); }
    /// The points that the problem puts on a line or a circle: at least two, or one.
    [[nodiscard]] const std::vector<Spot>& members(TermId curve) const;
    /// Of the perpendicular from a point to a line, where a distance or a tangent needs it.
    [[nodiscard]] Spot foot(TermId term) const;
    [[nodiscard]] Side param(TermId term) const;
    [[nodiscard]] TermId first_equal(TermId term) const { return same_[term]; }

    /// A name that neither the problem nor the diagram has.
    [[nodiscard]] std::string fresh_name() const;

private:
    void find_equal_terms();
    void add_points();
    void add_members(TermId id);
    void fill_curve(TermId id);
    void add_foot(TermId id, TermId from, TermId line);
    void put_on(TermId curve, Spot spot);
    [[nodiscard]] Spot spot_or_none(TermId term) const;
    template <class Formula>
    Spot add_helper(std::string_view key, TermId term, Formula place_in);

    const Problem& problem_;
    const Terms& terms_;
    TermId first_asked_;
    std::span<const Configuration> figures_;
    Task& task_;
    std::vector<TermId> same_;
    std::map<TermId, Spot> spots_;
    std::map<TermId, Spot> feet_;
    std::map<TermId, Side> params_;
    std::map<TermId, std::vector<Spot>> members_;
};

}  // namespace gcs::core::proof
