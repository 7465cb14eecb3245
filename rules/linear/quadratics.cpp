#include "rules/linear/quadratics.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "rules/incidence.hpp"
#include "rules/parts/spans.hpp"

namespace gcs::core {

Quadratics::Forms Quadratics::forms_of(FactId distance) {
    const Fact& fact = c_.facts[distance];
    const FormPair span = equations_.reduced(equations_.vector(fact.operands[0], fact.operands[1]));
    return {span.x, span.y, system_.reduced(equations_.number(fact.result))};
}

std::optional<Point<double>> Quadratics::sketched_span(Entity from, Entity to) const {
    const auto* start = c_.sketch.find<Point<double>>(from);
    const auto* end = c_.sketch.find<Point<double>>(to);
    return start != nullptr && end != nullptr ? std::optional(*end - *start) : std::nullopt;
}

Ref Quadratics::emit_span(const OneFreedom& path, Ref at) {
    Algebra& algebra = equations_.algebra();
    const Amount x = algebra.sum(path.constants[0], algebra.product(path.slopes[0], {1, at}));
    return algebra.emit(
        AmountPair{x, algebra.sum(path.constants[1], algebra.product(path.slopes[1], {1, at}))});
}

bool Quadratics::solve_one() {
    const std::vector<FactId> candidates = equations_.free_distances();
    return std::any_of(candidates.begin(), candidates.end(), [&](FactId id) { return solve(id); });
}

// With the span v = v0 + t v1 and the length r = r0 + t r1, |v|^2 = r^2 is quadratic in t. Its
// two roots differ in the sign of the derivative v.v1 - r r1, which the sketch shows.
bool Quadratics::solve(FactId distance) {
    const Fact fact = c_.facts[distance];
    if (!equations_.covers(fact.result) || !equations_.covers(fact.operands[0]) ||
        !equations_.covers(fact.operands[1])) {
        return false;
    }
    const Forms forms = forms_of(distance);
    const auto path = system_.one_freedom(forms);
    if (!path) {
        return false;
    }
    Algebra& algebra = equations_.algebra();
    Draft& draft = c_.draft;
    // x^2 + y^2 - d^2 = 0, with each of the three linear in the one freedom t.
    const auto minkowski = [&](const std::vector<Amount>& u, const std::vector<Amount>& v) {
        const Amount plane = algebra.dot({u[0], u[1]}, {v[0], v[1]});
        return algebra.emit(algebra.sum(plane, -algebra.product(u[2], v[2])));
    };
    const std::array coefficients{minkowski(path->slopes, path->slopes),
                                  minkowski(path->constants, path->slopes),
                                  minkowski(path->constants, path->constants)};
    const Ref root = draft.emit(opcode<op::QuadraticRoot>, coefficients);
    if (const auto drawn = sketched_span(fact.operands[0], fact.operands[1])) {
        const Point<double> slope{algebra.trial(path->slopes[0]), algebra.trial(path->slopes[1])};
        draft.prefer(dot(*drawn, slope) < norm(*drawn) * algebra.trial(path->slopes[2]));
    } else {
        draft.prefer(algebra.trial(path->constants[2]) +
                         algebra.trial(path->slopes[2]) * draft.trial<double>(root) <
                     0);
    }
    const bool is_degenerate = draft.health_since(root) == Draft::Health::degenerate;
    const Ref end = emit_span(*path, root);
    const Ref way = draft.emit<op::Heading>(draft.emit<op::Origin>(), end);
    // Among many branches, a span of no length is mostly a circle that touches itself.
    if (is_degenerate ||
        (!draft.has_scouts() && draft.health_since(root) == Draft::Health::degenerate)) {
        return false;
    }
    Note& added = equations_.note("quadratic", {no_entity, way}, forms);
    added.rule = "quadratic_equation";
    added.mentions = {{fact.operands[0]}, {fact.operands[1]}};
    added.facts.push_back(distance);
    if (!c_.knows_number(fact.result)) {
        c_.set(world, fact.result,
               algebra.emit(
                   algebra.sum(path->constants[2], algebra.product(path->slopes[2], {1, root}))));
    }
    c_.set(equations_.part(), senses_.way_of(distance), way);
    return true;
}

/// a^2 - b^2, if b is a constant plus or minus a: with b = c + s a, it is -c (c + 2 s a).
std::optional<LinearForm> Quadratics::difference_of_squares(const LinearForm& a,
                                                            const LinearForm& b) {
    Algebra& algebra = equations_.algebra();
    if (a.terms.size() != b.terms.size() ||
        (!a.terms.empty() && a.terms[0].first != b.terms[0].first) ||
        (!a.terms.empty() && abs(abs(algebra.trial(a.terms[0].second)) -
                                 abs(algebra.trial(b.terms[0].second))) > tolerance) ||
        (!a.terms.empty() && !algebra.is_divisor(a.terms[0].second))) {
        return std::nullopt;
    }
    const Amount sign =
        a.terms.empty() ? Amount{}
                        : algebra.product(b.terms[0].second, algebra.reciprocal(a.terms[0].second));
    LinearForm rest = system_.combined(b, -sign, a);
    if (!rest.terms.empty()) {
        return std::nullopt;
    }
    if (a.terms.empty()) {
        const Amount square = algebra.product(a.constant, a.constant);
        return system_.combined({{}, square, a.origin}, -rest.constant, rest);
    }
    if (const Amount excess = algebra.sum(algebra.product(sign, sign), {-1}); !excess.is_zero()) {
        if (!excess.is_constant() && c_.draft.may_not_vanish(excess.ref)) {
            return std::nullopt;
        }
        const Ref constant = algebra.emit(rest.constant);
        rest.constant = {1, c_.draft.emit<op::Provided>(constant, algebra.emit(excess))};
    }
    return system_.combined({}, -rest.constant,
                            system_.combined(rest, algebra.product({2}, sign), a));
}

std::optional<LinearForm> Quadratics::difference(const Forms& first, const Forms& second) {
    LinearForm total;
    for (std::size_t index = 0; index < first.size(); ++index) {
        const std::optional<LinearForm> part = difference_of_squares(first[index], second[index]);
        if (!part) {
            return std::nullopt;
        }
        total = system_.combined(total, {index == 2 ? -1 : 1}, *part);
    }
    return total;
}

bool Quadratics::add_differences() {
    // By the unknowns in them, as only distances with the same ones can cancel.
    std::map<std::vector<Unknown>, std::vector<std::pair<FactId, Forms>>> alike;
    for (const FactId id : equations_.free_distances()) {
        const Forms forms = forms_of(id);
        std::vector<Unknown> unknowns;
        for (const LinearForm& form : forms) {
            for (const LinearForm::Term& term : form.terms) {
                unknowns.push_back(term.first);
            }
        }
        alike[unknowns].emplace_back(id, forms);
    }
    bool added = false;
    for (const auto& [unknowns, distances] : alike) {
        for (std::size_t next = 1; next < distances.size(); ++next) {
            if (std::optional<LinearForm> linear =
                    difference(distances[next - 1].second, distances[next].second)) {
                added = added || !linear->terms.empty();
                system_.add(system_.because(*linear, distances[next - 1].first),
                            distances[next].first);
            }
        }
    }
    system_.finish();
    return added;
}

bool Quadratics::borrow_spans() {
    constexpr std::size_t most_points = 6;
    std::map<PartId, std::vector<Entity>> held;
    bool added = false;
    for (const Entity entity : equations_.unknown_entities()) {
        for (const Placement& holder : c_.facts.kind(entity) == Kind::point
                                           ? c_.placements(entity)
                                           : SmallVector<Placement, 2>()) {
            std::vector<Entity>& points = held[holder.part];
            if (points.size() < most_points &&
                !c_.knows_axis(equations_.part(), c_.frame(holder.part))) {
                for (const Entity other : points) {
                    added = measure_span(c_, holder.part, other, entity) || added;
                }
                points.push_back(entity);
            }
        }
    }
    return added;
}

bool Quadratics::has_common_neighbour(const std::vector<Entity>& group) const {
    const auto holders = c_.placements(group[0]);
    if (!holders.empty() && std::all_of(group.begin(), group.end(), [&](Entity point) {
            return c_.knows(holders[0].part, point);
        })) {
        return false;
    }
    std::map<Entity, Entity> reached_from;
    for (const Entity point : group) {
        for (const FactId id : c_.facts.about(point)) {
            const Fact& fact = c_.facts[id];
            const Entity other = other_arg(fact, point);
            const bool measured = (fact.is<op::Distance>() || fact.is<op::DistanceToLine>()) &&
                                  c_.knows_number(fact.result);
            if (c_.ledger.is_open(id) && (measured || fact.is<op::Offset>()) &&
                !c_.knows_axis(equations_.part(), other) && !c_.knows(equations_.part(), other) &&
                std::find(group.begin(), group.end(), other) == group.end() &&
                reached_from.try_emplace(other, point).first->second != point) {
                return true;
            }
        }
    }
    return false;
}

bool Quadratics::start_fixed_group() {
    using Pattern = std::vector<std::tuple<Unknown, Amount::Fraction, Ref>>;
    std::map<std::pair<Pattern, Pattern>, std::vector<Entity>> groups;
    const auto pattern_of = [](const LinearForm& form) {
        Pattern terms;
        for (const auto& [unknown, coefficient] : form.terms) {
            terms.emplace_back(unknown, coefficient.factor, coefficient.ref);
        }
        return terms;
    };
    for (const Entity entity : equations_.unknown_entities()) {
        if (c_.facts.kind(entity) == Kind::point) {
            const FormPair place = equations_.reduced(equations_.point(entity));
            groups[{pattern_of(place.x), pattern_of(place.y)}].push_back(entity);
        }
    }
    const auto chosen = std::find_if(groups.begin(), groups.end(), [&](const auto& group) {
        return group.second.size() > 1 && has_common_neighbour(group.second);
    });
    if (chosen == groups.end()) {
        return false;
    }
    const PartId part = c_.add_part();
    c_.tie_senses(c_.frame(equations_.part()), c_.frame(part), {});
    for (const Entity point : chosen->second) {
        const FormPair span = equations_.reduced(equations_.vector(chosen->second[0], point));
        const Ref ref = equations_.algebra().emit(AmountPair{span.x.constant, span.y.constant});
        const bool first = point == chosen->second[0];
        equations_
            .note(first ? "linear_first" : "linear_point", {point, ref}, std::array{span.x, span.y})
            .part = part;
        c_.set(part, point, ref);
    }
    return true;
}

}  // namespace gcs::core
