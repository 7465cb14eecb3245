#include "kernels/apply.hpp"

namespace gcs::core {

namespace {

template <class Op>
constexpr Signature describe() {
    Signature result = detail::signature_of(&Op::template apply<double>);
    result.branching = boost::mp11::mp_contains<op::Branching, Op>::value;
    return result;
}

template <class... Ops>
constexpr auto describe_all(boost::mp11::mp_list<Ops...> /*operations*/) {
    return std::array{describe<Ops>()...};
}

}  // namespace

constinit const std::array<Signature, opcode_count> signatures = describe_all(op::All{});

Opcode equality_test(Kind kind) {
    switch (kind) {
        case Kind::point:
            return opcode<op::SamePoint>;
        case Kind::direction:
            return opcode<op::SameDirection>;
        case Kind::line:
            return opcode<op::SameLine>;
        case Kind::circle:
            return opcode<op::SameCircle>;
        default:
            return opcode<op::SameNumber>;
    }
}

template Value<double> apply(Opcode, Judge&, const Inputs<double>&);

}  // namespace gcs::core
