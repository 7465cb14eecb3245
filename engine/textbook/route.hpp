// The cheapest way to each object in turn, as in Dijkstra's method, until the goals are known.
// What an object costs is the weight of all the moves behind it, each counted once.
#pragma once

#include <queue>
#include <set>

#include "engine/textbook/ways.hpp"

namespace gcs::core::textbook {

using MoveId = std::uint32_t;
inline constexpr MoveId no_move = no_entity;

struct Move {
    WayId way = 0;
    /// What it makes known. For a locus that is drawn already, `no_entity`.
    Entity result = no_entity;
    SmallVector<MoveId, 4> after;  ///< The moves of its inputs and loci.
    int weight = 0;
    int cost = 0;
    std::vector<MoveId> behind;  ///< All that it rests on, and itself, in order.
};

class Route {
public:
    /// `work` is shared by all the routes of one search, which stop once it is spent.
    /// The ways that are `paid` weigh nothing in the choice of further ones.
    Route(Theory& theory, Ways& ways, std::vector<Entity> goals, std::int64_t& work,
          std::set<WayId> paid = {});

    /// Starts from the givens but for `withheld`, and from `starts`. Returns whether it reached
    /// each goal for less than `bound`.
    bool run(std::span<const WayId> starts, int bound, Entity withheld = no_entity);
    /// Where a route is stuck, adds equations in two unknowns that follow from those in three.
    void eliminate_further();

    [[nodiscard]] const Move& operator[](MoveId id) const { return moves_[id]; }
    [[nodiscard]] MoveId move_of(Entity entity) const {
        return entity < known_.size() ? known_[entity] : no_move;
    }
    /// The paid ways, and those behind the first goal that needs others. Nothing if there is none.
    [[nodiscard]] std::optional<std::set<WayId>> paid_for_next_goal() const;
    /// The whole weight of the moves behind the goals, paid or not.
    [[nodiscard]] int cost() const { return cost_; }

private:
    struct Candidate {
        int cost = 0;
        std::uint32_t order = 0;
        WayId way = 0;
        std::array<MoveId, 2> loci{no_move, no_move};
        std::array<EquationId, 2> pair{};  ///< Without a way: equations in the same two unknowns.

        bool operator<(const Candidate& other) const {
            return std::pair(cost, order) > std::pair(other.cost, other.order);
        }
    };
    struct Locus {
        Entity curve = no_entity;
        MoveId move = no_move;
    };

    [[nodiscard]] bool knows(Entity entity) const { return move_of(entity) != no_move; }
    [[nodiscard]] SmallVector<Entity, 4> unknowns_of(EquationId equation) const;
    [[nodiscard]] int owed(WayId way, int weight) const { return paid_.contains(way) ? 0 : weight; }
    [[nodiscard]] Move assembled(Move move) const;
    void offer(WayId id, MoveId first_locus = no_move, MoveId second_locus = no_move);
    void take(const Candidate& candidate);
    MoveId settle(Move move);
    void offer_other_meetings(const Way& meeting);
    void add_locus(Entity point, Entity curve, MoveId move, MoveId moved_from);
    [[nodiscard]] Entity common_point(const Locus& first, const Locus& second, Entity point) const;
    void watch(EquationId equation);
    void examine(EquationId equation);
    void combine(const std::array<EquationId, 2>& pair);

    Theory& theory_;
    Ways& ways_;
    std::vector<Entity> goals_;
    std::int64_t& work_;
    std::set<WayId> paid_;
    std::vector<Move> moves_;
    std::vector<MoveId> known_;                 ///< By entity.
    std::vector<std::uint8_t> inputs_missing_;  ///< By fixed way.
    std::map<Entity, std::vector<Locus>> loci_;
    std::map<std::pair<Entity, Entity>, Entity> met_;  ///< A point that two curves have given.
    std::unordered_map<MoveId, int> times_moved_;
    /// By an input that is missing. Their order breaks ties, and a multimap's is its library's own.
    std::unordered_map<Entity, std::vector<Candidate>> waiting_;
    std::unordered_map<Entity, std::vector<EquationId>> watchers_;
    std::vector<std::vector<Symbol>> symbols_;  ///< By equation, for those that are watched.
    std::map<std::pair<Entity, Entity>, std::vector<EquationId>> in_two_unknowns_;
    std::priority_queue<Candidate> queue_;
    std::uint32_t offers_ = 0;
    int now_ = 0;
    int cost_ = 0;
};

}  // namespace gcs::core::textbook
