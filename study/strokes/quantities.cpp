#include "study/strokes/quantities.hpp"

namespace gcs::core::strokes {

namespace {

/// 1 or -1 if `a` is always that multiple of `b`, and else 0.
int sign_between(const Sheet& sheet, const Length& a, const Length& b) {
    const Sampled<double> x = value_of(sheet, a);
    const Sampled<double> y = value_of(sheet, b);
    for (const int sign : {1, -1}) {
        if (always([&](Sample s) { return abs(x[s] - sign * y[s]) <= sheet.noise(); })) {
            return sign;
        }
    }
    return 0;
}

/// If x is a multiple of a square, that multiple, and else 0.
double multiple_of_square(const Sheet& sheet, const Quantity& x) {
    return x.above.size() == 2 && x.below.empty()
               ? x.factor * sign_between(sheet, x.above[0], x.above[1])
               : 0;
}

/// The size of x, where a length that happens to be about zero counts as the unit.
double nominal_size(const Sheet& sheet, const Quantity& x) {
    double size = abs(x.factor);
    for (const Length& length : x.above) {
        const Sampled<double> value = value_of(sheet, length);
        size *= is_steady(value) ? abs(value[0]) : sheet.unit();
    }
    for (const Length& length : x.below) {
        size /= std::max(abs(value_of(sheet, length)[0]), sheet.noise());
    }
    return size;
}

bool is_handy(const Sheet& sheet, double length) {
    return length > sheet.unit() / 12 && length < 8 * sheet.unit();
}

/// As a written number times one length.
Quantity multiplied_out(Sheet& sheet, const Quantity& x) {
    const double scale = common_scale(sheet, x, x);
    return scale * quantity(length_of(sheet, (1 / scale) * x));
}

}  // namespace

Quantity quantity(const Length& length) {
    return length.is_zero() ? Quantity{} : Quantity{1, {length}};
}

Quantity operator*(double factor, Quantity x) {
    x.factor *= factor;
    return x.is_zero() ? Quantity{} : x;
}

Sampled<double> value_of(const Sheet& sheet, const Quantity& x) {
    return sampled([&](Sample s) {
        double value = x.factor;
        for (const Length& length : x.above) {
            value *= value_of(sheet, length)[s];
        }
        for (const Length& length : x.below) {
            value /= value_of(sheet, length)[s];
        }
        return value;
    });
}

Quantity signed_like(const Sheet& sheet, const Quantity& x, const Sampled<double>& target) {
    const Sampled<double> value = value_of(sheet, x);
    return value[0] * target[0] + value[1] * target[1] + value[2] * target[2] < 0 ? -1 * x : x;
}

Length length_of(Sheet& sheet, Quantity x) {
    if (x.is_written()) {
        return written_length(sheet, x.factor);
    }
    // Units make up the degree. The last one takes up the factor, where that saves a proportion.
    while (x.degree() != 1) {
        const bool too_low = x.degree() < 1;
        const double absorbing = too_low ? abs(x.factor) : 1 / abs(x.factor);
        const bool absorbs = abs(x.degree() - 1) == 1 && is_handy(sheet, absorbing);
        const double filler = absorbs ? absorbing : sheet.unit();
        (too_low ? x.above : x.below).push_back(written_length(sheet, filler));
        x.factor *= too_low ? 1 / filler : filler;
    }
    Length result = x.above[0];
    for (std::size_t index = 0; index < x.below.size() && !result.is_zero(); ++index) {
        result = fourth_proportional(sheet, result, x.above[index + 1], x.below[index]);
    }
    return result.is_zero() ? result : times(sheet, result, x.factor);
}

double common_scale(const Sheet& sheet, const Quantity& a, const Quantity& b) {
    const auto natural = [&](const Quantity& x) {
        return abs(x.factor) * std::pow(sheet.unit(), x.degree() - 1);
    };
    const auto is_plain = [](const Quantity& x) { return x.above.size() <= 1 && x.below.empty(); };
    const double size = std::max(nominal_size(sheet, a), nominal_size(sheet, b));
    // A plain length sets the scale, as a product can take up any factor on its way.
    std::vector<double> scales;
    for (const bool plain : {true, false}) {
        for (const Quantity* x : {&a, &b}) {
            if (!x->is_written() && is_plain(*x) == plain) {
                scales.push_back(natural(*x));
            }
        }
    }
    if (is_plain(a) && is_plain(b) && !scales.empty()) {
        const auto [least, most] = std::minmax({scales.front(), scales.back()});
        if (size / least < 16 * sheet.unit() || (least == 1 && most == 1)) {
            return least;
        }
    }
    for (const double scale : scales) {
        if (is_handy(sheet, size / scale)) {
            return scale;
        }
    }
    return nearest_power_of_two(size / sheet.unit());
}

Quantity sum(Sheet& sheet, const Quantity& a, const Quantity& b) {
    if (a.is_zero() || b.is_zero()) {
        return a.is_zero() ? b : a;
    }
    const Sampled<double> x = value_of(sheet, a);
    const Sampled<double> y = value_of(sheet, b);
    if (always([&](Sample s) { return abs(x[s] + y[s]) <= rounding * abs(x[s]); })) {
        return {};
    }
    if (a.is_written() && b.is_written()) {
        return {a.factor + b.factor};
    }
    const double first = multiple_of_square(sheet, a);
    const double second = multiple_of_square(sheet, b);
    if (first != 0 && second != 0 && is_simple_ratio(sqrt(abs(second / first)))) {
        const Length& p = a.above[0];
        const Length q = times(sheet, b.above[0], sqrt(abs(second / first)));
        if (first * second < 0) {
            const Quantity both = quantity(sum(sheet, p, q));
            return first * product(sheet, both, quantity(sum(sheet, p, negated(q))));
        }
        if (is_steady(x) || is_steady(y)) {
            const Quantity side = quantity(hypotenuse(sheet, p, q));
            return first * product(sheet, side, side);
        }
    }
    if (a.above.empty() && b.above.empty() && a.below.size() == 1 && b.below.size() == 1) {
        // Over a common denominator, no reciprocal is drawn.
        const Quantity top = sum(sheet, {a.factor, b.below}, {b.factor, a.below});
        return product(sheet, top, {1, {}, {a.below[0], b.below[0]}});
    }
    const double scale = common_scale(sheet, a, b);
    const Length start = length_of(sheet, (1 / scale) * a);
    return scale * quantity(sum(sheet, start, length_of(sheet, (1 / scale) * b)));
}

Quantity product(Sheet& sheet, Quantity a, const Quantity& b) {
    if (a.is_zero() || b.is_zero()) {
        return {};
    }
    a.factor *= b.factor;
    const auto include = [&](const Length& length, std::vector<Length>& own,
                             std::vector<Length>& other) {
        for (auto twin = other.begin(); twin != other.end(); ++twin) {
            if (const int sign = sign_between(sheet, length, *twin); sign != 0) {
                a.factor *= sign;
                other.erase(twin);
                return;
            }
        }
        own.push_back(length);
    };
    for (const Length& length : b.above) {
        include(length, a.above, a.below);
    }
    for (const Length& length : b.below) {
        include(length, a.below, a.above);
    }
    constexpr std::size_t most_lengths = 5;
    return a.above.size() + a.below.size() > most_lengths ? multiplied_out(sheet, a) : a;
}

Quantity quotient(Sheet& sheet, const Quantity& a, const Quantity& b) {
    if (b.is_zero()) {
        throw NoConstruction("inexact");
    }
    return product(sheet, a, {1 / b.factor, b.below, b.above});
}

Quantity magnitude(Sheet& sheet, Quantity x) {
    x.factor = abs(x.factor);
    for (std::vector<Length>* side : {&x.above, &x.below}) {
        for (Length& length : *side) {
            const Sampled<double> value = value_of(sheet, length);
            if (!is_steady(value)) {
                length = {{{span_of(sheet, length)}}};
            } else if (value[0] < 0) {
                length = negated(length);
            }
        }
    }
    return x;
}

Quantity square_root(Sheet& sheet, const Quantity& x) {
    const double root = sqrt(abs(x.factor));
    const bool is_rational = is_simple_ratio(root) || is_whole(100 * root) || is_whole(1 / root);
    if (is_rational && x.is_written()) {
        return {root};
    }
    if (is_rational && multiple_of_square(sheet, x) != 0) {
        return magnitude(sheet, {root, {x.above[0]}});
    }
    if (const double times = multiple_of_square(sheet, x); times == 2 || times == 3) {
        return quantity(times == 2 ? hypotenuse(sheet, x.above[0], x.above[0])
                                   : times_root_of_three(sheet, x.above[0]));
    }
    if (x.degree() == 2 && (is_rational || is_simple_ratio(x.factor))) {
        const Quantity rest{
            is_rational ? 1 : x.factor, {x.above.begin() + 1, x.above.end()}, x.below};
        return (is_rational ? root : 1) *
               quantity(mean_proportional(sheet, x.above[0], length_of(sheet, rest)));
    }
    // The root of f a is g times the mean of a and f / g^2, and g makes those two alike.
    const Quantity flat = multiplied_out(sheet, x);
    if (flat.is_zero()) {
        return {};
    }
    const double size = nominal_size(sheet, quantity(flat.above[0]));
    const double outside = nearest_power_of_two(sqrt(flat.factor / size));
    const Length partner = written_length(sheet, flat.factor / (outside * outside));
    return outside * quantity(mean_proportional(sheet, flat.above[0], partner));
}

}  // namespace gcs::core::strokes
