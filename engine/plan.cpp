#include "engine/plan.hpp"

#include <algorithm>

#include "dsl/meaning.hpp"
#include "engine/construction/construction.hpp"

namespace gcs::core {

namespace {

/// Gives the values of entities in the world's frame.
class FinalValues {
public:
    explicit FinalValues(Construction& construction)
        : c_(construction), to_world_(construction.part_count(), no_ref) {}

    /// `no_ref` if the entity has not reached the world.
    Ref of(Entity entity) {
        if (c_.knows(world, entity)) {
            return c_.value(world, entity);
        }
        const Placement* built = c_.left_behind(entity);
        const Ref motion = built == nullptr ? no_ref : motion_of(built->part);
        if (motion == no_ref) {
            return no_ref;
        }
        return c_.draft.emit(move_opcode(c_.facts.kind(entity)), std::array{built->ref, motion});
    }

private:
    Ref motion_of(PartId part) {
        SmallVector<PartId, 8> chain;
        PartId top = part;
        for (; !c_.is_alive(top) && to_world_[top] == no_ref; top = c_.part(top).host) {
            chain.push_back(top);
        }
        if (top != world && c_.is_alive(top)) {
            return no_ref;
        }
        for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
            const Part& moved = c_.part(*link);
            to_world_[*link] = moved.host == world
                                   ? moved.motion
                                   : c_.draft.emit<op::Chain>(moved.motion, to_world_[moved.host]);
        }
        return to_world_[part];
    }

    Construction& c_;
    std::vector<Ref> to_world_;
};

void collect_outputs(const Problem& problem, Construction& c, Plan& plan) {
    FinalValues values(c);
    plan.outputs.reserve(problem.names.size());
    for (Output output : wanted_outputs(problem)) {
        output.ref = values.of(c.facts.find(output.term));
        if (output.ref == no_ref) {
            plan.unplaced.push_back(output.term);
        } else {
            plan.outputs.push_back(output);
        }
    }
}

/// The facts that hold on every branch, because steps were made from them or from equivalent ones.
std::vector<bool> guaranteed_facts(const Construction& c) {
    const FactStore& facts = c.facts;
    std::vector<bool> holds(facts.fact_count());
    for (FactId id = 0; id < facts.fact_count(); ++id) {
        holds[id] = c.ledger.is_used(id);
    }
    const auto is_condition = [&](FactId id) { return facts[id].word().role == Role::condition; };
    const auto all_hold = [&](const auto& list) {
        return std::all_of(list.begin(), list.end(),
                           [&](FactId id) { return holds[facts.current(id)] || is_condition(id); });
    };
    for (bool grew = true; grew;) {
        grew = false;
        const auto mark = [&](const auto& list) {
            for (const FactId id : list) {
                if (!is_condition(id) && !holds[facts.current(id)]) {
                    holds[facts.current(id)] = grew = true;
                }
            }
        };
        for (const Inference& inference : facts.inferences) {
            if (inference.exact && all_hold(inference.conclusions)) {
                mark(inference.premises);
            }
            if (!inference.invents && all_hold(inference.premises)) {
                mark(inference.conclusions);
            }
        }
    }
    return holds;
}

/// Whether a step is the test of the fact itself, and not of something that using it relied on.
bool tests_the_fact(const Step& step) {
    return !step.is<op::NotNegative>() && !step.is<op::AtMostStraight>() &&
           !step.is<op::SameSlope>() && !step.is<op::SameDirection>();
}

std::vector<bool> needed_steps(const Program& program, const std::vector<Check>& checks,
                               const std::vector<bool>& guaranteed, const Plan& plan,
                               std::size_t name_count) {
    const auto is_idle = [&](const Check& check) {
        return check.fact != no_fact && guaranteed[check.fact] &&
               tests_the_fact(program.steps[check.step]);
    };
    std::vector<bool> needed(program.steps.size());
    for (Ref ref = 0; ref < needed.size(); ++ref) {
        needed[ref] =
            program.steps[ref].is<op::Parameter>() && program.steps[ref].operands[1] < name_count;
    }
    for (const Output& output : plan.outputs) {
        needed[output.ref] = true;
    }
    for (const Check& check : checks) {
        needed[check.step] = needed[check.step] || (!check.optional && !is_idle(check));
    }
    mark_ancestors(program, needed);
    const auto all_needed = [&](std::span<const Ref> refs) {
        return std::all_of(refs.begin(), refs.end(), [&](Ref ref) { return needed[ref]; });
    };
    for (const Check& check : checks) {
        // An optional check compares one step over entities with the entity that is its result.
        const auto inputs = program.steps[check.step].inputs();
        if (check.optional && !is_idle(check) && all_needed(program.steps[inputs[0]].inputs()) &&
            all_needed(inputs.subspan(1))) {
            needed[inputs[0]] = needed[check.step] = true;
        }
    }
    return needed;
}

void renumber(Plan& plan, const std::vector<Check>& checks, const std::vector<Ref>& moved) {
    for (Output& output : plan.outputs) {
        output.ref = moved[output.ref];
    }
    std::erase_if(plan.notes, [&](const Note& note) { return moved[note.subject.ref] == no_ref; });
    for (Note& note : plan.notes) {
        note.subject.ref = moved[note.subject.ref];
        for (Mention& mention : note.mentions) {
            mention.ref = mention.ref == no_ref ? no_ref : moved[mention.ref];
        }
    }
    for (auto& [entity, auxiliary] : plan.glossary.auxiliaries) {
        auxiliary.value = auxiliary.value == no_ref ? no_ref : moved[auxiliary.value];
    }
    for (auto& [ref, reason] : std::exchange(plan.glossary.reasons, {})) {
        if (moved[ref] != no_ref) {
            plan.glossary.reasons[moved[ref]] = std::move(reason);
        }
    }
    for (const Check& check : checks) {
        if (moved[check.step] != no_ref && !check.is_silent) {
            plan.tests.push_back({moved[check.step], check.fact});
        }
    }
    std::sort(plan.tests.begin(), plan.tests.end(),
              [](const Test& a, const Test& b) { return a.step < b.step; });
}

}  // namespace

