#include "study/listing/walk.hpp"

#include <algorithm>

namespace gcs::core {

std::vector<Value<double>> by_term(const Problem& problem, const Plan& plan, const Figure& figure) {
    std::vector<Value<double>> values(problem.terms.size());
    for (std::size_t index = 0; index < figure.values.size(); ++index) {
        values[plan.outputs[index].term] = figure.values[index];
    }
    return values;
}

Walk::Walk(const Problem& problem, const Plan& plan, Evaluator& evaluator, SearchLog& log)
    : problem_(problem),
      plan_(plan),
      evaluator_(evaluator),
      log_(log),
      search_(evaluator, log),
      seen_(plan) {}

const Figure* Walk::look_further(std::uint64_t work) {
    std::uint64_t limit = evaluator_.effort().done() + work;
    while (!seen_.is_full() && next_branch(limit)) {
        if (seen_.insert(figure_.values)) {
            ++found_;
            return &figure_;
        }
    }
    return nullptr;
}

/// Leaves the next branch that keeps the source in `figure_`.
bool Walk::next_branch(std::uint64_t& limit) {
    while (true) {
        if (lanes_ && (lanes_->next_figure() || (next_subtree(limit) && lanes_->next_figure()))) {
            return true;
        }
        if (!lanes_ || !leave_lanes(limit)) {
            if ((state_ = search_.next(limit)) != Search::Result::found) {
                return false;
            }
            if (++searched_ >= short_walk) {
                forks_.swap(earlier_forks_);
                search_.read_forks(forks_);
            }
            if (enter_lanes()) {
                continue;
            }
        }
        if (searched_ >= short_walk) {
            seen_.move_to(forks_, {});
        }
        if (keeps_source()) {
            return true;
        }
    }
}

/// Looking ahead is not held against `limit`: how far it goes depends on the threads.
bool Walk::next_subtree(std::uint64_t& limit) {
    Effort& effort = evaluator_.effort();
    const std::uint64_t before = effort.done();
    const std::size_t branches = effort.allows(limit) ? lanes_->next_subtree() : 0;
    limit += effort.done() - before;
    if (branches > 0) {
        in_lanes_ += branches;
        effort.add(branches * problem_.terms.size());
        seen_.move_to(lanes_->forks(), tape_->choices);
    }
    return branches > 0;
}

bool Walk::enter_lanes() {
    if (!threads_ || searched_ <= lanes_from_ || found_ == 0) {
        return false;
    }
    if (!tape_ || !tape_->agrees_with(log_)) {
        const double size = figure_size(problem_.terms, terms_);
        tape_ = write_subtree_tape(problem_, plan_, evaluator_, forks_, size, log_);
    }
    if (!tape_) {
        lanes_from_ = std::numeric_limits<std::uint64_t>::max();
        return false;
    }
    const auto turn =
        std::mismatch(forks_.begin(), forks_.end(), earlier_forks_.begin(), earlier_forks_.end());
    if (turn.first == forks_.end() || turn.first->step >= tape_->choices.front()) {
        return false;
    }
    // Checking one term on doubles takes about as long as this many lanes of an operation.
    constexpr std::uint64_t lanes_per_term = 100;
    lanes_ = std::make_unique<LaneWalk>(
        *tape_, evaluator_, log_, forks_, figure_, lanes_per_term * problem_.terms.size(),
        *threads_, target_.run != nullptr ? target_ : lanes::available_targets().front());
    in_lanes_before_ = in_lanes_;
    return true;
}

/// Returns whether the search is on a branch that is still to be read.
bool Walk::leave_lanes(std::uint64_t& limit) {
    const std::uint64_t before = evaluator_.effort().done();
    const bool is_unread = lanes_->hand_back(search_);
    limit += evaluator_.effort().done() - before;
    forks_ = lanes_->forks();
    lanes_.reset();
    // Where lanes keep giving up, they are tried ever more seldom.
    pause_ = in_lanes_ - in_lanes_before_ >= short_walk / 4 ? 0 : 2 * pause_ + short_walk / 4;
    lanes_from_ = searched_ + pause_;
    return is_unread;
}

bool Walk::keeps_source() {
    evaluator_.effort().add(problem_.terms.size());
    std::optional<Violation> violation = read_and_check(Digits::of_doubles);
    if (violation) {
        violation = read_and_check(Digits::refined);
    }
    if (violation) {
        rejected_by_ = violation->line;
    }
    return !violation;
}

std::optional<Violation> Walk::read_and_check(Digits digits) {
    figure_.values.resize(plan_.outputs.size());
    terms_.resize(problem_.terms.size());
    for (std::size_t index = 0; index < plan_.outputs.size(); ++index) {
        const Output& output = plan_.outputs[index];
        terms_[output.term] = figure_.values[index] = digits == Digits::refined
                                                          ? evaluator_.refined(output.ref)
                                                          : evaluator_.value(output.ref);
    }
    return first_violation(problem_.terms, terms_);
}

}  // namespace gcs::core
