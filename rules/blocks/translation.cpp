#include "rules/blocks/translation.hpp"

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

using EquationList = std::vector<Equation>;

Polynomial squared(const Polynomial& a) {
    return a * a;
}

EquationList both(const Vector& zero) {
    return {{zero.x}, {zero.y}};
}

Polynomial raised(const Polynomial& base, double exponent) {
    Polynomial power(1);
    for (int factor = 0; factor < exponent; ++factor) {
        power = power * base;
    }
    return power;
}

/// A small fraction p/q gives result^q = base^p. Any other exponent goes through logarithms.
EquationList power(Construction& c, Unknowns& u, const Fact& fact) {
    const Polynomial base = u.number(fact.operands[0]);
    const Polynomial result = u.number(fact.result);
    const Entity exponent = fact.operands[1];
    for (double q = 1; q <= 4 && c.knows_number(exponent); q += 1) {
        const double p = q * c.draft.trial<double>(c.value(world, exponent));
        if (abs(p - std::round(p)) < tolerances::last_digits && abs(p) <= 12) {
            return {
                {raised(result, q) * raised(base, -std::round(p)) - raised(base, std::round(p))}};
        }
    }
    const Polynomial factor = u.number(exponent);
    const auto logarithm = [&](Entity of) {
        const auto* value = u.witness().find<double>(of);
        const auto* drawn = c.sketch.find<double>(of);
        u.symbols().add_group();
        return u.symbols().add_unknown(
            {0, 3}, value != nullptr ? std::log(abs(*value)) : 0,
            drawn != nullptr ? std::optional(std::log(abs(*drawn))) : std::nullopt);
    };
    const Polynomial of_base = logarithm(fact.operands[0]);
    const Polynomial of_result = logarithm(fact.result);
    const Symbol last = u.symbols().size() - 1;
    return {{base, Equation::Function::exp, last - 1},
            {result, Equation::Function::exp, last},
            {of_result - factor * of_base}};
}

/// The equation that the fact's operation describes itself by.
EquationList described(Construction& c, Unknowns& u, const Fact& fact) {
    const auto args = fact.args();
    // The signs chosen for touching circles mean nothing on the witness; their cubic says as much.
    if (signature(fact.code).inputs[0] == Kind::number &&
        std::any_of(args.begin(), args.end(),
                    [&](Entity arg) { return u.witness().find(arg) == nullptr; })) {
        return {};
    }
    std::array<Value<Polynomial>, max_inputs> shapes;
    Inputs<Polynomial> inputs{};
    for (std::size_t at = 0; at < args.size() + (fact.result != no_entity ? 1 : 0); ++at) {
        const Entity entity = at < args.size() ? args[at] : fact.result;
        const Kind kind = c.facts.kind(entity);
        if (kind == Kind::number || kind == Kind::point) {
            shapes.at(at) =
                kind == Kind::point ? Value<Polynomial>(u.point(entity)) : u.number(entity);
        } else {
            const Direction<Polynomial> along{u.axis(entity).x, u.axis(entity).y};
            shapes.at(at) = kind == Kind::line
                                ? Value<Polynomial>(Line<Polynomial>{u.base(entity), along})
                                : along;
        }
        inputs[at] = &shapes[at];
    }
    EquationList equations;
    for_each_number(signature(fact.code).equation(inputs),
                    [&](const Polynomial& zero) { equations.push_back({zero}); });
    return equations;
}

/// Only an angle that is still unknown is a fact here: the others have joined CA-sets.
EquationList angle(Unknowns& u, const Fact& fact) {
    const Vector from = u.axis(fact.operands[0]);
    const Vector to = u.axis(fact.operands[1]);
    const Vector turn = u.turn(fact.result);
    const Polynomial sine = cross(from, to) * turn.x;
    const Polynomial cosine = dot(from, to) * turn.y;
    const bool is_signed = fact.is<op::Turn>() || fact.is<op::Slant>();
    return {{is_signed ? sine - cosine : squared(sine) - squared(cosine)}};
}

