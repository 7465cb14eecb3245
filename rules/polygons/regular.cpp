#include "rules/polygons/regular.hpp"

#include <algorithm>
#include <bit>

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

/// Gauss: a power of two times distinct Fermat primes.
bool is_constructible(std::size_t sides) {
    for (const std::size_t prime : {3, 5, 17, 257}) {
        sides /= sides % prime == 0 ? prime : 1;
    }
    return std::has_single_bit(sides);
}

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
        if (ring && is_constructible(ring->corners.size())) {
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

// Each side spans k n-ths of the circle, for one k, whose binary digits are the choices. That is
// all, unless a side doubles back on the one before it: k = 0 stands for those figures.
void RegularPolygons::turn_polygon(const Ring& ring, Entity center) {
    Draft& draft = c_.draft;
    const std::size_t sides = ring.corners.size();
    const auto count = static_cast<double>(sides);
    const double drawn =
        sketched_turn(c_.sketch, center, ring.corners[0], ring.corners[1], 360 / count);
    const auto winding = std::max<std::size_t>(
        1, static_cast<std::size_t>(std::lround(drawn * count / 360 + count)) % sides);
    Ref sum = draft.constant(0.0);
    for (std::size_t digit = 1; digit < sides; digit *= 2) {
        const Ref part = draft.emit<op::OrZero>(draft.constant(static_cast<double>(digit)));
        draft.prefer((winding & digit) == 0);
        sum = draft.emit<op::Add>(sum, part);
    }
    const Ref degrees = draft.emit<op::ShareOfTurn>(sum, draft.constant(count));
    const Entity angle = add_angle(degrees, "regular", ring, center);
    for (std::size_t index = 1; index < sides; ++index) {
        c_.require(
            {opcode<op::TurnAbout>, {ring.corners[index - 1], center, angle}, ring.corners[index]},
            std::span(ring.facts).subspan(2 * index - 2, 4));
    }
}

}  // namespace gcs::core
