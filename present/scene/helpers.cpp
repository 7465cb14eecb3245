// What the steps draw on the way to the figure, as items.
#include <set>
#include <utility>

#include "present/scene/stage.hpp"

namespace gcs::core {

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
            if (note.subject.entity == no_entity &&
                (note.rule == "polygon" || note.rule == "parallelogram")) {
                add_polygon_triangle(note, step);
            }
            if (step != 0 && kind == Kind::number) {
                add_measured(note.subject.ref, note.part, step);
            }
            // A point without an entity is a vector.
            if (step == 0 || kind == Kind::number || kind == Kind::direction ||
                kind == Kind::motion || (kind == Kind::point && note.subject.entity == no_entity)) {
                continue;
            }
            add_object(note.subject.ref, note.part, step);
            add_parts(note.subject.ref, note.part, step);
        }
    }

private:
    [[nodiscard]] Kind kind_at(Ref ref) const { return signature(steps_[ref].code).result; }

    void add_aid(Item item) {
        item.is_aid = true;
        stage_.add(std::move(item));
    }

    void add_segment(Ref from, Ref to, PartId part, std::uint32_t step) {
        add_aid({Item::Type::segment,
                 Style::helper,
                 {stage_.in_place(from, part), stage_.in_place(to, part), no_ref},
                 step});
    }

    /// The lengths that a number is made of.
    void add_measured(Ref number, PartId part, std::uint32_t step) {
        constexpr std::size_t most_steps = 60;
        std::vector<Ref> pending{number};
        for (std::size_t at = 0; at < std::min(pending.size(), most_steps); ++at) {
            const Step& own = steps_[pending[at]];
            if (own.is<op::Distance>() || own.is<op::DistanceToLine>()) {
                const Ref from = stage_.in_place(own.operands[0], part);
                const Ref to = stage_.in_place(own.operands[1], part);
                add_aid(
                    {.type = Item::Type::segment,
                     .refs = {from, own.is<op::Distance>() ? to : stage_.emit<op::Foot>(from, to),
                              no_ref},
                     .step = step,
                     .is_passing = true});
            }
            std::ranges::copy_if(own.inputs(), std::back_inserter(pending), [&](Ref input) {
                return kind_at(input) == Kind::number && std::ranges::count(pending, input) == 0;
            });
        }
    }

    /// A point that is laid off by its start's height over a line is a trial rectangle's corner.
    void add_trial_rectangle(Ref corner, PartId part, std::uint32_t step) {
        const Ref start = steps_[corner].operands[0];
        Ref length = steps_[corner].operands[1];
        while (steps_[length].is<op::Either>() || steps_[length].is<op::Multiply>()) {
            length = steps_[length].inputs().back();
        }
        if (steps_[length].is<op::DistanceToLine>() && steps_[length].operands[0] == start) {
            const Ref base = steps_[length].operands[1];
            const std::array feet{stage_.emit<op::Foot>(start, base),
                                  stage_.emit<op::Foot>(corner, base)};
            add_segment(start, feet[0], part, step);
            add_segment(feet[0], feet[1], part, step);
            add_segment(corner, feet[1], part, step);
        }
    }

    /// The sums of a polygon's sides are vectors, which start at the end of its known side.
    void add_polygon_triangle(const Note& note, std::uint32_t step) {
        const Step& last = steps_[note.subject.ref];
        if (note.phrase == "polygon_side" || note.phrase == "polygon_sum") {
            first_sum_ = first_sum_ == no_ref ? note.subject.ref : first_sum_;
            return;
        }
        const Ref sum = std::exchange(first_sum_, no_ref);
        // Otherwise the triangle lies in a frame that is not found yet.
        if (sum == no_ref || steps_[last.operands[0]].operands[0] != sum) {
            return;
        }
        Ref known_side = sum;
        while (steps_[known_side].is<op::VectorSum>()) {
            known_side = steps_[known_side].operands[0];
        }
        const Ref start = steps_[known_side].operands[0];
        const std::array corners{start, stage_.emit<op::VectorSum>(start, sum),
                                 stage_.emit<op::VectorSum>(start, note.subject.ref)};
        for (std::size_t corner = 0; corner < corners.size(); ++corner) {
            add_segment(corners[corner], corners[(corner + 1) % corners.size()], note.part, step);
            add_aid({Item::Type::point,
                     Style::helper,
                     {stage_.in_place(corners[corner], note.part), no_ref, no_ref},
                     step});
        }
    }

    /// A step may draw more than its subject, such as two circles for one point.
    void add_parts(Ref ref, PartId part, std::uint32_t step) {
        const Step& last = steps_[ref];
        const auto& args = last.operands;
        const auto is_place = [&](Ref input) {
            return kind_at(input) == Kind::point && (stage_.plan.glossary.reasons.contains(ref) ||
                                                     stage_.plan.entities[input] != no_entity);
        };
        for (const Ref input : last.inputs()) {
            if (stage_.scene.steps.number_of[input] == step &&
                (kind_at(input) == Kind::circle || is_place(input))) {
                add_object(input, part, step);
                add_parts(input, part, step);
            }
        }
        if (last.is<op::LayOff>()) {
            add_trial_rectangle(ref, part, step);
        }
        if (last.is<op::Midpoint>()) {
            add_segment(args[0], args[1], part, step);
        } else if (last.is<op::MirrorInPoint>() || last.is<op::MirrorInLine>() ||
                   last.is<op::Foot>() || last.is<op::Along>() ||
                   (last.is<op::LayOff>() && is_place(args[0]))) {
            add_segment(args[0], ref, part, step);
        } else if (last.is<op::ScalePoint>()) {
            add_segment(args[1], args[0], part, step);
            add_segment(args[1], ref, part, step);
        } else if (last.is<op::ShiftPoint>()) {
            for (const auto& [from, to] : {std::pair{args[0], ref},
                                           {args[1], args[2]},
                                           {args[0], args[1]},
                                           {args[2], ref}}) {
                add_segment(from, to, part, step);
            }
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
        const bool on_trial = stage_.is_of_similar_figure(part);
        const Kind kind = kind_at(ref);
        for (const Name& named :
             on_trial ? std::span(stage_.problem.names) : std::span<const Name>()) {
            name = stage_.plan.facts.find(named.term) == entity && !steps_[ref].is<op::Origin>()
                       ? std::string(named.text)
                       : name;
        }
        if (stated != stated_.end() && !on_trial && stage_.term(stated->second) != no_ref) {
            placed = stage_.term(stated->second);
            if (kind == Kind::point && name.empty()) {
                return;
            }
        }
        if (kind == Kind::circle && stated == stated_.end() && !needed_whole_[ref] &&
            !found_by_[ref].empty() && steps_[ref].is<op::CircleAbout>()) {
            for (const Ref point : found_by_[ref]) {
                add_aid({Item::Type::compass_arc,
                         Style::helper,
                         {placed, stage_.in_place(point, part), no_ref},
                         step,
                         std::exchange(name, "")});
                // An arc about a point of the figure is explained by a side.
                if (const Ref center = steps_[ref].operands[0];
                    !stated_.contains(stage_.plan.entities[center]) &&
                    stage_.plan.glossary.reasons.contains(ref)) {
                    add_segment(center, point, part, step);
                }
            }
            return;
        }
        const Item::Type type = kind == Kind::point  ? Item::Type::point
                                : kind == Kind::line ? Item::Type::line
                                                     : Item::Type::circle;
        add_aid({type, Style::helper, {placed, no_ref, no_ref}, step, name});
    }

    Stage& stage_;
    const std::vector<Step>& steps_;
    std::vector<SmallVector<Ref, 1>> found_by_;  ///< By curve: the points where it meets another.
    std::vector<bool> needed_whole_;
    std::unordered_map<Entity, TermId> stated_;
    std::set<Ref> drawn_;
    Ref first_sum_ = no_ref;  ///< Of the polygon at hand.
};

}  // namespace

void add_helpers(Stage& stage) {
    Helpers(stage).add();
}

}  // namespace gcs::core
