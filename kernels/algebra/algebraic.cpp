#include "kernels/algebra/algebraic.hpp"

#include <algorithm>
#include <numeric>

namespace gcs::core::algebra {

namespace {

constexpr slong most_power = 64;

Poly whole_power(slong base, slong exponent) {
    constexpr slong most_exponent = 1100;
    if (exponent > most_exponent) {
        throw Undecided{};
    }
    Whole power;
    FLINT(fmpz_set_si)(power, base);
    FLINT(fmpz_pow_ui)(power, power, std::max<slong>(exponent, 0));
    return constant(power);
}

/// A constant that is to be an exponent.
slong small(const Poly& p, slong most = most_power) {
    if (!is_constant(p)) {
        throw Undecided{"transcendental"};
    }
    const double number = FLINT(fmpz_get_d)(constant_of(p));
    if (std::abs(number) > static_cast<double>(most)) {
        throw Undecided{};
    }
    return static_cast<slong>(number);
}

Direction<Algebraic> repeated(const Direction<Algebraic>& turn, slong times) {
    Direction<Algebraic> total{Algebraic(1), Algebraic(0)};
    for (slong made = 0; made < std::abs(times); ++made) {
        total = rotated(total, times < 0 ? inverse(turn) : turn);
    }
    return total;
}

Algebraic repeated(const Algebraic& factor, slong times) {
    Algebraic product(1);
    for (slong made = 0; made < std::abs(times); ++made) {
        product = times < 0 ? product / factor : product * factor;
    }
    return product;
}

}  // namespace

Algebraic::Algebraic(double number) : value_(number) {
    constexpr int digits = std::numeric_limits<double>::digits;
    int exponent = 0;
    const double mantissa = std::ldexp(std::frexp(number, &exponent), digits);
    *this = {constant(static_cast<slong>(mantissa)) * whole_power(2, exponent - digits),
             whole_power(2, digits - exponent), number};
}

Algebraic::Algebraic(Poly above, Poly below, double value)
    : above_(std::move(above)), below_(std::move(below)), value_(value) {
    // Cancelling comes first, as it often takes a root away altogether.
    for (bool has_changed = true; has_changed;) {
        if (is_zero(below_)) {
            throw Undecided{"singular"};
        }
        const Poly divisor = common_divisor(above_, below_);
        const std::array cancelled{above_ / divisor, below_ / divisor};
        above_ = Equations::current().reduced(cancelled[0]);
        below_ = Equations::current().reduced(cancelled[1]);
        has_changed = above_ != cancelled[0] || below_ != cancelled[1];
    }
}

Algebraic Algebraic::of_decimal(std::string_view text, double value) {
    const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
    slong exponent = mark < text.size() ? std::stol(std::string(text.substr(mark + 1))) : 0;
    std::string digits(text.substr(0, mark));
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent -= static_cast<slong>(digits.size() - point);
    }
    Whole whole;
    FLINT(fmpz_set_str)(whole, digits.c_str(), 10);
    return {constant(whole) * whole_power(10, exponent), whole_power(10, -exponent), value};
}

Algebraic sqrt(const Algebraic& square) {
    return Equations::current().square_root(square);
}

Algebraic pow(const Algebraic& base, const Algebraic& exponent) {
    const slong parts = small(exponent.below());
    const double root = std::pow(static_cast<double>(base), 1 / static_cast<double>(parts));
    return repeated(parts == 1 ? base : Equations::current().nth_root(base, parts, root),
                    small(exponent.above()));
}

Algebraic Equations::unknown(double value, double scale) {
    Poly own = variable(std::ssize(values_));
    values_.push_back(value);
    scales_.push_back(scale);
    point_.push_back(ball_at(value));
    meanings_.emplace_back();
    return {std::move(own), constant(1), value};
}

double Equations::value_of(const Poly& p) const {
    return middle_of(value_at(p, point_, 128));
}

