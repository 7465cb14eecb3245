// What the language files say may be typed. docs/languages.md has the format.
#pragma once

#include <map>
#include <set>
#include <string>

#include "dsl/syntax/syntax.hpp"

namespace gcs::core {

struct Pattern {
    struct Item {
        enum class Type : std::uint8_t { word, function, operand, sum, list, points };
        Type type = Type::word;
        std::vector<std::string> words{};  ///< Any one of them.
        bool is_optional = false;
        std::size_t slot = 0;
    };

    std::vector<Item> items;
    Expression meaning;
};

/// Of all languages together, so that a file's meaning does not depend on how it is run.
struct Patterns {
    std::vector<Pattern> terms;
    std::vector<Pattern> statements;  ///< Those with more words first.
    std::vector<std::string> articles;
    std::vector<std::string> openers;
    std::vector<std::string> conjunctions;
    std::vector<std::string> repeated;  ///< After a conjunction, as in "de A et de B".
    std::set<std::string, std::less<>> words;
    std::map<std::string, std::string_view, std::less<>> spellings;
};

const Patterns& patterns();

}  // namespace gcs::core
