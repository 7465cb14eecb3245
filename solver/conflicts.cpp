#include "solver/conflicts.hpp"

#include <algorithm>
#include <set>

#include "dsl/excerpts.hpp"
#include "dsl/meaning.hpp"
#include "solver/planning.hpp"
#include "study/diagnosis/dependence.hpp"

namespace gcs::core {

namespace {

class ConflictFinder {
public:
    ConflictFinder(const Problem& problem, const Rulebook& rules,
                   std::span<const DependentSet> sets)
        : terms_(problem.terms), rules_(rules), excerpts_(problem) {
        for (const DependentSet& set : sets) {
            dependent_.insert(set.claims);
        }
    }

    enum class Finding : std::uint8_t { holds, fails, sketch_fails, unknown };

    struct Result {
        Finding finding = Finding::unknown;
        std::vector<double> values;
        bool is_flipped = false;  ///< It holds, but not as sketched.
    };

    /// Solves some constraints alone, and gives the values that they leave to `measure`.
    Result solve(ClaimSet claims, TermId measure = no_term) {
        const PlanWishes wishes{.may_search = false, .is_over_tight = dependent_.contains(claims)};
        if (measure != no_term) {
            claims.push_back(measure);
        }
        const auto [problem, new_id] = excerpts_.of(claims);
        work_ += problem.terms.size() + 1000;
        Planner planner(problem, rules_);
        constexpr std::size_t figures_to_measure = 16;
        const Listing listing{measure == no_term ? 0 : figures_to_measure, Listing::Count::no};
        Answer tried = plan_and_run(planner, wishes, listing);
        if (!tried.figures.first) {
            settle_doubts(planner, wishes, listing, tried);
            take_as_found(planner, listing, tried);
        }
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
        Result result{Finding::holds, {}, !problem.hints.empty() && figures.log.first};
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
                conflict.quantity = measure_of(claim) != no_term
                                        ? quantity_of(terms_[measure_of(claim)])
                                        : Quantity::any;
                return true;
            }
        }
        return false;
    }

    /// A line that makes a measure exact may be needless to rule out its value: no bar of 50 spans
    /// two rails that are 60 apart, level or not.
    void drop_needless_lines(Conflict& conflict) {
        constexpr std::size_t most_claims = 30;
        const ClaimSet all = conflict.set.claims;
        for (const TermId claim :
             all.size() <= most_claims && conflict.on_every_branch ? all : ClaimSet()) {
            ClaimSet fewer = conflict.set.claims;
            std::erase(fewer, claim);
            if (terms_[claim].line != conflict.odd_line && has_work_left() &&
                solve(fewer).finding == Finding::fails) {
                conflict.set = {fewer, lines_of(terms_, fewer)};
                conflict.agreeing_values.clear();
            }
        }
    }

