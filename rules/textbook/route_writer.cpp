#include "rules/textbook/route_writer.hpp"

#include "rules/parts/seeds.hpp"

namespace gcs::core::textbook {

namespace {

class RouteWriter {
public:
    RouteWriter(Draft& draft, const Ways& ways, const ChosenRoute& chosen, const Links& links)
        : draft_(draft),
          theory_(links.theory),
          facts_(links.theory.facts),
          ways_(ways),
          route_(chosen.route),
          links_(links),
          scaled_to_(chosen.scaled_to),
          sheet_(scaled_to_ == no_entity ? world : WrittenRoute::trial_sheet),
          written_{draft.next()} {}

    WrittenRoute write(std::vector<Entity> goals, std::optional<std::size_t> placement) {
        placement_ = placement;
        goals.insert(goals.end(), scaled_to_ == no_entity ? 0 : 1, scaled_to_);
        std::ranges::sort(goals, {}, [&](Entity goal) { return route_.move_of(goal); });
        for (const Entity goal : goals) {
            for (const MoveId id : route_[route_.move_of(goal)].behind) {
                if (ways_[route_[id].way].type == Way::Type::seed) {
                    write_move(id);
                }
            }
        }
        for (const Entity goal : goals) {
            write_move(route_.move_of(goal));
        }
        std::erase(goals, scaled_to_);
        written_.goals = std::move(goals);
        if (scaled_to_ != no_entity) {
            enlarge();
        }
        return std::move(written_);
    }

private:
    [[nodiscard]] Ref value_of(Entity entity) const { return written_.values.at(entity); }

    [[nodiscard]] Mention mention(Entity entity) const {
        const auto found = written_.values.find(entity);
        return {entity, found == written_.values.end() ? no_ref : found->second};
    }

    void set(Entity entity, Ref ref) {
        written_.values[entity] = ref;
        if (ref >= written_.first && std::ranges::count(written_.labels, ref, &Mention::ref) == 0) {
            written_.labels.push_back({entity, ref});
        }
    }

    /// An equal step that makes no choice is used again.
    Ref add(const Step& step) {
        std::array<Ref, max_inputs> operands = step.operands;
        if (word(step.code).has(trait::commutes) && operands[1] < operands[0]) {
            std::swap(operands[0], operands[1]);
        }
        const Ref ref =
            signature(step.code).branching
                ? draft_.next()
                : steps_.try_emplace({step.code, operands}, draft_.next()).first->second;
        return ref == draft_.next() ? draft_.emit(step.code, step.inputs(), step.dimension) : ref;
    }

    void write_move(MoveId id) {
        if (!moves_written_.insert(id).second) {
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
            set(way.target, links_.value_of(way.target));
        } else if (way.type == Way::Type::seed) {
            write_seed(way, move.result);
        } else {
            write_fragment(move);
        }
    }

    void write_seed(const Way& way, Entity end) {
        const Fact& distance = facts_[way.origin];
        const Entity from = distance.operands[0];
        const auto placed = [&](Entity entity) {
            return placement_ ? &theory_.track(entity)[*placement_] : nullptr;
        };
        if (end == from) {
            return;
        }
        const Mention length = way.inputs.empty() ? Mention{no_entity, links_.value_of(scaled_to_)}
                                                  : mention(way.inputs[0]);
        const auto [start, ref] =
            draw_seed(draft_, distance, length.ref, placed(from), placed(end));
        set(pivot_ = from, start);
        set(end, ref);
        Note note{"first_side",
                  distance.is<op::DistanceToLine>() ? "first_offset" : "first_side",
                  {end, ref},
                  sheet_,
                  {mention(from), length},
                  {way.origin}};
        if (way.inputs.empty()) {
            note = {"similar_figure", "similar_start", {end, ref}, sheet_, {mention(from), length}};
        }
        add_note(std::move(note));
    }

