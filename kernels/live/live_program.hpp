// One branch of a program, kept up to date as its inputs change: Belblidia's relational graph.
// A step that fails leaves all that depends on it undefined, until it succeeds again.
// Only numeric blocks, and the first failures, allocate.
#pragma once

#include "kernels/live/downstream.hpp"
#include "kernels/live/instruction.hpp"

namespace gcs::core {

class LiveProgram {
public:
    /// It starts on the steps' first branches, and on these roots of Solve steps. The program must
    /// outlive it.
    LiveProgram(const Program& program, const std::unordered_map<Ref, Root>& roots);

    /// Replaces the results of these Parameter steps from now on, and runs what is downstream.
    void set(std::span<const Ref> steps, std::span<const double> values);
    /// Takes a branching step's other branch, or a block's next root. False if it has just one.
    bool flip(Ref step);
    /// Runs every step again, with tolerances for a figure of this extent.
    void resize(double size);

    [[nodiscard]] const Program& program() const { return *program_; }
    [[nodiscard]] double size() const { return size_; }
    [[nodiscard]] bool is_defined(Ref ref) const { return states_[ref] == State::defined; }
    [[nodiscard]] Value<double> value(Ref ref) const;
    /// The steps that fail although their inputs are defined, in no order.
    [[nodiscard]] std::span<const Ref> failures() const { return failures_; }
    /// What the step makes of its inputs, which must be defined.
    [[nodiscard]] Judge verdict(Ref ref) const;

private:
    enum class State : std::uint8_t { defined, failed, undefined };

    void run(std::span<const Ref> steps);
    State run_with_care(Ref ref);
    bool follow_root(Ref solve);
    bool take_next_root(Ref solve);
    [[nodiscard]] std::vector<double> inputs_of_block(Ref solve) const;
    [[nodiscard]] Block& block_of(Ref solve) { return blocks_[program_->steps[solve].operands[1]]; }

    const Program* program_;
    std::vector<Instruction> instructions_;
    std::vector<double> numbers_;
    std::vector<State> states_;
    std::vector<Ref> failures_;
    std::vector<Block> blocks_;  ///< The sketch of each is its last root, with its inputs then.
    Downstream downstream_;
    double size_;
};

}  // namespace gcs::core
