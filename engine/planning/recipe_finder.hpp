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

    [[nodiscard]] bool wakes(const Trigger& trigger, const Fact& fact, const Event& event) const;
    [[nodiscard]] bool admits(Demand demand, Entity entity, PartId part) const;
    void found(const Rule& rule, const Match& match, PartId part);
    [[nodiscard]] bool is_ready(const Rule& rule, const Match& match, PartId part) const;

    Construction& c_;
    Loci& loci_;
    std::span<const Rule> rules_;
    std::vector<std::vector<Trigger>> triggers_;
    std::vector<std::vector<Demand>> demands_;  ///< By rule and variable.
    JournalReader reader_;
    RuleWork budget_;
};

}  // namespace gcs::core
