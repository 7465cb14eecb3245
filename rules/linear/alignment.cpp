// The part of Quadratics for two spans at a known angle, as three points on a line are.
#include <algorithm>
#include <map>

#include "rules/incidence.hpp"
#include "rules/linear/quadratics.hpp"

namespace gcs::core {

bool Quadratics::solve_an_angle() {
    constexpr std::size_t most_spans = 8;
    std::map<Entity, std::vector<Span>> by_angle_set;
    std::unordered_set<Entity> seen;
    const auto add = [&](Entity axis, Entity from, Entity to) {
        std::vector<Span>& spans = by_angle_set[c_.axes.class_of(axis)];
        if (spans.size() < most_spans && equations_.covers(from) && equations_.covers(to)) {
            spans.push_back({axis, from, to});
        }
    };
    for (const Entity entity : equations_.unknown_entities()) {
        for (const FactId id : c_.facts.about(entity)) {
            const Fact& fact = c_.facts[id];
            const Entity axis = fact.is<op::Offset>() ? fact.operands[1] : fact.result;
            if (!(fact.is<op::Offset>() || fact.is<op::Heading>()) ||
                c_.knows_axis(equations_.part(), axis) || !seen.insert(axis).second) {
                continue;
            }
            if (fact.is<op::Heading>()) {
                add(axis, fact.operands[0], fact.operands[1]);
                continue;
            }
            for (const Entity other : incident_to(c_.facts, axis)) {
                if (other != entity) {
                    add(axis, entity, other);
                }
            }
        }
    }
    for (const auto& [angle_set, spans] : by_angle_set) {
        for (const Span& first : spans) {
            // The direction is read off the first span, so that must have a length.
            if (c_.facts.lookup<op::Apart>(first.from, first.to) != no_fact &&
                std::any_of(spans.begin(), spans.end(), [&](const Span& second) {
                    return std::minmax(first.from, first.to) !=
                               std::minmax(second.from, second.to) &&
                           align(first, second);
                })) {
                return true;
            }
        }
    }
    return false;
}

// With u = u0 + t u1 turned by the known angle, and v = v0 + t v1, cross(u, v) = 0 is quadratic.
bool Quadratics::align(const Span& first, const Span& second) {
    const FormPair u = equations_.reduced(equations_.vector(first.from, first.to));
    const FormPair v = equations_.reduced(equations_.vector(second.from, second.to));
    const std::array forms{u.x, u.y, v.x, v.y};
    const auto path = system_.one_freedom(forms);
    if (!path) {
        return false;
    }
    Algebra& algebra = equations_.algebra();
    Draft& draft = c_.draft;
    const AmountPair turn = algebra.of(c_.axes.between(first.axis, second.axis));
    const auto crossed = [&](const std::vector<Amount>& of_u, const std::vector<Amount>& of_v) {
        const Amount x = algebra.dot({turn.x, -turn.y}, {of_u[0], of_u[1]});
        const Amount y = algebra.dot({turn.y, turn.x}, {of_u[0], of_u[1]});
        return algebra.dot({x, -y}, {of_v[3], of_v[2]});
    };
    const Amount mixed = crossed(path->constants, path->slopes);
    const std::array coefficients{
        algebra.emit(crossed(path->slopes, path->slopes)),
        algebra.emit(
            algebra.product({{1, 2}}, algebra.sum(mixed, crossed(path->slopes, path->constants)))),
        algebra.emit(crossed(path->constants, path->constants))};
    const Ref root = draft.emit(opcode<op::QuadraticRoot>, coefficients);
    const auto drawn_u = sketched_span(first.from, first.to);
    const auto drawn_v = sketched_span(second.from, second.to);
    if (drawn_u && drawn_v) {
        const Direction<double> by{algebra.trial(turn.x), algebra.trial(turn.y)};
        const auto slope = [&](std::size_t at) {
            return Point<double>{algebra.trial(path->slopes[at]),
                                 algebra.trial(path->slopes[at + 1])};
        };
        draft.prefer(
            cross(rotated(slope(0), by), *drawn_v) + cross(rotated(*drawn_u, by), slope(2)) < 0);
    }
    if (draft.health_since(root) == Draft::Health::degenerate) {
        return false;
    }
    const Ref end = emit_span(*path, root);
    c_.ledger.check({draft.emit<op::Apart>(draft.emit<op::Origin>(), end)});
    const Ref way = draft.emit<op::Normalise>(end);
    if (drawn_u) {
        draft.snap(way, unit(*drawn_u));
    }
    Note& note = equations_.note("quadratic_angle", {no_entity, way}, forms);
    note.rule = "quadratic_equation";
    note.mentions = {{first.from}, {first.to}, {second.from}, {second.to}};
    const std::vector<FactId> angles = c_.explain_bearing(first.axis, second.axis, no_part);
    note.facts.insert(note.facts.end(), angles.begin(), angles.end());
    c_.tie_axes(c_.frame(equations_.part()), first.axis, {way});
    return true;
}

}  // namespace gcs::core
