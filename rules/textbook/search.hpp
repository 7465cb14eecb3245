// Looks for a construction as a textbook would give it, with auxiliary objects and theorems, for a
// small rigid part on which the cheaper strategies are stuck.
#pragma once

#include "dsl/rulebook.hpp"
#include "rules/loci/definitions.hpp"
#include "rules/parts/seeds.hpp"
#include "rules/textbook/stuck_parts.hpp"

namespace gcs::core {

class TextbookSearch {
public:
    /// A part whose claims are `in_vain` is not searched again.
    TextbookSearch(const Problem& problem, const Rulebook& rules, Construction& construction,
                   Seeds& seeds, Definitions& definitions, std::set<ClaimSet>& in_vain)
        : problem_(problem),
          rules_(rules),
          c_(construction),
          seeds_(seeds),
          definitions_(definitions),
          in_vain_(in_vain) {}

    /// Builds one part, anywhere in the figure.
    bool advance() { return advance_from(parts().all_claims()); }
    /// Builds one that these facts speak of.
    bool advance_near(std::span<const FactId> facts) {
        return advance_from(parts().claims_near(facts));
    }

private:
    StuckParts& parts() { return parts_ ? *parts_ : parts_.emplace(problem_, rules_.first(), c_); }
    bool advance_from(std::span<const TermId> starts);
    bool build(const StuckPart& part);
    [[nodiscard]] PartId best_host(const StuckPart& part) const;

    const Problem& problem_;
    const Rulebook& rules_;
    Construction& c_;
    Seeds& seeds_;
    Definitions& definitions_;
    std::set<ClaimSet>& in_vain_;
    std::optional<StuckParts> parts_;
    std::size_t parts_built_ = 0;
};

}  // namespace gcs::core
