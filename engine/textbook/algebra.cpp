#include "engine/textbook/algebra.hpp"

#include <numeric>

namespace gcs::core::textbook {

namespace {

constexpr std::size_t most_terms = 40;
constexpr std::size_t highest_degree = 10;
constexpr double largest_whole = 1e9;

using Powers = std::vector<Polynomial>;

bool is_even(const Powers& powers) {
    for (std::size_t odd = 1; odd < powers.size(); odd += 2) {
        if (!powers[odd].is_zero()) {
            return false;
        }
    }
    return true;
}

/// The coefficients for the square of the unknown.
Powers halved(const Powers& powers) {
    Powers even;
    for (std::size_t power = 0; power < powers.size(); power += 2) {
        even.push_back(powers[power]);
    }
    return even;
}

/// The monomial that divides every term, of the symbols that `counts`.
template <class Counts>
Monomial common_monomial(const Polynomial& polynomial, Counts counts) {
    Monomial common = polynomial.terms().begin()->first;
    erase_if(common, std::not_fn(counts));
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        Monomial shared;
        std::set_intersection(common.begin(), common.end(), monomial.begin(), monomial.end(),
                              std::back_inserter(shared));
        common = std::move(shared);
    }
    return common;
}

double common_number(const Polynomial& polynomial) {
    long long common = 0;
    for (const auto& term : polynomial.terms()) {
        common = std::gcd(common, std::llround(term.second));
    }
    return static_cast<double>(common);
}

Polynomial divided(const Polynomial& polynomial, const Monomial& factor, double number) {
    Polynomial quotient;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        Monomial rest;
        std::set_difference(monomial.begin(), monomial.end(), factor.begin(), factor.end(),
                            std::back_inserter(rest));
        quotient.add(rest, coefficient / number);
    }
    return quotient;
}

/// For a single term that is a square.
std::optional<Polynomial> square_root_of(const Polynomial& polynomial) {
    if (polynomial.terms().size() != 1) {
        return std::nullopt;
    }
    const auto& [monomial, coefficient] = *polynomial.terms().begin();
    Monomial half;
    for (std::size_t factor = 0; factor < monomial.size(); factor += 2) {
        half.push_back(monomial[factor]);
    }
    Polynomial root;
    root.add(half, std::round(std::sqrt(std::abs(coefficient))));
    return (root * root).terms() == polynomial.terms() ? std::optional(root) : std::nullopt;
}

/// Writes polynomials as a person would: common factors first, and no sum that starts with a minus.
class Writer {
public:
    Writer(Fragment& fragment, std::vector<Symbol> inputs)
        : fragment_(fragment), inputs_(std::move(inputs)) {}

    enum class Cancel : bool { numbers, symbols_too };

    Ref quotient(Polynomial above, Polynomial below, Cancel cancel = Cancel::numbers) {
        if (above.is_zero()) {
            return fragment_.whole_number(0);
        }
        if (positives(below) == 0 ||
            (positives(above) == 0 && positives(below) < below.terms().size())) {
            above = -above;
            below = -below;
        }
        const auto common = static_cast<double>(
            std::gcd(std::llround(common_number(above)), std::llround(common_number(below))));
        const auto any = [](Symbol) { return true; };
        const Monomial of_above =
            cancel == Cancel::symbols_too ? common_monomial(above, any) : Monomial();
        const Monomial of_below = common_monomial(below, any);
        Monomial shared;
        std::set_intersection(of_above.begin(), of_above.end(), of_below.begin(), of_below.end(),
                              std::back_inserter(shared));
        above = divided(above, shared, common);
        below = divided(below, shared, common);
        const Ref top = factored(above);
        if (below.terms() == Polynomial(1).terms()) {
            return top;
        }
        const Ref bottom = factored(below);
        return below.degree() == 0 ? fragment_.add<op::Divide>(top, bottom)
                                   : fragment_.add<op::LinearRoot>(bottom, top);
    }

private:
    static std::size_t positives(const Polynomial& polynomial) {
        return static_cast<std::size_t>(
            std::count_if(polynomial.terms().begin(), polynomial.terms().end(),
                          [](const auto& term) { return term.second > 0; }));
    }

    Ref factored(const Polynomial& polynomial) {
        if (positives(polynomial) == 0) {
            return fragment_.add<op::Negate>(factored(-polynomial));
        }
        const Monomial common = common_monomial(polynomial, [](Symbol) { return true; });
        const double number = common_number(polynomial);
        if (polynomial.terms().size() == 1) {
            return product(common, number);
        }
        if (common.empty() && number == 1) {
            return sum(polynomial);
        }
        const Ref factor = product(common, number);
        return fragment_.add<op::Multiply>(factor, sum(divided(polynomial, common, number)));
    }

    Ref sum(const Polynomial& polynomial) {
        Ref total = no_ref;
        for (const bool positive : {true, false}) {
            for (const auto& [monomial, coefficient] : polynomial.terms()) {
                if ((coefficient > 0) == positive) {
                    const Ref term = product(monomial, std::abs(coefficient));
                    total = total == no_ref ? term
                            : positive      ? fragment_.add<op::Add>(total, term)
                                            : fragment_.add<op::Subtract>(total, term);
                }
            }
        }
        return total;
    }

