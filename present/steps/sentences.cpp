#include "present/steps/sentences.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "dsl/syntax/names.hpp"
#include "dsl/words.hpp"
#include "present/steps/recipes.hpp"

namespace gcs::core {

namespace {

bool may_be_translated(const Rule& rule) {
    return rule.built_in && spoken_language() != "en";
}

std::string_view translated(const std::string& key, std::string_view written) {
    const std::string_view text = sentence(key);
    return text.empty() ? written : text;
}

bool is_half_turn(const Program& program, const Step& step) {
    return (step.is<op::ScaleLine>() || step.is<op::ScaleCircle>()) &&
           written_value(program, step.operands[2]) == -1;
}

}  // namespace

bool is_of_sides(const Program& program, const Test& test) {
    const Step& step = program.steps[test.step];
    return step.is<op::Greater>() && std::ranges::any_of(step.inputs(), [&](Ref side) {
               return program.steps[side].is<op::SameSideMargin>();
           });
}

std::string sentence_key(const Rule& rule) {
    return "rule " + rule.name;
}

std::string description_key(const Alias& alias, const Rule& rule) {
    return fmt::format("let {} {}", rule.file.substr(0, rule.file.find('.')), alias.name);
}

std::string_view sentence_of(const Rule& rule) {
    return may_be_translated(rule) ? translated(sentence_key(rule), rule.sentence) : rule.sentence;
}

std::string_view description_of(const Alias& alias, const Rule& rule) {
    return may_be_translated(rule) ? translated(description_key(alias, rule), alias.description)
                                   : alias.description;
}

Sentences::Sentences(const Problem& problem, const Plan& plan, const Rulebook& rules)
    : problem_(problem),
      plan_(plan),
      naming_(problem, plan,
              plan.glossary.reasons.empty() ? rules.for_planning(problem.terms) : rules.all()),
      claims_(problem),
      uses_(plan.glossary.reasons.empty() ? 0 : plan.program.steps.size()) {
    for (const auto& entry : plan.glossary.reasons) {
        for (const Ref input : plan.program.steps[entry.first].inputs()) {
            uses_[input] += uses_[input] < 2 ? 1 : 0;
        }
    }
}

Kind Sentences::kind(const Mention& mention) const {
    return signature(plan_.program.steps[mention.ref].code).result;
}

bool Sentences::goes_without_saying(const Note& note) {
    const Step& step = plan_.program.steps[note.subject.ref];
    if (step.is<op::XAxis>() || step.is<op::YAxis>() || step.is<op::Origin, op::Origin3>()) {
        return naming_.given_names(note.subject.entity).empty();
    }
    if (kind(note.subject) != Kind::number || note.rule == "span_of_part" ||
        note.rule == "handle" || note.phrase == "factored" || note.phrase == "measure" ||
        note.phrase == "similar_ratio" ||
        (note.rule == "proportionals" && note.phrase != "by_sum") || step.is<op::Solve>() ||
        !naming_.given_names(note.subject.entity).empty()) {
        return false;
    }
    const std::optional<std::string> formula = naming_.formula(note.subject.ref);
    constexpr std::size_t longest_inline = 24;
    return formula && formula->find("±") == std::string::npos &&
           (!plan_.glossary.reasons.contains(note.subject.ref) ||
            (formula->size() <= longest_inline && !step.is<op::Arccos>()));
}

bool Sentences::call_alike(const Note& note, const Note& earlier) {
    const bool has_no_name = naming_.given_names(note.subject.entity).empty() &&
                             !naming_.has_helper_name(note.subject.entity) &&
                             note.part == earlier.part;
    if (has_no_name) {
        naming_.call_alike(note.subject, earlier.subject);
    }
    return has_no_name;
}

Sentences::Said Sentences::of(const Note& note, std::span<const int> lines) {
    const Rule* rule = note.phrase.empty() ? &naming_.rule_named(note.rule) : nullptr;
    // A first line is put anywhere, which does not say what it is.
    naming_.begin_step(note.rule == "first_side" ? no_entity : note.subject.entity,
                       (rule != nullptr && rule->type == Rule::Type::locus) ||
                           (note.phrase == "definition" && !uses_.empty() &&
                            plan_.program.steps[note.subject.ref].is<op::PerpendicularBisector>()),
                       !uses_.empty() && uses_[note.subject.ref] < 2);
    const std::string awaited = naming_.name_early_line(note.subject);
    if (std::optional<Said> said = by_operation(note)) {
        return std::move(*said);
    }
    Said said{note.phrase == "definition" ? of_definition(note)
              : rule != nullptr           ? of_rule(note, *rule, sentence_of(*rule))
                                          : of_phrase(note, lines)};
    said.recipe = !plan_.is_in_space && (rule == nullptr || rule->built_in) ? recipe(note) : "";
    said.has_real_root = !said.recipe.empty();
    // A sketch is not drawn by hand.
    if (const double angle = std::exchange(laid_off_, 0);
        angle > 0 && said.recipe.empty() && problem_.hints.empty() && !plan_.is_in_space &&
        angles_explained_.insert(angle).second) {
        said.recipe = recipe_for_angle(angle);
    } else if (const Opcode code = plan_.program.steps[note.subject.ref].code;
               said.recipe.empty() && note.phrase == "definition" && !plan_.is_in_space &&
               operations_explained_.insert(code).second) {
        said.recipe = sentence("how " + phrase_key(code));
    }
    if (!awaited.empty()) {
        said.recipe = awaited + (said.recipe.empty() ? "" : " ") + said.recipe;
    }
    if (said.recipe.empty() &&
        (note.phrase == "by_proportion" || note.phrase == "by_square_root")) {
        said.recipe = say(note.phrase == "by_proportion" ? "by_fourth_proportionals"
                                                         : "by_mean_proportionals");
    }
    return said;
}

/// Where what is drawn has a plainer name than the rule gives it.
std::optional<Sentences::Said> Sentences::by_operation(const Note& note) {
    const Step& step = plan_.program.steps[note.subject.ref];
    if (note.phrase == "by_quadratic" || note.phrase == "by_biquadratic") {
        const std::string name = naming_.introduce_number(note.subject);
        const Quadratic solved =
            quadratic_of(plan_.program, naming_, note.phrase == "by_quadratic" ? name : name + "²",
                         note.mentions[0].ref, note.mentions[1].ref);
        const bool is_sure = solved.has_one_positive_root && note.phrase == "by_quadratic";
        return Said{say(note.phrase, name, solved.equation),
                    is_sure ? solved.recipe : say("by_completing_square"),
                    is_sure && is_length(note.subject.entity), is_sure};
    }
    const Rule* rule = note.phrase.empty() ? &naming_.rule_named(note.rule) : nullptr;
    if (rule == nullptr || !rule->built_in) {
        return std::nullopt;
    }
    if (step.is<op::Either>() && is_length(note.subject.entity)) {
        if (const std::optional<std::string> size = naming_.formula(step.operands[0])) {
            const std::string name = naming_.introduce_number(note.subject);
            std::string how = recipe_for(plan_.program, naming_, step.operands[0], name);
            const bool is_real = !how.empty();
            return Said{say("construct", name, *size), std::move(how), true, is_real};
        }
    }
    if (note.rule == "equally_far_from_lines" && plan_.single[note.subject.ref]) {
        return Said{of_rule(note, *rule, sentence("midway_line"))};
    }
    if (is_half_turn(plan_.program, step) && note.rule.starts_with("scaled_")) {
        return Said{of_rule(note, *rule, sentence("half_turned_curve"))};
    }
    const auto is_right = [&](FactId id) {
        const Fact& fact = plan_.facts[id];
        return fact.is<op::OffPerpendicular>() ||
               (fact.is<op::Angle>() && naming_.of(naming_.with_value(fact.result)) == "90");
    };
    if (note.rule == "inscribed_angle" && note.facts.size() == rule->premises.size() + 1 &&
        is_right(note.facts.back())) {
        return Said{of_rule(note, *rule, sentence("circle_of_thales")), "", true};
    }
    return std::nullopt;
}

bool Sentences::is_length(Entity number) const {
    const Glossary::Auxiliary* auxiliary = plan_.glossary.find(number);
    const auto measures = [&](const Fact& fact) {
        return fact.result == number && fact.word().has(trait::unsigned_) &&
               fact.word().dimension == 1;
    };
    return number != no_entity &&
           (auxiliary != nullptr ? std::ranges::any_of(auxiliary->definitions, measures)
                                 : std::ranges::any_of(plan_.facts.about(number), [&](FactId id) {
                                       return measures(plan_.facts[id]);
                                   }));
}

/// For the first length in a step that takes more than a compass.
std::string Sentences::recipe(const Note& note) {
    const auto& steps = plan_.program.steps;
    const Step& own = steps[note.subject.ref];
    if (note.rule == "regular_polygon" && (note.mentions.size() - 1) % 5 == 0 &&
        note.phrase == "regular") {
        return say("angle_of_pentagon");
    }
    const bool is_number = kind(note.subject) == Kind::number;
    const Ref length =
        is_number ? note.subject.ref
        : own.is<op::CircleAbout>() || own.is<op::LayOff>() || own.is<op::ParallelAt>()
            ? own.operands[1]
        : own.is<op::Along>() ? own.operands[2]
                              : no_ref;
    if (length == no_ref || (!is_number && naming_.has_name(length)) ||
        steps[length].inputs().empty() || steps[length].is<op::Parameter>() ||
        steps[length].is<op::Distance>() || (is_number && !is_length(note.subject.entity)) ||
        !explained_.insert(length).second) {
        return "";
    }
    const std::optional<std::string> name = naming_.formula(length);
    return name ? recipe_for(plan_.program, naming_, length, *name) : "";
}

std::string Sentences::of_definition(const Note& note) {
    const Fact& fact = note.facts.empty() ? plan_.glossary.reasons.at(note.subject.ref).definition
                                          : plan_.facts[note.facts[0]];
    if (naming_.goes_by_definition(fact.result) && !naming_.has_helper_name(fact.result)) {
        const std::string name = naming_.of(note.subject);
        const std::string made = naming_.phrase(fact);
        return name == made ? say("draw", made) : say("draw_as", made, name);
    }
    const std::string name = naming_.of(note.subject);
    if (fact.is<op::Coordinates>()) {
        const std::string x = naming_.of(naming_.with_value(fact.operands[0]));
        return say("mark", name, x, naming_.of(naming_.with_value(fact.operands[1])));
    }
    if (fact.is<op::Coordinates3>()) {
        const auto number = [&](std::size_t at) {
            return naming_.of(naming_.with_value(fact.operands[at]));
        };
        const std::string x = number(0);
        const std::string y = number(1);
        return say("mark", name, x, y + ", " + number(2));
    }
    if (const Step& step = plan_.program.steps[note.subject.ref]; step.is<op::CircleAbout>()) {
        const Step& radius = plan_.program.steps[step.operands[1]];
        const auto other =
            std::ranges::find(radius.inputs(), step.operands[0]) == radius.inputs().begin() ? 1U
                                                                                            : 0U;
        const auto at = [&](Ref ref) { return naming_.of({plan_.entities[ref], ref}); };
        if ((radius.is<op::Distance>() || radius.is<op::DistanceToLine>()) &&
            !naming_.has_name(step.operands[1]) && radius.operands[1 - other] == step.operands[0]) {
            const std::string center = at(step.operands[0]);
            return say("define_curve", name,
                       say(radius.is<op::Distance>() ? "circle(point, point)" : "circle_touching",
                           center, at(radius.operands[other])));
        }
    }
    return say(like(kind(note.subject)) == Kind::point ? "define_point" : "define_curve", name,
               naming_.phrase(fact));
}

std::string Sentences::of_rule(const Note& note, const Rule& rule, std::string_view text) {
    const bool number = kind(note.subject) == Kind::number;
    const std::string subject = number ? naming_.introduce_number(note.subject) : "";
    return filled(text, [&](std::string_view inner) {
        if (inner == "way" && rule.variable_named(inner) == no_entity) {
            return way(note, angles_of(note, rule.premises.size()));
        }
        if (inner == "it" || inner == "why") {
            return inner == "it" ? naming_.of(note.subject)
                                 : reasons(angles_of(note, rule.premises.size()));
        }
        std::vector<Mention> mentions;
        for (const std::string_view name : names_in(inner)) {
            mentions.push_back(note.mentions[rule.variable_named(name)]);
        }
        if (mentions.size() > 1) {
            const bool is_length =
                rule.sentence.find(fmt::format("{{{}}} =", inner)) != std::string::npos;
            return is_length ? naming_.as_written(mentions) : naming_.joined(mentions);
        }
        Quantity quantity = Quantity::any;
        for (const Fact& premise : rule.premises) {
            quantity = std::max(quantity, quantity_in(premise, rule.variable_named(inner)));
        }
        if (quantity == Quantity::angle && rule.built_in && !number) {
            laid_off_ = written_value(plan_.program, mentions[0].ref).value_or(0);
        }
        return number && mentions[0].entity == note.subject.entity
                   ? subject
                   : naming_.of(mentions[0], quantity);
    });
}

std::optional<std::string> Sentences::coordinates(Ref point) {
    const Step& step = plan_.program.steps[point];
    const auto x = naming_.formula(step.operands[0]);
    const auto y = naming_.formula(step.operands[1]);
    return x && y ? std::optional(fmt::format("({}, {})", *x, *y)) : std::nullopt;
}

std::string Sentences::sides(const Note& note) {
    constexpr std::size_t most = 8;
    std::vector<std::string> names(note.mentions.size() / 2);
    for (std::size_t side = 0; side < std::min(names.size(), most); ++side) {
        names[side] = naming_.joined({&note.mentions[2 * side], 2});
    }
    return listed(names, most);
}

/// The points of a block, or its numbers if it has no point.
std::string Sentences::objects(const Note& note) {
    std::vector<std::string> names;
    for (const Kind wanted : {Kind::point, Kind::line, Kind::number}) {
        for (const Mention& mention : names.empty() ? note.mentions : decltype(note.mentions)()) {
            if (like(plan_.facts.kind(mention.entity)) == wanted && mention.ref != no_ref) {
                names.push_back(naming_.of({mention.entity}));
            }
        }
    }
    return listed(names);
}

std::string Sentences::of_phrase(const Note& note, std::span<const int> lines) {
    const auto place = note.phrase == "linear_point" ? coordinates(note.subject.ref) : std::nullopt;
    const std::string_view text = sentence(place ? "linear_point_at" : note.phrase);
    // Before the number has a name, which would be its formula from then on.
    const bool has_formula = text.find("{formula}") != std::string_view::npos;
    std::string formula = has_formula ? naming_.formula(note.subject.ref).value_or("...") : "";
    std::string subject;
    return filled(text, [&](std::string_view inner) -> std::string {
        if (inner == "it") {
            if (kind(note.subject) == Kind::number && subject.empty()) {
                subject = naming_.introduce_number(note.subject);
            }
            return subject.empty() ? naming_.of(note.subject) : subject;
        }
        if (inner == "formula") {
            return formula;
        }
        if (inner == "lines") {
            return lines.empty() ? say("earlier_lines") : listed_lines(lines);
        }
        if (inner == "value" || inner == "sides") {
            return inner == "value" ? place.value_or("") : sides(note);
        }
        if (inner.starts_with('=')) {
            const Step& chosen =
                plan_.program.steps[note.mentions[static_cast<std::size_t>(inner[1] - '0')].ref];
            const Handle& handle = plan_.handles[chosen.operands[1] - problem_.names.size()];
            return fmt::format("{} = {}", handle.name, readable(handle.value.value));
        }
        if (inner == "size") {
            return std::to_string(
                plan_.program.blocks[plan_.program.steps[note.subject.ref].operands[1]].unknowns);
        }
        if (inner == "corners") {
            return std::to_string(note.mentions.size() - 1);
        }
        if (inner == "objects") {
            return objects(note);
        }
        if (inner == "moved") {
            return std::to_string(sheet(note.moved));
        }
        std::vector<Mention> mentions;
        for (std::size_t at = 0; at < inner.size(); at += inner[at] == 'i' ? 3 : 2) {
            mentions.push_back(inner[at] == 'i'
                                   ? note.subject
                                   : note.mentions[static_cast<std::size_t>(inner[at] - '0')]);
        }
        // Of the structural steps, only these speak of a given length.
        const bool is_length = note.phrase.starts_with("first_") ||
                               note.phrase == "three_distances" ||
                               note.phrase == "handle_tangent" || note.phrase == "similar_start" ||
                               note.phrase == "similar_ratio";
        return mentions.size() == 1
                   ? naming_.of(mentions[0], is_length ? Quantity::length : Quantity::any)
                   : naming_.joined(mentions);
    });
}

/// For the conditions that a shape or an `on` brings with it.
std::string Sentences::of_side_or_place(const Test& test, int line) {
    const std::vector<Step>& steps = plan_.program.steps;
    const Step& own = steps[test.step];
    if (const auto figure = problem_.figures.find(line);
        figure != problem_.figures.end() && is_of_sides(plan_.program, test)) {
        return say("is_convex", figure->second);
    }
    for (const Ref side : own.is<op::AtLeast>() ? own.inputs() : std::span<const Ref>()) {
        const auto point = [&](std::size_t at) {
            return Mention{plan_.entities[steps[side].operands[at]]};
        };
        if (steps[side].is<op::BetweenMargin, op::BetweenMargin3>() &&
            std::ranges::all_of(steps[side].inputs(),
                                [&](Ref ref) { return plan_.entities[ref] != no_entity; })) {
            return side == own.operands[0] ? say("is_on_segment", naming_.of(point(1)),
                                                 naming_.as_written({point(0), point(2)}))
                                           : say("is_on_ray", naming_.of(point(0)),
                                                 naming_.joined(std::array{point(1), point(2)}));
        }
    }
    return "";
}

std::string Sentences::of(const Test& test, std::span<const int> lines) {
    if (lines.empty()) {
        return "";
    }
    const Fact& fact = plan_.facts[test.fact];
    if (fact.word().has(trait::for_rules) && fact.word().role == Role::condition) {
        const bool is_named = std::ranges::none_of(
            fact.args(), [&](Entity arg) { return naming_.given_names(arg).empty(); });
        return is_named && !fact.is<op::HasLength>() ? naming_.phrase(fact) : "";
    }
    const std::string clause = problem_.is_textbook ? of_side_or_place(test, lines.back()) : "";
    return clause.empty() ? claims_.of_line(lines.back()) : clause;
}

std::size_t Sentences::sheet(PartId part) {
    return sheets_.try_emplace(part, sheets_.size() + 1).first->second;
}

std::string Sentences::in_context(const Note& note, std::string text) {
    const auto names = naming_.given_names(note.subject.entity);
    if (names.size() > 1) {
        text = say("also_named", text,
                   listed(std::vector<std::string>(names.begin() + 1, names.end())));
    }
    const bool anywhere = kind(note.subject) == Kind::number && note.rule != "span_of_part" &&
                          note.rule != "numeric_block";
    if (anywhere || std::exchange(current_part_, note.part) == note.part) {
        return text;
    }
    return note.part == world ? say("on_main_sheet", text)
                              : say("on_sheet", sheet(note.part), text);
}

}  // namespace gcs::core
