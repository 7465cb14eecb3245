#include "study/strokes/crossings.hpp"

#include "kernels/formulas/elementary.hpp"

namespace gcs::core::strokes {

std::array<Spot, 2> crossings(const Value<double>& a, const Value<double>& b) {
    const auto* first_line = std::get_if<Line<double>>(&a);
    if (const auto* m = std::get_if<Line<double>>(&b)) {
        if (first_line == nullptr) {
            return crossings(b, a);
        }
        const double run = offset(first_line->base, *m) / cross(first_line->along, m->along);
        const Spot only = first_line->base + scaled(first_line->along, run);
        return {only, only};
    }
    const auto& circle = std::get<Circle<double>>(b);
    Line<double> chord;
    if (first_line != nullptr) {
        chord = *first_line;
    } else {
        const auto& k = std::get<Circle<double>>(a);
        const double d = norm(circle.center - k.center);
        const Aim way = unit(circle.center - k.center);
        const double run =
            d / 2 + (k.radius - circle.radius) * (k.radius + circle.radius) / (2 * d);
        chord = {k.center + scaled(way, run), left_of(way)};
    }
    const double gap = offset(circle.center, chord);
    const Spot half =
        scaled(chord.along, sqrt(std::max(0.0, (circle.radius - gap) * (circle.radius + gap))));
    const Spot middle = op::Foot::apply(circle.center, chord);
    return {middle + half, middle - half};
}

Spot hint_for(const Sampled<std::array<Spot, 2>>& both, std::size_t side) {
    const Spot here = both[0][side];
    const double drift = std::max(norm(both[1][side] - here), norm(both[2][side] - here));
    const double apart = norm(here - both[0][1 - side]);
    if (apart > 40 * drift || norm(both[1][0] - both[1][1]) == 0) {
        return here;
    }
    const Sample telling = apart > drift / 100 ? 0 : 1;
    return here + scaled(unit(both[telling][side] - both[telling][1 - side]), 200 * drift);
}

}  // namespace gcs::core::strokes
