#include "engine/construction/draft.hpp"

#include <fmt/compile.h>

#include "kernels/blocks/newton.hpp"
#include "kernels/gap.hpp"

namespace gcs::core {

namespace {

Draft::Health health_of(const Judge& judge) {
    if (judge.failed()) {
        const bool degenerate = judge.outcome() == Outcome::open || judge.doubtful();
        return degenerate ? Draft::Health::degenerate : Draft::Health::failed;
    }
    return judge.double_root() ? Draft::Health::touching : Draft::Health::sound;
}

}  // namespace

void Draft::reserve(std::size_t steps) {
    program_.steps.reserve(steps);
    program_.literals.reserve(steps / 4);
    tracks_.reserve(steps);
    for (std::vector<double>& numbers : numbers_) {
        numbers.reserve(2 * steps);
    }
}

Ref Draft::append(const Step& step) {
    const Ref ref = next();
    const Kind kind = signature(step.code).result;
    program_.steps.push_back(step);
    tracks_.push_back({.first_number = numbers_used_,
                       .kind = kind,
                       .has_choice = signature(step.code).branching ||
                                     std::ranges::any_of(step.inputs(), [&](Ref input) {
                                         return tracks_[input].has_choice;
                                     })});
    numbers_used_ += number_count(kind);
    if (numbers_used_ > numbers_[0].size()) {
        for (std::vector<double>& numbers : numbers_) {
            numbers.resize(numbers_used_ + 128);
        }
    }
    run(ref, Track::both);
    if (scouts_) {
        scouts_->run(program_, ref, zero());
    }
    return ref;
}

Ref Draft::emit(Opcode code, std::span<const Ref> inputs, int dimension) {
    Step step{code, static_cast<std::int8_t>(dimension)};
    for (std::size_t index = 0; index < max_inputs; ++index) {
        step.operands[index] = index < inputs.size() ? inputs[index] : 0;
    }
    return append(step);
}

Ref Draft::literal(const Decimal& number) {
    program_.literals.push_back(number);
    return latest_literal();
}

Ref Draft::latest_literal() {
    return append(
        {opcode<op::Literal>, 0, false, {static_cast<Ref>(program_.literals.size() - 1)}});
}

Ref Draft::parameter(Ref value, std::uint32_t name_index, std::uint32_t axis) {
    return append({opcode<op::Parameter>, 0, false, {value, name_index, axis}});
}

Ref Draft::constant(double number) {
    program_.literals.push_back({fmt::format(FMT_COMPILE("{}"), number), number});
    return latest_literal();
}

Ref Draft::constant(const Point<double>& point) {
    const Ref x = constant(point.x);
    return emit<op::Coordinates>(x, constant(point.y));
}

Ref Draft::constant(const Point3<double>& point) {
    auto numbers = std::array{point.x, point.y, point.z};
    return assemble(Kind::point3,
                    [&, at = std::size_t{0}]() mutable { return constant(numbers[at++]); });
}

Ref Draft::assemble(Kind kind, const std::function<Ref()>& next_number) {
    const Ref place =
        emit(opcode<op::Coordinates3>, std::array{next_number(), next_number(), next_number()});
    return kind == Kind::point3   ? place
           : kind == Kind::sphere ? emit<op::SphereAbout>(place, next_number())
           : kind == Kind::plane
               ? emit<op::WithAxis<Plane>>(place, assemble(Kind::point3, next_number))
               : emit<op::WithAxis<Line3>>(place, assemble(Kind::point3, next_number));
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
        numbers_used_ = tracks_[first].first_number;

        tracks_.resize(first);
    }
}

Value<double> Draft::load(Ref ref, Track track) const {
    const double* first = &numbers_[static_cast<std::size_t>(track)][tracks_[ref].first_number];
    return assembled<double>(tracks_[ref].kind,
                             [first](std::size_t index) { return first[index]; });
}

void Draft::store(Ref ref, Track track, const Value<double>& value) {
    double* at = &numbers_[static_cast<std::size_t>(track)][tracks_[ref].first_number];
    for_each_number(value, [&](double number) { *at++ = number; });
}

