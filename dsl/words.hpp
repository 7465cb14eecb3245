// Sentences are templates in words/, a file for each language.
#pragma once

#include <fmt/core.h>

#include <functional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

namespace gcs::core {

/// Their codes, such as "en".
std::vector<std::string> languages();

using Phrasebook = std::unordered_map<std::string_view, std::string_view>;

/// The sentences of a language's own files, by key.
const Phrasebook& phrasebook(std::string_view language);

/// While it lives, its thread speaks one of those. Otherwise that is English.
class Speaking {
public:
    explicit Speaking(std::string_view language);
    ~Speaking();
    Speaking(const Speaking&) = delete;
    Speaking& operator=(const Speaking&) = delete;

private:
    std::string_view before_;
};

std::string_view spoken_language();

/// In English if the language lacks it, and empty if there is no such key.
std::string_view sentence(std::string_view key);

/// For a sentence that may start with the article of a phrase.
std::string with_capital(std::string text);

/// A template with each `{...}` replaced by what `fill` makes of the text between the braces, and
/// the language's contractions made where a phrase is put in.
std::string filled(std::string_view text, const std::function<std::string(std::string_view)>& fill);

std::string say_list(std::string_view key, std::span<const std::string> args);

template <class... Args>
std::string say(std::string_view key, const Args&... args) {
    return say_list(key, std::array<std::string, sizeof...(Args)>{fmt::format("{}", args)...});
}

/// "A", "A and B", "A, B and C", and past `most` items "A, B and 7 more".
std::string listed(std::span<const std::string> items, std::size_t most = 12);

/// "line 3", "lines 3 and 5"
std::string listed_lines(std::span<const int> lines);

/// A number as people read it: seven digits, and 0 for what is noise beside `scale`.
std::string readable(double number, double scale = 0);

}  // namespace gcs::core
