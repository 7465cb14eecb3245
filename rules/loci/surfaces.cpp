// The part of Loci for space: a point is where three surfaces meet, or a line and one more locus.
#include <algorithm>

#include "rules/loci/loci.hpp"

namespace gcs::core {

namespace {

bool is_line(const Recipe* locus) {
    return locus->kind == Kind::line3;
}

/// Three loci say no more than two if each rests on the others' facts, as the bisectors of the
/// pairs among three planes do.
bool is_circular(const std::array<const Recipe*, 3>& loci) {
    return std::ranges::all_of(loci, [&](const Recipe* locus) {
        return std::ranges::all_of(locus->match.premises, [&](FactId fact) {
            return std::ranges::any_of(loci, [&](const Recipe* other) {
                return other != locus && std::ranges::count(other->match.premises, fact) > 0;
            });
        });
    });
}

/// The point that a locus is a sphere about, or `no_entity`.
Entity center_of(const Recipe& locus) {
    const auto& steps = locus.rule->conclusions;
    return !steps.empty() && steps.back().is<op::SphereAbout>()
               ? locus.match.entities[steps.back().operands[0]]
               : no_entity;
}

}  // namespace

void Loci::pair_in_space(const Recipes& earlier, const Recipe& latest) {
    const Entity frame = c_.frame(latest.part);
    const auto rank_of = [&](std::span<const Recipe* const> loci) -> std::size_t {
        const auto spheres = std::ranges::count(loci, Kind::sphere, &Recipe::kind);
        // Centres whose distances are stated give a shape that no earlier choice can change.
        for (std::size_t at = 0; spheres == 3 && at < 3; ++at) {
            const std::array ends{center_of(*loci[at]), center_of(*loci[(at + 1) % 3])};
            if (std::ranges::count(ends, no_entity) > 0 ||
                c_.facts.lookup<op::Distance3>(ends[0], ends[1]) == no_fact) {
                return 5;
            }
        }
        return spheres > 1 ? 4 : spheres + std::ssize(loci) > 2 ? 3 : 2;
    };
    for (std::size_t at = 0; at < earlier.size(); ++at) {
        const Recipe* other = earlier[at];
        if (is_line(other) || is_line(&latest)) {
            ready_[rank_of(std::array{other, &latest})].push_back({other, &latest, frame});
            continue;
        }
        if (other->kind == Kind::sphere || latest.kind == Kind::sphere) {
            on_circles_[latest.part].push_back(latest.target);
            touching_.push_back({other, &latest, frame});
        }
        for (const Recipe* first : std::span(earlier).first(at)) {
            if (const std::array three{first, other, &latest};
                !is_line(first) && !is_circular(three)) {
                ready_[rank_of(three)].push_back({first, other, frame, &latest});
            }
        }
    }
}

/// Two spheres meet where one meets their radical plane, so one sphere is all that stays.
Loci::Range Loci::range_of(std::span<const Drawn> loci) {
    Draft& draft = c_.draft;
    Range range;
    for (const Drawn& locus : loci) {
        Ref flat = locus.curve.ref;
        if (draft.kind(flat) == Kind::sphere && range.sphere == no_ref) {
            range.sphere = flat;
            continue;
        }
        if (draft.kind(flat) == Kind::sphere) {
            flat = draft.emit<op::RadicalPlane>(range.sphere, flat);
        }
        if (range.flat != no_ref) {
            const auto [low, high] = std::minmax(
                {range.flat, flat}, [&](Ref a, Ref b) { return draft.kind(a) < draft.kind(b); });
            flat = draft.kind(low) == Kind::plane    ? draft.emit<op::MeetPlanes>(low, high)
                   : draft.kind(high) == Kind::plane ? draft.emit<op::MeetLinePlane>(low, high)
                                                     : draft.emit<op::MeetLines3>(low, high);
        }
        range.flat = flat;
    }
    return range;
}

/// In the frame of the latest centres, so that the errors of earlier ones are not passed on.
Ref Loci::trilaterate(PartId part, std::vector<Drawn> spheres) {
    Draft& draft = c_.draft;
    const auto place = [&](const Drawn& sphere) { return c_.value(part, sphere.center); };
    std::ranges::sort(spheres, std::greater(), place);
    const auto side = [&](std::size_t from, std::size_t to) {
        return c_.distance(part, spheres[from].center, spheres[to].center);
    };
    const Ref base =
        draft.emit(opcode<op::Coordinates3>, std::array{side(0, 1), side(0, 2), side(1, 2)});
    const Ref edges =
        draft.emit<op::Coordinates3>(spheres[0].radius, spheres[1].radius, spheres[2].radius);
    return draft.emit<op::OutOfFrame<Point3>>(place(spheres[0]), place(spheres[1]),
                                              place(spheres[2]),
                                              draft.emit<op::Trilaterate>(base, edges));
}

bool Loci::run_in_space(const Task& task, Draft::Health worst) {
    Draft& draft = c_.draft;
    const PartId part = task.first->part;
    const Entity target = task.first->target;
    const std::array recipes{task.first, task.second, task.third};
    const Ref mark = draft.next();
    std::vector<Drawn> loci;
    for (const Recipe* recipe : std::span(recipes).first(task.third != nullptr ? 3 : 2)) {
        loci.push_back(draw(*recipe));
    }
    const bool by_lengths =
        loci.size() == 3 && std::ranges::count(loci, no_entity, &Drawn::center) == 0;
    const Range range = by_lengths ? Range{trilaterate(part, loci)} : range_of(loci);
    const Kind kind = draft.kind(range.flat);
    const bool must_touch = kind == Kind::plane;
    const Ref built = kind == Kind::point3 ? range.flat
                      : must_touch
                          ? draft.emit<op::OnSection>(range.sphere, range.flat, draft.constant(0.0))
                          : draft.emit<op::MeetLineSphere>(range.flat, range.sphere);
    draft.aim(mark, built, c_.sketch.find(target));
    const Draft::Health health = draft.health_since(mark);
    if (health > worst || (must_touch && health != Draft::Health::touching)) {
        if (health == Draft::Health::touching) {
            touching_.push_front(task);
        }
        draft.truncate(mark);
        return false;
    }
    Note note{"intersection",
              by_lengths         ? "three_distances"
              : loci.size() == 3 ? "intersection_of_three"
                                 : "intersection",
              {target, built},
              part};
    for (std::size_t at = 0; at < loci.size(); ++at) {
        const Drawn& locus = loci[at];
        if (by_lengths) {
            note.mentions.insert(note.mentions.end(),
                                 {Mention{locus.center}, {no_entity, locus.radius}});
        } else {
            note.mentions.push_back(locus.curve);
        }
        record(*recipes[at], locus, note, by_lengths ? Telling::in_shown : Telling::own_step);
    }
    c_.note(std::move(note));
    waiting_.erase(key(part, target));
    c_.set(part, target, built);
    return true;
}

bool Loci::place_in_range(PartId part, Entity point, std::uint32_t freedoms, Note& note,
                          const std::function<Ref(const Range&)>& choose) {
    const Recipes* known = find_in(waiting_, key(part, point));
    std::vector<std::vector<const Recipe*>> sets;
    for (std::size_t at = 0; known != nullptr && at < known->size(); ++at) {
        const Recipe* locus = (*known)[at];
        if (freedoms == (is_line(locus) ? 1 : 2)) {
            sets.push_back({locus});
        }
        for (const Recipe* other : std::span(*known).first(freedoms == 1 ? at : 0)) {
            if (!is_line(locus) && !is_line(other)) {
                sets.push_back({other, locus});
            }
        }
    }
    Draft& draft = c_.draft;
    for (const std::vector<const Recipe*>& set : sets) {
        const Ref mark = draft.next();
        std::vector<Drawn> loci;
        for (const Recipe* recipe : set) {
            const Ref first = draft.next();
            loci.push_back(draw(*recipe));
            draft.aim(first, loci.back().curve.ref, c_.sketch.find(point));
        }
        const Range range = range_of(loci);
        if (range.flat != no_ref && range.sphere != no_ref) {
            // Only to see whether the circle is a point.
            draft.emit<op::OnSection>(range.sphere, range.flat, draft.constant(0.0));
        }
        if (draft.health_since(mark) > Draft::Health::failed) {
            draft.truncate(mark);
            continue;
        }
        note.mentions = {loci.front().curve, loci.back().curve};
        note.subject = {point, choose(range)};
        for (std::size_t at = 0; at < set.size(); ++at) {
            record(*set[at], loci[at], note);
        }
        c_.note(note);
        waiting_.erase(key(part, point));
        c_.set(part, point, note.subject.ref);
        return true;
    }
    return false;
}

}  // namespace gcs::core
