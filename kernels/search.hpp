// Walks a program's branches lazily: depth first, the sketch's side first, with back-jumping.
#pragma once

#include <optional>
#include <set>

#include "kernels/evaluator.hpp"

namespace gcs::core {

struct Failure {
    Ref step = no_ref;
    Reason reason;
};

/// What the walks over one program ran into.
struct SearchLog {
    std::optional<Failure> first;     ///< On the sketch's own branch.
    std::optional<Failure> furthest;  ///< The latest step that ended a branch.
    std::optional<Failure> open;      ///< A step that could not decide: solutions may be missing.
    std::uint64_t failures = 0;
    std::vector<bool> has_failed;   ///< By step.
    std::set<Ref> narrow_failures;  ///< The steps that have failed where a sign was in doubt.
};

/// A step with several branches, and the one that is taken.
struct Fork {
    Ref step = no_ref;
    std::uint32_t branch = 0;
    bool is_narrow = false;  ///< A sign was in doubt, so its branches may all but coincide.

    bool operator==(const Fork&) const = default;
};

class Search {
public:
    /// Walks `steps`, which are in program order; any other input of theirs must have run.
    Search(Evaluator& evaluator, std::vector<Ref> steps, SearchLog& log);
    /// Walks the whole program.
    Search(Evaluator& evaluator, SearchLog& log);

    enum class Result { found, exhausted, out_of_work };

    /// Leaves the next branch on which every step succeeds in the evaluator.
    /// Gives up once the evaluator's work has passed `work_limit`.
    Result next(std::uint64_t work_limit);

    /// Once a branch is found: the way to it, which is all that the search then knows.
    void read_forks(std::vector<Fork>& forks) const;
    /// Takes up a branch that a search has found, and runs the steps from `first` on for it. The
    /// evaluator must hold the earlier ones.
    void return_to(std::span<const Fork> forks, Ref first);
    /// Once a branch is found: passes over all that differ from it only from the step `first` on.
    void pass_over(Ref first);

private:
    /// A step with several branches on the current path.
    struct Choice {
        std::size_t position = 0;
        std::size_t branch = 0;
        bool is_narrow = false;
        bool led_to_figure = false;
        std::vector<Ref> culprits{};  ///< Earlier steps that share the blame for later failures.
    };

    std::optional<std::vector<Ref>> end_anyway();
    void record(Ref step, const Judge& judge, bool is_moot);
    bool jump_back(std::vector<Ref> culprits);
    bool step_back();
    bool take_next_branch();

    Evaluator& evaluator_;
    std::vector<Ref> steps_;
    SearchLog& log_;
    std::vector<Choice> path_;
    std::size_t position_ = 0;
    bool at_figure_ = false;
    bool exhausted_ = false;
};

}  // namespace gcs::core
