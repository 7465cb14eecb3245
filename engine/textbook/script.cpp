#include "engine/textbook/script.hpp"

#include <set>

#include "engine/textbook/transcript.hpp"

namespace gcs::core::textbook {

namespace {

constexpr PartId trial_sheet = 1;

class Scriptwriter {
public:
    Scriptwriter(const Problem& problem, const Theory& theory, const Ways& ways, const Route& route,
                 const Staging& staging)
        : theory_(theory),
          facts_(theory.facts),
          ways_(ways),
          route_(route),
          staging_(staging),
          transcript_(problem, theory.facts, script_.plan),
          sheet_(staging.scaled_to == no_term ? world : trial_sheet) {}

    Script write(std::vector<Entity> goals) && {
        std::sort(goals.begin(), goals.end(),
                  [&](Entity a, Entity b) { return route_.move_of(a) < route_.move_of(b); });
        for (const Way::Type first : {Way::Type::given, Way::Type::seed}) {
            for (const Entity goal : goals) {
                for (const MoveId id : route_[route_.move_of(goal)].behind) {
                    if (ways_[route_[id].way].type == first) {
                        write_move(id);
                    }
                }
            }
        }
        for (const Entity goal : goals) {
            write_move(route_.move_of(goal));
        }
        if (staging_.scaled_to != no_term) {
            enlarge(goals);
        }
        script_.ways.resize(plan().program.steps.size());
        transcript_.test_constraints([&](Entity entity) {
            return std::count(goals.begin(), goals.end(), entity) > 0 ? value(entity) : no_ref;
        });
        script_.ways.resize(plan().program.steps.size());
        return std::move(script_);
    }

private:
    Plan& plan() { return script_.plan; }
    [[nodiscard]] Ref value(Entity entity) const { return values_.at(entity); }
    [[nodiscard]] Mention mention(Entity entity) const {
        const auto found = values_.find(entity);
        return {entity, found == values_.end() ? no_ref : found->second};
    }

    void set(Entity entity, Ref ref) {
        values_[entity] = ref;
        transcript_.identify(ref, entity);
    }

    void write_move(MoveId id) {
        if (!written_.insert(id).second) {
            return;
        }
        const Move& move = route_[id];
        auto earlier = move.after;
        std::sort(earlier.begin(), earlier.end());
        for (const MoveId other : earlier) {
            write_move(other);
        }
        const Way& way = ways_[move.way];
        if (move.result == no_entity) {
            return;
        }
        if (way.type == Way::Type::given) {
            write_given(way);
        } else if (way.type == Way::Type::seed) {
            write_seed(way, move.result);
        } else {
            write_formula(move);
        }
    }

    void write_given(const Way& way) {
        set(way.target, transcript_.term(way.origin));
        if (const FactId fact = transcript_.fact_of(way.origin);
            facts_.kind(way.target) == Kind::point) {
            plan().notes.push_back(
                {"definition", "definition", mention(way.target), world, {}, {fact}});
        }
    }

    void write_seed(const Way& way, Entity end) {
        const Fact& distance = facts_[way.origin];
        const Entity from = distance.operands[0];
        const auto placed = [&](Entity entity) -> const Value<double>& {
            return theory_.track(entity)[staging_.placement.value()];
        };
        if (end == from) {
            pivot_ = from;
            set(from, staging_.placement
                          ? transcript_.constant(std::get<Point<double>>(placed(from)))
                          : transcript_.emit<op::Origin>());
            return;
        }
        const bool to_line = distance.is<op::DistanceToLine>();
        Ref heading = no_ref;
        if (staging_.placement) {
            const auto& start = std::get<Point<double>>(placed(from));
            const Point<double> goal =
                to_line ? op::Foot::apply(start, std::get<Line<double>>(placed(end)))
                        : std::get<Point<double>>(placed(end));
            heading = transcript_.emit<op::Rotation>(
                transcript_.constant(op::Degrees::apply(unit(goal - start))));
        } else {
            heading = transcript_.emit<op::East>();
        }
        const Mention length = way.inputs.empty()
                                   ? Mention{no_entity, transcript_.term(staging_.scaled_to)}
                                   : mention(way.inputs[0]);
        Ref ref = transcript_.emit<op::LayOff>(value(from), length.ref, heading);
        ref = to_line
                  ? transcript_.emit<op::LineAlong>(ref, transcript_.emit<op::QuarterTurn>(heading))
                  : ref;
        set(end, ref);
        plan().starts_anywhere = true;
        Note note{"first_side",
                  to_line ? "first_offset" : "first_side",
                  {end, ref},
                  sheet_,
                  {mention(from), length},
                  {way.origin}};
        if (way.inputs.empty()) {
            note = {"similar_figure", "similar_start",         {end, ref},
                    sheet_,           {mention(from), length}, {}};
        }
        add_note(std::move(note));
    }

