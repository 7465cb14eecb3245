// No bounds on the unknowns are needed. Real projective space is covered by the cubes in which one
// homogeneous coordinate is 1 and no other is larger, and each cube is searched in turn.
#include "kernels/blocks/intervals.hpp"

#include <Eigen/LU>
#include <boost/numeric/interval.hpp>

namespace gcs::core {

namespace {

namespace lib = boost::numeric::interval_lib;
using Guarded =
    boost::numeric::interval<double, lib::policies<lib::save_state<lib::rounded_arith_opp<double>>,
                                                   lib::checking_base<double>>>;
/// Valid only while a Guarded::traits_type::rounding holds the rounding mode.
using Interval = lib::unprotect<Guarded>::type;
using Region = std::vector<Interval>;

constexpr double infinite = std::numeric_limits<double>::infinity();

struct IntervalPolynomial {
    std::map<Monomial, Interval> terms;

    void add(const Monomial& monomial, const Interval& coefficient) {
        terms.try_emplace(monomial, 0.0).first->second += coefficient;
    }

    [[nodiscard]] Interval at(const Region& region) const {
        Interval sum(0);
        for (const auto& [monomial, coefficient] : terms) {
            Interval product = coefficient;
            for (std::size_t at = 0; at < monomial.size(); ++at) {
                const bool twice = at + 1 < monomial.size() && monomial[at + 1] == monomial[at];
                product *= twice ? square(region[monomial[at++]]) : region[monomial[at]];
            }
            sum += product;
        }
        return sum;
    }
};

class Chart {
public:
    /// The homogeneous coordinate `unit` is 1. The last coordinate takes its place as an unknown.
    Chart(const Block& block, const std::vector<double>& inputs, Symbol unit)
        : size_(block.unknowns), unit_(unit), scale_(block.scales(inputs)), slopes_(size_ * size_) {
        for (const Equation& equation : block.equations) {
            add_equation(equation.polynomial, inputs);
        }
    }

    enum class Verdict : std::uint8_t { empty, unique, unknown };

    // K = m - Y f(m) + (I - Y J(X)) (X - m) holds every root in X, for any Y. If it lies inside X,
    // there is exactly one.
    Verdict contract(Region& region) const {
        for (const IntervalPolynomial& equation : equations_) {
            if (!zero_in(equation.at(region))) {
                return Verdict::empty;
            }
        }
        const auto size = static_cast<Eigen::Index>(size_);
        Region middle;
        Region reach;
        for (const Interval& side : region) {
            middle.emplace_back((side.lower() + side.upper()) / 2);
            reach.push_back(side - middle.back());
        }
        Region values;
        Region jacobian;
        Eigen::MatrixXd rough(size, size);
        for (std::size_t row = 0; row < size_; ++row) {
            Interval mean_value = values.emplace_back(equations_[row].at(middle));
            for (std::size_t column = 0; column < size_; ++column) {
                const Interval slope =
                    jacobian.emplace_back(slopes_[row * size_ + column].at(region));
                rough(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(column)) =
                    (slope.lower() + slope.upper()) / 2;
                mean_value += slope * reach[column];
            }
            if (!zero_in(mean_value)) {
                return Verdict::empty;
            }
        }
        const Eigen::MatrixXd inverse = rough.partialPivLu().inverse();
        if (!inverse.allFinite()) {
            return Verdict::unknown;
        }
        bool inside = true;
        for (std::size_t row = 0; row < size_; ++row) {
            const auto weight = [&](std::size_t at) {
                return inverse(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(at));
            };
            Interval image = middle[row];
            for (std::size_t column = 0; column < size_; ++column) {
                Interval rest(row == column ? 1 : 0);
                for (std::size_t at = 0; at < size_; ++at) {
                    rest -= weight(at) * jacobian[at * size_ + column];
                }
                image += rest * reach[column] - weight(column) * values[column];
            }
            if (!overlap(image, region[row])) {
                return Verdict::empty;
            }
            inside = inside && image.lower() > region[row].lower() &&
                     image.upper() < region[row].upper();
            region[row] = intersect(image, region[row]);
        }
        return inside ? Verdict::unique : Verdict::unknown;
    }

