#include "rules/linear/consequences.hpp"

#include <algorithm>

#include "rules/incidence.hpp"

namespace gcs {

namespace {

bool is_fixed(const FormPair& forms) {
    return forms.x.terms.empty() && forms.y.terms.empty();
}

}  // namespace

FormPair Consequences::reduced(const FormPair& forms) {
    return {system_.reduced(forms.x), system_.reduced(forms.y)};
}

Note& Consequences::note(std::string_view phrase, Mention subject, std::span<const LinearForm> forms) {
    Note& added = c_.notes.emplace_back(Note{"linear_equations", phrase, subject, equations_.part(), {}, {}});
    for (const LinearForm& form : forms) {
        const std::vector<FactId> reasons = system_.new_reasons(form);
        added.facts.insert(added.facts.end(), reasons.begin(), reasons.end());
    }
    return added;
}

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
                note("linear_number", {entity, ref}, {&value, 1});
                c_.set(part, entity, ref);
                found = true;
            }
        } else if (c_.facts.kind(entity) == Kind::point) {
            const FormPair place = reduced(equations_.point(entity));
            if (is_fixed(place)) {
                const Ref ref = algebra.emit(AmountPair{place.x.constant, place.y.constant});
                note("linear_point", {entity, ref}, std::array{place.x, place.y});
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
    note("linear_line", {line, ref}, {&offset, 1}).mentions = {{no_entity, base}};
    c_.set(equations_.part(), line, ref, true);
    return true;
}

/// The distances, not yet given a direction, between points that the equations cover.
std::vector<FactId> Consequences::distances() const {
    std::vector<FactId> found;
    const PartId part = equations_.part();
    for (const Entity entity : equations_.unknown_entities()) {
        for (const FactId id : c_.facts.about(entity)) {
            const Fact& fact = c_.facts[id];
            if (!fact.is<op::Distance>() || !equations_.covers(fact.operands[0]) ||
                !equations_.covers(fact.operands[1])) {
                continue;
            }
            const Entity way = senses_.existing_way(id);
            if (way == no_entity || !c_.knows_axis(part, way)) {
                found.push_back(id);
            }
        }
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

bool Consequences::set_fixed_spans() {
    bool found = false;
    for (const FactId id : distances()) {
        const Fact& fact = c_.facts[id];
        if (c_.knows_number(fact.result)) {
            continue;
        }
        const FormPair span = reduced(equations_.vector(fact.operands[0], fact.operands[1]));
        if (is_fixed(span)) {
            const Ref end = equations_.algebra().emit(AmountPair{span.x.constant, span.y.constant});
            const Ref length = c_.draft.emit_lengths<op::Distance>(c_.draft.emit<op::Origin>(), end);
            note("linear_span", {fact.result, length}, std::array{span.x, span.y}).mentions = {
                {fact.operands[0]}, {fact.operands[1]}};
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
            const FormPair span = reduced(equations_.vector(from, to));
            if (!is_fixed(span)) {
                continue;
            }
            const Ref end = equations_.algebra().emit(AmountPair{span.x.constant, span.y.constant});
            const Ref way = c_.draft.emit<op::Heading>(c_.draft.emit<op::Origin>(), end);
            if (c_.draft.health_since(way) == Draft::Health::sound) {
                note("linear_axis", {no_entity, way}, std::array{span.x, span.y}).mentions = {{from}, {to}};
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
        const FormPair place = reduced(equations_.point(point));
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
        note("linear_locus", {no_entity, line}, forms).mentions = {{point}};
        loci.offer({point, part, nullptr, {}, line, Kind::line});
        found = true;
    }
    return found;
}

bool Consequences::solve_quadratic() {
    const std::vector<FactId> candidates = distances();
    return std::any_of(candidates.begin(), candidates.end(),
                       [&](FactId id) { return solve_distance(id); });
}

// With the span v = v0 + t v1 and the length r = r0 + t r1, |v|^2 = r^2 is quadratic in t. Its
// two roots differ in the sign of the derivative v.v1 - r r1, which the sketch shows.
bool Consequences::solve_distance(FactId id) {
    const Fact fact = c_.facts[id];
    if (!equations_.covers(fact.result)) {
        return false;
    }
    const FormPair span = reduced(equations_.vector(fact.operands[0], fact.operands[1]));
    const std::array forms{span.x, span.y, system_.reduced(equations_.number(fact.result))};
    const auto path = system_.one_freedom(forms);
    if (!path) {
        return false;
    }
    Algebra& algebra = equations_.algebra();
    Draft& draft = c_.draft;
    const auto minkowski = [&](const std::vector<Amount>& u, const std::vector<Amount>& v) {
        const Amount plane = algebra.dot({u[0], u[1]}, {v[0], v[1]});
        return algebra.emit(algebra.sum(plane, -algebra.product(u[2], v[2])));
    };
    const std::array coefficients{minkowski(path->slopes, path->slopes),
                                  minkowski(path->constants, path->slopes),
                                  minkowski(path->constants, path->constants)};
    const Ref root = draft.emit(opcode<op::QuadraticRoot>, coefficients);
    const auto* from = c_.sketch.find<Point<double>>(fact.operands[0]);
    const auto* to = c_.sketch.find<Point<double>>(fact.operands[1]);
    const auto at = [&](std::size_t index) {
        return algebra.sum(path->constants[index], algebra.product(path->slopes[index], {1, root}));
    };
    if (from != nullptr && to != nullptr) {
        const Point<double> slope{algebra.trial(path->slopes[0]), algebra.trial(path->slopes[1])};
        draft.prefer(dot(*to - *from, slope) < norm(*to - *from) * algebra.trial(path->slopes[2]));
    } else {
        draft.prefer(algebra.trial(path->constants[2]) + algebra.trial(path->slopes[2]) * draft.trial<double>(root) < 0);
    }
    const Amount x = at(0);
    const Ref end = algebra.emit(AmountPair{x, at(1)});
    const Ref way = draft.emit<op::Heading>(draft.emit<op::Origin>(), end);
    if (draft.health_since(root) == Draft::Health::degenerate) {
        return false;
    }
    Note& added = note("quadratic", {no_entity, way}, forms);
    added.rule = "quadratic_equation";
    added.mentions = {{fact.operands[0]}, {fact.operands[1]}};
    added.facts.push_back(id);
    if (!c_.knows_number(fact.result)) {
        c_.set(world, fact.result, algebra.emit(at(2)));
    }
    c_.set(equations_.part(), senses_.way_of(id), way);
    return true;
}

}  // namespace gcs
