#include "rules/space/contacts.hpp"

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

bool is_contact(const Fact& fact) {
    return fact.is<op::OffSphere, op::OffTangentSpheres, op::OffTangent<Plane>>();
}

}  // namespace

bool Contacts::advance() {
    while (const Event* next = reader_.next()) {
        const Event event = *next;
        for (const FactId id : event.part != no_part && c_.is_alive(event.part)
                                   ? c_.facts.about(event.entity)
                                   : std::span<const FactId>()) {
            const Entity other =
                is_contact(c_.facts[id]) ? other_arg(c_.facts[id], event.entity) : no_entity;
            if (other != no_entity && c_.kind_of(other) == Kind::sphere &&
                !c_.knows(event.part, c_.facts.result_of<op::Center3>(other)) &&
                build(other, event.part)) {
                return true;
            }
        }
    }
    return false;
}

// To change the sides of all four at once gives the same spheres, so the first keeps its own.
bool Contacts::build(Entity sphere, PartId part) {
    constexpr std::size_t wanted = 4;
    std::vector<std::pair<Entity, FactId>> known;
    for (const FactId id : c_.facts.about(sphere)) {
        if (is_contact(c_.facts[id]) && c_.knows(part, other_arg(c_.facts[id], sphere))) {
            known.emplace_back(other_arg(c_.facts[id], sphere), id);
        }
    }
    std::ranges::stable_sort(known, {}, [&](const auto& contact) {
        const Kind kind = c_.kind_of(contact.first);
        return kind == Kind::sphere ? 0 : kind == Kind::point3 ? 1 : 2;
    });
    if (known.size() < wanted || c_.kind_of(known[0].first) == Kind::plane) {
        return false;
    }
    Draft& draft = c_.draft;
    const Ref mark = draft.next();
    Note note{"touching_sphere", "touching_sphere", {}, part};
    std::vector<Ref> inputs;
    Opcode code = opcode<op::TouchingSphere<Sphere, Sphere, Sphere>>;
    bool has_side = false;
    for (const auto& [entity, fact] : std::span(known).first(wanted)) {
        const Ref own = c_.value(part, entity);
        const Kind kind = c_.kind_of(entity);
        if (kind == Kind::point3) {
            inputs.push_back(draft.emit<op::SphereAbout>(own, draft.constant(0.0)));
        } else if (!std::exchange(has_side, true)) {
            inputs.push_back(own);
        } else if (kind == Kind::plane) {
            inputs.push_back(draft.emit<op::EitherFace>(own));
        } else {
            const Ref radius = draft.emit_lengths<op::Either>(draft.emit<op::Radius3>(own));
            inputs.push_back(draft.emit<op::SphereAbout>(draft.emit<op::Center3>(own), radius));
        }
        // The operations follow each other by their number of planes.
        code += kind == Kind::plane ? 1 : 0;
        note.mentions.push_back({entity, own});
        note.facts.push_back(fact);
    }
    note.subject = {sphere, draft.emit(code, inputs)};
    draft.aim(mark, note.subject.ref, c_.sketch.find(sphere));
    if (draft.health_since(mark) == Draft::Health::degenerate) {
        draft.truncate(mark);
        return false;
    }
    c_.set(part, sphere, note.subject.ref);
    c_.note(std::move(note));
    return true;
}

}  // namespace gcs::core