/// A length with the sense that was chosen for it, which makes it linear.
EquationList with_sense(Construction& c, Unknowns& u, const Fact& fact) {
    const Entity way = fact.operands[2];
    if (u.host().bar != no_fact || !c.knows(u.host().part, way)) {
        return {};
    }
    const auto emit_way = [&c, way, part = u.host().part] { return c.value(part, way); };
    const Vector start = u.point(fact.operands[0]);
    const Point<double> first = u.witness_place(fact.operands[0]);
    if (fact.is<op::LayOff>()) {
        const Vector along = u.input_turn(unit(u.witness_place(fact.result) - first), emit_way);
        return both(start + scaled(along, u.number(fact.operands[1])) - u.point(fact.result));
    }
    const auto* line = u.witness().find<Line<double>>(fact.operands[1]);
    const Vector normal = u.input_turn(
        line != nullptr ? unit(first - op::Foot::apply(first, *line)) : Direction<double>{},
        emit_way);
    const Polynomial rise = dot(normal, start - u.base(fact.operands[1]));
    return {{rise - u.number(fact.result)}};
}

EquationList turn_about(Construction& c, Unknowns& u, const Fact& fact) {
    const Entity angle = fact.operands[2];
    const Point<double> pivot = u.witness_place(fact.operands[1]);
    const Direction<double> before = unit(u.witness_place(fact.operands[0]) - pivot);
    const Vector turn =
        u.input_turn(rotated(unit(u.witness_place(fact.result) - pivot), inverse(before)),
                     [&c, angle] { return c.draft.emit<op::Rotation>(c.value(world, angle)); });
    const Vector center = u.point(fact.operands[1]);
    const Vector arm =
        rotated(u.point(fact.operands[0]) - center, Direction<Polynomial>{turn.x, turn.y});
    return both(center + arm - u.point(fact.result));
}

/// As complex numbers, u v is a real multiple of w^2 when w halves the angle of u and v.
EquationList bisector(Unknowns& u, const Fact& fact) {
    const Vector vertex = u.point(fact.operands[1]);
    const Vector first = u.point(fact.operands[0]) - vertex;
    const Vector second = u.point(fact.operands[2]) - vertex;
    const Vector middle = u.axis(fact.result);
    return {
        {cross(first, middle) * dot(second, middle) + cross(second, middle) * dot(first, middle)}};
}

}  // namespace

std::vector<Equation> equations_of(Construction& c, Unknowns& u, const Fact& fact) {
    if (is_of_space(fact.code)) {
        return equations_in_space(c, u, fact);
    }
    const bool in_world = u.host().part == world && u.host().bar == no_fact;
    if (fact.is<op::DistanceToLine>() && has_point_of_contact(c.facts, fact)) {
        return {};
    }
    if (signature(fact.code).equation != nullptr) {
        return described(c, u, fact);
    }
    // The rest depend on how the block represents frames, angles and senses.
    if (in_world && (fact.is<op::Abscissa>() || fact.is<op::Ordinate>())) {
        const Vector point = u.point(fact.operands[0]);
        const Vector place = point - u.absolute_origin();
        return {{(fact.is<op::Abscissa>() ? place.x : place.y) - u.number(fact.result)}};
    }
    if (fact.is<op::Sin>() || fact.is<op::Cos>() || fact.is<op::Tan>()) {
        const Vector turn = u.turn(fact.operands[0]);
        const Polynomial value = u.number(fact.result);
        return {{fact.is<op::Tan>() ? value * turn.x - turn.y
                                    : value - (fact.is<op::Sin>() ? turn.y : turn.x)}};
    }
    if (fact.is<op::LayOff>() || fact.is<op::Rise>()) {
        return with_sense(c, u, fact);
    }
    if (fact.is<op::TurnAbout>() && c.knows_number(fact.operands[2])) {
        return turn_about(c, u, fact);
    }
    if (fact.is<op::Bisector>()) {
        return bisector(u, fact);
    }
    return is_angle(fact)         ? angle(u, fact)
           : fact.is<op::Power>() ? power(c, u, fact)
                                  : EquationList();
}

std::optional<Polynomial> nonzero_of(Unknowns& u, const Fact& fact) {
    if (is_of_space(fact.code)) {
        return nonzero_in_space(u, fact);
    }
    if (fact.is<op::Apart>()) {
        const Vector start = u.point(fact.operands[0]);
        const Vector span = u.point(fact.operands[1]) - start;
        return dot(span, span);
    }
    if (fact.is<op::NotFlat>()) {
        const Vector corner = u.point(fact.operands[0]);
        const Vector side = u.point(fact.operands[1]) - corner;
        return cross(side, u.point(fact.operands[2]) - corner);
    }
    if (fact.is<op::Crossing>()) {
        const Vector first = u.axis(fact.operands[0]);
        return cross(first, u.axis(fact.operands[1]));
    }
    return fact.is<op::HasLength>() ? std::optional(u.number(fact.operands[0])) : std::nullopt;
}

}  // namespace gcs::core
