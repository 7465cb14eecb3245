// The branches of a plan that give figures: each checked against the source, and none twice.
#pragma once

#include "study/listing/lane_walk.hpp"
#include "study/listing/seen_figures.hpp"

namespace gcs::core {

/// A value for each term that is an output. The others are left for the caller to work out.
std::vector<Value<double>> by_term(const Problem& problem, const Plan& plan, const Figure& figure);

class Walk {
public:
    Walk(const Problem& problem, const Plan& plan, Evaluator& evaluator, SearchLog& log);

    /// Lets a long walk go on in lanes, by default the widest. Its figures and its log stay the
    /// same, but for the number of failures. The evaluator is then on no figure's branch.
    void allow_lanes(unsigned threads, const lanes::Target& target = {}) {
        threads_ = threads;
        target_ = target;
    }

    /// The next figure, unless that takes more than `work`. It is good until the next call.
    const Figure* next(std::uint64_t work) {
        const Figure* figure = next_at_hand();
        return figure != nullptr ? figure : look_further(work);
    }

    /// The same, if lanes have it ready. It differs from the last only in `changed_outputs`.
    const Figure* next_at_hand() {
        if (!lanes_ || seen_.is_needed() || !lanes_->next_figure()) {
            return nullptr;
        }
        ++found_;
        return &figure_;
    }
    [[nodiscard]] std::span<const std::uint32_t> changed_outputs() const {
        return lanes_->changed_outputs();
    }

    [[nodiscard]] bool is_exhausted() const { return state_ == Search::Result::exhausted; }
    [[nodiscard]] std::uint64_t found() const { return found_; }
    [[nodiscard]] std::uint64_t branches_in_lanes() const { return in_lanes_; }
    /// The line of a constraint that a finished branch broke, even at high precision.
    [[nodiscard]] std::optional<int> rejected_by() const { return rejected_by_; }

private:
    const Figure* look_further(std::uint64_t work);
    bool next_branch(std::uint64_t& limit);
    bool next_subtree(std::uint64_t& limit);
    bool enter_lanes();
    bool leave_lanes(std::uint64_t& limit);
    bool keeps_source();
    enum class Digits : bool { of_doubles, refined };
    std::optional<Violation> read_and_check(Digits digits);

    /// So many branches take about as long as writing a tape does.
    static constexpr std::uint64_t short_walk = 256;

    const Problem& problem_;
    const Plan& plan_;
    Evaluator& evaluator_;
    SearchLog& log_;
    Search search_;
    Search::Result state_ = Search::Result::found;
    SeenFigures seen_;
    Figure figure_;
    std::vector<Value<double>> terms_;
    std::vector<Fork> forks_;
    std::vector<Fork> earlier_forks_;
    std::uint64_t searched_ = 0;  ///< The branches that the search has found.
    std::uint64_t found_ = 0;
    std::optional<int> rejected_by_;

    std::optional<unsigned> threads_;  ///< If lanes are allowed.
    lanes::Target target_;
    std::uint64_t in_lanes_ = 0;
    std::uint64_t in_lanes_before_ = 0;  ///< When they were last entered.
    std::uint64_t pause_ = 0;
    std::uint64_t lanes_from_ = short_walk;  ///< A value of `searched_`.
    std::optional<SubtreeTape> tape_;
    std::unique_ptr<LaneWalk> lanes_;
};

}  // namespace gcs::core
