#include "kernels/apply.hpp"
#include "kernels/blocks/polynomial.hpp"

namespace gcs::core {

namespace {

template <class Op>
Value<Polynomial> block_equation(const Inputs<Polynomial>& shapes) {
    Judge unasked(1);
    if constexpr (std::is_base_of_v<op::IsPolynomial, Op>) {
        const Polynomial value = detail::call<&Op::template apply<Polynomial>>(unasked, shapes);
        const auto* result = shapes[signature(opcode<Op>).arity];
        return result != nullptr ? value - std::get<Polynomial>(*result) : value;
    } else {
        return detail::call<&Op::template equation<Polynomial>>(unasked, shapes);
    }
}

template <class Op>
constexpr Signature describe() {
    Signature row = decltype(detail::types_of(&Op::template apply<double>))::signature;
    row.branching = std::is_base_of_v<op::Branches, Op>;
    row.cost = row.result == Kind::number ? 1 : 4;
    if constexpr (requires { Op::cost; }) {
        row.cost = Op::cost;
    }
    if constexpr (requires { Op::failure; }) {
        row.failure = Op::failure;
    }
    constexpr bool has_own = requires {
        &Op::template equation<Polynomial>;
    };
    if constexpr (has_own || std::is_base_of_v<op::IsPolynomial, Op>) {
        row.equation = block_equation<Op>;
    }
    return row;
}

}  // namespace

constinit const std::array<Signature, opcode_count> signatures =
    by_opcode(op::All{}, [](auto op) { return describe<decltype(op)>(); });

constinit const std::array<PackedFormula, opcode_count> packed_formulas =
    by_opcode(op::All{}, [](auto op) { return &detail::run_packed<decltype(op)>; });

Opcode equality_test(Kind kind) {
    using namespace op;
    constexpr std::array tests{opcode<SameNumber>, opcode<SamePoint>,  opcode<SameDirection>,
                               opcode<SameLine>,   opcode<SameCircle>, opcode<SameNumber>};
    return is_of_space(kind) ? opcode_for<Same>(kind) : tests[static_cast<std::size_t>(kind)];
}

template Value<double> apply(Opcode, Judge&, const Inputs<double>&);

}  // namespace gcs::core
