// Makes a loose figure well-constrained by choosing some of its numbers freely, and adds no
// constraint (Thierry, Mathis and Schreck). By their heuristics, a handle goes on something next to
// what is built, where it cannot fail, before it starts a new root.
#pragma once

#include <set>

#include "engine/witness/witnesses.hpp"
#include "rules/handles/freedoms.hpp"
#include "rules/loci/loci.hpp"

namespace gcs::core {

struct HandleWishes {
    std::vector<TermId> pins;  ///< To be held before anything else.
    /// Counts through the flows: in base 3, which of the best candidates each handle takes.
    int variant = 0;
};

class Handles {
public:
    Handles(const Problem& problem, Construction& construction, Loci& loci, Witnesses& witnesses,
            const HandleWishes& wishes);

    /// A handle on a pinned object, or else a place along a locus.
    bool advance_along_locus();
    /// A handle on any object that can move.
    bool advance_anywhere();

    /// For a rigid figure of space that can still spin about its first side, and has no point on a
    /// circle about that: puts one in a half-plane. That takes no handle.
    bool hold_spin();
    /// Once that point is built, tests its side. It adds nothing that another rule could use.
    bool keep_to_sheet();

    /// Null if no witness was found, and so nothing is known of what can move.
    Freedoms* freedoms();

    [[nodiscard]] bool had_other_flows() const { return had_other_flows_; }

private:
    bool choose_on(Entity entity);
    bool choose_on_locus(Entity point);
    bool choose_turn_of_part(Entity point);
    bool choose_ray(Entity point);
    bool choose_coordinate(Entity point);
    bool choose_tangent(Entity line);
    bool choose_line(Entity line);
    bool choose_radius(Entity circle);
    Ref place_on_circle(Entity point, const Locus& locus, Note& note);
    Ref place_on_line(Entity point, const Locus& locus, Note& note);

    // In placing_in_space.cpp.
    bool choose_in_space(Entity entity);
    bool choose_in_range(Entity point);
    bool choose_coordinates(Entity point);
    bool choose_flat(Entity flat);
    Ref choose_way(Entity of, const Point3<double>& wished, Note& note);
    [[nodiscard]] Point3<double> wished_in_space(Entity entity) const;

    Mention add_handle(const std::string& name, double value);
    [[nodiscard]] std::string name_of(Entity entity) const;
    [[nodiscard]] double spread() const;
    [[nodiscard]] Point<double> wished_place(Entity point) const;

    const Problem& problem_;
    Construction& c_;
    std::vector<Handle>& chosen_ = c_.account.handles;
    Loci& loci_;
    Witnesses& witnesses_;
    std::deque<TermId> pins_;
    int variant_;
    bool started_ = false;
    bool had_other_flows_ = false;
    PartId next_part_ = world;
    Mention on_sheet_;  ///< The point of `hold_spin`, and the step of a point on its side.
    std::optional<Freedoms> freedoms_;
    std::deque<Entity> unknowns_;
    std::unordered_map<Entity, std::string_view> names_;
    std::set<std::string, std::less<>> taken_names_;
};

}  // namespace gcs::core
