#include "kernels/tracing/verdicts.hpp"

#include "kernels/apply.hpp"
#include "kernels/tracing/recorder.hpp"

namespace gcs::core::tracing {

TracedFormula trace_verdict(Opcode code, const Judging& judging) {
    const Signature& types = signature(code);
    return Recorder::explore([&](Recorder& recorder) {
        std::array<Value<Traced>, max_inputs> values;
        Inputs<Traced> inputs{};
        for (std::size_t input = 0, first = 0; input < types.arity; ++input) {
            values[input] = assembled<Traced>(types.inputs[input], [&](std::size_t index) {
                return recorder.input(first + index);
            });
            inputs[input] = &values[input];
            first += number_count(types.inputs[input]);
        }
        Judge judge(judging.size, judging.dimension, judging.second, judging.zero);
        const Value<Traced> value = core::apply<Traced>(code, judge, inputs);

        Branch leaf;
        const auto add = [&](const Traced& x) { leaf.values.push_back(recorder.id_of(x)); };
        const auto find = [&](bool holds) { add(holds ? 1.0 : 0.0); };
        const bool is_unsure = judge.doubtful() || judge.outcome() == Outcome::open;
        find(is_unsure);
        if (is_unsure && judging.zero == tolerance) {
            return leaf;
        }
        find(judge.failed());
        find(judge.failed() && !is_unsure);
        if (!judge.failed()) {
            find(judge.outcome() == Outcome::two);
            for_each_number(value, add);
        }
        return leaf;
    });
}

}  // namespace gcs::core::tracing
