#include "replay.hpp"

#include <numbers>

namespace gcs::core::test {

namespace {

Complex complex_of(const Point<double>& point) {
    return {point.x, point.y};
}

bool is_straight(const Redrawn& curve) {
    return curve.way != Complex();
}

/// Curves that do not meet give no number.
Complex nearest_crossing(const Redrawn& a, const Redrawn& b, Complex hint) {
    if (is_straight(a) && is_straight(b)) {
        return a.place + a.way * ((b.place - a.place) / b.way).imag() / (a.way / b.way).imag();
    }
    if (is_straight(b)) {
        return nearest_crossing(b, a, hint);
    }
    std::array<Complex, 2> both;
    if (is_straight(a)) {
        const Complex center = (b.place - a.place) / a.way;
        const double half = std::sqrt(b.radius * b.radius - center.imag() * center.imag());
        both = {a.place + a.way * (center.real() + half), a.place + a.way * (center.real() - half)};
    } else {
        const double d = std::abs(b.place - a.place);
        const double spread =
            std::acos((d * d + a.radius * a.radius - b.radius * b.radius) / (2 * d * a.radius));
        const Complex toward = (b.place - a.place) * a.radius / d;
        const Complex turn(std::cos(spread), std::sin(spread));
        both = {a.place + toward * turn, a.place + toward / turn};
    }
    return std::abs(both[0] - hint) < std::abs(both[1] - hint) ? both[0] : both[1];
}

}  // namespace

double Redrawn::miss(const Value<double>& value) const {
    if (const auto* line = std::get_if<Line<double>>(&value)) {
        return std::abs(((complex_of(line->base) - place) / way).imag()) +
               std::abs((Complex(line->along.x, line->along.y) / way).imag());
    }
    if (const auto* circle = std::get_if<Circle<double>>(&value)) {
        return std::abs(complex_of(circle->center) - place) +
               std::abs(std::abs(circle->radius) - radius);
    }
    return std::abs(complex_of(std::get<Point<double>>(value)) - place);
}

std::map<NameId, Redrawn> redraw(const Strokes& strokes, const std::map<NameId, Complex>& givens) {
    std::map<StrokeId, NameId> first_names;
    for (const NamedStroke& named : strokes.names) {
        first_names.emplace(named.stroke, named.name);
    }
    std::vector<Redrawn> drawn;
    const auto draw = [&](const Stroke& stroke) -> Redrawn {
        const auto at = [&](std::size_t index) { return drawn.at(stroke.operands[index]).place; };
        const double param = stroke.param == no_name ? 0 : givens.at(stroke.param).real();
        switch (stroke.type) {
            case Stroke::Type::given_point:
                return {givens.at(first_names.at(static_cast<StrokeId>(drawn.size())))};
            case Stroke::Type::free_point:
                return {complex_of(std::get<Point<double>>(stroke.value))};
            case Stroke::Type::line:
                return {at(0), (at(1) - at(0)) / std::abs(at(1) - at(0))};
            case Stroke::Type::axis:
                return {at(0), std::polar(1.0, param * std::numbers::pi / 180)};
            case Stroke::Type::circle:
                return {at(0), {}, std::abs(at(1) - at(0))};
            case Stroke::Type::carried_circle:
                return {at(0), {}, std::abs(at(2) - at(1))};
            case Stroke::Type::param_circle:
                return {at(0), {}, std::abs(param)};
            case Stroke::Type::intersection:
                break;
        }
        return {nearest_crossing(drawn.at(stroke.operands[0]), drawn.at(stroke.operands[1]),
                                 complex_of(stroke.hint))};
    };
    for (const Stroke& stroke : strokes.list) {
        drawn.push_back(draw(stroke));
    }
    std::map<NameId, Redrawn> by_name;
    for (const NamedStroke& named : strokes.names) {
        by_name[named.name] = drawn[named.stroke];
    }
    return by_name;
}

}  // namespace gcs::core::test
