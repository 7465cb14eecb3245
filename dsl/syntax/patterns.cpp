#include "dsl/syntax/patterns.hpp"

#include <algorithm>
#include <array>

#include "dsl/words.hpp"

namespace gcs::core {

namespace {

std::vector<std::string_view> parts_of(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        parts.push_back(text.substr(0, text.find(separator)));
        text.remove_prefix(std::min(text.size(), parts.back().size() + separator.size()));
    }
    return parts;
}

/// Each word, and again as it is typed on a keyboard without accents.
void add_words(std::string_view text, std::string_view separator, std::vector<std::string>& words) {
    constexpr std::array<std::pair<std::string_view, char>, 6> accents{
        {{"é", 'e'}, {"è", 'e'}, {"ê", 'e'}, {"à", 'a'}, {"î", 'i'}, {"ô", 'o'}}};
    for (const std::string_view word : parts_of(text, separator)) {
        std::string plain(words.emplace_back(word));
        for (const auto& [letter, base] : accents) {
            for (std::size_t at = 0; (at = plain.find(letter)) != std::string::npos;) {
                plain.replace(at, letter.size(), 1, base);
            }
        }
        words.insert(words.end(), plain == word ? 0 : 1, plain);
    }
}

Pattern::Item item_of(std::string_view text) {
    using enum Pattern::Item::Type;
    if (text == "{f}") {
        return {function};
    }
    if (text.starts_with('{')) {
        return {.type = text.ends_with("...}") ? list
                        : text.ends_with("+}") ? sum
                        : text.ends_with("!}") ? points
                                               : operand,
                .slot = static_cast<std::size_t>(text[1] - '0')};
    }
    Pattern::Item item{.is_optional = text.ends_with('?')};
    add_words(text.substr(0, text.size() - (item.is_optional ? 1 : 0)), "/", item.words);
    return item;
}

void add_patterns(std::string_view meaning, std::string_view text, std::vector<Pattern>& list,
                  Patterns& all) {
    const Expression tokens = parse_statement(meaning).body;
    for (const std::string_view alternative : parts_of(text, " | ")) {
        Pattern& pattern = list.emplace_back(Pattern{{}, tokens});
        for (const std::string_view part : parts_of(alternative, " ")) {
            const Pattern::Item& item = pattern.items.emplace_back(item_of(part));
            all.words.insert(item.words.begin(), item.words.end());
        }
    }
}

std::ptrdiff_t words_in(const Pattern& pattern) {
    return std::ranges::count_if(pattern.items, [](const Pattern::Item& item) {
        return item.type == Pattern::Item::Type::word && !item.is_optional;
    });
}

Patterns read_patterns() {
    Patterns all;
    for (const std::string& language : languages()) {
        const Phrasebook& book = phrasebook(language);
        for (const auto& [key, text] : std::map(book.begin(), book.end())) {
            const std::string_view head = key.substr(0, key.find(' '));
            const std::string_view meaning = key.substr(std::min(head.size() + 1, key.size()));
            if (head == "term" || head == "statement") {
                add_patterns(meaning, text, head == "term" ? all.terms : all.statements, all);
            } else if (head == "function") {
                std::vector<std::string> names;
                add_words(text, " ", names);
                for (std::string& name : names) {
                    all.spellings.emplace(std::move(name), meaning);
                }
            }
        }
        add_words(book.at("articles"), " ", all.articles);
        add_words(book.at("openers"), " ", all.openers);
        add_words(book.at("conjunctions"), " ", all.conjunctions);
        add_words(book.at("repeated_in_lists"), " ", all.repeated);
    }
    all.words.insert(all.conjunctions.begin(), all.conjunctions.end());
    std::ranges::stable_sort(all.statements, std::greater(), words_in);
    // Of two that match as much, the one that names its function wins.
    std::stable_partition(all.terms.begin(), all.terms.end(), [](const Pattern& pattern) {
        return pattern.items[0].type != Pattern::Item::Type::function;
    });
    return all;
}

}  // namespace

const Patterns& patterns() {
    static const Patterns all = read_patterns();
    return all;
}

}  // namespace gcs::core
