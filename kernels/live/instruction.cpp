#include "kernels/live/instruction.hpp"

#include <cstring>

#include "kernels/apply.hpp"
#include "kernels/tracing/tracing.hpp"

namespace gcs::core {

namespace {

template <class Shape>
Shape load_shape(const double* numbers) {
    Shape shape;
    std::memcpy(static_cast<void*>(&shape), numbers, sizeof shape);
    return shape;
}

template <class Result, class... Args, std::size_t... index>
Result call_on(Result (*formula)(const Args&...), Judge& /*judge*/,
               [[maybe_unused]] const Instruction& step, [[maybe_unused]] const double* numbers,
               std::index_sequence<index...> /*indices*/) {
    return formula(load_shape<Args>(numbers + step.inputs[index])...);
}

template <class Result, class... Args, std::size_t... index>
Result call_on(Result (*formula)(Judge&, const Args&...), Judge& judge, const Instruction& step,
               const double* numbers, std::index_sequence<index...> /*indices*/) {
    return formula(judge, load_shape<Args>(numbers + step.inputs[index])...);
}

/// Flattened, all that the judge keeps for explanations is optimised away.
template <class Op>
[[gnu::flatten]] bool run_compiled(const Instruction& step, double* numbers, double size) {
    constexpr auto formula = &Op::template apply<double>;
    Judge judge = step.judge(size);
    const auto result = call_on(formula, judge, step, numbers,
                                std::make_index_sequence<detail::signature_of(formula).arity>{});
    std::memcpy(numbers + step.result, &result, sizeof result);
    return !judge.failed();
}

template <class... Ops>
constexpr auto compile_all(boost::mp11::mp_list<Ops...> /*operations*/) {
    return std::array{&run_compiled<Ops>...};
}

}  // namespace

Judge Instruction::judge(double size) const {
    return {size, dimension, second, tracing::noise_share};
}

Instruction::Run compiled_formula(Opcode code) {
    static constexpr auto table = compile_all(op::All{});
    return table[code];
}

}  // namespace gcs::core
