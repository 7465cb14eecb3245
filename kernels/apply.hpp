// From an opcode to its formula, for any number type.
#pragma once

#include <utility>

#include "kernels/operations.hpp"

namespace gcs::core {

namespace detail {

template <class R, class Result, class... Args, std::size_t... index>
Value<R> call(Result (*formula)(const Args&...), Judge& /*judge*/,
              [[maybe_unused]] const Inputs<R>& inputs, std::index_sequence<index...> /*indices*/) {
    return formula(std::get<Args>(*inputs[index])...);
}

template <class R, class Result, class... Args, std::size_t... index>
Value<R> call(Result (*formula)(Judge&, const Args&...), Judge& judge, const Inputs<R>& inputs,
              std::index_sequence<index...> /*indices*/) {
    return formula(judge, std::get<Args>(*inputs[index])...);
}

template <class Shape>
inline constexpr auto kind = static_cast<Kind>(boost::mp11::mp_find<Value<double>, Shape>::value);

template <class Result, class... Args>
constexpr Signature signature_of(Result (* /*formula*/)(const Args&...)) {
    return {{kind<Args>...}, sizeof...(Args), kind<Result>, false};
}

template <class Result, class... Args>
constexpr Signature signature_of(Result (* /*formula*/)(Judge&, const Args&...)) {
    return {{kind<Args>...}, sizeof...(Args), kind<Result>, true};
}

template <class Op, class R>
Value<R> run(Judge& judge, const Inputs<R>& inputs) {
    constexpr std::size_t arity = signature_of(&Op::template apply<double>).arity;
    return call<R>(&Op::template apply<R>, judge, inputs, std::make_index_sequence<arity>{});
}

template <class R, class... Ops>
constexpr auto runners(boost::mp11::mp_list<Ops...> /*operations*/) {
    return std::array{&run<Ops, R>...};
}

}  // namespace detail

template <class R>
Value<R> apply(Opcode code, Judge& judge, const Inputs<R>& inputs) {
    static constexpr auto table = detail::runners<R>(op::All{});
    return table[code](judge, inputs);
}

}  // namespace gcs::core