std::size_t Plan::block_unknowns() const {
    std::size_t total = 0;
    for (std::size_t ref = 0; !program.blocks.empty() && ref < program.steps.size(); ++ref) {
        const Step& step = program.steps[ref];
        total += step.is<op::Solve>() ? program.blocks[step.operands[1]].unknowns : 0;
    }
    return total;
}

bool Plan::has_set_handle() const {
    return std::ranges::any_of(handles, &Handle::is_set);
}

bool Plan::has_free_handle() const {
    return !std::ranges::all_of(handles, &Handle::is_set);
}

std::vector<Output> wanted_outputs(const Problem& problem) {
    std::vector<Output> outputs;
    outputs.reserve(problem.names.size());
    std::vector<bool> seen(problem.terms.size());
    const auto add = [&](const Output& output) {
        if (!seen[output.term]) {
            seen[output.term] = true;
            outputs.push_back(output);
        }
    };
    for (const Name& name : problem.names) {
        if (name.sort < Sort::segment) {
            add({name.term});
        }
    }
    for (TermId term = 0; term < problem.terms.size(); ++term) {
        if (is_chosen(problem.terms[term])) {
            add({.term = term,
                 .is_hidden = !problem.terms[term].unknown && !problem.names.empty()});
        }
    }
    return outputs;
}

Plan finish_plan(const Problem& problem, std::unique_ptr<Construction> construction) {
    Plan plan;
    collect_outputs(problem, *construction, plan);
    const std::vector<bool> guaranteed = guaranteed_facts(*construction);
    const std::vector<bool> needed =
        needed_steps(construction->draft.program(), construction->ledger.checks, guaranteed, plan,
                     problem.names.size());
    static_cast<Account&>(plan) = std::move(construction->account);
    plan.entities.resize(needed.size(), no_entity);
    for (Ref ref = 0; ref < needed.size(); ++ref) {
        if (needed[ref]) {
            plan.entities[plan.single.size()] = plan.entities[ref];
            plan.single.push_back(construction->draft.is_single(ref));
        }
    }
    plan.entities.resize(plan.single.size());
    plan.program = std::move(construction->draft).finish();
    plan.is_anchored = construction->is_anchored();
    plan.starts_anywhere = !construction->part(world).seed.empty();
    plan.is_in_space = construction->is_in_space();
    plan.spins = construction->spins(world);
    plan.facts = std::move(construction->facts);
    const std::vector<Check> checks = std::move(construction->ledger.checks);
    construction.reset();
    renumber(plan, checks, keep_only(plan.program, needed));
    return plan;
}

}  // namespace gcs::core