    [[nodiscard]] Box affine(const Region& region) const {
        const Interval divisor = unit_ == size_ ? Interval(1) : region[unit_];
        Box box;
        for (std::size_t unknown = 0; unknown < size_; ++unknown) {
            const Interval side =
                (unknown == unit_ ? Interval(1) : region[unknown]) * scale_[unknown];
            const Interval quotient =
                zero_in(divisor) ? Interval(-infinite, infinite) : side / divisor;
            box.emplace_back(quotient.lower(), quotient.upper());
        }
        return box;
    }

private:
    void add_equation(const Polynomial& polynomial, const std::vector<double>& inputs) {
        IntervalPolynomial fixed;
        std::size_t degree = 0;
        for (const auto& [monomial, coefficient] : polynomial.terms()) {
            Interval factor(coefficient);
            Monomial unknowns;
            for (const Symbol symbol : monomial) {
                if (symbol < size_) {
                    unknowns.push_back(symbol);
                }
                factor *= symbol < size_ ? Interval(scale_[symbol])
                                         : inputs[symbol - size_] * Interval(1 - 1e-14, 1 + 1e-14);
            }
            fixed.add(unknowns, factor);
            degree = std::max(degree, unknowns.size());
        }
        IntervalPolynomial& equation = equations_.emplace_back();
        for (const auto& [unknowns, coefficient] : fixed.terms) {
            Monomial monomial = unknowns;
            erase_if(monomial, [&](Symbol symbol) { return symbol == unit_; });
            monomial.insert(monomial.end(), unit_ == size_ ? 0 : degree - unknowns.size(), unit_);
            std::sort(monomial.begin(), monomial.end());
            equation.add(monomial, coefficient);
            for (std::size_t at = 0; at < monomial.size(); ++at) {
                Monomial lower = monomial;
                lower.erase(lower.begin() + static_cast<std::ptrdiff_t>(at));
                slopes_[(equations_.size() - 1) * size_ + monomial[at]].add(lower, coefficient);
            }
        }
    }

    std::size_t size_;
    Symbol unit_;
    std::vector<double> scale_;
    std::vector<IntervalPolynomial> equations_;
    std::vector<IntervalPolynomial> slopes_;
};

std::size_t widest_side(const Region& region) {
    return static_cast<std::size_t>(
        std::max_element(region.begin(), region.end(),
                         [](const Interval& a, const Interval& b) { return width(a) < width(b); }) -
        region.begin());
}

void add_undecided(Certificate& certificate, const Box& box, const std::vector<double>& scale) {
    constexpr std::size_t most_listed = 20;
    ++certificate.undecided_count;
    for (Box& known : certificate.undecided) {
        bool near = true;
        for (std::size_t at = 0; at < box.size(); ++at) {
            const double gap = 1e-3 * scale[at];
            near = near && box[at].first <= known[at].second + gap &&
                   known[at].first <= box[at].second + gap;
        }
        if (near || (&known == &certificate.undecided.back() &&
                     certificate.undecided.size() == most_listed)) {
            for (std::size_t at = 0; at < box.size(); ++at) {
                known[at] = {std::min(known[at].first, box[at].first),
                             std::max(known[at].second, box[at].second)};
            }
            return;
        }
    }
    certificate.undecided.push_back(box);
}

/// A root on the edge of a region can be proved only in a larger one.
bool prove_root(const Chart& chart, Region region, Certificate& certificate,
                const std::vector<double>& scale) {
    const double margin = width(region[widest_side(region)]) / 2 + tolerances::bare_noise;
    for (Interval& side : region) {
        side = widen(side, margin);
    }
    const Chart::Verdict verdict = chart.contract(region);
    if (verdict == Chart::Verdict::unique) {
        for (int round = 0; round < 60 && width(region[widest_side(region)]) > tolerances::noise;
             ++round) {
            chart.contract(region);
        }
        Root root;
        for (const auto& [lower, upper] : chart.affine(region)) {
            root.push_back((lower + upper) / 2);
        }
        if (!std::all_of(root.begin(), root.end(),
                         [](double number) { return std::isfinite(number); })) {
            return false;
        }
        add_root(certificate.roots, std::move(root), scale, tolerance);
    }
    return verdict != Chart::Verdict::unknown;
}

}  // namespace

Certificate certify_roots(const Block& block, const std::vector<double>& inputs, Effort& effort,
                          std::uint64_t work_limit) {
    constexpr std::size_t most_unknowns = 40;
    const std::size_t size = block.unknowns;
    if (!block.is_polynomial() || size > most_unknowns) {
        return {{}, 1, {Box(size, {-infinite, infinite})}};
    }
    const std::vector<double> scale = block.scales(inputs);
    Certificate certificate;
    for (auto unit = static_cast<Symbol>(size + 1); unit-- > 0;) {
        const Guarded::traits_type::rounding rounding;
        const Chart chart(block, inputs, unit);
        for (std::vector<Region> pending{Region(size, Interval(-1, 1))}; !pending.empty();) {
            Region region = std::move(pending.back());
            pending.pop_back();
            effort.add(10 + size * size * size / 6);
            const double before = width(region[widest_side(region)]);
            if (chart.contract(region) == Chart::Verdict::empty) {
                continue;
            }
            const std::size_t side = widest_side(region);
            const double after = width(region[side]);
            const bool shrinks = after < 0.5 * before;
            if ((shrinks || after < tolerances::half_digits) && after < 0.01 &&
                prove_root(chart, region, certificate, scale)) {
                continue;
            }
            if (after < tolerances::half_digits || !effort.allows(work_limit)) {
                add_undecided(certificate, chart.affine(region), scale);
                continue;
            }
            pending.push_back(region);
            if (!shrinks) {
                // Off the middle, where symmetric figures have their roots.
                const double cut = region[side].lower() + 0.4837 * after;
                pending.back()[side] = Interval(region[side].lower(), cut);
                region[side] = Interval(cut, region[side].upper());
                pending.push_back(std::move(region));
            }
        }
    }
    return certificate;
}

}  // namespace gcs::core