void Draft::run(Ref ref, Track which) {
    const bool on_trial = which != Track::shadow;
    const bool in_shadow = which != Track::trial;
    const Step& step = program_.steps[ref];
    Tracks& own = tracks_[ref];
    auto& [trials, shadows] = numbers_;
    if (step.is<op::Literal>() || step.is<op::Unpack>()) {
        const auto number = [&](std::size_t track) {
            return step.is<op::Literal>() ? program_.literals[step.operands[0]].value
                                          : roots_.at(step.operands[0])[track][step.operands[1]];
        };
        trials[own.first_number] = number(0);
        shadows[own.first_number] = in_shadow ? number(1) : shadows[own.first_number];
        return;
    }
    std::array<std::uint32_t, max_inputs> inputs{};
    std::transform(step.inputs().begin(), step.inputs().end(), inputs.begin(),
                   [&](Ref input) { return tracks_[input].first_number; });
    const PackedFormula formula = packed_formulas[step.code];
    if (on_trial) {
        // With no higher precision to turn to, whatever is doubtful on the trial counts as zero.
        Judge judge(size(), step.dimension, step.second_first,
                    has_written_divisor(step) ? 0 : zero());
        formula(judge, trials.data(), inputs, own.first_number);
        own.health = health_of(judge);
        own.single = judge.outcome() == Outcome::one;
    }
    if (in_shadow) {
        Judge judge(size(), step.dimension, step.second_first, tolerance / 1000);
        formula(judge, shadows.data(), inputs, own.first_number);
    }
}

/// However small that is, it is no rounding error.
bool Draft::has_written_divisor(const Step& division) const {
    return division.is<op::LinearRoot>() && step(division.operands[0]).is<op::Literal>();
}

void Draft::run_from(Ref first, Track track) {
    for (Ref ref = first; ref < next(); ++ref) {
        run(ref, track);
    }
}

Draft::Health Draft::health_since(Ref first) const {
    Health worst = Health::sound;
    for (Ref ref = first; ref < next(); ++ref) {
        worst = std::max(worst, may_be_undecided(ref) ? Health::degenerate : tracks_[ref].health);
    }
    return worst;
}

void Draft::aim(Ref first, Ref target, const Value<double>* sketched) {
    constexpr std::size_t most_choices = 6;
    SmallVector<Ref, most_choices> choices;
    for (Ref ref = first; ref < next() && choices.size() < most_choices; ++ref) {
        if (signature(step(ref).code).branching) {
            choices.push_back(ref);
        }
    }
    if (choices.empty()) {
        return;
    }

    const auto take = [&](unsigned branches, Track track) {
        for (std::size_t index = 0; index < choices.size(); ++index) {
            program_.steps[choices[index]].second_first = (branches >> index & 1U) != 0;
        }
        run_from(choices[0], track);
    };
    unsigned best = 0;
    double least = std::numeric_limits<double>::infinity();
    for (unsigned branches = 0; branches < 1U << choices.size(); ++branches) {
        take(branches, sketched != nullptr ? Track::shadow : Track::trial);
        const double cost = sketched != nullptr
                                ? gap_between(*sketched, load(target, Track::shadow), size())
                                : static_cast<double>(health_since(first));
        if (cost < least) {
            least = cost;
            best = branches;
        }
    }
    take(best, Track::both);
}

void Draft::prefer(bool second_branch) {
    program_.steps.back().second_first = second_branch;
    run(next() - 1, Track::both);
}

void Draft::flip(std::span<const Ref> choices) {
    for (const Ref ref : choices) {
        program_.steps[ref].second_first = !step(ref).second_first;
    }
    run_from(choices.empty() ? next() : choices[0], Track::both);
}

void Draft::snap(Ref ref, const Value<double>& sketched) {
    const auto* line = std::get_if<Line<double>>(&sketched);
    if (line != nullptr && dot(line->along, shadow<Line<double>>(ref).along) < 0) {
        store(ref, Track::shadow, Line<double>{line->base, {-line->along.x, -line->along.y}});
    } else if (const Point3<double>* axis = axis_of(sketched)) {
        const double sense = dot(*axis, *axis_of(shadow(ref))) < 0 ? -1 : 1;
        store(ref, Track::shadow, Line3<double>{place_of(sketched), scaled(*axis, sense)});
    } else {
        store(ref, Track::shadow, sketched);
    }
}

// The trial's branch may be far larger than the one that is wanted, as in a chain of circles that
// can each grow or shrink. So a choice adds to the size only what a chain of given lengths could.
void Draft::widen(const Extent& wider, Ref ref) {
    ++objects_;
    if (!tracks_[ref].has_choice) {
        given_size_ = std::max(given_size_, wider.size());
    } else if (given_size_ > 0 && wider.size() > given_size_ * (10 + objects_)) {
        program_.is_remote = program_.is_remote || wider.size() > tolerances::remote * size();
        return;
    }
    extent_ = wider;
    program_.size = extent_.size();
    program_.blur = extent_.blur();
    program_.is_remote = program_.is_remote || program_.blur > tolerances::remote;
}

}  // namespace gcs::core
