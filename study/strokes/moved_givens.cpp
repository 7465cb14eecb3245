#include "study/strokes/moved_givens.hpp"

#include <fmt/core.h>

#include "dsl/meaning.hpp"
#include "kernels/live/live_program.hpp"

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
    size_ = std::min(size, spread_of_written_points(terms, constant_terms(terms)).value_or(size));
    Constants constants(terms);
    for (const Given& given : givens_of(problem)) {
        if (which == Which::all || !given.follows_params) {
            add(given, size_, constants);
        }
    }
}

void MovedGivens::add(const Given& given, double size, Constants& constants) {
    auto* number = (givens_[given.name] = {given}).numbers.data();
    const Term& owner = problem_.terms[given.term];
    const bool is_param = owner.is<op::Parameter>();
    for (const TermId term : owner.step.inputs()) {
        const double value = constants.number(term, 0);
        // A param keeps its sign, as a circle can take only its size.
        const double scale = is_param && value != 0 ? value : size / 2;
        const bool back = (!is_param || value != 0) && scattered(count_, 3) < 0.7;
        const auto moved_by = [&](Sample s, bool down) {
            return value + (down ? -1 : 1) * move_share * scale * scattered(count_, s);
        };
        *number++ = {value, moved_by(1, back), moved_by(2, !back && (!is_param || value != 0))};
        ++count_;
    }
}

MovedGivens MovedGivens::as_one_piece(double share) const {
    MovedGivens piece = *this;
    std::optional<Spot> pivot;
    for (auto& [name, entry] : piece.givens_) {
        auto& [x, y, z] = entry.numbers;
        const Spot place{x[0], y[0]};
        const bool is_point = !problem_.terms[entry.given.term].is<op::Parameter>();
        pivot = is_point && !pivot ? place : pivot;
        for (Sample s = 1; s < sample_count; ++s) {
            const double step = share * move_share * (s == 1 ? 1 : -0.7);
            const Spot arm = place - pivot.value_or(place);
            const Spot move = rotated(arm, Aim{cos(step), sin(step)}) - arm +
                              scaled(Spot{0.43, -0.29}, step * size_);
            x[s] = place.x + (is_point ? move.x : 0);
            y[s] = place.y + (is_point ? move.y : 0);
        }
    }
    return piece;
}

Problem MovedGivens::problem(Sample s) const {
    std::vector<GivenValue> values;
    for (const auto& [name, entry] : givens_) {
        values.push_back(
            {entry.given, {entry.numbers[0][s], entry.numbers[1][s], entry.numbers[2][s]}});
    }
    return with_given_values(problem_, values);
}

// At a double root the figure is lost to one side, so the other side is enough.
bool MovedGivens::keep_figure(const Plan& plan, const Mechanism& mechanism) const {
    const std::vector<Input> inputs = inputs_of(problem_, plan);
    LiveProgram program(mechanism.program, mechanism.roots);
    for (Sample s = 1; s < sample_count; ++s) {
        std::vector<Ref> steps;
        std::vector<double> values;
        for (const Input& input : inputs) {
            const auto found = givens_.find(input.given.name);
            for (std::size_t at = 0; input.type != Input::Type::handle && found != givens_.end() &&
                                     at < input.numbers().size();
                 ++at) {
                steps.push_back(input.steps[at]);
                values.push_back(found->second.numbers[at][s]);
            }
        }
        program.set(steps, values);
        if (program.failures().empty()) {
            return true;
        }
    }
    return false;
}

Givens MovedGivens::in_plan(const Plan& plan) const {
    Givens givens;
    for (const Input& input : inputs_of(problem_, plan)) {
        if (input.type == Input::Type::handle) {
            continue;
        }
        const auto name = static_cast<NameId>(input.given.name);
        const auto value = [&](std::size_t at, Sample s) {
            return givens_.at(name).numbers[at][s];
        };
        if (input.type == Input::Type::param) {
            givens.params[name] = sampled([&](Sample s) { return value(0, s); });
            continue;
        }
        givens.coordinates[input.steps[0]] = {.point = givens.points.size(), .is_y = false};
        givens.coordinates[input.steps[1]] = {.point = givens.points.size(), .is_y = true};
        givens.points.push_back({name, input.point, sampled([&](Sample s) {
                                     return Spot{value(0, s), value(1, s)};
                                 })});
    }
    return givens;
}

// No other literal has the text of a moved value.
void MovedGivens::restore(Plan& plan) const {
    std::unordered_map<std::string, double> true_values;
    for (const auto& [name, entry] : givens_) {
        for (const Sampled<double>& number :
             std::span(entry.numbers)
                 .first(problem_.terms[entry.given.term].step.inputs().size())) {
            true_values[text_of(number[1])] = number[0];
        }
    }
    for (std::vector<Decimal>* literals : {&plan.program.literals, &plan.facts.literals}) {
        for (Decimal& literal : *literals) {
            if (const auto found = true_values.find(literal.text); found != true_values.end()) {
                literal = {text_of(found->second), found->second};
            }
        }
    }
}

}  // namespace gcs::core::strokes
