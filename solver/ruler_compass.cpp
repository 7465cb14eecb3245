#include "solver/ruler_compass.hpp"

#include "present/reports/report.hpp"
#include "study/strokes/expansion.hpp"

namespace gcs::core {

namespace {

Strokes strokes_for(const Compiled& compiled, const strokes::Givens& givens,
                    std::span<const std::uint32_t> stages) {
    const Problem& problem = *compiled.problem;
    const Plan& plan = compiled.answer.plan;
    const Path& path = compiled.answer.figures.listed.at(0).path;
    Evaluator evaluator(plan.program);
    for (Ref ref = 0; ref < plan.program.steps.size(); ++ref) {
        const Step& step = plan.program.steps[ref];
        if (step.is<op::Solve>()) {
            throw NoConstruction("block", ref);
        }
        evaluator.run(ref, path.second[ref] == step.second_first ? 0 : 1);
    }
    const std::optional<strokes::Trace> trace = strokes::trace_branch(evaluator, givens);
    if (!trace) {
        throw NoConstruction("inexact");
    }
    std::vector<strokes::NamedStep> named;
    for (const auto& [name, output] : reported_names(problem, plan)) {
        if (name->sort != Sort::number && name->sort != Sort::direction) {
            named.push_back(
                {static_cast<NameId>(name - problem.names.data()), plan.outputs[output].ref});
        }
    }
    return strokes::expand(plan.program, *trace, givens, named, stages);
}

}  // namespace

std::variant<Drawing, NoStrokes> draw_first_figure(const Compiled& compiled,
                                                   const Rulebook& rules) {
    using Samples = strokes::MovedGivens::Samples;
    const Plan& plan = compiled.answer.plan;
    const strokes::MovedGivens moved(*compiled.problem, plan.program.size);
    Drawing drawing{{},
                    compiled.steps(rules, HelperNames::wanted),
                    moved.empty() || moved.keep_figure(plan, compiled.mechanism)};
    while (true) {
        try {
            drawing.strokes = strokes_for(
                compiled, moved.in_plan(plan, drawing.is_general ? Samples::moved : Samples::alike),
                drawing.steps.number_of);
            return drawing;
        } catch (const NoConstruction& failure) {
            if (!std::exchange(drawing.is_general, false) || moved.empty()) {
                const std::uint32_t number = failure.step < plan.program.steps.size()
                                                 ? drawing.steps.number_of[failure.step]
                                                 : 0;
                return NoStrokes{failure.key, number,
                                 number == 0 ? "" : drawing.steps.steps[number - 1].text};
            }
        }
    }
}

}  // namespace gcs::core
