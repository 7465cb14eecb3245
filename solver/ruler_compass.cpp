#include "solver/ruler_compass.hpp"

#include "present/reports/report.hpp"
#include "solver/constructible.hpp"
#include "study/shortening/shortening.hpp"
#include "study/strokes/expansion.hpp"
#include "study/tools/transcriber.hpp"

namespace gcs::core {

namespace {

strokes::Work expanded(const Compiled& compiled, std::size_t figure, const strokes::Givens& givens,
                       std::span<const std::uint32_t> stages) {
    const Problem& problem = *compiled.problem;
    const Plan& plan = compiled.answer.plan;
    const Path& path = compiled.answer.figures.listed.at(figure).path;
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

/// The named lines and circles that are drawn straight from the givens.
std::vector<StrokeId> given_curves(const Problem& problem, const strokes::Work& work) {
    const std::vector<bool> is_constant = constant_terms(problem.terms);
    std::vector<StrokeId> curves;
    for (const auto& [name, id] : work.names) {
        if (is_constant[problem.names[name].term] && work.sheet.kind(id) != Kind::point &&
            std::ranges::all_of(work.sheet[id].operands, [&](StrokeId point) {
                return point == no_stroke || work.sheet[point].type != Stroke::Type::intersection;
            })) {
            curves.push_back(id);
        }
    }
    return curves;
}

void fit_to_wishes(const Problem& problem, strokes::Work work, const StrokeWishes& wishes,
                   Drawing& drawing) {
    using namespace strokes;
    const bool has_one_tool = wishes.tools != Tools::both;
    const std::vector<StrokeId> given = given_curves(problem, work);
    const auto circles_given = static_cast<std::size_t>(std::ranges::count_if(
        given, [&](StrokeId id) { return work.sheet.kind(id) == Kind::circle; }));
    work = !has_one_tool                  ? without_needless_strokes(std::move(work))
           : wishes.tools == Tools::ruler ? with_ruler_only(work, given)
                                          : with_compass_only(work, given);
    const std::size_t length = work.length();
    if (wishes.shortest || has_one_tool) {
        Shortened result =
            shortened(std::move(work), wishes.tools, wishes.budget / (wishes.shortest ? 1 : 8));
        work = std::move(result.work);
        drawing.shortness = !wishes.shortest  ? Drawing::Shortness::unasked
                            : result.is_least ? Drawing::Shortness::least
                                              : Drawing::Shortness::unproved;
    }
    if (has_one_tool || work.length() < length) {
        drawing.steps = {};
    }
    drawing.strokes = work.strokes();
    drawing.has_extra_circle =
        wishes.tools == Tools::ruler && drawing.strokes.count(Kind::circle) > circles_given;
}

}  // namespace

std::variant<Drawing, NoStrokes> strokes_of(const Compiled& compiled, const Rulebook& rules,
                                            const StrokeWishes& wishes) {
    const Plan& plan = compiled.answer.plan;
    if (plan.is_in_space) {
        return NoStrokes{"space", 0, ""};
    }
    const strokes::MovedGivens moved(*compiled.problem, plan.program.size);
    const std::array trials{moved, moved.as_one_piece(1), moved.as_one_piece(0)};
    Drawing drawing{{}, compiled.steps(rules, HelperNames::wanted)};
    for (std::size_t at = 0;; ++at) {
        const bool is_last = moved.empty() || at + 1 == trials.size();
        try {
            if (is_last || trials[at].keep_figure(plan, compiled.mechanism)) {
                drawing.is_general = at == 0;
                fit_to_wishes(*compiled.problem,
                              expanded(compiled, wishes.figure, trials[at].in_plan(plan),
                                       drawing.steps.number_of),
                              wishes, drawing);
                return drawing;
            }
        } catch (const NoConstruction& failure) {
            if (is_last) {
                const std::uint32_t number = failure.step < plan.program.steps.size()
                                                 ? drawing.steps.number_of[failure.step]
                                                 : 0;
                return NoStrokes{failure.key, number,
                                 number == 0 ? "" : drawing.steps.steps[number - 1].text};
            }
        }
    }
}

std::variant<Drawing, NoStrokes> strokes_or_proof(const Compiled& compiled, const Rulebook& rules,
                                                  const StrokeWishes& wishes,
                                                  const Monitor& monitor) {
    std::variant<Drawing, NoStrokes> result = strokes_of(compiled, rules, wishes);
    auto* obstacle = std::get_if<NoStrokes>(&result);
    if (obstacle == nullptr || obstacle->key == "space" || obstacle->key == "too_long" ||
        obstacle->key == "needs_compass") {
        return result;
    }
    const Problem& problem = *compiled.problem;
    const Constructibility found =
        decide_constructibility(problem, rules, compiled.answer, monitor, wishes.figure);
    if (found.is_possible != true) {
        obstacle->verdict = constructibility_text(problem, found);
        obstacle->is_impossible = found.is_possible.has_value();
        return result;
    }
    std::optional<Compiled> tower =
        compiled_by_radicals(problem, rules, found.radicals.front(), {.keeps_steps = true});
    if (!tower) {
        return NoStrokes{"inexact", 0, ""};
    }
    const Answer& answer = tower->answer;
    tower->mechanism =
        make_mechanism(problem, answer.plan, answer.plan.program, &answer.figures.listed[0].path);
    return strokes_of(*tower, rules, {0, wishes.tools, wishes.shortest, wishes.budget});
}

}  // namespace gcs::core
