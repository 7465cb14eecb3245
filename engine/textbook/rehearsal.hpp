// Runs a route's steps over all their branches, to see that they miss nothing that can be seen.
#pragma once

#include "engine/textbook/samples.hpp"
#include "kernels/search.hpp"

namespace gcs::core::textbook {

/// Steps that claim to solve a problem.
struct Performance {
    Program program;
    Ref first = 0;               ///< The earlier steps build what the route starts from.
    std::vector<Ref> of_term{};  ///< For the chosen terms, and `no_ref` for the others.
    bool keeps_earlier_branches = false;
    /// How far a figure, which these flips lead to, is from the sketch. Empty if there is none.
    std::function<double(const Configuration&, std::span<const Ref>)> remoteness{};
};

struct Rehearsal {
    bool saw_every_sample = false;
    bool repeats_a_figure = false;    ///< Or it may, on earlier branches that were left out.
    std::optional<Ref> undecided{};   ///< A step that is degenerate on some branch.
    std::set<Ref> narrow_failures{};  ///< Steps that fail by a hair.
    /// The choices to flip, for the first figure to be nearest to the sketch, or else most compact.
    std::vector<Ref> flips{};
};

Rehearsal rehearse(const Problem& problem, const Samples& samples, Performance performance);

}  // namespace gcs::core::textbook
