#include "engine/textbook/theory.hpp"

#include <numeric>
#include <set>

#include "dsl/dimension.hpp"
#include "dsl/equations.hpp"
#include "engine/facts/deduction.hpp"
#include "engine/textbook/algebra.hpp"

namespace gcs::core::textbook {

namespace {

bool are_different_constants(const Track& a, const Track& b) {
    const auto* x = std::get_if<double>(a.data());
    const auto* y = std::get_if<double>(b.data());
    return x != nullptr && *x == std::get<double>(a[1]) && *y == std::get<double>(b[1]) &&
           abs(*x - *y) > tolerances::last_digits * abs(*x);
}

/// A symbol may have turned out to be a small whole number.
Polynomial with_whole_numbers(Polynomial polynomial, const Theory& theory) {
    for (const Symbol symbol : polynomial.symbols()) {
        const Track& track = theory.track(symbol);
        const double value = track.empty() ? 0 : std::round(std::get<double>(track[0]));
        if (!track.empty() && abs(value) <= 360 && theory.facts.dimension(symbol) == 0 &&
            theory.evidence.agree(track, theory.evidence.constant(value), 0)) {
            const std::vector<Polynomial> powers = polynomial.in_powers_of(symbol);
            polynomial = std::accumulate(powers.rbegin(), powers.rend(), Polynomial(),
                                         [&](const Polynomial& sum, const Polynomial& next) {
                                             return sum * Polynomial(value) + next;
                                         });
        }
    }
    return polynomial;
}

}  // namespace

Theory theory_of(const Problem& problem, std::span<const Rule> rules,
                 std::span<const TermId> givens, const Samples& samples) {
    // Two dimensions that happen to be equal, or equal to the 2 of a rule, are still two numbers.
    Problem general = problem;
    for (const TermId id : givens) {
        if (problem.terms[id].kind == Kind::number && !problem.terms[id].is<op::Parameter>()) {
            general.terms.set_free(id);
        }
    }
    Theory theory(problem.terms, deduce(general, rules), samples);
    observe(theory);
    add_auxiliaries(theory, problem, rules);
    return theory;
}

Theory::Theory(const Terms& terms, FactStore stated, const Samples& samples)
    : facts(std::move(stated)),
      evidence(samples),
      tracks_(facts.entity_count()),
      stated_(facts.entity_count(), true),
      given_(facts.entity_count()),
      marked_(facts.entity_count()),
      stated_fact_count_(facts.fact_count()) {
    std::iota(marked_.begin(), marked_.end(), 0);
    value_stated_entities(terms, samples);
    for (Entity entity = 0; entity < facts.entity_count(); ++entity) {
        if (facts.find(entity) != entity || facts.about(entity).empty() ||
            tracks_[entity].empty()) {
            continue;
        }
        const Entity twin = twin_of(tracks_[entity], facts.dimension(entity));
        if (twin != no_entity) {
            facts.merge(twin, entity);
        } else {
            by_kind_[tracks_[entity][0].index()].push_back(entity);
        }
    }
    refresh_marks();
    add_stated_equations(terms);
}

void Theory::value_stated_entities(const Terms& terms, const Samples& samples) {
    const std::vector<bool> constant = constant_terms(terms);
    for (TermId id = 0; id < terms.size(); ++id) {
        const Entity entity = facts.find(id);
        given_[entity] = given_[entity] || constant[id];
        if (tracks_[entity].empty() && !terms[id].is_claim()) {
            for (const Configuration& figure : samples.figures) {
                tracks_[entity].push_back(figure.values[id]);
            }
        }
    }
    for (FactId id = 0; id < facts.fact_count(); ++id) {
        const Fact& fact = facts[id];
        if (!facts.is_live(id) || fact.result == no_entity) {
            continue;
        }
        Tracks args;
        bool of_givens = !fact.word().periodic();
        for (const Entity arg : fact.args()) {
            args.push_back(&tracks_[arg]);
            of_givens = of_givens && given_[arg];
        }
        given_[fact.result] = given_[fact.result] || of_givens;
        if (tracks_[fact.result].empty() &&
            std::none_of(args.begin(), args.end(), [](const Track* arg) { return arg->empty(); })) {
            tracks_[fact.result] =
                fact.is<op::Literal>()
                    ? evidence.constant(facts.literals[fact.operands[0]].value)
                    : evidence.work_out(fact.code, args, dimension_of(fact)).value_or(Track());
        }
    }
}

void Theory::add_stated_equations(const Terms& terms) {
    const std::vector<bool> constant = constant_terms(terms);
    // A small whole number may be a dimension, and then has other values in the samples.
    const KeepsWhole keeps_whole = [&](TermId id) {
        const Track& values = track(facts.find(id));
        return constant[id] && (!terms[id].is<op::Literal>() ||
                                std::get<double>(values[0]) != std::get<double>(values[1]));
    };
    for (TermId id = 0; id < terms.size(); ++id) {
        const auto& sides = terms[id].step.operands;
        const auto equation = terms[id].is<op::SameNumber>()
                                  ? equation_between(terms, sides[0], sides[1], keeps_whole)
                                  : std::nullopt;
        if (equation) {
            equations.push_back({*equation, {}, {terms[id].line}});
        }
    }
}

Entity Theory::twin_of(const Track& track, int dimension) const {
    for (const Entity entity : by_kind_[track[0].index()]) {
        // Beside 1, all the lengths and coordinates of a tiny figure are alike.
        if (!are_different_constants(track, tracks_[entity]) &&
            evidence.agree(track, tracks_[entity], dimension) &&
            evidence.agree(track, tracks_[entity], facts.dimension(facts.find(entity)))) {
            return facts.find(entity);
        }
    }
    return no_entity;
}

Entity Theory::entity_for(Track track, int dimension) {
    if (const Entity twin = twin_of(track, dimension); twin != no_entity) {
        return twin;
    }
    const Entity entity = facts.add_entity(kind_of(track[0]), dimension);
    by_kind_[track[0].index()].push_back(entity);
    tracks_.push_back(std::move(track));
    stated_.push_back(false);
    given_.push_back(false);
    return entity;
}

int Theory::dimension_of(const Fact& term) const {
    const double exponent = term.is<op::Power>() ? std::get<double>(track(term.operands[1])[0]) : 1;
    return result_dimension(
        term.code, [&](int arg) { return facts.dimension(facts.find(term.operands[arg])); },
        exponent);
}

FactId Theory::add(const Fact& fact, const Derivation& derivation) {
    const FactId id = facts.add(fact, derivation);
    const Entity result = facts[id].result;
    if (result == no_entity) {
        return id;
    }
    const auto args = facts[id].args();
    if (!given_[result] && !fact.word().periodic() &&
        std::all_of(args.begin(), args.end(), [&](Entity arg) { return given_[arg]; })) {
        given_[result] = true;
        marked_.push_back(result);
    }
    if (facts.kind(result) == Kind::circle && facts.lookup<op::Center>(result) == no_fact) {
        for (const Opcode part : {opcode<op::Center>, opcode<op::Radius>}) {
            const int dimension = word(part).dimension;
            const Entity value =
                entity_for(evidence.work_out(part, {&track(result)}, dimension).value(), dimension);
            add({part, {result}, value}, {});
        }
    }
    return facts.current(id);
}

Entity Theory::literal_index(const Decimal& number) {
    const auto found =
        std::find_if(facts.literals.begin(), facts.literals.end(),
                     [&](const Decimal& other) { return other.text == number.text; });
    const auto index = static_cast<Entity>(found - facts.literals.begin());
    if (found == facts.literals.end()) {
        facts.literals.push_back(number);
    }
    return index;
}

void Theory::refresh_marks() {
    for (const Entity entity : marked_) {
        const Entity keeper = facts.find(entity);
        stated_[keeper] = stated_[keeper] || stated_[entity];
        given_[keeper] = given_[keeper] || given_[entity];
    }
}

bool Theory::is_never_negative(Entity number) const {
    const auto about = facts.about(number);
    return std::any_of(about.begin(), about.end(), [&](FactId id) {
        const Fact& fact = facts[id];
        return fact.is<op::HasLength>() ||
               (fact.result == number && fact.word().has(trait::unsigned_));
    });
}

bool Theory::is_never_zero(Entity number) const {
    return !track(number).empty() && evidence.always_apart(track(number), evidence.constant(0));
}

Polynomial Theory::reduced(const Polynomial& equation) const {
    return equation.is_zero() ? equation : without_common_factor(equation, [&](Symbol symbol) {
        return is_never_negative(symbol) && is_never_zero(symbol);
    });
}

/// A point's distance from a line is that from its foot. Of those two facts, one may have a reason.
FactId Theory::same_length_restated(FactId id) const {
    const Fact& fact = facts[id];
    if (!fact.is<op::Distance>() && !fact.is<op::DistanceToLine>()) {
        return no_fact;
    }
    for (const FactId other : facts.about(fact.result)) {
        const Fact& to_line = fact.is<op::DistanceToLine>() ? fact : facts[other];
        const Fact& to_foot = fact.is<op::DistanceToLine>() ? facts[other] : fact;
        if (to_line.is<op::DistanceToLine>() && to_foot.is<op::Distance>() &&
            (is_stated_fact(other) || reasons_.contains(other))) {
            const Entity foot = facts.result_of<op::Foot>(to_line.operands[0], to_line.operands[1]);
            if (std::minmax(foot, to_line.operands[0]) ==
                std::minmax(to_foot.operands[0], to_foot.operands[1])) {
                return other;
            }
        }
    }
    return no_fact;
}

bool Theory::is_unexplained(FactId id) const {
    const Fact& fact = facts[id];
    return (fact.is<op::Distance>() || fact.is<op::DistanceToLine>()) && in_passing_.contains(id) &&
           !reasons_.contains(id) && same_length_restated(id) == no_fact;
}

std::optional<std::uint32_t> Theory::reason_for(FactId id, std::span<const FactId> others) const {
    const auto is_shared = [&](std::uint32_t citation) {
        return std::any_of(others.begin(), others.end(), [&](FactId other) {
            const auto found = reasons_.find(other);
            return found != reasons_.end() &&
                   std::count(found->second.begin(), found->second.end(), citation) > 0;
        });
    };
    if (const FactId restated = same_length_restated(id);
        restated != no_fact && !is_stated_fact(id) && !reasons_.contains(id)) {
        id = restated;
    }
    constexpr int most_restatements = 3;
    for (int depth = 0; depth < most_restatements && !is_stated_fact(id); ++depth) {
        if (const auto found = reasons_.find(facts.current(id)); found != reasons_.end()) {
            const auto shared = std::find_if(found->second.begin(), found->second.end(), is_shared);
            if (shared != found->second.end()) {
                return *shared;
            }
            // Many theorems mention a length of the problem, which alone claims nothing.
            const bool is_own_length = facts[id].is<op::Distance>() &&
                                       is_stated(facts[id].operands[0]) &&
                                       is_stated(facts[id].operands[1]);
            return is_own_length ? std::nullopt : std::optional(found->second.front());
        }
        const std::uint32_t inference = facts.derivation(id).inference;
        if (inference == Derivation::none || !facts.inferences[inference].exact) {
            break;
        }
        id = facts.inferences[inference].premises[0];
    }
    return std::nullopt;
}

void Theory::finish() {
    facts.drop_copies();
    refresh_marks();
    for (const auto& [id, citation] : asserted_) {
        reasons_[facts.current(id)].push_back(citation);
    }
    for (Citation& citation : citations) {
        for (Entity& entity : citation.entities) {
            entity = entity == no_entity ? no_entity : facts.find(entity);
        }
    }
    std::set<Polynomial::Terms> seen;
    for (Relation& equation : equations) {
        equation.polynomial = reduced(with_whole_numbers(
            equation.polynomial.renamed([&](Entity entity) { return facts.find(entity); }), *this));
    }
    std::erase_if(equations, [&](const Relation& equation) {
        const Polynomial& polynomial = equation.polynomial;
        return polynomial.is_zero() || seen.contains((-polynomial).terms()) ||
               !seen.insert(polynomial.terms()).second;
    });
}

}  // namespace gcs::core::textbook
