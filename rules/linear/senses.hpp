// A distance along a known axis is linear once it is known which way it goes. That choice is made
// once, and recorded as a fact, so that it is checked however the ends come to be placed.
#pragma once

#include <unordered_set>

#include "engine/construction/construction.hpp"

namespace gcs::core {

class Senses {
public:
    explicit Senses(Construction& construction) : c_(construction) {}

    /// The direction that a distance goes in, or `no_entity` if it has been given none.
    [[nodiscard]] Entity existing_way(FactId distance) const;
    /// The direction from the first point of a distance to the second, or from its line to its
    /// point. It is tied to what is known of it.
    Entity way_of(FactId distance);
    /// Chooses the signs in d = ±r ± s for two touching circles, and adds that as facts.
    void choose_contact(FactId touching);

    /// 1 or -1, as a choice that tries the negative first or last.
    Ref choose_sign(bool negative_first);
    /// True only the first time for two facts, so that no choice about them is made twice.
    bool is_new_pair(FactId first, FactId second) {
        return chosen_.insert(std::uint64_t{first} << 32U | second).second;
    }

private:
    Entity new_way(FactId distance);
    Entity signed_radius(FactId touching, Entity radius, Ref sign);

    Construction& c_;
    std::unordered_map<FactId, Entity> ways_;
    std::unordered_set<std::uint64_t> chosen_;
};

}  // namespace gcs::core
