#include "first_solution.hpp"

#include <stdexcept>

#include "gcs/plan.hpp"

namespace gcs::bench {

namespace {

const Solution& first_of(Solutions& solutions) {
    const Solution* first = solutions.next();
    if (first == nullptr) {
        throw std::runtime_error("gcs found no solution");
    }
    return *first;
}

}  // namespace

void solve_first(const std::string& text) {
    Solutions solutions = Plan(Problem::parse(text)).solutions();
    first_of(solutions);
}

Places first_places(const std::string& text) {
    Solutions solutions = Plan(Problem::parse(text)).solutions();
    const Solution& first = first_of(solutions);
    Places places;
    for (const std::string& name : first.names()) {
        if (const auto* point = std::get_if<Point>(&first.value(name))) {
            places[name] = {point->x, point->y};
        }
    }
    return places;
}

}  // namespace gcs::bench
