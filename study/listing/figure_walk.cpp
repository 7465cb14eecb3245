#include "study/listing/figure_walk.hpp"

#include <numeric>

#include "study/listing/details.hpp"
#include "study/listing/walk.hpp"

namespace gcs::core {

struct FigureWalk::State {
    State(const Problem& problem, const Plan& plan, Listing wishes)
        : listing(std::move(wishes)),
          evaluator(plan.program, listing.monitor),
          walk(problem, plan, evaluator, log),
          details(plan, listing, evaluator),
          work(work_per_figure(plan, listing)),
          all_outputs(plan.outputs.size()) {
        std::iota(all_outputs.begin(), all_outputs.end(), 0);
        prepare(evaluator, listing, certification);
        if (!details.are_wanted()) {
            walk.allow_lanes(listing.threads);
        }
    }

    // Apart, so that the quick way saves no registers.
    [[gnu::noinline]] const Figure* look_further() {
        const std::uint64_t extra = walk.found() == 0 ? listing.work_for_first : 0;
        const Figure* figure = has_ended ? nullptr : walk.next(work + extra);
        has_ended = figure == nullptr;
        if (figure == nullptr || !details.are_wanted()) {
            return figure;
        }
        detailed = details.added_to(*figure);
        return &detailed;
    }

    Listing listing;
    std::optional<Certification> certification;
    Evaluator evaluator;
    SearchLog log;
    Walk walk;
    Details details;
    std::uint64_t work;
    std::vector<std::uint32_t> all_outputs;
    Figure detailed;
    bool has_ended = false;
};

FigureWalk::FigureWalk(const Problem& problem, const Plan& plan, const Listing& listing)
    : state_(std::make_unique<State>(problem, plan, listing)) {}

FigureWalk::~FigureWalk() = default;
FigureWalk::FigureWalk(FigureWalk&& other) noexcept = default;
FigureWalk& FigureWalk::operator=(FigureWalk&& other) noexcept = default;

const Figure* FigureWalk::next() {
    if (const Figure* figure = state_->walk.next_at_hand()) {
        changed_ = state_->walk.changed_outputs();
        return figure;
    }
    changed_ = state_->all_outputs;
    return state_->look_further();
}

bool FigureWalk::is_complete() const {
    const Walk& walk = state_->walk;
    return walk.is_exhausted() && !state_->log.open && !(walk.rejected_by() && walk.found() == 0);
}

}  // namespace gcs::core
