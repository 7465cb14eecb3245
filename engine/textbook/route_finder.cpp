#include "engine/textbook/route_finder.hpp"

namespace gcs::core::textbook {

namespace {

/// Once there is a route, this much more work goes into finding a shorter one.
constexpr std::int64_t work_for_shortening = 150'000;
constexpr std::size_t most_seeds = 60;
constexpr int most_eliminations = 2;
constexpr int no_bound = 2000;
constexpr int cost_of_enlarging = 10;

}  // namespace

std::optional<ChosenRoute> RouteFinder::cheapest(const RouteWishes& wishes) {
    wishes_ = &wishes;
    best_.reset();
    while (true) {
        if (!wishes.drawn.empty() || !wishes.cost_of_new_sheet) {
            try_start({wishes.drawn});
        }
        if (wishes.cost_of_new_sheet) {
            Route numbers(theory_, ways_, wishes.goals, work_);
            numbers.run({}, no_bound);
            try_similar_figures();
            try_seeds(numbers);
        }
        if (best_ || work_ < 0 || eliminations_++ == most_eliminations) {
            return std::move(best_);
        }
        Route stuck(theory_, ways_, wishes.goals, work_);
        stuck.run(wishes.cost_of_new_sheet ? std::span<const WayId>() : wishes.drawn, no_bound);
        stuck.eliminate_further();
    }
}

/// Each goal has its own cheapest way, but once one is built the next may be close by. So they are
/// paid for one by one, and the rest sought again.
void RouteFinder::try_start(const Start& start, const std::set<WayId>& paid) {
    std::vector<Entity> goals = wishes_->goals;
    goals.insert(goals.end(), start.scaled_to == no_entity ? 0 : 1, start.scaled_to);
    const int for_sheet = start.is_on_new_sheet ? wishes_->cost_of_new_sheet.value_or(0) : 0;
    Route route(theory_, ways_, goals, work_, paid);
    if (!route.run(start.ways, best_ ? best_->cost - for_sheet : no_bound, start.scaled_to)) {
        return;
    }
    const std::optional<std::set<WayId>> next = route.paid_for_next_goal();
    if (!paid.empty() && next == paid) {
        return;
    }
    const int cost =
        route.cost() + for_sheet + (start.scaled_to == no_entity ? 0 : cost_of_enlarging);
    enough_at_ = best_ ? enough_at_ : work_ - work_for_shortening;
    if (!best_ || cost < best_->cost) {
        best_.emplace(ChosenRoute{std::move(route), start.is_on_new_sheet, start.scaled_to, cost});
    }
    if (next) {
        try_start(start, *next);
    }
}

/// Any known distance may be the first thing drawn. Of equal routes, one from the problem's own
/// points is kept.
void RouteFinder::try_seeds(const Route& numbers) {
    const FactStore& facts = theory_.facts;
    const auto is_stranger = [&](Entity end) {
        return !std::ranges::binary_search(wishes_->goals, end);
    };
    std::vector<std::tuple<int, int, FactId>> seeds;
    for (FactId id = 0; id < facts.fact_count(); ++id) {
        const Fact& fact = facts[id];
        if (facts.is_live(id) && (fact.is<op::Distance>() || fact.is<op::DistanceToLine>()) &&
            numbers.move_of(fact.result) != no_move) {
            seeds.emplace_back(numbers[numbers.move_of(fact.result)].cost,
                               std::ranges::count_if(fact.args(), is_stranger), id);
        }
    }
    std::sort(seeds.begin(), seeds.end());
    for (std::size_t index = 0; index < seeds.size(); ++index) {
        const auto& [cost, strangers, id] = seeds[index];
        if ((index < most_seeds || strangers == 0) &&
            (!best_ || (cost < best_->cost && work_ > enough_at_))) {
            try_start({.ways = {ways_.seed(id, Ways::Length::its_own)}, .is_on_new_sheet = true});
        }
    }
}

void RouteFinder::try_similar_figures() {
    const std::vector<Entity>& goals = wishes_->goals;
    for (std::size_t first = 0; wishes_->only_length != no_entity && first < goals.size();
         ++first) {
        for (std::size_t second = 0; second < first; ++second) {
            const FactId side = theory_.facts.lookup<op::Distance>(goals[first], goals[second]);
            if (side != no_fact) {
                try_start({.ways = {ways_.seed(side, Ways::Length::any)},
                           .is_on_new_sheet = true,
                           .scaled_to = wishes_->only_length});
            }
        }
    }
}

}  // namespace gcs::core::textbook
