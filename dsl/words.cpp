#include "dsl/words.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <locale>
#include <mutex>
#include <set>
#include <unordered_set>

#include "kernels/tolerances.hpp"

namespace gcs::core {

namespace {

struct WordFile {
    std::string_view name;
    std::string_view text;
};

constexpr auto word_files = std::to_array<WordFile>({
#include "word_files.inc"
});

using Rewrite = std::pair<std::string_view, std::string_view>;

bool is_in_word(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80 || std::isalpha(byte, std::locale::classic());
}

/// Up to the end of the word after the first space or apostrophe: "the point", "l'angle".
std::string_view opening_of(std::string_view text) {
    std::size_t end = std::min(text.find_first_of(" '"), text.size()) + 1;
    while (end < text.size() && is_in_word(text[end])) {
        ++end;
    }
    return text.substr(0, end);
}

struct Language {
    std::string_view code;
    Phrasebook sentences;
    std::vector<Rewrite> capitals;
    std::vector<Rewrite> contractions;
    std::unordered_set<std::string_view> openings;  ///< Of its sentences.
    std::once_flag is_read;

    void read(std::string_view text) {
        constexpr std::string_view capital = "capital ";
        constexpr std::string_view contract = "contract ";
        while (!text.empty()) {
            const std::string_view line = text.substr(0, text.find('\n'));
            text.remove_prefix(std::min(text.size(), line.size() + 1));
            const std::size_t sign = line.find(" = ");
            if (line.starts_with('#') || sign == std::string_view::npos) {
                continue;
            }
            const std::string_view key = line.substr(0, sign);
            const std::string_view value = line.substr(sign + 3);
            if (key.starts_with(capital)) {
                capitals.emplace_back(key.substr(capital.size()), value);
            } else if (key.starts_with(contract)) {
                contractions.emplace_back(key.substr(contract.size()), value);
            } else {
                sentences[key] = value;
                openings.insert(opening_of(value));
            }
        }
    }

    /// Whether it starts with this word as one of the language's phrases does. A user's name that
    /// is spelled like an article does not.
    [[nodiscard]] bool opens_with(std::string_view text, std::string_view word) const {
        return text.size() > word.size() && text.starts_with(word) &&
               (word.ends_with('\'') ? is_in_word(text[word.size()]) : text[word.size()] == ' ') &&
               openings.contains(opening_of(text));
    }

    /// Appends a phrase, and contracts its first word with the last of the text.
    void append(std::string& text, std::string_view phrase) const {
        for (const auto& [pair, contraction] : contractions) {
            const std::string_view left = pair.substr(0, pair.rfind(' ') + 1);
            const std::string_view right = pair.substr(left.size());
            if (text.ends_with(left) &&
                (text.size() == left.size() || !is_in_word(text[text.size() - left.size() - 1])) &&
                opens_with(phrase, right)) {
                text.replace(text.size() - left.size(), left.size(), contraction);
                phrase.remove_prefix(right.size() + (contraction.ends_with('\'') ? 1 : 0));
                break;
            }
        }
        text += phrase;
    }
};

std::string_view code_of(const WordFile& file) {
    return file.name.substr(0, file.name.find('.'));
}

/// Each is read on first use. An unknown one is English.
const Language& language_of(std::string_view code) {
    static std::array<Language, word_files.size()> by_file;
    const auto* first = std::find_if(word_files.begin(), word_files.end(),
                                     [&](const WordFile& file) { return code_of(file) == code; });
    if (first == word_files.end()) {
        return language_of("en");
    }
    Language& language = by_file[static_cast<std::size_t>(first - word_files.begin())];
    std::call_once(language.is_read, [&] {
        language.code = code_of(*first);
        language.read(first->text);
    });
    return language;
}

const Language& english() {
    static const Language& language = language_of("en");
    return language;
}

thread_local const Language* chosen_language = nullptr;

const Language& spoken() {
    return chosen_language != nullptr ? *chosen_language : english();
}

}  // namespace

std::vector<std::string> languages() {
    std::vector<std::string> codes(word_files.size());
    std::transform(word_files.begin(), word_files.end(), codes.begin(), code_of);
    return codes;
}

const Phrasebook& phrasebook(std::string_view language) {
    return language_of(language).sentences;
}

Speaking::Speaking(std::string_view language) : before_(spoken().code) {
    chosen_language = &language_of(language);
}

Speaking::~Speaking() {
    chosen_language = &language_of(before_);
}

std::string_view spoken_language() {
    return spoken().code;
}

std::string_view sentence(std::string_view key) {
    for (const Language* language : {&spoken(), &english()}) {
        if (const auto found = language->sentences.find(key); found != language->sentences.end()) {
            return found->second;
        }
    }
    return {};
}

std::string with_capital(std::string text) {
    const Language& language = spoken();
    for (const auto& [word, capital] : language.capitals) {
        if (language.opens_with(text, word)) {
            text.replace(0, word.size(), capital);
            break;
        }
    }
    return text;
}

std::string filled(std::string_view text,
                   const std::function<std::string(std::string_view)>& fill) {
    const Language& language = spoken();
    std::string result;
    result.reserve(text.size() + 32);
    for (std::size_t open = text.find('{'); open != std::string_view::npos; open = text.find('{')) {
        const std::size_t close = text.find('}', open);
        result += text.substr(0, open);
        language.append(result, fill(text.substr(open + 1, close - open - 1)));
        text.remove_prefix(close + 1);
    }
    result += text;
    return result;
}

std::string say_list(std::string_view key, std::span<const std::string> args) {
    const std::string_view text = sentence(key);
    return filled(text.empty() ? key : text, [&](std::string_view index) {
        return args[static_cast<std::size_t>(index[0] - '0')];
    });
}

std::string listed(std::span<const std::string> items, std::size_t most) {
    if (items.size() <= 1) {
        return items.empty() ? "" : items[0];
    }
    const std::size_t leading = items.size() > most ? most - 1 : items.size() - 1;
    std::string text = items[0];
    for (const std::string& item : items.subspan(1, leading - 1)) {
        text += ", " + item;
    }
    return items.size() > most ? say("and_more", text, items.size() - leading)
                               : say("and", text, items.back());
}

std::string listed_lines(std::span<const int> lines) {
    std::vector<std::string> numbers;
    for (const int line : lines) {
        numbers.push_back(std::to_string(line));
    }
    return say(lines.size() == 1 ? "line_number" : "line_numbers", listed(numbers));
}

std::string readable(double number, double scale) {
    return std::abs(number) <= tolerances::bare_noise * scale ? "0" : fmt::format("{:.7g}", number);
}

}  // namespace gcs::core
