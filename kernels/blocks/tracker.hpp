// Follows one root of a square complex system H(x, s) = 0 as s goes from 1 to 0.
#pragma once

#include <Eigen/Core>
#include <Eigen/LU>
#include <functional>
#include <utility>

namespace gcs::core {

using ComplexVector = Eigen::VectorXcd;

struct Linearisation {
    ComplexVector value;
    Eigen::MatrixXcd jacobian;
    ComplexVector by_time;
};

using Homotopy = std::function<void(const ComplexVector&, double, Linearisation&)>;

struct PathEnd {
    enum class Type : std::uint8_t {
        regular,   ///< A simple root, to full precision.
        singular,  ///< Near the end, but the root there is not simple.
        dropped,   ///< The caller had seen enough.
        lost,
    };
    Type type = Type::lost;
    ComplexVector point;
    double time = 0;  ///< How far from the end it stopped.
};

class Tracker {
public:
    /// A `caution` above 1 takes shorter steps.
    Tracker(Eigen::Index size, double caution);

    /// `is_hopeless(x, s, struggling)` is asked after each step near the end, and may drop the
    /// path.
    using Hopeless = std::function<bool(const ComplexVector&, double, bool)>;
    PathEnd follow(const Homotopy& homotopy, ComplexVector point, const Hopeless& is_hopeless);

    /// The linear systems solved since the last call.
    std::uint64_t take_solves() { return std::exchange(solves_, 0); }

private:
    void factorise(const Homotopy& homotopy, const ComplexVector& point, double time);
    void solve(ComplexVector& right) const;
    void velocity(const Homotopy& homotopy, const ComplexVector& point, double time,
                  ComplexVector& out);
    double newton(const Homotopy& homotopy, ComplexVector& point, double time);
    double step(const Homotopy& homotopy, ComplexVector& point, double from, double to);
    bool is_regular(const Homotopy& homotopy, ComplexVector& point);

    double accuracy_;
    Linearisation at_;
    std::vector<Eigen::Index> pivots_;  ///< The row that each was swapped with.
    std::array<ComplexVector, 4> slopes_;
    ComplexVector probe_;
    ComplexVector correction_;
    std::uint64_t solves_ = 0;
};

}  // namespace gcs::core
