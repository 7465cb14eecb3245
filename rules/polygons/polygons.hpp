// Looks for a polygon to close wherever the figure has changed.
#pragma once

#include "rules/polygons/closing.hpp"

namespace gcs::core {

class Polygons {
public:
    Polygons(Construction& construction, PolygonRules rules);

    bool advance();

private:
    void wake(Entity point);
    bool close_from(const Side& base);

    Construction& c_;
    PolygonRules rules_;
    JournalReader reader_;
    std::deque<Entity> waiting_;
    std::unordered_set<Entity> is_waiting_;
    /// Searches that find nothing could take quadratic time, so all share a linear budget.
    std::int64_t work_;
};

}  // namespace gcs::core
