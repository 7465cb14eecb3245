#include "engine/textbook/textbook.hpp"

#include "engine/facts/deduction.hpp"
#include "engine/textbook/auxiliaries.hpp"
#include "engine/textbook/observations.hpp"
#include "engine/textbook/rehearsal.hpp"

namespace gcs::core {

namespace {

using namespace textbook;

constexpr std::int64_t most_work = 1'500'000;
/// Once there is a route, this much more goes into finding a shorter one.
constexpr std::int64_t work_for_shortening = 150'000;
constexpr std::size_t most_seeds = 60;
constexpr int most_rehearsals = 12;
constexpr int most_eliminations = 2;
constexpr int no_bound = 2000;
constexpr int weight_of_enlarging = 8;

/// Two dimensions that happen to be equal, or equal to the 2 of a rule, are still two numbers.
FactStore facts_for_any_givens(const Problem& problem, std::span<const TermId> givens,
                               std::span<const Rule> rules) {
    Problem general = problem;
    for (const TermId id : givens) {
        if (problem.terms[id].kind == Kind::number && !problem.terms[id].is<op::Parameter>()) {
            general.terms.set_free(id);
        }
    }
    return deduce(general, rules);
}

class Textbook {
public:
    Textbook(const Problem& problem, std::span<const Rule> rules, const TextbookWishes& wishes,
             const std::vector<TermId>& givens, const Samples& samples)
        : problem_(problem),
          wishes_(wishes),
          samples_(samples),
          theory_(problem.terms, facts_for_any_givens(problem, givens, rules), samples),
          may_enlarge_(samples.only_length != no_term && has_rule(rules, "similar_figure")) {
        observe_stated_objects(theory_);
        observe_ratios(theory_);
        add_auxiliaries(theory_, problem, rules);
        if (!has_rule(rules, "proportionals")) {
            std::erase_if(theory_.equations, [](const Relation& equation) {
                return equation.polynomial.degree() > 1;
            });
        }
        ways_.emplace(theory_, rules, givens);
        for (const Output& output : wanted_outputs(problem)) {
            if (problem.terms[output.term].kind != Kind::number) {
                goals_.push_back(theory_.facts.find(output.term));
            }
        }
        std::sort(goals_.begin(), goals_.end());
        goals_.erase(std::unique(goals_.begin(), goals_.end()), goals_.end());
    }

    std::optional<Plan> find() && {
        const auto first = wishes_.first ? std::optional(samples_.random_count) : std::nullopt;
        for (int round = 0; round < most_rehearsals && find_route(); ++round) {
            Script script = write_script(problem_, theory_, *ways_, best_->route, best_->goals,
                                         {first, best_->scaled_to});
            script.plan.program.size = size();
            const Rehearsal rehearsal =
                rehearse(problem_, theory_, *ways_, samples_, first, script);
            if (rehearsal.passed) {
                return finished(std::move(script.plan));
            }
            if (!rehearsal.culprit) {
                break;
            }
            ways_->ban(*rehearsal.culprit);
        }
        return std::nullopt;
    }

private:
    struct Choice {
        Route route;
        std::vector<Entity> goals;
        TermId scaled_to;
        int cost;
    };

    [[nodiscard]] double size() const {
        const bool has_own = samples_.figures.size() > samples_.random_count;
        Configuration figure = samples_.figures[has_own ? samples_.random_count : 0];
        return has_own ? figure_size(problem_.terms, figure.values) : figure.size;
    }

    Plan finished(Plan plan) {
        plan.is_anchored = !wishes_.starts_anywhere;
        plan.is_textbook = true;
        plan.glossary.citations = std::move(theory_.glossary.citations);
        plan.glossary.entries = std::move(theory_.glossary.entries);
        plan.facts = std::move(theory_.facts);
        return plan;
    }

    bool find_route() {
        best_.reset();
        while (true) {
            Route unseeded(theory_, *ways_, goals_, work_);
            if (unseeded.run(std::nullopt, no_bound)) {
                keep_shortened(std::move(unseeded), std::nullopt, goals_, no_term);
                return true;
            }
            if (wishes_.starts_anywhere) {
                try_similar_figures();
                try_seeds(unseeded);
            }
            if (best_ || work_ < 0 || eliminations_++ == most_eliminations) {
                return best_.has_value();
            }
            unseeded.eliminate_further();
        }
    }

