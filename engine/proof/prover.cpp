#include "engine/proof/prover.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "engine/proof/auxiliary_points.hpp"
#include "engine/proof/chasing.hpp"
#include "engine/proof/theorems.hpp"

namespace gcs::core::proof {

namespace {

/// The inferences in the order made, up to where the goals follow. Each round takes all that the
/// last one allows, which keeps proofs shallow.
std::optional<std::vector<Inference>> chain(const Task& task, std::size_t& work) {
    Chaser chaser(task.diagram.side_count());
    const auto all_follow = [&](const Relations& relations) {
        return std::ranges::all_of(relations, [&](const Relation& r) { return chaser.follows(r); });
    };
    const auto is_goal = [&](const Relation& relation) {
        return std::ranges::any_of(task.goals, [&](const Relation& goal) {
            return goal.table == relation.table &&
                   std::is_permutation(goal.terms.begin(), goal.terms.end(), relation.terms.begin(),
                                       relation.terms.end(),
                                       [](auto a, auto b) { return a.first == b.first; });
        });
    };
    std::vector<Inference> made;
    std::vector<Inference> ready = task.givens;
    std::vector<Inference> waiting = theorems_in(task.diagram);
    const std::size_t size = task.diagram.size();
    work += size * size * size * size + 50 * waiting.size();
    do {
        for (Inference& inference : ready) {
            // What a chase gives too is kept where a theorem says it more plainly.
            if (inference.premises.empty() || inference.rule == "base_angles" ||
                inference.rule == "equally_far" || !all_follow(inference.conclusions)) {
                for (const Relation& conclusion : inference.conclusions) {
                    chaser.add(conclusion);
                }
                made.push_back(std::move(inference));
            }
        }
        const auto first_ready = std::stable_partition(
            waiting.begin(), waiting.end(),
            [&](const Inference& next) { return !all_follow(next.premises); });
        ready.assign(std::move_iterator(first_ready), std::move_iterator(waiting.end()));
        waiting.erase(first_ready, waiting.end());
        if (all_follow(task.goals)) {
            // A theorem that ends the proof at once may read better than a long chase.
            std::ranges::copy_if(ready, std::back_inserter(made), [&](const Inference& last) {
                return !std::ranges::any_of(last.premises, is_goal) &&
                       std::ranges::any_of(last.conclusions, is_goal);
            });
            return made;
        }
    } while (!ready.empty());
    return std::nullopt;
}

class Trimmer {
public:
    explicit Trimmer(std::vector<Inference> made) : made_(std::move(made)) {}

    Proof proof_of(const Task& task) && {
        std::vector<std::size_t> from = lines_for(task.goals, made_.size());
        Proof proof{task.diagram, {}, std::move(lines_), std::move(from)};
        for (const Helper& helper : task.helpers) {
            if (std::ranges::any_of(proof.lines, [&](const ProofLine& line) {
                    return speaks_of(line.inference, helper.spot);
                })) {
                proof.helpers.push_back(helper);
            }
        }
        return proof;
    }

private:
    /// A conclusion, and the inference that has it.
    using Source = std::pair<std::size_t, const Relation*>;
    using Support = std::set<std::size_t>;

    static bool speaks_of(const Inference& inference, Spot spot) {
        return std::ranges::any_of(inference.conclusions, [&](const Relation& relation) {
            return std::ranges::any_of(relation.terms, [&](const auto& term) {
                return term.first >= most_params &&
                       std::ranges::count(ends_of(term.first), spot) > 0;
            });
        });
    }

    /// By how many sides that are not wanted they bring in, outwards from those that are.
    static std::vector<Source> by_nearness(std::vector<Source> sources, const Relation& wanted) {
        std::set<Side> reached;
        const auto reach = [&](const Relation& relation) {
            for (const auto& term : relation.terms) {
                reached.insert(term.first);
            }
        };
        const auto strangeness = [&](const Source& source) {
            const auto& terms = source.second->terms;
            const auto strange = std::ranges::count_if(
                terms, [&](const auto& term) { return !reached.contains(term.first); });
            return strange == std::ssize(terms) ? 100 : strange;
        };
        reach(wanted);
        for (auto first = sources.begin(); first != sources.end();) {
            const auto least =
                strangeness(*std::ranges::min_element(first, sources.end(), {}, strangeness));
            const auto end = std::stable_partition(first, sources.end(), [&](const Source& source) {
                return strangeness(source) == least;
            });
            for (; first != end; ++first) {
                reach(*first->second);
            }
        }
        return sources;
    }

