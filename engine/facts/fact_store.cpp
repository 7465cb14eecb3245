#include "engine/facts/fact_store.hpp"

#include <algorithm>
#include <bit>
#include <unordered_set>
#include <utility>

namespace gcs::core {

namespace {

/// The result tells two facts apart only where the arguments do not fix it.
Entity keyed_result(const Fact& fact) {
    return fact.word().has(trait::any_one) ? fact.result : no_entity;
}

std::uint32_t hash_of(const Fact& fact) {
    constexpr std::uint64_t mixer = 0x9E3779B97F4A7C15;
    const auto pair = [](std::uint64_t high, std::uint32_t low) { return high << 32U | low; };
    const auto mix = [](std::uint64_t hash, std::uint64_t more) {
        return (hash ^ (hash >> 32U) ^ more) * mixer;
    };
    const auto& [a, b, c, d] = fact.operands;
    const std::uint64_t hash =
        mix(mix(pair(keyed_result(fact), fact.code) * mixer, pair(a, b)), pair(c, d));
    return static_cast<std::uint32_t>(mix(hash, 0) >> 32U);
}

bool mentions(const Fact& fact, Entity entity) {
    bool found = false;
    fact.for_each_entity([&](Entity other) { found = found || other == entity; });
    return found;
}

}  // namespace

Entity FactStore::add_entity(Kind kind, int dimension) {
    entities_.push_back({{}, 0, kind, static_cast<std::int8_t>(dimension)});
    return merged_.add();
}

void FactStore::make_canonical(Fact& fact) const {
    for (Entity& arg : fact.args()) {
        arg = find(arg);
    }
    if (fact.word().has(trait::commutes) && fact.operands[1] < fact.operands[0]) {
        std::swap(fact.operands[0], fact.operands[1]);
    }
    fact.result = fact.result == no_entity ? no_entity : find(fact.result);
}

FactId FactStore::find_equal(const Fact& fact, std::uint32_t hash, FactId other_than) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t at = hash & mask; slots_[at].fact != no_fact; at = (at + 1) & mask) {
        const FactId id = slots_[at].fact;
        if (slots_[at].hash != hash || id == other_than || !is_live(id)) {
            continue;
        }
        const Fact& other = facts_[id].fact;
        if (other.code == fact.code && other.operands == fact.operands &&
            keyed_result(other) == keyed_result(fact)) {
            return id;
        }
    }
    return no_fact;
}

void FactStore::insert(const Slot& slot) {
    std::size_t at = slot.hash & (slots_.size() - 1);
    while (slots_[at].fact != no_fact) {
        at = (at + 1) & (slots_.size() - 1);
    }
    slots_[at] = slot;
}

void FactStore::reserve(std::size_t facts) {
    if (2 * facts <= slots_.size()) {
        return;
    }
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(std::bit_ceil(2 * facts)))) {
        if (slot.fact != no_fact) {
            insert(slot);
        }
    }
}

void FactStore::index(FactId id, std::uint32_t hash) {
    if (2 * ++slots_used_ > slots_.size()) {
        reserve(slots_used_);
    }
    insert({hash, id});
    agenda_.push_back(id);
}

FactId FactStore::lookup_in_index(Fact fact) const {
    make_canonical(fact);
    return find_equal(fact, hash_of(fact), no_fact);
}

FactId FactStore::add(Fact fact, const Derivation& derivation) {
    make_canonical(fact);
    std::uint32_t hash = hash_of(fact);
    if (const FactId known = find_equal(fact, hash, no_fact); known != no_fact) {
        absorb(known, fact, derivation);
        run_merges();
        return current(known);
    }
    if (fact.result == no_entity && fact.word().role == Role::function) {
        fact.result = add_entity(signature(fact.code).result, fact.word().dimension);
        hash = hash_of(fact);
    }
    const FactId id = fact_count();
    facts_.push_back({fact, derivation});
    in_use_[fact.code] = true;
    words_ |= mask_of(fact.code);
    if (fact.is<op::Literal>() && fact.operands[0] < literals.size()) {
        numbers_ |= mask_of_number(literals[fact.operands[0]].value);
    }
    fact.for_each_entity([&](Entity entity) {
        entities_[entity].words |= mask_of(fact.code);
        auto& list = entities_[entity].facts;
        if (list.empty() || list.back() != id) {
            list.push_back(id);
        }
    });
    index(id, hash);
    return id;
}

