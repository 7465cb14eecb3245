// Fudos's merge of three clusters, in two halves. Where a part hangs on a larger one by a point or
// a line, its distances from that pivot become facts (Owen's virtual links). Two such parts then
// give the element that they share two loci, and each has two elements in the host to merge on.
#pragma once

#include "engine/planning/strategy.hpp"

namespace gcs::core {

/// States the distance of two members of a part, unless it is stated. Says whether it was new.
bool measure_span(Construction& construction, PartId part, Entity a, Entity b);

class Spans {
public:
    explicit Spans(Construction& construction) : c_(construction), reader_(construction.journal) {}

    bool advance();

private:
    void hang(PartId part, Entity pivot);

    Construction& c_;
    JournalReader reader_;
    FlatMap<PartId, SmallVector<Entity, 2>> pivots_;
};

}  // namespace gcs::core
