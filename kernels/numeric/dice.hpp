// Random numbers that are the same everywhere.
#pragma once

#include <random>

namespace gcs::core {

/// Fixed seeds and no library distribution, so that a verdict is the same everywhere.
class Dice {
public:
    /// Between -1 and 1.
    double roll() { return 2 * static_cast<double>(random_()) / std::mt19937::max() - 1; }

private:
    std::mt19937 random_{1};
};

}  // namespace gcs::core
