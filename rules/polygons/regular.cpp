#include "rules/polygons/regular.hpp"

#include <algorithm>
#include <bit>

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

/// The turn from `a` to `b` about `center`, as sketched.
double sketched_turn(const Sketch& sketch, Entity center, Entity a, Entity b, double otherwise) {
    const auto* pivot = sketch.find<Point<double>>(center);
    const auto* from = sketch.find<Point<double>>(a);
    const auto* to = sketch.find<Point<double>>(b);
    return pivot != nullptr && from != nullptr && to != nullptr
               ? op::Turn::apply(unit(*from - *pivot), unit(*to - *pivot))
               : otherwise;
}

}  // namespace

bool RegularPolygons::advance() {
    done_.resize(c_.facts.fact_count());
    while (next_fact_ < c_.facts.fact_count()) {
        const FactId id = next_fact_++;
        const Fact& fact = c_.facts[id];
        if (fact.is<op::Distance>() && c_.ledger.is_open(id) && !done_[id] &&
            !c_.knows_number(fact.result) &&
            (try_side(id, Shape::polygon) || try_side(id, Shape::triangle))) {
            return true;
        }
    }
    return false;
}

bool RegularPolygons::try_side(FactId side, Shape shape) {
    const bool triangle = shape == Shape::triangle;
    const Fact fact = c_.facts[side];
    for (const FactId id : c_.facts.about(fact.operands[0])) {
        const Fact& spoke = c_.facts[id];
        const Entity center = other_arg(spoke, fact.operands[0]);
        const FactId other_spoke = spoke.is<op::Distance>()
                                       ? c_.facts.lookup<op::Distance>(center, fact.operands[1])
                                       : no_fact;
        if (id == side || other_spoke == no_fact || c_.facts[other_spoke].result != spoke.result) {
            continue;
        }
        if (triangle != (spoke.result == fact.result)) {
            continue;
        }
        const std::optional<Ring> ring =
            triangle ? Ring{{center, fact.operands[0], fact.operands[1]}, {id, side, other_spoke}}
                     : ring_from(side, center);
        if (ring) {
            for (const FactId used : ring->facts) {
                done_[used] = true;
            }
            triangle ? turn_triangle(*ring) : turn_polygon(*ring, center);
            return true;
        }
    }
    return false;
}

/// Follows chords as long as `side`, if there is just one way on from each corner.
std::optional<RegularPolygons::Ring> RegularPolygons::ring_from(FactId side, Entity center) const {
    const FactStore& facts = c_.facts;
    const Entity first = facts[side].operands[0];
    const Entity radius = facts.result_of<op::Distance>(center, first);
    Ring ring;
    FactId chord = side;
    Entity corner = first;
    do {
        ring.corners.push_back(corner);
        ring.facts.insert(ring.facts.end(), {chord, facts.lookup<op::Distance>(center, corner)});
        corner = other_arg(facts[chord], corner);
        SmallVector<FactId, 2> onward;
        for (const FactId id : facts.about(corner)) {
            if (id != chord && facts[id].is<op::Distance>() &&
                facts[id].result == facts[side].result &&
                facts.result_of<op::Distance>(center, other_arg(facts[id], corner)) == radius) {
                onward.push_back(id);
            }
        }
        if (onward.size() != 1) {
            return std::nullopt;
        }
        chord = onward[0];
    } while (corner != first);
    return ring;
}

Entity RegularPolygons::add_angle(Ref degrees, std::string_view phrase, const Ring& ring,
                                  Entity center) {
    const Entity angle = c_.add_entity(Kind::number);
    Note note{"regular_polygon", phrase,
              {angle, degrees},  world,
              {{center}},        {ring.facts.begin(), ring.facts.end()}};
    for (const Entity corner : ring.corners) {
        note.mentions.push_back({corner});
    }
    c_.note(std::move(note));
    c_.set(world, angle, degrees);
    return angle;
}

void RegularPolygons::turn_triangle(const Ring& ring) {
    const auto& corners = ring.corners;
    const Ref degrees = c_.draft.emit<op::Either>(c_.draft.constant(60.0));
    c_.draft.prefer(sketched_turn(c_.sketch, corners[0], corners[1], corners[2], 60) < 0);
    const Entity angle = add_angle(degrees, "equilateral", ring, corners[0]);
    c_.require({opcode<op::TurnAbout>, {corners[1], corners[0], angle}, corners[2]}, ring.facts);
}

/// A whole number from 0 to `most`, whose binary digits are choices. The last is what is left.
Ref RegularPolygons::some_of(std::size_t most, std::size_t wanted) {
    Draft& draft = c_.draft;
    Ref sum = draft.constant(0.0);
    for (std::size_t digit = 1; digit <= most; digit *= 2) {
        const std::size_t worth = std::min(digit, most + 1 - digit);
        const Ref part = draft.emit<op::OrZero>(draft.constant(static_cast<double>(worth)));
        draft.prefer(wanted < most && (wanted & digit) == 0);
        sum = draft.emit<op::Add>(sum, part);
    }
    return sum;
}

// Each side spans k n-ths of the circle, for one k. That is all, unless a side doubles back on the
// one before it: k = 0 stands for those figures. They wind like a polygon with fewer sides by an
// even number, which a plan for every branch tries too. But with as many sides back as forth, the
// ring closes for any side.
void RegularPolygons::turn_polygon(const Ring& ring, Entity center) {
    Draft& draft = c_.draft;
    const std::size_t sides = ring.corners.size();
    const auto count = static_cast<double>(sides);
    const double drawn =
        sketched_turn(c_.sketch, center, ring.corners[0], ring.corners[1], 360 / count);
    const auto winding = std::max<std::size_t>(
        1, static_cast<std::size_t>(std::lround(drawn * count / 360 + count)) % sides);
    const bool folds = draft.has_scouts() && sides % 2 == 1 && sides > 3;
    const auto plus = [&](double number, Ref other) {
        return draft.emit<op::Add>(draft.constant(number), other);
    };
    const std::size_t all_digits = std::bit_ceil(sides) - 1;
    const Ref turns =
        folds ? plus(1, some_of(all_digits, winding - 1)) : some_of(all_digits, winding);
    const Ref pairs = folds ? some_of(sides / 2 - 1, sides) : no_ref;
    const Ref degrees = draft.emit<op::ShareOfTurn>(
        turns, folds ? plus(3, draft.emit<op::Add>(pairs, pairs)) : draft.constant(count));
    const Entity angle = add_angle(degrees, folds ? "regular_or_folded" : "regular", ring, center);
    c_.account.may_repeat_figures = c_.account.may_repeat_figures || folds;
    for (std::size_t index = 1; index < sides; ++index) {
        const std::span<const FactId> reasons = std::span(ring.facts).subspan(2 * index - 2, 4);
        const Entity turn =
            folds && index > 1 ? c_.facts[c_.require({opcode<op::Either>, {angle}}, reasons)].result
                               : angle;
        c_.require(
            {opcode<op::TurnAbout>, {ring.corners[index - 1], center, turn}, ring.corners[index]},
            reasons);
    }
}

}  // namespace gcs::core
