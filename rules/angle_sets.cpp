#include "rules/angle_sets.hpp"

#include <utility>

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

bool is_oriented(const Fact& fact) {
    return fact.is<op::Turn>() || fact.is<op::Angle>();
}

/// The turn between the two sides of an angle as drawn; between lines, the one under 90 degrees.
std::optional<Value<double>> sketched_turn(const Sketch& sketch, const Fact& fact) {
    const auto direction = [&](Entity side) {
        const auto* line = sketch.find<Line<double>>(side);
        return line != nullptr ? &line->along : sketch.find<Direction<double>>(side);
    };
    const Direction<double>* from = direction(fact.operands[0]);
    const Direction<double>* to = direction(fact.operands[1]);
    if (from == nullptr || to == nullptr) {
        return std::nullopt;
    }
    const Direction<double> turn = rotated(*to, inverse(*from));
    return is_oriented(fact) || turn.x >= 0 ? turn : Direction<double>{-turn.x, -turn.y};
}

}  // namespace

Ref as_result(Construction& c, const Fact& measure, Ref value) {
    const auto is_formula = [&](FactId id) {
        const Fact& fact = c.facts[id];
        return fact.result == measure.result &&
               (fact.is<op::Add>() || fact.is<op::Subtract>() || fact.is<op::Multiply>());
    };
    if (!measure.is<op::Turn>() ||
        std::ranges::none_of(c.facts.about(measure.result), is_formula)) {
        return value;
    }
    const Ref whole_turn = c.draft.emit<op::OrZero>(c.draft.constant(360.0));
    c.draft.prefer(true);
    return c.draft.emit<op::Add>(value, c.draft.emit<op::Either>(whole_turn));
}

bool AngleSets::advance() {
    const std::size_t before = c_.journal.size();
    if (!std::exchange(started_, true)) {
        tie_right_angles();
    }
    while (const Event* event = reader_.next()) {
        if (event->part != no_part) {
            continue;
        }
        for (const FactId id : c_.facts.about(event->entity)) {
            if (c_.facts[id].is<op::OffEqualSlant>() && c_.ledger.is_open(id)) {
                mirror(id);
            }
            if (c_.facts[id].is<op::Crossing>() && c_.ledger.is_open(id)) {
                refuse_parallels(id);
            }
            if (!is_angle(c_.facts[id]) || !c_.ledger.is_open(id)) {
                continue;
            }
            if (c_.knows_number(c_.facts[id].result)) {
                apply(id);
            } else {
                measure(id);
            }
        }
    }
    return c_.journal.size() > before;
}

/// These go first, so that the bearings among them stay exact.
void AngleSets::tie_right_angles() {
    for (FactId id = 0; id < c_.facts.fact_count(); ++id) {
        const Fact& fact = c_.facts[id];
        if (!c_.ledger.is_open(id)) {
            continue;
        }
        const Entity first = fact.operands[0];
        const Entity second = fact.operands[1];
        if (fact.is<op::Heading>()) {
            for (const Entity line : lines_through(c_.facts, first, second)) {
                c_.tie_axes(line, fact.result, {});
            }
        } else if (fact.is<op::OffParallel>() || fact.is<op::OffPerpendicular>()) {
            c_.ledger.use(id);
            c_.tie_axes(first, second, {no_ref, fact.is<op::OffParallel>() ? 0U : 1U}, id);
        }
    }
}

Bearing AngleSets::turn_of(const Fact& fact) {
    Draft& draft = c_.draft;
    const Ref degrees = c_.value(world, fact.result);
    if (fact.is<op::Angle>()) {
        return {draft.emit<op::EitherSide>(draft.emit<op::Rotation>(degrees))};
    }
    const double quarters = draft.trial<double>(degrees) / 90;
    if (draft.step(degrees).is<op::Literal>() && quarters == std::round(quarters) &&
        quarters >= 0 && quarters <= 4) {
        return {no_ref, static_cast<unsigned>(quarters) % 4};
    }
    if (fact.is<op::AngleOfLines>()) {
        return {
            draft.emit<op::EitherSlant>(draft.emit<op::Rotation>(draft.emit<op::Acute>(degrees)))};
    }
    return {draft.emit<op::Rotation>(degrees)};
}

