#include "present/scene/stage.hpp"

#include "dsl/meaning.hpp"

namespace gcs::core {

Stage::Stage(const Problem& posed, const Plan& planned, Scene& building)
    : problem(posed),
      plan(planned),
      scene(building),
      terms_(posed.terms.size(), no_ref),
      steps_(building.steps.number_of) {
    scene.program = plan.program;
    scene.plan_end = static_cast<Ref>(plan.program.steps.size());
    steps_.resize(scene.plan_end);
    std::unordered_map<Entity, std::uint32_t> first_built;
    for (Ref ref = 0; ref < scene.plan_end; ++ref) {
        const Step& step = plan.program.steps[ref];
        // Numbers that are written down are there from the start.
        const bool written = step.is<op::Literal>() ||
                             (step.is<op::Parameter>() && step.operands[1] < problem.names.size());
        steps_[ref] = written ? 0 : steps_[ref];
        for (const Ref input : step.inputs()) {
            steps_[ref] = std::max(steps_[ref], steps_[input]);
        }
        // What is built on a sheet is shown in its final place from then on.
        if (plan.entities[ref] != no_entity) {
            first_built.try_emplace(plan.entities[ref], steps_[ref]);
        }
    }
    for (const Note& note : plan.notes) {
        if (note.moved != no_part &&
            (plan.is_in_space ||
             signature(plan.program.steps[note.subject.ref].code).result == Kind::motion)) {
            merges_[note.moved] = &note;
        } else if (note.moved != no_part) {
            enlarged_[note.moved] = note.part;
        }
    }
    for (const Output& output : plan.outputs) {
        terms_[output.term] = output.ref;
        const auto built = first_built.find(plan.facts.find(output.term));
        if (built != first_built.end() && !plan.glossary.reasons.contains(output.ref)) {
            steps_[output.ref] = built->second;
        }
    }
    add_terms(first_built);
}

void Stage::add_terms(const std::unordered_map<Entity, std::uint32_t>& first_built) {
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        const Term& source = problem.terms[id];
        if (terms_[id] != no_ref || is_chosen(source) || source.is_claim()) {
            continue;
        }
        std::array<Ref, max_inputs> inputs{};
        std::transform(source.step.inputs().begin(), source.step.inputs().end(), inputs.begin(),
                       [&](TermId arg) { return terms_[arg]; });
        if (source.is<op::Literal>()) {
            inputs[0] = static_cast<Ref>(scene.program.literals.size());
            scene.program.literals.push_back(problem.terms.literals()[source.step.operands[0]]);
        }
        terms_[id] = emit(source.step.code, inputs);
        // What a step makes appears with that step, and not as soon as its definition could.
        const auto built = first_built.find(plan.facts.find(id));
        if (terms_[id] != no_ref && source.kind != Kind::number && built != first_built.end() &&
            built->second != 0) {
            steps_[terms_[id]] = built->second;
        }
    }
}

Ref Stage::emit(Opcode code, std::span<const Ref> inputs) {
    Step step{code};
    std::copy(inputs.begin(), inputs.end(), step.operands.begin());
    if (std::count(step.inputs().begin(), step.inputs().end(), no_ref) > 0) {
        return no_ref;
    }
    const auto [entry, fresh] =
        emitted_.try_emplace({code, step.operands}, static_cast<Ref>(steps_.size()));
    if (fresh) {
        std::uint32_t latest = 0;
        for (const Ref input : step.inputs()) {
            latest = std::max(latest, steps_[input]);
        }
        scene.program.steps.push_back(step);
        steps_.push_back(latest);
    }
    return entry->second;
}

Ref Stage::in_place(Ref ref, PartId part) {
    const Kind kind = signature(scene.program.steps[ref].code).result;
    const Opcode move = kind == Kind::point  ? opcode<op::MovePoint>
                        : kind == Kind::line ? opcode<op::MoveLine>
                                             : opcode<op::MoveCircle>;
    // A similar figure is left where it is built, beside its image.
    part = is_of_similar_figure(part) ? enlarged_.at(part) : part;
    for (auto merge = merges_.find(part); merge != merges_.end(); merge = merges_.find(part)) {
        ref = emit(move, std::array{ref, merge->second->subject.ref});
        part = merge->second->part;
    }
    // A sheet that is not laid on was only measured.
    return part == world ? ref : no_ref;
}

void Stage::add(Item item) {
    using enum Item::Type;
    const std::size_t count =
        item.type == point || item.type == line || item.type == circle || item.type == radius ? 1
        : item.type == arc || item.is_angle() || item.type == right_angle                     ? 3
                                                                                              : 2;
    const auto refs = std::span(item.refs).first(count);
    if (std::count(refs.begin(), refs.end(), no_ref) > 0) {
        return;
    }
    if (item.step == 0) {
        for (const Ref ref : refs) {
            item.step = std::max(item.step, steps_[ref]);
        }
    }
    if (item.is_passing) {
        scene.items.push_back(std::move(item));
        return;
    }
    std::array<Ref, 3> key = item.refs;
    if (item.type == segment || item.type == length || item.type == ticks) {
        std::sort(key.begin(), key.end());
    }
    // Two dimensions of one thing may be just what is in conflict.
    const auto [entry, fresh] = added_.try_emplace({item.type, key}, scene.items.size());
    if (fresh || (item.value != no_ref && item.style == Style::conflict)) {
        scene.items.push_back(std::move(item));
        return;
    }
    Item& earlier = scene.items[entry->second];
    // A line that is only spoken of appears when a step draws it.
    if (item.is_aid && item.type == line && earlier.style == Style::helper && !earlier.is_aid) {
        earlier.step = item.step;
    }
    earlier.is_aid = earlier.is_aid && item.is_aid;
    earlier.style = std::max(earlier.style, item.style);
    earlier.name = earlier.name.empty() ? item.name : earlier.name;
}

}  // namespace gcs::core
