// The statements that run a mechanism, in the order of its written steps.
#pragma once

#include "kernels/live/live_program.hpp"
#include "present/steps/steps.hpp"
#include "study/live/mechanism.hpp"

namespace gcs::core::code {

/// A member of the struct of inputs or of outputs.
struct Member {
    std::string name;  ///< In the problem.
    std::string identifier;
    Kind kind = Kind::number;
    std::array<Ref, 3> steps{no_ref, no_ref,
                             no_ref};  ///< A given point has one for each coordinate.
};

struct Subject {
    const Problem& problem;
    const Mechanism& mechanism;
    const Plan& plan;
    const WrittenSteps& steps;
    std::string prefix;  ///< Of every name in the file.
    LiveProgram first;   ///< On the first solution.
    std::vector<Member> inputs;
    std::vector<Member> outputs;
};

struct Body {
    std::string helpers;
    std::string statements;
    std::vector<int> choices;  ///< The number of the step that each belongs to.
};

Body write_body(const Subject& subject);

}  // namespace gcs::core::code
