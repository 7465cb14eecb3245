// Angle and ratio chasing, as linear algebra modulo a large prime.
#pragma once

#include <optional>
#include <span>

#include "engine/proof/diagram.hpp"

namespace gcs::core::proof {

/// What follows from the relations so far.
class Chaser {
public:
    explicit Chaser(Side sides);

    [[nodiscard]] bool follows(const Relation& relation) const;
    void add(const Relation& relation);

private:
    /// A basis of the values that keep all relations. The last row is a random one of those, so a
    /// relation follows if it holds there.
    using Solutions = std::vector<std::vector<std::uint64_t>>;
    std::array<Solutions, 2> tables_;
};

struct Sum {
    std::vector<std::size_t> places;
    /// Equal doubles leave two angles modulo 180 degrees, of which the figure shows one.
    bool takes_parts = false;
};

/// Some of `known` that sum to `wanted`, with early ones preferred. Nothing if it does not follow.
std::optional<Sum> sum_for(const Relation& wanted, std::span<const Relation* const> known);

}  // namespace gcs::core::proof
