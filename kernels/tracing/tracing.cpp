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

Value<Traced> run_on_inputs(Opcode code, Judge& judge, Recorder& recorder) {
    const Signature& types = signature(code);
    std::array<Value<Traced>, max_inputs> values;
    Inputs<Traced> inputs{};
    for (std::size_t input = 0, first = 0; input < types.arity; ++input) {
        values[input] = assembled<Traced>(
            types.inputs[input], [&](std::size_t index) { return recorder.input(first + index); });
        inputs[input] = &values[input];
        first += number_count(types.inputs[input]);
    }
    return core::apply<Traced>(code, judge, inputs);
}

}  // namespace

TracedFormula trace_operation(Opcode code, double size, int dimension) {
    return Recorder::explore([&](Recorder& recorder) {
        Judge judge(size, dimension, recorder.is_second(), tolerances::bare_noise);
        const Value<Traced> value = run_on_inputs(code, judge, recorder);
        if (judge.failed()) {
            return failure_branch(judge.reason(), recorder);
        }
        Branch result;
        for_each_number(
            value, [&](const Traced& number) { result.values.push_back(recorder.id_of(number)); });
        return result;
    });
}

TracedFormula trace_verdict(Opcode code, const Judging& judging) {
    return Recorder::explore([&](Recorder& recorder) {
        Judge judge(judging.size, judging.dimension, judging.second, judging.zero);
        const Value<Traced> value = run_on_inputs(code, judge, recorder);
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
