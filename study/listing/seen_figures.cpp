#include "study/listing/seen_figures.hpp"

#include <algorithm>
#include <utility>

#include "kernels/formulas/motions.hpp"

namespace gcs::core {

namespace {

/// The motion that takes the first point to the origin, and the next one onto the x axis.
Motion<double> to_standard_place(std::span<const Value<double>> values, double size) {
    std::optional<Point<double>> first;
    for (const Value<double>& value : values) {
        const auto* circle = std::get_if<Circle<double>>(&value);
        const auto* point =
            circle != nullptr ? &circle->center : std::get_if<Point<double>>(&value);
        if (point != nullptr && first && norm(*point - *first) > tolerances::least_divisor * size) {
            return op::MotionTaking::apply(inverse(unit(*point - *first)), *first, Point<double>{});
        }
        first = first || point == nullptr ? first : *point;
    }
    return {};
}

/// Whether a step's two branches are two objects, apart by more than the tolerance.
bool has_distinct_branches(const Step& step) {
    return step.is<op::Apex>() || step.is<op::MeetCircles>() || step.is<op::MeetLineCircle>() ||
           step.is<op::ParallelAt>() ||
           step.is<op::Equidistant, op::Trilaterate, op::MeetLineSphere>();
}

/// The operand that a step only moves rigidly, so that two values of it give two results.
std::optional<std::size_t> carried_operand(const Step& step) {
    if (step.is<op::Erect>()) {
        return 2;
    }
    if (step.is<op::OutOfFrame<Point3>>()) {
        return 3;
    }
    if (step.is<op::MovePoint>() || step.is<op::MoveLine>() || step.is<op::MoveCircle>() ||
        step.is<op::CircleAbout>()) {
        return 0;
    }
    return std::nullopt;
}

/// By step: whether it is a choice whose branches give a named object two values, whatever the
/// later choices are.
std::vector<bool> choices_that_show(const Plan& plan) {
    const std::vector<Step>& steps = plan.program.steps;
    std::vector<Ref> chosen_until(steps.size());  // Past the last choice that a step depends on.
    std::vector<Ref> shown(steps.size(), no_ref);
    for (Ref ref = 0; ref < steps.size(); ++ref) {
        const Step& step = steps[ref];
        const std::optional<std::size_t> carried = carried_operand(step);
        shown[ref] = has_distinct_branches(step) ? ref
                     : carried                   ? shown[step.operands[*carried]]
                                                 : no_ref;
        for (std::size_t input = 0; input < step.inputs().size(); ++input) {
            const Ref until = chosen_until[step.operands[input]];
            chosen_until[ref] = std::max(chosen_until[ref], until);
            shown[ref] = input != carried && until > shown[ref] ? no_ref : shown[ref];
        }
        chosen_until[ref] = signature(step.code).branching ? ref + 1 : chosen_until[ref];
    }
    std::vector<bool> shows(steps.size());
    for (const Output& output : plan.outputs) {
        if (!output.is_hidden && shown[output.ref] != no_ref && !plan.may_repeat_figures) {
            shows[shown[output.ref]] = true;
        }
    }
    return shows;
}

}  // namespace

void SeenFigures::move_to(std::span<const Fork> forks, std::span<const Ref> last_choices) {
    const bool is_first_move = shows_.empty();
    if (is_first_move) {
        shows_ = choices_that_show(plan_);
    }
    const Ref end = last_choices.empty() ? no_ref : last_choices.front();
    const auto past_scope = std::find_if(forks.begin(), forks.end(), [&](const Fork& fork) {
        return fork.step >= end || fork.is_narrow || !shows_[fork.step];
    });
    is_needed_ = (past_scope != forks.end() && past_scope->step < end) ||
                 std::any_of(last_choices.begin(), last_choices.end(),
                             [&](Ref choice) { return !shows_[choice]; });
    if (is_needed_ && scope_ &&
        std::equal(forks.begin(), past_scope, scope_->begin(), scope_->end())) {
        return;
    }
    if (!is_first_move) {
        seen_.clear();
        first_.clear();
    }
    scope_ = is_needed_ ? std::optional(std::vector(forks.begin(), past_scope)) : std::nullopt;
}

bool SeenFigures::insert(std::span<const Value<double>> values) {
    if (!is_needed_) {
        return true;
    }
    if (std::exchange(is_empty_, false) && !values.empty()) {
        first_.assign(values.begin(), values.end());
        return true;
    }
    if (!first_.empty()) {
        insert_sums(std::exchange(first_, {}));
    }
    return insert_sums(values);
}

bool SeenFigures::insert_sums(std::span<const Value<double>> values) {
    const double size = plan_.program.size;
    // A plan may start from auxiliary points, and so put one figure in two places.
    const Motion<double> motion = plan_.may_repeat_figures && plan_.starts_anywhere
                                      ? to_standard_place(values, size)
                                      : Motion<double>{};
    std::array<double, 2> sums{};
    std::size_t count = 0;
    const auto add = [&](std::initializer_list<double> numbers) {
        for (const double number : numbers) {
            if (count == weights_.size()) {
                const auto phase = static_cast<double>(count + 1);
                weights_.push_back({std::sin(phase * phase), std::cos(phase * phase * 0.7)});
            }
            sums[0] += number * weights_[count][0];
            sums[1] += number * weights_[count++][1];
        }
    };
    for (std::size_t index = 0; index < values.size() && !plan_.outputs[index].is_hidden; ++index) {
        if (const auto* point = std::get_if<Point<double>>(&values[index])) {
            const Point<double> moved = op::MovePoint::apply(*point, motion);
            add({moved.x, moved.y});
        } else if (const auto* circle = std::get_if<Circle<double>>(&values[index])) {
            const Point<double> center = op::MovePoint::apply(circle->center, motion);
            add({center.x, center.y, circle->radius});
        } else if (const auto* line = std::get_if<Line<double>>(&values[index])) {
            // Neither the base point nor the sense of a line is part of it.
            const Line<double> moved = op::MoveLine::apply(*line, motion);
            const Point<double> foot = op::Foot::apply({}, moved);
            const Direction<double> twice = rotated(moved.along, moved.along);
            add({foot.x, foot.y, size * twice.x, size * twice.y});
        } else if (const Point3<double>* axis = axis_of(values[index])) {
            const Point3<double> base = place_of(values[index]);
            const Point3<double> along = scaled(*axis, dot(base, *axis));
            const Point3<double> foot =
                kind_of(values[index]) == Kind::plane ? along : base - along;
            const Point3<double> mixed =
                scaled(*axis, size * dot(*axis, Point3<double>{0.61, 0.37, 0.83}));
            add({foot.x, foot.y, foot.z, mixed.x, mixed.y, mixed.z, size * axis->x * axis->x});
        } else if (is_of_space(kind_of(values[index]))) {
            for_each_number(values[index], [&](double number) { add({number}); });
        }
    }
    // There too, one figure may come of different arithmetic, and agree only as its tests demand.
    const double gap = std::max(plan_.may_repeat_figures ? tolerance : tolerances::noise,
                                16 * std::numeric_limits<double>::epsilon() * plan_.program.blur) *
                       size * std::sqrt(count);
    for (auto near = seen_.lower_bound(sums[0] - gap);
         near != seen_.end() && near->first <= sums[0] + gap; ++near) {
        if (abs(near->second - sums[1]) <= gap) {
            return false;
        }
    }
    seen_.emplace(sums[0], sums[1]);
    return true;
}

}  // namespace gcs::core