    [[nodiscard]] Entity withheld(TermId scaled_to) const {
        return scaled_to == no_term ? no_entity : theory_.facts.find(scaled_to);
    }

    /// Each goal has its own cheapest way, but once one is built the next may be close by. So they
    /// are paid for one by one, and the rest sought again.
    void keep_shortened(Route route, std::optional<WayId> seed, const std::vector<Entity>& goals,
                        TermId scaled_to) {
        const std::optional<std::set<WayId>> paid = route.paid_for_next_goal();
        const int cost = route.cost() + (scaled_to == no_term ? 0 : weight_of_enlarging);
        enough_at_ = best_ ? enough_at_ : work_ - work_for_shortening;
        if (!best_ || cost < best_->cost) {
            best_.emplace(Choice{std::move(route), goals, scaled_to, cost});
        }
        if (paid) {
            Route next(theory_, *ways_, goals, work_, *paid);
            if (next.run(seed, best_->cost, withheld(scaled_to)) &&
                next.paid_for_next_goal() != paid) {
                keep_shortened(std::move(next), seed, goals, scaled_to);
            }
        }
    }

    void try_route(WayId seed, const std::vector<Entity>& goals, TermId scaled_to) {
        Route route(theory_, *ways_, goals, work_);
        if (route.run(seed, best_ ? best_->cost : no_bound, withheld(scaled_to))) {
            keep_shortened(std::move(route), seed, goals, scaled_to);
        }
    }

    /// Any known distance may be the first thing drawn. Of equal routes, one from the problem's own
    /// points is kept.
    void try_seeds(const Route& numbers) {
        const FactStore& facts = theory_.facts;
        std::vector<std::tuple<int, int, FactId>> seeds;
        for (FactId id = 0; id < facts.fact_count(); ++id) {
            const Fact& fact = facts[id];
            if (facts.is_live(id) && (fact.is<op::Distance>() || fact.is<op::DistanceToLine>()) &&
                numbers.move_of(fact.result) != no_move) {
                const auto args = fact.args();
                seeds.emplace_back(numbers[numbers.move_of(fact.result)].cost,
                                   std::count_if(args.begin(), args.end(),
                                                 [&](Entity end) {
                                                     return !std::binary_search(goals_.begin(),
                                                                                goals_.end(), end);
                                                 }),
                                   id);
            }
        }
        std::sort(seeds.begin(), seeds.end());
        for (std::size_t index = 0; index < seeds.size(); ++index) {
            const auto& [cost, strangers, id] = seeds[index];
            if ((index < most_seeds || strangers == 0) &&
                (!best_ || (cost < best_->cost && work_ > enough_at_))) {
                try_route(ways_->seed(id, true), goals_, no_term);
            }
        }
    }

    void try_similar_figures() {
        const FactStore& facts = theory_.facts;
        for (std::size_t first = 0; may_enlarge_ && first < goals_.size(); ++first) {
            for (std::size_t second = 0; second < first; ++second) {
                if (const FactId side = facts.lookup<op::Distance>(goals_[first], goals_[second]);
                    side != no_fact) {
                    std::vector<Entity> goals = goals_;
                    goals.push_back(facts.find(samples_.only_length));
                    try_route(ways_->seed(side, false), goals, samples_.only_length);
                }
            }
        }
    }

    const Problem& problem_;
    const TextbookWishes& wishes_;
    const Samples& samples_;
    Theory theory_;
    bool may_enlarge_;
    std::optional<Ways> ways_;
    std::vector<Entity> goals_;
    std::optional<Choice> best_;
    std::int64_t work_ = most_work;
    std::int64_t enough_at_ = 0;
    int eliminations_ = 0;
};

}  // namespace

std::optional<Plan> textbook_plan(const Problem& problem, std::span<const Rule> rules,
                                  const TextbookWishes& wishes) {
    const std::vector<TermId> givens = given_terms(problem.terms);
    const std::optional<Samples> samples =
        find_samples(problem.terms, givens, wishes.first, wishes.is_redundant);
    return samples ? Textbook(problem, rules, wishes, givens, *samples).find() : std::nullopt;
}

}  // namespace gcs::core
