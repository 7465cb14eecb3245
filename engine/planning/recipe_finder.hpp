// Matches the rules that have a `known` line against what has just become known.
#pragma once

#include "engine/facts/matcher.hpp"
#include "engine/planning/strategy.hpp"

namespace gcs::core {

/// One way to build an entity in a part, or to draw a curve that it lies on.
struct Recipe {
    Entity target = no_entity;
    PartId part = world;
    const Rule* rule = nullptr;  ///< Null for a curve that a structural rule has drawn already.
    Match match;
    Ref curve = no_ref;
    Kind kind = Kind::line;  ///< Of what it builds or draws.
};

class RecipeFinder {
public:
    using Offer = std::function<void(Recipe&&)>;

    RecipeFinder(Construction& construction, std::span<const Rule> rules, Offer offer);

    /// Offers the new matches.
    void catch_up();

private:
    /// As bits: what a rule asks of a variable, or all that an entity offers.
    using Demands = std::uint8_t;
    static constexpr Demands known = 1;
    static constexpr Demands unknown = 2;
    static constexpr Demands related = 4;  ///< Its direction to some other.
    static constexpr Demands outer = 8;    ///< Not interior to a part.
    /// Those of a fact's first two arguments and of its result, in a byte each.
    using FactDemands = std::uint32_t;
    /// A bit for each argument of a fact, and then one for its result.
    using Places = unsigned;

    /// A premise, and which news about which of its entities may start a match there.
    struct Watch {
        Trigger trigger;
        const Rule* rule = nullptr;
        SmallVector<Demands, 16> demands;  ///< By variable.
        bool is_absolute = false;
        Places on_known = 0;
        Places on_related = 0;
        std::array<FactDemands, 2> at_start{};  ///< As written, and swapped if the word commutes.
    };

    [[nodiscard]] Watch make_watch(const Trigger& trigger) const;
    void refresh_watches(Opcode code);
    void look_at(FactId id, const Event& event);
    void match_from(const Watch& watch, FactId id, PartId part);
    [[nodiscard]] Demands offers(Entity entity, PartId part) const;
    void found(const Watch& watch, const Match& match, PartId part);
    [[nodiscard]] bool is_ready(const Watch& watch, const Match& match, PartId part) const;

    Construction& c_;
    Offer offer_;
    std::span<const Rule> rules_;
    PremiseIndex triggers_;
    /// By word. They leave out the rules that cannot match while the store has this vocabulary.
    std::array<std::vector<Watch>, opcode_count> watches_;
    std::array<bool, opcode_count> is_current_{};
    std::pair<WordMask, NumberMask> vocabulary_;
    JournalReader reader_;
    RuleWork budget_;
};

}  // namespace gcs::core
