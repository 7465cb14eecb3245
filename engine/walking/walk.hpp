// The branches of a plan that give figures: each checked against the source, and none twice.
#pragma once

#include "engine/figures.hpp"
#include "engine/walking/seen_figures.hpp"

namespace gcs::core {

/// A value for each term that is an output. The others are left for the caller to work out.
std::vector<Value<double>> by_term(const Problem& problem, const Plan& plan, const Figure& figure);

class Walk {
public:
    Walk(const Problem& problem, const Plan& plan, Evaluator& evaluator, SearchLog& log);

    /// From now on the evaluator need not be on the branch of the figure that is returned.
    void allow_lanes(unsigned threads) { threads_ = threads; }

    /// The next figure, unless that takes more than `work`. It is good until the next call.
    const Figure* next(std::uint64_t work);

    [[nodiscard]] bool is_exhausted() const { return state_ == Search::Result::exhausted; }
    [[nodiscard]] std::uint64_t found() const { return found_; }
    /// The line of a constraint that a finished branch broke, even at high precision.
    [[nodiscard]] std::optional<int> rejected_by() const { return rejected_by_; }

private:
    std::optional<Violation> read_and_check(bool precisely);

    const Problem& problem_;
    const Plan& plan_;
    Evaluator& evaluator_;
    Search search_;
    Search::Result state_ = Search::Result::found;
    SeenFigures seen_;
    Figure figure_;
    std::vector<Value<double>> terms_;
    std::uint64_t found_ = 0;
    std::optional<int> rejected_by_;
    std::optional<unsigned> threads_;
};

}  // namespace gcs::core
