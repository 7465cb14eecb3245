// The part of Naming that introduces helper objects.
#include "dsl/syntax/names.hpp"
#include "dsl/words.hpp"
#include "present/steps/naming.hpp"
#include "present/steps/sentences.hpp"

namespace gcs::core {

namespace {

constexpr std::array<std::string_view, 3> greek_angles{"α", "β", "γ"};

}  // namespace

/// A rule's `Ma` belongs to its corner A, and `α` too. They follow that corner's name, as `P'` does
/// P's.
std::string Naming::name_after(const Alias& alias, const Rule& rule, const Citation& citation) {
    const Variable corner = rule.variable_named("A");
    const auto names = corner == no_entity ? std::span<const std::string_view>()
                                           : given_names(citation.entities[corner]);
    const char letter = !names.empty() && names[0].size() == 1 ? names[0][0] : '?';
    std::string name = alias.name;
    if (const Variable plain =
            name.ends_with('\'') ? rule.variable_named(name.substr(0, name.size() - 1)) : no_entity;
        plain != no_entity && citation.entities[plain] != no_entity &&
        !given_names(citation.entities[plain]).empty()) {
        for (name = given_names(citation.entities[plain])[0]; is_taken(name);) {
            name += '\'';
        }
        return *taken_.insert(name).first;
    }
    if (name == greek_angles[0]) {
        name = letter >= 'A' && letter <= 'C' ? greek_angles[static_cast<std::size_t>(letter - 'A')]
                                              : "φ";
    } else if (name.size() <= 2 && name.back() == 'a' && letter >= 'A' && letter <= 'Z') {
        name.back() = static_cast<char>(letter - 'A' + 'a');
    } else if (name.size() == 2 &&
               (name.back() == 'a' || (name.back() >= '0' && name.back() <= '9'))) {
        name.pop_back();
        return fresh(name);
    }
    // A name that ends in a digit might be one that `fresh` has given.
    return is_taken(name) || std::isdigit(static_cast<unsigned char>(name.back())) != 0
               ? fresh(name)
               : *taken_.insert(name).first;
}

void Naming::begin_step(Entity subject, bool is_locus, bool is_used_once) {
    if (subject == no_entity) {
        return;
    }
    being_drawn_ = like(plan_.facts.kind(subject)) >= Kind::line ? subject : no_entity;
    // That a locus is also a bisector, say, matters only to a further step.
    if (being_drawn_ != no_entity && is_locus && is_used_once && !helpers_.contains(subject)) {
        unlabelled_.insert(subject);
    }
    if (is_locus && given_names(subject).empty()) {
        helper(subject);
    }
}

std::string Naming::cited(std::string_view text, const Citation& citation) {
    const Rule& rule = rule_named(citation.rule);
    return filled(text, [&](std::string_view inner) {
        std::vector<Mention> mentions;
        for (const std::string_view name : names_in(inner)) {
            const Variable variable = rule.variable_named(name);
            if (variable == no_entity) {
                return say("given_angles");
            }
            mentions.push_back({citation.entities[variable]});
        }
        return mentions.size() == 1 ? symbol(mentions[0].entity) : joined(mentions);
    });
}

std::string Naming::symbol(Entity entity) {
    const Ref ref = number_steps_[entity];
    if (ref != no_ref && plan_.program.steps[ref].is<op::Literal>() &&
        plan_.facts.dimension(entity) == 1) {
        return of({entity, ref}, Quantity::length);
    }
    const bool plain = ref != no_ref &&
                       (step_names_.contains(ref) || plan_.program.steps[ref].is<op::Parameter>());
    return of(
        {entity, plain || (!has_label(entity) && definition(entity) == nullptr) ? ref : no_ref});
}

std::string Naming::helper(Entity entity) {
    if (const std::string* known = find_in(helpers_, entity)) {
        return *known;
    }
    const Kind kind = plan_.facts.kind(entity);
    const Fact* fact = definition(entity);
    const auto label = has_label(entity) ? plan_.glossary.find(entity)->label : std::nullopt;
    std::string name;
    std::string meaning;
    if (label) {
        const Citation& citation = plan_.glossary.citations[label->citation];
        const Rule& rule = rule_named(citation.rule);
        const Alias& alias = rule.aliases[label->alias];
        helpers_[entity] = name = name_after(alias, rule, citation);
        meaning = cited(description_of(alias, rule), citation);
    } else {
        const bool length = kind == Kind::number && plan_.facts.dimension(entity) == 1;
        const bool origin = fact != nullptr && fact->is<op::Origin, op::Origin3>();
        const bool central = origin || (fact != nullptr && fact->is<op::Center, op::Center3>());
        helpers_[entity] = name = origin && !is_taken("O") ? "O"
                                                           : fresh(length    ? "d"
                                                                   : central ? "O"
                                                                             : prefix_for(kind));
        // By formula, the cosine of an angle that is found from it would be that of its own
        // arccosine.
        const bool of_number = fact != nullptr && (fact->is<op::Sin>() || fact->is<op::Cos>());
        meaning = fact == nullptr || entity == being_drawn_ ? ""
                  : of_number ? say(fact->is<op::Sin>() ? "sin(number)" : "cos(number)",
                                    symbol(fact->operands[0]))
                  : fact->is<op::Distance, op::Distance3>() ? say("the_length", phrase(*fact))
                                                            : phrase(*fact);
    }
    if (!meaning.empty()) {
        introductions_.push_back({entity, name, meaning});
    }
    return name;
}

std::string Naming::take_introductions(
    const std::function<bool(Entity, const std::string&)>& is_said) {
    std::vector<std::string> clauses;
    for (const Introduction& item : std::exchange(introductions_, {})) {
        if (!is_said(item.entity, item.meaning)) {
            clauses.push_back(
                say(clauses.empty() ? "let_first" : "let_next", item.name, item.meaning));
        }
    }
    return clauses.empty() ? "" : say("let", listed(clauses, clauses.size()));
}

}  // namespace gcs::core
