#include "rules/blocks/blocks.hpp"

#include <set>

#include "engine/witness/specimens.hpp"
#include "rules/parts/seeds.hpp"

namespace gcs::core {

void Blocks::use_witness(const Witness& witness) {
    if (witness_ != &witness) {
        witness_ = &witness;
        // Given points are where the witness has them, not where the problem does.
        std::vector<Hint> hints;
        const Terms& terms = witness.residuals().terms();
        for (TermId term = 0; term < terms.size(); ++term) {
            if (terms[term].kind != Kind::number) {
                hints.push_back({term, witness.figure().values[term]});
            }
        }
        values_.emplace(hints, c_.facts);
        facts_valued_ = c_.facts.fact_count();
    }
    for (; facts_valued_ < c_.facts.fact_count(); ++facts_valued_) {
        values_.value().work_out(c_.facts[facts_valued_], c_.facts);
    }
}

void Blocks::wake(Entity entity) {
    for (const FactId id : c_.facts.about(entity)) {
        c_.facts[id].for_each_entity([&](Entity other) {
            if (c_.ledger.is_open(id) && like(c_.facts.kind(other)) != Kind::circle &&
                !c_.knows(world, other)) {
                waiting_.push_back(other);
            }
        });
    }
    if (const Kind role = like(c_.facts.kind(entity)); role == Kind::point || role == Kind::line) {
        for (const Placement& holder : c_.placements(entity)) {
            for (const Entity member :
                 holder.part == world ? Part::Members() : c_.boundary(holder.part)) {
                waiting_.push_back(member);
            }
        }
    }
}

bool Blocks::advance() {
    const Witness* witness = witness_ != nullptr ? witness_ : witnesses_.for_planning(c_.facts);
    if (witness == nullptr) {
        return false;
    }
    use_witness(*witness);
    exhausted_ = {};
    // The latest changes first: the figure is built outward from them.
    while (const Event* event = reader_.next()) {
        if (event->part == world || event->part == no_part) {
            wake(event->entity);
        }
    }
    std::stable_partition(
        waiting_.end() - static_cast<std::ptrdiff_t>(std::min<std::size_t>(waiting_.size(), 50)),
        waiting_.end(), [&](Entity entity) { return like(c_.facts.kind(entity)) != Kind::point; });
    for (; !waiting_.empty(); waiting_.pop_back()) {
        const Entity start = waiting_.back();
        if (like(c_.facts.kind(start)) != Kind::circle && !c_.knows(world, start) &&
            !c_.is_interior(start) && !exhausted_.contains(start) && solve_near(start)) {
            return true;
        }
    }
    return false;
}

bool Blocks::advance_generically() {
    const Witness* generic = witnesses_.generic(c_.facts);
    if (generic == nullptr || generic == witness_) {
        return false;
    }
    use_witness(*generic);
    for (Entity entity = 0; entity < c_.facts.entity_count(); ++entity) {
        if (c_.facts.find(entity) == entity && like(c_.facts.kind(entity)) == Kind::point) {
            waiting_.push_back(entity);
        }
    }
    return advance();
}

std::unique_ptr<Decomposition> Blocks::decompose(Host host, Entity start, std::size_t horizon) {
    return std::make_unique<Decomposition>(c_, values_.value(), host, start, horizon);
}

/// The horizon doubles, so that a small block in a large figure costs little.
bool Blocks::solve_near(Entity start) {
    const bool small = witnesses_.is_small();
    for (std::size_t horizon = small ? 400 : 8;; horizon *= 2) {
        const std::unique_ptr<Decomposition> found = decompose({}, start, horizon);
        if (found->smallest()) {
            if (!rival_(found->facts_used()) && !solve_smaller_inside(*found)) {
                found->emit();
            }
            return true;
        }
        if (!found->reached_horizon()) {
            exhausted_.insert(found->visited().begin(), found->visited().end());
            return false;
        }
    }
}

// A part of the block may be rigid by itself, as one side of Owen's articulation pair is. Solved
// first in a frame of its own, it enters what is left as one body, and its spans as virtual links.
bool Blocks::solve_smaller_inside(Decomposition& whole) {
    constexpr std::size_t least_to_split = 9;
    constexpr std::size_t most_hosts = 16;
    std::size_t fewest = whole.smallest().value().unknowns;
    if (fewest < least_to_split || c_.is_in_space()) {
        return false;
    }
    std::vector<std::pair<Host, Entity>> hosts;
    std::set<PartId> parts{world};
    for (const Entity entity : whole.fixed_entities()) {
        for (const Placement& holder : c_.placements(entity)) {
            if (parts.insert(holder.part).second) {
                hosts.emplace_back(Host{holder.part}, entity);
            }
        }
    }
    for (const FactId id : whole.facts_used()) {
        const Fact& fact = c_.facts[id];
        if (fact.is<op::Distance>() && c_.knows_number(fact.result)) {
            hosts.emplace_back(Host{world, id}, fact.operands[0]);
        }
    }
    const std::size_t horizon = std::min(2 * whole.visited().size(), 3 * fewest);
    const std::size_t stride = hosts.size() / most_hosts + 1;
    std::optional<std::pair<Host, Entity>> best;
    for (std::size_t index = 0; index < hosts.size(); index += stride) {
        const auto inner = decompose(hosts[index].first, hosts[index].second, horizon);
        // It must save at least a point, or it is the same block seen from elsewhere.
        if (const auto& found = inner->smallest(); found && found->unknowns + 2 <= fewest) {
            fewest = found->unknowns + 1;
            best = hosts[index];
        }
    }
    if (!best) {
        return false;
    }
    const PartId part =
        best->first.bar == no_fact ? best->first.part : start_part(c_, best->first.bar);
    const auto inner = decompose({part}, best->second, horizon);
    if (inner->smallest()) {
        inner->emit();
    }
    return best->first.bar != no_fact || inner->smallest();
}

}  // namespace gcs::core
