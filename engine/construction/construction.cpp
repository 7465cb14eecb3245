// Values, parts and the state of facts. Directions are in directions.cpp.
#include "engine/construction/construction.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace gcs::core {

Opcode measure_of(const FactStore& facts, Entity number) {
    for (const FactId id : facts.about(number)) {
        if (facts[id].result == number && facts[id].word().has(trait::absolute)) {
            return facts[id].code;
        }
    }
    return opcode<op::Distance>;
}

namespace {

/// Such as `east` in `(east + 6, north)`, which says nothing of the figure's size.
bool is_part_of_coordinate(const FactStore& facts, Entity number, int depth = 3) {
    return depth > 0 && std::ranges::any_of(facts.about(number), [&](FactId id) {
               const Fact& fact = facts[id];
               const bool passes_on = fact.is<op::Parameter>() || fact.is<op::Add>() ||
                                      fact.is<op::Subtract>() || fact.is<op::Negate>();
               return passes_on && fact.result != number &&
                      (measure_of(facts, fact.result) != opcode<op::Distance> ||
                       is_part_of_coordinate(facts, fact.result, depth - 1));
           });
}

}  // namespace

Opcode move_opcode(Kind kind) {
    return kind == Kind::point  ? opcode<op::MovePoint>
           : kind == Kind::line ? opcode<op::MoveLine>
                                : opcode<op::MoveCircle>;
}

Construction::Construction(std::span<const Hint> hints, FactStore store, bool reserve_world)
    : facts(std::move(store)),
      sketch(hints, facts),
      deduced_count_(facts.fact_count()),
      world_reserved_(reserve_world) {
    constexpr std::size_t usual_steps_per_fact = 4;
    draft.reserve(usual_steps_per_fact * deduced_count_);
    account.entities.reserve(usual_steps_per_fact * deduced_count_);

    track_new_facts();
    for (FactId id = 0; id < deduced_count_; ++id) {
        anchored_ = anchored_ || facts[id].word().has(trait::absolute);
    }
    for (Entity entity = 0; entity < known_.size() && !in_space_; ++entity) {
        in_space_ = is_of_space(known_[entity].kind);
    }
    add_part();
}

void Construction::track_new_facts() {
    while (known_.size() < facts.entity_count()) {
        const Kind kind = facts.kind(static_cast<Entity>(known_.size()));
        known_.push_back({}).kind = kind;
    }
    ledger.catch_up();
}

Entity Construction::add_entity(Kind kind, int dimension) {
    const Entity entity = facts.add_entity(kind, dimension);
    track_new_facts();
    return entity;
}

FactId Construction::require(const Fact& fact, std::span<const FactId> reasons) {
    const Derivation derivation{0, static_cast<std::uint32_t>(facts.inferences.size())};
    facts.inferences.emplace_back().premises.assign(reasons.begin(), reasons.end());
    const FactId id = facts.add(fact, derivation);
    track_new_facts();
    facts[id].for_each_entity([&](Entity entity) {
        relist(entity);
        for (const Placement& placement : placements(entity)) {
            const bool number = facts.kind(entity) == Kind::number;
            journal.push_back({number ? Event::Type::learned : Event::Type::revisit, entity,
                               number ? no_part : placement.part});
        }
    });
    return id;
}

FactId Construction::observe(const Fact& fact) {
    const FactId id = facts.add(fact, {});
    track_new_facts();
    ledger.use(id);
    return id;
}

bool Construction::is_consequence(FactId id) const {
    return id < deduced_count_ && facts.derivation(id).line == 0 &&
           facts[id].word().role != Role::condition;
}

void Construction::relist(Entity entity) {
    if (std::exchange(known_[entity].unlisted, false)) {
        parts_[known_[entity].placements[0].part].members.push_back(entity);
    }
}

void Construction::reopen(FactId id) {
    ledger.open(id);
    facts[id].for_each_entity([&](Entity entity) { relist(entity); });
}

bool Construction::knows_sense(PartId part, Entity direction) const {
    return senses.related(frame(part), direction);
}

Ref Construction::value(PartId part, Entity entity) {
    if (known_[entity].kind == Kind::direction) {
        return senses.between(frame(part), entity).emit(draft);
    }
    const auto& list = known_[entity].placements;
    for (const Placement& placement : list) {
        if (placement.part == part) {
            return placement.ref;
        }
    }
    if (list.empty()) {
        throw std::out_of_range("the value of an entity that is not known");
    }
    return list[0].ref;
}

void Construction::label(Ref ref, Entity entity) {
    while (account.entities.size() < draft.next()) {
        account.entities.push_back(no_entity);
    }
    account.entities[ref] = entity;
}

void Construction::set(PartId part, Entity entity, Ref ref, Agreement agreement) {
    const Kind kind = facts.kind(entity);
    if (sketch.is_measured(entity)) {
        draft.snap(ref, *sketch.find(entity));
    }
    if (kind == Kind::direction) {
        tie_senses(frame(part), entity, Bearing::of(draft, ref), no_fact, agreement);
        return;
    }
    label(ref, entity);
    if (like(kind) != Kind::line && (kind != Kind::number || facts.dimension(entity) == 1)) {
        include_in_size(part, entity, ref);
    }
    if (kind == Kind::number) {
        known_[entity].placements.push_back({world, ref});
        journal.push_back({Event::Type::learned, entity});
        check_range(entity, ref);
        return;
    }
    relist(entity);
    known_[entity].placements.push_back({part, ref});
    parts_[part].members.push_back(entity);
    ++parts_[part].size;
    journal.push_back({Event::Type::placed, entity, part});
    if (kind == Kind::line && !(agreement == Agreement::sure && knows_axis(part, entity))) {
        tie_axes(frame(part), entity, Bearing::of(draft, ref));
    }
}

