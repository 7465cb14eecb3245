// Keeps a live program's tolerances in step with its figure's size, at a fixed cost: it watches
// only the few terms that made up that size when it was last measured.
#pragma once

#include "kernels/live/live_program.hpp"
#include "study/live/mechanism.hpp"

namespace gcs::core {

class Gauge {
public:
    /// Whether the watched terms have grown or shrunk to half or twice the program's size.
    [[nodiscard]] bool has_drifted(const LiveProgram& program) const;
    /// Measures what is defined of the figure, and resizes the program if it is that far off.
    void adjust(const Problem& problem, const Mechanism& mechanism, LiveProgram& program);

private:
    [[nodiscard]] double watched_size(const LiveProgram& program) const;

    /// The outermost points on each of four sides, and the greatest length.
    std::array<Ref, 7> watched_{no_ref, no_ref, no_ref, no_ref, no_ref, no_ref, no_ref};
};

}  // namespace gcs::core
