// A rule file, read and checked. docs/rules.md describes the format.
#pragma once

#include "dsl/facts.hpp"
#include "dsl/source.hpp"
#include "kernels/blocks/polynomial.hpp"

namespace gcs::core {

/// In a rule's facts, the entities are its variables, numbered from 0.
using Variable = Entity;

/// Something that a construction must have before it can be used.
struct Need {
    enum class Type : std::uint8_t {
        object,     ///< known A
        direction,  ///< known direction_of(l): the line's direction, if not the line.
        slant,      ///< known slant(l, m): the angle from one line to the other.
    };
    Type type = Type::object;
    Variable first = no_entity;
    Variable second = no_entity;
    Variable value = no_entity;  ///< Stands for the direction or the angle in the conclusion.
};

/// A term that `let` has named.
struct Alias {
    std::string name;
    Variable variable = no_entity;
    std::string description;  ///< A template, or empty.
};

struct Rule {
    enum class Type : std::uint8_t {
        theorem,       ///< Facts from facts.
        construction,  ///< Builds `target` from what is known.
        locus,         ///< Draws a line or circle that `target` lies on.
        structural,    ///< Written in C++.
    };

    std::string name;
    std::string sentence;
    Type type = Type::theorem;
    bool exact = false;     ///< The conclusion says all that the premises say.
    bool obvious = false;   ///< Steps do not cite it.
    bool is_idea = false;   ///< The analysis before the steps cites it.
    bool textbook = false;  ///< Only the search for a textbook construction uses it.
    bool built_in = false;  ///< So a language file may have its sentences.

    std::vector<Kind> kinds;         ///< By variable.
    std::vector<std::string> names;  ///< By variable; empty for a nested term.
    std::vector<Alias> aliases;

    /// As it is written: the declared variables, the premises and provisos, then the rest.
    Terms terms;
    TermId premises_end = 0;
    TermId conclusions_first = 0;
    std::vector<TermId> term_of;  ///< By variable.

    std::vector<Fact> premises;
    std::vector<Need> needs;
    std::vector<Variable> given;    ///< Must follow from the givens by definition.
    std::vector<Variable> unknown;  ///< Must not be known yet.
    std::vector<std::pair<Variable, Variable>> distinct;  ///< Must not be one entity.

    /// For a theorem, what it states. Otherwise the formula of `built`, in order.
    std::vector<Fact> conclusions;
    std::vector<std::pair<Variable, Variable>> equalities;
    /// Of a textbook theorem: polynomials in its variables that vanish.
    std::vector<Polynomial> equations;
    std::vector<bool> defines;   ///< By equation: it only says what a `let` stands for.
    std::vector<bool> asserted;  ///< By conclusion: it is more than a term of another.
    Variable target = no_entity;
    Variable built = no_entity;

    std::string file;
    int line = 0;

    [[nodiscard]] bool builds() const { return type == Type::construction || type == Type::locus; }
    /// The variable or alias of this name, or `no_entity`.
    [[nodiscard]] Variable variable_named(std::string_view wanted) const;
};

[[nodiscard]] bool has_rule(std::span<const Rule> rules, std::string_view name);

/// Throws BadInput with every error of the file. `earlier` rules' names cannot be taken again.
std::vector<Rule> read_rules(const Source& source, std::span<const Rule> earlier = {});

}  // namespace gcs::core
