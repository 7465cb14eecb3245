// What a name looks like, and which name was likely meant.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gcs::core {

/// Whether a name may have this character, at its start or further on. Primes come after these.
bool fits_name(char32_t code, bool first);

/// The bytes of the name that `text` starts with, or 0.
std::size_t name_length(std::string_view text);

/// The bytes of the UTF-8 character that `text` starts with, or 0 if it starts with none.
std::size_t character_length(std::string_view text);

/// Every name in a text, in order.
std::vector<std::string_view> names_in(std::string_view text);

/// `A1`, `Mb` and `C'` for `A1MbC'`. In a text that starts with no capital, each letter starts a
/// name.
std::vector<std::string_view> names_by_capitals(std::string_view text);

std::string lower_case(std::string_view text);

/// Keeps the closest of the words that it is shown.
class Spelling {
public:
    explicit Spelling(std::string_view written) : written_(written) {}

    void consider(std::string_view word);
    /// "; did you mean `word`?", or nothing if no word was close.
    [[nodiscard]] std::string suggestion() const;

private:
    std::string written_;
    std::string best_;
    std::size_t best_cost_ = std::string::npos;
};

}  // namespace gcs::core
