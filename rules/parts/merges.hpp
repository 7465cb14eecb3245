// Joins two rigid parts that fix each other: they share two points, or a point and their
// directions, or two lines that cross.
#pragma once

#include <optional>

#include "engine/planning/strategy.hpp"

namespace gcs::core {

/// Whether `a` should stay where it is while `b` moves to it.
bool is_better_host(const Construction& construction, PartId a, PartId b);

class PartMerges {
public:
    explicit PartMerges(Construction& construction)
        : c_(construction), reader_(construction.journal) {}

    bool advance();

private:
    using Shared = SmallVector<Entity, 2>;
    using Pair = std::pair<Entity, Entity>;

    bool merge_in_space(PartId host, PartId guest, const Shared& shared);
    bool merge(PartId host, PartId guest, const Shared& shared);
    [[nodiscard]] std::optional<Pair> two_that_differ(PartId part, const Shared& shared, Kind kind);

    Construction& c_;
    JournalReader reader_;
    FlatMap<std::uint64_t, Shared> shared_;  ///< By pair of frames.
};

}  // namespace gcs::core