    /// The conclusions of inferences before `end` that sum to a relation: of the sums that are
    /// tried, the one that makes the shortest proof. With them comes whether it takes parts.
    std::pair<std::vector<Source>, bool> sources_of(const Relation& wanted, std::size_t end) {
        constexpr std::size_t cost_of_halving = 8;
        std::vector<Source> known;
        for (std::size_t index = 0; index < end; ++index) {
            for (const Relation& conclusion : made_[index].conclusions) {
                if (conclusion.table == wanted.table) {
                    known.emplace_back(index, &conclusion);
                }
            }
        }
        std::vector<Source> best;
        bool best_takes_parts = false;
        std::size_t least = ~std::size_t{0};
        for (const std::vector<Source>& order : {known, by_nearness(known, wanted)}) {
            std::vector<const Relation*> relations(order.size());
            std::ranges::transform(order, relations.begin(), &Source::second);
            const auto [places, takes_parts] = sum_for(wanted, relations).value();
            std::vector<Source> sum;
            Support support;
            for (const std::size_t place : places) {
                sum.push_back(order[place]);
                support.merge(Support(support_of(order[place].first)));
            }
            if (const std::size_t cost =
                    support.size() + sum.size() + (takes_parts ? cost_of_halving : 0);
                cost < least) {
                least = cost;
                best = std::move(sum);
                best_takes_parts = takes_parts;
            }
        }
        std::ranges::sort(best);
        return {best, best_takes_parts};
    }

    /// An inference, and all that it rests on.
    const Support& support_of(std::size_t index) {
        if (!supports_.contains(index)) {
            Support support{index};
            for (const Relation& premise : made_[index].premises) {
                for (const Source& source : sources_of(premise, index).first) {
                    support.merge(Support(support_of(source.first)));
                }
            }
            supports_[index] = std::move(support);
        }
        return supports_[index];
    }

    std::size_t line_for(const Source& source) {
        const auto [index, conclusion] = source;
        if (!line_of_.contains(index)) {
            ProofLine line{made_[index], lines_for(made_[index].premises, index)};
            line.inference.conclusions.clear();
            line_of_[index] = lines_.size();
            lines_.push_back(std::move(line));
        }
        Relations& stated = lines_[line_of_[index]].inference.conclusions;
        if (std::ranges::count(stated, *conclusion) == 0) {
            stated.push_back(*conclusion);
        }
        return line_of_[index];
    }

    /// The lines that state these relations. One that is a sum gets a chase of its own.
    std::vector<std::size_t> lines_for(const Relations& relations, std::size_t end) {
        std::set<std::size_t> cited;
        for (const Relation& relation : relations) {
            const auto stated = std::ranges::find_if(lines_, [&](const ProofLine& line) {
                return std::ranges::count(line.inference.conclusions, relation) > 0;
            });
            if (stated != lines_.end()) {
                cited.insert(static_cast<std::size_t>(stated - lines_.begin()));
                continue;
            }
            std::set<std::size_t> parts;
            const auto [sources, takes_parts] = sources_of(relation, end);
            for (const Source& source : sources) {
                parts.insert(line_for(source));
            }
            if (sources.size() > 1 || takes_parts) {
                lines_.push_back({{takes_parts                       ? "angle_chase_with_halving"
                                   : relation.table == Table::angles ? "angle_chase"
                                                                     : "ratio_chase",
                                   {},
                                   {},
                                   {relation}},
                                  {parts.begin(), parts.end()}});
                parts = {lines_.size() - 1};
            }
            cited.merge(parts);
        }
        return {cited.begin(), cited.end()};
    }

    std::vector<Inference> made_;
    std::map<std::size_t, Support> supports_;
    std::map<std::size_t, std::size_t> line_of_;
    std::vector<ProofLine> lines_;
};

}  // namespace

std::optional<Proof> prove(const Task& task, const std::string& fresh_name) {
    constexpr std::size_t most_work = 30'000'000;
    std::size_t work = 0;
    if (auto made = chain(task, work)) {
        return Trimmer(std::move(*made)).proof_of(task);
    }
    for (const AuxiliaryPoint& point : auxiliary_points(task)) {
        const std::optional<Task> larger = with_point(task, point, fresh_name);
        if (auto made = larger ? chain(*larger, work) : std::nullopt) {
            return Trimmer(std::move(*made)).proof_of(larger.value());
        }
        if (work > most_work) {
            break;
        }
    }
    return std::nullopt;
}

}  // namespace gcs::core::proof
