#include <set>

#include "dsl/dimension.hpp"
#include "engine/facts/matcher.hpp"
#include "engine/textbook/theory.hpp"

namespace gcs::core::textbook {

namespace {

constexpr FactId most_facts = 12'000;
constexpr std::uint64_t most_matching = 3'000'000;
constexpr std::size_t most_triangles = 2;

using Corners = std::array<Entity, 3>;

/// The triangles that the problem says are not flat. Without any, those of its few unknown points.
std::vector<Corners> triangles_of(const Theory& theory, const Problem& problem) {
    std::vector<Corners> found;
    const auto add = [&](Corners corners) {
        std::sort(corners.begin(), corners.end());
        if (!std::all_of(corners.begin(), corners.end(),
                         [&](Entity corner) { return theory.is_given(corner); }) &&
            std::count(found.begin(), found.end(), corners) == 0) {
            found.push_back(corners);
        }
    };
    for (FactId id = 0; id < theory.facts.fact_count(); ++id) {
        const Fact& fact = theory.facts[id];
        if (theory.facts.is_live(id) &&
            (fact.is<op::NotFlat>() || fact.is<op::Incenter>() || fact.is<op::Centroid>())) {
            add({fact.operands[0], fact.operands[1], fact.operands[2]});
        }
    }
    std::vector<Entity> points;
    for (const bool unknown : {true, false}) {
        for (const Name& name : problem.names) {
            if (name.sort == Sort::point && problem.terms[name.term].unknown == unknown) {
                points.push_back(theory.facts.find(name.term));
            }
        }
        if (found.empty() && points.size() == 3) {
            add({points[0], points[1], points[2]});
        }
    }
    found.resize(std::min(found.size(), most_triangles));
    return found;
}

bool invents_objects(const Rule& rule) {
    std::vector<bool> bound(rule.kinds.size());
    for (const Fact& premise : rule.premises) {
        premise.for_each_entity([&](Variable variable) { bound[variable] = true; });
    }
    for (const auto& [left, right] : rule.equalities) {
        bound[left] = bound[right] = bound[left] || bound[right];
    }
    return std::any_of(rule.conclusions.begin(), rule.conclusions.end(), [&](const Fact& fact) {
        return fact.result != no_entity && !bound[fact.result] &&
               rule.kinds[fact.result] != Kind::number;
    });
}

/// A theorem's conclusions for one match, worked out on the samples before any is added.
class Trial {
public:
    Trial(Theory& theory, const Rule& rule, const Match& match)
        : theory_(theory),
          rule_(rule),
          entities_(match.entities.begin(), match.entities.end()),
          invented_(rule.kinds.size()),
          dimensions_(rule.kinds.size()) {}

    bool is_borne_out() {
        return std::all_of(entities_.begin(), entities_.end(),
                           [&](Entity entity) {
                               return entity == no_entity || !theory_.track(entity).empty();
                           }) &&
               std::all_of(rule_.conclusions.begin(), rule_.conclusions.end(),
                           [&](const Fact& pattern) { return bears_out(pattern); }) &&
               std::all_of(rule_.equalities.begin(), rule_.equalities.end(),
                           [&](const auto& sides) {
                               return theory_.evidence.agree(
                                   track(sides.first), track(sides.second), dimension(sides.first));
                           });
    }

    /// Returns the facts, by conclusion.
    std::vector<FactId> commit(const Derivation& derivation) {
        std::vector<FactId> added;
        for (const Fact& pattern : rule_.conclusions) {
            if (pattern.result != no_entity && entities_[pattern.result] == no_entity) {
                entities_[pattern.result] = theory_.entity_for(std::move(invented_[pattern.result]),
                                                               dimensions_[pattern.result]);
            }
            added.push_back(theory_.add(instance(pattern), derivation));
        }
        for (const auto& [left, right] : rule_.equalities) {
            theory_.facts.merge(entities_[left], entities_[right]);
        }
        return added;
    }

    [[nodiscard]] const std::vector<Entity>& entities() const { return entities_; }

private:
    [[nodiscard]] const Track& track(Variable variable) const {
        return entities_[variable] == no_entity ? invented_[variable]
                                                : theory_.track(entities_[variable]);
    }

