#include "engine/construction/draft.hpp"

#include <fmt/core.h>

#include "kernels/blocks/newton.hpp"

namespace gcs::core {

namespace {

/// How far a shadow is from the sketch; only its order among branches matters.
double miss(const Value<double>& shadow, const Value<double>& sketched, double size) {
    if (const auto* point = std::get_if<Point<double>>(&sketched)) {
        if (const auto* line = std::get_if<Line<double>>(&shadow)) {
            return abs(offset(*point, *line));
        }
        if (const auto* circle = std::get_if<Circle<double>>(&shadow)) {
            return abs(op::OffCircle::apply(*point, *circle));
        }
        return norm(*point - std::get<Point<double>>(shadow));
    }
    if (const auto* direction = std::get_if<Direction<double>>(&sketched)) {
        return -dot(*direction, std::get<Direction<double>>(shadow));
    }
    if (const auto* line = std::get_if<Line<double>>(&sketched)) {
        const auto& drawn = std::get<Line<double>>(shadow);
        return abs(offset(line->base, drawn)) + size * abs(cross(line->along, drawn.along));
    }
    if (const auto* circle = std::get_if<Circle<double>>(&sketched)) {
        const auto& drawn = std::get<Circle<double>>(shadow);
        return norm(circle->center - drawn.center) + abs(circle->radius - drawn.radius);
    }
    return abs(std::get<double>(sketched) - std::get<double>(shadow));
}

Draft::Health health_of(const Judge& judge) {
    if (judge.failed()) {
        const bool degenerate = judge.outcome() == Outcome::open || judge.doubtful();
        return degenerate ? Draft::Health::degenerate : Draft::Health::failed;
    }
    return judge.double_root() ? Draft::Health::touching : Draft::Health::sound;
}

}  // namespace

Ref Draft::append(const Step& step) {
    program_.steps.push_back(step);
    const Kind kind = signature(step.code).result;
    tracks_.push_back({static_cast<std::uint32_t>(numbers_.size()), kind});
    numbers_.resize(numbers_.size() + 2 * number_count(kind));
    run(next() - 1);
    return next() - 1;
}

Ref Draft::emit(Opcode code, std::span<const Ref> inputs, int dimension) {
    Step step{code, static_cast<std::int8_t>(dimension)};
    std::copy(inputs.begin(), inputs.end(), step.operands.begin());
    return append(step);
}

Ref Draft::literal(const Decimal& number) {
    program_.literals.push_back(number);
    return append(
        {opcode<op::Literal>, 0, false, {static_cast<Ref>(program_.literals.size() - 1)}});
}

Ref Draft::parameter(Ref value, std::uint32_t name_index) {
    return append({opcode<op::Parameter>, 0, false, {value, name_index}});
}

Ref Draft::constant(double number) {
    return literal({fmt::format("{}", number), number});
}

Ref Draft::constant(const Point<double>& point) {
    const Ref x = constant(point.x);
    return emit<op::Coordinates>(x, constant(point.y));
}

Ref Draft::constant(const Direction<double>& direction) {
    return emit<op::Rotation>(constant(op::Degrees::apply(direction)));
}

Ref Draft::solve(Block block, std::span<const Ref> inputs) {
    std::vector<double> on_trial;
    Ref list = constant(0.0);
    const std::optional<Root> drawn = block.sketch;
    for (const Ref input : inputs) {
        list = emit<op::Append>(list, input);
        on_trial.push_back(trial<double>(input));
        if (block.sketch) {
            block.sketch->push_back(shadow<double>(input));
        }
    }
    // Any root will do for the trial, and without one any values.
    Effort effort;
    std::optional<Root> root = continued_from_sketch(block, on_trial, effort);
    if (!root) {
        std::vector<Root> found = scattered_roots(block, on_trial, 1, effort);
        root = found.empty() ? block.scales(on_trial) : std::move(found[0]);
        for (std::size_t unknown = 0; found.empty() && unknown < block.unknowns; ++unknown) {
            (*root)[unknown] *=
                0.6 + 0.4 * std::sin(static_cast<double>(7 * unknown * unknown + 1));
        }
    }
    roots_[next()] = {*root, drawn.value_or(*root)};
    program_.blocks.push_back(std::move(block));
    return append(
        {opcode<op::Solve>, 0, false, {list, static_cast<Ref>(program_.blocks.size() - 1)}});
}

Ref Draft::unpack(Ref solve, Symbol unknown) {
    return append({opcode<op::Unpack>, 0, false, {solve, unknown}});
}

void Draft::truncate(Ref first) {
    program_.steps.resize(first);
    if (first < tracks_.size()) {
        numbers_.resize(tracks_[first].first_number);
        tracks_.resize(first);
    }
}

Value<double> Draft::load(Ref ref, Track track) const {
    const std::size_t first = tracks_[ref].first_number + static_cast<std::size_t>(track);
    return assembled<double>(tracks_[ref].kind,
                             [&](std::size_t index) { return numbers_[first + 2 * index]; });
}

void Draft::store(Ref ref, Track track, const Value<double>& value) {
    std::size_t at = tracks_[ref].first_number + static_cast<std::size_t>(track);
    for_each_number(value, [&](double number) {
        numbers_[at] = number;
        at += 2;
    });
}

Judge Draft::run(Ref ref, Track track, double zero) {
    const Step& step = program_.steps[ref];
    Judge judge(size(), step.dimension, step.second_first, zero);
    if (step.is<op::Unpack>()) {
        store(ref, track,
              roots_.at(step.operands[0])[static_cast<std::size_t>(track)][step.operands[1]]);
        return judge;
    }
    std::array<Value<double>, max_inputs> inputs;
    std::size_t count = 0;
    store(ref, track,
          step.is<op::Literal>()
              ? program_.literals[step.operands[0]].value
              : run_step<double>(step, judge, [&](Ref input) -> const Value<double>& {
                    return inputs[count++] = load(input, track);
                }));
    return judge;
}

void Draft::run(Ref ref) {
    // With no higher precision to turn to, whatever is doubtful on the trial counts as zero.
    const Judge judge = run(ref, Track::trial, tolerance);
    tracks_[ref].health = health_of(judge);
    tracks_[ref].single = judge.outcome() == Outcome::one;
    run(ref, Track::shadow, tolerance / 1000);
}

Draft::Health Draft::health_since(Ref first) const {
    Health worst = Health::sound;
    for (Ref ref = first; ref < next(); ++ref) {
        worst = std::max(worst, tracks_[ref].health);
    }
    return worst;
}

void Draft::aim(Ref first, Ref target, const Value<double>* sketched) {
    constexpr std::size_t most_choices = 6;
    std::vector<Ref> choices;
    for (Ref ref = first; ref < next() && choices.size() < most_choices; ++ref) {
        if (signature(step(ref).code).branching) {
            choices.push_back(ref);
        }
    }
    if (choices.empty()) {
        return;
    }
    const auto take = [&](unsigned branches) {
        for (std::size_t index = 0; index < choices.size(); ++index) {
            program_.steps[choices[index]].second_first = (branches >> index & 1U) != 0;
        }
        for (Ref ref = choices[0]; ref < next(); ++ref) {
            run(ref);
        }
    };
    unsigned best = 0;
    double least = std::numeric_limits<double>::infinity();
    for (unsigned branches = 0; branches < 1U << choices.size(); ++branches) {
        take(branches);
        const double cost = sketched != nullptr
                                ? miss(load(target, Track::shadow), *sketched, size())
                                : static_cast<double>(health_since(first));
        if (cost < least) {
            least = cost;
            best = branches;
        }
    }
    if (best + 1 != 1U << choices.size()) {
        take(best);
    }
}

void Draft::prefer(bool second_branch) {
    program_.steps.back().second_first = second_branch;
    run(next() - 1);
}

void Draft::snap(Ref ref, const Value<double>& sketched) {
    const Value<double> shadow = load(ref, Track::shadow);
    const auto* drawn = std::get_if<Line<double>>(&shadow);
    const auto* line = std::get_if<Line<double>>(&sketched);
    const bool reversed = line != nullptr && dot(line->along, drawn->along) < 0;
    store(ref, Track::shadow,
          reversed ? Line<double>{line->base, {-line->along.x, -line->along.y}} : sketched);
}

void Draft::include_in_size(Ref ref) {
    extent_.include(trial(ref));
    program_.size = extent_.size();
}

}  // namespace gcs::core
