// A figure of points, lines and circles, and a problem that states a random mix of the vocabulary
// about it. The geometry here is the test's own, and shares nothing with the kernel.
#pragma once

#include <complex>
#include <string>
#include <vector>

namespace gcs::core::test {

struct Mixture {
    using Place = std::complex<double>;

    /// How one and the same problem is written down.
    struct Writing {
        double scale = 1;
        double shift = 0;
        bool is_shuffled = false;
    };

    enum class Mode : std::uint8_t { rigid, loose, redundant, wrong };

    /// The seed says too whether the figure is on a small integer grid, and whether it has hints.
    Mixture(unsigned seed, const Writing& writing);

    Mode mode = Mode::rigid;
    bool has_hints = false;
    bool is_anchored = false;
    int degrees = 0;  ///< Of freedom and placement together.
    int wrong_line = 0;
    std::string text;
    /// Terms for the points and centres, with their places as written.
    std::vector<std::pair<std::string, Place>> places;
};

}  // namespace gcs::core::test
