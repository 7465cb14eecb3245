#include "rules/polygons/polygons.hpp"

#include "rules/incidence.hpp"
#include "rules/parts/seeds.hpp"

namespace gcs::core {

Polygons::Polygons(Construction& construction, PolygonRules rules)
    : c_(construction),
      rules_(rules),
      reader_(construction.journal),
      work_(200'000 + 8 * std::int64_t{construction.facts.fact_count()}) {}

void Polygons::wake(Entity point) {
    if (!c_.is_interior(point) && is_waiting_.insert(point).second) {
        waiting_.push_back(point);
    }
}

bool Polygons::advance() {
    while (const Event* event = reader_.next()) {
        const Kind kind = c_.facts.kind(event->entity);
        if (kind == Kind::point) {
            wake(event->entity);
        } else if (kind == Kind::line && event->type == Event::Type::turned) {
            for (const Entity point : incident_to(c_.facts, event->entity)) {
                wake(point);
            }
        }
    }
    while (!waiting_.empty() && work_ > 0) {
        const Entity point = waiting_.front();
        waiting_.pop_front();
        is_waiting_.erase(point);
        if (c_.is_interior(point)) {
            continue;
        }
        // A bar is a base only where no part is near: that would start a part for nothing.
        const bool placed = !c_.placements(point).empty();
        std::uint32_t tried = no_part;
        for (Side base : sides_from(c_, point)) {
            std::swap(base.from, base.to);
            const bool usable = placed ? base.type == Side::Type::span && base.carrier != tried
                                       : base.type == Side::Type::bar && base.axis != no_entity;
            tried = base.carrier;
            if (usable && close_from(base)) {
                wake(point);
                return true;
            }
        }
    }
    return false;
}

bool Polygons::close_from(const Side& base) {
    CycleSearch search(c_, base, work_);
    for (std::vector<Side> chain = search.next(); !chain.empty(); chain = search.next()) {
        if (base.type == Side::Type::bar) {
            // A part of the polygon is a better base. Else the bar becomes one, and is tried again.
            for (const Side& side : chain) {
                if (side.type == Side::Type::span) {
                    return close_from(side);
                }
            }
            start_part(c_, base.carrier);
            return true;
        }
        if (close_polygon(c_, base.carrier, chain, rules_)) {
            return true;
        }
    }
    return false;
}

}  // namespace gcs::core
