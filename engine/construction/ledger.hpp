// A fact is open until a step has made it hold, or has checked it.
#pragma once

#include "engine/facts/fact_store.hpp"

namespace gcs::core {

/// A step that ends the branches on which something does not hold.
struct Check {
    Ref step = no_ref;
    FactId fact = no_fact;
    /// It tests a consequence, to end a branch early, and is not worth any step of its own.
    bool optional = false;
    bool is_silent = false;  ///< It is part of a written step, and never one of its own.
};

class Ledger {
public:
    explicit Ledger(const FactStore& facts) : facts_(facts) {}

    std::vector<Check> checks;

    [[nodiscard]] bool is_open(FactId id) const { return states_[id] == State::open; }
    [[nodiscard]] bool is_used(FactId id) const { return states_[id] == State::used; }
    [[nodiscard]] bool has_open_facts(Entity entity) const { return open_counts_[entity] > 0; }
    /// The facts closed since `forget_closed`.
    [[nodiscard]] std::span<const FactId> closed() const { return closed_; }
    void forget_closed() { closed_.clear(); }

    void use(FactId id) { close(id, State::used); }
    void check(const Check& check) {
        if (check.fact != no_fact) {
            close(check.fact, State::checked);
        }
        checks.push_back(check);
    }
    void open(FactId id) {
        states_[id] = State::open;
        facts_[id].for_each_entity([&](Entity entity) { ++open_counts_[entity]; });
    }
    /// Opens what the store has gained.
    void catch_up() {
        open_counts_.resize(facts_.entity_count());
        for (auto id = static_cast<FactId>(states_.size()); id < facts_.fact_count(); ++id) {
            states_.push_back(State::checked);
            if (facts_.is_live(id)) {
                open(id);
            }
        }
    }

private:
    enum class State : std::uint8_t { open, used, checked };

    void close(FactId id, State state) {
        if (is_open(id)) {
            states_[id] = state;
            closed_.push_back(id);
            facts_[id].for_each_entity([&](Entity entity) { --open_counts_[entity]; });
        }
    }

    const FactStore& facts_;
    std::vector<State> states_;
    std::vector<std::uint32_t> open_counts_;  ///< By entity.
    std::vector<FactId> closed_;
};

}  // namespace gcs::core
