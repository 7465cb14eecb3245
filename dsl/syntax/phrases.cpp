#include "dsl/syntax/phrases.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "dsl/syntax/names.hpp"
#include "dsl/syntax/patterns.hpp"
#include "dsl/text/characters.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

std::string_view after_blanks(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t"), text.size()));
}

/// These may follow a term in any statement.
bool starts_with_keyword(std::string_view text) {
    const std::string word =
        lower_case(text.substr(0, std::min<std::size_t>(name_length(text), 5)));
    return word == "near" || word == "in" || word == "deg" || word == "rad";
}

/// A short word may have a capital only at its start, for `DE` and `LINE` are points.
bool starts_with_word(std::string_view text, std::string_view word) {
    if (text.size() < word.size()) {
        return false;
    }
    const std::size_t any_case = word.size() > 4 ? word.size() : word.size() > 1 ? 1 : 0;
    for (std::size_t at = 0; at < word.size(); ++at) {
        const bool is_capital = at < any_case && text[at] >= 'A' && text[at] <= 'Z';
        if ((is_capital ? text[at] | ' ' : text[at]) != word[at]) {
            return false;
        }
    }
    const std::string_view last = word.substr(word.find_last_of("-'") + 1);
    return name_length(last) == 0 ||
           name_length(text.substr(word.size() - last.size())) == last.size();
}

/// Takes one of the words off the text.
bool take_word(std::string_view& text, std::span<const std::string> words) {
    const auto found = std::ranges::find_if(
        words, [&](const std::string& word) { return starts_with_word(text, word); });
    text = found == words.end() ? text : after_blanks(text.substr(found->size()));
    return found != words.end();
}

class Matcher {
public:
    Matcher(const SlotReader& read, Slot usual, bool in_parentheses)
        : read_(read), usual_(usual), in_parentheses_(in_parentheses) {}

    /// What is left of the text after the pattern.
    std::optional<std::string_view> match(const Pattern& pattern, std::string_view text) {
        slots_ = {};
        has_word_ = false;
        for (const Pattern::Item& item : pattern.items) {
            if (item.type == Pattern::Item::Type::word) {
                const bool is_there = take_word(text, item.words);
                has_word_ = has_word_ || is_there;
                if (!is_there && !item.is_optional) {
                    if (text.empty() && pattern.items[0].type == Pattern::Item::Type::word &&
                        !slots_[0].empty()) {
                        note({text, say("line_ends_early", '`' + item.words[0] + '`')});
                    }
                    return std::nullopt;
                }
            } else if (item.type == Pattern::Item::Type::function) {
                function_ = text.substr(0, name_length(text));
                text = after_blanks(text.substr(function_.size()));
                if (function_.empty()) {
                    return std::nullopt;
                }
            } else if (!take_slot(item, text)) {
                return std::nullopt;
            }
        }
        return text;
    }

    /// The meaning of the pattern that matched last, for the part of the line that it covers.
    [[nodiscard]] Expression tokens(const Pattern& pattern, std::string_view covered) const {
        covered = covered.substr(0, covered.find_last_not_of(" \t") + 1);
        Expression tokens;
        // A list is several arguments, so this has the number of those for each term.
        std::vector<std::uint32_t> counts;
        for (Token token : pattern.meaning) {
            if (token.type == Token::Type::name && is_digit_slot(token.word)) {
                counts.push_back(append_slot(token.word, tokens));
                continue;
            }
            const std::size_t first = counts.size() - token.arity;
            token.arity = std::accumulate(counts.begin() + static_cast<std::ptrdiff_t>(first),
                                          counts.end(), 0U);
            counts.resize(first);
            counts.push_back(1);
            token.text = token.word == "_f" ? function_ : covered;
            if (token.word == "_f") {
                token.word = function_;
            } else if (token.type == Token::Type::call && token.word != "=") {
                token.type =
                    token.word.starts_with("as_") ? Token::Type::role : Token::Type::phrase;
            }
            tokens.push_back(token);
        }
        return tokens;
    }

    /// Of the patterns that had matched a word.
    void note(const Mistake& mistake) {
        if (has_word_ && (!furthest || mistake.where.data() > furthest->where.data())) {
            furthest = mistake;
        }
    }

    std::optional<Mistake> furthest;

private:
    struct Reading {
        Expression tokens;
        std::string_view rest;
        std::optional<Mistake> mistake;
    };

    static bool is_digit_slot(std::string_view name) { return is_digit(name.back()); }

    /// Patterns share their beginnings, so each place is read once.
    const Reading& reading(Slot slot, std::string_view text) {
        const auto [entry, is_new] = readings_.try_emplace({text.data(), slot});
        try {
            if (is_new && starts_with_keyword(text)) {
                entry->second.mistake = missing("wanted_operand", text);
            } else if (is_new) {
                entry->second.rest = after_blanks(read_(slot, text, entry->second.tokens));
            }
        } catch (const Mistake& mistake) {
            entry->second.mistake = mistake;
        }
        return entry->second;
    }

