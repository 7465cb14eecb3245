// Levenberg and Marquardt's method.
#pragma once

#include <numeric>
#include <span>

#include "kernels/dual.hpp"

namespace gcs::core {

inline double squares_of(const std::vector<double>& numbers) {
    return std::inner_product(numbers.begin(), numbers.end(), numbers.begin(), 0.0);
}

/// The d that minimises |J d + r|^2 + damping |d|^2, for residuals r with the gradients J.
std::vector<double> damped_step(const std::vector<Dual>& residuals, Column columns, double damping);

/// The same for a few dense rows. `columns` holds the Jacobian, a column after another.
std::vector<double> damped_step(std::span<const double> residuals, std::span<const double> columns,
                                double damping);

/// A step is damped in proportion to the caution, which a gain divides by 3 and a loss raises.
struct Descent {
    int most_steps = 0;
    double caution = 1;  ///< At the start.
    double least_caution = 0;
    double loss_factor = 8;
    double loss_addend = 0;
    double progress = 1;  ///< A step is slow unless it takes the cost below this share.
};

/// Lowers `at.cost`, the sum of the squares of some residuals. `stepped(at, caution)` is the state
/// after a damped step, and `is_done(at, slow_steps)` is told how many in a row have been slow.
template <class State, class Stepped, class IsDone>
State least_squares(State at, const Descent& descent, Stepped stepped, IsDone is_done) {
    double caution = descent.caution;
    for (int step = 0, slow_steps = 0; step < descent.most_steps && !is_done(at, slow_steps);
         ++step) {
        State moved = stepped(at, caution);
        slow_steps = moved.cost < descent.progress * at.cost ? 0 : slow_steps + 1;
        if (moved.cost < at.cost) {
            caution = std::max(caution / 3, descent.least_caution);
            at = std::move(moved);
        } else {
            caution = descent.loss_factor * caution + descent.loss_addend;
        }
    }
    return at;
}

}  // namespace gcs::core
