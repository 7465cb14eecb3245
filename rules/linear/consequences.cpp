#include "rules/linear/consequences.hpp"

#include <algorithm>

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

bool is_zero(const LinearForm& form) {
    return form.terms.empty() && form.constant.is_zero();
}

bool is_fixed(const FormPair& forms) {
    return forms.x.terms.empty() && forms.y.terms.empty();
}

}  // namespace

bool Consequences::set_fixed_entities() {
    Algebra& algebra = equations_.algebra();
    const PartId part = equations_.part();
    const std::vector<Entity>& entities = equations_.unknown_entities();
    bool found = false;
    for (const Entity entity : entities) {
        if (c_.facts.kind(entity) == Kind::number && !c_.knows_number(entity)) {
            const LinearForm value = system_.reduced(equations_.number(entity));
            if (value.terms.empty()) {
                const Ref ref = algebra.emit(value.constant);
                equations_.note("linear_number", {entity, ref}, {&value, 1});
                c_.set(part, entity, ref);
                found = true;
            }
        } else if (c_.facts.kind(entity) == Kind::point) {
            const FormPair place = equations_.reduced(equations_.point(entity));
            if (is_fixed(place)) {
                const Ref ref = algebra.emit(AmountPair{place.x.constant, place.y.constant});
                equations_.note("linear_point", {entity, ref}, std::array{place.x, place.y});
                c_.set(part, entity, ref);
                found = true;
            }
        }
    }
    if (found) {
        return true;
    }
    for (const Entity entity : entities) {
        found = (c_.facts.kind(entity) == Kind::line && set_fixed_line(entity)) || found;
    }
    return found;
}

bool Consequences::set_fixed_line(Entity line) {
    const LinearForm offset = system_.reduced(equations_.offset(line));
    if (!offset.terms.empty()) {
        return false;
    }
    Algebra& algebra = equations_.algebra();
    const AmountPair normal = equations_.normal(line);
    const Amount x = algebra.product(normal.x, offset.constant);
    const Ref base = algebra.emit(AmountPair{x, algebra.product(normal.y, offset.constant)});
    const Ref along = c_.axes.between(c_.frame(equations_.part()), line).emit(c_.draft);
    const Ref ref = c_.draft.emit<op::LineAlong>(base, along);
    equations_.note("linear_line", {line, ref}, {&offset, 1}).mentions = {{no_entity, base}};
    c_.set(equations_.part(), line, ref, Agreement::sure);
    return true;
}

bool Consequences::set_fixed_spans() {
    bool found = false;
    for (const FactId id : equations_.free_distances()) {
        const Fact& fact = c_.facts[id];
        if (!equations_.covers(fact.operands[0]) || !equations_.covers(fact.operands[1])) {
            continue;
        }
        const FormPair span =
            equations_.reduced(equations_.vector(fact.operands[0], fact.operands[1]));
        if (!is_fixed(span)) {
            found = set_level_span(id, span) || found;
        } else if (!c_.knows_number(fact.result)) {
            const Ref end = equations_.algebra().emit(AmountPair{span.x.constant, span.y.constant});
            const Ref length =
                c_.draft.emit_lengths<op::Distance>(c_.draft.emit<op::Origin>(), end);
            equations_.note("linear_span", {fact.result, length}, std::array{span.x, span.y})
                .mentions = {{fact.operands[0]}, {fact.operands[1]}};
            c_.set(equations_.part(), fact.result, length);
            found = true;
        }
    }
    std::unordered_set<Entity> tried;
    for (const Entity entity : equations_.unknown_entities()) {
        if (c_.facts.kind(entity) == Kind::point) {
            for (const Entity line : incident_to(c_.facts, entity)) {
                found = (tried.insert(line).second && set_axis(line)) || found;
            }
        }
    }
    return found;
}

/// Two points with one coordinate in common are along an axis, which makes their distance linear.
bool Consequences::set_level_span(FactId distance, const FormPair& span) {
    if (!c_.ledger.is_open(distance) || (!is_zero(span.x) && !is_zero(span.y))) {
        return false;
    }
    const Entity frame = c_.frame(equations_.part());
    const Fact& fact = c_.facts[distance];
    // A line through the two has that direction only if they differ.
    if (c_.facts.lookup<op::Apart>(fact.operands[0], fact.operands[1]) == no_fact &&
        !lines_through(c_.facts, fact.operands[0], fact.operands[1]).empty()) {
        return false;
    }
    const Entity way = equations_.senses().way_of(distance);
    const bool is_new = !c_.axes.related(frame, way);
    if (is_new) {
        c_.tie_axes(frame, way, {no_ref, is_zero(span.x) ? 1U : 0U});
    }
    return is_new;
}

bool Consequences::set_axis(Entity line) {
    const PartId part = equations_.part();
    if (c_.knows_axis(part, line)) {
        return false;
    }
    constexpr std::size_t most_points = 8;
    SmallVector<Entity, most_points> points;
    for (const Entity to : incident_to(c_.facts, line)) {
        if (!equations_.covers(to) || points.size() == most_points) {
            continue;
        }
        for (const Entity from : points) {
            const FormPair span = equations_.reduced(equations_.vector(from, to));
            if (const bool upright = is_zero(span.x);
                upright != is_zero(span.y) && c_.facts.lookup<op::Apart>(from, to) != no_fact) {
                c_.tie_axes(c_.frame(part), line, {no_ref, upright ? 1U : 0U});
                return true;
            }
            if (!is_fixed(span)) {
                continue;
            }
            const Ref end = equations_.algebra().emit(AmountPair{span.x.constant, span.y.constant});
            const Ref way = c_.draft.emit<op::Heading>(c_.draft.emit<op::Origin>(), end);
            if (c_.draft.health_since(way) == Draft::Health::sound) {
                equations_.note("linear_axis", {no_entity, way}, std::array{span.x, span.y})
                    .mentions = {{from}, {to}};
                c_.tie_axes(c_.frame(part), line, {way});
                return true;
            }
        }
        points.push_back(to);
    }
    return false;
}

bool Consequences::offer_lines(Loci& loci, const std::function<bool(Entity)>& is_new) {
    Algebra& algebra = equations_.algebra();
    Draft& draft = c_.draft;
    const PartId part = equations_.part();
    bool found = false;
    for (const Entity point : equations_.unknown_entities()) {
        if (c_.facts.kind(point) != Kind::point || !loci.has_circle(part, point)) {
            continue;
        }
        const FormPair place = equations_.reduced(equations_.point(point));
        const std::array forms{place.x, place.y};
        const auto path = system_.one_freedom(forms);
        if (!path || !is_new(point)) {
            continue;
        }
        const Ref base = algebra.emit(AmountPair{path->constants[0], path->constants[1]});
        const Ref slope = algebra.emit(AmountPair{path->slopes[0], path->slopes[1]});
        const Ref line = draft.emit<op::LineAlong>(base, draft.emit<op::Normalise>(slope));
        if (const auto* drawn = c_.sketch.find<Point<double>>(point)) {
            draft.snap(line, Line<double>{*drawn, draft.shadow<Line<double>>(line).along});
        }
        equations_.note("linear_locus", {no_entity, line}, forms).mentions = {{point}};
        loci.offer({point, part, nullptr, {}, line, Kind::line});
        found = true;
    }
    return found;
}

}  // namespace gcs::core
