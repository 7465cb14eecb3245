#include "kernels/exact/surd.hpp"

#include <charconv>
#include <cmath>

namespace gcs::core::exact {

Generator Surd::top() const {
    Generator highest = 0;
    for (const auto& [monomial, coefficient] : terms) {
        highest = std::max(highest, monomial.empty() ? 0 : monomial.back());
    }
    return highest;
}

Integer Surd::numerator() const {
    const auto found = terms.find({});
    return found == terms.end() ? Integer(0) : found->second;
}

Integer Surd::content() const {
    Integer common = 0;
    for (const auto& [monomial, coefficient] : terms) {
        common = gcd(common, abs(coefficient));
    }
    return common;
}

std::size_t Surd::words() const {
    std::size_t count = 0;
    for (const auto& [monomial, coefficient] : terms) {
        count += word_count(coefficient);
    }
    return count + word_count(denominator);
}

Surd reduced(Surd x) {
    std::erase_if(x.terms, [](const auto& entry) { return entry.second == 0; });
    Integer common = abs(x.denominator);
    for (auto entry = x.terms.begin(); entry != x.terms.end() && common != 1; ++entry) {
        common = gcd(common, abs(entry->second) % common);
    }
    common *= x.denominator.sign();
    const auto shorten = [&](Integer& n) {
        if (common != 1) {
            n /= common;
        }
        if (msb(abs(n)) >= most_bits || x.terms.size() > most_terms) {
            throw NoForm{};
        }
    };
    shorten(x.denominator);
    for (auto& [monomial, coefficient] : x.terms) {
        shorten(coefficient);
    }
    return x;
}

Surd term(const Integer& numerator, const Integer& denominator, const Monomial& monomial) {
    Surd x;
    x.terms.emplace(monomial, numerator);
    x.denominator = denominator;
    return reduced(std::move(x));
}

Surd from_decimal(std::string_view text) {
    const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
    int exponent = 0;
    if (mark < text.size()) {
        const std::string_view power = text.substr(mark + (text[mark + 1] == '+' ? 2 : 1));
        std::from_chars(power.data(), power.data() + power.size(), exponent);
    }
    constexpr int longest = most_bits;
    if (mark > most_bits || exponent > longest || exponent < -longest) {
        throw NoForm{};
    }
    Integer digits = 0;
    bool after_point = false;
    for (const char letter : text.substr(0, mark)) {
        if (letter >= '0' && letter <= '9') {
            digits = digits * 10 + (letter - '0');
            exponent -= after_point ? 1 : 0;
        }
        after_point = after_point || letter == '.';
    }
    digits *= text.starts_with('-') ? -1 : 1;
    const Integer scale = pow(Integer(10), static_cast<unsigned>(std::abs(exponent)));
    return exponent < 0 ? term(digits, scale) : term(digits * scale);
}

Surd from_double(double number) {
    constexpr int bits = std::numeric_limits<double>::digits;
    int exponent = 0;
    const Integer digits = std::llround(std::ldexp(std::frexp(number, &exponent), bits));
    const Integer scale = Integer(1) << std::abs(exponent - bits);
    return exponent < bits ? term(digits, scale) : term(digits * scale);
}

Surd times(Surd x, const Integer& numerator, const Integer& denominator) {
    for (auto& [monomial, coefficient] : x.terms) {
        coefficient *= numerator;
    }
    x.denominator *= denominator;
    return reduced(std::move(x));
}

Surd operator-(Surd x) {
    for (auto& [monomial, coefficient] : x.terms) {
        coefficient = -coefficient;
    }
    return x;
}

Surd operator+(const Surd& a, const Surd& b) {
    const Integer common = gcd(a.denominator, b.denominator);
    const Integer for_a = b.denominator / common;
    const Integer for_b = a.denominator / common;
    Surd sum;
    sum.denominator = a.denominator * for_a;
    for (const auto& [monomial, coefficient] : a.terms) {
        sum.terms[monomial] = coefficient * for_a;
    }
    for (const auto& [monomial, coefficient] : b.terms) {
        sum.terms[monomial] += coefficient * for_b;
    }
    return reduced(std::move(sum));
}

Surd operator-(const Surd& a, const Surd& b) {
    return a + -b;
}

Surd part_with(const Surd& x, Generator generator) {
    Surd part = x;
    std::erase_if(part.terms, [&](const auto& entry) {
        return !std::binary_search(entry.first.begin(), entry.first.end(), generator);
    });
    return reduced(std::move(part));
}

}  // namespace gcs::core::exact
