#include "engine/construction/draft.hpp"

#include <fmt/core.h>

namespace gcs {

namespace {

/// How far a shadow is from the sketch; only its order among branches matters.
double miss(const Value<double>& shadow, const Value<double>& sketched, double size) {
    if (const auto* point = std::get_if<Point<double>>(&sketched)) {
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
    tracks_.emplace_back();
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
    return append({opcode<op::Literal>, 0, false, {static_cast<Ref>(program_.literals.size() - 1)}});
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

void Draft::truncate(Ref first) {
    program_.steps.resize(first);
    tracks_.resize(first);
}

void Draft::run(Ref ref) {
    const Step& step = program_.steps[ref];
    Tracks& tracks = tracks_[ref];
    if (step.is<op::Literal>()) {
        tracks.trial = tracks.shadow = program_.literals[step.operands[0]].value;
        return;
    }
    // With no higher precision to turn to, whatever is doubtful counts as zero.
    Judge judge(size(), step.dimension, step.second_first, tolerance);
    tracks.trial = run_step<double>(
        step, judge, [&](Ref input) -> const Value<double>& { return tracks_[input].trial; });
    tracks.health = health_of(judge);
    tracks.single = judge.outcome() == Outcome::one;
    Judge on_sketch(size(), step.dimension, step.second_first);
    tracks.shadow = run_step<double>(
        step, on_sketch, [&](Ref input) -> const Value<double>& { return tracks_[input].shadow; });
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
        const double cost = sketched != nullptr ? miss(tracks_[target].shadow, *sketched, size())
                                                : static_cast<double>(health_since(first));
        if (cost < least) {
            least = cost;
            best = branches;
        }
    }
    take(best);
}

void Draft::prefer(bool second_branch) {
    program_.steps.back().second_first = second_branch;
    run(next() - 1);
}

void Draft::snap(Ref ref, const Value<double>& sketched) {
    Value<double>& shadow = tracks_[ref].shadow;
    const auto* drawn = std::get_if<Line<double>>(&shadow);
    const auto* line = std::get_if<Line<double>>(&sketched);
    const bool reversed = line != nullptr && dot(line->along, drawn->along) < 0;
    shadow = reversed ? Line<double>{line->base, {-line->along.x, -line->along.y}} : sketched;
}

void Draft::include_in_size(Ref ref) {
    extent_.include(trial(ref));
    program_.size = extent_.size();
}

}  // namespace gcs
