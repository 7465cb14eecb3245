#include "rules/polygons/cycles.hpp"

#include <algorithm>

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

// Unknowns are told apart by a tag above the number of their entity or fact.
constexpr std::uint64_t lone_bar_tag = std::uint64_t{1} << 32U;
constexpr std::uint64_t length_tag = std::uint64_t{2} << 32U;

bool same_carrier(const Side& a, const Side& b) {
    return a.type == b.type && a.carrier == b.carrier;
}

bool has_known_distance(const Construction& c, Entity a, Entity b) {
    const Entity length = c.facts.result_of<op::Distance>(a, b);
    return length != no_entity && c.knows_number(length);
}

}  // namespace

std::vector<Side> sides_from(Construction& c, Entity point) {
    std::vector<Side> sides;
    const auto add = [&](Side::Type type, Entity to, std::uint32_t carrier, Entity axis) {
        const std::uint64_t set =
            axis == no_entity ? lone_bar_tag | carrier : c.axes.class_of(axis);
        sides.push_back({type, point, to, carrier, axis, set});
    };
    for (const Placement& holder : c.placements(point)) {
        for (const Entity member : c.boundary(holder.part)) {
            if (member != point && c.facts.kind(member) == Kind::point) {
                add(Side::Type::span, member, holder.part, c.frame(holder.part));
            }
        }
    }
    for (const FactId id : c.facts.about(point)) {
        const Fact& fact = c.facts[id];
        const Entity other = other_arg(fact, point);
        if (fact.is<op::Distance>() && c.ledger.is_open(id) && c.knows_number(fact.result)) {
            const auto lines = axes_through(c.facts, point, other);
            add(Side::Type::bar, other, id, lines.empty() ? no_entity : lines[0]);
        } else if (fact.is<op::Offset>() && c.axes.class_size(other) > 1) {
            for (const Entity end : incident_to(c.facts, other)) {
                if (end != point && !c.is_interior(end) && !has_known_distance(c, point, end)) {
                    add(Side::Type::free, end, other, other);
                }
            }
        }
    }
    return sides;
}

std::size_t CycleSearch::StateHash::operator()(const State& state) const {
    return state.point + 1'000'003 * (state.unknowns[0] + 1'000'003 * state.unknowns[1]);
}

CycleSearch::CycleSearch(Construction& construction, const Side& base, std::int64_t& work)
    : c_(construction), base_(base), work_(work), visits_{{base}} {}

bool CycleSearch::closes(Entity point) const {
    return base_.type == Side::Type::span ? c_.knows(base_.carrier, point) : point == base_.from;
}

/// Adds what the side leaves unknown, unless that makes more than two.
bool CycleSearch::spend(const Side& side, Unknowns& unknowns) const {
    const auto has = [&](std::uint64_t unknown) {
        return unknowns[0] == unknown || unknowns[1] == unknown;
    };
    const auto add = [&](std::uint64_t unknown) {
        if (unknowns[1] != unused) {
            return false;
        }
        unknowns = {std::min(unknowns[0], unknown), std::max(unknowns[0], unknown)};
        return true;
    };
    if (side.angle_set != base_.angle_set && !has(side.angle_set) && !add(side.angle_set)) {
        return false;
    }
    const std::uint64_t length = length_tag | side.carrier;
    return side.type != Side::Type::free || (!has(length) && add(length));
}

std::vector<Side> CycleSearch::next() {
    while (next_visit_ < visits_.size() && work_ > 0) {
        const std::size_t at = next_visit_++;
        const Visit& visit = visits_[at];
        if (at != 0 && closes(visit.side.to)) {
            std::vector<Side> chain =
                visit.unknowns[1] == unused ? std::vector<Side>() : chain_to(at);
            work_ -= static_cast<std::int64_t>(chain.size());
            if (chain.size() >= 2) {
                return chain;
            }
            continue;
        }
        for (const Side& side : sides_from(c_, visit.side.to)) {
            --work_;
            Unknowns unknowns = visit.unknowns;
            if (side.to != base_.to && side.to != visit.side.from && !same_carrier(side, base_) &&
                !same_carrier(side, visit.side) && spend(side, unknowns) &&
                seen_.insert({side.to, unknowns}).second) {
                visits_.push_back({side, at, unknowns});
            }
        }
    }
    return {};
}

/// Empty if the chain crosses itself.
std::vector<Side> CycleSearch::chain_to(std::size_t visit) const {
    std::vector<Side> chain;
    std::vector<Entity> corners;
    for (; visit != 0; visit = visits_[visit].previous) {
        chain.push_back(visits_[visit].side);
        corners.push_back(chain.back().to);
    }
    std::sort(corners.begin(), corners.end());
    if (std::adjacent_find(corners.begin(), corners.end()) != corners.end()) {
        return {};
    }
    std::reverse(chain.begin(), chain.end());
    return chain;
}

}  // namespace gcs::core
