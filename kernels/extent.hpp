// The size of a figure, which every tolerance is a share of.
#pragma once

#include <algorithm>
#include <limits>
#include <numeric>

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

    /// Takes in what is known of a point. That says where the figure lies, and is no length.
    void include_coordinate(bool is_y, double value) {
        if (std::isfinite(value)) {
            double& low = is_y ? low_.y : low_.x;
            double& high = is_y ? high_.y : high_.x;
            low = std::min(low, value);
            high = std::max(high, value);
            include_length(
                std::hypot(std::max(0.0, high_.x - low_.x), std::max(0.0, high_.y - low_.y)));
            remoteness_ = std::max(remoteness_, abs(value));
        }
    }

    /// The middle of the points, with 0 for a coordinate that none has.
    [[nodiscard]] Point<double> center() const {
        return {low_.x > high_.x ? 0 : std::midpoint(low_.x, high_.x),
                low_.y > high_.y ? 0 : std::midpoint(low_.y, high_.y)};
    }

    /// How many times coarser its coordinates are rounded than if it lay at the origin.
    [[nodiscard]] double blur() const { return std::max(1.0, remoteness_ / size()); }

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
        if (!(low_.x <= point.x && point.x <= high_.x && low_.y <= point.y && point.y <= high_.y)) {
            include_coordinate(false, point.x);
            include_coordinate(true, point.y);
        }
    }

    static constexpr double far = std::numeric_limits<double>::infinity();
    Point<double> low_{far, far};
    Point<double> high_{-far, -far};
    double size_ = 0;
    double remoteness_ = 0;
};

}  // namespace gcs::core
