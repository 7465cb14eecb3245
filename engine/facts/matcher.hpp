// Finds the ways that a rule's premises fit the store, starting from one fact and following the
// index of the least mentioned entity from there.
#pragma once

#include "dsl/rule.hpp"
#include "engine/facts/fact_store.hpp"
#include "engine/facts/rule_work.hpp"

namespace gcs::core {

struct Match {
    SmallVector<Entity, 6> entities;  ///< By variable.
    SmallVector<FactId, 2> premises;
};

/// A premise that a new fact may start a match at.
struct Trigger {
    std::uint32_t rule = 0;
    std::uint32_t premise = 0;
    /// The other words used for its first two arguments and for its result.
    std::array<WordMask, 3> words{};
    WordMask all_words = 0;  ///< Of the rule's premises.
    NumberMask all_numbers = 0;
};

/// The first two arguments and the result, each `no_entity` if there is none.
inline std::array<Entity, 3> leading_entities(const Fact& fact) {
    const std::size_t arity = fact.args().size();
    return {arity < 1 ? no_entity : fact.operands[0], arity < 2 ? no_entity : fact.operands[1],
            fact.result};
}

inline Trigger make_trigger(std::span<const Rule> rules, std::uint32_t rule,
                            std::uint32_t premise) {
    const Fact& own = rules[rule].premises[premise];
    const std::array variables = leading_entities(own);
    Trigger trigger{rule, premise};
    for (const Fact& other : rules[rule].premises) {
        trigger.all_words |= mask_of(other.code);
        if (other.is<op::Literal>()) {
            trigger.all_numbers |=
                mask_of_number(rules[rule].terms.literals()[other.operands[0]].value);
        }
        other.for_each_entity([&](Variable variable) {
            for (std::size_t slot = 0; slot < variables.size(); ++slot) {
                const bool shared = variables[slot] == variable && other.code != own.code;
                trigger.words[slot] |= shared ? mask_of(other.code) : 0;
            }
        });
    }
    return trigger;
}

/// The premises of the rules that `wanted` selects, by their word. A problem uses few of the words,
/// so those of each are collected when they are first asked for.
class PremiseIndex {
public:
    PremiseIndex(std::span<const Rule> rules, bool (*wanted)(const Rule&))
        : rules_(rules), wanted_(wanted) {}

    std::span<const Trigger> operator[](Opcode code) {
        if (!triggers_[code]) {
            collect(code);
        }
        return *triggers_[code];
    }

private:
    void collect(Opcode code) {
        std::vector<Trigger>& found = triggers_[code].emplace();
        for (std::uint32_t rule = 0; rule < rules_.size(); ++rule) {
            std::uint32_t premise = 0;
            for (const Fact& fact : rules_[rule].premises) {
                if (fact.code == code && wanted_(rules_[rule])) {
                    found.push_back(make_trigger(rules_, rule, premise));
                }
                ++premise;
            }
        }
    }

    std::span<const Rule> rules_;
    bool (*wanted_)(const Rule&);
    std::array<std::optional<std::vector<Trigger>>, opcode_count> triggers_;
};

/// A first test, cheaper than `may_match`: whether the store may have what the premises speak of.
inline bool has_words_for(const FactStore& store, const Trigger& trigger) {
    return ((trigger.all_words & ~store.words()) | (trigger.all_numbers & ~store.numbers())) == 0;
}

/// A test that spares most matches that would fail: whether the entities of a fact are mentioned
/// with all the words that the rule's premises use for them, and the store has the others.
inline bool may_match(const FactStore& store, const Rule& rule, const Trigger& trigger,
                      const Fact& fact) {
    const auto has = [&](Entity entity, WordMask words) {
        return words == 0 || (store.words_about(entity) & words) == words;
    };
    const auto& words = trigger.words;
    const auto& args = fact.operands;
    const bool swaps = fact.word().has(trait::commutes);
    return has(fact.result, words[2]) &&
           ((has(args[0], words[0]) && has(args[1], words[1])) ||
            (swaps && has(args[1], words[0]) && has(args[0], words[1]))) &&
           std::all_of(rule.premises.begin(), rule.premises.end(),
                       [&](const Fact& premise) { return store.has_word(premise.code); });
}

/// False for a number that is not the one that the premise asks for.
inline bool same_literal(const FactStore& store, const Rule& rule, const Fact& pattern,
                         const Fact& fact) {
    return !fact.is<op::Literal>() || rule.terms.literals()[pattern.operands[0]].value ==
                                          store.literals[fact.operands[0]].value;
}

/// `admits(variable, entity)` prunes a partial match, and `found(match)` must not change the store.
template <class Admits, class Found>
class Matcher {
public:
    Matcher(const FactStore& store, const Rule& rule, Admits admits, Found found,
            RuleWork* budget = nullptr)
        : store_(store),
          rule_(rule),
          admits_(admits),
          found_(found),
          budget_(rule.built_in ? nullptr : budget) {
        match_.entities.assign(rule.kinds.size(), no_entity);
        match_.premises.assign(rule.premises.size(), no_fact);
    }

