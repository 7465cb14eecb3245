#include "engine/proof/diagram.hpp"

#include "kernels/formulas/elementary.hpp"

namespace gcs::core::proof {

std::array<Spot, 2> ends_of(Side pair) {
    Spot later = 1;
    while (side(0, later + 1) <= pair) {
        ++later;
    }
    return {pair - side(0, later), later};
}

Diagram::Diagram(std::size_t figures)
    : values_(figures, std::vector<std::array<double, 2>>(most_params)) {}

Spot Diagram::add(const Places& places, std::string name) {
    for (std::size_t figure = 0; figure < figures(); ++figure) {
        double extent = 0;
        double nearest = std::numeric_limits<double>::infinity();
        for (const Places& other : places_) {
            extent = std::max(extent, norm(other[figure] - places_[0][figure]));
            nearest = std::min(nearest, norm(other[figure] - places[figure]));
        }
        if (!std::isfinite(norm(places[figure])) || nearest <= tolerances::alike * extent ||
            size() == most_spots) {
            return no_spot;
        }
    }
    for (std::size_t figure = 0; figure < figures(); ++figure) {
        for (const Places& other : places_) {
            const Point<double> span = places[figure] - other[figure];
            values_[figure].push_back(
                {op::Degrees::apply(Direction<double>{span.x, span.y}), std::log(norm(span))});
        }
    }
    places_.push_back(places);
    names_.push_back(std::move(name));
    return size() - 1;
}

Side Diagram::add_param(const std::vector<double>& values, std::string name) {
    const auto param = static_cast<Side>(params_.size());
    if (param < most_params) {
        params_.push_back(std::move(name));
        for (std::size_t figure = 0; figure < figures(); ++figure) {
            values_[figure][param] = {values[figure], std::log(abs(values[figure]))};
        }
    }
    return param;
}

double Diagram::value(const Relation& relation, std::size_t figure) const {
    double sum = 0;
    for (const auto& [pair, factor] : relation.terms) {
        sum += factor * values_[figure][pair][static_cast<std::size_t>(relation.table)];
    }
    return relation.table == Table::angles ? op::wrapped(sum, 180) : sum;
}

bool Diagram::holds(const Relation& relation, double constant) const {
    const bool of_angles = relation.table == Table::angles;
    for (std::size_t figure = 0; figure < figures(); ++figure) {
        const double found = value(relation, figure);
        const double gap = of_angles ? (abs(found) - abs(constant)) / 60 : found - constant;
        if (!(abs(gap) < tolerances::half_digits)) {
            return false;
        }
    }
    return true;
}

}  // namespace gcs::core::proof
