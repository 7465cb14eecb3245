// Chooses where a construction starts, and the cheapest route from there.
#pragma once

#include "engine/textbook/route.hpp"

namespace gcs::core::textbook {

struct RouteWishes {
    std::vector<Entity> goals;   ///< In order.
    std::vector<WayId> drawn{};  ///< The ways of the objects that are there already.
    /// If the figure may be built anywhere: what that adds to a route's cost.
    std::optional<int> cost_of_new_sheet{};
    /// If it may be built at any size first: the given that it is then scaled to.
    Entity only_length = no_entity;
};

struct ChosenRoute {
    Route route;
    bool is_on_new_sheet = false;
    Entity scaled_to = no_entity;
    int cost = 0;
};

class RouteFinder {
public:
    RouteFinder(Theory& theory, Ways& ways) : theory_(theory), ways_(ways) {}

    /// All calls share one budget. Nothing if no route is found within it.
    std::optional<ChosenRoute> cheapest(const RouteWishes& wishes);

private:
    struct Start {
        std::vector<WayId> ways;
        bool is_on_new_sheet = false;
        Entity scaled_to = no_entity;
    };

    void try_start(const Start& start, const std::set<WayId>& paid = {});
    void try_seeds(const Route& numbers);
    void try_similar_figures();

    Theory& theory_;
    Ways& ways_;
    const RouteWishes* wishes_ = nullptr;
    std::optional<ChosenRoute> best_;
    std::int64_t work_ = 1'500'000;
    std::int64_t enough_at_ = 0;
    int eliminations_ = 0;
};

}  // namespace gcs::core::textbook
