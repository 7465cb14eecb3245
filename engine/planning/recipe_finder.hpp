// Matches the rules that have a `known` line against what has just become known.
#pragma once

#include "engine/planning/loci.hpp"

namespace gcs::core {

class RecipeFinder {
public:
    RecipeFinder(Construction& construction, Loci& loci, std::span<const Rule> rules);

    /// Offers the new matches to the loci.
    void catch_up();

private:
    /// What a rule asks of each of its variables.
    enum class Demand : std::uint8_t { nothing, known, related, unknown };

    /// A bit for each argument of a fact, and then one for its result.
    using Places = unsigned;
    /// A premise, and which news about which of its entities may start a match there.
    struct Watch {
        Trigger trigger;
        const Rule* rule = nullptr;
        SmallVector<Demand, 16> demands;  ///< By variable.
        bool is_absolute = false;
        Places on_known = 0;
        Places on_related = 0;
    };

    [[nodiscard]] Watch make_watch(const Trigger& trigger) const;
    std::span<const Watch> watches_of(Opcode code);
    void look_at(FactId id, const Event& event);
    [[nodiscard]] bool admits(const Watch& watch, Variable variable, Entity entity,
                              PartId part) const;
    [[nodiscard]] bool admits_start(const Watch& watch, const Fact& fact, PartId part) const;
    void found(const Watch& watch, const Match& match, PartId part);
    [[nodiscard]] bool is_ready(const Watch& watch, const Match& match, PartId part) const;

    Construction& c_;
    Loci& loci_;
    std::span<const Rule> rules_;
    PremiseIndex triggers_;
    std::array<std::optional<std::vector<Watch>>, opcode_count> watches_;
    JournalReader reader_;
    RuleWork budget_;
};

}  // namespace gcs::core
