#include "dsl/syntax/names.hpp"

#include <algorithm>
#include <array>
#include <boost/cstdint.hpp>
#include <boost/spirit/home/support/char_encoding/unicode/query.hpp>

#include "dsl/text/characters.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

namespace ucd = boost::spirit::ucd;

constexpr std::size_t longest_compared = 60;

/// Edits, with a swap of neighbours as one, that turn `a` into `b`.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    // A cell needs only the two rows above it.
    std::array<std::array<std::size_t, longest_compared + 1>, 4> rows{};
    const auto cost = [&](std::size_t i) { return rows[i % rows.size()].data(); };
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                cost(i)[j] = i + j;
                continue;
            }
            cost(i)[j] = std::min({cost(i - 1)[j] + 1, cost(i)[j - 1] + 1,
                                   cost(i - 1)[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost(i)[j] = std::min(cost(i)[j], cost(i - 2)[j - 2] + 1);
            }
        }
    }
    return cost(a.size())[b.size()];
}

}  // namespace

bool fits_name(char32_t code, bool first) {
    if (code < 0x80) {
        return code == '_' || ((code | ' ') >= 'a' && (code | ' ') <= 'z') ||
               (!first && is_digit(code));
    }
    const auto category = ucd::get_major_category(code);
    const bool subscript = code >= 0x2080 && code <= 0x2089;
    return category == ucd::properties::letter ||
           (!first && (category == ucd::properties::mark || subscript ||
                       ucd::get_category(code) == ucd::properties::decimal_number));
}

std::size_t character_length(std::string_view text) {
    return first_character(text).length;
}

std::size_t name_length(std::string_view text) {
    const auto is_letter = [](char c) {
        return ((c | ' ') >= 'a' && (c | ' ') <= 'z') || c == '_';
    };
    std::size_t end = 0;
    while (end < text.size()) {
        if (is_letter(text[end]) || (end > 0 && text[end] >= '0' && text[end] <= '9')) {
            ++end;
            continue;
        }
        const bool is_ascii = static_cast<unsigned char>(text[end]) < 0x80;
        const Character next = is_ascii ? Character{} : first_character(text.substr(end));
        if (next.length == 0 || !fits_name(next.code, end == 0)) {
            break;
        }
        end += next.length;
    }
    while (end > 0 && end < text.size() && text[end] == '\'') {
        ++end;
    }
    return end;
}

std::vector<std::string_view> names_in(std::string_view text) {
    std::vector<std::string_view> names;
    while (!text.empty()) {
        const std::size_t length = name_length(text);
        if (length > 0) {
            names.push_back(text.substr(0, length));
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return names;
}

std::vector<std::string_view> names_by_capitals(std::string_view text) {
    const auto is_capital = [](char32_t code) {
        return ucd::get_category(code) == ucd::properties::uppercase_letter;
    };
    const bool has_capitals = is_capital(first_character(text).code);
    std::vector<std::string_view> names;
    for (std::size_t at = 0, start = 0; at < text.size();) {
        at += std::max<std::size_t>(character_length(text.substr(at)), 1);
        const char32_t next = at < text.size() ? first_character(text.substr(at)).code : 'A';
        if (is_capital(next) ||
            (fits_name(next, true) &&
             (text[at - 1] == '\'' || (!has_capitals && next != '_' && text[at - 1] != '_')))) {
            names.push_back(text.substr(start, at - start));
            start = at;
        }
    }
    return names;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return lower;
}

void Spelling::consider(std::string_view word) {
    const std::size_t shorter = std::min(word.size(), written_.size());
    const std::size_t longer = std::max(word.size(), written_.size());
    if (longer > longest_compared) {
        return;
    }
    const std::string a = lower_case(written_);
    const std::string b = lower_case(word);
    // Names of one letter are all one edit apart: only their case can be a slip.
    const std::size_t allowed = longer == 1 ? 0 : 1 + longer / 6;
    std::size_t cost = longer - shorter <= allowed ? edit_distance(a, b) : allowed + 1;
    if (cost > allowed) {
        const bool abridged = shorter >= 3 && (a.starts_with(b) || b.starts_with(a));
        if (!abridged) {
            return;
        }
        cost = longer - shorter + allowed;
    }
    if (cost < best_cost_) {
        best_cost_ = cost;
        best_ = word;
    }
}

std::string Spelling::suggestion() const {
    return best_.empty() ? "" : say("did_you_mean", best_);
}

}  // namespace gcs::core
