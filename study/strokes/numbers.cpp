// The steps that yield a length, a pure number, or a product of lengths.
#include "study/strokes/expander.hpp"

namespace gcs::core::strokes {

Quantity Expander::make_number() {
    if (const auto entry = givens_.coordinates.find(ref_); entry != givens_.coordinates.end()) {
        return coordinate(given_points_[entry->second.point], entry->second.is_y);
    }
    const auto like_target = [&](const Quantity& x) {
        return signed_like(sheet_, x, target<double>());
    };
    switch (step().code) {
        case opcode<op::Parameter>:
            if (givens_.param_of(step()) == no_name) {
                return {target<double>()[0]};
            }
            return like_target(quantity(
                unsigned_length(sheet_, {no_stroke, no_stroke, givens_.param_of(step())})));
        case opcode<op::Add>:
            return sum(sheet_, number(0), number(1));
        case opcode<op::Subtract>:
            return sum(sheet_, number(0), -1 * number(1));
        case opcode<op::Multiply>:
            // A written root times a length is drawn from that length.
            for (const std::size_t at : {0U, 1U}) {
                if (const Step& root = program_.steps[input(at)];
                    root.is<op::Sqrt>() && uses_[root.operands[0]].is_written &&
                    number(1 - at).above.size() == 1 && number(1 - at).below.empty() &&
                    is_steady(target<double>())) {
                    const Quantity square = product(sheet_, number(1 - at), number(1 - at));
                    return like_target(
                        square_root(sheet_, number_of(root.operands[0]).factor * square));
                }
            }
            return product(sheet_, number(0), number(1));
        case opcode<op::Negate>:
            return -1 * number(0);
        case opcode<op::Abs>:
            return magnitude(sheet_, number(0));
        case opcode<op::Divide>:
            return quotient(sheet_, number(0), number(1));
        case opcode<op::LinearRoot>:
            return quotient(sheet_, number(1), number(0));
        case opcode<op::Pivot>:
            return quotient(sheet_, {1}, number(0));
        case opcode<op::Sqrt>:
            return square_root(sheet_, number(0));
        case opcode<op::Power>:
            return power();
        case opcode<op::QuadraticRoot>:
            return quadratic_root();
        case opcode<op::Either>:
            return like_target(number(0));
        case opcode<op::OrZero>:
            return target<double>() == Sampled<double>{} ? Quantity{} : number(0);
        case opcode<op::SumOrDifference>: {
            const double outside = value_of(sheet_, number(0))[0] + value_of(sheet_, number(1))[0];
            return abs(outside - target<double>()[0]) <= sheet_.noise()
                       ? sum(sheet_, number(0), number(1))
                       : magnitude(sheet_, sum(sheet_, number(0), -1 * number(1)));
        }
        case opcode<op::Provided>:
        case opcode<op::NotNegative>:
        case opcode<op::AtMostStraight>:
        case opcode<op::HasLength>:
        case opcode<op::OneWayIfNull>:
            return number(0);
        default:
            return make_measure();
    }
}

Quantity Expander::make_measure() {
    switch (step().code) {
        case opcode<op::Sin>:
        case opcode<op::Cos>:
            return sine_or_cosine(angle(0), step().is<op::Sin>());
        case opcode<op::Sine>:
        case opcode<op::Cosine>:
            return sine_or_cosine(direction(0), step().is<op::Sine>());
        case opcode<op::Tan>: {
            const Quantity sine = sine_or_cosine(angle(0), true);
            return quotient(sheet_, sine, sine_or_cosine(angle(0), false));
        }
        case opcode<op::Distance>:
            return quantity(unsigned_length(sheet_, ends()));
        case opcode<op::Radius>:
            return quantity(unsigned_length(sheet_, sheet_.radius(drawn(0))));
        case opcode<op::Abscissa>:
        case opcode<op::Ordinate>:
            return coordinate(drawn(0), step().is<op::Ordinate>());
        case opcode<op::Offset>:
            return quantity(offset_from(sheet_, drawn(0), ray(1)));
        case opcode<op::DistanceToLine>: {
            const Id p = drawn(0);
            return quantity(unsigned_length(sheet_, {p, foot(sheet_, p, drawn(1))}));
        }
        case opcode<op::Rise>: {
            const Id base = sheet_.points_on(drawn(1)).front();
            const Ray level = ray_at(sheet_, base, sum(sheet_, direction(2), {-90}));
            return quantity(offset_from(sheet_, drawn(0), level));
        }
        case opcode<op::SignedArea>: {
            const std::size_t first = are_apart(sheet_, drawn(0), drawn(1)) ? 0 : 1;
            const Span base{drawn(first), drawn(first + 1)};
            const Length height = offset_from(sheet_, drawn((first + 2) % 3),
                                              ray_through(sheet_, base.from, base.to));
            return 0.5 * product(sheet_, quantity(unsigned_length(sheet_, base)), quantity(height));
        }
        case opcode<op::Degrees>:
        case opcode<op::Arccos>:
        case opcode<op::Acute>:
        case opcode<op::ShareOfTurn>:
        case opcode<op::Turn>:
        case opcode<op::Angle>:
        case opcode<op::Slant>:
        case opcode<op::AngleOfLines>:
            throw NoConstruction("angle_as_length");
        default:
            throw NoConstruction("no_expansion");
    }
}

Quantity Expander::power() {
    constexpr int deepest_root = 64;
    constexpr double highest_power = 1024;
    const Quantity exponent = number(1);
    const int parts = denominator_of(exponent.factor, deepest_root);
    if (!exponent.is_written() || parts == 0 || (parts & (parts - 1)) != 0 ||
        abs(exponent.factor) * parts > highest_power) {
        throw NoConstruction("root");
    }
    Quantity base = number(0);
    for (int left = parts; left > 1; left /= 2) {
        base = square_root(sheet_, base);
    }
    Quantity result{1};
    for (long count = std::lround(abs(exponent.factor) * parts); count > 0; count /= 2) {
        result = count % 2 == 1 ? product(sheet_, result, base) : result;
        base = count > 1 ? product(sheet_, base, base) : base;
    }
    return exponent.factor < 0 ? quotient(sheet_, {1}, result) : result;
}

/// With w = a x + b, which is a root of b^2 - a c, x is (w - b) / a and also -c / (w + b).
Quantity Expander::quadratic_root() {
    const Quantity a = number(0);
    const Quantity b = number(1);
    const Quantity c = number(2);
    if (a.is_zero()) {
        return quotient(sheet_, c, -2 * b);
    }
    const Sampled<double> leading = value_of(sheet_, a);
    const Sampled<double> middle = value_of(sheet_, b);
    const Quantity square = product(sheet_, b, b);
    const Quantity w = signed_like(
        sheet_, square_root(sheet_, sum(sheet_, square, -1 * product(sheet_, a, c))),
        sampled([&](Sample s) { return leading[s] * target<double>()[s] + middle[s]; }));
    return is_steady(leading) ? quotient(sheet_, sum(sheet_, w, -1 * b), a)
                              : quotient(sheet_, -1 * c, sum(sheet_, w, b));
}

Quantity Expander::coordinate(Id point, bool is_y) {
    if (sheet_[point].type == Stroke::Type::free_point) {
        return {is_y ? sheet_.spot(point).y : sheet_.spot(point).x};
    }
    const Ray axis = east(sheet_);
    if (is_y) {
        return quantity(offset_from(sheet_, point, axis));
    }
    return quantity(measure(sheet_, origin(sheet_), foot(sheet_, point, axis.line), axis));
}

/// A leg of a right triangle over its hypotenuse.
Quantity Expander::sine_or_cosine(const Turn& turn, bool is_sine) {
    const Sampled<double> value = sampled([&](Sample s) {
        const Aim way = way_of(sheet_, turn, s);
        return is_sine ? way.y : way.x;
    });
    const double halves = round(2 * value[0]) / 2;
    if (always([&](Sample s) { return abs(value[s] - halves) < rounding / 100; })) {
        return {halves};
    }
    if (turn.plus.size() == 1 && turn.minus.empty() && is_whole(turn.degrees / 90)) {
        // Two points of a drawn line give its run and rise.
        const Id line = turn.plus[0].line;
        const Id start = sheet_.points_on(line).front();
        const Id end = point_along(sheet_, line, start);
        const bool is_rise = is_sine == is_whole(turn.degrees / 180);
        const Ray upright{perpendicular(sheet_, end, east(sheet_).line)};
        const Quantity leg =
            quantity(is_rise ? measure(sheet_, foot(sheet_, start, upright.line), end, upright)
                             : offset_from(sheet_, start, upright));
        return signed_like(
            sheet_, quotient(sheet_, leg, quantity(unsigned_length(sheet_, {start, end}))), value);
    }
    const Id vertex = origin(sheet_);
    const Length radius = written_length(sheet_, sheet_.unit());
    const Id end = lay_off(sheet_, vertex, ray_at(sheet_, vertex, turn), radius);
    return (1 / sheet_.unit()) * coordinate(end, is_sine);
}

}  // namespace gcs::core::strokes
