// The wording of one step.
#pragma once

#include "dsl/rulebook.hpp"
#include "present/steps/naming.hpp"

namespace gcs::core {

/// A rule's template in the spoken language, if it is built in, and else as it is written.
std::string_view sentence_of(const Rule& rule);
std::string_view description_of(const Alias& alias, const Rule& rule);

/// Their keys in a language file: "rule NAME" and "let FILE NAME".
std::string sentence_key(const Rule& rule);
std::string description_key(const Alias& alias, const Rule& rule);

/// Whether it asks on which side of a line two points are, as those of a convex figure do.
bool is_of_sides(const Program& program, const Test& test);

class Sentences {
public:
    Sentences(const Problem& problem, const Plan& plan, const Rulebook& rules);

    /// A short formula is written where it is used, and the axes are always there.
    bool goes_without_saying(const Note& note);

    std::string of(const Note& note, std::span<const int> lines);
    std::string of(const Test& test, std::span<const int> lines);
    /// Adds to a step what its new names mean, and the theorems that it is first to use.
    std::string with_reasons(const Note& note, std::string text,
                             std::span<const std::uint32_t> citations);
    /// Adds the subject's other names, and the sheet if it is not that of the step before.
    std::string in_context(const Note& note, std::string text);

    [[nodiscard]] std::unordered_map<Ref, std::string> helper_names() const {
        return naming_.helper_names();
    }

private:
    std::string in_textbook(const Test& test, int line);
    std::string of_definition(const Note& note);
    std::string of_rule(const Note& note, const Rule& rule);
    std::string of_phrase(const Note& note, std::span<const int> lines);
    std::optional<std::string> coordinates(Ref point);
    std::string objects(const Note& note);
    std::string sides(const Note& note);
    std::string reasons(const Note& note, std::size_t first);
    [[nodiscard]] Kind kind(const Mention& mention) const;
    [[nodiscard]] Fact tested(const Test& test) const;
    std::size_t sheet(PartId part);

    const Problem& problem_;
    const Plan& plan_;
    Naming naming_;
    std::unordered_map<PartId, std::size_t> sheets_{{world, 1}};
    std::unordered_set<std::string> cited_;
    PartId current_part_ = world;
};

}  // namespace gcs::core
