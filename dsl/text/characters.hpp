// UTF-8 text, character by character.
#pragma once

#include <string>
#include <string_view>

namespace gcs::core {

struct Character {
    char32_t code = 0;
    std::size_t length = 0;  ///< In bytes; 0 where the text does not start with UTF-8.
};

Character first_character(std::string_view text);
void append_character(std::string& text, char32_t code);

inline bool is_digit(char32_t code) {
    return code >= '0' && code <= '9';
}

/// A space of any width.
bool is_blank(char32_t code);
/// It takes no room, and leaves the order of the other characters as it is.
bool is_invisible(char32_t code);
/// The columns that a text takes on a terminal.
std::size_t width_on_screen(std::string_view text);
/// In Unicode's form C, where an accented letter is one character.
std::string composed(std::string_view text);
/// `BAC` for `BÂC`. Empty where no letter has a circumflex.
std::string without_hat(std::string_view text);

}  // namespace gcs::core
