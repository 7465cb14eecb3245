// Which object gets the next handle. How it is put there is in placing.cpp.
#include "rules/handles/handles.hpp"

#include <algorithm>
#include <utility>

namespace gcs::core {

Handles::Handles(const Problem& problem, Construction& construction, Loci& loci,
                 Witnesses& witnesses, const HandleWishes& wishes)
    : problem_(problem),
      c_(construction),
      loci_(loci),
      witnesses_(witnesses),
      pins_(wishes.pins.begin(), wishes.pins.end()),
      variant_(wishes.variant) {}

Freedoms* Handles::freedoms() {
    if (std::exchange(started_, true)) {
        return freedoms_ ? &*freedoms_ : nullptr;
    }
    const Witness* witness = witnesses_.for_planning(c_.facts);
    if (witness == nullptr) {
        return nullptr;
    }
    Freedoms& freedoms = freedoms_.emplace(c_, *witness);
    for (const Entity end : c_.part(world).seed) {
        freedoms.hold(end);
    }
    std::vector<Entity> entities = freedoms.unknown_entities();
    // Lines and circles mostly follow from their points.
    std::stable_partition(entities.begin(), entities.end(), [&](Entity entity) {
        return like(c_.facts.kind(entity)) == Kind::point;
    });
    unknowns_.assign(entities.begin(), entities.end());
    for (const Name& name : problem_.names) {
        names_.try_emplace(c_.facts.find(name.term), name.text);
        if (name.text.find('_') != std::string_view::npos) {
            taken_names_.emplace(name.text);
        }
    }
    return &freedoms;
}

bool Handles::advance_along_locus() {
    if (freedoms() == nullptr || !freedoms_->any_left()) {
        return false;
    }
    for (; !pins_.empty(); pins_.pop_front()) {
        if (choose_on(c_.facts.find(pins_.front()))) {
            return true;
        }
    }
    constexpr std::size_t most_candidates = 4;
    std::deque<Entity>& confined = loci_.confined_points();
    std::vector<std::pair<std::size_t, Entity>> candidates;
    while (!confined.empty() && candidates.size() < most_candidates) {
        const Entity point = confined.front();
        confined.pop_front();
        if (!c_.knows(world, point) && !c_.is_interior(point) && freedoms_->mobility(point) > 0) {
            candidates.emplace_back(freedoms_->largest_block_after(point), point);
            if (candidates.back().first <= 1 && variant_ == 0) {
                break;
            }
        }
    }
    for (auto candidate = candidates.rbegin(); candidate != candidates.rend(); ++candidate) {
        confined.push_front(candidate->second);
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    if (candidates.size() > 1 || confined.size() > 1) {
        had_other_flows_ = true;
    }
    if (candidates.size() > 1) {
        constexpr int base = 3;
        const auto first = static_cast<std::ptrdiff_t>(static_cast<std::size_t>(variant_ % base) %
                                                       candidates.size());
        std::rotate(candidates.begin(), candidates.begin() + first, candidates.end());
        variant_ /= base;
    }
    return std::any_of(candidates.begin(), candidates.end(), [&](const auto& candidate) {
        return c_.is_in_space() ? choose_in_range(candidate.second)
                                : choose_on_locus(candidate.second);
    });
}

bool Handles::advance_anywhere() {
    if (freedoms() == nullptr || !freedoms_->any_left()) {
        return false;
    }
    for (; !unknowns_.empty(); unknowns_.pop_front()) {
        if (choose_on(unknowns_.front())) {
            return true;
        }
    }
    // A part whose unknowns all came with smaller parts is held by the point that it began with.
    for (; next_part_ < c_.part_count(); ++next_part_) {
        const auto& ends = c_.part(next_part_).seed;
        if (c_.is_alive(next_part_) &&
            std::any_of(ends.begin(), ends.end(), [&](Entity end) { return choose_on(end); })) {
            return true;
        }
    }
    return false;
}

bool Handles::choose_on(Entity entity) {
    if (c_.knows(world, entity) || c_.left_behind(entity) != nullptr ||
        freedoms_->mobility(entity) == 0) {
        return false;
    }
    const Kind kind = c_.facts.kind(entity);
    if (is_of_space(kind)) {
        return choose_in_space(entity);
    }
    if (kind == Kind::circle) {
        return choose_on(c_.facts.result_of<op::Center>(entity)) || choose_radius(entity);
    }
    if (kind == Kind::line) {
        return c_.placements(entity).empty() && choose_line(entity);
    }
    return choose_on_locus(entity) || choose_turn_of_part(entity) || choose_ray(entity) ||
           choose_coordinate(entity);
}

}  // namespace gcs::core