    /// Every match in which `premise` is the fact `id`.
    void match_from(std::size_t premise, FactId id) {
        const Fact& pattern = rule_.premises[premise];
        Fact fact = store_[id];
        ++work_;
        if (budget_ != nullptr) {
            budget_->look_at_fact(rule_);
        }
        if (fact.code != pattern.code || !store_.is_live(id) ||
            !same_literal(store_, rule_, pattern, fact)) {
            return;
        }
        match_.premises[premise] = id;
        extend(pattern, fact);
        if (fact.word().has(trait::commutes) && fact.operands[0] != fact.operands[1]) {
            std::swap(fact.operands[0], fact.operands[1]);
            extend(pattern, fact);
        }
        match_.premises[premise] = no_fact;
    }

    /// The facts looked at so far.
    [[nodiscard]] std::uint64_t work() const { return work_; }

private:
    void extend(const Fact& pattern, const Fact& fact) {
        std::array<Variable, max_inputs + 1> bound{};
        std::size_t bound_count = 0;
        const auto bind = [&](Variable variable, Entity entity) {
            if (match_.entities[variable] != no_entity) {
                return match_.entities[variable] == entity;
            }
            match_.entities[variable] = entity;
            bound[bound_count++] = variable;
            return admits_(variable, entity);
        };
        bool fits = pattern.result == no_entity || bind(pattern.result, fact.result);
        for (std::size_t arg = 0; fits && arg < pattern.args().size(); ++arg) {
            fits = bind(pattern.operands[arg], fact.operands[arg]);
        }
        if (fits && passes_guards()) {
            match_rest();
        }
        while (bound_count > 0) {
            match_.entities[bound[--bound_count]] = no_entity;
        }
    }

    [[nodiscard]] bool passes_guards() const {
        return std::none_of(rule_.distinct.begin(), rule_.distinct.end(), [&](const auto& pair) {
            const Entity first = match_.entities[pair.first];
            return first != no_entity && first == match_.entities[pair.second];
        });
    }

    void match_rest() {
        std::size_t next = rule_.premises.size();
        std::span<const FactId> candidates;
        for (std::size_t premise = 0; premise < rule_.premises.size(); ++premise) {
            if (match_.premises[premise] != no_fact) {
                continue;
            }
            if (match_by_lookup(premise)) {
                return;
            }
            rule_.premises[premise].for_each_entity([&](Variable variable) {
                const Entity entity = match_.entities[variable];
                if (entity == no_entity) {
                    return;
                }
                const auto facts = store_.about(entity, rule_.premises[premise].code);
                if (next == rule_.premises.size() || facts.size() < candidates.size()) {
                    next = premise;
                    candidates = facts;
                }
            });
        }
        if (next == rule_.premises.size()) {
            if (budget_ != nullptr) {
                budget_->match(rule_);
            }
            found_(match_);
        }
        for (const FactId id : candidates) {
            match_from(next, id);
        }
    }

    /// A premise whose arguments are all bound has at most one fact.
    bool match_by_lookup(std::size_t premise) {
        Fact wanted = rule_.premises[premise];
        if (wanted.word().has(trait::any_one) || wanted.template is<op::Literal>()) {
            return false;
        }
        for (Entity& arg : wanted.args()) {
            arg = match_.entities[arg];
            if (arg == no_entity) {
                return false;
            }
        }
        wanted.result = no_entity;
        if (const FactId id = store_.lookup(wanted); id != no_fact) {
            match_from(premise, id);
        }
        return true;
    }

    const FactStore& store_;
    const Rule& rule_;
    Admits admits_;
    Found found_;
    RuleWork* budget_;
    Match match_;
    std::uint64_t work_ = 0;
};

}  // namespace gcs::core
