// From the figure's plane to a box on the paper. Whatever would stick out of the box is cut off.
#pragma once

#include "present/scene/labels.hpp"

namespace gcs::core {

class Canvas {
public:
    /// `extent` of the plane is fitted into `area` less its margin.
    Canvas(const Rect& extent, const Rect& area, double margin, std::vector<Mark>& marks);

    [[nodiscard]] Place on_paper(const Place& point) const;
    [[nodiscard]] static Direction<double> on_paper(const Direction<double>& way) {
        return {way.x, -way.y};
    }
    [[nodiscard]] Line<double> on_paper(const Line<double>& line) const {
        return {on_paper(line.base), on_paper(line.along)};
    }
    [[nodiscard]] Circle<double> on_paper(const Circle<double>& circle) const {
        return {on_paper(circle.center), scale_ * circle.radius};
    }
    [[nodiscard]] Place middle() const { return op::Midpoint::apply(area_.low, area_.high); }
    [[nodiscard]] bool shows(const Place& place) const { return area_.holds({place, place}); }

    // From here on, all is in the paper's units.

    /// Returns the ends of what is drawn.
    std::optional<std::array<Place, 2>> segment(const Place& from, const Place& to, const Pen& pen,
                                                Weight weight = Weight::full);
    std::optional<std::array<Place, 2>> whole_line(const Line<double>& line, const Pen& pen);
    /// Returns places along what is drawn.
    std::vector<Place> arc(const Circle<double>& circle, double start, double sweep, const Pen& pen,
                           Weight weight = Weight::full);
    void dot(const Place& place, const Pen& pen, double scale);
    void arrowhead(const Place& tip, const Direction<double>& way, const Pen& pen);

private:
    Rect area_;
    Place center_;  ///< Of the extent.
    double scale_;
    std::vector<Mark>& marks_;
};

/// Counter-clockwise from the right, as the reader sees it.
inline double angle_on_paper(const Direction<double>& way) {
    return op::Degrees::apply(Canvas::on_paper(way));
}

}  // namespace gcs::core
