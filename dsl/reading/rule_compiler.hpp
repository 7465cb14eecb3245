// From the clauses of one rule to patterns over numbered variables.
#pragma once

#include <map>

#include "dsl/rule.hpp"
#include "dsl/syntax/syntax.hpp"

namespace gcs {

/// One rule as it stands in its file.
struct RuleText {
    struct Item {
        Expression expression;
        int line = 0;
    };

    std::string_view name;
    int line = 0;
    std::vector<Item> premises;
    std::vector<Item> known;
    std::vector<Item> unknown;
    std::vector<Item> unless;
    std::vector<Item> conclusions;
    bool exact = false;
    std::string_view sentence;
    int sentence_line = 0;
};

using Declarations = std::map<std::string_view, Kind>;

/// Adds what is wrong with the rule to `errors`.
Rule compile_rule(const Source& source, const RuleText& text, const Declarations& variables,
                  std::vector<Diagnostic>& errors);

}  // namespace gcs
