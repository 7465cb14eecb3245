#include "engine/construction/scouts.hpp"

namespace gcs::core {

void Scouts::run(const Program& program, Ref ref, double zero) {
    steps_.resize(ref);
    const Step& step = program.steps[ref];
    const bool varies =
        signature(step.code).branching || std::ranges::any_of(step.inputs(), [&](Ref input) {
            return steps_[input].values.size() > 1;
        });
    Seen seen;
    seen.values.resize(varies ? count : 1);
    for (std::size_t scout = 0; scout < seen.values.size() && !step.is<op::Solve>(); ++scout) {
        const auto input_of = [&](Ref input) -> const std::optional<Value<double>>& {
            return steps_[input].values[scout % steps_[input].values.size()];
        };
        if (step.is<op::Literal>()) {
            seen.values[scout] = program.literals[step.operands[0]].value;
        } else if (std::ranges::all_of(step.inputs(),
                                       [&](Ref input) { return input_of(input).has_value(); })) {
            Judge judge(program.size, step.dimension, random_() % 2 == 1, zero);
            const Value<double> value = run_step<double>(
                step, judge,
                [&](Ref input) -> const Value<double>& { return input_of(input).value(); });
            seen.values[scout] = judge.failed() ? std::nullopt : std::optional(value);
            seen.is_undecided = seen.is_undecided || judge.outcome() == Outcome::open;
        }
    }
    steps_.push_back(std::move(seen));
}

}  // namespace gcs::core
