#include "engine/textbook/route.hpp"

namespace gcs::core::textbook {

namespace {

constexpr WayId no_way = no_entity;
constexpr std::size_t most_loci = 10;
constexpr int most_times_moved = 2;
/// An elimination waits this long, as drawing mostly gets there first.
constexpr int elimination_delay = 12;

/// In units of work.
constexpr int work_of_attempt = 20;
constexpr int work_of_elimination = 120;

}  // namespace

Route::Route(Theory& theory, Ways& ways, std::vector<Entity> goals, std::int64_t& work,
             std::set<WayId> paid)
    : theory_(theory),
      ways_(ways),
      goals_(std::move(goals)),
      work_(work),
      paid_(std::move(paid)),
      inputs_missing_(ways.input_counts()) {}

bool Route::run(std::span<const WayId> starts, int bound, Entity withheld) {
    for (const WayId id : ways_.needing_nothing()) {
        if (ways_[id].target != withheld) {
            offer(id);
        }
    }
    for (EquationId equation = 0; equation < theory_.equations.size(); ++equation) {
        if (theory_.equations[equation].is_general) {
            watch(equation);
        }
    }
    for (const WayId start : starts) {
        offer(start);
    }
    const auto reached = [&] {
        return std::all_of(goals_.begin(), goals_.end(), [&](Entity goal) { return knows(goal); });
    };
    while (!reached()) {
        if (queue_.empty() || queue_.top().cost >= bound || --work_ < 0) {
            return false;
        }
        const Candidate candidate = queue_.top();
        queue_.pop();
        now_ = candidate.cost;
        if (candidate.way == no_way) {
            combine(candidate.pair);
        } else {
            take(candidate);
        }
    }
    Move all;
    for (const Entity goal : goals_) {
        all.after.push_back(move_of(goal));
    }
    for (const MoveId id : assembled(std::move(all)).behind) {
        cost_ += moves_[id].weight;
    }
    return true;
}

std::optional<std::set<WayId>> Route::paid_for_next_goal() const {
    std::vector<MoveId> open;
    for (const Entity goal : goals_) {
        open.insert(open.end(), moves_[move_of(goal)].cost > 0 ? 1 : 0, move_of(goal));
    }
    if (open.size() < 2) {
        return std::nullopt;
    }
    std::set<WayId> paid = paid_;
    for (const MoveId id : moves_[*std::min_element(open.begin(), open.end())].behind) {
        paid.insert(moves_[id].way);
    }
    return paid;
}

Move Route::assembled(Move move) const {
    std::vector<MoveId> united;
    for (const MoveId earlier : move.after) {
        united.clear();
        std::set_union(move.behind.begin(), move.behind.end(), moves_[earlier].behind.begin(),
                       moves_[earlier].behind.end(), std::back_inserter(united));
        move.behind.swap(united);
    }
    move.cost = owed(move.way, move.weight);
    for (const MoveId earlier : move.behind) {
        move.cost += owed(moves_[earlier].way, moves_[earlier].weight);
    }
    return move;
}

/// It is queued at a cost that it cannot undercut, and its true cost is worked out when it is due.
void Route::offer(WayId id, MoveId first_locus, MoveId second_locus) {
    const Way& way = ways_[id];
    if (knows(way.target) || (way.tried && way.result == no_entity)) {
        return;
    }
    Candidate candidate{0, offers_++, id, {first_locus, second_locus}};
    for (const Entity input : way.inputs) {
        if (!knows(input)) {
            waiting_[input].push_back(candidate);
            return;
        }
        candidate.cost = std::max(candidate.cost, moves_[move_of(input)].cost);
    }
    candidate.cost += way.is_locus() ? 0 : owed(id, way.weight);
    queue_.push(candidate);
}

void Route::take(const Candidate& candidate) {
    const Way& way = ways_[candidate.way];
    if (knows(way.target) || (way.is_locus() && loci_[way.target].size() >= most_loci)) {
        return;
    }
    work_ -= way.tried ? 0 : work_of_attempt;
    const Entity result = ways_.attempt(candidate.way);
    const auto has_result = [&](const Locus& locus) { return locus.curve == result; };
    if (result == no_entity ||
        (way.is_locus() &&
         std::any_of(loci_[way.target].begin(), loci_[way.target].end(), has_result))) {
        return;
    }
    Move move{candidate.way, result, {}, way.weight, 0, {}};
    if (knows(result)) {
        // Of equal ways, that with a plainer reason goes first.
        move = {candidate.way, no_entity, {move_of(result)}, way.weight == 0 ? 0 : 1, 0, {}};
    } else {
        for (const Entity input : way.inputs) {
            move.after.push_back(move_of(input));
        }
    }
    std::copy_if(candidate.loci.begin(), candidate.loci.end(), std::back_inserter(move.after),
                 [](MoveId locus) { return locus != no_move; });
    move = assembled(std::move(move));
    if (move.cost > candidate.cost) {
        Candidate later = candidate;
        later.cost = move.cost;
        queue_.push(later);
        return;
    }
    if (way.type == Way::Type::seed) {
        Move start{candidate.way, theory_.facts[way.origin].operands[0], move.after, 0, 0, {}};
        move.after.push_back(settle(assembled(std::move(start))));
        move = assembled(std::move(move));
    }
    const MoveId id = settle(std::move(move));
    if (way.is_locus()) {
        add_locus(way.target, result, id, candidate.loci[0]);
    } else if (way.type == Way::Type::meeting && way.inputs.size() == 2) {
        offer_other_meetings(way);
    }
}

MoveId Route::settle(Move move) {
    const auto id = static_cast<MoveId>(moves_.size());
    const Entity entity = move.result;
    move.behind.push_back(id);
    moves_.push_back(std::move(move));
    if (entity == no_entity) {
        return id;
    }
    known_.resize(theory_.facts.entity_count(), no_move);
    known_[entity] = id;
    for (const WayId way : ways_.needing(entity)) {
        if (--inputs_missing_[way] == 0) {
            offer(way);
        }
    }
    if (const auto woken = waiting_.extract(entity)) {
        std::for_each(woken.mapped().rbegin(), woken.mapped().rend(),
                      [&](const Candidate& one) { offer(one.way, one.loci[0], one.loci[1]); });
    }
    if (const auto woken = watchers_.extract(entity)) {
        std::for_each(woken.mapped().rbegin(), woken.mapped().rend(),
                      [&](EquationId equation) { examine(equation); });
    }
    return id;
}

/// Where two curves give one point, their other meeting needs no choice.
void Route::offer_other_meetings(const Way& meeting) {
    const Entity first = meeting.inputs[0];
    const Entity second = meeting.inputs[1];
    if (theory_.facts.kind(second) != Kind::circle ||
        !met_.emplace(std::minmax(first, second), meeting.target).second) {
        return;
    }
    for (const auto& [point, loci] : loci_) {
        for (const Locus& one : loci) {
            for (const Locus& other : loci) {
                if (one.curve == first && other.curve == second && !knows(point)) {
                    offer(ways_.meeting(point, first, second, common_point(one, other, point)),
                          one.move, other.move);
                }
            }
        }
    }
}

void Route::add_locus(Entity point, Entity curve, MoveId move, MoveId moved_from) {
    const Locus locus{curve, move};
    for (const Locus& other : loci_[point]) {
        offer(ways_.meeting(point, other.curve, curve, common_point(other, locus, point)),
              other.move, move);
    }
    loci_[point].push_back(locus);
    const int times = times_moved_[move] = moved_from == no_move ? 0 : times_moved_[moved_from] + 1;
    if (times < most_times_moved) {
        for (const WayId way : ways_.moving(point, curve)) {
            offer(way, move);
        }
    }
}

/// A point behind two loci that is on both, so that they leave no choice.
Entity Route::common_point(const Locus& first, const Locus& second, Entity point) const {
    const FactStore& facts = theory_.facts;
    const Evidence& evidence = theory_.evidence;
    if (facts.kind(first.curve) == Kind::line && facts.kind(second.curve) == Kind::line) {
        return no_entity;
    }
    for (const MoveId last : {first.move, second.move}) {
        for (const MoveId earlier : moves_[last].behind) {
            const Entity other = moves_[earlier].result;
            if (other != no_entity && facts.kind(other) == Kind::point &&
                evidence.lies_on(theory_.track(other), theory_.track(first.curve)) &&
                evidence.lies_on(theory_.track(other), theory_.track(second.curve)) &&
                evidence.always_apart(theory_.track(other), theory_.track(point))) {
                return other;
            }
        }
    }
    const auto met = met_.find(std::minmax(first.curve, second.curve));
    return met != met_.end() &&
                   evidence.always_apart(theory_.track(met->second), theory_.track(point))
               ? met->second
               : no_entity;
}

SmallVector<Entity, 4> Route::unknowns_of(EquationId equation) const {
    SmallVector<Entity, 4> unknowns;
    std::copy_if(symbols_[equation].begin(), symbols_[equation].end(), std::back_inserter(unknowns),
                 [&](Entity symbol) { return !knows(symbol); });
    return unknowns;
}

void Route::watch(EquationId equation) {
    symbols_.resize(theory_.equations.size());
    if (!symbols_[equation].empty()) {
        return;
    }
    symbols_[equation] = theory_.equations[equation].polynomial.symbols();
    for (const Entity unknown : unknowns_of(equation)) {
        watchers_[unknown].push_back(equation);
    }
    examine(equation);
}

void Route::examine(EquationId equation) {
    const SmallVector<Entity, 4> unknowns = unknowns_of(equation);
    if (unknowns.size() == 1) {
        offer(ways_.solving(equation, unknowns[0]));
    } else if (unknowns.size() == 2) {
        std::vector<EquationId>& others = in_two_unknowns_[{unknowns[0], unknowns[1]}];
        for (const EquationId other : others) {
            queue_.push({now_ + elimination_delay,
                         offers_++,
                         no_way,
                         {no_move, no_move},
                         {other, equation}});
        }
        others.push_back(equation);
    }
}

void Route::combine(const std::array<EquationId, 2>& pair) {
    const SmallVector<Entity, 4> unknowns = unknowns_of(pair[0]);
    for (const Entity unknown : unknowns.size() == 2 ? unknowns : decltype(unknowns)()) {
        work_ -= work_of_elimination;
        if (const std::optional<EquationId> derived = ways_.eliminate(pair[0], pair[1], unknown)) {
            watch(*derived);
        }
    }
}

void Route::eliminate_further() {
    constexpr int most_parents = 3;
    std::vector<std::pair<EquationId, SmallVector<Entity, 4>>> open;
    for (EquationId equation = 0; equation < symbols_.size(); ++equation) {
        const SmallVector<Entity, 4> unknowns = unknowns_of(equation);
        if (unknowns.size() == 2 || unknowns.size() == 3) {
            open.emplace_back(equation, unknowns);
        }
    }
    for (auto first = open.begin(); first != open.end() && work_ > 0; ++first) {
        for (auto second = open.begin(); second != first; ++second) {
            SmallVector<Entity, 4> shared;
            std::set_intersection(first->second.begin(), first->second.end(),
                                  second->second.begin(), second->second.end(),
                                  std::back_inserter(shared));
            if (first->second.size() + second->second.size() - shared.size() != 3 ||
                theory_.equations[first->first].parents + theory_.equations[second->first].parents >
                    most_parents) {
                continue;
            }
            for (const Entity unknown : shared) {
                work_ -= work_of_elimination;
                if (const auto derived = ways_.eliminate(first->first, second->first, unknown)) {
                    theory_.equations[*derived].is_general = true;
                }
            }
        }
    }
}

}  // namespace gcs::core::textbook
