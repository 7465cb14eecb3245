#include "engine/construction/packed_formulas.hpp"

#include <cstring>

#include "kernels/apply.hpp"

namespace gcs::core {

namespace {

using Starts = std::array<std::uint32_t, max_inputs>;

template <class Shape>
Shape unpacked(const double* numbers) {
    Shape shape;
    std::memcpy(static_cast<void*>(&shape), numbers, sizeof shape);
    return shape;
}

template <class Result, class... Args, std::size_t... index>
Result call_packed(Result (*formula)(const Args&...), Judge& /*judge*/,
                   [[maybe_unused]] const double* numbers, [[maybe_unused]] const Starts& inputs,
                   std::index_sequence<index...> /*indices*/) {
    return formula(unpacked<Args>(numbers + inputs[index])...);
}

template <class Result, class... Args, std::size_t... index>
Result call_packed(Result (*formula)(Judge&, const Args&...), Judge& judge, const double* numbers,
                   const Starts& inputs, std::index_sequence<index...> /*indices*/) {
    return formula(judge, unpacked<Args>(numbers + inputs[index])...);
}

template <class Op>
[[gnu::flatten]] void run_packed(Judge& judge, double* numbers, const Starts& inputs,
                                 std::uint32_t result) {
    constexpr std::size_t arity = detail::signature_of(&Op::template apply<double>).arity;
    const auto shape = call_packed(&Op::template apply<double>, judge, numbers, inputs,
                                   std::make_index_sequence<arity>{});
    std::memcpy(numbers + result, &shape, sizeof shape);
}

template <class... Ops>
constexpr auto packed_table(boost::mp11::mp_list<Ops...> /*operations*/) {
    return std::array<PackedFormula, opcode_count>{&run_packed<Ops>...};
}

}  // namespace

constinit const std::array<PackedFormula, opcode_count> packed_formulas = packed_table(op::All{});

}  // namespace gcs::core
