#include "kernels/live/instruction.hpp"

#include "kernels/apply.hpp"

namespace gcs::core {

namespace {

/// Flattened, all that the judge keeps for explanations is optimised away.
template <class Op>
[[gnu::flatten]] bool run_compiled(const Instruction& step, double* numbers, double size) {
    Judge judge = step.judge(size);
    detail::run_packed<Op>(judge, numbers, step.inputs, step.result);
    return !judge.failed();
}

}  // namespace

Judge Instruction::judge(double size) const {
    return {size, dimension, second, tolerances::bare_noise};
}

Instruction::Run compiled_formula(Opcode code) {
    static constexpr auto table =
        by_opcode(op::All{}, [](auto op) { return &run_compiled<decltype(op)>; });
    return table[code];
}

}  // namespace gcs::core
