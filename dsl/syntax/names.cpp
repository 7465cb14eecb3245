#include "dsl/syntax/names.hpp"

#include <algorithm>
#include <bit>
#include <boost/cstdint.hpp>
#include <boost/spirit/home/support/char_encoding/unicode/query.hpp>
#include <cctype>

namespace gcs::core {

namespace {

namespace ucd = boost::spirit::ucd;

std::uint32_t code_point(std::string_view character) {
    const auto lead = static_cast<unsigned char>(character[0]);
    std::uint32_t code = character.size() == 1 ? lead : lead & (0x7FU >> character.size());
    for (const char byte : character.substr(1)) {
        code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    return code;
}

bool fits_name(std::uint32_t code, bool first) {
    if (code < 0x80) {
        const auto ascii = static_cast<int>(code);
        return code == '_' || (first ? std::isalpha(ascii) : std::isalnum(ascii)) != 0;
    }
    const auto category = ucd::get_major_category(code);
    const bool subscript = code >= 0x2080 && code <= 0x2089;
    return category == ucd::properties::letter ||
           (!first && (category == ucd::properties::mark || subscript ||
                       ucd::get_category(code) == ucd::properties::decimal_number));
}

/// Edits, with a swap of neighbours as one, that turn `a` into `b`.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1,
                                               std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                   cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[a.size()][b.size()];
}

}  // namespace

std::size_t character_length(std::string_view text) {
    if (text.empty()) {
        return 0;
    }
    const auto length =
        static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[0])));
    if (length == 0) {
        return 1;
    }
    if (length == 1 || length > 4 || length > text.size()) {
        return 0;
    }
    const bool continued = std::all_of(text.begin() + 1, text.begin() + length, [](char byte) {
        return std::countl_one(static_cast<unsigned char>(byte)) == 1;
    });
    const std::uint32_t code = code_point(text.substr(0, length));
    return continued && code >= 0x80 && code <= 0x10FFFF ? length : 0;
}

std::size_t name_length(std::string_view text) {
    const auto is_letter = [](char c) { return (c | ' ') >= 'a' && (c | ' ') <= 'z'; };
    std::size_t end = 0;
    while (end < text.size() &&
           (is_letter(text[end]) || (end > 0 && text[end] >= '0' && text[end] <= '9'))) {
        ++end;
    }
    while (const std::size_t length = character_length(text.substr(end))) {
        if (!fits_name(code_point(text.substr(end, length)), end == 0)) {
            break;
        }
        end += length;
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

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return lower;
}

void Spelling::consider(std::string_view word) {
    constexpr std::size_t longest = 60;
    const std::size_t shorter = std::min(word.size(), written_.size());
    const std::size_t longer = std::max(word.size(), written_.size());
    if (longer > longest) {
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
    return best_.empty() ? "" : "; did you mean `" + best_ + "`?";
}

}  // namespace gcs::core
