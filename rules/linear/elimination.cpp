#include "rules/linear/elimination.hpp"

namespace gcs::core {

void Elimination::read_journal() {
    while (const Event* event = reader_.next()) {
        if (c_.is_interior(event->entity)) {
            continue;
        }
        const bool in_world = event->part == no_part || c_.knows_axis(world, c_.frame(event->part));
        const bool wanted = reach_ == Reach::quadratic || in_world == (reach_ == Reach::world_only);
        const PartId part = in_world ? world : event->part;
        if (wanted && is_waiting_.insert(key(part, event->entity)).second) {
            waiting_.emplace_back(part, event->entity);
        }
    }
    exhausted_ = decltype(exhausted_)();
}

bool Elimination::advance() {
    read_journal();
    const std::size_t before = c_.journal.size();
    while (!waiting_.empty()) {
        const auto [part, entity] = waiting_.front();
        waiting_.pop_front();
        is_waiting_.erase(key(part, entity));
        if (c_.is_alive(part) && !c_.is_interior(entity) && solve_around(part, entity)) {
            return true;
        }
    }
    // The senses chosen on the way may be all that a simpler rule lacked.
    return c_.journal.size() > before;
}

bool Elimination::catch_up() {
    for (const auto& [part, entity] : std::exchange(put_off_, {})) {
        if (is_waiting_.insert(key(part, entity)).second) {
            waiting_.emplace_back(part, entity);
        }
    }
    is_catching_up_ = true;
    const bool has_advanced = advance();
    is_catching_up_ = false;
    return has_advanced;
}

bool Elimination::solve_around(PartId part, Entity entity) {
    const Entity angle_set = c_.axes.class_of(c_.frame(part));
    Equations equations(c_, senses_, part, reach_ == Reach::quadratic);
    constexpr std::size_t near_change = 12;
    constexpr std::size_t large = 400;
    const bool stays_near = owed_ > 0 && !is_catching_up_;
    std::size_t gathered = 0;
    equations.gather(entity, [&](Entity unknown) {
        return exhausted_.contains(key(angle_set, unknown)) ||
               (++gathered > near_change && stays_near);
    });
    const std::vector<Entity> component = equations.unknown_entities();
    const bool is_whole = !stays_near || gathered <= near_change;
    if (stays_near) {
        owed_ -= std::min(owed_, gathered);
    } else if (gathered > large && !c_.account.handles.empty()) {
        owed_ = 4 * gathered;
    }
    // The far ends of its distances bring their own equations, but no further distances.
    for (const FactId id :
         reach_ == Reach::quadratic ? equations.free_distances() : std::vector<FactId>()) {
        for (const Entity end : c_.facts[id].args()) {
            if (!equations.covers(end)) {
                equations.point(end);
                equations.gather(end, [](Entity) { return false; });
            }
        }
    }
    Consequences consequences(c_, equations);
    Quadratics quadratics(c_, equations);
    const auto is_new = [&](Entity point) { return given_lines_.insert(key(part, point)).second; };
    const auto with_squares = [&] {
        return quadratics.solve_one() ||
               (quadratics.add_differences() &&
                (consequences.set_fixed_entities() || consequences.set_fixed_spans() ||
                 quadratics.solve_one())) ||
               quadratics.solve_an_angle() || quadratics.factor_a_difference() ||
               quadratics.borrow_spans() || quadratics.start_fixed_group();
    };
    if (consequences.set_fixed_entities() || consequences.set_fixed_spans() ||
        (reach_ == Reach::quadratic ? with_squares() : consequences.offer_lines(loci_, is_new))) {
        // What is left of these equations may give more, and nothing new need touch it.
        is_waiting_.insert(key(part, entity));
        waiting_.emplace_front(part, entity);
        return true;
    }
    if (!is_whole) {
        put_off_.emplace_back(part, entity);
        return false;
    }
    for (const Entity unknown : component) {
        exhausted_.insert(key(angle_set, unknown));
    }
    return false;
}

}  // namespace gcs::core
