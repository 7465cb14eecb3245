#include "present/steps/conditions.hpp"

#include "dsl/words.hpp"

namespace gcs::core {

namespace {

/// Of the steps that one of the program rests on.
struct Behind {
    std::uint32_t latest = 0;         ///< The number of a written step,
    std::uint32_t latest_choice = 0;  ///< and of one that offers a choice.
    bool has_choice = false;          ///< Offered or not.
};

std::vector<Behind> what_is_behind(const Plan& plan, const std::vector<bool>& is_offered,
                                   const std::vector<std::uint32_t>& number_of) {
    std::vector<Behind> all(plan.program.steps.size());
    for (Ref ref = 0; ref < all.size(); ++ref) {
        const Step& step = plan.program.steps[ref];
        Behind& own = all[ref] = {number_of[ref], is_offered[ref] ? number_of[ref] : 0,
                                  signature(step.code).branching && !plan.single[ref]};
        for (const Ref input : step.inputs()) {
            own = {std::max(own.latest, all[input].latest),
                   std::max(own.latest_choice, all[input].latest_choice),
                   own.has_choice || all[input].has_choice};
        }
    }
    return all;
}

bool is_required(const Problem& problem, const Plan& plan, const Test& test) {
    const int line = test.fact != no_fact ? plan.facts.derivation(test.fact).line : 0;
    return line != 0 && (!problem.figures.contains(line) || is_of_sides(plan.program, test)) &&
           (plan.facts[test.fact].is<op::Greater>() || plan.facts[test.fact].is<op::AtLeast>());
}

}  // namespace

std::unordered_map<std::uint32_t, std::vector<std::string>> place_conditions(
    const Problem& problem, const Plan& plan, const std::vector<bool>& has_failed,
    const std::vector<bool>& is_offered, Sentences& sentences, WrittenSteps& written) {
    std::unordered_map<std::uint32_t, std::vector<std::string>> to_keep;
    std::vector<Behind> behind;
    std::unordered_set<int> cited;
    std::unordered_map<std::string, std::size_t> said;
    // From the last, as a line may have many tests, and is said once.
    std::vector<WrittenStep> checks;
    std::vector<std::pair<Ref, std::size_t>> checked;
    for (auto test = plan.tests.rbegin(); test != plan.tests.rend(); ++test) {
        const bool required = is_required(problem, plan, *test);
        if (!required && !(test->step < has_failed.size() && has_failed[test->step])) {
            continue;
        }
        if (behind.empty()) {
            behind = what_is_behind(plan, is_offered, written.number_of);
            for (const WrittenStep& step : written.steps) {
                cited.insert(step.lines.begin(), step.lines.end());
            }
        }
        std::vector<int> lines;
        if (test->fact != no_fact) {
            plan.facts.collect_lines(test->fact, lines);
        }
        std::ranges::sort(lines);
        lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
        const std::string& clause = written.conditions[test->step] = sentences.of(*test, lines);
        const auto [latest, choice, has_choice] = behind[test->step];
        if (written.number_of[test->step] == 0) {
            written.number_of[test->step] = latest;
        }
        if (clause.empty()) {
            continue;
        }
        if (choice == 0 && (required || !has_choice)) {
            const auto [entry, is_new] = said.try_emplace(clause, checks.size());
            if (is_new) {
                checks.push_back({say("check", clause), "condition", std::move(lines)});
            }
            checked.emplace_back(test->step, entry->second);
            continue;
        }
        // The step that draws an arm or an arc has said what its angle must be.
        const bool is_said =
            choice == 0 ||
            (!required && plan.facts[test->fact].word().role != Role::condition &&
             (std::ranges::binary_search(written.steps[choice - 1].lines, lines.back()) ||
              ((cited.contains(lines.back()) || !plan.glossary.reasons.empty()) &&
               sentences.is_about_angle(lines.back()))));
        if (!is_said && std::ranges::count(to_keep[choice], clause) == 0) {
            to_keep[choice].insert(to_keep[choice].begin(), clause);
            std::vector<int>& own = written.steps[choice - 1].lines;
            std::vector<int> united;
            std::ranges::set_union(own, lines, std::back_inserter(united));
            own = std::move(united);
        }
    }
    std::move(checks.rbegin(), checks.rend(), std::back_inserter(written.steps));
    for (const auto& [ref, from_end] : checked) {
        written.number_of[ref] = static_cast<std::uint32_t>(written.steps.size() - from_end);
    }
    return to_keep;
}

}  // namespace gcs::core
