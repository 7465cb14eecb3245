// A plan's last choices as a tape, with a lane for each way that they can go. It runs the subtree
// below one way through all the earlier choices, and checks its figures.
#pragma once

#include "kernels/lanes/tape.hpp"
#include "study/listing/figures.hpp"

namespace gcs::core {

struct SubtreeTape {
    /// One of the numbers of one of the plan's outputs.
    struct Number {
        lanes::Register place;
        std::uint32_t output = 0;
        std::uint32_t index = 0;
    };

    /// How many of the first `numbers` and `outputs` differ from those of the figure before.
    struct Change {
        std::uint32_t numbers = 0;
        std::uint32_t outputs = 0;
    };

    lanes::Tape tape;
    Ref first_step = 0;        ///< No numeric block comes from here on.
    std::vector<Ref> choices;  ///< Bit n of a lane's index is the branch of choice n.
    std::vector<Ref> inputs;   ///< The steps whose numbers are the tape's inputs.
    lanes::Register is_figure;
    /// A sign is in doubt, the check is not surely passed, or the log would learn of a failure.
    lanes::Register needs_search;
    std::vector<Number> numbers;         ///< Those that depend on later choices come first.
    std::vector<std::uint32_t> outputs;  ///< In the same order.
    std::vector<Change> changed_by;      ///< By the first choice that two figures differ in.
    std::vector<std::uint32_t> order;    ///< The lanes, as a search comes to them.
    std::uint64_t cost = 0;              ///< The lanes of all its operations.
    std::vector<bool> known_failures;    ///< The log's, when it was written.

    /// Whether the log has no failure of a step on the tape that is new to it.
    [[nodiscard]] bool agrees_with(const SearchLog& log) const;
};

/// The evaluator must be on a figure's branch, whose forks and size these are. Nothing if there are
/// too few choices to fill a vector.
std::optional<SubtreeTape> write_subtree_tape(const Problem& problem, const Plan& plan,
                                              const Evaluator& evaluator,
                                              std::span<const Fork> forks, double size,
                                              const SearchLog& log);

}  // namespace gcs::core
