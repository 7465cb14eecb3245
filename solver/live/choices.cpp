#include "solver/live/choices.hpp"

namespace gcs::core {

bool flip_at(LiveFigure& figure, const WrittenSteps& steps, std::uint32_t number) {
    const Mechanism& mechanism = figure.design().made.mechanism;
    std::vector<Ref> choices;
    for (Ref ref = mechanism.plan_end; ref-- > 0;) {
        if (steps.number_of[ref] == number &&
            signature(mechanism.program.steps[ref].code).branching) {
            choices.push_back(ref);
        }
    }
    return figure.flip(choices);
}

bool flip_behind(LiveFigure& figure, const WrittenSteps& steps, TermId term) {
    const Mechanism& mechanism = figure.design().made.mechanism;
    std::vector<bool> behind(mechanism.program.steps.size());
    behind[mechanism.of_term[term]] = true;
    mark_ancestors(mechanism.program, behind);
    for (Ref ref = mechanism.plan_end; ref-- > 0;) {
        if (behind[ref] && signature(mechanism.program.steps[ref].code).branching) {
            return flip_at(figure, steps, steps.number_of[ref]);
        }
    }
    return false;
}

}  // namespace gcs::core