/// A coordinate is no length, and only the world's frame says where the figure lies.
void Construction::include_in_size(PartId part, Entity entity, Ref ref) {
    Extent wider = draft.extent();
    const Value<double> value = draft.trial(ref);
    if (const auto* number = std::get_if<double>(&value)) {
        if (const Opcode measure = measure_of(facts, entity); measure != opcode<op::Distance>) {
            wider.include_coordinate(std::max(0, axis_read_by(measure)), *number);
        } else if (!is_part_of_coordinate(facts, entity)) {
            wider.include(value);
        }
    } else if (part == world) {
        wider.include(value);
    } else {
        const Point3<double> place = place_of(value);
        const double* radius = radius_of(value);
        std::optional<Point3<double>>& first = parts_[part].first_place;
        first = first.value_or(place);
        wider.include(std::max(norm(place - *first), radius != nullptr ? *radius : 0));
    }
    draft.widen(wider, ref);
}

/// Rules take a known number for a distance or an unsigned angle without asking if it can be one.
void Construction::check_range(Entity number, Ref ref) {
    FactId never_negative = no_fact;
    FactId at_most_straight = no_fact;
    for (const FactId id : facts.about(number)) {
        if (facts[id].result == number && ledger.is_open(id) &&
            facts[id].word().has(trait::unsigned_)) {
            never_negative = id;
            at_most_straight = facts[id].word().has(trait::angle) ? id : at_most_straight;
        }
    }
    const Step step = draft.step(ref);
    const bool plain = step.is<op::Literal>() && draft.trial<double>(ref) >= 0;
    if (never_negative != no_fact && !plain && !word(step.code).has(trait::unsigned_)) {
        const Ref test = draft.emit(opcode<op::NotNegative>, {&ref, 1}, facts.dimension(number));
        ledger.checks.push_back({test, never_negative});
    }
    if (at_most_straight != no_fact && !word(step.code).has(trait::angle)) {
        ledger.checks.push_back({draft.emit<op::AtMostStraight>(ref), at_most_straight});
    }
}

Ref Construction::distance(PartId part, Entity a, Entity b) {
    const Opcode code = in_space_ ? opcode<op::Distance3> : opcode<op::Distance>;
    const FactId length = facts.lookup({code, {a, b}});
    if (length != no_fact && knows_number(facts[length].result)) {
        return value(world, facts[length].result);
    }
    return draft.emit(code, std::array{value(part, a), value(part, b)}, 1);
}

Entity Construction::add_frame(PartId id) {
    const Entity axis = add_entity(Kind::direction);
    sketch.set(axis, Direction<double>{}, false);
    known_[axis].is_frame = true;
    part_of_frame_[axis] = id;
    return axis;
}

PartId Construction::add_part() {
    hosts_.add();
    parts_.push_back({add_frame(part_count()), {}});
    return part_count() - 1;
}

void Construction::dissolve(PartId id, std::size_t checks_before, std::size_t notes_before) {
    for (const Entity member : parts_[id].members) {
        auto& list = known_[member].placements;
        list.erase(std::find_if(list.begin(), list.end(),
                                [&](const Placement& at) { return at.part == id; }));
    }
    ledger.checks.resize(checks_before);
    account.notes.resize(notes_before);
    // The old frame stays among the bearings, as a leaf that nothing refers to.
    parts_[id] = {add_frame(id), {}};
}

SmallVector<Placement, 2> Construction::placements(Entity entity) const {
    const auto& list = known_[entity].placements;
    if (left_behind(entity) != nullptr) {
        return {};
    }
    return {list.begin(), list.end()};
}

const Placement* Construction::left_behind(Entity entity) const {
    const auto& list = known_[entity].placements;
    return list.size() == 1 && !is_alive(list[0].part) ? list.data() : nullptr;
}

bool Construction::reaches_world(Entity entity) const {
    const Placement* built = left_behind(entity);
    return built != nullptr ? hosts_.find(built->part) == world : knows(world, entity);
}

const Part::Members& Construction::boundary(PartId id) {
    erase_if(parts_[id].members,
             [&](Entity member) { return known_[member].unlisted = is_interior(member); });
    return parts_[id].members;
}

// Only the boundary moves now. The rest moves once, at the end, by the motions composed.
void Construction::absorb(PartId host, PartId guest, Ref motion, Entity anchor) {
    absorb(
        host, guest,
        [&](Ref ref) {
            return draft.emit(move_opcode(draft.kind(ref)), std::array{ref, motion});
        },
        anchor);
    parts_[guest].motion = motion;
}

void Construction::absorb(PartId host, PartId guest, const std::function<Ref(Ref)>& carry,
                          Entity anchor) {
    const Part::Members moving = boundary(guest);
    parts_[guest] = {frame(guest), {}, host};
    hosts_.unite(host, guest);
    for (const Entity member : moving) {
        const Kind kind = facts.kind(member);
        const Ref moved = carry(value(guest, member));
        auto& list = known_[member].placements;
        list.erase(std::find_if(list.begin(), list.end(),
                                [&](const Placement& at) { return at.part == guest; }));
        if (!knows(host, member)) {
            set(host, member, moved, Agreement::sure);
        } else if (member != anchor) {
            ledger.check({draft.emit(equality_test(kind), std::array{moved, value(host, member)})});
        }
    }
}

}  // namespace gcs::core
