// Runs a draft's steps on some random branches. Equal givens make a step degenerate on one branch
// and not on the next, which the trial alone does not show.
#pragma once

#include <random>

#include "kernels/program.hpp"

namespace gcs::core {

class Scouts {
public:
    /// Runs the latest step, and forgets any that had its place or a later one.
    void run(const Program& program, Ref ref, double zero);

    /// Whether the step's inputs do not single out its result, for some scout.
    [[nodiscard]] bool is_undecided(Ref ref) const { return steps_[ref].is_undecided; }

    template <class Test>
    [[nodiscard]] bool any_number(Ref ref, Test test) const {
        const Seen& seen = steps_[ref];
        return std::ranges::any_of(seen.values, [&](const std::optional<Value<double>>& value) {
            return value && test(std::get<double>(*value));
        });
    }

private:
    /// What happens on one branch in eight is missed once in 600 times.
    static constexpr std::size_t count = 48;

    struct Seen {
        /// By scout, with nothing where the step or an input has failed. Just one if no choice is
        /// behind the step.
        std::vector<std::optional<Value<double>>> values;
        bool is_undecided = false;
    };

    std::vector<Seen> steps_;
    std::mt19937 random_{1};
};

}  // namespace gcs::core
