// The size of a figure, which every tolerance is a share of.
#pragma once

#include <algorithm>
#include <limits>

#include "kernels/shapes.hpp"

namespace gcs {

class Extent {
public:
    /// Takes in a point, a circle, or a number that is a length.
    void include(const Value<double>& value) {
        if (const auto* point = std::get_if<Point<double>>(&value)) {
            include_point(*point);
        } else if (const auto* circle = std::get_if<Circle<double>>(&value)) {
            include_point(circle->center);
            include_length(circle->radius);
        } else if (const auto* length = std::get_if<double>(&value)) {
            include_length(*length);
        }
    }

    /// 1 for a figure of no extent.
    [[nodiscard]] double size() const { return size_ > 0 ? size_ : 1; }

private:
    void include_length(double length) {
        size_ = std::isfinite(length) ? std::max(size_, abs(length)) : size_;
    }

    void include_point(const Point<double>& point) {
        low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
        high_ = {std::max(high_.x, point.x), std::max(high_.y, point.y)};
        include_length(norm(high_ - low_));
        // Far from the origin, coordinates keep too few digits for a finer tolerance.
        include_length(1e-5 * norm(point));
    }

    static constexpr double far = std::numeric_limits<double>::infinity();
    Point<double> low_{far, far};
    Point<double> high_{-far, -far};
    double size_ = 0;
};

}  // namespace gcs