    [[nodiscard]] int dimension(Variable variable) const {
        return entities_[variable] == no_entity
                   ? dimensions_[variable]
                   : theory_.facts.dimension(theory_.facts.find(entities_[variable]));
    }

    Fact instance(Fact fact) {
        if (fact.is<op::Literal>()) {
            fact.operands[0] = theory_.literal_index(rule_.terms.literals()[fact.operands[0]]);
        }
        for (Entity& arg : fact.args()) {
            arg = entities_[arg];
        }
        fact.result = fact.result == no_entity ? no_entity : entities_[fact.result];
        return fact;
    }

    bool bears_out(const Fact& pattern) {
        const Fact fact = instance(pattern);
        const Variable result = pattern.result;
        const bool fresh = result != no_entity && track(result).empty();
        if (std::count(fact.args().begin(), fact.args().end(), no_entity) == 0) {
            const FactId id = theory_.facts.lookup(fact);
            if (id != no_fact && fresh) {
                entities_[result] = theory_.facts[id].result;
                return !track(result).empty();
            }
            if (id != no_fact && result == no_entity) {
                return true;
            }
        }
        Tracks args;
        for (const Variable arg : pattern.args()) {
            args.push_back(&track(arg));
        }
        if (result == no_entity) {
            return theory_.evidence.holds(pattern.code, args);
        }
        const int own = result_dimension(
            pattern.code, [&](int arg) { return dimension(pattern.operands[arg]); },
            pattern.is<op::Power>() ? std::get<double>((*args[1])[0]) : 1);
        std::optional<Track> value =
            pattern.is<op::Literal>()
                ? theory_.evidence.constant(rule_.terms.literals()[pattern.operands[0]].value)
                : theory_.evidence.work_out(pattern.code, args, own);
        if (!value || !fresh) {
            return value && theory_.evidence.agree(*value, track(result), own,
                                                   pattern.word().periodic_equality);
        }
        entities_[result] = theory_.twin_of(*value, own);
        invented_[result] = std::move(*value);
        dimensions_[result] = own;
        return true;
    }

    Theory& theory_;
    const Rule& rule_;
    std::vector<Entity> entities_;  ///< By variable, as are the next two.
    std::vector<Track> invented_;
    std::vector<int> dimensions_;
};

class Auxiliaries {
public:
    Auxiliaries(Theory& theory, std::span<const Rule> rules)
        : theory_(theory),
          rules_(rules),
          triggers_(rules, [](const Rule& rule) { return rule.type == Rule::Type::theorem; }) {
        for (const Rule& rule : rules) {
            restricted_.push_back(rule.textbook && invents_objects(rule));
        }
    }

    void run(const Problem& problem) {
        const std::vector<Corners> triangles = triangles_of(theory_, problem);
        for (FactId id = 0; theory_.is_stated_fact(id); ++id) {
            examine(id);
        }
        work_off_agenda();
        has_triangles_ = true;
        for (Corners corners : triangles) {
            const auto& [a, b, c] = corners;
            for (bool more = theory_.evidence.holds(
                     opcode<op::Triangle>,
                     {&theory_.track(a), &theory_.track(b), &theory_.track(c)});
                 more; more = std::next_permutation(corners.begin(), corners.end())) {
                theory_.add({opcode<op::Triangle>, {a, b, c}}, {});
            }
        }
        work_off_agenda();
        theory_.finish();
        collect_labels();
    }

private:
    void work_off_agenda() {
        for (FactId id = theory_.facts.take_from_agenda(); id != no_fact && has_budget();
             id = theory_.facts.take_from_agenda()) {
            examine(id);
        }
    }

    [[nodiscard]] bool has_budget() const {
        return theory_.facts.fact_count() < most_facts && work_ < most_matching;
    }