    void write_formula(const Move& move) {
        const Way& way = ways_[move.way];
        std::vector<Ref> values;
        for (const Entity input : way.inputs) {
            values.push_back(value(input));
        }
        guard(way);
        if (way.solution &&
            (theory_.equations[way.origin].polynomial.degree() > 1 || way.inputs.size() > 2)) {
            name_measures(way);
        }
        const Formula formula = ways_.formula(move.way);
        script_.ways.resize(plan().program.steps.size());
        for (Step step : formula.steps) {
            for (std::size_t input = 0; input < step.inputs().size(); ++input) {
                step.operands[input] = values[step.operands[input]];
            }
            values.push_back(step.is<op::Literal>()
                                 ? transcript_.literal(formula.literals[step.operands[0]])
                                 : transcript_.add(step));
        }
        script_.ways.resize(plan().program.steps.size(), move.way);
        const Ref ref = values[formula.result];
        set(move.result, ref);
        Note note{"definition", "definition", {move.result, ref}, sheet_, {}, {}};
        describe(way, values, note);
        for (const MoveId earlier : move.after) {
            // A locus that was drawn already has no step, and leaves its reasons to this one.
            if (const Way& locus = ways_[route_[earlier].way];
                route_[earlier].result == no_entity) {
                note.facts.insert(note.facts.end(), locus.match.premises.begin(),
                                  locus.match.premises.end());
            }
        }
        const Kind kind = facts_.kind(move.result);
        const bool is_drawn = kind != Kind::number && kind != Kind::direction;
        const bool has_meaning =
            kind == Kind::number && theory_.glossary.entries.contains(move.result);
        if (way.type == Way::Type::definition && has_meaning && !way.inputs.empty() &&
            facts_.kind(way.inputs.front()) == Kind::number) {
            note.phrase = "by_sum";
            add_note(std::move(note));
        } else if (way.type != Way::Type::definition ||
                   (is_drawn && !facts_[way.origin].is<op::Center>())) {
            add_note(std::move(note));
        }
    }

    /// A formula reads better with a letter than with "the distance from P to l".
    void name_measures(const Way& way) {
        for (const Entity input : way.inputs) {
            const Way& source = ways_[route_[route_.move_of(input)].way];
            if (source.type == Way::Type::definition &&
                (facts_[source.origin].is<op::DistanceToLine>() ||
                 facts_[source.origin].is<op::Radius>()) &&
                measured_.insert(input).second) {
                plan().notes.push_back({"definition", "measure", mention(input), sheet_, {}, {}});
            }
        }
    }

    /// Where the problem says that two points differ, a branch that joins them is just no solution.
    void guard(const Way& way) {
        for (std::size_t first = 0; first < way.inputs.size(); ++first) {
            for (std::size_t second = 0; second < first; ++second) {
                const FactId apart =
                    facts_.lookup<op::Apart>(way.inputs[first], way.inputs[second]);
                if (apart != no_fact && theory_.is_stated_fact(apart)) {
                    transcript_.emit<op::Apart>(value(way.inputs[second]),
                                                value(way.inputs[first]));
                }
            }
        }
    }