    Ref product(const Monomial& monomial, double number) {
        Ref total = number != 1 || monomial.empty() ? fragment_.whole_number(number) : no_ref;
        for (const auto* first = monomial.begin(); first != monomial.end();) {
            const auto* const last = std::upper_bound(first, monomial.end(), *first);
            auto factor = static_cast<Ref>(
                std::lower_bound(inputs_.begin(), inputs_.end(), *first) - inputs_.begin());
            if (last - first > 1) {
                factor = fragment_.add<op::Power>(
                    factor, fragment_.whole_number(static_cast<double>(last - first)));
            }
            total = total == no_ref ? factor : fragment_.add<op::Multiply>(total, factor);
            first = last;
        }
        return total;
    }

    Fragment& fragment_;
    std::vector<Symbol> inputs_;
};

}  // namespace

// Two quadratics first lose their squares. With p1 y + p0 = 0, the other equation times a power of
// p1 has -p0 for each p1 y.
std::optional<Polynomial> eliminated(const Polynomial& first, const Polynomial& second,
                                     Symbol unknown) {
    Powers linear = first.in_powers_of(unknown);
    Powers other = second.in_powers_of(unknown);
    if (is_even(linear) && is_even(other)) {
        linear = halved(linear);
        other = halved(other);
    }
    if (linear.size() == 3 && other.size() == 3) {
        linear = {linear[0] * other[2] - other[0] * linear[2],
                  linear[1] * other[2] - other[1] * linear[2]};
        if (linear[1].is_zero()) {
            return linear[0].is_zero() ? std::nullopt : std::optional(linear[0]);
        }
    } else if (linear.size() != 2) {
        std::swap(linear, other);
    }
    if (linear.size() != 2 || other.size() > 5) {
        return std::nullopt;
    }
    Polynomial result = other.back();
    Polynomial scale(1);
    for (std::size_t power = other.size() - 1; power-- > 0;) {
        scale = scale * linear[1];
        result = other[power] * scale - result * linear[0];
        if (result.terms().size() > most_terms || result.largest_coefficient() > largest_whole) {
            return std::nullopt;
        }
    }
    return result.is_zero() || result.degree() > highest_degree ? std::nullopt
                                                                : std::optional(result);
}

Polynomial without_common_factor(const Polynomial& polynomial,
                                 const std::function<bool(Symbol)>& never_zero) {
    return divided(polynomial, common_monomial(polynomial, never_zero), common_number(polynomial));
}

std::optional<Solution> solved_for(const Polynomial& equation, Symbol unknown,
                                   bool never_negative) {
    Powers powers = equation.in_powers_of(unknown);
    const bool of_square = is_even(powers);
    powers = of_square ? halved(powers) : powers;
    if (powers.size() != 2 && powers.size() != 3) {
        return std::nullopt;
    }
    std::vector<Symbol> inputs = equation.symbols();
    std::erase(inputs, unknown);
    Solution solution{of_square ? Solution::Type::square_root : Solution::Type::linear,
                      Fragment(inputs.size())};
    Fragment& fragment = solution.fragment;
    Writer writer(fragment, std::move(inputs));
    if (of_square && powers.size() == 2) {
        const Polynomial sign(powers[1].terms().begin()->second > 0 ? 1 : -1);
        const std::optional<Polynomial> above = square_root_of(-sign * powers[0]);
        const std::optional<Polynomial> below = square_root_of(sign * powers[1]);
        if (above && below) {
            const Ref size = writer.quotient(*above, *below);
            solution.type = Solution::Type::linear;
            fragment.add(never_negative ? opcode<op::Abs> : opcode<op::Either>, {&size, 1});
            return solution;
        }
    }
    Ref root = no_ref;
    if (powers.size() == 2) {
        root = writer.quotient(-powers[0], powers[1]);
    } else {
        solution.type = of_square ? Solution::Type::biquadratic : Solution::Type::quadratic;
        const Ref p = writer.quotient(powers[1], powers[2], Writer::Cancel::symbols_too);
        const Ref q = writer.quotient(powers[0], powers[2], Writer::Cancel::symbols_too);
        solution.coefficients = {p, q};
        const Ref half = fragment.add<op::Divide>(p, fragment.whole_number(2));
        const Ref square = fragment.add<op::Power>(half, fragment.whole_number(2));
        const Ref spread = fragment.add<op::Sqrt>(fragment.add<op::Subtract>(square, q));
        root = fragment.add<op::Subtract>(fragment.add<op::Either>(spread), half);
    }
    if (of_square) {
        root = fragment.add<op::Sqrt>(root);
        root = never_negative ? root : fragment.add<op::Either>(root);
    } else if (never_negative) {
        fragment.add<op::NotNegative>(root);
    }
    fragment.result = root;
    return solution;
}

}  // namespace gcs::core::textbook
