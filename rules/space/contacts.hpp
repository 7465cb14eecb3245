// A sphere that touches or passes through four known things: Fermat's problems.
#pragma once

#include "engine/planning/strategy.hpp"

namespace gcs::core {

class Contacts {
public:
    explicit Contacts(Construction& construction)
        : c_(construction), reader_(construction.journal) {}

    bool advance();

private:
    bool build(Entity sphere, PartId part);

    Construction& c_;
    JournalReader reader_;
};

}  // namespace gcs::core
