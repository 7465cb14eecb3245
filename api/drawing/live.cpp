#include "api/drawing/live.hpp"
namespace gcs {
SolvedScene solve_for_live_scene(const Problem& problem, const Rulebook& rules,
                                 const Request& request) {
    return solve_for_scene(problem, rules, request);
}
}  // namespace gcs
