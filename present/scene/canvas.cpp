#include "present/scene/canvas.hpp"

#include <numbers>

#include "kernels/formulas/intersections.hpp"

namespace gcs::core {

Canvas::Canvas(const Rect& extent, const Rect& area, double margin, std::vector<Mark>& marks)
    : area_{area.low + Place{3, 3}, area.high - Place{3, 3}},
      center_(op::Midpoint::apply(extent.low, extent.high)),
      scale_(std::min((area.high.x - area.low.x - 2 * margin) / (extent.high.x - extent.low.x),
                      (area.high.y - area.low.y - 2 * margin) / (extent.high.y - extent.low.y))),
      marks_(marks) {}

Place Canvas::on_paper(const Place& point) const {
    return middle() + Place{scale_ * (point.x - center_.x), scale_ * (center_.y - point.y)};
}

std::optional<std::array<Place, 2>> Canvas::segment(const Place& from, const Place& to,
                                                    const Pen& pen, Weight weight) {
    const Place way = to - from;
    double enter = 0;
    double leave = 1;
    for (const auto axis : {&Place::x, &Place::y}) {
        if (way.*axis == 0) {
            leave = from.*axis < area_.low.*axis || from.*axis > area_.high.*axis ? -1 : leave;
            continue;
        }
        const auto [first, last] = std::minmax({(area_.low.*axis - from.*axis) / way.*axis,
                                                (area_.high.*axis - from.*axis) / way.*axis});
        enter = std::max(enter, first);
        leave = std::min(leave, last);
    }
    if (!((leave - enter) * norm(way) > 0.01)) {
        return std::nullopt;
    }
    const std::array ends{from + scaled(way, enter), from + scaled(way, leave)};
    marks_.push_back({.pen = &pen, .places = {ends[0], ends[1]}, .weight = weight});
    return ends;
}

std::optional<std::array<Place, 2>> Canvas::whole_line(const Line<double>& line, const Pen& pen) {
    const Place nearest = op::Foot::apply(middle(), line);
    const double reach = norm(area_.high - area_.low);
    return segment(op::LayOff::apply(nearest, -reach, line.along),
                   op::LayOff::apply(nearest, reach, line.along), pen);
}

std::vector<Place> Canvas::arc(const Circle<double>& circle, double start, double sweep,
                               const Pen& pen, Weight weight) {
    const Mark whole{sweep >= 360 ? Mark::Type::circle : Mark::Type::arc,
                     &pen,
                     {circle.center},
                     circle.radius,
                     start,
                     sweep,
                     weight};
    std::vector<double> cuts{0, sweep};
    for (const Line<double>& edge : {Line<double>{area_.low, {1, 0}},
                                     {area_.low, {0, 1}},
                                     {area_.high, {1, 0}},
                                     {area_.high, {0, 1}}}) {
        for (const bool second : {false, true}) {
            Judge judge(1, 1, second);
            const Place cut = op::MeetLineCircle::apply(judge, edge, circle);
            const double turn =
                std::fmod(angle_on_paper(unit(cut - circle.center)) - start + 720, 360);
            cuts.insert(cuts.end(), !judge.failed() && turn < sweep ? 1 : 0, turn);
        }
    }
    std::sort(cuts.begin(), cuts.end());
    std::vector<Place> drawn;
    for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
        Mark piece = whole;
        piece.start = start + cuts[cut - 1];
        piece.sweep = cuts[cut] - cuts[cut - 1];
        if (!shows(piece.at_angle(piece.start + piece.sweep / 2)) ||
            piece.sweep * circle.radius < 1) {
            continue;
        }
        constexpr int parts = 16;
        std::vector<Place> places;
        for (int part = 0; part <= parts; ++part) {
            places.push_back(piece.at_angle(piece.start + piece.sweep * part / parts));
        }
        drawn.insert(drawn.end(), places.begin(), places.end());
        // An arc this flat is as good as straight, and its centre may be beyond a format's reach.
        constexpr double largest_radius = 3000;
        piece.type = cuts.size() > 2 ? Mark::Type::arc : piece.type;
        marks_.push_back(circle.radius > largest_radius
                             ? Mark{.pen = &pen, .places = places, .weight = weight}
                             : piece);
    }
    return drawn;
}

void Canvas::dot(const Place& place, const Pen& pen, double scale) {
    const double radius = pen.dot == Pen::Dot::small    ? 1.5
                          : pen.dot == Pen::Dot::square ? 3.6
                                                        : 2.8;
    if (shows(place)) {
        marks_.push_back({Mark::Type::dot, &pen, {place}, scale * radius});
    }
}

void Canvas::arrowhead(const Place& tip, const Direction<double>& way, const Pen& pen) {
    const Place back = op::LayOff::apply(tip, -8.0, way);
    const Place side = scaled(left_of(way), 2.3);
    if (shows(tip) && shows(back)) {
        marks_.push_back({Mark::Type::filled, &pen, {back + side, tip, back - side}});
    }
}

}  // namespace gcs::core
