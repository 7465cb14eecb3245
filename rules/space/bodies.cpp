#include "rules/space/bodies.hpp"

#include "rules/incidence.hpp"

namespace gcs::core {

double drawn_turn(const Draft& draft, const Loci::Range& circle, const Point3<double>& drawn) {
    const auto [u, v] = across(draft.shadow<Plane<double>>(circle.flat).axis);
    const Point3<double> arm = drawn - draft.shadow<Sphere<double>>(circle.sphere).center;
    return op::Degrees::apply(Direction<double>{dot(arm, u), dot(arm, v)});
}

bool Bodies::is_bar(FactId id) const {
    return id != no_fact && c_.facts[id].is<op::Distance3>() && c_.ledger.is_open(id) &&
           c_.knows_number(c_.facts[id].result) &&
           c_.draft.trial<double>(c_.value(world, c_.facts[id].result)) >
               tolerance * c_.draft.size();
}

Bodies::Prospect Bodies::prospect_of(FactId bar) const {
    constexpr std::size_t most_apexes = 8;
    const FactStore& facts = c_.facts;
    const auto is_known = [&](FactId id) {
        return id != no_fact && c_.knows_number(facts[id].result);
    };
    const auto are_held = [&](Entity p, Entity q, Entity vertex) {
        return is_known(facts.lookup<op::Distance3>(p, q)) ||
               is_known(facts.lookup<op::AngleAt>(p, q, vertex));
    };
    const auto are_in_one_plane = [&](Entity p, Entity q) {
        return std::ranges::any_of(facts.about(p), [&](FactId id) {
            return facts[id].is<op::OffPlane>() &&
                   std::ranges::all_of(
                       std::array{q, facts[bar].operands[0], facts[bar].operands[1]},
                       [&](Entity point) {
                           return facts.lookup<op::OffPlane>(point, facts[id].operands[1]) !=
                                  no_fact;
                       });
        });
    };
    SmallVector<Entity, most_apexes> apexes;
    bool has_torsion = false;
    for (const Entity end : facts[bar].args()) {
        const Entity other = other_arg(facts[bar], end);
        for (const FactId id : facts.about(end)) {
            has_torsion =
                has_torsion || (facts[id].is<op::Dihedral>() && is_known(id) &&
                                facts[id].operands[1] == end && facts[id].operands[2] == other);
            const Entity apex = other_arg(facts[id], end);
            if (id == bar || apexes.size() == most_apexes || !facts[id].is<op::Distance3>() ||
                !is_known(id) || std::ranges::count(apexes, apex) > 0 ||
                !are_held(apex, other, end)) {
                continue;
            }
            for (const Entity earlier : apexes) {
                if (are_held(apex, earlier, end) || are_in_one_plane(apex, earlier)) {
                    return {4, earlier};
                }
            }
            apexes.push_back(apex);
        }
    }
    return apexes.empty() ? Prospect{}
                          : Prospect{has_torsion && apexes.size() > 1 ? 4 : 3, apexes[0]};
}

bool Bodies::start() {
    const FactStore& facts = c_.facts;
    if (!c_.world_is_free()) {
        for (; next_bar_ < facts.fact_count(); ++next_bar_) {
            if (const Prospect prospect = is_bar(next_bar_) ? prospect_of(next_bar_) : Prospect{};
                prospect.corners == 4) {
                draw_bar(next_bar_, prospect.third);
                return true;
            }
        }
        return false;
    }
    // A chain is begun at an end, where its points have fewest lines. From its middle, a choice
    // might be shown wrong only after one whole half is built.
    constexpr FactId long_chain = 200;
    std::vector<std::pair<std::size_t, FactId>> bars;
    for (FactId id = 0; id < facts.fact_count(); ++id) {
        if (is_bar(id)) {
            const auto& ends = facts[id].operands;
            bars.emplace_back(facts.fact_count() < long_chain
                                  ? 0
                                  : facts.about(ends[0]).size() + facts.about(ends[1]).size(),
                              id);
        }
    }
    std::ranges::sort(bars);
    FactId best = no_fact;
    Prospect most{0};
    for (std::size_t at = 0; at < bars.size() && most.corners < 4; ++at) {
        if (const Prospect prospect = prospect_of(bars[at].second);
            prospect.corners > most.corners) {
            most = prospect;
            best = bars[at].second;
        }
    }
    if (best != no_fact) {
        draw_bar(best, most.third);
    }
    return best != no_fact;
}

void Bodies::draw_bar(FactId bar, Entity third) {
    Draft& draft = c_.draft;
    const PartId part = c_.world_is_free() ? world : c_.add_part();
    const Fact fact = c_.facts[bar];
    const Entity from = fact.operands[0];
    const Entity to = fact.operands[1];
    const auto* drawn_from = c_.sketch.find<Point3<double>>(from);
    const auto* drawn_to = c_.sketch.find<Point3<double>>(to);
    const Ref length = c_.value(world, fact.result);
    const Ref start =
        drawn_from != nullptr ? draft.constant(*drawn_from) : draft.emit<op::Origin3>();
    const Point3<double> way = drawn_from != nullptr && drawn_to != nullptr
                                   ? unit(*drawn_to - *drawn_from)
                                   : Point3<double>{1, 0, 0};
    // Its digits are few, so the vector is made a unit one again at any precision.
    const Ref ahead = draft.emit<op::LayOff3>(start, length, draft.constant(way));
    const Ref end = way.x == 1 ? ahead : draft.emit<op::Along3>(start, ahead, length);
    c_.set_seed(part, {from, to});
    c_.ledger.use(bar);
    c_.set(part, from, start);
    c_.set(part, to, end);
    c_.note({"first_side",
             "first_side",
             {to, end},
             part,
             {{from, start}, {fact.result, length}},
             {bar}});
    spinning_.push_back(part);
    if (third != no_entity) {
        loci_.points_on_circles(part).push_back(third);
    }
}

bool Bodies::stop_spinning() {
    Draft& draft = c_.draft;
    std::erase_if(spinning_, [&](PartId part) {
        return !c_.spins(part) || (part == world && !c_.account.handles.empty());
    });
    for (const PartId part : spinning_) {
        for (std::deque<Entity>& points = loci_.points_on_circles(part); !points.empty();) {
            const Entity point = take_first(points);
            Note note{"first_side", "first_corner", {}, part};
            const auto anywhere = [&](const Loci::Range& circle) {
                const auto* drawn = c_.sketch.find<Point3<double>>(point);
                const double level = draft.trial<Plane<double>>(circle.flat).axis.x < 0 ? 180 : 0;
                const Ref turn =
                    draft.constant(drawn != nullptr ? drawn_turn(draft, circle, *drawn) : level);
                return draft.emit<op::OnSection>(circle.sphere, circle.flat, turn);
            };
            if (!c_.knows(part, point) && loci_.place_in_range(part, point, 1, note, anywhere)) {
                c_.set_seed(part, {c_.part(part).seed[0], c_.part(part).seed[1], point});
                return true;
            }
        }
    }
    return false;
}

}  // namespace gcs::core
