// Every way to get one object of a theory from others. Each is tried on the samples once, when a
// search first wants it.
#pragma once

#include <map>

#include "engine/facts/matcher.hpp"
#include "engine/textbook/algebra.hpp"
#include "engine/textbook/theory.hpp"

namespace gcs::core::textbook {

using WayId = std::uint32_t;
using EquationId = std::uint32_t;

struct Way {
    enum class Type : std::uint8_t {
        given,       ///< Known from the start.
        definition,  ///< `origin` is its fact.
        rule,
        equation,  ///< `origin` is the equation.
        meeting,   ///< Of two curves, and with a third input again after that point.
        seed,      ///< `origin` is the fact of a distance, whose two ends are put anywhere.
    };
    Type type = Type::given;
    Entity target = no_entity;
    SmallVector<Entity, 4> inputs{};
    std::uint32_t origin = 0;
    const Rule* rule = nullptr;
    Match match{};
    /// What it adds to the length of a construction. It may grow when the way is tried.
    int weight = 0;

    bool tried = false;
    /// The target, or for a locus the curve. `no_entity` if it does not work.
    Entity result = no_entity;
    std::optional<Solution> solution{};

    [[nodiscard]] bool is_locus() const {
        return rule != nullptr && rule->type == Rule::Type::locus;
    }
};

class Ways {
public:
    Ways(Theory& theory, std::span<const Rule> rules, std::span<const TermId> givens);

    [[nodiscard]] const Way& operator[](WayId id) const { return ways_[id]; }
    // These three are about the ways that are there from the start, which come first.
    [[nodiscard]] const std::vector<std::uint8_t>& input_counts() const { return input_counts_; }
    [[nodiscard]] std::span<const WayId> needing_nothing() const { return needing_nothing_; }
    [[nodiscard]] std::span<const WayId> needing(Entity entity) const;

    /// The rules that move a locus of `point` to another point, for this curve.
    const std::vector<WayId>& moving(Entity point, Entity curve);
    WayId meeting(Entity point, Entity first, Entity second, Entity other_point);
    WayId solving(EquationId equation, Entity unknown);
    enum class Length : std::uint8_t { its_own, any };
    WayId seed(FactId distance, Length length);
    /// For an object that some routes start from. A helper adds a step to those that use it.
    enum class Role : std::uint8_t { wanted, helper };
    WayId given(Entity entity, Role role = Role::wanted);
    /// Adds the result to the theory's equations.
    std::optional<EquationId> eliminate(EquationId first, EquationId second, Entity unknown);

    /// The way's result.
    Entity attempt(WayId id);
    void ban(WayId id) { ways_[id].result = no_entity; }
    /// With its dimensions set. Not for givens and seeds.
    [[nodiscard]] Fragment fragment(WayId id) const;

private:
    using Key = std::array<std::uint32_t, 5>;
    /// A way that lacks its curve, which is the variable `curve` of its rule.
    struct Mover {
        Way way;
        Variable curve = no_entity;
    };

    void add_definitions();
    void add_matches(const Rule& rule);
    template <class Make>
    WayId remembered(const Key& key, Make make);

    Theory& theory_;
    std::deque<Way> ways_;
    std::vector<std::uint8_t> input_counts_;
    std::vector<WayId> needing_nothing_;
    std::vector<std::vector<WayId>> needing_;  ///< By entity.
    std::vector<std::vector<FactId>> by_word_;
    std::map<const Rule*, Fragment> fragments_;
    std::multimap<Entity, Mover> movers_;  ///< By the point whose locus they move.
    std::map<std::pair<Entity, Entity>, std::vector<WayId>> moving_;
    std::map<Key, WayId> made_;
    std::map<Key, std::optional<EquationId>> eliminations_;
    std::uint64_t matching_ = 0;
};

}  // namespace gcs::core::textbook
