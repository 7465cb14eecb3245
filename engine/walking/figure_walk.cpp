#include "engine/figure_walk.hpp"

#include <numeric>

#include "engine/walking/details.hpp"
#include "engine/walking/walk.hpp"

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
    State& state = *state_;
    const std::uint64_t extra = state.walk.found() == 0 ? state.listing.work_for_first : 0;
    const Figure* figure = state.has_ended ? nullptr : state.walk.next(state.work + extra);
    state.has_ended = figure == nullptr;
    if (figure == nullptr || !state.details.are_wanted()) {
        return figure;
    }
    state.detailed = state.details.added_to(*figure);
    return &state.detailed;
}

std::span<const std::uint32_t> FigureWalk::changed_outputs() const {
    return state_->walk.changed_outputs().value_or(state_->all_outputs);
}

bool FigureWalk::is_complete() const {
    const Walk& walk = state_->walk;
    return walk.is_exhausted() && !state_->log.open && !(walk.rejected_by() && walk.found() == 0);
}

}  // namespace gcs::core
