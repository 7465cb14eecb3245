// How the languages of the outputs write the operators of a traced formula.
#pragma once

#include "kernels/tracing/traced_formula.hpp"

namespace gcs::core {

struct Notation {
    std::string_view c_symbol;
    std::string_view javascript;  ///< With {0} and {1} for the operands.
    std::string_view geogebra;    ///< It compares to within 1e-8, so a difference is scaled up.
    enum Binding : std::uint8_t { comparison, sum, product, sign, call } binding = call;  ///< In C.
};

/// For an operator that has operands.
inline const Notation& notation_of(tracing::Operator op) {
    static constexpr auto rows = std::to_array<Notation>({
        {"-", "-{0}", "-{0}", Notation::sign},
        {"fabs", "Math.abs({0})", "abs({0})"},
        {"sqrt", "Math.sqrt({0})", "sqrt({0})"},
        {"sin", "Math.sin({0})", "sin({0})"},
        {"cos", "Math.cos({0})", "cos({0})"},
        {"exp", "Math.exp({0})", "exp({0})"},
        {"floor", "Math.floor({0})", "floor({0})"},
        {"round", "Math.sign({0})*Math.round(Math.abs({0}))", "round({0})"},
        {"+", "{0}+{1}", "{0} + {1}", Notation::sum},
        {"-", "{0}-{1}", "{0} - {1}", Notation::sum},
        {"*", "{0}*{1}", "{0} * {1}", Notation::product},
        {"/", "{0}/{1}", "{0} / {1}", Notation::product},
        {"atan2", "Math.atan2({0},{1})", "atan2({0}, {1})"},
        {"pow", "Math.pow({0},{1})", "{0}^{1}"},
        {"<", "{0}<{1}", "({1} - {0}) * 1E100 > 1", Notation::comparison},
        {"<=", "{0}<={1}", "({0} - {1}) * 1E100 < 1", Notation::comparison},
        {"==", "{0}==={1}", "abs({0} - {1}) * 1E100 < 1", Notation::comparison},
    });
    static_assert(rows.size() == tracing::rank_of(tracing::Operator::equal) + 1);
    return rows.at(rank_of(op));
}

}  // namespace gcs::core
