// Finds closed chains of sides with exactly two unknowns among them: lengths, or the rotations of
// the CA-sets that the sides belong to. The closing of the chain is two equations for those.
#pragma once

#include <unordered_set>

#include "engine/planning/strategy.hpp"

namespace gcs::core {

struct Side {
    enum class Type : std::uint8_t {
        span,  ///< Two points of a rigid part.
        bar,   ///< A known distance.
        free,  ///< Two points on a line, at an unknown distance.
    };
    Type type = Type::bar;
    Entity from = no_entity;
    Entity to = no_entity;
    std::uint32_t carrier = 0;  ///< The part, the fact of the distance, or the line.
    Entity axis = no_entity;    ///< Its line or frame among the bearings, if it has one.
    std::uint64_t angle_set = 0;
};

/// The sides that leave a point.
std::vector<Side> sides_from(Construction& construction, Entity point);

class CycleSearch {
public:
    /// The chains from `start`, around and back to another point of `base`, which is a span or a
    /// bar. Each look at a side takes one from `work`.
    CycleSearch(Construction& construction, const Side& base, std::int64_t& work);

    /// The next shortest, without `base`; empty if there is none.
    std::vector<Side> next();

private:
    static constexpr std::uint64_t unused = ~std::uint64_t{0};
    using Unknowns = std::array<std::uint64_t, 2>;
    struct Visit {
        Side side;
        std::size_t previous = 0;
        Unknowns unknowns{unused, unused};
    };
    struct State {
        Entity point = no_entity;
        Unknowns unknowns{};
        bool operator==(const State&) const = default;
    };
    struct StateHash {
        std::size_t operator()(const State& state) const;
    };

    [[nodiscard]] bool closes(Entity point) const;
    [[nodiscard]] bool spend(const Side& side, Unknowns& unknowns) const;
    [[nodiscard]] std::vector<Side> chain_to(std::size_t visit) const;

    Construction& c_;
    Side base_;
    std::int64_t& work_;
    std::deque<Visit> visits_;
    std::size_t next_visit_ = 0;
    std::unordered_set<State, StateHash> seen_;
};

}  // namespace gcs::core
