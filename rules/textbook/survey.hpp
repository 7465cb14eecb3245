// The rigid parts among a few claims, by the rank of their equations at a generic figure.
#pragma once

#include <set>

#include "dsl/excerpts.hpp"
#include "engine/planning/strategy.hpp"
#include "engine/witness/witness.hpp"

namespace gcs::core {

inline constexpr std::size_t most_objects_of_part = 12;
inline constexpr TermId most_terms_of_part = 250;

/// A small problem of its own, cut out of the whole.
struct StuckPart {
    /// What is known, and does not follow from the part's own claims, is set equal to its value.
    Problem problem;
    std::vector<Entity> entities;  ///< By term: the construction's, or `no_entity`.
    ClaimSet claims;               ///< As terms of the whole problem.
    PartId host = no_part;         ///< What is known there holds it. With none, it is rigid alone.
    bool is_redundant = false;
};

class Survey {
public:
    Survey(const Problem& problem, const Excerpts& excerpts, std::span<const Rule> rules,
           Construction& construction, const std::set<TermId>& claims, PartId host);
    Survey(const Survey&) = delete;
    Survey& operator=(const Survey&) = delete;

    /// Offers the least part that fixes the objects of the claim `start`, and the greatest.
    /// `objects` has the nearest first.
    bool offer(TermId start, std::span<const TermId> objects,
               const std::function<bool(const StuckPart&)>& take) const;

private:
    /// A bit for each unknown of the excerpt.
    using Objects = std::uint64_t;

    /// A term whose value the construction has.
    struct Known {
        Ref step = no_ref;
        TermId term = no_term;
        std::vector<SparseRow> rows;
    };

    struct Fit {
        Objects fixed = 0;
        std::vector<const Known*> pinned{};  ///< Those that the claims alone leave free.
        bool is_redundant = false;
    };

    [[nodiscard]] Excerpts::Excerpt excerpt_of(std::span<const TermId> terms) const;
    [[nodiscard]] std::vector<Entity> entities_of(const Excerpts::Excerpt& excerpt) const;
    [[nodiscard]] std::vector<SparseRow> own_rows(Objects objects) const;
    [[nodiscard]] Fit fit(Objects among, Objects start) const;
    [[nodiscard]] bool is_worth_a_sheet(Objects objects) const;
    [[nodiscard]] StuckPart part_of(const Fit& fit) const;

    const Problem& problem_;
    const Excerpts& excerpts_;
    Construction& c_;
    ClaimSet claims_;
    PartId host_;
    Excerpts::Excerpt excerpt_;
    std::vector<Entity> entities_;  ///< By term of the excerpt, as is the next.
    std::vector<Objects> support_;
    std::optional<Residuals> residuals_;
    std::optional<Witness> witness_;
    std::vector<Known> known_;  ///< In the order of their steps.
};

}  // namespace gcs::core
