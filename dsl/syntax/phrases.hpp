// Terms and statements in words, such as `M is the midpoint of BC`. The language files have their
// patterns, and for each the expression that it means.
#pragma once

#include <functional>
#include <optional>

#include "dsl/source.hpp"
#include "dsl/syntax/syntax.hpp"

namespace gcs::core {

enum class Slot : std::uint8_t { operand, sum };

/// Reads a slot from the start of a text into the tokens, and returns the rest. Throws a Mistake.
using SlotReader = std::function<std::string_view(Slot, std::string_view, Expression&)>;

struct PhraseMatch {
    Expression tokens;
    std::string_view rest;
};

/// A quick test, which fails for all that is written without phrases.
bool may_start_phrase(std::string_view text);

/// The longest term that the text starts with. In parentheses, a comma ends it.
std::optional<PhraseMatch> match_term(std::string_view text, bool in_parentheses,
                                      const SlotReader& read);

/// A statement that leaves at most a hint and a full stop. Without one, `furthest` becomes the
/// mistake of a pattern that got further than it.
std::optional<PhraseMatch> match_statement(std::string_view text, const SlotReader& read,
                                           Mistake& furthest);

/// The text without the "Construct a" that it may start with.
std::string_view after_opener(std::string_view text);

/// Whether a pattern has this word, such as `and`, which then is no factor after a number.
bool is_word_of_phrase(std::string_view word);

/// The function that a language spells so, such as `center` for `centre`, or else the name itself.
std::string_view function_spelled(std::string_view lower_case_name);

/// For a text that does not go on with what is wanted, which is the key of a sentence.
Mistake missing(std::string_view wanted, std::string_view rest);

}  // namespace gcs::core
