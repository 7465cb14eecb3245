#include "present/steps/sentences.hpp"

#include <algorithm>
#include <utility>

#include "dsl/syntax/names.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

constexpr std::string_view require = "require ";

bool may_be_translated(const Rule& rule) {
    return rule.built_in && spoken_language() != "en";
}

std::string_view translated(const std::string& key, std::string_view written) {
    const std::string_view text = sentence(key);
    return text.empty() ? written : text;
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
      naming_(problem, plan, plan.glossary.reasons.empty() ? rules.first() : rules.all()) {}

Kind Sentences::kind(const Mention& mention) const {
    return signature(plan_.program.steps[mention.ref].code).result;
}

bool Sentences::goes_without_saying(const Note& note) {
    const Step& step = plan_.program.steps[note.subject.ref];
    if (step.is<op::XAxis>() || step.is<op::YAxis>() || step.is<op::Origin>()) {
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

std::string Sentences::of(const Note& note, std::span<const int> lines) {
    // A first line is put anywhere, which does not say what it is.
    naming_.begin_step(
        note.rule == "first_side" ? no_entity : note.subject.entity,

        note.phrase.empty() && naming_.rule_named(note.rule).type == Rule::Type::locus);
    if (note.phrase == "definition") {
        return of_definition(note);
    }
    return note.phrase.empty() ? of_rule(note, naming_.rule_named(note.rule))
                               : of_phrase(note, lines);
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
    return say(kind(note.subject) == Kind::point ? "define_point" : "define_curve", name,
               naming_.phrase(fact));
}

/// The note's facts from `first` on, which are angles.
std::string Sentences::reasons(const Note& note, std::size_t first) {
    std::vector<std::string> clauses;
    for (std::size_t index = first; index < note.facts.size(); ++index) {
        const Fact& fact = plan_.facts[note.facts[index]];
        const bool trivial =
            fact.is<op::Turn>() && plan_.facts.derivation(note.facts[index]).line == 0;
        if (trivial) {
            continue;
        }
        const std::string said = naming_.phrase(fact);
        clauses.push_back(
            fact.result == no_entity
                ? said
                : say("is", said,
                      naming_.of(naming_.with_value(fact.result), quantity_in(fact, fact.result))));
    }
    return clauses.empty() ? say("earlier_steps") : listed(clauses, 4);
}

std::string Sentences::of_rule(const Note& note, const Rule& rule) {
    const bool number = kind(note.subject) == Kind::number;
    const std::string subject = number ? naming_.introduce_number(note.subject) : "";
    return filled(sentence_of(rule), [&](std::string_view inner) {
        if (inner == "it" || inner == "why") {
            return inner == "it" ? naming_.of(note.subject) : reasons(note, rule.premises.size());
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
    for (const Kind wanted : {Kind::point, Kind::number}) {
        for (const Mention& mention : names.empty() ? note.mentions : decltype(note.mentions)()) {
            if (plan_.facts.kind(mention.entity) == wanted && mention.ref != no_ref) {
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
        // Of the structural steps, only those that start a figure or draw a tangent speak of a
        // given length.
        const bool is_length = note.phrase.starts_with("first_") || note.phrase == "handle_tangent";
        return mentions.size() == 1
                   ? naming_.of(mentions[0], is_length ? Quantity::length : Quantity::any)
                   : naming_.joined(mentions);
    });
}

/// What a test speaks of. For a condition such as `ccw`, that is its margin.
Fact Sentences::tested(const Test& test) const {
    const std::vector<Step>& steps = plan_.program.steps;
    const Step& own = steps[test.step];
    if (test.fact != no_fact && !own.is<op::Greater>()) {
        return plan_.facts[test.fact];
    }
    const Step& step = own.is<op::Greater>() ? steps[own.operands[0]] : own;
    Fact fact{step.code};
    for (std::size_t arg = 0; arg < step.inputs().size(); ++arg) {
        fact.operands[arg] = plan_.entities[step.operands[arg]];
        if (naming_.given_names(fact.operands[arg]).empty()) {
            return {};
        }
    }
    return fact;
}

std::string Sentences::in_textbook(const Test& test, int line) {
    const std::vector<Step>& steps = plan_.program.steps;
    const Step& own = steps[test.step];
    if (const auto figure = problem_.figures.find(line);
        figure != problem_.figures.end() && is_of_sides(plan_.program, test)) {
        return say("keep", say("is_convex", figure->second));
    }
    for (const Ref side : own.is<op::AtLeast>() ? own.inputs() : std::span<const Ref>()) {
        const auto point = [&](std::size_t at) {
            return Mention{plan_.entities[steps[side].operands[at]]};
        };
        if (steps[side].is<op::BetweenMargin>() &&
            std::ranges::all_of(steps[side].inputs(),
                                [&](Ref ref) { return plan_.entities[ref] != no_entity; })) {
            return say("keep", side == own.operands[0]
                                   ? say("is_on_segment", naming_.of(point(1)),
                                         naming_.as_written({point(0), point(2)}))
                                   : say("is_on_ray", naming_.of(point(0)),
                                         naming_.joined(std::array{point(1), point(2)})));
        }
    }
    std::string_view statement = problem_.source->statement(line);
    statement.remove_suffix(statement.ends_with('.') ? 1 : 0);
    statement.remove_prefix(lower_case(statement).starts_with(require) ? require.size() : 0);
    return say(statement.find_first_of("=<>") != std::string_view::npos ? "keep" : "keep_quoted",
               statement);
}

std::string Sentences::of(const Test& test, std::span<const int> lines) {
    if (lines.empty()) {
        return say("keep_agreeing");
    }
    const Fact fact = tested(test);
    const int line = *std::max_element(lines.begin(), lines.end());
    if (problem_.is_textbook && !fact.is<op::NotFlat>() && !fact.is<op::Apart>() &&
        !fact.is<op::Crossing>()) {
        return in_textbook(test, line);
    }
    if (fact.is<op::SignedArea>() || fact.is<op::InsideMargin>() || fact.is<op::SameSideMargin>()) {
        return say("keep", naming_.phrase(fact));
    }
    if (fact.is<op::Apart>() || fact.is<op::NotFlat>() || fact.is<op::Crossing>()) {
        return say("keep", naming_.phrase(fact));
    }
    const std::string_view statement = problem_.source->statement(line);
    return lower_case(statement).starts_with(require)
               ? say("keep", statement.substr(require.size()))
               : say("keep_line", line, statement);
}

std::string Sentences::with_reasons(const Note& note, std::string text,
                                    std::span<const std::uint32_t> citations) {
    for (const std::uint32_t index : citations) {
        const Citation& citation = plan_.glossary.citations[index];
        std::string theorem =
            naming_.cited(sentence_of(naming_.rule_named(citation.rule)), citation);
        if (cited_.insert(theorem).second) {
            text += " " + with_capital(std::move(theorem));
        }
    }
    const std::string meanings =
        naming_.take_introductions([&](Entity entity, const std::string& meaning) {
            // "where l meets m" says all of "the point where l meets m".
            const std::string_view article = sentence("the_point");
            return entity == note.subject.entity &&
                   text.find(meaning.starts_with(article) ? meaning.substr(article.size())
                                                          : meaning) != std::string::npos;
        });
    return meanings.empty() ? text : meanings + " " + text;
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
