#include "engine/strokes/trace.hpp"

namespace gcs::strokes {

namespace {

/// An angle between lines that passes 0 or 90 degrees goes on, as a drawn one does, where Acute
/// would turn back. Both stand for the same two lines.
double unfolded_acute(const Shape& angle, Sample s) {
    const double present = op::wrapped(std::get<double>(angle[0]), 180);
    const double moved = present + std::get<double>(angle[s]) - std::get<double>(angle[0]);
    return present < 0 ? -moved : moved;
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
            if (step.is<op::Acute>()) {
                trace[ref][s] = unfolded_acute(trace[step.operands[0]], s);
            }
            if (judge.failed()) {
                return std::nullopt;
            }
        }
    }
    return trace;
}

}  // namespace gcs::strokes
