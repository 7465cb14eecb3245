#include "kernels/blocks/tracker.hpp"

namespace gcs {

Tracker::Tracker(Eigen::Index size, double caution)
    : accuracy_(3e-4 / caution),
      at_{ComplexVector(size), Eigen::MatrixXcd(size, size), ComplexVector(size)},
      factors_(size) {}

void Tracker::velocity(const Homotopy& homotopy, const ComplexVector& point, double time, ComplexVector& out) {
    homotopy(point, time, at_);
    ++solves_;
    out = factors_.compute(at_.jacobian).solve(at_.by_time);
    out = -out;
}

/// One step of Newton's method, and its relative length.
double Tracker::newton(const Homotopy& homotopy, ComplexVector& point, double time) {
    homotopy(point, time, at_);
    ++solves_;
    correction_ = factors_.compute(at_.jacobian).solve(at_.value);
    point -= correction_;
    return std::sqrt(correction_.squaredNorm() / point.squaredNorm());
}

/// Runge and Kutta's classical step from the velocity in `slopes_[0]`, then Newton's. Returns the
/// error of the prediction, or infinity if Newton's steps do not shrink as they do near the path.
double Tracker::step(const Homotopy& homotopy, ComplexVector& point, double from, double to) {
    const double stride = to - from;
    for (std::size_t stage = 1; stage < slopes_.size(); ++stage) {
        const double share = stage == 3 ? 1 : 0.5;
        probe_ = point + share * stride * slopes_[stage - 1];
        velocity(homotopy, probe_, from + share * stride, slopes_[stage]);
    }
    probe_ = point + stride / 6 * (slopes_[0] + 2 * (slopes_[1] + slopes_[2]) + slopes_[3]);
    const double error = newton(homotopy, probe_, to);
    double length = error;
    for (int round = 0; round < 3 && length > 1e-9 && error < 10 * accuracy_; ++round) {
        const double next = newton(homotopy, probe_, to);
        if (!(next < length / 8) && !(next < 1e-9)) {
            return std::numeric_limits<double>::infinity();
        }
        length = next < 1e-7 && next < length / 100 ? 0 : next;
    }
    if (!(length <= 1e-9)) {
        return std::numeric_limits<double>::infinity();
    }
    point = probe_;
    slopes_[0] = -factors_.solve(at_.by_time);
    return error;
}

bool Tracker::is_regular(const Homotopy& homotopy, ComplexVector& point) {
    newton(homotopy, point, 0);
    return newton(homotopy, point, 0) < 1e-9 && factors_.rcond() > 1e-10;
}

PathEnd Tracker::follow(const Homotopy& homotopy, ComplexVector point,
                        const std::function<bool(const ComplexVector&, double)>& is_hopeless) {
    constexpr int most_steps = 3000;
    double time = 1;
    double stride = 0.05;
    double milestone = 1e-2;
    velocity(homotopy, point, time, slopes_[0]);
    for (int steps = 0; steps < most_steps && stride > 1e-7 * time && time > 1e-16; ++steps) {
        // A path to a singular root is never within one step of its end, so it slows down
        // geometrically, and is looked at on the way.
        const double next = stride >= time ? 0 : std::max(time - stride, time > milestone ? milestone : 0);
        const ComplexVector before = point;
        const double error = step(homotopy, point, time, next);
        if (std::isfinite(error) && next == 0) {
            ComplexVector end = point;
            if (is_regular(homotopy, end)) {
                return {PathEnd::Type::regular, end};
            }
            point = before;
            velocity(homotopy, point, time, slopes_[0]);
        }
        if (!std::isfinite(error) || next == 0) {
            stride = (time - next) / 2;
            continue;
        }
        stride = std::max(stride, time - next) * std::clamp(0.9 * std::pow(accuracy_ / (error + 1e-30), 0.2), 0.5, 2.5);
        stride = next == milestone ? std::min(stride, 2 * next) : stride;
        time = next;
        if (time <= milestone) {
            milestone /= 10;
            if (is_hopeless(point, time)) {
                return {PathEnd::Type::dropped, point};
            }
        }
    }
    return {time < 1e-4 ? PathEnd::Type::singular : PathEnd::Type::lost, point};
}

}  // namespace gcs
