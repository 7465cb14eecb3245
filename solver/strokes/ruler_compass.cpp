#include "solver/strokes/ruler_compass.hpp"

#include "present/reports/report.hpp"
#include "solver/general_position.hpp"
#include "study/strokes/expansion.hpp"
#include "study/strokes/moved_givens.hpp"

namespace gcs::core {

namespace {

using strokes::Sample;

/// A problem's answer, and what its construction starts from.
struct Candidate {
    const Problem& problem;
    const Answer& answer;
    strokes::Givens givens;
    bool is_general = true;
};

class Draughtsman {
public:
    Draughtsman(const Problem& problem, const Answer& answer, const Rulebook& rules,
                const Request& request)
        : problem_(problem),
          answer_(answer),
          rules_(rules),
          request_(request),
          moved_(problem, answer.plan.program.size) {}

    std::variant<Drawing, NoStrokes> draw() {
        if (!moved_.empty() && answer_.plan.is_constructive()) {
            if (auto drawing = attempt(as_planned(true))) {
                return std::move(*drawing);
            }
            if (auto drawing = attempt_in_general_position()) {
                return std::move(*drawing);
            }
        }
        if (auto drawing = attempt(as_planned(moved_.empty()))) {
            return std::move(*drawing);
        }
        return obstacle_;
    }

private:
    [[nodiscard]] Candidate as_planned(bool general) const {
        return {problem_, answer_, moved_.in_plan(problem_, answer_.plan, general), general};
    }

    std::optional<Drawing> attempt_in_general_position() {
        const Problem general = moved_.problem(1);
        Request request = request_;
        request.listing.count = Listing::Count::no;
        try {
            Answer answer = derive(general, rules_, request);
            if (!answer.figures.first || answer.freedom != answer_.freedom) {
                return std::nullopt;
            }
            return attempt({general, answer, moved_.restore(general, answer.plan)});
        } catch (const BadInput&) {
            // The user's settings and pins name handles that this plan does not have.
            return std::nullopt;
        }
    }

    /// Leaves the evaluator on the branch that gives the first figure.
    bool find_branch(const Plan& plan, Evaluator& evaluator) const {
        const Figure& wanted = *answer_.figures.first;
        const auto agrees = [&](bool precisely) {
            return is_same_figure(answer_.plan, wanted, [&](std::size_t output) {
                const Ref ref = plan.outputs[output].ref;
                return precisely ? evaluator.refined(ref) : evaluator.value(ref);
            });
        };
        SearchLog log;
        Search search(evaluator, log);
        const bool is_own = &plan == &answer_.plan;
        const std::uint64_t limit =
            2 * plan.program.steps.size() + (is_own ? budget::per_figure : budget::cheap_count);
        while (plan.outputs.size() == wanted.values.size() &&
               search.next(limit) == Search::Result::found) {
            if (agrees(false) || (is_own && agrees(true))) {
                return true;
            }
        }
        return false;
    }

    /// Whether the figures of all samples keep the constraints, each with its own givens.
    [[nodiscard]] bool solves_samples(const Candidate& candidate,
                                      const strokes::Trace& trace) const {
        for (Sample s = 1; s < strokes::sample_count; ++s) {
            const Problem moved = moved_.problem(s);
            const TermId added = moved.terms.size() - candidate.problem.terms.size();
            std::vector<Value<double>> values(moved.terms.size());
            for (const Output& output : candidate.answer.plan.outputs) {
                values[output.term + added] = trace[output.ref][s];
            }
            const std::vector<Value<double>> planned = values;
            if (first_violation(moved.terms, values)) {
                return false;
            }
            const double size = candidate.answer.plan.program.size;
            for (const Output& output : candidate.answer.plan.outputs) {
                const TermId term = output.term + added;
                if (kind_of(planned[term]) != Kind::number &&
                    strokes::gap_between(values[term], planned[term], size) > 1e-8 * size) {
                    return false;
                }
            }
        }
        return true;
    }

    std::optional<Drawing> attempt(const Candidate& candidate) {
        const Plan& plan = candidate.answer.plan;
        Drawing drawing{{},
                        write_steps(candidate.problem, plan, rules_,
                                    candidate.answer.figures.log.has_failed, true),
                        candidate.is_general};
        try {
            drawing.strokes = strokes_for(candidate, drawing.steps.number_of);
            return drawing;
        } catch (const NoConstruction& failure) {
            const std::uint32_t number = failure.step < plan.program.steps.size()
                                             ? drawing.steps.number_of[failure.step]
                                             : 0;
            obstacle_ = {failure.key, number,
                         number == 0 ? "" : drawing.steps.steps[number - 1].text};
            return std::nullopt;
        }
    }

    [[nodiscard]] Strokes strokes_for(const Candidate& candidate,
                                      std::span<const std::uint32_t> stages) const {
        const Plan& plan = candidate.answer.plan;
        const auto& steps = plan.program.steps;
        if (!plan.is_constructive()) {
            const auto block = std::find_if(steps.begin(), steps.end(),
                                            [](const Step& step) { return step.is<op::Solve>(); });
            throw NoConstruction("block", static_cast<Ref>(block - steps.begin()));
        }
        Evaluator evaluator(plan.program);
        const auto trace = find_branch(plan, evaluator)
                               ? strokes::trace_branch(evaluator, candidate.givens)
                               : std::nullopt;
        if (!trace ||
            (candidate.is_general && !moved_.empty() && !solves_samples(candidate, *trace))) {
            throw NoConstruction("inexact");
        }
        std::vector<strokes::NamedStep> named;
        for (const Reported& reported : reported_names(candidate.problem, plan)) {
            if (reported.name->sort != Sort::number && reported.name->sort != Sort::direction) {
                named.push_back(
                    {static_cast<NameId>(reported.name - candidate.problem.names.data()),
                     plan.outputs[reported.output].ref});
            }
        }
        return strokes::expand(plan.program, *trace, candidate.givens, named, stages);
    }

    const Problem& problem_;
    const Answer& answer_;
    const Rulebook& rules_;
    const Request& request_;
    strokes::MovedGivens moved_;
    NoStrokes obstacle_;
};

}  // namespace

std::variant<Drawing, NoStrokes> draw_first_figure(const Problem& problem, const Answer& answer,
                                                   const Rulebook& rules, const Request& request) {
    return Draughtsman(problem, answer, rules, request).draw();
}

}  // namespace gcs::core
