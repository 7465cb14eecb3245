#include "rules/textbook/adoption.hpp"

namespace gcs::core::textbook {

namespace {

class Adoption {
public:
    Adoption(const WrittenRoute& route, const Links& links, Construction& c)
        : route_(route), links_(links), theory_(links.theory), c_(c) {
        for (const Name& name : links.part.problem.names) {
            named_.try_emplace(theory_.facts.find(name.term), links.part.entities[name.term]);
        }
    }

    void run(PartId host) {
        const bool is_new = host == no_part;
        const PartId part = !is_new ? host : c_.world_is_free() ? world : c_.add_part();
        for (Ref ref = route_.first; ref < c_.draft.next(); ++ref) {
            c_.account.glossary.reasons[ref];
            if (signature(c_.draft.step(ref).code).fallible) {
                c_.ledger.checks.push_back({.step = ref, .is_silent = true});
            }
        }
        add_notes(part);
        place_goals(part, is_new);
        for (const auto& [entity, ref] : route_.labels) {
            if (theory_.facts.kind(entity) != Kind::number) {
                c_.label(ref, own(entity));
            }
        }
        while (!unglossed_.empty()) {
            const Entity entity = unglossed_.back();
            unglossed_.pop_back();
            gloss(entity);
        }
    }

private:
    void add_notes(PartId part) {
        PartId trial_sheet = no_part;
        const auto sheet = [&](PartId written) {
            if (written == WrittenRoute::trial_sheet && trial_sheet == no_part) {
                trial_sheet = c_.add_part();
            }
            return written == world ? part : written == no_part ? no_part : trial_sheet;
        };
        for (const auto& [ref, reason] : route_.reasons) {
            Glossary::Reason& kept = c_.account.glossary.reasons[ref];
            std::ranges::copy_if(reason.lines, std::back_inserter(kept.lines),
                                 [](int line) { return line != 0; });
            for (const std::uint32_t index : reason.citations) {
                kept.citations.push_back(citation(index));
            }
        }
        for (Note note : route_.notes) {
            if (note.phrase == "definition") {
                made_as_[note.subject.entity] = note.facts[0];
                c_.account.glossary.reasons[note.subject.ref].definition =
                    own(theory_.facts[note.facts[0]]);
            }
            for (const FactId fact : std::exchange(note.facts, {})) {
                theory_.facts.collect_lines(fact,
                                            c_.account.glossary.reasons[note.subject.ref].lines);
            }
            note.subject.entity = own(note.subject.entity);
            for (Mention& mention : note.mentions) {
                mention.entity = own(mention.entity);
            }
            note.part = sheet(note.part);
            note.moved = sheet(note.moved);
            c_.note(std::move(note));
        }
    }

    void place_goals(PartId part, bool is_new) {
        // Each angle has tied its arms by a choice of side. The route makes its own.
        std::set<Entity> inside;
        for (const auto& [entity, counterpart] : links_.counterparts) {
            inside.insert(counterpart);
        }
        for (const Entity entity : inside) {
            c_.untie(entity, [&](Entity member) { return inside.contains(member); });
        }
        SmallVector<Entity, 3> placed;
        const StuckPart& stuck = links_.part;
        for (TermId id = 0; id < stuck.problem.terms.size(); ++id) {
            const Entity goal = theory_.facts.find(id);
            const Entity entity = stuck.entities[id];
            const bool is_wanted = is_chosen(stuck.problem.terms[id]) ||
                                   (entity != no_entity && entity == own_if_named(goal));
            if (!is_wanted || c_.kind_of(entity) == Kind::direction ||
                std::ranges::count(route_.goals, goal) == 0 || c_.knows(part, entity) ||
                c_.left_behind(entity) != nullptr) {
                continue;
            }
            const Mention built{entity, route_.values.at(goal)};
            c_.set(part, entity, built.ref);
            placed.push_back(entity);
            if (own(goal) != entity) {
                c_.note({"definition", "coincides", built, part, {{own(goal), built.ref}}});
            }
        }
        if (is_new) {
            c_.set_seed(part, std::move(placed));
        }
    }

    [[nodiscard]] Entity own_if_named(Entity entity) const {
        const auto found = named_.find(entity);
        return found == named_.end() ? no_entity : found->second;
    }

    /// An unnamed number gets a new entity: the construction takes equal ones for one.
    Entity own(Entity entity) {
        const auto [entry, is_new] = own_.try_emplace(entity, own_if_named(entity));
        if (!is_new || entity == no_entity) {
            return entry->second;
        }
        const Kind kind = theory_.facts.kind(entity);
        const auto linked = links_.counterparts.find(entity);
        if (entry->second == no_entity) {
            entry->second = kind != Kind::number && linked != links_.counterparts.end()
                                ? linked->second
                                : c_.add_entity(kind, theory_.facts.dimension(entity));
        }
        if (kind == Kind::number || links_.value_of(entity) == no_ref ||
            std::ranges::count(route_.labels, entity, &Mention::entity) > 0 ||
            theory_.labels.contains(entity)) {
            unglossed_.push_back(entity);
        }
        return entry->second;
    }

