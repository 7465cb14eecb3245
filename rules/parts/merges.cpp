#include "rules/parts/merges.hpp"

#include <algorithm>

namespace gcs::core {

bool is_better_host(const Construction& c, PartId a, PartId b) {
    if (a == world || b == world) {
        return a == world;
    }
    return c.part(a).size != c.part(b).size ? c.part(a).size > c.part(b).size : a < b;
}

bool PartMerges::advance() {
    bool merged = false;
    while (const Event* event = reader_.next()) {
        if (event->part == no_part || !c_.knows(event->part, event->entity)) {
            continue;
        }
        for (const Placement& other : c_.placements(event->entity)) {
            if (other.part == event->part || !c_.is_alive(event->part) ||
                !c_.is_alive(other.part)) {
                continue;
            }
            const auto [low, high] = std::minmax(other.part, event->part);
            const std::uint64_t key = std::uint64_t{c_.frame(low)} << 32U | c_.frame(high);
            Shared& shared = shared_[key];
            if (std::find(shared.begin(), shared.end(), event->entity) == shared.end()) {
                shared.push_back(event->entity);
            }
            const bool low_hosts = is_better_host(c_, low, high);
            if (merge(low_hosts ? low : high, low_hosts ? high : low, shared)) {
                shared_.erase(key);
                merged = true;
            }
        }
    }
    return merged;
}

/// Two shared points that are apart, or two shared lines that cross.
std::optional<PartMerges::Pair> PartMerges::two_that_differ(PartId part, const Shared& shared,
                                                            Kind kind) {
    Entity first = no_entity;
    for (const Entity entity : shared) {
        if (c_.facts.kind(entity) != kind) {
            continue;
        }
        if (first == no_entity) {
            first = entity;
            continue;
        }
        Judge judge(c_.draft.size());
        const Value<double> a = c_.draft.trial(c_.value(part, first));
        const Value<double> b = c_.draft.trial(c_.value(part, entity));
        apply<double>(kind == Kind::point ? opcode<op::Apart> : opcode<op::Crossing>, judge,
                      {&a, &b});
        if (!judge.failed()) {
            return Pair{first, entity};
        }
    }
    return std::nullopt;
}

/// On three shared points that are not in line.
bool PartMerges::merge_in_space(PartId host, PartId guest, const Shared& shared) {
    Draft& draft = c_.draft;
    Note note{"merge_parts", "merge_on_three", {}, host};
    std::array<Ref, max_inputs> from{};
    std::array<Ref, max_inputs> to{};
    for (const Entity entity : shared) {
        const std::size_t at = note.mentions.size();
        if (c_.facts.kind(entity) != Kind::point3 || at == 3) {
            continue;
        }
        from[at] = c_.value(guest, entity);
        to[at] = c_.value(host, entity);
        const Ref mark = draft.next();
        if (at > 0) {
            draft.emit(at == 1 ? opcode<op::Apart3> : opcode<op::NotFlat3>,
                       std::span(from).first(at + 1));
        }
        if (draft.health_since(mark) == Draft::Health::sound) {
            note.mentions.push_back({entity});
        }
        draft.truncate(mark);
    }
    if (note.mentions.size() < 3) {
        return false;
    }
    // On another branch they may be in line, and then leave the part free to turn.
    c_.ledger.check({.step = draft.emit<op::PlaneThrough>(to[0], to[1], to[2]), .is_silent = true});
    const Ref first = draft.next();
    const auto carry = [&](Ref ref) {
        from[3] = ref;
        to[3] = draft.emit(opcode_for<op::IntoFrame>(draft.kind(ref)), from);
        return draft.emit(opcode_for<op::OutOfFrame>(draft.kind(ref)), to);
    };
    const Part::Members members = c_.boundary(guest);
    c_.absorb(host, guest, carry, no_entity);
    for (const Entity member : members) {
        if (note.subject.ref == no_ref && c_.kind_of(member) == Kind::point3 &&
            c_.value(host, member) >= first) {
            note.subject.ref = c_.value(host, member);
            note.moved = guest;
            c_.note(note);
        }
    }
    return true;
}

bool PartMerges::merge(PartId host, PartId guest, const Shared& shared) {
    if (c_.is_in_space()) {
        return merge_in_space(host, guest, shared);
    }
    Draft& draft = c_.draft;
    const Entity host_frame = c_.frame(host);
    const Entity guest_frame = c_.frame(guest);
    const auto* const point = std::find_if(shared.begin(), shared.end(), [&](Entity entity) {
        return c_.facts.kind(entity) == Kind::point;
    });
    const bool pinned = point != shared.end();
    const std::optional<Pair> pair =
        two_that_differ(guest, shared, pinned ? Kind::point : Kind::line);
    if (!pair && !(pinned && c_.axes.related(host_frame, guest_frame))) {
        return false;
    }
    const Ref mark = draft.next();
    const auto both = [&](Opcode code, PartId part) {
        return draft.emit(code,
                          std::array{c_.value(part, pair->first), c_.value(part, pair->second)});
    };
    if (pinned && pair && !c_.senses.related(host_frame, guest_frame)) {
        const Ref back = draft.emit<op::Invert>(both(opcode<op::Heading>, guest));
        c_.tie_senses(host_frame, guest_frame,
                      {draft.emit<op::Compose>(back, both(opcode<op::Heading>, host))});
    }
    c_.orient(host_frame, guest_frame);
    const auto anchor_in = [&](PartId part) {
        return pinned ? c_.value(part, *point) : both(opcode<op::MeetLines>, part);
    };
    const Ref turn = c_.senses.between(host_frame, guest_frame).emit(draft);
    const Ref from = anchor_in(guest);
    const Ref motion = draft.emit<op::MotionTaking>(turn, from, anchor_in(host));
    Note note{"merge_parts", pair ? "merge_on_two" : "merge_on_one", {no_entity, motion}, host};
    note.mentions = {{pair ? pair->first : *point}, {pair ? pair->second : *point}};
    note.moved = guest;
    c_.note(std::move(note));
    c_.absorb(host, guest, motion, pinned ? *point : no_entity);
    if (draft.health_since(mark) != Draft::Health::sound) {
        draft.aim(mark, motion, nullptr);
    }
    return true;
}

}  // namespace gcs::core