    /// New objects are made only from the problem's own and from given ones, and so not without
    /// end.
    [[nodiscard]] bool admits(std::uint32_t index, Variable variable, Entity entity) const {
        const Rule& rule = rules_[index];
        const bool given = theory_.is_given(entity);
        return (given ? std::count(rule.unknown.begin(), rule.unknown.end(), variable)
                      : std::count(rule.given.begin(), rule.given.end(), variable)) == 0 &&
               (!restricted_[index] || theory_.is_stated(entity) ||
                (given && std::count(rule.given.begin(), rule.given.end(), variable) > 0) ||
                rule.kinds[variable] == Kind::number);
    }

    void examine(FactId id) {
        for (const Trigger& trigger : triggers_[theory_.facts[id].code]) {
            const Rule& rule = rules_[trigger.rule];
            // Nor are new objects made from what a triangle's theorems say of the problem's own.
            const bool too_late =
                has_triangles_ && restricted_[trigger.rule] && !rule.premises[0].is<op::Triangle>();
            if (too_late || !may_match(theory_.facts, rule, trigger, theory_.facts[id])) {
                continue;
            }
            if (restricted_[trigger.rule]) {
                theory_.refresh_marks();
            }
            std::vector<Match> matches;
            Matcher matcher(
                theory_.facts, rule,
                [&](Variable variable, Entity entity) {
                    return ++work_ < most_matching && admits(trigger.rule, variable, entity);
                },
                [&](const Match& match) { matches.push_back(match); });
            matcher.match_from(trigger.premise, id);
            for (const Match& match : matches) {
                if (has_budget() && tried_.emplace(trigger.rule, match.entities).second) {
                    fire(trigger.rule, match);
                }
            }
        }
    }

    void fire(std::uint32_t index, const Match& match) {
        const Rule& rule = rules_[index];
        work_ += 10 * rule.conclusions.size();
        Trial trial(theory_, rule, match);
        if (!trial.is_borne_out()) {
            return;
        }
        const FactId first_new = theory_.facts.fact_count();
        auto& inferences = theory_.facts.inferences;
        inferences.push_back({index, rule.exact || rule.obvious, true, match.premises, {}});
        const std::vector<FactId> added =
            trial.commit({0, static_cast<std::uint32_t>(inferences.size() - 1)});
        if (!rule.textbook) {
            return;
        }
        const auto citation = static_cast<std::uint32_t>(cited_.size());
        cited_.push_back(&rule);
        theory_.citations.push_back({rule.name, trial.entities()});
        for (std::size_t conclusion = 0; conclusion < added.size(); ++conclusion) {
            if (rule.asserted[conclusion] && !rule.obvious) {
                theory_.cite(added[conclusion], citation);
            } else if (rule.asserted[conclusion] && added[conclusion] >= first_new) {
                theory_.note_in_passing(added[conclusion]);
            }
        }
        for (std::size_t at = 0; at < rule.equations.size(); ++at) {
            Relation& equation = theory_.equations.emplace_back();
            equation.polynomial = rule.equations[at].renamed(
                [&](Variable variable) { return trial.entities()[variable]; });
            equation.citations.assign(rule.defines[at] || rule.obvious ? 0 : 1, citation);
        }
    }

    void collect_labels() {
        for (std::uint32_t citation = 0; citation < cited_.size(); ++citation) {
            const std::vector<Alias>& aliases = cited_[citation]->aliases;
            for (std::uint32_t alias = 0; alias < aliases.size(); ++alias) {
                if (!aliases[alias].description.empty()) {
                    theory_.labels.try_emplace(
                        theory_.citations[citation].entities[aliases[alias].variable],
                        TheoremLabel{citation, alias});
                }
            }
        }
    }

    Theory& theory_;
    std::span<const Rule> rules_;
    PremiseIndex triggers_;
    std::vector<bool> restricted_;    ///< By rule.
    std::vector<const Rule*> cited_;  ///< By citation.
    std::set<std::pair<std::uint32_t, decltype(Match::entities)>> tried_;
    std::uint64_t work_ = 0;
    bool has_triangles_ = false;
};

}  // namespace

void add_auxiliaries(Theory& theory, const Problem& problem, std::span<const Rule> rules) {
    Auxiliaries(theory, rules).run(problem);
}

}  // namespace gcs::core::textbook