/// A fact that the source states stays a stated one, whichever copy is kept.
void FactStore::absorb(FactId keeper, const Fact& copy, const Derivation& derivation) {
    FactRecord& kept = facts_[keeper];
    if (kept.derivation.line == 0 && derivation.line != 0) {
        kept.derivation = derivation;
    }
    if (copy.result != no_entity && copy.result != kept.fact.result) {
        const bool valued =
            kind(copy.result) == Kind::number && kept.derivation.line != derivation.line;
        pending_.push_back({kept.fact.result, copy.result, valued ? derivation.line : 0});
    }
}

void FactStore::merge(Entity a, Entity b, int line) {
    pending_.push_back({a, b, line});
    run_merges();
}

void FactStore::run_merges() {
    while (!pending_.empty()) {
        const Merge merge = pending_.back();
        pending_.pop_back();
        Entity keeper = find(merge.a);
        Entity gone = find(merge.b);
        if (keeper == gone) {
            continue;
        }
        if (entities_[keeper].facts.size() < entities_[gone].facts.size()) {
            std::swap(keeper, gone);
        }
        merged_.unite(keeper, gone);
        entities_[keeper].words |= entities_[gone].words;
        if (entities_[keeper].dimension == 0) {
            entities_[keeper].dimension = entities_[gone].dimension;
        }
        if (auto lines = merge_lines_.extract(gone)) {
            std::vector<int>& all = merge_lines_[keeper];
            all.insert(all.end(), lines.mapped().begin(), lines.mapped().end());
        }
        if (merge.line != 0) {
            merge_lines_[keeper].push_back(merge.line);
        }
        for (const FactId id : std::exchange(entities_[gone].facts, {})) {
            if (is_live(id)) {
                rewrite(id, keeper);
            }
        }
    }
}

void FactStore::rewrite(FactId id, Entity keeper) {
    FactRecord& record = facts_[id];
    const bool listed = mentions(record.fact, keeper);
    make_canonical(record.fact);
    const std::uint32_t hash = hash_of(record.fact);
    record.copy_of = find_equal(record.fact, hash, id);
    if (record.copy_of != no_fact) {
        has_copies_ = true;
        absorb(record.copy_of, record.fact, record.derivation);
        return;
    }
    if (!listed) {
        entities_[keeper].facts.push_back(id);
    }
    index(id, hash);
}

FactId FactStore::current(FactId id) const {
    while (!is_live(id)) {
        id = facts_[id].copy_of;
    }
    return id;
}

std::span<const FactId> FactStore::about_hub(Entity entity, Opcode code) const {
    Hub& hub = hubs_[entity];
    for (const FactId id :
         about(entity).subspan(std::exchange(hub.indexed, about(entity).size()))) {
        hub.facts[facts_[id].fact.code].push_back(id);
    }
    return hub.facts[code];
}

void FactStore::drop_copies() {
    hubs_.clear();
    for (Entity entity = 0; has_copies_ && entity < entity_count(); ++entity) {
        erase_if(entities_[entity].facts, [&](FactId id) { return !is_live(id); });
    }
}

FactId FactStore::take_from_agenda() {
    while (!agenda_.empty()) {
        const FactId id = take_first(agenda_);
        if (is_live(id)) {
            return id;
        }
    }
    return no_fact;
}

void FactStore::collect_lines(FactId id, std::vector<int>& lines) const {
    if (const int line = facts_[id].derivation.line; line != 0) {
        lines.push_back(line);
        return;
    }
    std::unordered_set<FactId> seen{id};
    for (std::vector<FactId> pending{id}; !pending.empty();) {
        const Derivation& origin = facts_[pending.back()].derivation;
        pending.pop_back();
        if (origin.line != 0) {
            lines.push_back(origin.line);
        } else if (origin.inference != Derivation::none) {
            for (const FactId premise : inferences[origin.inference].premises) {
                if (seen.insert(premise).second) {
                    pending.push_back(premise);
                }
            }
        }
    }
}

std::span<const int> FactStore::merge_lines(Entity entity) const {
    const auto found = merge_lines_.find(entity);
    return found == merge_lines_.end() ? std::span<const int>() : found->second;
}

}  // namespace gcs::core