Poly Equations::reduced(Poly p) const {
    Degrees degrees = degrees_of(p);
    for (Variable v = std::ssize(meanings_) - 1; v >= 0; --v) {
        if (const std::optional<Poly>& square = meanings_[v].square; square && degrees[v] > 1) {
            Poly sum;
            for (slong pairs = degrees[v] / 2; pairs >= 0; --pairs) {
                sum = sum * *square + coefficient(p, v, 2 * pairs) +
                      coefficient(p, v, 2 * pairs + 1) * variable(v);
            }
            p = std::move(sum);
            degrees = degrees_of(p);
        }
    }
    return p;
}

Algebraic Equations::square_root(const Algebraic& square) {
    if (is_zero(square.above())) {
        return square;
    }
    // √(a/b) = √(ab)/b, and what is a square in ab comes out.
    Factors factors = factors_of(square.above() * square.below());
    Poly outside = constant(1);
    Poly inside = constant(factors.content);
    if (FLINT(fmpz_is_square)(factors.content) != 0) {
        FLINT(fmpz_sqrt)(factors.content, factors.content);
        outside = std::exchange(inside, constant(1)) / constant(factors.content);
    }
    for (const auto& [factor, exponent] : factors.powers) {
        inside = exponent % 2 == 0 ? inside : inside * factor;
        for (slong pair = 0; pair < exponent / 2; ++pair) {
            outside = outside * factor;
        }
    }
    const double sign = value_of(outside) * value_of(square.below()) < 0 ? -1 : 1;
    if (inside != constant(1)) {
        const auto v = std::ranges::find(meanings_, inside, &Meaning::square) - meanings_.begin();
        if (v == std::ssize(meanings_)) {
            const double value = std::sqrt(std::abs(value_of(inside)));
            unknown(value, value);
            meanings_[v] = {inside, {}, {variable(v) * variable(v) - inside}};
        }
        outside = outside * variable(v);
    }
    return {outside * constant(static_cast<slong>(sign)), square.below(),
            std::sqrt(std::abs(static_cast<double>(square)))};
}

Algebraic Equations::nth_root(const Algebraic& power, slong n, double value) {
    Algebraic root = unknown(value, value);
    meanings_.back().definitions = {vanishing_factor((repeated(root, n) - power).above())};
    return root;
}

Algebraic Equations::degrees_of_turn(const Direction<Algebraic>& turn) {
    const Direction<double> seen{static_cast<double>(turn.x), static_cast<double>(turn.y)};
    Algebraic degrees = unknown(op::Degrees::apply(seen), 60);
    meanings_.back().turn = turn;
    return degrees;
}

Direction<Algebraic> Equations::part_of_turn(const Direction<Algebraic>& turn, slong parts,
                                             double degrees) {
    if (parts == 1) {
        return turn;
    }
    const Direction<double> seen = op::Rotation::apply(degrees);
    Direction<Algebraic> part{unknown(seen.x, 1), unknown(seen.y, 1)};
    const std::size_t last = meanings_.size() - 1;
    const std::vector<Poly> definitions{
        (dot(part, part) - Algebraic(1)).above(),
        vanishing_factor(cross(repeated(part, parts), turn).above())};
    meanings_[last - 1].definitions = meanings_[last].definitions = definitions;
    return part;
}

Direction<Algebraic> Equations::rational_rotation(const Algebraic& degrees) {
    const Direction<double> seen = op::Rotation::apply(static_cast<double>(degrees));
    fmpz_poly_struct minimal{};
    FLINT(fmpz_poly_init)(&minimal);
    const AtEnd clear([&] { FLINT(fmpz_poly_clear)(&minimal); });
    const slong order = std::abs(small((degrees / Algebraic(360)).below(), 720));
    FLINT(fmpz_poly_cos_minpoly)(&minimal, order);
    Algebraic twice;
    if (minimal.length == 2) {
        twice = Algebraic(std::round(2 * seen.x));
    } else {
        twice = unknown(2 * seen.x, 1);
        Poly& definition = meanings_.back().definitions.emplace_back();
        FLINT(fmpz_mpoly_set_fmpz_poly)(definition, &minimal, std::ssize(values_) - 1, ring());
    }
    const Algebraic cosine = twice / Algebraic(2);
    const Algebraic sine = square_root(Algebraic(1) - cosine * cosine);
    return {cosine, seen.y < 0 ? -sine : sine};
}