    /// For a problem that surely has no figure. Sets that hold one by one may do so only on
    /// branches that other lines rule out, and relations that no figure keeps are in no set.
    std::optional<Conflict> conflict_of_whole(const std::vector<DependentSet>& sets) {
        constexpr std::size_t most_claims = 200;
        ClaimSet claims;
        for (const DependentSet& set : sets) {
            claims.insert(claims.end(), set.claims.begin(), set.claims.end());
        }
        std::ranges::sort(claims);
        claims.erase(std::unique(claims.begin(), claims.end()), claims.end());
        const ClaimSet dependent = claims;
        for (TermId id = 0; id < terms_.size() && claims.size() <= most_claims; ++id) {
            if (terms_[id].is_claim() && !terms_[id].is<op::NotFlat, op::NotFlat3>() &&
                std::ranges::count(claims, id) == 0) {
                claims.push_back(id);
            }
        }
        const auto fails = [&](const ClaimSet& some) {
            return has_work_left() && solve(some).finding == Finding::fails;
        };
        if (claims.size() > most_claims) {
            return std::nullopt;
        }
        ClaimSet least = least_with({}, claims, fails);
        std::ranges::sort(least);
        // Lengths that make no triangle do not disagree: no line of theirs is one too many.
        const auto is_too_many = [&](TermId claim) {
            ClaimSet others = claims;
            std::erase(others, claim);
            return std::ranges::binary_search(dependent, claim) && has_work_left() &&
                   solve(others).finding == Finding::holds;
        };
        Conflict conflict{{least, lines_of(terms_, least)}};
        const bool is_conflict =
            has_work_left() &&
            (is_dependent(excerpts_.of(least).problem, rules_.for_planning(terms_)) ||
             std::ranges::any_of(least, is_too_many)) &&
            mend(conflict);
        return is_conflict ? std::optional(conflict) : std::nullopt;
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
    std::set<ClaimSet> dependent_;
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

bool is_ruled_out(const Problem& problem, const Answer& answer) {
    if (answer.shortfall || !answer.figures.none_exist() || answer.freedom == 0) {
        return answer.shortfall || answer.figures.none_exist();
    }
    const Program& program = answer.plan.program;
    std::vector<bool> behind = answer.figures.log.has_failed;
    mark_ancestors(program, behind);
    for (Ref ref = 0; ref < behind.size(); ++ref) {
        const Step& step = program.steps[ref];
        if (behind[ref] && step.is<op::Parameter>() && step.operands[1] >= problem.names.size() &&
            !answer.plan.handles[step.operands[1] - problem.names.size()].is_set) {
            return false;
        }
    }
    return true;
}

void find_conflicts(const Problem& problem, const Rulebook& rules, std::vector<DependentSet> sets,
                    Answer& answer) {
    using Finding = ConflictFinder::Finding;
    const std::set<int> failed = lines_seen_to_fail(answer);
    const auto was_seen_to_fail = [&](const DependentSet& set) {
        return std::ranges::any_of(set.lines, [&](int line) { return failed.contains(line); });
    };
    std::stable_partition(sets.begin(), sets.end(), was_seen_to_fail);

    ConflictFinder finder(problem, rules, sets);
    std::set<ClaimSet> flipped;
    for (const DependentSet& set : sets) {
        const auto [finding, values, is_flipped] =
            finder.has_work_left() ? finder.solve(set.claims) : ConflictFinder::Result{};
        if (is_flipped) {
            flipped.insert(set.claims);
        }
        Conflict conflict{set, finding == Finding::fails};
        if (finding == Finding::holds) {
            answer.redundant.push_back(set);

        } else if (finding == Finding::unknown) {
            ++answer.unsettled_sets;
        } else if (finder.mend(conflict)) {
            finder.drop_needless_lines(conflict);
            answer.conflicts.push_back(std::move(conflict));
        }
    }
    if (answer.conflicts.empty() && is_ruled_out(problem, answer)) {
        if (std::optional<Conflict> conflict = finder.conflict_of_whole(sets)) {
            // Those lines do not agree.
            std::erase_if(answer.redundant, [&](const DependentSet& set) {
                return std::ranges::includes(conflict->set.lines, set.lines) ||
                       std::ranges::count(set.lines, conflict->odd_line) > 0;
            });
            answer.conflicts.push_back(std::move(*conflict));
        }
    }
    // A set that holds alone, on another branch, may still be what prevents a figure.
    if (answer.conflicts.empty() && !is_ruled_out(problem, answer)) {
        for (DependentSet& set : std::exchange(answer.redundant, {})) {
            if (Conflict conflict{set, false};
                (was_seen_to_fail(set) || flipped.contains(set.claims)) && finder.has_work_left() &&
                finder.mend(conflict)) {
                answer.conflicts.push_back(std::move(conflict));
            } else {
                answer.redundant.push_back(std::move(set));
            }
        }
    }
    std::sort(answer.conflicts.begin(), answer.conflicts.end(),
              [](const Conflict& a, const Conflict& b) { return a.set.lines < b.set.lines; });
}

}  // namespace gcs::core
