// The facts of space as equations. Of a vector's three, the witness keeps those that are
// independent.
#include "rules/blocks/translation.hpp"

namespace gcs::core {

namespace {

std::vector<Equation> vanishing(const Vector3& v) {
    return {{v.x}, {v.y}, {v.z}};
}

Polynomial square_of(const Vector3& v) {
    return dot(v, v);
}

/// Squaring would make a double root of a right or a straight angle.
enum class Opening : std::uint8_t { other, straight, right };

Opening opening_of(Construction& c, Entity angle) {
    const double degrees = c.knows_number(angle) ? c.draft.trial<double>(c.value(world, angle)) : 1;
    return std::fmod(degrees, 180) == 0  ? Opening::straight
           : std::fmod(degrees, 90) == 0 ? Opening::right
                                         : Opening::other;
}

/// A plane's axis is at a right angle to it.
std::vector<Equation> between_axes(Construction& c, Unknowns& u, const Fact& fact, const Vector3& a,
                                   const Vector3& b) {
    const bool is_swapped = fact.is<op::AngleOf<Line3, Plane>>();
    if (const Opening opening = opening_of(c, fact.result); opening != Opening::other) {
        return (opening == Opening::right) != is_swapped ? std::vector<Equation>{{dot(a, b)}}
                                                         : vanishing(cross(a, b));
    }
    const Vector turn = u.turn(fact.result);
    if (fact.is<op::AngleAt>() && c.knows_number(fact.result)) {
        const Entity first = c.facts.result_of<op::Distance3>(fact.operands[0], fact.operands[2]);
        const Entity second = c.facts.result_of<op::Distance3>(fact.operands[1], fact.operands[2]);
        if (first != no_entity && second != no_entity) {
            const Polynomial length = u.number(first);
            return {{dot(a, b) - length * u.number(second) * turn.x}};
        }
    }
    const Polynomial along = dot(a, b) * (is_swapped ? turn.x : turn.y);
    const Polynomial& other = is_swapped ? turn.y : turn.x;
    return {{along * along - square_of(cross(a, b)) * other * other}};
}

std::vector<Equation> of_torsion(Construction& c, Unknowns& u, const Fact& fact,
                                 const std::array<Vector3, 3>& bonds) {
    const Polynomial cosine = dot(cross(bonds[0], bonds[1]), cross(bonds[1], bonds[2]));
    const Polynomial volume = dot(cross(bonds[0], bonds[1]), bonds[2]);
    if (const Opening opening = opening_of(c, fact.result); opening != Opening::other) {
        return {{opening == Opening::right ? cosine : volume}};
    }
    const Vector turn = u.turn(fact.result);
    const Entity middle = c.facts.result_of<op::Distance3>(fact.operands[1], fact.operands[2]);
    const Polynomial left = volume * turn.x;
    const Polynomial right = cosine * turn.y;
    return {{middle != no_entity ? left * u.number(middle) - right
                                 : left * left * square_of(bonds[1]) - right * right}};
}

}  // namespace

std::vector<Equation> equations_in_space(Construction& c, Unknowns& u, const Fact& fact) {
    using namespace op;
    // The other terms and relations have given facts that say the same.
    if (!fact.is<Midpoint3, Scale3, Distance3, DistanceTo<Line3>, DistanceTo<Plane>,
                 DistanceOfLines, Area3, SignedVolume, Dihedral, OffLine, OffPlane, LineOffPlane,
                 OffMeeting>() &&
        !fact.word().has(trait::angle) &&
        !(axis_read_by(fact.code) >= 0 && u.host().part == world) &&
        !(fact.code >= opcode<AxesAlong<Line3, Line3>> &&
          fact.code <= opcode<AxesAcross<Plane, Plane>>)) {
        return {};
    }
    std::array<Vector3, max_inputs> p;
    std::array<Vector3, max_inputs> axis;
    for (std::size_t at = 0;
         at < fact.args().size() && is_of_space(c.facts.kind(fact.operands[at])); ++at) {
        p[at] = u.in_space(fact.operands[at]).base;
        axis[at] = u.in_space(fact.operands[at]).axis;
    }
    const Vector3 span = p[0] - p[1];
    const auto measured = [&](const Polynomial& square,
                              const Polynomial& unit) -> std::vector<Equation> {
        const Polynomial value = u.number(fact.result);
        return {{square - value * value * unit}};
    };
    switch (fact.code) {
        case opcode<Midpoint3>:
            return vanishing(p[0] + p[1] - scaled(u.in_space(fact.result).base, Polynomial(2)));
        case opcode<Scale3>: {
            const Vector3 image = p[1] + scaled(span, u.number(fact.operands[2]));
            return vanishing(image - u.in_space(fact.result).base);
        }
        case opcode<Distance3>:
            return measured(u.squared_span(fact.operands[0], fact.operands[1]), Polynomial(1));
        case opcode<DistanceTo<Line3>>:
            return measured(square_of(cross(span, axis[1])), square_of(axis[1]));
        case opcode<DistanceTo<Plane>>:
            return measured(dot(span, axis[1]) * dot(span, axis[1]), square_of(axis[1]));
        case opcode<DistanceOfLines>: {
            const Vector3 normal = cross(axis[0], axis[1]);
            return measured(dot(span, normal) * dot(span, normal), square_of(normal));
        }
        case opcode<Area3>:
            return measured(square_of(cross(span, p[2] - p[1])), Polynomial(4));
        case opcode<SignedVolume>:
            return {{dot(cross(p[1] - p[0], p[2] - p[0]), p[3] - p[0]) -
                     Polynomial(6) * u.number(fact.result)}};
        case opcode<AngleAt>:
            return between_axes(c, u, fact, p[0] - p[2], p[1] - p[2]);
        case opcode<Dihedral>:
            return of_torsion(c, u, fact, {p[1] - p[0], p[2] - p[1], p[3] - p[2]});
        case opcode<OffLine>:
            return vanishing(cross(span, axis[1]));
        case opcode<OffPlane>:
            return {{dot(span, axis[1])}};
        case opcode<LineOffPlane>:
            return {{dot(span, axis[1])}, {dot(axis[0], axis[1])}};
        case opcode<OffMeeting>:
            return {{dot(span, cross(axis[0], axis[1]))}};
        default:
            break;
    }
    if (const int read = axis_read_by(fact.code); read >= 0) {
        const Vector3 place = p[0] + u.anchor_in_space();
        return {{(read == 0 ? place.x : read == 1 ? place.y : place.z) - u.number(fact.result)}};
    }
    return fact.result != no_entity ? between_axes(c, u, fact, axis[0], axis[1])
           : fact.code <= opcode<AxesAlong<Plane, Plane>>
               ? vanishing(cross(axis[0], axis[1]))
               : std::vector<Equation>{{dot(axis[0], axis[1])}};
}

std::optional<Polynomial> nonzero_in_space(Unknowns& u, const Fact& fact) {
    if (!fact.is<op::Apart3, op::NotFlat3, op::OffMeeting>()) {
        return std::nullopt;
    }
    const Line3<Polynomial> first = u.in_space(fact.operands[0]);
    const Line3<Polynomial> second = u.in_space(fact.operands[1]);
    const Vector3 span = second.base - first.base;
    return square_of(fact.is<op::Apart3>() ? span
                     : fact.is<op::NotFlat3>()
                         ? cross(span, u.in_space(fact.operands[2]).base - first.base)
                         : cross(first.axis, second.axis));
}

}  // namespace gcs::core
