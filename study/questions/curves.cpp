// Tells lines, circles and conics from the places that lie on them.
#include <Eigen/Eigenvalues>
#include <Eigen/SVD>

#include "kernels/formulas/elementary.hpp"
#include "study/questions/locus.hpp"

namespace gcs::core {

namespace {

using Spot2 = Point<double>;

/// Beyond so many sizes, a track counts as going on for ever.
constexpr double horizon = 100;

/// Without those that are far off or next to an earlier one, which would only spoil a fit.
Track thinned(const Track& places, const Spot2& middle, double size) {
    Track kept;
    for (const Spot2& place : places) {
        if (norm(place - middle) < 10 * size && std::ranges::none_of(kept, [&](const Spot2& other) {
                return norm(other - place) < size / 300;
            })) {
            kept.push_back(place);
        }
    }
    return kept;
}

double distance_from(const Curve& curve, const Spot2& place) {
    const Spot2 span = place - curve.points[0];
    return abs(curve.type == Curve::Type::line
                   ? cross(unit(curve.points[1] - curve.points[0]), span)
                   : norm(span) - curve.length);
}

Curve line_or_circle(const Spot2& a, const Spot2& b, const Spot2& c) {
    const Spot2 u = b - a;
    const Spot2 v = c - a;
    if (abs(cross(u, v)) <= tolerances::half_digits * norm(u) * norm(v)) {
        return {Curve::Type::line, {a, c}};
    }
    const Spot2 reach =
        scaled(left_of(scaled(u, dot(v, v)) - scaled(v, dot(u, u))), 0.5 / cross(u, v));
    return {Curve::Type::circle, {a + reach}, norm(reach)};
}

/// Finds the runs of places with no wide gap between them.
void find_parts(Curve& curve, const Track& places, const Spot2& middle, double size) {
    const bool is_line = curve.type == Curve::Type::line;
    const Direction<double> way = unit(curve.points[1] - curve.points[0]);
    const auto position = [&](const Spot2& p) {
        return is_line ? dot(p - middle, way) : op::Degrees::apply(unit(p - curve.points[0]));
    };
    Track sorted = places;
    std::ranges::sort(sorted, {}, position);
    const auto is_far = [&](const Spot2& p) { return norm(p - middle) > horizon * size; };
    std::vector<std::size_t> ends;
    for (std::size_t at = 0; at < sorted.size(); ++at) {
        const Spot2& p = sorted[at];
        const Spot2& next = sorted[(at + 1) % sorted.size()];
        const double step = std::max(size, norm(p - middle)) / 8;
        const bool is_gap =
            is_line
                ? at + 1 == sorted.size() || (norm(next - p) > step && !is_far(p) && !is_far(next))
                : std::fmod(position(next) - position(p) + 360, 360) * curve.length >
                      degrees_a_radian * step;
        if (is_gap) {
            ends.push_back(at);
        }
    }
    for (std::size_t part = 0; part < ends.size(); ++part) {
        const Spot2& first =
            sorted[(ends[(part + ends.size() - 1) % ends.size()] + 1) % sorted.size()];
        const Spot2& last = sorted[ends[part]];
        if (!is_line || (!is_far(first) && !is_far(last))) {
            curve.parts.push_back({first, last, false});
        } else if (is_far(first) != is_far(last)) {
            const Spot2& start = is_far(first) ? last : first;
            curve.parts.push_back({start, start + scaled(way, is_far(first) ? -size : size), true});
        }
    }
}

/// The coefficients of the one polynomial of this degree that vanishes at all places, by rising
/// degree and then by rising power of y. Empty if there is none.
Eigen::VectorXd polynomial_through(const Track& places, int degree) {
    const int count = (degree + 1) * (degree + 2) / 2;
    if (std::ssize(places) < count + 5) {
        return {};
    }
    Eigen::MatrixXd rows(std::ssize(places), count);
    for (Eigen::Index row = 0; const Spot2& place : places) {
        for (int total = 0, column = 0; total <= degree; ++total) {
            for (int of_y = 0; of_y <= total; ++of_y) {
                rows(row, column++) = std::pow(place.x, total - of_y) * std::pow(place.y, of_y);
            }
        }
        rows.row(row++).normalize();
    }
    const Eigen::JacobiSVD<Eigen::MatrixXd> parts(rows, Eigen::ComputeFullV);
    const Eigen::VectorXd& values = parts.singularValues();
    // A close fit has no such step down to the last.
    return values[count - 1] < tolerance * values[0] && values[count - 1] < 1e-4 * values[count - 2]
               ? Eigen::VectorXd(parts.matrixV().col(count - 1))
               : Eigen::VectorXd();
}

Curve conic_of(const Eigen::VectorXd& c) {
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d> axes(
        (Eigen::Matrix2d() << c[3], c[4] / 2, c[4] / 2, c[5]).finished());
    // In the frame of the axes it is a u² + b v² + d u + e v + c0 = 0, with |a| <= |b|.
    const int low = abs(axes.eigenvalues()[0]) <= abs(axes.eigenvalues()[1]) ? 0 : 1;
    const Spot2 u{axes.eigenvectors()(0, low), axes.eigenvectors()(1, low)};
    const Spot2 v = left_of(u);
    const double a = axes.eigenvalues()[low];
    const double b = axes.eigenvalues()[1 - low];
    const double d = c[1] * u.x + c[2] * u.y;
    const double e = c[1] * v.x + c[2] * v.y;
    const double rest = c[0] - e * e / (4 * b);
    if (abs(a) < tolerances::half_digits * abs(b)) {
        const Spot2 vertex = scaled(u, -rest / d) + scaled(v, -e / (2 * b));
        return {Curve::Type::parabola, {vertex + scaled(u, -d / (4 * b)), vertex}};
    }
    const Spot2 centre = scaled(u, -d / (2 * a)) + scaled(v, -e / (2 * b));
    const double level = d * d / (4 * a) - rest;
    const Spot2 reach = scaled(level / a > 0 ? u : v, std::sqrt(abs(level / a - level / b)));
    return {a * b > 0 ? Curve::Type::ellipse : Curve::Type::hyperbola,
            {centre - reach, centre + reach},
            2 * std::sqrt(std::max(level / a, level / b))};
}

Curve curve_of_least_degree(Track places) {
    Spot2 middle{};
    for (const Spot2& place : places) {
        middle = middle + scaled(place, 1 / static_cast<double>(places.size()));
    }
    double unit = 0;
    for (Spot2& place : places) {
        place = place - middle;
        unit += norm(place) / static_cast<double>(places.size());
    }
    for (Spot2& place : places) {
        place = scaled(place, 1 / unit);
    }
    for (int degree = 2; degree <= highest_locus_degree; ++degree) {
        const Eigen::VectorXd coefficients = polynomial_through(places, degree);
        if (coefficients.size() > 0) {
            Curve curve = degree == 2 ? conic_of(coefficients) : Curve{.degree = degree};
            for (Spot2& point : curve.points) {
                point = middle + scaled(point, unit);
            }
            curve.length *= unit;
            return curve;
        }
    }
    return {};
}

}  // namespace

std::vector<Curve> curves_through(const Track& places, const Point<double>& middle, double size) {
    constexpr std::ptrdiff_t fewest_on_curve = 10;
    std::vector<Curve> curves;
    Track sparse = thinned(places, middle, size);
    for (std::size_t at = 0; at + 8 < sparse.size(); at += 3) {
        Curve curve = line_or_circle(sparse[at], sparse[at + 4], sparse[at + 8]);
        const auto is_on = [&](const Spot2& place) {
            return distance_from(curve, place) <
                   tolerances::half_digits * std::max(size, norm(place - middle));
        };
        if (std::ranges::count_if(sparse, is_on) >= fewest_on_curve) {
            Track own;
            std::ranges::copy_if(places, std::back_inserter(own), is_on);
            std::erase_if(sparse, is_on);
            find_parts(curve, own, middle, size);
            curves.push_back(std::move(curve));
            at = 0;
        }
    }
    if (std::ssize(sparse) >= fewest_on_curve) {
        curves.push_back(curve_of_least_degree(std::move(sparse)));
    } else if (curves.empty()) {
        for (const Spot2& place : sparse) {
            curves.push_back({Curve::Type::point, {place}});
        }
    }
    return curves;
}

}  // namespace gcs::core
