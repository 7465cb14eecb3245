// Writes a route down as a plan: its moves, and then the test of every constraint.
#pragma once

#include "engine/plan.hpp"
#include "engine/textbook/route.hpp"

namespace gcs::core::textbook {

struct Script {
    Plan plan;  ///< Without its facts and the glossary's entries, which stay with the theory.
    /// By step: the way that it belongs to, if that builds an object.
    std::vector<std::optional<WayId>> ways;
};

struct Staging {
    /// The sample that says where the seed is put, if any does.
    std::optional<std::size_t> placement;
    /// If the route builds a similar figure: the given that it is then scaled to.
    TermId scaled_to = no_term;
};

Script write_script(const Problem& problem, const Theory& theory, const Ways& ways,
                    const Route& route, std::span<const Entity> goals, const Staging& staging);

}  // namespace gcs::core::textbook
