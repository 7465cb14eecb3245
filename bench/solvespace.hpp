// A problem as SolveSpace's library takes it, with the hints as starting values.
#pragma once

#include <cstring>  // slvs.h calls memset without declaring it.
// clang-format off
#include <slvs.h>
// clang-format on

#include <optional>

#include "dsl/problem.hpp"

namespace gcs::bench {

class SolveSpaceSystem {
public:
    /// Empty if an unknown has no hint, or a term has no counterpart here.
    static std::optional<SolveSpaceSystem> of(const core::Problem& problem);

    /// Goes back to the hints.
    void reset() { params_ = start_; }
    /// Returns one of SLVS_RESULT_*. It does not ask which constraints are to blame for a failure.
    int solve();

    /// Where a named point is now.
    [[nodiscard]] core::Point<double> place(core::TermId point) const;

private:
    class Translator;

    std::vector<Slvs_Param> start_;
    std::vector<Slvs_Param> params_;
    std::vector<Slvs_Entity> entities_;
    std::vector<Slvs_Constraint> constraints_;
    std::vector<Slvs_hEntity> entity_of_term_;
};

}  // namespace gcs::bench
