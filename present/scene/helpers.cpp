// What the steps draw on the way to the figure, as items.
#include <set>
#include <utility>

#include "present/scene/stage.hpp"

namespace gcs {

namespace {

class Helpers {
public:
    explicit Helpers(Stage& stage)
        : stage_(stage),
          steps_(stage.plan.program.steps),
          found_by_(steps_.size()),
          needed_whole_(steps_.size()) {
        const Problem& problem = stage.problem;
        for (TermId id = 0; id < problem.terms.size(); ++id) {
            stated_.try_emplace(stage.plan.facts.find(id), id);
        }
        for (const Output& output : stage.plan.outputs) {
            stated_[stage.plan.facts.find(output.term)] = output.term;
        }
        for (Ref ref = 0; ref < steps_.size(); ++ref) {
            const Step& step = steps_[ref];
            const bool finds = step.is<op::MeetLineCircle>() || step.is<op::MeetCircles>() ||
                               step.is<op::Erect>() || step.is<op::MeetLineAgain>() ||
                               step.is<op::MeetCircleAgain>();
            for (const Ref input : step.inputs()) {
                if (finds) {
                    found_by_[input].push_back(ref);
                }
                needed_whole_[input] =
                    needed_whole_[input] || (!finds && signature(step.code).result != Kind::number);
            }
        }
    }

    void add() {
        for (const Note& note : stage_.plan.notes) {
            const std::uint32_t step = stage_.scene.steps.number_of[note.subject.ref];
            const Kind kind = kind_at(note.subject.ref);
            // A point without an entity is a vector.
            if (step == 0 || kind == Kind::number || kind == Kind::direction ||
                kind == Kind::motion || (kind == Kind::point && note.subject.entity == no_entity)) {
                continue;
            }
            add_object(note.subject.ref, note.part, step);
            add_parts(note, step);
        }
    }

private:
    [[nodiscard]] Kind kind_at(Ref ref) const { return signature(steps_[ref].code).result; }

    /// A step may draw more than its subject, such as two circles for one point.
    void add_parts(const Note& note, std::uint32_t step) {
        const Step& last = steps_[note.subject.ref];
        for (const Ref input : last.inputs()) {
            const bool curve = kind_at(input) == Kind::circle;
            if (stage_.scene.steps.number_of[input] == step &&
                (curve ||
                 (kind_at(input) == Kind::point && stage_.plan.entities[input] != no_entity))) {
                add_object(input, note.part, step);
            }
        }
        if (last.is<op::MirrorInPoint>() || last.is<op::ScalePoint>() || last.is<op::Midpoint>() ||
            last.is<op::ShiftPoint>() || last.is<op::MirrorInLine>() || last.is<op::Foot>()) {
            const Ref from = stage_.in_place(last.operands[0], note.part);
            const Ref to = stage_.in_place(
                last.is<op::Midpoint>() ? last.operands[1] : note.subject.ref, note.part);
            stage_.add({Item::Type::segment, Style::helper, {from, to, no_ref}, step});
        }
        if (last.is<op::ScalePoint>() ||
            (last.is<op::LayOff>() && stage_.plan.entities[last.operands[0]] != no_entity)) {
            const Ref from =
                stage_.in_place(last.operands[last.is<op::LayOff>() ? 0 : 1], note.part);
            stage_.add({Item::Type::segment,
                        Style::helper,
                        {from, stage_.in_place(note.subject.ref, note.part), no_ref},
                        step});
        }
    }

    void add_object(Ref ref, PartId part, std::uint32_t step) {
        if (!drawn_.insert(ref).second) {
            return;
        }
        const Entity entity = stage_.plan.entities[ref];
        const auto stated = stated_.find(entity);
        const auto helper_name = stage_.scene.steps.helper_names.find(ref);
        std::string name =
            helper_name == stage_.scene.steps.helper_names.end() ? "" : helper_name->second;
        Ref placed = stage_.in_place(ref, part);
        const bool on_trial = stage_.plan.is_textbook && part != world;
        const Kind kind = kind_at(ref);
        if (stated != stated_.end() && !on_trial && stage_.term(stated->second) != no_ref) {
            placed = stage_.term(stated->second);
            if (kind == Kind::point && name.empty()) {
                return;
            }
        }
        if (kind == Kind::circle && stated == stated_.end() && !needed_whole_[ref] &&
            !found_by_[ref].empty() && steps_[ref].is<op::CircleAbout>()) {
            for (const Ref point : found_by_[ref]) {
                stage_.add({Item::Type::compass_arc,
                            Style::helper,
                            {placed, stage_.in_place(point, part), no_ref},
                            step,
                            std::exchange(name, "")});
            }
            return;
        }
        const Item::Type type = kind == Kind::point  ? Item::Type::point
                                : kind == Kind::line ? Item::Type::line
                                                     : Item::Type::circle;
        stage_.add({type, Style::helper, {placed, no_ref, no_ref}, step, name});
    }

    Stage& stage_;
    const std::vector<Step>& steps_;
    std::vector<SmallVector<Ref, 1>> found_by_;  ///< By curve: the points where it meets another.
    std::vector<bool> needed_whole_;
    std::unordered_map<Entity, TermId> stated_;
    std::set<Ref> drawn_;
};

}  // namespace

void add_helpers(Stage& stage) {
    Helpers(stage).add();
}

}  // namespace gcs
