#include "kernels/exact/writing.hpp"

namespace gcs::core::exact {

namespace {

/// A rational, times a product of roots unless `roots` is empty.
struct Summand {
    Surd factor;
    std::string roots;
};

using Sum = std::vector<Summand>;

/// Over a common denominator, and with a positive term first.
std::string text_of(Sum sum) {
    Integer denominator = 1;
    for (const Summand& summand : sum) {
        denominator *= summand.factor.denominator / gcd(denominator, summand.factor.denominator);
    }
    const auto positive = std::find_if(sum.begin(), sum.end(), [](const Summand& summand) {
        return summand.factor.numerator() > 0;
    });
    const bool bracketed = sum.size() > 1 && denominator > 1;
    const bool negated = bracketed && positive == sum.end();
    if (positive != sum.end()) {
        std::rotate(sum.begin(), positive, positive + 1);
    }
    std::string text;
    for (const auto& [factor, roots] : sum) {
        const Integer count = abs(factor.numerator()) * (denominator / factor.denominator);
        const bool minus = factor.numerator() < 0 && !negated;
        if (!text.empty()) {
            text += minus ? " - " : " + ";
        } else if (minus) {
            text += '-';
        }
        if (count != 1 || roots.empty()) {
            text += count.str() + (roots.empty() ? "" : "*");
        }
        text += roots;
    }
    if (bracketed) {
        text = (negated ? "-(" : "(") + text + ")";
    }
    return denominator == 1 ? text : text + "/" + denominator.str();
}

/// 1.234 reads better than 617/500.
std::optional<std::string> as_decimal(const Surd& x) {
    constexpr int largest_plain_denominator = 100;
    if (!x.is_rational() || x.denominator <= largest_plain_denominator || x.denominator % 5 != 0) {
        return std::nullopt;
    }
    Integer scale = 10;
    for (std::size_t places = 1; places <= msb(x.denominator); ++places, scale *= 10) {
        if (scale % x.denominator == 0) {
            std::string digits = (abs(x.numerator()) * (scale / x.denominator)).str();
            digits.insert(0, places + 1 - std::min(digits.size(), places + 1), '0');
            digits.insert(digits.size() - places, 1, '.');
            return x.numerator() < 0 ? "-" + digits : digits;
        }
    }
    return std::nullopt;
}

/// The terms of `x` by their nested roots, with those taken out.
std::map<Monomial, Surd> by_nested_roots(const Surd& x) {
    std::map<Monomial, Surd> groups;
    for (const auto& [monomial, coefficient] : x.terms) {
        const auto nested = std::lower_bound(monomial.begin(), monomial.end(), first_nested);
        Surd& group = groups[Monomial(nested, monomial.end())];
        group = group + term(coefficient, x.denominator, Monomial(monomial.begin(), nested));
    }
    return groups;
}

/// The tower's nested roots are those that the route happened to meet. A multiple of one is written
/// as the root of its own square, which is the same whatever the route was.
class Writer {
public:
    explicit Writer(Tower& tower) : tower_(tower) {}

    Sum sum_of(const Surd& x) {
        // Even with many under one root, more terms than this make too long a text.
        if (x.terms.size() > most_characters / 5) {
            throw NoForm{};
        }
        Sum sum;
        std::size_t with_top = 0;
        for (const auto& [nested, factor] : by_nested_roots(x)) {
            if (nested.empty()) {
                sum = plain_sum(factor);
            } else {
                sum.push_back(multiple(factor, term(1, 1, nested)));
                with_top += nested.back() == x.top() ? 1 : 0;
            }
        }
        if (with_top > 1) {
            prefer_shorter(sum, [&] {
                const Surd upper = part_with(x, x.top());
                Sum joined = sum_of(x - upper);
                joined.push_back(single_root(upper));
                return joined;
            });
        }
        return sum;
    }

private:
    /// For a number without nested roots, by ascending radicand.
    [[nodiscard]] Sum plain_sum(const Surd& x) const {
        std::map<Integer, Integer> by_radicand;
        for (const auto& [monomial, coefficient] : x.terms) {
            Integer radicand = 1;
            for (const Generator atom : monomial) {
                radicand *= tower_.atoms().value(atom);
            }
            by_radicand[radicand] = coefficient;
        }
        Sum sum;
        for (const auto& [radicand, coefficient] : by_radicand) {
            sum.push_back({term(coefficient, x.denominator),
                           radicand == 1 ? "" : "sqrt(" + radicand.str() + ")"});
        }
        return sum;
    }

    Summand single_root(const Surd& x) {
        const Surd square = tower_.square(x);
        const Surd outside = tower_.square_factor(square);
        return {tower_.estimate(x) < 0 ? -outside : outside,
                "sqrt(" + text_of(sum_of(tower_.quotient(square, tower_.square(outside)))) + ")"};
    }

    /// All under one root, unless it is much shorter with the factor in front.
    Summand multiple(const Surd& factor, const Surd& roots) {
        Summand joined = single_root(tower_.product(factor, roots));
        if (factor.terms.size() == 1) {
            return joined;
        }
        const Surd scale = term(tower_.estimate(factor) < 0 ? -factor.content() : factor.content(),
                                factor.denominator);
        Summand apart = single_root(tower_.product(scale, roots));
        apart.roots = "(" + text_of(plain_sum(tower_.quotient(factor, scale))) + ")*" + apart.roots;
        return 5 * text_of({apart}).size() < 4 * text_of({joined}).size() ? apart : joined;
    }

    template <class Make>
    static void prefer_shorter(Sum& sum, Make make) {
        try {
            Sum other = make();
            if (text_of(other).size() < text_of(sum).size()) {
                sum = std::move(other);
            }
        } catch (const NoForm&) {
            // The other form is over a limit, and the first one stands.
        }
    }

    Tower& tower_;
};

}  // namespace

std::string written(const Surd& x, Tower& tower) {
    if (x.is_zero()) {
        return "0";
    }
    const std::optional<std::string> decimal = as_decimal(x);
    std::string text = decimal ? *decimal : text_of(Writer(tower).sum_of(x));
    // A problem file takes no number above 1e100.
    std::size_t digits = 0;
    for (const char letter : text) {
        digits = letter >= '0' && letter <= '9' ? digits + 1 : 0;
        if (digits > most_digits_in_a_row || text.size() > most_characters) {
            throw NoForm{};
        }
    }
    return text;
}

}  // namespace gcs::core::exact
