// One program that reads its inputs, builds the figure, and checks it against the source. Live
// figures, sweeps, exported code and the page all run this.
#pragma once

#include "study/live/inputs.hpp"

namespace gcs::core {

struct Mechanism {
    /// A name of the problem, but for params, segments and arcs.
    struct Object {
        std::string name;
        Ref step = no_ref;
    };

    /// The plan's steps, and last the source's terms and checks. Where no step fails, the figure
    /// keeps every constraint.
    Program program;
    Ref plan_end = 0;
    std::vector<int> lines{};    ///< By step: the source line that it is of, or 0.
    std::vector<Ref> of_term{};  ///< By term of the problem.
    std::vector<Input> inputs{};
    std::vector<Object> objects{};  ///< In the order of the file.
    /// The first solution's root of each Solve step that has one. Its other branches are the
    /// steps' `second_first`, so choice 0 of every step but a Solve is the first solution's.
    std::unordered_map<Ref, Root> roots{};

    [[nodiscard]] bool is_of_plan(Ref ref) const { return ref < plan_end; }
};

/// `program` begins with the plan's steps. `first` is the first solution's way through those, or
/// null for the sketch's sides. What rests on an object that is not placed is left out.
Mechanism make_mechanism(const Problem& problem, const Plan& plan, Program program,
                         const Path* first);

}  // namespace gcs::core
