// Takes over from a search for as long as nothing out of the ordinary happens. A scout runs ahead,
// with back-jumping, to the first figure of each subtree, and a crew runs those subtrees in lanes.
// The search then gets the walk back in the state that it would have come to by itself.
#pragma once

#include "kernels/lanes/crew.hpp"
#include "kernels/lanes/workspace.hpp"
#include "study/listing/subtree_tape.hpp"

namespace gcs::core {

class LaneWalk {
public:
    /// The evaluator must be on the first figure of a subtree, which has these forks. `figure` must
    /// have values of the right kinds. `worth` is what a figure saves, in the tape's cost.
    LaneWalk(const SubtreeTape& tape, Evaluator& evaluator, const SearchLog& log,
             std::span<const Fork> forks, Figure& figure, std::uint64_t worth, unsigned threads,
             const lanes::Target& target);

    /// Goes to the next subtree and returns how many figures it has, or 0 if the search must go on.
    std::size_t next_subtree();

    /// Makes `figure` the subtree's next, if there is one.
    bool next_figure() {
        if (changes_ == end_of_subtree_) {
            return false;
        }
        const std::uint32_t count = changes_++->numbers;
        const double* numbers = numbers_;
        double* const* places = places_.data();
        numbers_ += count;
        for (std::uint32_t index = 0; index < count; ++index) {
            *places[index] = numbers[index];
        }
        return true;
    }

    /// The outputs that the last call of `next_figure` has set.
    [[nodiscard]] std::span<const std::uint32_t> changed_outputs() const {
        return {tape_.outputs.data(), changes_[-1].outputs};
    }

    /// Those of the subtree's first figure.
    [[nodiscard]] const std::vector<Fork>& forks() const { return forks_; }

    /// Returns whether the search is then on a figure that has not been given.
    bool hand_back(Search& search) const;

private:
    struct Subtree {
        std::vector<Fork> forks;
        std::vector<double> inputs;
        std::size_t figures = 0;  ///< 0 if it needs the search.
    };

    /// Each figure is a change, and its new numbers.
    struct Job {
        std::vector<Subtree> subtrees;
        std::size_t size = 0;  ///< The subtrees in use.
        std::vector<SubtreeTape::Change> changes;
        std::vector<double> numbers;
    };

    void give_jobs();
    void note_subtree(Subtree& subtree);
    bool scout_on();
    void run(Job& job, unsigned worker);
    bool take_job();

    const SubtreeTape& tape_;
    Evaluator& evaluator_;
    const SearchLog& log_;
    std::uint64_t worth_;
    lanes::Target target_;
    std::vector<double*> places_;  ///< In the figure, by the tape's numbers.
    std::size_t most_numbers_;     ///< Of all the figures of a subtree.

    SearchLog scouted_;
    Search scout_;
    std::vector<Fork> fixed_forks_;  ///< Before the scout's steps.
    bool is_scouting_ = true;
    std::size_t jobs_taken_ = 0;

    const Job* job_ = nullptr;
    std::size_t subtrees_taken_ = 0;
    std::vector<Fork> forks_;
    bool is_refused_ = true;
    const SubtreeTape::Change* changes_ = nullptr;
    const SubtreeTape::Change* end_of_subtree_ = nullptr;
    const double* numbers_ = nullptr;

    std::vector<std::optional<lanes::Workspace>> workspaces_;  ///< By worker.
    std::vector<Job> jobs_;
    lanes::Crew crew_;  ///< Last, so that its threads end before their data.
};

}  // namespace gcs::core