    Fact own(Fact fact) {
        if (fact.is<op::Literal>()) {
            c_.facts.literals.push_back(theory_.facts.literals[fact.operands[0]]);
            fact.operands[0] = static_cast<Entity>(c_.facts.literals.size() - 1);
        }
        for (Entity& arg : fact.args()) {
            arg = own(arg);
        }
        fact.result = own(fact.result);
        return fact;
    }

    std::uint32_t citation(std::uint32_t index) {
        std::vector<Citation>& citations = c_.account.glossary.citations;
        const auto [entry, is_new] = citations_.try_emplace(index, citations.size());
        if (is_new) {
            Citation cited = theory_.citations[index];
            for (Entity& entity : cited.entities) {
                entity = own(entity);
            }
            citations.push_back(std::move(cited));
        }
        return entry->second;
    }

    void gloss(Entity entity) {
        const FactStore& facts = theory_.facts;
        Glossary::Auxiliary auxiliary;
        const auto made = made_as_.find(entity);
        const FactId made_as = made == made_as_.end() ? no_fact : made->second;

        if (facts.kind(entity) == Kind::number) {
            const auto value = route_.values.find(entity);
            auxiliary.value =
                value != route_.values.end() ? value->second : links_.value_of(entity);
        }
        // One between named points, else the one that it is drawn by, else the first one made.
        std::map<std::pair<int, FactId>, Fact> ranked;
        for (const FactId id :
             named_.contains(entity) ? std::span<const FactId>() : facts.about(entity)) {
            const Fact& fact = facts[id];
            const bool is_plain =
                (fact.is<op::LineThrough>() || fact.is<op::Distance>()) &&
                std::ranges::all_of(fact.args(), [&](Entity end) { return named_.contains(end); });
            const bool is_circular = fact.is<op::CircleAbout>() && facts.derivation(id).line == 0;
            if (fact.result == entity && !is_circular) {
                ranked[{is_plain ? 0 : id == made_as ? 1 : 2, id}] = fact;
            }
        }
        for (const auto& [rank, fact] : ranked) {
            auxiliary.definitions.push_back(own(fact));
        }
        if (const auto label = theory_.labels.find(entity); label != theory_.labels.end()) {
            auxiliary.label = {citation(label->second.citation), label->second.alias};
        }
        c_.account.glossary.auxiliaries[own(entity)] = std::move(auxiliary);
    }

    const WrittenRoute& route_;
    const Links& links_;
    const Theory& theory_;
    Construction& c_;
    // The keys are the theory's.
    std::map<Entity, Entity> named_;
    std::map<Entity, Entity> own_;
    std::map<Entity, FactId> made_as_;
    std::map<std::uint32_t, std::uint32_t> citations_;
    std::vector<Entity> unglossed_;
};

}  // namespace

Links::Links(Construction& construction, const StuckPart& stuck, const Theory& own, PartId host)
    : part(stuck), theory(own) {
    const FactStore& facts = theory.facts;
    const auto link = [&](Entity entity, Entity counterpart) {
        counterparts.try_emplace(entity, counterpart);
        const Kind kind = facts.kind(entity);
        const PartId holder = kind == Kind::number ? world : host;
        if (kind != Kind::direction && holder != no_part &&
            construction.knows(holder, counterpart)) {
            values_.try_emplace(entity, construction.value(holder, counterpart));
        }
    };
    for (TermId id = 0; id < part.entities.size(); ++id) {
        if (part.entities[id] != no_entity && !part.problem.terms[id].is_claim()) {
            link(facts.find(id), part.entities[id]);
        }
    }
    // What theorems have added to both.
    for (FactId id = 0; id < facts.fact_count(); ++id) {
        Fact fact = facts[id];
        if (!facts.is_live(id) || fact.result == no_entity ||
            facts.kind(fact.result) == Kind::number || fact.word().has(trait::any_one) ||
            !std::ranges::all_of(fact.args(),
                                 [&](Entity arg) { return counterparts.contains(arg); })) {
            continue;
        }
        for (Entity& arg : fact.args()) {
            arg = counterparts.at(arg);
        }
        const Entity entity = std::exchange(fact.result, no_entity);
        if (const FactId same = construction.facts.lookup(fact); same != no_fact) {
            link(entity, construction.facts[same].result);
        }
    }
}

Ref Links::value_of(Entity entity) const {
    const auto found = values_.find(entity);
    return found == values_.end() ? no_ref : found->second;
}

std::vector<Entity> Links::drawn() const {
    std::vector<Entity> shapes;
    for (const auto& [entity, ref] : values_) {
        shapes.insert(shapes.end(), theory.facts.kind(entity) == Kind::number ? 0 : 1, entity);
    }
    return shapes;
}

void adopt(const WrittenRoute& route, const Links& links, Construction& c, PartId host) {
    Adoption(route, links, c).run(host);
}

}  // namespace gcs::core::textbook
