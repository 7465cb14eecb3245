#include "rules/linear/senses.hpp"

#include "rules/incidence.hpp"

namespace gcs::core {

Entity Senses::existing_way(FactId distance) const {
    const auto found = ways_.find(distance);
    return found == ways_.end() ? no_entity : found->second;
}

Entity Senses::way_of(FactId distance) {
    const Entity way = existing_way(distance);
    return way != no_entity ? way : ways_[distance] = new_way(distance);
}

Entity Senses::new_way(FactId distance) {
    const Fact& fact = c_.facts[distance];
    const Entity first = fact.operands[0];
    const Entity second = fact.operands[1];
    const Entity way = c_.add_entity(Kind::direction);
    const auto* point = c_.sketch.find<Point<double>>(first);
    if (fact.is<op::DistanceToLine>()) {
        if (const auto* line = c_.sketch.find<Line<double>>(second);
            line != nullptr && point != nullptr) {
            c_.sketch.set(way, unit(*point - op::Foot::apply(*point, *line)));
        }
        c_.tie_axes(second, way, {no_ref, 1});
        c_.require({opcode<op::Rise>, {first, second, way}, fact.result}, {&distance, 1});
    } else {
        if (const auto* end = c_.sketch.find<Point<double>>(second);
            end != nullptr && point != nullptr) {
            c_.sketch.set(way, unit(*end - *point));
        }
        const KnownHeading heading = heading_between(c_.facts, first, second);
        const auto lines = lines_through(c_.facts, first, second);
        const auto* const best = std::max_element(
            lines.begin(), lines.end(),
            [&](Entity a, Entity b) { return c_.axes.class_size(a) < c_.axes.class_size(b); });
        if (heading.entity != no_entity) {
            c_.tie_senses(heading.entity, way, {no_ref, heading.reversed ? 2U : 0U});
        } else if (best != lines.end()) {
            c_.tie_axes(*best, way, {});
        }
        c_.require({opcode<op::LayOff>, {first, fact.result, way}, second}, {&distance, 1});
    }
    if (!c_.knows_number(fact.result) ||
        c_.draft.trial<double>(c_.value(world, fact.result)) == 0) {
        c_.require({opcode<op::OneWayIfNull>, {fact.result, way}}, {&distance, 1});
    }
    return way;
}

Entity Senses::signed_radius(FactId touching, Entity radius, Ref sign) {
    const Entity factor = c_.add_entity(Kind::number);
    const Entity product = c_.add_entity(Kind::number, 1);
    c_.require({opcode<op::Multiply>, {factor, radius}, product}, {&touching, 1});
    c_.set(world, factor, sign);
    return product;
}

Ref Senses::choose_sign(bool negative_first) {
    const Ref east = c_.draft.emit<op::East>();
    const Ref way = c_.draft.emit<op::EitherWay>(east);
    c_.draft.prefer(negative_first);
    return c_.draft.emit<op::Sense>(east, way);
}

void Senses::choose_contact(FactId touching) {
    if (!is_new_pair(touching, touching)) {
        return;
    }
    const Fact fact = c_.facts[touching];
    const auto* r = c_.sketch.find<double>(fact.operands[0]);
    const auto* s = c_.sketch.find<double>(fact.operands[1]);
    const auto* d = c_.sketch.find<double>(fact.operands[2]);
    const bool inside = r != nullptr && s != nullptr && d != nullptr && *d < std::max(*r, *s);
    const Ref first = choose_sign(inside && *r < *s);
    const Ref second = choose_sign(inside && *r >= *s);
    c_.ledger.check(
        {c_.draft.emit<op::AtLeast>(c_.draft.emit<op::Add>(first, second), c_.draft.constant(-1))});
    const Entity first_part = signed_radius(touching, fact.operands[0], first);
    const Entity second_part = signed_radius(touching, fact.operands[1], second);
    c_.require({opcode<op::Add>, {first_part, second_part}, fact.operands[2]}, {&touching, 1});
}

}  // namespace gcs::core
