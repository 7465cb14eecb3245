// The wording of one step.
#pragma once

#include "dsl/rulebook.hpp"
#include "present/steps/claims.hpp"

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

    /// Gives a curve the name of an earlier one that is the same, unless it has its own.
    bool call_alike(const Note& note, const Note& earlier);

    struct Said {
        std::string action;
        std::string recipe{};         ///< How to draw a length or an angle that it needs.
        bool settles_choice = false;  ///< As that of a length's sign.
        bool has_real_root = false;
    };
    Said of(const Note& note, std::span<const int> lines);
    /// A clause, or nothing. The lines are in order.
    std::string of(const Test& test, std::span<const int> lines);
    bool is_about_angle(int line) { return claims_.is_about_angle(line); }
    /// From the ideas that the wanted steps rest on.
    std::string analysis(const std::vector<bool>& wanted);
    /// The name of a step's point or circle, if the problem or a theorem has one for it.
    std::string milestone(const Note& note);
    [[nodiscard]] bool is_asked_for(const Note& note) const {
        return !naming_.given_names(note.subject.entity).empty();
    }
    /// Adds to a step what its new names mean, and the theorems that it is first to use.
    std::string with_reasons(const Note& note, std::string text,
                             std::span<const std::uint32_t> citations);
    /// Adds the subject's other names, and the sheet if it is not that of the step before.
    std::string in_context(const Note& note, std::string text);

    [[nodiscard]] std::unordered_map<Ref, std::string> helper_names() const {
        return naming_.helper_names();
    }

private:
    std::string of_side_or_place(const Test& test, int line);
    std::optional<Said> by_operation(const Note& note);
    std::string recipe(const Note& note);
    std::string of_definition(const Note& note);
    std::string of_rule(const Note& note, const Rule& rule, std::string_view text);
    std::string of_phrase(const Note& note, std::span<const int> lines);
    std::optional<std::string> coordinates(Ref point);
    std::string objects(const Note& note);
    std::string sides(const Note& note);
    [[nodiscard]] bool is_length(Entity number) const;
    [[nodiscard]] Kind kind(const Mention& mention) const;
    std::size_t sheet(PartId part);

    // directions.cpp
    /// The note's facts from `first` on, but for those that only restate others.
    [[nodiscard]] std::vector<const Fact*> angles_of(const Note& note, std::size_t first) const;
    std::string reasons(std::span<const Fact* const> angles);
    std::string way(const Note& note, std::span<const Fact* const> angles);
    std::string way_by_right_angles(const Note& note, std::span<const Fact* const> angles);
    std::string way_by_angle_sum(const Note& note, const Fact& angle);

    // theorems.cpp
    [[nodiscard]] bool is_telling(const Citation& citation) const;
    std::string cited(const Citation& citation);

    const Problem& problem_;
    const Plan& plan_;
    Naming naming_;
    Claims claims_;
    std::vector<std::uint8_t> uses_;  ///< By step of a route, up to two.
    std::unordered_set<Ref> explained_;
    double laid_off_ = 0;  ///< The written angle that the present step draws.
    std::set<double> angles_explained_;
    std::set<Opcode> operations_explained_;
    std::unordered_map<PartId, std::size_t> sheets_{{world, 1}};
    std::unordered_set<std::string> cited_;
    PartId current_part_ = world;
};

}  // namespace gcs::core