void AngleSets::apply(FactId id) {
    const Fact& fact = c_.facts[id];
    const Entity from = fact.operands[0];
    const Entity to = fact.operands[1];
    if ((is_oriented(fact) ? c_.senses : c_.axes).related(from, to)) {
        measure(id);
        return;
    }
    const Ref mark = c_.draft.next();
    const Bearing turn = turn_of(fact);
    c_.ledger.use(id);
    if (is_oriented(fact)) {
        c_.tie_senses(from, to, turn, id);
    } else {
        c_.tie_axes(from, to, turn, id);
    }
    const auto sketched = sketched_turn(c_.sketch, fact);
    c_.draft.aim(mark, turn.turn, sketched ? &*sketched : nullptr);
}

/// One line is equally inclined to two others. Once two of the three are related, so is the third.
void AngleSets::mirror(FactId id) {
    const auto [middle, first, second, unused] = c_.facts[id].operands;
    Bearings& axes = c_.axes;
    const bool from_first = axes.related(first, middle);
    if (from_first != axes.related(second, middle)) {
        c_.ledger.use(id);
        c_.tie_axes(middle, from_first ? second : first,
                    axes.between(from_first ? first : second, middle), id);
    } else if (!from_first && axes.related(first, second)) {
        Draft& draft = c_.draft;
        const Ref half = draft.emit<op::EitherHalf>(axes.between(first, second).emit(draft));
        const auto* from = c_.sketch.find<Line<double>>(first);
        const auto* to = c_.sketch.find<Line<double>>(middle);
        if (from != nullptr && to != nullptr) {
            const Direction<double> drawn = rotated(to->along, inverse(from->along));
            const auto shadow = draft.shadow<Direction<double>>(half);
            draft.prefer(abs(cross(shadow, drawn)) > abs(dot(shadow, drawn)));
        }
        c_.ledger.use(id);
        c_.tie_axes(first, middle, {half}, id);
    }
}

/// Angles may make lines parallel that must cross, before any length says where they are.
void AngleSets::refuse_parallels(FactId id) {
    const auto [first, second, unused, spare] = c_.facts[id].operands;
    if (!c_.axes.related(first, second)) {
        return;
    }
    Draft& draft = c_.draft;
    const Bearing turn = c_.axes.between(first, second);
    const Ref level = draft.emit<op::XAxis>();
    const Ref turned = draft.emit<op::LineAlong>(draft.emit<op::Origin>(), turn.emit(draft));
    const Ref test = draft.emit<op::Crossing>(level, turned);
    if (draft.health_since(test) != Draft::Health::sound) {
        c_.ledger.check({test, id});
    }
}

/// Reads an angle off the bearings, to learn its value or to check it.
void AngleSets::measure(FactId id) {
    const Fact& fact = c_.facts[id];
    Bearings& bearings = is_oriented(fact) ? c_.senses : c_.axes;
    if (!bearings.related(fact.operands[0], fact.operands[1])) {
        return;
    }
    Draft& draft = c_.draft;
    Ref degrees =
        draft.emit<op::Degrees>(bearings.between(fact.operands[0], fact.operands[1]).emit(draft));
    if (fact.is<op::Angle>()) {
        degrees = draft.emit<op::Abs>(degrees);
    } else if (fact.is<op::AngleOfLines>()) {
        degrees = draft.emit<op::Acute>(degrees);
    }
    if (c_.knows_number(fact.result)) {
        const std::array sides{degrees, c_.value(world, fact.result)};
        c_.ledger.check({draft.emit(fact.word().equality(), sides), id, c_.is_consequence(id)});
    } else {
        c_.ledger.use(id);
        c_.set(world, fact.result, as_result(c_, fact, degrees));
    }
}

}  // namespace gcs::core
