#include "study/listing/lane_walk.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace gcs::core {

namespace {

/// One thread scouts and reads the figures. More than these would wait for it.
constexpr unsigned most_walking_threads = 8;
/// Of a tape, so that handing a job to a thread costs little beside it.
constexpr std::uint64_t cost_of_job = 1'000'000;

std::vector<Ref> steps_from(Ref first, const Program& program) {
    std::vector<Ref> steps(program.steps.size() - first);
    std::iota(steps.begin(), steps.end(), first);
    return steps;
}

double* place_of_number(Value<double>& value, std::size_t wanted) {
    const double* place = nullptr;
    std::size_t index = 0;
    for_each_number(value, [&](const double& x) { place = index++ == wanted ? &x : place; });
    return const_cast<double*>(place);
}

}  // namespace

LaneWalk::LaneWalk(const SubtreeTape& tape, Evaluator& evaluator, const SearchLog& log,
                   std::span<const Fork> forks, Figure& figure, std::uint64_t worth,
                   unsigned threads, const lanes::Target& target)
    : tape_(tape),
      evaluator_(evaluator),
      log_(log),
      worth_(worth),
      target_(target),
      most_numbers_(tape.numbers.size()),
      scouted_(log),
      scout_(evaluator, steps_from(tape.first_step, evaluator.program()), scouted_),
      forks_(forks.begin(), forks.end()),
      workspaces_(lanes::crew_size(threads, most_walking_threads)),
      jobs_(4 * workspaces_.size() - 3),
      crew_(static_cast<unsigned>(workspaces_.size()), jobs_.size(),
            [this](std::size_t slot, unsigned worker) { run(jobs_[slot], worker); }) {
    for (const SubtreeTape::Number& number : tape.numbers) {
        places_.push_back(place_of_number(figure.values[number.output], number.index));
    }
    for (std::size_t choice = 0; choice < tape.choices.size(); ++choice) {
        most_numbers_ += std::size_t{tape.changed_by[choice].numbers} << choice;
    }
    std::copy_if(forks.begin(), forks.end(), std::back_inserter(fixed_forks_),
                 [&](const Fork& fork) { return fork.step < tape.first_step; });
    scout_.return_to(forks, no_ref);
}

std::size_t LaneWalk::next_subtree() {
    if ((job_ == nullptr || subtrees_taken_ == job_->size) && !take_job()) {
        return 0;
    }
    const Subtree& subtree = job_->subtrees[subtrees_taken_++];
    forks_ = subtree.forks;
    is_refused_ = subtree.figures == 0;
    end_of_subtree_ = changes_ + subtree.figures;
    return subtree.figures;
}

bool LaneWalk::hand_back(Search& search) const {
    search.return_to(forks_, tape_.first_step);
    if (!is_refused_) {
        search.pass_over(tape_.choices.front());
    }
    return is_refused_;
}

bool LaneWalk::take_job() {
    if (job_ != nullptr) {
        // Where most lanes fail, back-jumping is quicker.
        const auto figures = static_cast<std::uint64_t>(changes_ - job_->changes.data());
        if (figures * worth_ < job_->size * tape_.cost) {
            return false;
        }
    }
    give_jobs();
    if (crew_.pending() == 0) {
        return false;
    }
    job_ = &jobs_[crew_.take()];
    ++jobs_taken_;
    subtrees_taken_ = 0;
    changes_ = end_of_subtree_ = job_->changes.data();
    numbers_ = job_->numbers.data();
    return true;
}

/// The look-ahead starts at one subtree and grows, so that little is lost where it is not needed.
void LaneWalk::give_jobs() {
    const std::uint64_t cost = tape_.cost + 64 * evaluator_.program().steps.size() + most_numbers_;
    const std::size_t size = 1 + std::min<std::size_t>(jobs_taken_, cost_of_job / cost);
    while (is_scouting_ && crew_.pending() < std::min(jobs_.size(), 1 + jobs_taken_ / 4)) {
        Job& job = jobs_[crew_.free_slot()];
        job.subtrees.resize(size);
        for (job.size = 0; is_scouting_ && job.size < size; is_scouting_ = scout_on()) {
            note_subtree(job.subtrees[job.size++]);
        }
        crew_.give();
    }
}

void LaneWalk::note_subtree(Subtree& subtree) {
    scout_.read_forks(subtree.forks);
    subtree.forks.insert(subtree.forks.begin(), fixed_forks_.begin(), fixed_forks_.end());
    subtree.inputs.clear();
    for (const Ref step : tape_.inputs) {
        for_each_number(evaluator_.value(step), [&](double x) { subtree.inputs.push_back(x); });
    }
}

/// False where the way is long, or the log would learn something on it: those are for the search.
bool LaneWalk::scout_on() {
    constexpr std::uint64_t most_work = 100'000;
    const std::uint64_t failures = scouted_.failures;
    scout_.pass_over(tape_.choices.front());
    const Search::Result result =
        scout_.next(evaluator_.effort().done() + evaluator_.program().steps.size() + most_work);
    return result == Search::Result::found && scouted_.open.has_value() == log_.open.has_value() &&
           scouted_.narrow_failures.size() == log_.narrow_failures.size() &&
           (scouted_.failures == failures || scouted_.has_failed == log_.has_failed);
}

void LaneWalk::run(Job& job, unsigned worker) {
    std::optional<lanes::Workspace>& own = workspaces_[worker];
    lanes::Workspace& space = own ? *own : own.emplace(tape_.tape, target_);
    job.changes.resize(job.size * tape_.order.size());
    job.numbers.resize(job.size * most_numbers_);
    SubtreeTape::Change* changes = job.changes.data();
    double* numbers = job.numbers.data();
    const SubtreeTape::Number* const sources = tape_.numbers.data();
    const SubtreeTape::Change all{static_cast<std::uint32_t>(tape_.numbers.size()),
                                  static_cast<std::uint32_t>(tape_.outputs.size())};
    const SubtreeTape::Change* const changed_by = tape_.changed_by.data();
    const lanes::Register is_figure = tape_.is_figure;
    for (Subtree& subtree : std::span(job.subtrees).first(job.size)) {
        for (std::size_t index = 0; index < subtree.inputs.size(); ++index) {
            std::fill_n(space.input(index).data(), lanes::least_width, subtree.inputs[index]);
        }
        space.run();
        if (space.ever_holds(tape_.needs_search)) {
            subtree.figures = 0;
            return;
        }
        const SubtreeTape::Change* const first = changes;
        std::uint32_t previous = 0;
        for (const std::uint32_t lane : tape_.order) {
            if (!space.holds(is_figure, lane)) {
                continue;
            }
            const SubtreeTape::Change change =
                changes == first ? all : changed_by[std::countr_zero(lane ^ previous)];
            for (std::uint32_t index = 0; index < change.numbers; ++index) {
                *numbers++ = space.number(sources[index].place, lane);
            }
            *changes++ = change;
            previous = lane;
        }
        subtree.figures = static_cast<std::size_t>(changes - first);
    }
}

}  // namespace gcs::core