Direction<Algebraic> Equations::rotation(const Algebraic& degrees) {
    Algebraic rest = degrees;
    Direction<Algebraic> total{Algebraic(1), Algebraic(0)};
    for (Variable v = 0; v < std::ssize(meanings_); ++v) {
        if (const std::optional<Direction<Algebraic>> turn = meanings_[v].turn;
            turn && degree_in(degrees.above(), v) == 1) {
            const Poly factor = coefficient(degrees.above(), v, 1);
            const Algebraic share(factor, degrees.below(),
                                  value_of(factor) / value_of(degrees.below()));
            const slong parts = small(share.below());
            const Direction<Algebraic> part = part_of_turn(
                *turn, std::abs(parts), values_[v] / std::abs(static_cast<double>(parts)));
            total = rotated(total, repeated(part, small(share.above()) * (parts < 0 ? -1 : 1)));
            rest = rest - share * Algebraic(variable(v), constant(1), values_[v]);
        }
    }
    if (!is_constant(rest.above()) || !is_constant(rest.below())) {
        throw Undecided{"transcendental"};
    }
    return rotated(total, rational_rotation(rest));
}

bool Equations::has_angle(const Poly& p) const {
    const Degrees degrees = degrees_of(p);
    for (std::size_t v = 0; v < meanings_.size(); ++v) {
        if (meanings_[v].turn && degrees[v] > 0) {
            return true;
        }
    }
    return false;
}

/// The factor that is least, against the size of its terms. A repeated one would hide a simple
/// root.
Poly Equations::vanishing_factor(const Poly& p) const {
    Poly best;
    double least = std::numeric_limits<double>::infinity();
    for (const auto& [factor, exponent] : factors_of(p).powers) {
        std::vector<Ball> sizes(scales_.size());
        std::ranges::transform(scales_, sizes.begin(), ball_at);
        Ball magnitude;
        value_at(factor, sizes, 128, &magnitude);
        if (const double share = std::abs(value_of(factor)) / middle_of(magnitude); share < least) {
            least = share;
            best = factor;
        }
    }
    return best;
}

void Equations::demand_zero(const Algebraic& residual) {
    if (is_constant(residual.above())) {
        return;
    }
    Poly p = vanishing_factor(residual.above());
    if (has_angle(p)) {
        // With whole factors that have no common divisor, the turns must add up to none.
        Poly divisor;
        for (Variable v = 0; v < std::ssize(meanings_); ++v) {
            divisor = meanings_[v].turn ? common_divisor(divisor, coefficient(p, v, 1)) : divisor;
        }
        p = vanishing_factor(rotation({p, divisor, 0}).y.above());
    }
    demanded_.push_back(std::move(p));
}

Isolated Equations::isolated(std::span<const Algebraic> wanted) const {
    Degrees uses{};
    const auto take_in = [&](const Poly& p) {
        std::ranges::transform(uses, degrees_of(p), uses.begin(), std::plus());
    };
    std::ranges::for_each(demanded_, take_in);
    for (const Algebraic& number : wanted) {
        take_in(number.above());
        take_in(number.below());
    }
    std::vector<Poly> equations;
    for (Variable v = std::ssize(meanings_) - 1; v >= 0; --v) {
        if (uses[v] > 0) {
            if (meanings_[v].turn) {
                throw Undecided{"transcendental"};
            }
            std::ranges::for_each(meanings_[v].definitions, take_in);
            std::ranges::copy(meanings_[v].definitions, std::back_inserter(equations));
        }
    }
    std::ranges::copy(demanded_, std::back_inserter(equations));
    return isolate(equations, values_, scales_);
}

}  // namespace gcs::core::algebra
