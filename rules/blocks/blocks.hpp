// Where the rules are stuck, finds the smallest part that is determined, and has it solved
// numerically. The rules then go on from there.
#pragma once

#include <unordered_set>

#include "engine/planning/strategy.hpp"
#include "engine/witness/witnesses.hpp"
#include "rules/blocks/decomposition.hpp"

namespace gcs::core {

class Blocks {
public:
    /// Is offered the facts of each block first, and says whether it has built something instead.
    using Rival = std::function<bool(std::span<const FactId>)>;

    Blocks(Construction& construction, Witnesses& witnesses, Rival rival)
        : c_(construction),
          witnesses_(witnesses),
          rival_(std::move(rival)),
          reader_(construction.journal) {}

    bool advance();
    /// The same by the generic witness, for a solution so special that it hides what is determined.
    bool advance_generically();

private:
    void use_witness(const Witness& witness);
    void wake(Entity entity);
    bool solve_near(Entity start);
    bool solve_smaller_inside(Decomposition& whole);
    std::unique_ptr<Decomposition> decompose(Host host, Entity start, std::size_t horizon);

    Construction& c_;
    Witnesses& witnesses_;
    Rival rival_;
    JournalReader reader_;
    const Witness* witness_ = nullptr;
    std::optional<Sketch> values_;  ///< The witness, for every entity.
    FactId facts_valued_ = 0;
    std::vector<Entity> waiting_;
    std::unordered_set<Entity> exhausted_;
};

}  // namespace gcs::core
