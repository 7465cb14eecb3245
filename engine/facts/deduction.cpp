#include "engine/facts/deduction.hpp"

#include "dsl/givens.hpp"
#include "dsl/meaning.hpp"
#include "engine/facts/matcher.hpp"

namespace gcs::core {

namespace {

Entity state(FactStore& store, const Fact& fact, int line) {
    return store[store.add(fact, {line})].result;
}

Entity state_literal(FactStore& store, int value, int line) {
    store.literals.push_back({std::to_string(value), static_cast<double>(value)});
    return state(store, {opcode<op::Literal>, {static_cast<Entity>(store.literals.size() - 1)}},
                 line);
}

/// As a plain number, a turn is above -180 and up to 180, and an angle of lines from 0 to 90.
void state_principal_range(FactStore& store, const Term& term, Entity angle) {
    const bool is_turn = term.is<op::Turn, op::Dihedral>();
    const Entity low = state_literal(store, is_turn ? -180 : 0, term.line);
    const Entity high = state_literal(store, is_turn ? 180 : 90, term.line);
    state(store, {is_turn ? opcode<op::Greater> : opcode<op::AtLeast>, {angle, low}}, term.line);
    state(store, {opcode<op::AtLeast>, {high, angle}}, term.line);
}

/// The far end of an arm is found on the arm's line, unless its length is given and can be laid
/// off.
void state_lines_of_arms(FactStore& store, const Terms& terms) {
    if (!store.has_word(opcode<op::Heading>)) {
        return;
    }
    const std::vector<bool> constant = constant_terms(terms);
    std::vector<bool> given(store.entity_count());
    for (TermId id = 0; id < terms.size(); ++id) {
        given[store.find(id)] = given[store.find(id)] || constant[id];
    }
    for (TermId id = 0; id < terms.size(); ++id) {
        const auto& ends = terms[id].step.operands;
        if (terms[id].is<op::Heading>()) {
            const Entity length = store.result_of<op::Distance>(ends[0], ends[1]);
            if (length == no_entity || !given[length]) {
                state(store, {opcode<op::LineThrough>, ends}, terms[id].line);
            }
        }
    }
}

/// A theorem does this for a written 0. Here the 0 is a param's value or the result of a formula.
void merge_points_at_no_distance(FactStore& store, const Terms& terms) {
    Constants constants(terms);
    for (TermId id = 0; id < terms.size(); ++id) {
        for (std::size_t side = 0; side < 2 && terms[id].is<op::SameNumber>(); ++side) {
            const Term& measure = terms[terms[id].step.operands[side]];
            const TermId given = terms[id].step.operands[1 - side];
            if (measure.is<op::Distance, op::Distance3>() && !terms[given].is<op::Literal>() &&
                constants.number(given, 1) == 0) {
                store.merge(measure.step.operands[0], measure.step.operands[1], terms[id].line);
            }
        }
    }
}

/// A given point may be moved, so its coordinates are inputs, whose values no rule sees.
void make_coordinates_inputs(const Problem& problem, Lowered& lowered, FactStore& store) {
    std::unordered_map<TermId, Entity> names;
    for (const Given& given : givens_of(problem)) {
        names[given.term] = static_cast<Entity>(given.name);
    }
    for (auto& [fact, line] : lowered.facts) {
        for (Entity axis = 0;
             axis < fact.args().size() && fact.is<op::Coordinates, op::Coordinates3>() &&
             names.contains(fact.result);
             ++axis) {
            fact.operands[axis] = state(
                store, {opcode<op::Parameter>, {fact.operands[axis], names[fact.result], axis}},
                line);
        }
    }
}

FactStore stated_facts(const Problem& problem) {
    const Terms& terms = problem.terms;
    FactStore store;
    constexpr std::size_t literals_of_rules = 64;
    store.literals.reserve(terms.literals().size() + literals_of_rules);
    store.literals = terms.literals();
    for (TermId id = 0; id < terms.size(); ++id) {
        store.add_entity(terms[id].kind, terms[id].step.dimension);
    }
    std::vector<TermId> named;
    named.reserve(problem.names.size());
    for (const Name& name : problem.names) {
        named.push_back(name.term);
    }
    Lowered lowered = lower(terms, 0, terms.size(), named);
    store.reserve(lowered.facts.size());
    if (std::ranges::any_of(lowered.facts, [](const StatedFact& stated) {
            return stated.fact.is<op::Coordinates, op::Coordinates3>();
        })) {
        make_coordinates_inputs(problem, lowered, store);
    }
    // Merged first, equal entities spare their facts being rewritten.
    for (const StatedEquality& equality : lowered.equalities) {
        store.merge(equality.left, equality.right, equality.between_names ? equality.line : 0);
    }
    for (const StatedFact& stated : lowered.facts) {
        store.add(stated.fact, {stated.line});
    }
    for (const TermId angle : lowered.principal_angles) {
        state_principal_range(store, terms[angle], angle);
    }
    state_lines_of_arms(store, terms);
    merge_points_at_no_distance(store, terms);
    return store;
}

class Deduction {
public:
    Deduction(FactStore& store, std::span<const Rule> rules)
        : store_(store),
          rules_(rules),
          triggers_(rules,
                    [](const Rule& r) { return r.type == Rule::Type::theorem && !r.textbook; }),
          fact_limit_(20 * static_cast<std::uint64_t>(store.fact_count()) + 200'000),
          budget_(store.fact_count()) {
        first_literal_.reserve(rules.size());
        for (const Rule& rule : rules) {
            first_literal_.push_back(static_cast<Entity>(store.literals.size()));
            if (!rule.textbook && !rule.terms.literals().empty()) {
                store.literals.insert(store.literals.end(), rule.terms.literals().begin(),
                                      rule.terms.literals().end());
            }
        }
    }

    void run() {
        for (FactId id = store_.take_from_agenda(); id != no_fact; id = store_.take_from_agenda()) {
            for (const Trigger& trigger : triggers_[store_[id].code]) {
                if (has_words_for(store_, trigger)) {
                    fire_all(trigger, id);
                }
            }
        }
        store_.drop_copies();
    }

private:
    void fire_all(const Trigger& trigger, FactId id) {
        const Rule& rule = rules_[trigger.rule];
        if (!same_literal(store_, rule, rule.premises[trigger.premise], store_[id]) ||
            !may_match(store_, rule, trigger, store_[id])) {
            return;
        }
        matches_.clear();
        Matcher matcher(
            store_, rule, [&](Variable, Entity) { return matches_.size() < fact_limit_; },
            [&](const Match& match) { matches_.push_back(match); }, &budget_);
        matcher.match_from(trigger.premise, id);
        work_ += matcher.work();
        last_of_user_ = rule.built_in || matches_.empty() ? last_of_user_ : &rule;
        for (Match& match : matches_) {
            const auto before = store_.entity_count();
            fire(trigger.rule, match);
            budget_.invent(rule, store_.entity_count() - before);
        }
        if (store_.fact_count() > fact_limit_ || store_.inferences.size() > 4 * fact_limit_ ||
            (last_of_user_ != nullptr && work_ > 500 * fact_limit_)) {
            RuleWork::refuse(last_of_user_ != nullptr ? *last_of_user_ : rule);
        }
    }

    void fire(std::uint32_t rule_index, Match& match) {
        const Rule& rule = rules_[rule_index];
        auto& entities = match.entities;
        const Derivation derivation{0, static_cast<std::uint32_t>(store_.inferences.size())};
        Inference& inference = store_.inferences.emplace_back();
        inference = {rule_index,
                     rule.exact,
                     std::count(entities.begin(), entities.end(), no_entity) > 0,
                     match.premises,
                     {}};
        for (Fact fact : rule.conclusions) {
            const Variable result = fact.result;
            for (Entity& arg : fact.args()) {
                arg = entities[arg];
            }
            if (fact.is<op::Literal>()) {
                fact.operands[0] += first_literal_[rule_index];
            }
            fact.result = result == no_entity ? no_entity : entities[result];
            inference.conclusions.push_back(store_.add(fact, derivation));
            if (result != no_entity) {
                entities[result] = store_[inference.conclusions.back()].result;
            }
        }
        for (const auto& [left, right] : rule.equalities) {
            store_.merge(entities[left], entities[right]);
        }
    }

    FactStore& store_;
    std::span<const Rule> rules_;
    PremiseIndex triggers_;
    std::vector<Entity> first_literal_;  ///< By rule.
    std::vector<Match> matches_;
    std::uint64_t fact_limit_;
    RuleWork budget_;
    const Rule* last_of_user_ = nullptr;  ///< To fire. The built-in rules alone come to an end.
    std::uint64_t work_ = 0;
};

}  // namespace

FactStore deduce(const Problem& problem, std::span<const Rule> rules) {
    FactStore store = stated_facts(problem);
    Deduction(store, rules).run();
    return store;
}

}  // namespace gcs::core
