#include "engine/construction/sketch.hpp"

namespace gcs::core {

Sketch::Sketch(std::span<const Hint> hints, const FactStore& facts)
    : entries_(facts.entity_count()) {
    for (const Hint& hint : hints) {
        if (find(facts.find(hint.term)) == nullptr) {
            set(facts.find(hint.term), hint.value);
        }
    }
    // Facts mostly follow those that define their arguments, so a few rounds reach them all.
    constexpr int rounds = 4;
    bool grew = true;
    for (int round = 0; round < rounds && grew; ++round) {
        grew = false;
        for (FactId id = 0; id < facts.fact_count(); ++id) {
            grew = (facts.is_live(id) && work_out(facts[id], facts)) || grew;
        }
    }
}

void Sketch::set(Entity entity, const Value<double>& value, bool measured) {
    if (entity >= entries_.size()) {
        entries_.resize(entity + 64);
    }
    Entry& entry = entries_[entity];
    if (entry.index == no_entity) {
        entry.index = static_cast<std::uint32_t>(values_.size());
        values_.push_back({});
    }
    values_[entry.index] = value;
    entry.measured = measured;
}

/// What the drawing measures wins over what the problem asks for: the two may be far apart.
bool Sketch::work_out(const Fact& fact, const FactStore& facts) {
    // A measured slant may be half a turn from the given one, which would swap its line's sides.
    if (fact.result == no_entity || is_measured(fact.result) || signature(fact.code).branching ||
        fact.is<op::Slant>()) {
        return false;
    }
    Inputs<double> inputs{};
    bool measured = false;
    for (std::size_t arg = 0; arg < fact.args().size(); ++arg) {
        inputs[arg] = find(fact.operands[arg]);
        measured = measured || is_measured(fact.operands[arg]);
        if (inputs[arg] == nullptr) {
            return false;
        }
    }
    if (!measured && find(fact.result) != nullptr) {
        return false;
    }
    Judge judge(0);
    const Value<double> value = fact.is<op::Literal>() ? facts.literals[fact.operands[0]].value
                                                       : apply(fact.code, judge, inputs);
    if (!judge.failed()) {
        set(fact.result, value, measured);
    }
    return !judge.failed();
}

}  // namespace gcs::core
