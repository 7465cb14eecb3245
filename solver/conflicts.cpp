#include "solver/conflicts.hpp"

#include <algorithm>
#include <set>

#include "dsl/excerpts.hpp"
#include "dsl/meaning.hpp"
#include "solver/planning.hpp"

namespace gcs::core {

namespace {

class ConflictFinder {
public:
    ConflictFinder(const Problem& problem, const Rulebook& rules)
        : terms_(problem.terms), rules_(rules), excerpts_(problem) {}

    enum class Finding : std::uint8_t { holds, fails, sketch_fails, unknown };

    struct Result {
        Finding finding = Finding::unknown;
        std::vector<double> values;
    };

    /// Solves some constraints alone, and gives the values that they leave to `measure`.
    Result solve(ClaimSet claims, TermId measure = no_term) {
        if (measure != no_term) {
            claims.push_back(measure);
        }
        const auto [problem, new_id] = excerpts_.of(claims);
        work_ += problem.terms.size() + 1000;
        Planner planner(problem, rules_);
        constexpr std::size_t figures_to_measure = 16;
        const Listing listing{measure == no_term ? 0 : figures_to_measure, Listing::Count::no};
        Answer tried = plan_and_run(planner, {}, listing);
        if (tried.figures.cut_short && !tried.figures.first) {
            Listing longer = listing;
            longer.work_for_first = budget::conflict;
            tried.figures = find_figures(problem, tried.plan, longer);
        }
        const Figures& figures = tried.figures;
        if (!figures.first) {
            return {figures.none_exist() ? Finding::fails
                    : figures.log.first  ? Finding::sketch_fails
                                         : Finding::unknown,
                    {}};
        }
        Result result{Finding::holds, {}};
        for (const Figure& figure : figures.listed) {
            const double value = std::get<double>(
                configuration_of(problem, tried.plan, figure).values[new_id.at(measure)]);
            const auto is_same = [&](double known) {
                return abs(known - value) <=
                       tolerances::half_digits * std::max(abs(value), tolerances::alike);
            };
            if (std::none_of(result.values.begin(), result.values.end(), is_same)) {
                result.values.push_back(value);
            }
        }
        return result;
    }

    /// Whether the set has a figure once a constraint is taken out, as it must if its fault is that
    /// the constraints disagree. Notes what the others make of the last that has a value.
    bool mend(Conflict& conflict) {
        constexpr std::size_t most_tries = 4;
        ClaimSet order(conflict.set.claims.rbegin(), conflict.set.claims.rend());
        std::stable_partition(order.begin(), order.end(),
                              [&](TermId claim) { return measure_of(claim) != no_term; });
        order.resize(std::min(order.size(), most_tries));
        for (const TermId claim : order) {
            ClaimSet others = conflict.set.claims;
            std::erase(others, claim);
            Result result = solve(std::move(others), measure_of(claim));
            if (result.finding == Finding::holds) {
                conflict.odd_line = terms_[claim].line;
                conflict.agreeing_values = std::move(result.values);
                return true;
            }
        }
        return false;
    }

    /// Sets that hold one by one may still want different branches of the steps that they share.
    std::optional<Conflict> joint_conflict(const std::vector<DependentSet>& sets) {
        constexpr std::size_t most_claims = 60;
        std::set<TermId> all;
        for (const DependentSet& set : sets) {
            all.insert(set.claims.begin(), set.claims.end());
        }
        ClaimSet claims(all.begin(), all.end());
        if (sets.size() < 2 || claims.size() > most_claims ||
            solve(claims).finding != Finding::fails) {
            return std::nullopt;
        }
        for (const TermId claim : all) {
            ClaimSet fewer = claims;
            std::erase(fewer, claim);
            if (solve(fewer).finding == Finding::fails) {
                claims = std::move(fewer);
            }
        }
        Conflict conflict{{claims, lines_of(terms_, claims), true}};
        return mend(conflict) ? std::optional(conflict) : std::nullopt;
    }

    /// In terms solved. It lets a few hundred small sets be tried, or the whole problem a few
    /// times.
    [[nodiscard]] bool has_work_left() const {
        return work_ < 500'000 + 4 * std::size_t{terms_.size()};
    }

private:
    /// The side of `measure = value` that is not given.
    [[nodiscard]] TermId measure_of(TermId claim) const {
        const Term& term = terms_[claim];
        const TermId left = term.step.operands[0];
        const TermId right = term.step.operands[1];
        if (!term.is_claim() || term.word().role != Role::equality ||
            terms_[left].kind != Kind::number ||
            (!excerpts_.is_constant(left) && !excerpts_.is_constant(right))) {
            return no_term;
        }
        return excerpts_.is_constant(right) ? left : right;
    }

    const Terms& terms_;
    const Rulebook& rules_;
    Excerpts excerpts_;

    std::size_t work_ = 0;
};

std::set<int> lines_seen_to_fail(const Answer& answer) {
    const std::vector<bool>& failed = answer.figures.log.has_failed;
    std::vector<int> lines;
    for (const Test& test : answer.plan.tests) {
        if (test.fact != no_fact && test.step < failed.size() && failed[test.step]) {
            answer.plan.facts.collect_lines(test.fact, lines);
        }
    }
    return {lines.begin(), lines.end()};
}

}  // namespace

void find_conflicts(const Problem& problem, const Rulebook& rules, std::vector<DependentSet> sets,
                    Answer& answer) {
    using Finding = ConflictFinder::Finding;
    const std::set<int> failed = lines_seen_to_fail(answer);
    std::stable_partition(sets.begin(), sets.end(), [&](const DependentSet& set) {
        return std::any_of(set.lines.begin(), set.lines.end(),
                           [&](int line) { return failed.contains(line); });
    });
    ConflictFinder finder(problem, rules);
    for (const DependentSet& set : sets) {
        const Finding finding =
            finder.has_work_left() ? finder.solve(set.claims).finding : Finding::unknown;
        Conflict conflict{set, finding == Finding::fails};
        if (finding == Finding::holds) {
            answer.redundant.push_back(set);
        } else if (finding == Finding::unknown) {
            ++answer.unsettled_sets;
        } else if (finder.mend(conflict)) {
            answer.conflicts.push_back(std::move(conflict));
        }
    }
    if (answer.conflicts.empty()) {
        if (std::optional<Conflict> conflict = finder.joint_conflict(answer.redundant)) {
            answer.conflicts.push_back(std::move(*conflict));
        }
    }
    std::sort(answer.conflicts.begin(), answer.conflicts.end(),
              [](const Conflict& a, const Conflict& b) { return a.set.lines < b.set.lines; });
}

}  // namespace gcs::core
