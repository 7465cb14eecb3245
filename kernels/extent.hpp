// The size of a figure, which every tolerance is a share of.
#pragma once

#include <algorithm>
#include <limits>

#include "kernels/shapes.hpp"

namespace gcs::core {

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

    /// A figure that is one point has only its distance from the origin to go by, or else 1.
    /// Far from the origin, coordinates keep too few digits for a tolerance of a small figure.
    [[nodiscard]] double size() const {
        if (size_ <= tolerances::last_digits * remoteness_) {
            return remoteness_ > 0 ? remoteness_ : 1;
        }
        return std::max(size_, tolerances::least_divisor * remoteness_);
    }

private:
    void include_length(double length) {
        size_ = std::isfinite(length) ? std::max(size_, abs(length)) : size_;
    }

    void include_point(const Point<double>& point) {
        low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
        high_ = {std::max(high_.x, point.x), std::max(high_.y, point.y)};
        include_length(norm(high_ - low_));
        remoteness_ = std::isfinite(norm(point)) ? std::max(remoteness_, norm(point)) : remoteness_;
    }

    static constexpr double far = std::numeric_limits<double>::infinity();
    Point<double> low_{far, far};
    Point<double> high_{-far, -far};
    double size_ = 0;
    double remoteness_ = 0;
};

}  // namespace gcs::core
