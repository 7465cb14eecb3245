#include "cli/variation.hpp"

#include <algorithm>
#include <charconv>

namespace gcs::cli {

namespace {

template <class Number>
bool read_number(std::string_view text, Number& number) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size();
}

/// The text before the separator. Both leave `rest`.
std::string_view take_until(std::string_view& rest, std::string_view separator) {
    const std::string_view part = rest.substr(0, rest.find(separator));
    rest.remove_prefix(std::min(rest.size(), part.size() + separator.size()));
    return part.substr(0, part.find_last_not_of(' ') + 1)
        .substr(std::min(part.find_first_not_of(' '), part.find_last_not_of(' ') + 1));
}

}  // namespace

Variation parse_variation(const std::string& text) {
    std::string_view rest = text;
    Variation variation{std::string(take_until(rest, "="))};
    // `1...5` could end at 5 or at .5.
    if (variation.name.empty() || text.find("...") != std::string::npos ||
        !read_number(take_until(rest, ".."), variation.from) ||
        !read_number(take_until(rest, ":"), variation.to) ||
        !read_number(take_until(rest, "\n"), variation.count) || !rest.empty()) {
        throw Error("--vary " + text,
                    "write NAME=FROM..TO:COUNT with plain numbers, such as a=0.5..10:100");
    }
    return variation;
}

}  // namespace gcs::cli