    void describe(const Way& way, std::span<const Ref> values, Note& note) {
        if (way.type == Way::Type::definition) {
            note.facts = {way.origin};
        } else if (way.type == Way::Type::meeting) {
            note.rule = "intersection";
            note.phrase = way.inputs.size() > 2 ? "intersection_again" : "intersection";
            for (const Entity input : way.inputs) {
                note.mentions.push_back(mention(input));
            }
        } else if (way.solution) {
            constexpr std::array phrases{"by_proportion", "by_square_root", "by_quadratic",
                                         "by_biquadratic"};
            const Relation& equation = theory_.equations[way.origin];
            note.rule = "proportionals";
            const auto& steps = way.solution->formula.steps;
            const bool plain = equation.polynomial.degree() == 1 ||
                               std::all_of(steps.begin(), steps.end(), [](const Step& step) {
                                   return step.is<op::Either>() || step.is<op::Abs>();
                               });
            note.phrase = plain ? "by_sum" : phrases[static_cast<std::size_t>(way.solution->type)];
            for (const Ref coefficient : way.solution->coefficients) {
                note.mentions.insert(
                    note.mentions.end(), coefficient == no_ref ? 0 : 1,
                    Mention{no_entity, coefficient == no_ref ? no_ref : values[coefficient]});
            }
            Glossary::Reason& reason = plan().glossary.reasons[note.subject.ref];
            reason.citations.insert(reason.citations.end(), equation.citations.begin(),
                                    equation.citations.end());
            reason.lines.insert(reason.lines.end(), equation.lines.begin(), equation.lines.end());
        } else {
            note.rule = way.rule->name;
            note.phrase = "";
            note.facts.assign(way.match.premises.begin(), way.match.premises.end());
            for (const Entity entity : way.match.entities) {
                note.mentions.push_back(entity == no_entity ? Mention{} : mention(entity));
            }
        }
    }

    void add_note(Note note) {
        // A length that is measured in one place and used in another needs the theorem that links
        // them.
        std::vector<FactId> measures;
        for (const FactId fact : note.facts) {
            const MoveId move = route_.move_of(facts_[fact].result);
            if (move != no_move && ways_[route_[move].way].type == Way::Type::definition &&
                ways_[route_[move].way].origin != fact) {
                measures.push_back(ways_[route_[move].way].origin);
            }
        }
        for (const FactId fact : note.facts) {
            if (const std::optional<std::uint32_t> citation = theory_.reason_for(fact, measures)) {
                plan().glossary.reasons[note.subject.ref].citations.push_back(*citation);
            }
        }
        plan().notes.push_back(std::move(note));
    }

    void enlarge(std::span<const Entity> goals) {
        const Entity length = facts_.find(staging_.scaled_to);
        const Mention measured = mention(length);
        Step quotient{
            opcode<op::LinearRoot>, 1, false, {measured.ref, transcript_.term(staging_.scaled_to)}};
        const Mention ratio{no_entity, transcript_.add(quotient)};
        plan().notes.push_back({"similar_figure",
                                "similar_ratio",
                                ratio,
                                trial_sheet,
                                {measured, {no_entity, quotient.operands[1]}},
                                {}});
        const Mention pivot = mention(pivot_);
        for (const Entity goal : goals) {
            const Kind kind = facts_.kind(goal);
            if (kind != Kind::number && goal != pivot_) {
                const Opcode code = kind == Kind::point  ? opcode<op::ScalePoint>
                                    : kind == Kind::line ? opcode<op::ScaleLine>
                                                         : opcode<op::ScaleCircle>;
                set(goal, transcript_.add({code, 0, false, {value(goal), pivot.ref, ratio.ref}}));
                plan().notes.push_back({"similar_figure",
                                        "similar_image",
                                        mention(goal),
                                        world,
                                        {pivot, ratio},
                                        {},
                                        trial_sheet});
            }
        }
    }

    const Theory& theory_;
    const FactStore& facts_;
    const Ways& ways_;
    const Route& route_;
    const Staging& staging_;
    Script script_;
    Transcript transcript_;
    PartId sheet_;
    Entity pivot_ = no_entity;
    std::unordered_map<Entity, Ref> values_;
    std::set<MoveId> written_;
    std::set<Entity> measured_;
};

}  // namespace

Script write_script(const Problem& problem, const Theory& theory, const Ways& ways,
                    const Route& route, std::span<const Entity> goals, const Staging& staging) {
    return Scriptwriter(problem, theory, ways, route, staging).write({goals.begin(), goals.end()});
}

}  // namespace gcs::core::textbook
