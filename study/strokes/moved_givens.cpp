#include "study/strokes/moved_givens.hpp"

#include <fmt/core.h>

#include "dsl/meaning.hpp"

namespace gcs::core::strokes {

namespace {

/// The most that a given moves, as a share of its scale.
constexpr double move_share = 2e-4;

/// From 0.4 to 1, with no simple relation between any of them.
double scattered(std::size_t index, Sample s) {
    return 0.4 + 0.6 * std::fmod(1000 * sqrt(static_cast<double>(2 * index + s) + 0.37), 1.0);
}

/// A solution may be far larger than what it is made from, so this is the better scale for moves.
std::optional<double> spread_of_written_points(const Terms& terms,
                                               const std::vector<bool>& is_constant) {
    std::optional<Spot> first;
    double spread = 0;
    Constants constants(terms);
    for (TermId id = 0; id < terms.size(); ++id) {
        if (terms[id].is<op::Coordinates>() && is_constant[id]) {
            const Spot place = std::get<Spot>(constants.of(id).value_or(Spot{}));
            first = first.value_or(place);
            spread = std::max(spread, norm(place - *first));
        }
    }
    return spread > 0 ? std::optional(spread) : std::nullopt;
}

std::string text_of(double number) {
    return fmt::format("{}", number);
}

}  // namespace

MovedGivens::MovedGivens(const Problem& problem, double size, Which which) : problem_(problem) {
    const Terms& terms = problem.terms;
    size = std::min(size, spread_of_written_points(terms, constant_terms(terms)).value_or(size));
    Constants constants(terms);
    for (const Given& given : givens_of(problem)) {
        if (which == Which::all || !given.follows_params) {
            add(given, size, constants);
        }
    }
}

void MovedGivens::add(const Given& given, double size, Constants& constants) {
    givens_.push_back(given);
    const Term& owner = problem_.terms[given.term];
    const bool is_param = owner.is<op::Parameter>();
    for (const TermId term : owner.step.inputs()) {
        const double value = constants.number(term, 0);
        // A param keeps its sign, as a circle can take only its size.
        const double scale = is_param && value != 0 ? value : size / 2;
        const bool back = (!is_param || value != 0) && scattered(numbers_.size(), 3) < 0.7;
        const auto moved_by = [&](Sample s, bool down) {
            return value + (down ? -1 : 1) * move_share * scale * scattered(numbers_.size(), s);
        };
        numbers_.push_back(
            {static_cast<NameId>(given.name),
             {value, moved_by(1, back), moved_by(2, !back && (!is_param || value != 0))}});
    }
}

Problem MovedGivens::problem(Sample s) const {
    std::vector<GivenValue> values;
    auto number = numbers_.begin();
    for (const Given& given : givens_) {
        GivenValue& value = values.emplace_back(GivenValue{given});
        for (std::size_t at = 0; at < problem_.terms[given.term].step.inputs().size(); ++at) {
            value.numbers[at] = (number++)->value[s];
        }
    }
    return with_given_values(problem_, values);
}

Givens MovedGivens::in_plan(const Problem& planned, const Plan& plan, bool moving) const {
    std::unordered_map<TermId, Ref> step_of;
    for (const Output& output : plan.outputs) {
        step_of[output.term] = output.ref;
    }
    Givens givens;
    for (std::size_t index = 0; index < numbers_.size(); ++index) {
        const NameId name = numbers_[index].name;
        const auto value = [&](std::size_t at, Sample s) {
            return numbers_[at].value[moving ? s : 0];
        };
        if (planned.names[name].sort == Sort::number) {
            givens.params[name] = sampled([&](Sample s) { return value(index, s); });
        } else {
            givens.points.push_back(
                {name, step_of.at(planned.names[name].term), sampled([&](Sample s) {
                     return Spot{value(index, s), value(index + 1, s)};
                 })});
            ++index;
        }
    }
    return givens;
}

Givens MovedGivens::restore(const Problem& planned, Plan& plan) const {
    Givens givens = in_plan(planned, plan, true);
    std::unordered_map<std::string, Givens::Coordinate> coordinates;
    for (std::size_t point = 0; point < givens.points.size(); ++point) {
        coordinates[text_of(givens.points[point].place[1].x)] = {point, false};
        coordinates[text_of(givens.points[point].place[1].y)] = {point, true};
    }
    for (Ref ref = 0; ref < plan.program.steps.size(); ++ref) {
        const Step& step = plan.program.steps[ref];
        const auto found = step.is<op::Literal>()
                               ? coordinates.find(plan.program.literals[step.operands[0]].text)
                               : coordinates.end();
        if (found != coordinates.end()) {
            givens.coordinates[ref] = found->second;
        }
    }
    std::unordered_map<std::string, double> true_values;
    for (const Number& number : numbers_) {
        true_values[text_of(number.value[1])] = number.value[0];
    }
    for (std::vector<Decimal>* literals : {&plan.program.literals, &plan.facts.literals}) {
        for (Decimal& literal : *literals) {
            if (const auto found = true_values.find(literal.text); found != true_values.end()) {
                literal = {text_of(found->second), found->second};
            }
        }
    }
    return givens;
}

}  // namespace gcs::core::strokes
