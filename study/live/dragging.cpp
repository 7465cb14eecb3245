#include "study/live/dragging.hpp"

#include <algorithm>
#include <set>

#include "dsl/meaning.hpp"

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

std::set<Ref> steps_used_as_angles(const Program& program) {
    std::set<Ref> angles;
    for (const Step& step : program.steps) {
        if (step.is<op::Rotation>() || step.is<op::Polar>()) {
            angles.insert(step.inputs().back());
        }
    }
    return angles;
}

/// The least x with J x = miss, for the columns of J. Damping turns it toward the gradient.
std::vector<double> least_change(std::span<const Point<double>> columns, const Point<double>& miss,
                                 double damping) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const Point<double>& column : columns) {
        xx += column.x * column.x;
        xy += column.x * column.y;
        yy += column.y * column.y;
    }
    damping *= xx + yy;
    xx += damping;
    yy += damping;
    const double determinant = xx * yy - xy * xy;
    const Point<double> weights{yy * miss.x - xy * miss.y, xx * miss.y - xy * miss.x};
    std::vector<double> change;
    for (const Point<double>& column : columns) {
        change.push_back(determinant > 0 ? dot(column, weights) / determinant : 0);
    }
    return change;
}

}  // namespace

Drag::Drag(const Problem& problem, const Mechanism& mechanism, Ref point) : point_(point) {
    const Program& program = mechanism.program;
    const std::set<Ref> angles = steps_used_as_angles(program);
    std::vector<bool> stops(program.steps.size());
    const auto grips_behind = [&] {
        const std::vector<bool> behind = steps_behind(program, point, stops);
        Grips grips;
        for (auto input = mechanism.inputs.rbegin(); input != mechanism.inputs.rend(); ++input) {
            if (input->type == Mechanism::Input::Type::handle && behind[input->steps[0]] &&
                grips.steps.size() < most_grips) {
                grips.steps.push_back(input->steps[0]);
                grips.is_angle.push_back(angles.contains(input->steps[0]));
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

void Drag::pull(LiveProgram& program, const Point<double>& target) const {
    if (!own_.steps.empty() && program.is_defined(point_)) {
        descend(program, own_, target);
    }
    if (all_.steps.size() > own_.steps.size() && program.is_defined(point_)) {
        descend(program, all_, target);
    }
}

// Levenberg-Marquardt, with differences for derivatives. A radian counts as much as the figure's
// size.
void Drag::descend(LiveProgram& program, const Grips& grips, const Point<double>& target) const {
    constexpr int most_rounds = 100;
    constexpr double probe = 1e-7;
    constexpr double least_damping = 1e-9;
    constexpr double largest_turn = 0.3;
    const std::size_t count = grips.steps.size();
    const std::size_t failures = program.failures().size();
    const auto unit_of = [&](std::size_t grip) {
        return grips.is_angle[grip] ? degrees_a_radian : program.size();
    };
    const auto place_at = [&](const std::vector<double>& values) -> std::optional<Point<double>> {
        program.set(grips.steps, values);
        if (program.failures().size() > failures || !program.is_defined(point_)) {
            return std::nullopt;
        }
        return std::get<Point<double>>(program.value(point_));
    };
    std::vector<double> values;
    for (const Ref step : grips.steps) {
        values.push_back(std::get<double>(program.value(step)));
    }
    Point<double> place = std::get<Point<double>>(program.value(point_));
    const double enough = 1e-13 * program.size();
    bool gained = true;
    double damping = least_damping;
    for (int round = 0; gained && round < most_rounds && norm(target - place) > enough; ++round) {
        std::vector<Point<double>> columns(count);
        std::vector<double> tried;
        for (std::size_t grip = 0; grip < count; ++grip) {
            for (const double nudge : {probe, -probe}) {
                tried = values;
                tried[grip] += nudge * unit_of(grip);
                if (const auto moved = place_at(tried)) {
                    columns[grip] = scaled(*moved - place, 1 / nudge);
                    break;
                }
            }
        }
        damping = std::max(damping / 16, least_damping);
        for (gained = false; !gained && damping < 1 / least_damping; damping *= 4) {
            const std::vector<double> change = least_change(columns, target - place, damping);
            double share = 1;
            for (std::size_t grip = 0; grip < count; ++grip) {
                share = grips.is_angle[grip] ? std::min(share, largest_turn / abs(change[grip]))
                                             : share;
            }
            for (std::size_t grip = 0; grip < count; ++grip) {
                tried[grip] = values[grip] + share * change[grip] * unit_of(grip);
            }
            const auto moved = place_at(tried);
            if (moved && norm(target - *moved) < norm(target - place)) {
                gained = true;
                place = *moved;
                values = tried;
            }
        }
    }
    program.set(grips.steps, values);
}

}  // namespace gcs::core
