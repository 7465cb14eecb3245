// The part of Naming that writes a number of the program as a formula.
#include "dsl/meaning.hpp"
#include "dsl/words.hpp"
#include "present/steps/naming.hpp"

namespace gcs::core {

namespace {

enum Precedence : int { of_sum, of_product, of_sign, of_power, of_atom };

/// Beyond this many operations and values, a formula explains nothing.
constexpr int most_symbols = 9;
/// But one that a theorem gives is the step.
constexpr int most_stated_symbols = 150;

}  // namespace

std::optional<std::string> Naming::formula(Ref number) {
    int room = plan_.glossary.reasons.contains(number) ? most_stated_symbols : most_symbols;
    const std::optional<Printed> found = formula(number, room);
    return found ? std::optional(found->text) : std::nullopt;
}

std::optional<Naming::Printed> Naming::formula(Ref number, int& room) {
    const Step& step = plan_.program.steps[number];
    if (step.is<op::Provided>()) {
        const bool named = step_names_.contains(number);
        for (; !named && plan_.program.steps[number].is<op::Provided>();) {
            number = plan_.program.steps[number].operands[0];
        }
        if (!named) {
            return formula(number, room);
        }
    }
    if (--room < 0) {
        return std::nullopt;
    }
    if (const std::string* named = find_in(step_names_, number)) {
        return Printed{*named, of_atom};
    }
    if (step.is<op::Literal>()) {
        const std::string& text = plan_.program.literals[step.operands[0]].text;
        return Printed{text, text.starts_with('-') ? of_sign : of_atom};
    }
    if (step.is<op::Parameter>()) {
        const std::size_t index = step.operands[1];
        if (index < problem_.names.size() && problem_.names[index].sort == Sort::point) {
            return formula(step.operands[0], ++room);
        }
        if (index < problem_.names.size() && problem_.names[index].is_measure) {
            const Name& name = problem_.names[index];
            const double value =
                std::get<double>(constant_value(problem_.terms, name.term).value_or(0.0));
            return Printed{
                fmt::format("{}{}{}{}{}{}", measure_marks[0], name.text, measure_marks[1],
                            readable(value), problem_.unit_of(name.measure), measure_marks[2]),
                problem_.unit_of(name.measure).empty() ? of_atom : of_sign};
        }
        return Printed{index < problem_.names.size()
                           ? std::string(problem_.names[index].text)
                           : plan_.handles[index - problem_.names.size()].name,
                       of_atom};
    }
    if (step.is<op::Pi>() || step.is<op::Sense>()) {
        return step.is<op::Pi>() ? Printed{"pi", of_atom} : Printed{"±1", of_sign};
    }
    const auto& kinds = signature(step.code).inputs;
    return kinds[0] == Kind::number ? arithmetic(step, room) : measure(step);
}

std::optional<Naming::Printed> Naming::arithmetic(const Step& step, int& room) {
    bool fits = true;
    const auto operand = [&](std::size_t index, int least) {
        const std::optional<Printed> inner = formula(step.operands[index], room);
        fits = fits && inner;
        return !inner ? "" : inner->precedence < least ? "(" + inner->text + ")" : inner->text;
    };
    const auto infix = [&](std::size_t left, const char* sign, int precedence, int right_least) {
        const std::string first = operand(left, precedence);
        return Printed{first + sign + operand(1 - left, right_least), precedence};
    };
    const auto is_sign = [&](std::size_t index) {
        return plan_.program.steps[step.operands[index]].is<op::Sense>();
    };
    Printed result;
    if (step.is<op::Add>() || step.is<op::Subtract>()) {
        result = step.is<op::Add>() ? infix(0, " + ", of_sum, of_sum)
                                    : infix(0, " - ", of_sum, of_product);
    } else if (step.is<op::Multiply>() && (is_sign(0) || is_sign(1))) {
        result = {"±" + operand(is_sign(0) ? 1 : 0, of_power), of_sign};
    } else if (step.is<op::Multiply>()) {
        result = infix(0, " * ", of_product, of_product);
    } else if (step.is<op::Divide>() || step.is<op::LinearRoot>()) {
        result = infix(step.is<op::Divide>() ? 0 : 1, " / ", of_product, of_sign);
    } else if (step.is<op::ShareOfTurn>() && operand(0, of_atom) == "1") {
        result = {"360 / " + operand(1, of_sign), of_product};
    } else if (step.is<op::Power>()) {
        result = {infix(0, "^", of_atom, of_power).text, of_power};
    } else if (step.is<op::Negate>() || step.is<op::Either>()) {
        result = {(step.is<op::Negate>() ? "-" : "±") + operand(0, of_product), of_sign};
    } else if (!word(step.code).name.empty() && step.inputs().size() == 1) {
        result = {fmt::format("{}({})", word(step.code).name, operand(0, of_sum)), of_atom};
    } else {
        return std::nullopt;
    }
    // A sign of unknown sense swallows another.
    for (const std::string_view signs : {"+ ±", "- ±", "-±"}) {
        if (const std::size_t at = result.text.find(signs); at != std::string::npos) {
            result.text.replace(at, signs.size(), signs[1] == ' ' ? "± " : "±");
        }
    }
    return fits ? std::optional(result) : std::nullopt;
}

std::optional<Naming::Printed> Naming::measure(const Step& step) {
    std::vector<Mention> args;
    for (const Ref input : step.inputs()) {
        if (plan_.entities[input] == no_entity) {
            return std::nullopt;
        }
        args.push_back({plan_.entities[input], input});
    }
    if (step.is<op::Distance>()) {
        return Printed{as_written(args), of_atom};
    }
    if (word(step.code).name.empty()) {
        return std::nullopt;
    }
    if (step.is<op::DistanceToLine>() || step.is<op::Radius>() || step.is<op::Angle>()) {
        const Entity second = args.size() > 1 ? args[1].entity : 0;
        return Printed{phrase({step.code, {args[0].entity, second}}), of_sum};
    }
    std::string list;
    for (const Mention& arg : args) {
        list += (list.empty() ? "" : ", ") + of(arg);
    }
    const std::string_view name =
        step.is<op::SignedArea>() ? sentence("signed_area") : word(step.code).name;
    return Printed{fmt::format("{}({})", name, list), of_atom};
}

}  // namespace gcs::core
