#include "rules/loci/loci.hpp"

#include <algorithm>

namespace gcs::core {

namespace {

constexpr std::size_t most_loci = 12;

bool branches(const Recipe& recipe) {
    return recipe.rule != nullptr &&
           std::any_of(recipe.rule->conclusions.begin(), recipe.rule->conclusions.end(),
                       [](const Fact& step) { return signature(step.code).branching; });
}

/// Whether two matches of one rule use the same facts, in any order.
bool same_facts(const Recipe& a, const Recipe& b) {
    return a.rule == b.rule && a.curve == b.curve &&
           std::is_permutation(a.match.premises.begin(), a.match.premises.end(),
                               b.match.premises.begin(), b.match.premises.end());
}

/// Whether a rule lays its target down by the target's own known direction.
bool follows_bearings(const Rule& rule) {
    return std::any_of(rule.needs.begin(), rule.needs.end(), [&](const Need& need) {
        return need.type == Need::Type::direction && need.first == rule.target;
    });
}

}  // namespace

void Loci::offer(Recipe recipe) {
    if (recipe.rule != nullptr && recipe.rule->type == Rule::Type::construction) {
        // Points go before lines, which then need not be checked against them.
        const std::size_t rank = branches(recipe) ? 3 : like(recipe.kind) == Kind::line ? 1 : 0;
        const Entity frame = c_.frame(recipe.part);
        ready_[rank].push_back({&recipes_.push_back(std::move(recipe)), nullptr, frame});
        return;
    }
    Recipes& loci = waiting_[key(recipe.part, recipe.target)];
    const auto is_copy = [&](const Recipe* other) { return same_facts(*other, recipe); };
    if (loci.size() >= most_loci || std::any_of(loci.begin(), loci.end(), is_copy)) {
        return;
    }
    const Recipe& kept = recipes_.push_back(std::move(recipe));
    if (c_.is_in_space()) {
        pair_in_space(loci, kept);
    }
    for (const Recipe* other : c_.is_in_space() ? Recipes() : loci) {
        const int circles =
            (other->kind == Kind::circle ? 1 : 0) + (kept.kind == Kind::circle ? 1 : 0);
        const bool choice = circles > 0 || branches(*other) || branches(kept);
        ready_[circles == 2 ? 4 : choice ? 3 : 2].push_back({other, &kept, c_.frame(kept.part)});
    }
    if (kept.part == world && loci.empty()) {
        confined_.push_back(kept.target);
    }
    loci.push_back(&kept);
}

bool Loci::has_circle(PartId part, Entity point) const {
    const Recipes* loci = find_in(waiting_, key(part, point));
    return loci != nullptr && std::any_of(loci->begin(), loci->end(), [](const Recipe* locus) {
               return locus->kind == Kind::circle;
           });
}

bool Loci::advance() {
    for (std::deque<Task>& tasks : ready_) {
        while (!tasks.empty()) {
            if (run(take_first(tasks), Draft::Health::failed)) {
                return true;
            }
        }
    }
    return false;
}

bool Loci::advance_by_touching() {
    while (!touching_.empty()) {
        if (run(take_first(touching_), Draft::Health::touching)) {
            return true;
        }
    }
    return false;
}

bool Loci::run(const Task& task, Draft::Health worst) {
    const PartId part = task.first->part;
    const Entity target = task.first->target;
    if (task.frame != c_.frame(part)) {
        return false;
    }
    if (!c_.is_alive(part) || c_.knows(part, target) || c_.is_interior(target)) {
        waiting_.erase(key(part, target));
        return false;
    }
    if (c_.is_in_space() && task.second != nullptr) {
        return run_in_space(task, worst);
    }
    const Ref mark = c_.draft.next();
    const Drawn first = draw(*task.first);
    const Drawn second = task.second != nullptr ? draw(*task.second) : Drawn{};
    const Ref built = task.second != nullptr ? meet(part, first, second) : first.curve.ref;
    c_.draft.aim(mark, built, c_.sketch.find(target));
    const Draft::Health health = c_.draft.health_since(mark);
    if (health > worst) {
        if (health == Draft::Health::touching) {
            touching_.push_back(task);
        }
        c_.draft.truncate(mark);
        return false;
    }

    Note note{"intersection", "intersection", {target, built}, part, {first.curve, second.curve}};
    record(*task.first, first, note);
    if (task.second != nullptr) {
        record(*task.second, second, note);
        c_.note(std::move(note));
        waiting_.erase(key(part, target));
    }
    const bool agrees = task.second == nullptr && follows_bearings(*task.first->rule);
    c_.set(part, target, built, agrees ? Agreement::sure : Agreement::unknown);
    return true;
}

bool Loci::place_on_locus(Entity point, Note& note,
                          const std::function<Ref(const Locus&)>& choose) {
    Recipes* loci = find_in(waiting_, key(world, point));
    if (loci == nullptr || c_.is_interior(point)) {
        return false;
    }
    std::stable_partition(loci->begin(), loci->end(),
                          [](const Recipe* recipe) { return !branches(*recipe); });
    for (const Recipe* recipe : *loci) {
        const Ref mark = c_.draft.next();
        const Drawn drawn = draw(*recipe);
        c_.draft.aim(mark, drawn.curve.ref, c_.sketch.find(point));
        if (c_.draft.health_since(mark) != Draft::Health::degenerate) {
            note.subject.ref = choose({drawn.curve, drawn.center});
            record(*recipe, drawn, note);
            c_.note(note);
            c_.set(world, point, note.subject.ref);
            waiting_.erase(key(world, point));
            return true;
        }
        c_.draft.truncate(mark);
    }
    return false;
}

/// Emits a recipe's formula. A term that is known in the part already is not drawn again.
Loci::Drawn Loci::draw(const Recipe& recipe) {
    if (recipe.rule == nullptr) {
        return {{no_entity, recipe.curve}, no_entity, no_ref, {}};
    }
    const Rule& rule = *recipe.rule;
    const PartId part = recipe.part;
    auto entities = recipe.match.entities;
    Drawn drawn;
    drawn.values.assign(rule.kinds.size(), no_ref);
    for (const Need& need : rule.needs) {
        const Entity entity = entities[need.first];
        if (need.type == Need::Type::object) {
            drawn.values[need.first] = c_.value(part, entity);
        } else if (need.value != no_entity && need.type == Need::Type::direction) {
            drawn.values[need.value] = c_.axes.between(c_.frame(part), entity).emit(c_.draft);
        } else if (need.value != no_entity) {
            const Ref turn = c_.axes.between(entity, entities[need.second]).emit(c_.draft);
            drawn.values[need.value] = c_.draft.emit<op::Degrees>(turn);
        }
    }
    for (const Fact& step : rule.conclusions) {
        Fact term{step.code, {}, no_entity};
        std::array<Ref, max_inputs> inputs{};
        bool of_entities = !step.is<op::Literal>() && !step.word().has(trait::any_one);
        int dimension = step.word().dimension;
        for (std::size_t arg = 0; arg < step.args().size(); ++arg) {
            inputs[arg] = drawn.values[step.operands[arg]];
            term.operands[arg] = entities[step.operands[arg]];
            of_entities = of_entities && term.operands[arg] != no_entity;
        }
        if (step.is<op::Either>() && term.operands[0] != no_entity) {
            dimension = c_.facts.dimension(term.operands[0]);
        }
        const FactId existing = of_entities ? c_.facts.lookup(term) : no_fact;
        if (existing != no_fact && !c_.ledger.is_open(existing) &&
            c_.knows(part, c_.facts[existing].result)) {
            entities[step.result] = c_.facts[existing].result;
            drawn.values[step.result] = c_.value(part, entities[step.result]);
        } else if (step.is<op::Literal>()) {
            drawn.values[step.result] = c_.draft.literal(rule.terms.literals()[step.operands[0]]);
        } else {
            drawn.values[step.result] =
                c_.draft.emit(step.code, {inputs.data(), step.args().size()}, dimension);
        }
        if (step.result == rule.built && step.is<op::CircleAbout, op::SphereAbout>()) {
            drawn.center = term.operands[0];
            drawn.radius = inputs[1];
        }
    }
    drawn.curve = {entities[rule.built], drawn.values[rule.built]};
    return drawn;
}

Ref Loci::meet(PartId part, const Drawn& first, const Drawn& second) {
    Draft& draft = c_.draft;
    const Ref a = first.curve.ref;
    const Ref b = second.curve.ref;
    const bool a_straight = draft.kind(a) == Kind::line;
    const bool b_straight = draft.kind(b) == Kind::line;
    if (a_straight && b_straight) {
        return draft.emit<op::MeetLines>(a, b);
    }
    if (a_straight || b_straight) {
        return draft.emit<op::MeetLineCircle>(a_straight ? a : b, a_straight ? b : a);
    }
    if (first.center == no_entity || second.center == no_entity) {
        return draft.emit<op::MeetCircles>(a, b);
    }
    const Ref base = c_.distance(part, first.center, second.center);
    return draft.emit<op::Erect>(a, b,
                                 draft.emit_lengths<op::Apex>(base, first.radius, second.radius));
}

/// Notes what a recipe drew. If that was there already, its reasons go to the note `shown`.
void Loci::record(const Recipe& recipe, const Drawn& drawn, Note& shown, Telling telling) {
    if (recipe.rule == nullptr) {
        return;
    }
    const Rule& rule = *recipe.rule;
    const auto& entities = recipe.match.entities;
    const bool locus = rule.type == Rule::Type::locus;
    Note note{rule.name, "", {locus ? no_entity : recipe.target, drawn.curve.ref}, recipe.part};
    for (Variable variable = 0; variable < rule.kinds.size() && entities[variable] != no_entity;
         ++variable) {
        note.mentions.push_back({entities[variable], drawn.values[variable]});
    }
    for (std::size_t premise = 0; premise < rule.premises.size(); ++premise) {
        // A premise about something still unknown is not made true by this step alone.
        bool settled = rule.exact;
        rule.premises[premise].for_each_entity([&](Variable variable) {
            settled = settled && (variable == rule.target || drawn.values[variable] != no_ref);
        });
        if (settled) {
            c_.ledger.use(recipe.match.premises[premise]);
        }
        note.facts.push_back(recipe.match.premises[premise]);
    }
    for (const Need& need : rule.needs) {
        const bool slant = need.type == Need::Type::slant;
        if (need.type != Need::Type::object || rule.kinds[need.first] == Kind::direction) {
            const auto reasons = c_.explain_bearing(
                entities[need.first], slant ? entities[need.second] : c_.frame(recipe.part),
                slant ? no_part : recipe.part);
            note.facts.insert(note.facts.end(), reasons.begin(), reasons.end());
        }
    }
    if (locus && (drawn.curve.entity != no_entity || telling == Telling::in_shown)) {
        shown.facts.insert(shown.facts.end(), note.facts.begin(), note.facts.end());
    } else {
        c_.note(std::move(note));
    }
}

}  // namespace gcs::core
