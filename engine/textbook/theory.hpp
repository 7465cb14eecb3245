// A problem's facts with auxiliary objects added. Every object has its values in the samples, and
// two that agree in all of them are one. So theorems meet the geometry, however it was worded.
#pragma once

#include <deque>
#include <unordered_set>

#include "engine/construction/glossary.hpp"
#include "engine/textbook/evidence.hpp"

namespace gcs::core::textbook {

struct Relation {
    Polynomial polynomial;  ///< In entities. It vanishes.
    std::vector<std::uint32_t> citations{};
    std::vector<int> lines{};
    int parents = 1;         ///< The stated equations that it was eliminated from.
    bool is_general = true;  ///< Every route has it, and not just those that eliminate it again.
};

class Theory {
public:
    /// `stated` has the facts of the terms, and what plain theorems make of them.
    Theory(const Terms& terms, FactStore stated, const Samples& samples);

    FactStore facts;
    Evidence evidence;
    std::vector<Citation> citations;
    std::unordered_map<Entity, TheoremLabel> labels;
    std::vector<Relation> equations;

    /// Empty for an entity that is undefined in some sample.
    [[nodiscard]] const Track& track(Entity entity) const { return tracks_[entity]; }
    /// The entity with these values, or `no_entity`.
    [[nodiscard]] Entity twin_of(const Track& track, int dimension) const;
    /// The same, or else a new one.
    Entity entity_for(Track track, int dimension);
    /// Adds a fact, and for a new circle those of its centre and radius.
    FactId add(const Fact& fact, const Derivation& derivation);
    /// The index of a literal among the store's.
    Entity literal_index(const Decimal& number);
    [[nodiscard]] int dimension_of(const Fact& term) const;

    /// Whether the problem speaks of it, and whether the givens define it.
    [[nodiscard]] bool is_stated(Entity entity) const { return stated_[entity]; }
    [[nodiscard]] bool is_given(Entity entity) const { return given_[entity]; }
    /// Carries those two marks over the merges made since.
    void refresh_marks();
    [[nodiscard]] bool is_stated_fact(FactId id) const { return id < stated_fact_count_; }
    [[nodiscard]] bool is_never_negative(Entity number) const;
    [[nodiscard]] bool is_never_zero(Entity number) const;
    /// Without the factors that cannot vanish.
    [[nodiscard]] Polynomial reduced(const Polynomial& equation) const;

    void cite(FactId id, std::uint32_t citation) { asserted_.emplace_back(id, citation); }
    /// For a fact that first comes up in an obvious theorem.
    void note_in_passing(FactId id) { in_passing_.insert(id); }
    /// Whether only the samples say that this distance equals any other.
    [[nodiscard]] bool is_unexplained(FactId id) const;
    /// The theorem that asserts a fact, or one that it restates; of several, one that also asserts
    /// one of the `others`. Only after `finish`.
    [[nodiscard]] std::optional<std::uint32_t> reason_for(FactId id,
                                                          std::span<const FactId> others) const;
    /// Leaves only the entities that stand for their merged sets in citations and equations.
    void finish();

private:
    void value_stated_entities(const Terms& terms, const Samples& samples);
    [[nodiscard]] FactId same_length_restated(FactId id) const;
    void add_stated_equations(const Terms& terms);

    std::deque<Track> tracks_;  ///< By entity.
    std::array<std::vector<Entity>, std::variant_size_v<Value<double>>> by_kind_;
    std::vector<bool> stated_;
    std::vector<bool> given_;
    std::vector<Entity> marked_;
    std::unordered_set<FactId> in_passing_;
    FactId stated_fact_count_;
    std::vector<std::pair<FactId, std::uint32_t>> asserted_;
    std::unordered_map<FactId, std::vector<std::uint32_t>> reasons_;
};

/// The problem's facts, with all that the theorems and the samples add to them.
Theory theory_of(const Problem& problem, std::span<const Rule> rules,
                 std::span<const TermId> givens, const Samples& samples);

/// One thing can be said in many ways. So this reads off the samples what holds among the problem's
/// own objects: distances, incidences, midpoints, right angles, parallels and ratios.
void observe(Theory& theory);

/// Runs all theorems, the textbook's too, within a budget. One fires where the samples bear it out.
void add_auxiliaries(Theory& theory, const Problem& problem, std::span<const Rule> rules);

}  // namespace gcs::core::textbook