    void write_fragment(const Move& move) {
        const Way& way = ways_[move.way];
        std::vector<Ref> values;
        for (const Entity input : way.inputs) {
            values.push_back(value_of(input));
        }
        guard(way);
        if (way.solution &&
            (theory_.equations[way.origin].polynomial.degree() > 1 || way.inputs.size() > 2)) {
            name_measures(way);
        }
        const Fragment fragment = ways_.fragment(move.way);
        for (Step step : fragment.steps) {
            for (std::size_t input = 0; input < step.inputs().size(); ++input) {
                step.operands[input] = values[step.operands[input]];
            }
            if (step.is<op::Literal>()) {
                const Decimal& number = fragment.literals[step.operands[0]];
                const auto [entry, is_new] = literals_.try_emplace(number.text, draft_.next());
                values.push_back(is_new ? draft_.literal(number) : entry->second);
            } else {
                values.push_back(add(step));
            }
            written_.ways.try_emplace(values.back(), move.way);
        }
        const Ref ref = values[fragment.result];
        set(move.result, ref);

        Note note{"definition", "definition", {move.result, ref}, sheet_};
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
        const bool has_meaning = kind == Kind::number && theory_.labels.contains(move.result);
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
                written_.notes.push_back({"definition", "measure", mention(input), sheet_});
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
                    add({.code = opcode<op::Apart>,
                         .operands = {value_of(way.inputs[second]), value_of(way.inputs[first])}});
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
            const bool plain =
                equation.polynomial.degree() == 1 ||
                std::ranges::all_of(way.solution->fragment.steps, [](const Step& step) {
                    return step.is<op::Either>() || step.is<op::Abs>();
                });
            note.phrase = plain ? "by_sum" : phrases[static_cast<std::size_t>(way.solution->type)];
            for (const Ref coefficient : way.solution->coefficients) {
                if (coefficient != no_ref) {
                    note.mentions.push_back({no_entity, values[coefficient]});
                }
            }
            Glossary::Reason& reason = written_.reasons[note.subject.ref];
            reason.citations.insert(reason.citations.end(), equation.citations.begin(),
                                    equation.citations.end());
            reason.lines.insert(reason.lines.end(), equation.lines.begin(), equation.lines.end());
        } else {
            note.rule = way.rule->name;
            note.phrase = "";
            note.facts.assign(way.match.premises.begin(), way.match.premises.end());
            for (const Entity entity : way.match.entities) {
                note.mentions.push_back(mention(entity));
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
            std::vector<FactId> others = measures;
            std::ranges::copy_if(note.facts, std::back_inserter(others), [&](FactId other) {
                return other != fact && facts_[other].result == facts_[fact].result;
            });
            if (const std::optional<std::uint32_t> citation = theory_.reason_for(fact, others)) {
                written_.reasons[note.subject.ref].citations.push_back(*citation);
            }
        }
        written_.notes.push_back(std::move(note));
    }

    void enlarge() {
        constexpr PartId trial_sheet = WrittenRoute::trial_sheet;
        const Mention measured = mention(scaled_to_);
        const Mention wanted{no_entity, links_.value_of(scaled_to_)};
        const Mention ratio{no_entity,
                            draft_.emit_lengths<op::LinearRoot>(measured.ref, wanted.ref)};
        written_.notes.push_back(
            {"similar_figure", "similar_ratio", ratio, trial_sheet, {measured, wanted}});
        const Mention pivot = mention(pivot_);
        for (const Entity goal : written_.goals) {
            const Kind kind = facts_.kind(goal);
            if (goal != pivot_) {
                const Opcode code = kind == Kind::point  ? opcode<op::ScalePoint>
                                    : kind == Kind::line ? opcode<op::ScaleLine>
                                                         : opcode<op::ScaleCircle>;
                set(goal, draft_.emit(code, std::array{value_of(goal), pivot.ref, ratio.ref}));
                written_.notes.push_back({"similar_figure",
                                          "similar_image",
                                          mention(goal),
                                          world,
                                          {pivot, ratio},
                                          {},
                                          trial_sheet});
            }
        }
    }

    Draft& draft_;
    const Theory& theory_;
    const FactStore& facts_;
    const Ways& ways_;
    const Route& route_;
    const Links& links_;
    Entity scaled_to_;
    PartId sheet_;
    std::optional<std::size_t> placement_;
    Entity pivot_ = no_entity;
    WrittenRoute written_;
    std::map<std::pair<Opcode, std::array<Ref, max_inputs>>, Ref> steps_;
    std::map<std::string, Ref> literals_;
    std::set<MoveId> moves_written_;
    std::set<Entity> measured_;
};

}  // namespace

WrittenRoute write_route(Draft& draft, const Ways& ways, const ChosenRoute& chosen,
                         const Links& links, std::vector<Entity> goals,
                         std::optional<std::size_t> placement) {
    return RouteWriter(draft, ways, chosen, links).write(std::move(goals), placement);
}

}  // namespace gcs::core::textbook
