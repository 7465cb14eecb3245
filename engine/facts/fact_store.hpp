// Facts about entities, each with its derivation. Equal terms are shared, equal entities merged.
#pragma once

#include <deque>
#include <optional>
#include <unordered_map>

#include "dsl/facts.hpp"
#include "kernels/containers/chunked.hpp"
#include "kernels/containers/disjoint_sets.hpp"

namespace gcs::core {

using FactId = std::uint32_t;
inline constexpr FactId no_fact = no_entity;

/// A set of words, as a filter: it may seem to hold a word that it does not.
using WordMask = std::uint64_t;

inline WordMask mask_of(Opcode code) {
    return WordMask{1} << (code % 64U);
}

/// The same for the numbers that are written out. It tells only of 0 to 63, which rules ask for.
using NumberMask = std::uint64_t;

inline NumberMask mask_of_number(double number) {
    const bool is_small = number >= 0 && number < 64 && number == static_cast<int>(number);
    return is_small ? NumberMask{1} << static_cast<unsigned>(number) : 0;
}

/// One firing of a theorem.
struct Inference {
    std::uint32_t rule = 0;
    bool exact = false;    ///< The conclusions imply the premise too.
    bool invents = false;  ///< The conclusions speak of entities that the premises do not.
    SmallVector<FactId, 2> premises;
    SmallVector<FactId, 4> conclusions;
};

struct Derivation {
    static constexpr std::uint32_t none = no_fact;
    int line = 0;                    ///< For a fact that the source states.
    std::uint32_t inference = none;  ///< For a fact that a theorem gave.
};

class FactStore {
public:
    /// Makes room in the index for this many facts.
    void reserve(std::size_t facts);

    Entity add_entity(Kind kind, int dimension = 0);
    [[nodiscard]] Entity entity_count() const { return static_cast<Entity>(entities_.size()); }
    [[nodiscard]] Kind kind(Entity entity) const { return entities_[entity].kind; }
    [[nodiscard]] int dimension(Entity entity) const { return entities_[entity].dimension; }
    /// The entity that stands for all those merged with this one. Facts mention only those.
    [[nodiscard]] Entity find(Entity entity) const { return merged_.find(entity); }

    /// Adds a fact unless it is there. A second result for the same arguments merges with the
    /// first, and a function without a result gets a new entity.
    FactId add(Fact fact, const Derivation& derivation);
    /// `line` is cited by the step that builds the entity; 0 for none.
    void merge(Entity a, Entity b, int line = 0);

    [[nodiscard]] FactId fact_count() const { return static_cast<FactId>(facts_.size()); }
    [[nodiscard]] const Fact& operator[](FactId id) const { return facts_[id].fact; }
    [[nodiscard]] const Derivation& derivation(FactId id) const { return facts_[id].derivation; }
    /// The fact itself, or the one that a merge has made it a copy of.
    [[nodiscard]] FactId current(FactId id) const;
    [[nodiscard]] bool is_live(FactId id) const { return facts_[id].copy_of == no_fact; }

    /// The facts that mention an entity. Copies are among them until `drop_copies`.
    [[nodiscard]] std::span<const FactId> about(Entity entity) const {
        return {entities_[entity].facts.data(), entities_[entity].facts.size()};
    }
    /// The same, but of an entity with many facts only those with this word. For one thread.
    [[nodiscard]] std::span<const FactId> about(Entity entity, Opcode code) const {
        constexpr std::size_t most_scanned = 64;
        return entities_[entity].facts.size() <= most_scanned ? about(entity)
                                                              : about_hub(entity, code);
    }
    /// The words of those facts.
    [[nodiscard]] WordMask words_about(Entity entity) const { return entities_[entity].words; }
    [[nodiscard]] bool has_word(Opcode code) const { return in_use_[code]; }
    /// The words of all facts.
    [[nodiscard]] WordMask words() const { return words_; }
    [[nodiscard]] NumberMask numbers() const { return numbers_; }
    void drop_copies();

    /// The fact with this word and these arguments, or `no_fact`.
    [[nodiscard]] FactId lookup(const Fact& fact) const {
        return in_use_[fact.code] ? lookup_in_index(fact) : no_fact;
    }
    template <class Op, class... Args>
    [[nodiscard]] FactId lookup(Args... args) const {
        return lookup({opcode<Op>, {args...}, no_entity});
    }
    /// The result of that fact, or `no_entity`.
    template <class Op, class... Args>
    [[nodiscard]] Entity result_of(Args... args) const {
        const FactId id = lookup<Op>(args...);
        return id == no_fact ? no_entity : facts_[id].fact.result;
    }

    /// The next fact that is new or has changed, or `no_fact`.
    FactId take_from_agenda();

    /// The source lines that a fact follows from, added to `lines`.
    void collect_lines(FactId id, std::vector<int>& lines) const;
    /// The lines that say this entity is another.
    [[nodiscard]] std::span<const int> merge_lines(Entity entity) const;

    std::vector<Decimal> literals;
    std::deque<Inference> inferences;

private:
    struct EntityRecord {
        SmallVector<FactId, 2> facts;
        WordMask words = 0;
        Kind kind = Kind::number;
        std::int8_t dimension = 0;
    };
    struct FactRecord {
        Fact fact;
        Derivation derivation;
        FactId copy_of = no_fact;
    };
    struct Merge {
        Entity a;
        Entity b;
        int line;
    };
    /// Slots whose fact has since changed stay behind, and match nothing.
    struct Slot {
        std::uint32_t hash = 0;
        FactId fact = no_fact;
    };

    /// The first so many facts of an entity, by word.
    struct Hub {
        std::size_t indexed = 0;
        std::unordered_map<Opcode, std::vector<FactId>> facts;
    };

    [[nodiscard]] std::span<const FactId> about_hub(Entity entity, Opcode code) const;
    void make_canonical(Fact& fact) const;
    [[nodiscard]] FactId lookup_in_index(Fact fact) const;
    [[nodiscard]] FactId find_equal(const Fact& fact, std::uint32_t hash, FactId other_than) const;
    void index(FactId id, std::uint32_t hash);
    void insert(const Slot& slot);
    void absorb(FactId keeper, const Fact& copy, const Derivation& derivation);
    void run_merges();
    void rewrite(FactId id, Entity keeper);

    Chunked<EntityRecord> entities_;
    Chunked<FactRecord> facts_;
    std::array<bool, opcode_count> in_use_{};
    WordMask words_ = 0;
    NumberMask numbers_ = 0;
    DisjointSets merged_;
    std::vector<Slot> slots_ = std::vector<Slot>(64);
    std::size_t slots_used_ = 0;
    std::vector<Merge> pending_;
    std::deque<FactId> agenda_;
    bool has_copies_ = false;
    mutable std::unordered_map<Entity, Hub> hubs_;
    std::unordered_map<Entity, std::vector<int>> merge_lines_;
};

}  // namespace gcs::core
