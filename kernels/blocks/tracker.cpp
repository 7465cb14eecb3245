#include "kernels/blocks/tracker.hpp"

#include "kernels/tolerances.hpp"

namespace gcs::core {

Tracker::Tracker(Eigen::Index size, double caution)
    : accuracy_(3e-4 / caution),
      at_{ComplexVector(size), Eigen::MatrixXcd(size, size), ComplexVector(size)},
      pivots_(static_cast<std::size_t>(size)) {}

// LU in place. Eigen's takes a square root of every entry, which is most of the time at this size.
void Tracker::factorise(const Homotopy& homotopy, const ComplexVector& point, double time) {
    homotopy(point, time, at_);
    ++solves_;
    Eigen::MatrixXcd& matrix = at_.jacobian;
    const Eigen::Index size = matrix.rows();
    for (Eigen::Index at = 0; at < size; ++at) {
        Eigen::Index& pivot = pivots_[static_cast<std::size_t>(at)];
        matrix.col(at).tail(size - at).cwiseAbs2().maxCoeff(&pivot);
        pivot += at;
        if (pivot != at) {
            matrix.row(at).swap(matrix.row(pivot));
        }
        std::complex<double>* const own = &matrix(0, at);
        own[at] = 1.0 / own[at];
        for (Eigen::Index row = at + 1; row < size; ++row) {
            own[row] *= own[at];
        }
        for (Eigen::Index column = at + 1; column < size; ++column) {
            if (const std::complex<double> factor = matrix(at, column); factor != 0.0) {
                matrix.col(column).tail(size - at - 1) -=
                    matrix.col(at).tail(size - at - 1) * factor;
            }
        }
    }
}

void Tracker::solve(ComplexVector& right) const {
    const Eigen::Index size = right.size();
    for (Eigen::Index at = 0; at < size; ++at) {
        std::swap(right[at], right[pivots_[static_cast<std::size_t>(at)]]);
    }
    for (Eigen::Index at = 0; at < size; ++at) {
        right.tail(size - at - 1) -= at_.jacobian.col(at).tail(size - at - 1) * right[at];
    }
    for (Eigen::Index at = size; at-- > 0;) {
        right[at] *= at_.jacobian(at, at);
        right.head(at) -= at_.jacobian.col(at).head(at) * right[at];
    }
}

void Tracker::velocity(const Homotopy& homotopy, const ComplexVector& point, double time,
                       ComplexVector& out) {
    factorise(homotopy, point, time);
    solve(out = -at_.by_time);
}

/// One step of Newton's method, and its relative length.
double Tracker::newton(const Homotopy& homotopy, ComplexVector& point, double time) {
    factorise(homotopy, point, time);
    solve(correction_ = at_.value);
    point -= correction_;
    return std::sqrt(correction_.squaredNorm() / point.squaredNorm());
}

/// Runge and Kutta's classical step from the velocity in `slopes_[0]`, then Newton's. Returns the
/// error of the prediction, or infinity if Newton's steps do not shrink as they do near the path.
double Tracker::step(const Homotopy& homotopy, ComplexVector& point, double from, double to) {
    const double on_path = 1e-3 * std::max(accuracy_, 1e-5);
    const double stride = to - from;
    for (std::size_t stage = 1; stage < slopes_.size(); ++stage) {
        const double share = stage == 3 ? 1 : 0.5;
        probe_ = point + share * stride * slopes_[stage - 1];
        velocity(homotopy, probe_, from + share * stride, slopes_[stage]);
    }
    probe_ = point + stride / 6 * (slopes_[0] + 2 * (slopes_[1] + slopes_[2]) + slopes_[3]);
    const double error = newton(homotopy, probe_, to);
    double length = error;
    for (int round = 0; round < 3 && length > on_path && error < 10 * accuracy_; ++round) {
        const double next = newton(homotopy, probe_, to);
        if (!(next < length / 8) && !(next < on_path)) {
            return std::numeric_limits<double>::infinity();
        }
        length = next;
    }
    if (!(length <= on_path)) {
        return std::numeric_limits<double>::infinity();
    }
    point = probe_;
    solve(slopes_[0] = -at_.by_time);
    return error;
}

bool Tracker::is_regular(const Homotopy& homotopy, ComplexVector& point) {
    newton(homotopy, point, 0);
    if (!(newton(homotopy, point, 0) < tolerance)) {
        return false;
    }
    homotopy(point, 0, at_);
    return at_.jacobian.partialPivLu().rcond() > tolerances::drift;
}

PathEnd Tracker::follow(const Homotopy& homotopy, ComplexVector point,
                        const Hopeless& is_hopeless) {
    constexpr int most_steps = 3000;
    double time = 1;
    double stride = 0.05;
    velocity(homotopy, point, time, slopes_[0]);
    for (int steps = 0;
         steps < most_steps && stride > tolerances::half_digits * time && time > 1e-15; ++steps) {
        const double next = std::max(time - stride, 0.0);
        ComplexVector moved = point;
        const ComplexVector slope = slopes_[0];
        const double error = step(homotopy, moved, time, next);
        if (std::isfinite(error) && next == 0 && is_regular(homotopy, moved)) {
            return {PathEnd::Type::regular, moved};
        }
        // A path to a singular root is never within one step of its end: it closes in
        // geometrically.
        const bool accepted = std::isfinite(error) && next > 0;
        if (accepted) {
            point = moved;
            time = next;
            stride *= std::clamp(0.9 * std::pow(accuracy_ / (error + 1e-30), 0.2), 0.5, 2.5);
        } else {
            slopes_[0] = slope;
            stride = (time - next) * (next == 0 ? 0.8 : 0.4);
        }
        if (time < 0.2 && is_hopeless(point, time, !accepted && stride < 0.02 * time)) {
            return {PathEnd::Type::dropped, point};
        }
    }
    return {time < 1e-4 ? PathEnd::Type::singular : PathEnd::Type::lost, point, time};
}

}  // namespace gcs::core
