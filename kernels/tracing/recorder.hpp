// A number that records what is done with it, and the walk over all outcomes of its comparisons.
#pragma once

#include <functional>
#include <limits>
#include <map>
#include <tuple>

#include "kernels/tracing/traced_formula.hpp"

namespace gcs::core::tracing {

class Recorder;

/// It has no conversion to double, so a formula that decides in secret does not compile.
struct Traced {
    /// Null for a constant, which may outlive any recorder.
    Recorder* recorder = nullptr;
    ExpressionId id = 0;
    double constant = 0;

    Traced() = default;
    Traced(double value) : constant(value) {}
    Traced(Recorder& owner, ExpressionId expression) : recorder(&owner), id(expression) {}

    static Traced of(Operator op, const Traced& a, const Traced& b = 0.0);
    static bool holds(Operator comparison, const Traced& a, const Traced& b);

    friend Traced operator+(const Traced& a, const Traced& b) { return of(Operator::add, a, b); }
    friend Traced operator-(const Traced& a, const Traced& b) {
        return of(Operator::subtract, a, b);
    }
    friend Traced operator*(const Traced& a, const Traced& b) {
        return of(Operator::multiply, a, b);
    }
    friend Traced operator/(const Traced& a, const Traced& b) { return of(Operator::divide, a, b); }
    friend Traced operator-(const Traced& a) { return of(Operator::negate, a); }
    Traced& operator+=(const Traced& b) { return *this = *this + b; }
    Traced& operator*=(const Traced& b) { return *this = *this * b; }

    friend Traced abs(const Traced& a) { return of(Operator::abs, a); }
    friend Traced sqrt(const Traced& a) { return of(Operator::sqrt, a); }
    friend Traced sin(const Traced& a) { return of(Operator::sin, a); }
    friend Traced cos(const Traced& a) { return of(Operator::cos, a); }
    friend Traced exp(const Traced& a) { return of(Operator::exp, a); }
    friend Traced floor(const Traced& a) { return of(Operator::floor, a); }
    friend Traced round(const Traced& a) { return of(Operator::round, a); }
    friend Traced atan2(const Traced& y, const Traced& x) { return of(Operator::atan2, y, x); }
    friend Traced pow(const Traced& a, const Traced& b) { return of(Operator::pow, a, b); }

    friend bool operator<(const Traced& a, const Traced& b) { return holds(Operator::less, a, b); }
    friend bool operator<=(const Traced& a, const Traced& b) {
        return holds(Operator::less_or_equal, a, b);
    }
    friend bool operator>(const Traced& a, const Traced& b) { return b < a; }
    friend bool operator>=(const Traced& a, const Traced& b) { return b <= a; }
    friend bool operator==(const Traced& a, const Traced& b) {
        return holds(Operator::equal, a, b);
    }
    friend bool isfinite(const Traced& a) { return abs(a) <= std::numeric_limits<double>::max(); }

    friend Traced approximate(const Traced& a) { return a; }
    /// One more than its expression's id, as the places of a Reason that are not used hold 0.
    friend double for_reason(const Traced& a);
};

class Recorder {
public:
    /// Runs `formula` once for each way that its comparisons can go. It returns a result or a
    /// failure. Throws std::logic_error if there is no end to them.
    static TracedFormula explore(const std::function<Branch(Recorder&)>& formula);

    Traced input(std::size_t index);
    bool is_second() { return decide(intern({Operator::second})); }
    ExpressionId id_of(const Traced& number);

    ExpressionId intern(const Expression& expression);
    bool decide(ExpressionId condition);

private:
    struct Decision {
        ExpressionId condition = 0;
        bool holds = true;
    };

    BranchId explore_from(std::size_t depth, const std::function<Branch(Recorder&)>& formula);
    BranchId intern_branch(const Branch& branch);

    TracedFormula formula_;
    std::vector<Decision> decisions_;  ///< Of the run at hand, in the order that it meets them.
    std::map<std::tuple<Operator, ExpressionId, ExpressionId, std::uint64_t>, ExpressionId>
        expressions_;
    std::map<std::tuple<std::vector<ExpressionId>, std::string, BranchId, BranchId>, BranchId>
        branches_;
};

/// What an operator with operands makes of these. A comparison gives 1 or 0.
double computed(Operator op, double first, double second);

}  // namespace gcs::core::tracing
