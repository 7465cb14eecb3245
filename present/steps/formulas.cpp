// The part of Naming that writes a number of the program as a formula.
#include "dsl/meaning.hpp"
#include "dsl/words.hpp"
#include "present/steps/naming.hpp"

namespace gcs::core {

namespace {

using enum Formula::Precedence;

/// Beyond this many operations and values, a formula explains nothing.
constexpr int most_symbols = 9;
/// But one that a theorem gives is the step.
constexpr int most_stated_symbols = 150;

bool is_written_positive(const Program& program, const Step& step) {
    return step.is<op::Parameter>()
               ? is_written_positive(program, program.steps[step.operands[0]])
               : step.is<op::Literal>() && program.literals[step.operands[0]].value > 0;
}

}  // namespace

std::optional<std::string> Naming::formula(Ref number) {
    const std::optional<Formula> found = written(number);
    return found ? std::optional(found->text) : std::nullopt;
}

std::optional<Formula> Naming::written(Ref number, Room room) {
    int symbols = room == Room::ample || plan_.glossary.reasons.contains(number)
                      ? most_stated_symbols
                      : most_symbols;
    return formula(number, symbols);
}

std::optional<Formula> Naming::formula(Ref number, int& room) {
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
        return Formula{*named, of_atom};
    }
    if (step.is<op::Literal>()) {
        const std::string& text = plan_.program.literals[step.operands[0]].text;
        return Formula{text, text.starts_with('-') ? of_sign : of_atom};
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
            return Formula{
                fmt::format("{}{}{}{}{}{}", measure_marks[0], name.text, measure_marks[1],
                            readable(value), problem_.unit_of(name.measure), measure_marks[2]),
                problem_.unit_of(name.measure).empty() ? of_atom : of_sign};
        }
        return Formula{index < problem_.names.size()
                           ? std::string(problem_.names[index].text)
                           : plan_.handles[index - problem_.names.size()].name,
                       of_atom};
    }
    if (step.is<op::Pi>() || step.is<op::Sense>()) {
        return step.is<op::Pi>() ? Formula{"π", of_atom} : Formula{"±1", of_sign};
    }
    const auto& kinds = signature(step.code).inputs;
    return kinds[0] == Kind::number ? arithmetic(step, room) : measure(step);
}

std::optional<Formula> Naming::arithmetic(const Step& step, int& room) {
    bool fits = true;
    const auto operand = [&](std::size_t index, int least) {
        const std::optional<Formula> inner = formula(step.operands[index], room);
        fits = fits && inner;
        return inner ? inner->within(least) : "";
    };
    const auto input = [&](std::size_t index) -> const Step& {
        return plan_.program.steps[step.operands[index]];
    };
    const bool has_two = step.inputs().size() == 2;
    const bool is_sign_last = has_two && input(1).is<op::Sense>();
    Formula result;
    if ((step.is<op::Multiply>() && (input(0).is<op::Sense>() || is_sign_last)) ||
        (step.is<op::LinearRoot>() && input(0).is<op::Sense>()) ||
        (step.is<op::Divide>() && is_sign_last)) {
        result = {"±" + operand(input(0).is<op::Sense>() ? 1 : 0, of_power), of_sign};
    } else if (const std::size_t below = step.is<op::Divide>() ? 1 : 0;
               (step.is<op::Divide>() || step.is<op::LinearRoot>()) &&
               input(below).is<op::Divide>() && !has_name(step.operands[below])) {
        // a / (b / c) is a c / b.
        const std::string first = operand(1 - below, of_product);
        const std::optional<Formula> second = formula(input(below).operands[1], room);
        const std::optional<Formula> divisor = formula(input(below).operands[0], room);
        if (!second || !divisor) {
            return std::nullopt;
        }
        result = {fmt::format("{} × {} / {}", first, second->within(of_product),
                              divisor->within(of_sign)),
                  of_product};
    } else if (step.is<op::ShareOfTurn>() && operand(0, of_atom) == "1") {
        result = {"360 / " + operand(1, of_sign), of_product};
    } else if (step.is<op::Abs>() && input(0).is<op::SignedArea>()) {
        std::vector<Mention> corners;
        for (const Ref corner : input(0).inputs()) {
            corners.push_back({plan_.entities[corner], corner});
        }
        result = {say("area_of", joined(corners))};
    } else if (step.is<op::Abs>() && is_written_positive(plan_.program, input(0))) {
        return formula(step.operands[0], room);
    } else if (const std::optional<Formula> plain = written_out(step, operand)) {
        result = *plain;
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

std::optional<Formula> Naming::measure(const Step& step) {
    const auto& steps = plan_.program.steps;
    const auto point = [&](std::size_t arm, std::size_t end) {
        const Ref ref = steps[step.operands[arm]].operands[end];
        return Mention{plan_.entities[ref], ref};
    };
    if (step.is<op::Angle>() && steps[step.operands[0]].is<op::Heading>() &&
        steps[step.operands[1]].is<op::Heading>() && point(0, 0).ref == point(1, 0).ref) {
        return Formula{filled(sentence("angle_at_vertex"),
                              [&](std::string_view) {
                                  return as_written({point(0, 1), point(0, 0), point(1, 1)});
                              }),
                       of_sum};
    }
    std::vector<Mention> args;
    for (const Ref input : step.inputs()) {
        if (plan_.entities[input] == no_entity) {
            return std::nullopt;
        }
        args.push_back({plan_.entities[input], input});
    }
    if (step.is<op::Distance, op::Distance3>()) {
        return Formula{as_written(args), of_atom};
    }
    if (word(step.code).name.empty()) {
        return std::nullopt;
    }
    if (step.is<op::DistanceToLine>() || step.is<op::Radius, op::Angle, op::Radius3,
                                                 op::DistanceTo<Line3>, op::DistanceTo<Plane>>()) {
        const Entity second = args.size() > 1 ? args[1].entity : 0;
        return Formula{phrase({step.code, {args[0].entity, second}}), of_sum};
    }
    std::string list;
    for (const Mention& arg : args) {
        list += (list.empty() ? "" : ", ") + of(arg);
    }
    const std::string_view name =
        step.is<op::SignedArea>() ? sentence("signed_area") : word(step.code).name;
    return Formula{fmt::format("{}({})", name, list), of_atom};
}

}  // namespace gcs::core
