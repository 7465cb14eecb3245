// What follows from the meaning of the words alone: a term whose arguments are known is worked out,
// and a fact whose every entity is known is checked.
#pragma once

#include "engine/planning/strategy.hpp"

namespace gcs::core {

class Definitions {
public:
    explicit Definitions(Construction& construction)
        : c_(construction), reader_(construction.journal) {}

    bool advance();

private:
    void examine(FactId id, PartId part);
    void examine_after(const Event& event, FactId id);
    void examine_anywhere(FactId id);
    void work_out(FactId id, PartId part);
    void check(FactId id, PartId part);
    Ref emit(const Fact& fact, PartId part);
    [[nodiscard]] int dimension(const Fact& fact) const;
    [[nodiscard]] bool twin_is_used(const Fact& fact) const;

    Construction& c_;
    JournalReader reader_;
    bool started_ = false;
};

}  // namespace gcs::core
