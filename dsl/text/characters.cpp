#include "dsl/text/characters.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace gcs::core {

namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

utf8proc_category_t category_of(char32_t code) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(code));
}

std::string mapped(std::string_view text, utf8proc_option_t form) {
    utf8proc_uint8_t* bytes = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map(bytes_of(text), static_cast<utf8proc_ssize_t>(text.size()), &bytes, form);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
    return length < 0 ? std::string(text) : std::string(bytes, bytes + length);
}

}  // namespace

Character first_character(std::string_view text) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length =
        utf8proc_iterate(bytes_of(text), static_cast<utf8proc_ssize_t>(text.size()), &code);
    return length > 0 ? Character{static_cast<char32_t>(code), static_cast<std::size_t>(length)}
                      : Character{};
}

void append_character(std::string& text, char32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t length =
        utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(length));
}

bool is_blank(char32_t code) {
    return code == '\t' || code == '\v' || code == '\f' ||
           category_of(code) == UTF8PROC_CATEGORY_ZS;
}

bool is_invisible(char32_t code) {
    const bool reorders = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    const bool operates = code >= 0x2061 && code <= 0x2064;  // The invisible times and plus.
    return category_of(code) == UTF8PROC_CATEGORY_CF && !reorders && !operates;
}

std::size_t width_on_screen(std::string_view text) {
    std::size_t width = 0;
    while (!text.empty()) {
        const Character next = first_character(text);
        width +=
            next.length == 0 ? 1 : utf8proc_charwidth(static_cast<utf8proc_int32_t>(next.code));
        text.remove_prefix(std::max<std::size_t>(next.length, 1));
    }
    return width;
}

std::string composed(std::string_view text) {
    return mapped(text, UTF8PROC_COMPOSE);
}

std::string without_hat(std::string_view text) {
    constexpr std::string_view hat = "\u0302";
    std::string parts = mapped(text, UTF8PROC_DECOMPOSE);
    const std::size_t at = parts.find(hat);
    return at == std::string::npos ? "" : composed(parts.erase(at, hat.size()));
}

}  // namespace gcs::core
