// All that is found out about a problem.
#pragma once

#include "engine/figures.hpp"

namespace gcs {

enum class Status : std::uint8_t {
    well_constrained,
    under_constrained,
    over_constrained,
    no_solution,
    undecided,
};

struct Answer {
    Plan plan;
    Figures figures;
    Status status = Status::undecided;
    int placement = 0;
    int freedom = 0;
};

}  // namespace gcs
