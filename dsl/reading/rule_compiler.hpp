// From the clauses of one rule to patterns over numbered variables.
#pragma once

#include <map>

#include "dsl/rule.hpp"
#include "dsl/syntax/syntax.hpp"

namespace gcs::core {

/// One rule as it stands in its file.
struct RuleText {
    struct Item {
        Expression expression;
        int line = 0;
    };

    std::string_view name;
    int line = 0;
    std::vector<Item> premises;
    std::vector<Item> provisos;
    std::vector<Item> given;
    std::vector<Item> known;
    std::vector<Item> unknown;
    std::vector<Item> unless;
    std::vector<Item> conclusions;
    bool exact = false;
    std::string_view sentence;
    bool obvious = false;
    bool is_idea = false;
    int sentence_line = 0;
};

/// `let NAME = term`
struct LetText {
    RuleText::Item term;
    std::string_view description;
};

/// What the lines above a rule have set.
struct Declarations {
    std::map<std::string_view, Kind> variables{};
    std::map<std::string_view, LetText> lets{};
    bool textbook = false;
    bool is_in_space = false;
};

/// Adds what is wrong with the `let` to `errors`. It must be among the declarations.
void check_let(const Source& source, std::string_view name, int description_line,
               const Declarations& declarations, std::vector<Diagnostic>& errors);

/// Adds what is wrong with the rule to `errors`.
Rule compile_rule(const Source& source, const RuleText& text, const Declarations& declarations,
                  std::vector<Diagnostic>& errors);

}  // namespace gcs::core
