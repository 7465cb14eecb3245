#include "solver/diagnosis.hpp"

#include <algorithm>
#include <set>

#include "solver/conflicts.hpp"
#include "study/diagnosis/completion.hpp"
#include "study/diagnosis/counting.hpp"
#include "study/diagnosis/dependence.hpp"

namespace gcs::core {

namespace {

std::vector<DependentSet> described(const Problem& problem, const Rulebook& rules,
                                    const Residuals& residuals, std::vector<ClaimSet> sets) {
    complete_sets(problem, rules.for_planning(problem.terms), residuals, sets);
    std::vector<DependentSet> result;
    std::set<std::vector<int>> seen;
    for (const ClaimSet& claims : sets) {
        std::vector<int> lines = lines_of(residuals.terms(), claims);
        if (seen.insert(lines).second) {
            result.push_back({claims, std::move(lines), is_over_tight(residuals, claims)});
        }
    }
    return result;
}

Configuration first_figure(const Problem& problem, const Answer& answer) {
    return configuration_of(problem, answer.plan, answer.figures.first.value());
}

Witness at_first_figure(const Problem& problem, Witnesses& witnesses, const Answer& answer) {
    return {witnesses.residuals(answer.plan.facts), first_figure(problem, answer)};
}

void set_motions(const Problem& problem, const Witness& witness, int degrees, Answer& answer) {
    const WholeMotions motions = whole_motions(problem, witness);
    answer.placement = std::min(degrees, motions.placement);
    answer.freedom = degrees - answer.placement;
    answer.only_scales = answer.freedom == 1 && motions.scales;
}

// The construction has shown how many degrees of freedom there are, and so how many equations are
// too many. A witness is needed only to say which.
void diagnose_figure(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
                     Answer& answer) {
    const FactStore& facts = answer.plan.facts;
    const Residuals& residuals = witnesses.residuals(facts);
    const int degrees = answer.plan.degrees_chosen();
    const auto excess = static_cast<std::ptrdiff_t>(residuals.rows().size()) + degrees -
                        static_cast<std::ptrdiff_t>(residuals.column_count());
    answer.placement = degrees;
    if (!answer.plan.handles.empty() || answer.plan.degrees_held > 0) {
        const Configuration figure = first_figure(problem, answer);
        set_motions(problem, Witness(residuals, figure, Witness::Rank::unwanted), degrees, answer);
    }
    if (excess <= 0) {
        return;
    }
    // The figure itself may be singular, and the generic one may lack a relation among the values.
    const Witness* generic = witnesses.generic(facts);
    const bool fits =
        generic != nullptr && static_cast<std::ptrdiff_t>(generic->redundancy()) == excess;
    answer.redundant =
        described(problem, rules, residuals,
                  fits ? generic->dependent_sets()
                       : at_first_figure(problem, witnesses, answer).dependent_sets());
}

void diagnose_failure(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
                      Answer& answer) {
    const FactStore& facts = answer.plan.facts;
    const Residuals& residuals = witnesses.residuals(facts);
    std::vector<ClaimSet> sets;
    const Witness* generic = witnesses.generic(facts);
    if (generic != nullptr) {
        const int degrees = answer.plan.is_finished()
                                ? answer.plan.degrees_chosen()
                                : static_cast<int>(generic->echelon().nullity());
        set_motions(problem, *generic, degrees, answer);
        sets = generic->dependent_sets();
    } else {
        Structure structure = count_structure(residuals);
        answer.placement = answer.plan.is_anchored
                               ? 0
                               : std::min<int>(placement_freedoms(answer.plan.is_in_space),
                                               structure.degrees_left);
        answer.freedom = structure.degrees_left - answer.placement;
        sets = std::move(structure.over_tight);
    }
    if (!sets.empty() || generic == nullptr) {
        find_conflicts(problem, rules, described(problem, rules, residuals, sets), answer);
    }
}

/// Without a witness, the parts that counting finds.
Rigidity rigidity_by_counting(const Problem& problem, const Residuals& residuals) {
    std::vector<std::vector<TermId>> parts = count_structure(residuals).rigid_parts;
    std::stable_sort(parts.begin(), parts.end(), [](const auto& a, const auto& b) {
        return std::pair(a.back() == no_term, a.size()) > std::pair(b.back() == no_term, b.size());
    });
    std::unordered_map<TermId, std::size_t> name_of;
    for (std::size_t name = 0; name < problem.names.size(); ++name) {
        if (problem.names[name].origin == Name::Origin::unknown) {
            name_of.emplace(problem.names[name].term, name);
        }
    }
    Rigidity result;
    for (const std::vector<TermId>& part : parts) {
        NameSet& names = result.parts.emplace_back();
        for (const TermId term : part) {
            if (const auto name = name_of.find(term); name != name_of.end()) {
                names.push_back(name->second);
            }
        }
    }
    for (const auto& [term, name] : name_of) {
        if (parts.empty() || !std::binary_search(parts[0].begin(), parts[0].end(), term)) {
            result.loose.push_back(name);
        }
    }
    std::sort(result.loose.begin(), result.loose.end());
    return result;
}

}  // namespace

void diagnose(const Problem& problem, const Rulebook& rules, Witnesses& witnesses, Answer& answer) {
    answer.redundant.clear();
    answer.conflicts.clear();
    answer.unsettled_sets = 0;
    if (answer.figures.first) {
        diagnose_figure(problem, rules, witnesses, answer);
    } else {
        diagnose_failure(problem, rules, witnesses, answer);
    }
}

bool has_certain_conflict(const Answer& answer) {
    return std::any_of(answer.conflicts.begin(), answer.conflicts.end(),
                       [](const Conflict& conflict) { return conflict.on_every_branch; });
}

Inspection inspect(const Problem& problem, Witnesses& witnesses, const Answer& answer) {
    const FactStore& facts = answer.plan.facts;
    Inspection inspection;
    if (answer.figures.first) {
        const Witness witness = at_first_figure(problem, witnesses, answer);
        inspection.completion = completion(problem, witness, answer.freedom);
        // At a double root the figure seems to move where it cannot.
        if (static_cast<int>(witness.echelon().nullity()) == answer.freedom + answer.placement) {
            inspection.rigidity = rigidity(problem, witness);
            return inspection;
        }
    }
    const Witness* generic = witnesses.generic(facts);
    inspection.by_counting = generic == nullptr;
    inspection.rigidity = generic != nullptr
                              ? rigidity(problem, *generic)
                              : rigidity_by_counting(problem, witnesses.residuals(facts));
    return inspection;
}

}  // namespace gcs::core
