// Where to look for a small problem of its own, in a figure whose construction is stuck.
#pragma once

#include "rules/textbook/survey.hpp"

namespace gcs::core {

class StuckParts {
public:
    StuckParts(const Problem& problem, std::span<const Rule> rules, Construction& construction);

    /// The claims that speak of an unknown entity of these facts.
    [[nodiscard]] std::vector<TermId> claims_near(std::span<const FactId> facts) const;
    [[nodiscard]] std::vector<TermId> all_claims() const;

    /// Offers the rigid parts around those of the claims that are still open, until one is taken.
    bool offer(std::span<const TermId> starts, const std::function<bool(const StuckPart&)>& take);

private:
    /// Or a named object that is defined by others.
    struct Claim {
        SmallVector<TermId, 4> objects{};  ///< The chosen terms and given points that it rests on.
        bool is_absolute = false;
        /// It is no condition, and no given distance of two points: auxiliary objects are of no
        /// help in a framework of bars.
        bool may_start = false;
    };

    struct Neighbourhood {
        std::vector<TermId> objects;  ///< The nearest first.
        std::set<TermId> claims;
    };

    enum class Start : std::uint8_t { no, yes };

    void index(TermId id, Start start);
    [[nodiscard]] bool is_bar(const Term& claim) const;
    [[nodiscard]] bool is_at_hand(const Claim& claim) const;
    [[nodiscard]] std::span<const TermId> claims_about(Entity entity) const;
    /// How many of the objects each part has.
    [[nodiscard]] std::map<PartId, std::size_t> hosts_of(std::span<const TermId> objects) const;
    [[nodiscard]] Neighbourhood around(TermId start) const;

    const Problem& problem_;
    std::span<const Rule> rules_;
    Construction& c_;
    Excerpts excerpts_;
    std::map<TermId, Claim> claims_;
    std::unordered_map<Entity, std::vector<TermId>> claims_about_;
};

}  // namespace gcs::core