    bool take_slot(const Pattern::Item& item, std::string_view& text) {
        const Slot slot = item.type == Pattern::Item::Type::sum ? Slot::sum : usual_;
        std::vector<const Reading*>& terms = slots_.at(item.slot);
        for (std::string_view next = text;;) {
            const Reading& term = reading(slot, next);
            if (term.mistake) {
                note(*term.mistake);
                return !terms.empty();
            }
            const std::string_view name = term.tokens[0].text;
            if (item.type == Pattern::Item::Type::points &&
                ((name[0] >= 'a' && name[0] <= 'z') || names_by_capitals(name).size() < 2)) {
                return false;
            }
            terms.push_back(&term);
            next = text = term.rest;
            if (item.type != Pattern::Item::Type::list) {
                return true;
            }
            const bool has_comma = !in_parentheses_ && next.starts_with(',');
            next = has_comma ? after_blanks(next.substr(1)) : next;
            if (take_word(next, patterns().conjunctions)) {
                take_word(next, patterns().repeated);
            } else if (!has_comma) {
                return true;
            }
        }
    }

    /// `_0` is the first slot. `new0` also declares its name, and `run0` the points in its name.
    std::uint32_t append_slot(std::string_view variable, Expression& tokens) const {
        const std::vector<const Reading*>& terms = slots_.at(variable.back() - '0');
        for (const Reading* term : terms) {
            const std::size_t first = tokens.size();
            tokens.insert(tokens.end(), term->tokens.begin(), term->tokens.end());
            const bool is_bare =
                tokens[first].type == Token::Type::name &&
                std::all_of(term->tokens.begin() + 1, term->tokens.end(),
                            [](const Token& token) { return token.type == Token::Type::role; });
            if (is_bare && !variable.starts_with('_')) {
                tokens[first].type = variable.starts_with("run") && terms.size() == 1
                                         ? Token::Type::new_points
                                         : Token::Type::new_point;
            }
        }
        return static_cast<std::uint32_t>(terms.size());
    }

    const SlotReader& read_;
    Slot usual_;
    bool in_parentheses_;
    std::map<std::pair<const char*, Slot>, Reading> readings_;
    std::array<std::vector<const Reading*>, 4> slots_;
    std::string_view function_;
    bool has_word_ = false;
};

std::string_view up_to(std::string_view text, std::string_view rest) {
    return {text.data(), static_cast<std::size_t>(rest.data() - text.data())};
}

}  // namespace

bool may_start_phrase(std::string_view text) {
    const std::size_t length = name_length(text);
    const std::string_view next = after_blanks(text.substr(length));
    return length > 0 && !next.empty() &&
           (name_length(next) > 0 ? !starts_with_keyword(next)
                                  : is_digit(next[0]) || next[0] == '[' || next.starts_with("∠") ||
                                        next.starts_with("△"));
}

std::optional<PhraseMatch> match_term(std::string_view text, bool in_parentheses,
                                      const SlotReader& read) {
    Matcher matcher(read, Slot::operand, in_parentheses);
    std::string_view start = text;
    take_word(start, patterns().articles);
    std::optional<PhraseMatch> longest;
    for (const Pattern& pattern : patterns().terms) {
        const auto rest = matcher.match(pattern, start);
        if (rest && (!longest || rest->size() < longest->rest.size())) {
            longest = {matcher.tokens(pattern, up_to(text, *rest)), *rest};
        }
    }
    return longest;
}

std::optional<PhraseMatch> match_statement(std::string_view text, const SlotReader& read,
                                           Mistake& furthest) {
    Matcher matcher(read, Slot::sum, false);
    for (const Pattern& pattern : patterns().statements) {
        const auto rest = matcher.match(pattern, text);
        if (rest && (rest->empty() || *rest == "." ||
                     lower_case(rest->substr(0, name_length(*rest))) == "near")) {
            return PhraseMatch{matcher.tokens(pattern, up_to(text, *rest)), *rest};
        }
        if (rest) {
            matcher.note(missing("wanted_end", *rest));
        }
    }
    if (matcher.furthest && matcher.furthest->where.data() > furthest.where.data()) {
        furthest = *matcher.furthest;
    }
    return std::nullopt;
}

std::string_view after_opener(std::string_view text) {
    std::string_view rest = text;
    if (!take_word(rest, patterns().openers) ||
        (name_length(rest) == 0 && !rest.starts_with("∠") && !rest.starts_with("△"))) {
        return text;
    }
    text = rest;
    return take_word(rest, patterns().articles) && name_length(rest) > 0 ? rest : text;
}

bool is_word_of_phrase(std::string_view word) {
    return starts_with_keyword(word) || (word.size() > 1 && patterns().words.contains(word));
}

std::string_view function_spelled(std::string_view lower_case_name) {
    const auto found = patterns().spellings.find(lower_case_name);
    return found == patterns().spellings.end() ? lower_case_name : found->second;
}

Mistake missing(std::string_view wanted, std::string_view rest) {
    if (rest.empty()) {
        return {rest, say("line_ends_early", sentence(wanted))};
    }
    const std::size_t length = std::max(name_length(rest), character_length(rest));
    if (length == 0 || static_cast<unsigned char>(rest[0]) < ' ') {
        return {rest.substr(0, 1), say("not_utf8")};
    }
    const std::string_view found = rest.substr(0, length);
    return {found, say("expected_but_found", sentence(wanted), found)};
}

}  // namespace gcs::core
