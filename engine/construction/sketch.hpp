// Where each entity lies in the user's drawing, as far as the hints tell.
#pragma once

#include "dsl/problem.hpp"
#include "engine/facts/fact_store.hpp"

namespace gcs::core {

class Sketch {
public:
    Sketch(std::span<const Hint> hints, const FactStore& facts);

    /// Null for an entity that is not drawn. Given points count as drawn.
    [[nodiscard]] const Value<double>* find(Entity entity) const {
        const bool drawn = entity < entries_.size() && entries_[entity].index != no_entity;
        return drawn ? &values_[entries_[entity].index] : nullptr;
    }

    template <class Shape>
    [[nodiscard]] const Shape* find(Entity entity) const {
        return std::get_if<Shape>(find(entity));
    }

    /// Whether it was read off the hints, and not worked out from the givens alone.
    [[nodiscard]] bool is_measured(Entity entity) const {
        return entity < entries_.size() && entries_[entity].measured;
    }

    void set(Entity entity, const Value<double>& value, bool measured = true);
    /// Gives a fact's result its value, if its arguments have theirs.
    bool work_out(const Fact& fact, const FactStore& facts);

private:
    struct Entry {
        std::uint32_t index = no_entity;
        bool measured = false;
    };

    std::vector<Entry> entries_;
    Chunked<Value<double>> values_;
};

}  // namespace gcs::core
