#include "rules/linear/equations.hpp"

#include "rules/incidence.hpp"

namespace gcs::core {

Equations::Equations(Construction& construction, Senses& senses, PartId part, bool with_squares)
    : c_(construction),
      senses_(senses),
      part_(part),
      with_squares_(with_squares),
      algebra_(construction.draft),
      system_(algebra_) {}

bool Equations::covers(Entity entity) const {
    return unknowns_.contains(entity) || c_.knows(part_, entity);
}

Unknown Equations::unknown_for(Entity entity) {
    const auto [entry, fresh] = unknowns_.try_emplace(entity);
    if (fresh) {
        entities_.push_back(entity);
        entry->second = system_.add_unknown();
        if (c_.facts.kind(entity) == Kind::point) {
            system_.add_unknown();
        }
    }
    return entry->second;
}

LinearForm Equations::number(Entity entity) {
    if (c_.knows_number(entity)) {
        return {{}, algebra_.of(c_.value(world, entity))};
    }
    return {{{unknown_for(entity), {1}}}, {}};
}

FormPair Equations::point(Entity entity) {
    if (c_.knows(part_, entity)) {
        const AmountPair place = algebra_.place_of(c_.value(part_, entity));
        return {{{}, place.x}, {{}, place.y}};
    }
    const Unknown x = unknown_for(entity);
    return {{{{x, {1}}}, {}}, {{{x + 1, {1}}}, {}}};
}

FormPair Equations::vector(Entity from, Entity to) {
    const FormPair start = point(from);
    const FormPair end = point(to);
    return {system_.combined(end.x, {-1}, start.x), system_.combined(end.y, {-1}, start.y)};
}

AmountPair Equations::normal(Entity line) {
    return left_of(algebra_.of(c_.axes.between(c_.frame(part_), line)));
}

LinearForm Equations::offset(Entity line) {
    if (c_.knows(part_, line)) {
        const AmountPair place = algebra_.place_of(c_.value(part_, line));
        return {{}, algebra_.dot(normal(line), place)};
    }
    return {{{unknown_for(line), {1}}}, {}};
}

LinearForm Equations::dot(const AmountPair& way, const FormPair& vector) {
    return system_.combined(system_.combined({}, way.x, vector.x), way.y, vector.y);
}

LinearForm Equations::height(Entity of_point, Entity line) {
    const AmountPair across = normal(line);
    const LinearForm level = dot(across, point(of_point));
    return system_.combined(level, {-1}, offset(line));
}

FormPair Equations::reduced(const FormPair& forms) {
    return {system_.reduced(forms.x), system_.reduced(forms.y)};
}

Note& Equations::note(std::string_view phrase, Mention subject, std::span<const LinearForm> forms) {
    Note& added =
        c_.account.notes.emplace_back(Note{"linear_equations", phrase, subject, part_, {}, {}});
    for (const LinearForm& form : forms) {
        const std::vector<FactId> reasons = system_.new_reasons(form);
        added.facts.insert(added.facts.end(), reasons.begin(), reasons.end());
    }
    return added;
}

std::vector<FactId> Equations::free_distances() const {
    std::vector<FactId> found;
    for (const Entity entity : entities_) {
        for (const FactId id : c_.facts.about(entity)) {
            const Entity way = senses_.existing_way(id);
            if (c_.facts[id].is<op::Distance>() &&
                (way == no_entity || !c_.knows_axis(part_, way))) {
                found.push_back(id);
            }
        }
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

/// 1 or -1, as a direction goes with an axis or against it.
Amount Equations::sense(Entity way, const Bearing& axis) {
    c_.orient(c_.frame(part_), way);
    const Ref along = axis.emit(c_.draft);
    return {1, c_.draft.emit<op::Sense>(along, c_.value(part_, way))};
}

void Equations::gather(Entity start, const std::function<bool(Entity)>& is_exhausted) {
    const auto add_facts_about = [&](Entity entity) {
        if (is_exhausted(entity)) {
            return;
        }
        // By index: choosing a sense adds facts.
        for (std::size_t index = 0; index < c_.facts.about(entity).size(); ++index) {
            const FactId id = c_.facts.about(entity)[index];
            if (c_.ledger.is_open(id) && seen_facts_.insert(id).second) {
                add_fact(id);
            }
        }
        if (c_.facts.kind(entity) == Kind::point || c_.facts.kind(entity) == Kind::line) {
            for (const Placement& holder : c_.placements(entity)) {
                add_part(holder.part);
            }
        }
    };
    add_facts_about(start);
    while (gathered_ < entities_.size()) {
        add_facts_about(entities_[gathered_++]);
    }
    system_.finish();
}

/// The sum is zero, for numbers, or for points in each coordinate.
void Equations::add_sum(FactId id, std::initializer_list<std::pair<Amount, Entity>> terms) {
    FormPair total;
    for (const auto& [factor, entity] : terms) {
        const FormPair term =
            c_.facts.kind(entity) == Kind::point ? point(entity) : FormPair{number(entity), {}};
        total = {system_.combined(total.x, factor, term.x),
                 system_.combined(total.y, factor, term.y)};
    }
    system_.add(total.x, id);
    system_.add(total.y, id);
}

void Equations::add_fact(FactId id) {
    const Fact fact = c_.facts[id];
    const auto& [first, second, third, unused] = fact.operands;
    if (fact.is<op::Offset>()) {
        if (c_.knows_axis(part_, second)) {
            system_.add(height(first, second), id);
        }
    } else if (fact.is<op::Distance>()) {
        add_distance(id);
    } else if (fact.is<op::DistanceToLine>()) {
        add_distance_to_line(id);
    } else if (fact.is<op::Midpoint>()) {
        add_sum(id, {{{1}, first}, {{1}, second}, {{-2}, fact.result}});
    } else if (fact.is<op::TurnAbout>()) {
        add_turn(id);
    } else if (fact.is<op::Centroid>()) {
        add_sum(id, {{{1}, first}, {{1}, second}, {{1}, third}, {{-3}, fact.result}});
    } else if ((fact.is<op::Abscissa>() || fact.is<op::Ordinate>()) && part_ == world) {
        const FormPair place = point(first);
        system_.add(system_.combined(fact.is<op::Abscissa>() ? place.x : place.y, {-1},
                                     number(fact.result)),
                    id);
    } else if (fact.is<op::OffTouching>() && with_squares_) {
        senses_.choose_contact(id);
        number(third);
    } else {
        add_arithmetic(id);
    }
}

void Equations::add_turn(FactId id) {
    const Fact fact = c_.facts[id];
    if (c_.knows_number(fact.operands[2])) {
        const AmountPair turn =
            algebra_.of(Bearing{c_.draft.emit<op::Rotation>(c_.value(world, fact.operands[2]))});
        const FormPair before = vector(fact.operands[1], fact.operands[0]);
        const FormPair after = vector(fact.operands[1], fact.result);
        system_.add(system_.combined(after.x, {-1}, dot({turn.x, -turn.y}, before)), id);
        system_.add(system_.combined(after.y, {-1}, dot({turn.y, turn.x}, before)), id);
    }
}

void Equations::add_arithmetic(FactId id) {
    const Fact fact = c_.facts[id];
    const Entity a = fact.operands[0];
    const Entity b = fact.operands[1];
    const auto known = [&](Entity entity) { return algebra_.of(c_.value(world, entity)); };
    if (fact.is<op::Add>() || fact.is<op::Subtract>()) {
        add_sum(id, {{{1}, a}, {{fact.is<op::Add>() ? 1 : -1}, b}, {{-1}, fact.result}});
    } else if (fact.is<op::Negate>()) {
        add_sum(id, {{{1}, a}, {{1}, fact.result}});
    } else if (fact.is<op::Multiply>() && (c_.knows_number(a) || c_.knows_number(b))) {
        const bool a_known = c_.knows_number(a);
        add_sum(id, {{known(a_known ? a : b), a_known ? b : a}, {{-1}, fact.result}});
    } else if (fact.is<op::Divide>() && c_.knows_number(b)) {
        add_sum(id, {{known(b), fact.result}, {{-1}, a}});
    } else if (fact.is<op::Divide>() && c_.knows_number(fact.result)) {
        add_sum(id, {{known(fact.result), b}, {{-1}, a}});
    }
}

void Equations::add_distance(FactId id) {
    const Fact fact = c_.facts[id];
    const Entity from = fact.operands[0];
    const Entity to = fact.operands[1];
    // A length that nothing else speaks of is simply measured in the end.
    if (from == to || (!c_.knows_number(fact.result) && c_.facts.about(fact.result).size() == 1)) {
        return;
    }
    for (const Entity line : axes_through(c_.facts, from, to)) {
        if (c_.knows_axis(part_, line) && c_.knows_axis(part_, senses_.way_of(id))) {
            const Bearing axis = c_.axes.between(c_.frame(part_), line);
            const Amount sign = sense(senses_.way_of(id), axis);
            const AmountPair along = algebra_.of(axis);
            const LinearForm run = dot(along, vector(from, to));
            system_.add(system_.combined(run, -sign, number(fact.result)), id);
            return;
        }
    }
    if (const Entity way = senses_.existing_way(id);
        way != no_entity && c_.knows_axis(part_, way)) {
        const Bearing axis = c_.axes.between(c_.frame(part_), way);
        const Amount sign = sense(way, axis);
        const AmountPair along = algebra_.of(axis);
        const FormPair span = vector(from, to);
        const LinearForm length = system_.combined({}, sign, number(fact.result));
        system_.add(system_.combined(span.x, -along.x, length), id);
        system_.add(system_.combined(span.y, -along.y, length), id);
    } else if (with_squares_ && !c_.knows_number(fact.result)) {
        // No row, but what shares this length may cancel against it.
        vector(from, to);
        number(fact.result);
    }
}

void Equations::add_distance_to_line(FactId id) {
    const Fact fact = c_.facts[id];
    const Entity from = fact.operands[0];
    const Entity line = fact.operands[1];
    if (!c_.knows_axis(part_, line) || lies_on(c_.facts, from, line) ||
        has_point_of_contact(c_.facts, fact)) {
        return;
    }
    const Entity way = senses_.way_of(id);
    const Amount sign =
        sense(way, c_.axes.between(c_.frame(part_), line).then(c_.draft, {no_ref, 1}));
    const LinearForm rise = height(from, line);
    system_.add(system_.combined(rise, -sign, number(fact.result)), id);
}

/// A part whose directions are known can only slide.
void Equations::add_part(PartId other) {
    if (other == part_ || !c_.knows_axis(part_, c_.frame(other)) ||
        !seen_parts_.insert(other).second) {
        return;
    }
    const Part::Members members = c_.boundary(other);
    c_.orient(c_.frame(part_), c_.frame(other));
    const AmountPair turn = algebra_.of(c_.senses.between(c_.frame(part_), c_.frame(other)));
    const Unknown x = system_.add_unknown();
    const FormPair shift{{{{x, {1}}}, {}}, {{{system_.add_unknown(), {1}}}, {}}};
    for (const Entity member : members) {
        const Kind kind = c_.facts.kind(member);
        if (kind == Kind::circle) {
            continue;
        }
        const AmountPair own = algebra_.place_of(c_.value(other, member));
        FormPair moved = shift;
        moved.x.constant = algebra_.dot({turn.x, -turn.y}, own);
        moved.y.constant = algebra_.dot({turn.y, turn.x}, own);
        if (kind == Kind::line) {
            const LinearForm level = dot(normal(member), moved);
            system_.add(system_.combined(level, {-1}, offset(member)), no_fact);
        } else {
            const FormPair place = point(member);
            system_.add(system_.combined(moved.x, {-1}, place.x), no_fact);
            system_.add(system_.combined(moved.y, {-1}, place.y), no_fact);
        }
    }
}

}  // namespace gcs::core
