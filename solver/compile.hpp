// From a problem to the one value that every output is made from.
#pragma once

#include "present/scene/solid.hpp"
#include "study/answer.hpp"
#include "study/strokes/moved_givens.hpp"

namespace gcs::core {

struct Request {
    Listing listing;
    std::vector<std::string> pins{};  ///< Names of objects to get handles first.
    bool inspect = false;
    /// An answer that has a figure is then not diagnosed, and has no status.
    bool figure_is_enough = false;
    /// Which givens the program is to be run with other values of.
    std::optional<strokes::MovedGivens::Which> moving{};
    Viewpoint eye{};  ///< For a picture of space.
};

struct Compiled {
    /// The caller's, which must outlive this, or the same with its givens made movable.
    std::shared_ptr<const Problem> problem;
    Answer answer;  ///< Where a param has no value, only the plan.
    /// Where givens are to move, and the plan is finished: its inputs, steps and the source's
    /// checks.
    Mechanism mechanism{};
    /// If not, the plan relies on the present values: at others a check may fail although a figure
    /// exists.
    bool is_general = true;

    /// `number_of` is by step of the plan.
    [[nodiscard]] WrittenSteps steps(const Rulebook& rules,
                                     HelperNames names = HelperNames::unwanted) const {
        return write_steps(*problem, answer.plan, rules, answer.figures.log.has_failed, names);
    }
};

/// Throws BadInput if a pin or a setting names nothing.
Compiled compile(const Problem& problem, const Rulebook& rules, Request request);

/// With a mechanism that starts on the first solution. Throws BadInput too if the rules leave an
/// object unplaced.
Compiled compile_live(const Problem& problem, const Rulebook& rules, Request request);

/// The answer alone. Throws BadInput too if a param has no value.
Answer solve(const Problem& problem, const Rulebook& rules, const Request& request);

/// What `solve` gives, from a plan that is made already.
Answer solve_with(const Compiled& compiled, const Rulebook& rules, const Request& request);

/// The figures that another plan has beyond this one's, with their values by this one's outputs.
/// None if there are too many to compare, or if the two plans place the figure differently.
std::vector<Figure> missed_figures(const Compiled& compiled, const Rulebook& rules,
                                   Request request);

/// Whether two figures of this size, with the same outputs, differ by rounding alone.
bool are_alike(const Figure& one, const Figure& other, double size);

bool has_all_values(const Problem& problem);

}  // namespace gcs::core
