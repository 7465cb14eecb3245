// The size of a figure, which every tolerance is a share of.
#pragma once

#include <algorithm>
#include <limits>
#include <numeric>

#include "kernels/shapes.hpp"

namespace gcs::core {

class Extent {
public:
    /// Takes in a point, a circle or sphere, or a number that is a length.
    void include(const Value<double>& value) {
        if (const auto* point = std::get_if<Point<double>>(&value)) {
            include_point(*point);
        } else if (const auto* circle = std::get_if<Circle<double>>(&value)) {
            include_point(circle->center);
            include_length(circle->radius);
        } else if (const auto* length = std::get_if<double>(&value)) {
            include_length(*length);
        } else if (const auto* place = std::get_if<Point3<double>>(&value)) {
            include_point({place->x, place->y});
            include_coordinate(2, place->z);
        } else if (const auto* sphere = std::get_if<Sphere<double>>(&value)) {
            include(sphere->center);
            include_length(sphere->radius);
        }
    }

    /// Takes in what is known of a point. That says where the figure lies, and is no length.
    void include_coordinate(int axis, double value) {
        auto& [low, high] = ranges_[static_cast<std::size_t>(axis)];
        if (std::isfinite(value) && (value < low || high < value)) {
            low = std::min(low, value);
            high = std::max(high, value);
            const double level = std::hypot(ranges_[0].width(), ranges_[1].width());
            include_length(ranges_[2].width() > 0 ? std::hypot(level, ranges_[2].width()) : level);
            remoteness_ = std::max(remoteness_, abs(value));
        }
    }

    /// The middle of the points, with 0 for a coordinate that none has.
    [[nodiscard]] Point<double> center() const {
        return {ranges_[0].middle(), ranges_[1].middle()};
    }
    [[nodiscard]] Point3<double> center_in_space() const {
        return {ranges_[0].middle(), ranges_[1].middle(), ranges_[2].middle()};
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
        include_coordinate(0, point.x);
        include_coordinate(1, point.y);
    }

    struct Range {
        double low = std::numeric_limits<double>::infinity();
        double high = -std::numeric_limits<double>::infinity();

        [[nodiscard]] double width() const { return std::max(0.0, high - low); }
        [[nodiscard]] double middle() const { return low > high ? 0 : std::midpoint(low, high); }
    };
    std::array<Range, 3> ranges_;
    double size_ = 0;
    double remoteness_ = 0;
};

}  // namespace gcs::core
