// What the planner asks of a rule, whether it is read from a file or written in C++.
#pragma once

#include <algorithm>
#include <functional>

#include "engine/construction/construction.hpp"

namespace gcs::core {

struct Strategy {
    int cost = 0;
    std::function<bool()>
        advance;  ///< Adds to the construction if it can, and says whether it did.
};

/// A strategy runs only while all cheaper ones are stuck. Those of equal cost keep their order.
inline void run_cheapest_first(std::vector<Strategy> agenda,
                               const std::function<bool()>& may_go_on) {
    std::stable_sort(agenda.begin(), agenda.end(),
                     [](const Strategy& a, const Strategy& b) { return a.cost < b.cost; });
    while (may_go_on() && std::any_of(agenda.begin(), agenda.end(), [](const Strategy& strategy) {
               return strategy.advance();
           })) {
    }
}

}  // namespace gcs::core
