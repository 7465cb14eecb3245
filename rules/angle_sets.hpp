// Sunde's CA-sets: every known angle relates two directions, wherever they are.
#pragma once

#include "engine/planning/strategy.hpp"

namespace gcs::core {

/// The value that a measure gives to its result. A formula that a turn is set equal to may be a
/// whole turn from it, either way.
Ref as_result(Construction& construction, const Fact& measure, Ref value);

class AngleSets {
public:
    explicit AngleSets(Construction& construction)
        : c_(construction), reader_(construction.journal) {}

    bool advance();

private:
    void tie_right_angles();
    void apply(FactId id);
    void mirror(FactId id);
    void refuse_parallels(FactId id);
    void measure(FactId id);
    Bearing turn_of(const Fact& fact);

    Construction& c_;
    JournalReader reader_;
    bool started_ = false;
};

}  // namespace gcs::core
