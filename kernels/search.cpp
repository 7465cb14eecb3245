#include "kernels/search.hpp"

#include <algorithm>
#include <numeric>

namespace gcs::core {

namespace {

std::vector<Ref> all_steps(const Program& program) {
    std::vector<Ref> steps(program.steps.size());
    std::iota(steps.begin(), steps.end(), 0);
    return steps;
}

std::vector<Ref> united(const std::vector<Ref>& a, const std::vector<Ref>& b) {
    std::vector<Ref> both;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
    return both;
}

}  // namespace

Search::Search(Evaluator& evaluator, std::vector<Ref> steps, SearchLog& log)
    : evaluator_(evaluator), steps_(std::move(steps)), log_(log) {
    log_.has_failed.resize(evaluator.program().steps.size());
}

Search::Search(Evaluator& evaluator, SearchLog& log)
    : Search(evaluator, all_steps(evaluator.program()), log) {}

Search::Result Search::next(std::uint64_t work_limit) {
    if (at_figure_) {
        at_figure_ = false;
        exhausted_ = !step_back();
    }
    while (!exhausted_ && position_ < steps_.size()) {
        if (!evaluator_.effort().allows(work_limit)) {
            return Result::out_of_work;
        }
        const Ref ref = steps_[position_];
        const Judge judge = evaluator_.run(ref, 0);
        if (judge.failed()) {
            std::optional<std::vector<Ref>> culprits;
            if (judge.outcome() == Outcome::open && !log_.open) {
                culprits = end_anyway();
            }
            record(ref, judge, culprits.has_value());
            exhausted_ = !jump_back(culprits ? std::move(*culprits) : std::vector{ref});
            continue;
        }
        if (judge.outcome() == Outcome::two) {
            path_.push_back({.position = position_, .is_narrow = judge.doubtful()});
        }
        ++position_;
    }
    if (exhausted_) {
        return Result::exhausted;
    }
    for (auto choice = path_.rbegin(); choice != path_.rend() && !choice->led_to_figure; ++choice) {
        choice->led_to_figure = true;
    }
    at_figure_ = true;
    return Result::found;
}

void Search::read_forks(std::vector<Fork>& forks) const {
    forks.clear();
    for (const Choice& choice : path_) {
        forks.push_back(
            {steps_[choice.position], static_cast<std::uint32_t>(choice.branch), choice.is_narrow});
    }
}

void Search::return_to(std::span<const Fork> forks, Ref first) {
    path_.clear();
    auto fork = forks.begin();
    for (position_ = 0; position_ < steps_.size(); ++position_) {
        const Ref ref = steps_[position_];
        fork = std::find_if(fork, forks.end(), [&](const Fork& f) { return f.step >= ref; });
        const bool is_fork = fork != forks.end() && fork->step == ref;
        if (is_fork) {
            path_.push_back({.position = position_,
                             .branch = fork->branch,
                             .is_narrow = fork->is_narrow,
                             .led_to_figure = true});
        }
        if (ref >= first) {
            evaluator_.run(ref, is_fork ? fork->branch : 0);
        }
    }
    at_figure_ = true;
    exhausted_ = false;
}

void Search::pass_over(Ref first) {
    while (!path_.empty() && steps_[path_.back().position] >= first) {
        path_.pop_back();
    }
}

/// If the steps that do not need the present one end the branch anyway: those that fail.
std::optional<std::vector<Ref>> Search::end_anyway() {
    const auto& steps = evaluator_.program().steps;
    std::vector<bool> is_lost(steps.size());
    is_lost[steps_[position_]] = true;
    std::vector<Ref> rest;
    for (const Ref ref : std::span(steps_).subspan(position_ + 1)) {
        is_lost[ref] =
            std::ranges::any_of(steps[ref].inputs(), [&](Ref input) { return is_lost[input]; });
        rest.insert(rest.end(), is_lost[ref] ? 0 : 1, ref);
    }
    Effort& effort = evaluator_.effort();
    effort.add(steps.size() / 8);
    const std::uint64_t limit = effort.done() + 20'000 + 4 * rest.size();
    SearchLog log;
    if (Search(evaluator_, rest, log).next(limit) != Result::exhausted || log.open) {
        return std::nullopt;
    }
    std::erase_if(rest, [&](Ref ref) { return !log.has_failed[ref]; });
    return rest;
}

void Search::record(Ref step, const Judge& judge, bool is_moot) {
    const Failure failure{step, judge.reason()};
    log_.has_failed[step] = true;
    ++log_.failures;
    if (judge.doubtful()) {
        log_.narrow_failures.insert(step);
    }
    if (!log_.first) {
        log_.first = failure;
    }
    if (!log_.furthest || log_.furthest->step < step) {
        log_.furthest = failure;
    }
    if (judge.outcome() == Outcome::open && !log_.open && !is_moot) {
        log_.open = failure;
    }
}

/// Goes to the latest choice that can mend a failure of these steps. They are traced back
/// only as far as that choice, so a failure in a long chain costs little.
bool Search::jump_back(std::vector<Ref> culprits) {
    const auto& steps = evaluator_.program().steps;
    const auto blame_inputs_of_latest = [&] {
        const Ref latest = culprits.front();
        while (!culprits.empty() && culprits.front() == latest) {
            std::ranges::pop_heap(culprits);
            culprits.pop_back();
        }
        for (const Ref input : steps[latest].inputs()) {
            if (evaluator_.has_choice(input) && input >= steps_[path_.front().position]) {
                culprits.push_back(input);
                std::ranges::push_heap(culprits);
            }
        }
        evaluator_.effort().add(1);
    };
    for (std::ranges::make_heap(culprits); !path_.empty(); path_.pop_back()) {
        Choice& choice = path_.back();
        if (choice.led_to_figure) {
            return step_back();
        }
        const Ref ref = steps_[choice.position];
        while (!culprits.empty() && culprits.front() > ref) {
            blame_inputs_of_latest();
        }
        if (culprits.empty() || culprits.front() != ref) {
            continue;
        }
        blame_inputs_of_latest();
        evaluator_.effort().add(culprits.size() / 16);
        std::ranges::sort(culprits);
        culprits.erase(std::unique(culprits.begin(), culprits.end()), culprits.end());
        choice.culprits = united(culprits, choice.culprits);
        if (take_next_branch()) {
            return true;
        }
        culprits = std::move(choice.culprits);
        std::ranges::make_heap(culprits);
    }
    return false;
}

/// Goes to the latest choice with a branch left.
bool Search::step_back() {
    while (!path_.empty() && !take_next_branch()) {
        path_.pop_back();
    }
    return !path_.empty();
}

bool Search::take_next_branch() {
    Choice& choice = path_.back();
    const Ref ref = steps_[choice.position];
    if (choice.branch > 0 && !evaluator_.program().steps[ref].is<op::Solve>()) {
        return false;
    }
    const Judge judge = evaluator_.run(ref, ++choice.branch);
    if (judge.outcome() == Outcome::open && !log_.open) {
        log_.open = {ref, judge.reason()};
    }
    position_ = choice.position + 1;
    return !judge.failed();
}

}  // namespace gcs::core
