#include "rules/parts/spans.hpp"

#include <algorithm>

#include "rules/incidence.hpp"
#include "rules/parts/merges.hpp"

namespace gcs::core {

bool Spans::advance() {
    const FactId before = c_.facts.fact_count();
    // One event at a time: what its spans allow may merge the parts that the next would measure.
    while (c_.facts.fact_count() == before) {
        const Event* event = reader_.next();
        if (event == nullptr) {
            return false;
        }
        if (event->type != Event::Type::placed || !c_.is_alive(event->part) ||
            !c_.knows(event->part, event->entity) || c_.is_interior(event->entity)) {
            continue;
        }
        if (const auto* pivots = find_in(pivots_, event->part)) {
            for (const Entity pivot : *pivots) {
                measure_span(c_, event->part, pivot, event->entity);
            }
        }
        const auto holders = c_.placements(event->entity);
        const auto* const host =
            std::min_element(holders.begin(), holders.end(),
                             [&](auto a, auto b) { return is_better_host(c_, a.part, b.part); });
        for (const Placement& holder : holders) {
            if (holder.part != host->part) {
                hang(holder.part, event->entity);
            }
        }
    }
    return true;
}

void Spans::hang(PartId part, Entity pivot) {
    auto& pivots = pivots_[part];
    if (std::find(pivots.begin(), pivots.end(), pivot) == pivots.end()) {
        pivots.push_back(pivot);
        for (const Entity member : c_.boundary(part)) {
            measure_span(c_, part, pivot, member);
        }
    }
}

bool measure_span(Construction& c, PartId part, Entity a, Entity b) {
    const FactStore& facts = c.facts;
    if (facts.kind(a) != Kind::point) {
        std::swap(a, b);
    }
    const bool to_line = facts.kind(b) == Kind::line;
    const bool in_space = facts.kind(a) == Kind::point3 && facts.kind(b) == Kind::point3;
    Fact span{in_space  ? opcode<op::Distance3>
              : to_line ? opcode<op::DistanceToLine>
                        : opcode<op::Distance>,
              {a, b},
              no_entity};
    if (a == b || (facts.kind(a) != Kind::point && !in_space) || facts.kind(b) == Kind::circle ||
        facts.lookup(span) != no_fact || (to_line && lies_on(facts, a, b))) {
        return false;
    }
    span.result = c.add_entity(Kind::number, 1);
    const Ref length = c.draft.emit(span.code, std::array{c.value(part, a), c.value(part, b)}, 1);
    c.observe(span);
    c.set(part, span.result, length);
    c.note({"span_of_part",
            to_line ? "span_to_line" : "span",
            {span.result, length},
            part,
            {{a}, {b}}});
    return true;
}

}  // namespace gcs::core
