// The steps that yield an angle, a direction or a motion.
#include "kernels/algebra/examination.hpp"
#include "kernels/decimals.hpp"
#include "study/strokes/expander.hpp"

namespace gcs::core::strokes {

namespace {

Quantity drawn_radical(Sheet& sheet, const algebra::Radical& radical) {
    if (radical.parts.empty()) {
        return {value_of_digits(radical.above) / value_of_digits(radical.below)};
    }
    const Quantity middle = drawn_radical(sheet, radical.parts[0]);
    return sum(sheet, middle,
               radical.sign * square_root(sheet, drawn_radical(sheet, radical.parts[1])));
}

}  // namespace

Turn Expander::make_angle() {
    const auto like_target = [&](const Turn& turn) {
        return aimed(sheet_, turn,
                     sampled([&](Sample s) { return op::Rotation::apply(target<double>()[s]); }));
    };
    const auto written = [&](std::size_t index) {
        if (!uses_[input(index)].is_written) {
            throw NoConstruction("not_an_angle");
        }
        return std::get<double>(trace_[input(index)][0]);
    };
    switch (step().code) {
        case opcode<op::Parameter>: {
            const NameId param = givens_.param_of(step());
            if (param == no_name) {
                return {target<double>()[0]};
            }
            const Ray level = east(sheet_);
            const Id arm = sheet_.axis(origin(sheet_), param);
            return {0, {sheet_.ray(arm, op::Rotation::apply(target<double>()[0]))}, {level}};
        }
        case opcode<op::Add>:
            return sum(sheet_, angle(0), angle(1));
        case opcode<op::Subtract>:
            return sum(sheet_, angle(0), negated(angle(1)));
        case opcode<op::Negate>:
            return negated(angle(0));
        case opcode<op::Multiply>:
            return uses_[input(0)].is_written ? multiple_of_angle(1, written(0))
                                              : multiple_of_angle(0, written(1));
        case opcode<op::Divide>:
            return multiple_of_angle(0, 1 / written(1));
        case opcode<op::LinearRoot>:
            return multiple_of_angle(1, 1 / written(0));
        case opcode<op::OrZero>:
            return target<double>() == Sampled<double>{} ? Turn{} : angle(0);
        case opcode<op::Abs>:
        case opcode<op::Acute>:
        case opcode<op::Either>:
        case opcode<op::Provided>:
        case opcode<op::NotNegative>:
        case opcode<op::AtMostStraight>:
            return like_target(angle(0));
        case opcode<op::Degrees>:
            return direction(0);
        case opcode<op::Turn>:
        case opcode<op::Angle>:
            return like_target(sum(sheet_, direction(1), negated(direction(0))));
        case opcode<op::Slant>:
        case opcode<op::AngleOfLines>:
            return like_target(sum(sheet_, {0, {ray(1)}}, {0, {}, {ray(0)}}));
        case opcode<op::Arccos>:
            return arccosine(number(0));
        case opcode<op::ShareOfTurn>:
            return share_of_turn();
        default:
            throw NoConstruction("not_an_angle");
    }
}

Turn Expander::multiple_of_angle(std::size_t index, double factor) {
    constexpr int finest_part = 64;
    constexpr double most_copies = 1024;
    const int parts = denominator_of(factor, finest_part);
    if (parts == 0 || (parts & (parts - 1)) != 0 || abs(factor) * parts > most_copies) {
        throw NoConstruction("part_of_angle");
    }
    Turn part = angle(index);
    double degrees = std::get<double>(trace_[input(index)][0]);
    for (int left = parts; left > 1; left /= 2) {
        degrees /= 2;
        part = half(sheet_, part);
        part.degrees += dot(way_of(sheet_, part), op::Rotation::apply(degrees)) < 0 ? 180 : 0;
    }
    Turn total;
    for (long count = std::lround(abs(factor) * parts); count > 0; count /= 2) {
        total = count % 2 == 1 ? sum(sheet_, total, part) : total;
        part = count > 1 ? sum(sheet_, part, part) : part;
    }
    return factor < 0 ? negated(total) : total;
}

/// The angle of a right triangle with a given leg and hypotenuse.
/// Gauss: where the polygon can be drawn, square roots give the cosine of its angle.
Turn Expander::share_of_turn() {
    const auto whole = [&](std::size_t index) {
        return static_cast<int>(std::lround(std::get<double>(trace_[input(index)][0])));
    };
    const std::optional<algebra::Radical> cosine =
        algebra::cosine_radical(360 * whole(0), whole(1));
    if (!cosine) {
        throw NoConstruction("share_of_turn");
    }
    return arccosine(drawn_radical(sheet_, *cosine));
}

Turn Expander::arccosine(const Quantity& cosine) {
    const Quantity radius = cosine.below.empty() ? Quantity{sheet_.unit()}
                                                 : magnitude(sheet_, quantity(cosine.below[0]));
    const Id vertex = origin(sheet_);
    const Ray level = east(sheet_);
    const Id circle = sheet_.draw_circle(vertex, span_of(sheet_, length_of(sheet_, radius)));
    const Id leg =
        lay_off(sheet_, vertex, level, length_of(sheet_, product(sheet_, cosine, radius)));
    const Id end = intersect(
        sheet_, perpendicular(sheet_, leg, level.line), circle, sampled([&](Sample s) {
            return op::Polar::apply({}, sheet_.circle(circle, s).radius, target<double>()[s]);
        }));
    return {0, {ray_through(sheet_, vertex, end)}, {level}};
}

/// Coordinates may be of any dimension here, as only their ratio counts.
Turn Expander::direction_of_vector(std::size_t index) {
    const Step& source = program_.steps[input(index)];
    Place arrow = vector(index);
    if (source.is<op::Coordinates>() && sheet_[arrow.tip].type != Stroke::Type::given_point) {
        const Quantity x = number_of(source.operands[0]);
        const Quantity y = number_of(source.operands[1]);
        if (x.is_zero() || y.is_zero()) {
            return aimed(sheet_, {}, target<Aim>());
        }
        const double scale = 1 / common_scale(sheet_, x, y);
        arrow = {at_coordinates(scale * x, scale * y), origin(sheet_)};
    }
    return direction_of(ray_through(sheet_, arrow.tail, arrow.tip));
}

Turn Expander::make_direction() {
    switch (step().code) {
        case opcode<op::East>:
            return {};
        case opcode<op::Rotation>:
            return angle(0);
        case opcode<op::Heading>: {
            if (program_.steps[input(0)].is<op::Origin>() && drawn(0) == origin(sheet_)) {
                return direction_of_vector(1);
            }
            const Span arrow = ends();
            return direction_of(ray_through(sheet_, arrow.from, arrow.to));
        }
        case opcode<op::Normalise>:
            return direction_of_vector(0);
        case opcode<op::DirectionOf>:
            return direction_of(ray(0));
        case opcode<op::QuarterTurn>:
            return sum(sheet_, direction(0), {90});
        case opcode<op::Compose>:
            return sum(sheet_, direction(0), direction(1));
        case opcode<op::Invert>:
            return negated(direction(0));
        case opcode<op::EitherWay>:
        case opcode<op::EitherSide>:
        case opcode<op::EitherSlant>:
            return aimed(sheet_, direction(0), target<Aim>());
        case opcode<op::EitherHalf>:
            return aimed(sheet_, half(sheet_, direction(0)), target<Aim>());
        default:
            throw NoConstruction("no_expansion");
    }
}

Move Expander::make_motion() {
    switch (step().code) {
        case opcode<op::MotionTaking>:
            return {direction(0), drawn(1), drawn(2)};
        case opcode<op::Chain>:
            return {sum(sheet_, motion(0).turn, motion(1).turn), motion(0).from,
                    moved(sheet_, motion(0).to, motion(1))};
        default:
            throw NoConstruction("no_expansion");
    }
}

}  // namespace gcs::core::strokes
