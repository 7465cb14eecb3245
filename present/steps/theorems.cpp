// The part of Sentences that cites theorems: in the analysis, and after a step.
#include <fmt/core.h>

#include "dsl/syntax/names.hpp"
#include "dsl/words.hpp"
#include "present/steps/sentences.hpp"

namespace gcs::core {

/// Samples find a theorem wherever it happens to hold. It explains nothing if two corners of one
/// of its figures are one point here, or if no step makes any of the points that it adds.
bool Sentences::is_telling(const Citation& citation) const {
    const Rule& rule = naming_.rule_named(citation.rule);
    bool is_degenerate = false;
    bool adds_points = false;
    bool uses_one = false;
    filled(rule.sentence, [&](std::string_view inner) {
        std::set<Entity> corners;
        for (const std::string_view name : names_in(inner)) {
            const Variable variable = rule.variable_named(name);
            if (variable == no_entity) {
                continue;
            }
            const Entity entity = citation.entities[variable];
            is_degenerate = is_degenerate || !corners.insert(entity).second;
            if (rule.kinds[variable] == Kind::point &&
                std::ranges::count(rule.aliases, variable, &Alias::variable) > 0) {
                adds_points = true;
                uses_one = uses_one || (naming_.is_built(entity) &&
                                        (!rule.is_idea || naming_.given_names(entity).empty()));
            }
        }
        return std::string();
    });
    return !is_degenerate && (uses_one || !adds_points);
}

/// Empty if it has been said. A theorem may match one figure in several orders.
std::string Sentences::cited(const Citation& citation) {
    const Rule& rule = naming_.rule_named(citation.rule);
    // An idea is known by the helpers that it adds.
    std::set<Entity> figure;
    for (const Alias& alias : rule.is_idea ? std::span(rule.aliases) : std::span<const Alias>()) {
        if (rule.sentence.find("{" + alias.name + "}") != std::string::npos &&
            !alias.description.empty()) {
            figure.insert(citation.entities[alias.variable]);
        }
    }
    if (figure.empty()) {
        figure.insert(citation.entities.begin(), citation.entities.end());
    }
    if (!is_telling(citation) ||
        !cited_.insert(fmt::format("{} {}", rule.name, fmt::join(figure, " "))).second) {
        return "";
    }
    std::string theorem = naming_.cited(sentence_of(rule), citation);
    return cited_.insert(theorem).second ? with_capital(std::move(theorem)) : "";
}

std::string Sentences::analysis(const std::vector<bool>& wanted) {
    constexpr std::size_t most_ideas = 3;
    std::vector<std::string> ideas;
    for (Ref ref = 0; ref < uses_.size() && ideas.size() < most_ideas; ++ref) {
        const auto reason =
            wanted[ref] ? plan_.glossary.reasons.find(ref) : plan_.glossary.reasons.end();
        for (const std::uint32_t index : reason == plan_.glossary.reasons.end()
                                             ? std::span<const std::uint32_t>()
                                             : reason->second.citations) {
            const Citation& citation = plan_.glossary.citations[index];
            if (const std::string idea =
                    naming_.rule_named(citation.rule).is_idea ? cited(citation) : "";
                !idea.empty()) {
                const std::string meanings =
                    naming_.take_introductions([](Entity, const std::string&) { return false; });
                ideas.push_back(meanings.empty() ? idea : fmt::format("{} {}", meanings, idea));
            }
        }
    }
    return ideas.empty() ? "" : say("analysis", fmt::format("{}", fmt::join(ideas, " ")));
}

std::string Sentences::milestone(const Note& note) {
    const Entity entity = note.subject.entity;
    const Glossary::Auxiliary* auxiliary = plan_.glossary.find(entity);
    const bool is_named =
        !naming_.given_names(entity).empty() ||
        (auxiliary != nullptr && auxiliary->label && naming_.has_helper_name(entity));
    return is_named && (kind(note.subject) == Kind::point || kind(note.subject) == Kind::circle)
               ? naming_.of(note.subject)
               : "";
}

std::string Sentences::with_reasons(const Note& note, std::string text,
                                    std::span<const std::uint32_t> citations) {
    for (const std::uint32_t index : citations) {
        const std::string theorem = cited(plan_.glossary.citations[index]);
        text += theorem.empty() ? "" : " " + theorem;
    }
    const std::string meanings =
        naming_.take_introductions([&](Entity entity, const std::string& meaning) {
            // "where l meets m" says all of "the point where l meets m".
            const std::string_view article = sentence("the_point");
            const Glossary::Auxiliary* auxiliary = plan_.glossary.find(entity);
            return entity != no_entity && entity == note.subject.entity &&
                   ((note.phrase == "definition" && (auxiliary == nullptr || !auxiliary->label)) ||
                    text.find(meaning.starts_with(article) ? meaning.substr(article.size())
                                                           : meaning) != std::string::npos);
        });
    return meanings.empty() ? text : meanings + " " + text;
}

}  // namespace gcs::core
