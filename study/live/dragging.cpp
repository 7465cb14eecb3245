#include "study/live/dragging.hpp"

#include <algorithm>

#include "dsl/meaning.hpp"
#include "kernels/numeric/least_squares.hpp"

namespace gcs::core {

namespace {

/// Each costs one run downstream in every round, so a long chain moves only near the point.
constexpr std::size_t most_grips = 24;

/// The steps behind `point`, without looking behind those that `stops` marks.
std::vector<bool> steps_behind(const Program& program, Ref point, const std::vector<bool>& stops) {
    std::vector<bool> behind(program.steps.size());
    behind[point] = true;
    for (Ref ref = point + 1; ref-- > 0;) {
        if (behind[ref] && (ref == point || !stops[ref])) {
            for (const Ref input : program.steps[ref].inputs()) {
                behind[input] = true;
            }
        }
    }
    return behind;
}

}  // namespace

Drag::Drag(const Problem& problem, const Mechanism& mechanism, Ref point) : point_(point) {
    const Program& program = mechanism.program;
    const std::vector<bool> angles = angle_steps(program);
    std::vector<bool> stops(program.steps.size());
    const auto grips_behind = [&] {
        const std::vector<bool> behind = steps_behind(program, point, stops);
        Grips grips;
        for (auto input = mechanism.inputs.rbegin(); input != mechanism.inputs.rend(); ++input) {
            if (input->type == Input::Type::handle && behind[input->steps[0]] &&
                grips.steps.size() < most_grips) {
                grips.steps.push_back(input->steps[0]);
                grips.is_angle.push_back(angles[input->steps[0]]);
            }
        }
        return grips;
    };
    all_ = grips_behind();
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        if (is_chosen(problem.terms[id])) {
            stops[mechanism.of_term[id]] = true;
        }
    }
    own_ = grips_behind();
}

void Drag::pull(LiveProgram& program, const Point3<double>& target) const {
    if (!own_.steps.empty() && program.is_defined(point_)) {
        descend(program, own_, target);
    }
    if (all_.steps.size() > own_.steps.size() && program.is_defined(point_)) {
        descend(program, all_, target);
    }
}

// Derivatives are by differences. A radian counts as much as the figure's size.
void Drag::descend(LiveProgram& program, const Grips& grips, const Point3<double>& target) const {
    struct State {
        std::vector<double> values;
        Point3<double> gap;
        double cost = dot(gap, gap);  ///< Infinite where a further step fails.
        std::vector<double> slopes{};
    };
    const std::size_t count = grips.steps.size();
    const std::size_t axes = number_count(kind_of(program.value(point_)));
    const std::size_t failures = program.failures().size();
    const auto unit_of = [&](std::size_t grip) {
        return grips.is_angle[grip] ? degrees_a_radian : program.size();
    };
    const auto gap_at = [&](const std::vector<double>& values) {
        program.set(grips.steps, values);
        return program.failures().size() > failures || !program.is_defined(point_)
                   ? Point3<double>{HUGE_VAL, 0, 0}
                   : place_of(program.value(point_)) - target;
    };
    const auto stepped = [&](State& at, double caution) {
        std::vector<double> tried = at.values;
        for (std::size_t grip = at.slopes.size() / axes; grip < count; ++grip) {
            Point3<double> slope{HUGE_VAL, 0, 0};
            for (const double nudge : {tolerances::half_digits, -tolerances::half_digits}) {
                tried[grip] = at.values[grip] + nudge * unit_of(grip);
                slope = std::isfinite(slope.x) ? slope : scaled(gap_at(tried) - at.gap, 1 / nudge);
            }
            tried[grip] = at.values[grip];
            slope = std::isfinite(slope.x) ? slope : Point3<double>{};
            at.slopes.insert(at.slopes.end(), {slope.x, slope.y, slope.z});
            at.slopes.resize((grip + 1) * axes);
        }
        const std::array gaps{at.gap.x, at.gap.y, at.gap.z};
        const std::vector<double> change =
            damped_step(std::span(gaps).first(axes), at.slopes, caution * squares_of(at.slopes));
        constexpr double largest_turn = 0.3;
        double share = 1;
        for (std::size_t grip = 0; grip < count; ++grip) {
            share =
                grips.is_angle[grip] ? std::min(share, largest_turn / abs(change[grip])) : share;
        }
        for (std::size_t grip = 0; grip < count; ++grip) {
            tried[grip] += share * change[grip] * unit_of(grip);
        }
        const Point3<double> gap = gap_at(tried);
        return State{std::move(tried), gap};
    };
    // Twelve losses in a row take the caution from its least to where no step is left.
    const auto is_done = [&](const State& at, int losses) {
        return losses >= 12 || norm(at.gap) <= tolerances::last_digits * program.size();
    };
    State start{{}, place_of(program.value(point_)) - target};
    for (const Ref step : grips.steps) {
        start.values.push_back(std::get<double>(program.value(step)));
    }
    constexpr Descent descent{
        .most_steps = 200, .caution = tolerance, .least_caution = tolerance, .loss_factor = 32};
    program.set(grips.steps, least_squares(std::move(start), descent, stepped, is_done).values);
}

}  // namespace gcs::core
