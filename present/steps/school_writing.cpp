#include "present/steps/school_writing.hpp"

#include <algorithm>

#include "dsl/vocabulary.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

/// Names such as A, P12, Ma and B' can be written side by side.
bool can_join(std::string_view name) {
    const auto upper = [](char c) { return c >= 'A' && c <= 'Z'; };
    const bool ascii = name.empty() || static_cast<unsigned char>(name[0]) < 0x80;
    return ascii ? !name.empty() && upper(name[0]) &&
                       std::none_of(name.begin() + 1, name.end(), upper) &&
                       std::count_if(name.begin(), name.end(),
                                     [](char c) { return c >= 'a' && c <= 'z'; }) <= 1
                 : name.size() <= 3;
}

}  // namespace

std::optional<Formula> written_out(const Step& step,
                                   const std::function<std::string(std::size_t, int)>& operand) {
    using enum Formula::Precedence;
    const auto infix = [&](std::size_t left, const char* sign, int precedence, int right_least) {
        const std::string first = operand(left, precedence);
        return Formula{first + sign + operand(1 - left, right_least), precedence};
    };
    if (step.is<op::Add>() || step.is<op::Subtract>()) {
        return step.is<op::Add>() ? infix(0, " + ", of_sum, of_sum)
                                  : infix(0, " - ", of_sum, of_product);
    }
    if (step.is<op::Multiply>()) {
        return infix(0, " × ", of_product, of_product);
    }
    if (step.is<op::Divide>() || step.is<op::LinearRoot>()) {
        return infix(step.is<op::Divide>() ? 0 : 1, " / ", of_product, of_sign);
    }
    if (step.is<op::Power>()) {
        const std::string base = operand(0, of_atom);
        const std::string exponent = operand(1, of_power);
        return Formula{base + (exponent == "2"   ? "²"
                               : exponent == "3" ? "³"
                                                 : "^" + exponent),
                       of_power};
    }
    if (step.is<op::Negate>() || step.is<op::Either>()) {
        return Formula{(step.is<op::Negate>() ? "-" : "±") + operand(0, of_product), of_sign};
    }
    if (step.is<op::Sqrt>() || step.is<op::Abs>()) {
        return step.is<op::Sqrt>() ? Formula{"√" + operand(0, of_atom), of_power}
                                   : Formula{"|" + operand(0, of_sum) + "|"};
    }
    if (step.is<op::Sin>() || step.is<op::Cos>() || step.is<op::Tan>()) {
        const std::string angle = operand(0, of_sum);
        const bool is_written = angle.find_first_not_of("0123456789.") == std::string::npos;
        return Formula{fmt::format("{}({}{})", word(step.code).name, angle, is_written ? "°" : "")};
    }
    if (step.is<op::Arccos>() || step.is<op::Pi>()) {
        return Formula{step.is<op::Pi>() ? "π" : "arccos(" + operand(0, of_sum) + ")"};
    }
    return std::nullopt;
}

std::optional<double> written_value(const Program& program, Ref number, int depth) {
    if (number == no_ref || depth == 0) {
        return std::nullopt;
    }
    const Step& step = program.steps[number];
    if (step.is<op::Literal>()) {
        return program.literals[step.operands[0]].value;
    }
    const bool is_quotient = step.is<op::Divide>() || step.is<op::LinearRoot>();
    if (!is_quotient && !step.is<op::Add>() && !step.is<op::Subtract>() &&
        !step.is<op::Multiply>() && !step.is<op::Negate>()) {
        return std::nullopt;
    }
    const std::optional<double> a = written_value(program, step.inputs().front(), depth - 1);
    const std::optional<double> b = written_value(program, step.inputs().back(), depth - 1);
    if (!a || !b) {
        return std::nullopt;
    }
    return step.is<op::Add>()        ? *a + *b
           : step.is<op::Subtract>() ? *a - *b
           : step.is<op::Multiply>() ? *a * *b
           : step.is<op::Negate>()   ? -*a
           : step.is<op::Divide>()   ? *a / *b
                                     : *b / *a;
}

std::string side_by_side(std::span<const std::string> names) {
    const bool tight = std::all_of(names.begin(), names.end(), can_join);
    std::string text;
    for (const std::string& name : names) {
        text += (text.empty() || tight ? "" : "–") + name;
    }
    return text;
}

std::string phrase_key(Opcode code) {
    std::string kinds;
    for (std::size_t arg = 0; arg < signature(code).arity; ++arg) {
        kinds += (arg == 0 ? "" : ", ") + std::string(kind_name(signature(code).inputs[arg]));
    }
    // In the plane, that word with those arguments is a line.
    const bool is_normal_plane = code == opcode<op::SharingAxis<Plane, Line3>>;
    return fmt::format("{}({})", is_normal_plane ? "normal_plane" : word(code).name, kinds);
}

}  // namespace gcs::core
