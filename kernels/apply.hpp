// From an opcode to its formula, for any number type.
#pragma once

#include <cstring>
#include <utility>

#include "kernels/formulas/arithmetic.hpp"
#include "kernels/formulas/blocks.hpp"
#include "kernels/formulas/space/relations.hpp"
#include "kernels/formulas/transformations.hpp"

namespace gcs::core {

namespace detail {

/// The arguments of a formula, as values or as packed numbers.
template <class Shape, class R>
const Shape& argument(const Inputs<R>& inputs, std::size_t index) {
    return std::get<Shape>(*inputs[index]);
}

template <class Shape>
Shape argument(std::pair<const double*, const Offsets&> packed, std::size_t index) {
    Shape shape;
    std::memcpy(static_cast<void*>(&shape), packed.first + packed.second[index], sizeof shape);
    return shape;
}

template <class Shape>
inline constexpr auto kind = static_cast<Kind>(boost::mp11::mp_find<Value<double>, Shape>::value);

/// The types of a formula, which may take a judge before its arguments.
template <bool takes_judge, class Result, class... Args>
struct Types {
    static constexpr Signature signature{
        {kind<Args>...}, sizeof...(Args), kind<Result>, takes_judge};
    using Indices = std::index_sequence_for<Args...>;

    template <auto formula, class From, std::size_t... index>
    static Result call([[maybe_unused]] Judge& judge, [[maybe_unused]] const From& from,
                       std::index_sequence<index...> /*indices*/) {
        if constexpr (takes_judge) {
            return formula(judge, argument<Args>(from, index)...);
        } else {
            return formula(argument<Args>(from, index)...);
        }
    }
};

template <class Result, class... Args>
Types<false, Result, Args...> types_of(Result (*formula)(const Args&...));
template <class Result, class... Args>
Types<true, Result, Args...> types_of(Result (*formula)(Judge&, const Args&...));

template <auto formula, class From>
auto call(Judge& judge, const From& from) {
    using Own = decltype(types_of(formula));
    return Own::template call<formula>(judge, from, typename Own::Indices{});
}

template <class Op, class R>
Value<R> run(Judge& judge, const Inputs<R>& inputs) {
    return call<&Op::template apply<R>>(judge, inputs);
}

template <class Op>
[[gnu::flatten]] void run_packed(Judge& judge, double* numbers, const Offsets& inputs,
                                 std::uint32_t result) {
    const auto shape = call<&Op::template apply<double>>(
        judge, std::pair<const double*, const Offsets&>(numbers, inputs));
    std::memcpy(numbers + result, &shape, sizeof shape);
}

}  // namespace detail

/// An array by opcode, of what `entry` makes of each operation.
template <class Entry, class... Ops>
constexpr auto by_opcode(boost::mp11::mp_list<Ops...> /*operations*/, Entry entry) {
    return std::array{entry(Ops{})...};
}

template <class R>
Value<R> apply(Opcode code, Judge& judge, const Inputs<R>& inputs) {
    static constexpr auto table =
        by_opcode(op::All{}, [](auto op) { return &detail::run<decltype(op), R>; });
    return table[code](judge, inputs);
}

}  // namespace gcs::core
