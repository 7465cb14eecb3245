#include "study/strokes/trace.hpp"

namespace gcs::core::strokes {

namespace {

/// What an Acute or an AngleOfLines is the size of.
double signed_angle(const Step& step, const Trace& trace, Sample s) {
    const Value<double>& first = trace[step.operands[0]][s];
    return step.is<op::Acute>()
               ? op::wrapped(std::get<double>(first), 180)
               : op::Slant::apply(std::get<Line<double>>(first),
                                  std::get<Line<double>>(trace[step.operands[1]][s]));
}

/// A drawn angle between lines goes on past 0 or 90 degrees, where the acute one turns back.
/// Both stand for the same two lines.
double unfolded(double present, double moved) {
    const double continued = present + op::wrapped(moved - present, 180);
    return present < 0 ? -continued : continued;
}

}  // namespace

std::optional<Trace> trace_branch(const Evaluator& evaluator, const Givens& givens) {
    const Program& program = evaluator.program();
    Trace trace(program.steps.size());
    std::vector<bool> is_given(trace.size());
    std::vector<bool> moves(trace.size());
    const auto give = [&](Ref ref, const auto& values) {
        trace[ref] = shape_of([&](Sample s) { return values[s]; });
        is_given[ref] = true;
        moves[ref] = gap_between(trace[ref][0], trace[ref][1], 1) > 0;
    };
    for (const Givens::GivenPoint& point : givens.points) {
        give(point.step, point.place);
    }
    for (const auto& entry : givens.coordinates) {
        const Sampled<Spot>& place = givens.points[entry.second.point].place;
        give(entry.first,
             sampled([&](Sample s) { return entry.second.is_y ? place[s].y : place[s].x; }));
    }
    for (Ref ref = 0; ref < trace.size(); ++ref) {
        const Step& step = program.steps[ref];
        if (const NameId param = givens.param_of(step); param != no_name) {
            give(ref, givens.params.at(param));
        }
        if (is_given[ref]) {
            continue;
        }
        trace[ref].fill(evaluator.value(ref));
        moves[ref] = std::any_of(step.inputs().begin(), step.inputs().end(),
                                 [&](Ref input) { return moves[input]; });
        for (Sample s = 1; moves[ref] && s < sample_count; ++s) {
            Judge judge(program.size, step.dimension, evaluator.path().second[ref], rounding);
            trace[ref][s] = run_step<double>(
                step, judge, [&](Ref input) -> const Value<double>& { return trace[input][s]; });
            if (step.is<op::Acute>() || step.is<op::AngleOfLines>()) {
                trace[ref][s] =
                    unfolded(signed_angle(step, trace, 0), signed_angle(step, trace, s));
            }
            if (judge.failed()) {
                return std::nullopt;
            }
        }
    }
    return trace;
}

}  // namespace gcs::core::strokes
