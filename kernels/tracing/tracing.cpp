#include "kernels/tracing/tracing.hpp"

#include "kernels/apply.hpp"
#include "kernels/tracing/recorder.hpp"

namespace gcs::core::tracing {

namespace {

Branch failure_branch(const Reason& reason, Recorder& recorder) {
    Branch failure{Branch::Type::failure, {}, reason.key};
    for (const double number : reason.numbers) {
        failure.values.push_back(number == 0 ? recorder.id_of(0)
                                             : static_cast<ExpressionId>(number - 1));
    }
    return failure;
}

}  // namespace

TracedFormula trace_operation(Opcode code, double size, int dimension) {
    const Signature& types = signature(code);
    return Recorder::explore([&](Recorder& recorder) {
        std::array<Value<Traced>, max_inputs> values;
        Inputs<Traced> inputs{};
        std::size_t first = 0;
        for (std::size_t input = 0; input < types.arity; ++input) {
            values[input] = assembled<Traced>(types.inputs[input], [&](std::size_t index) {
                return recorder.input(first + index);
            });
            inputs[input] = &values[input];
            first += number_count(types.inputs[input]);
        }
        Judge judge(size, dimension, recorder.is_second(), noise_share);
        const Value<Traced> value = core::apply<Traced>(code, judge, inputs);
        if (judge.failed()) {
            return failure_branch(judge.reason(), recorder);
        }
        Branch result;
        for_each_number(
            value, [&](const Traced& number) { result.values.push_back(recorder.id_of(number)); });
        return result;
    });
}

TracedFormula trace_residual(const Equation& equation, std::size_t symbols) {
    return Recorder::explore([&](Recorder& recorder) {
        std::vector<Traced> values;
        for (std::size_t symbol = 0; symbol < symbols; ++symbol) {
            values.push_back(recorder.input(symbol));
        }
        return Branch{Branch::Type::result, {recorder.id_of(equation.residual(values))}};
    });
}

}  // namespace gcs::core::tracing
