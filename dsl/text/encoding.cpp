#include "dsl/text/encoding.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <optional>

#include "dsl/text/characters.hpp"
#include "dsl/text/faults.hpp"
#include "dsl/text/formats.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr char ctrl_z = '\x1A';

/// Nothing if the bytes are not in this encoding.
std::optional<std::string> converted(std::string_view bytes, const char* encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> owner(opened,
                                                                                  iconv_close);
    std::string text;
    std::array<char, 4096> block{};
    char* in = const_cast<char*>(bytes.data());  // iconv only reads it.
    for (std::size_t left = bytes.size(); left > 0;) {
        char* out = block.data();
        std::size_t room = block.size();
        if (iconv(opened, &in, &left, &out, &room) == SIZE_MAX && errno != E2BIG) {
            return std::nullopt;
        }
        text.append(block.data(), out);
    }
    return text;
}

/// What the bytes outside comments are like. A comment may hold anything.
struct Survey {
    bool has_zero = false;
    bool has_control = false;
    bool has_utf8 = false;  ///< Beyond ASCII.
    int stray_line = 0;     ///< The first with a byte that is no UTF-8.
    bool has_stray_letter = false;
    bool has_stray_in_comment = false;
};

/// In Windows-1252, É’ happens to be UTF-8 too: for a rare letter, unless it has one of these
/// starts.
bool may_be_primed_letter(std::string_view character) {
    constexpr std::string_view of_latin_greek_cyrillic = "\xC3\xCE\xD0";
    return character.find_first_not_of('\x92', 1) == std::string_view::npos &&
           of_latin_greek_cyrillic.find(character[0]) == std::string_view::npos;
}

Survey surveyed(std::string_view bytes) {
    Survey survey;
    bool in_comment = false;
    int line = 1;
    for (std::size_t at = 0; at < bytes.size() && !survey.has_zero; ++at) {
        const auto byte = static_cast<unsigned char>(bytes[at]);
        if (byte == '\n' || byte == '\r') {
            line += bytes.substr(at, 2) == "\r\n" ? 0 : 1;
            in_comment = false;
        } else if (byte < 0x80) {
            in_comment = in_comment || byte == '#';
            if (byte < ' ' && !in_comment && !is_blank(byte) && byte != ctrl_z) {
                survey.has_control = true;
                survey.has_zero = byte == 0;
            }
        } else if (const std::size_t length = first_character(bytes.substr(at)).length) {
            survey.has_utf8 =
                survey.has_utf8 || (!in_comment && !may_be_primed_letter(bytes.substr(at, length)));
            at += length - 1;
        } else if (in_comment) {
            survey.has_stray_in_comment = true;
        } else {
            survey.stray_line = survey.stray_line == 0 ? line : survey.stray_line;
            survey.has_stray_letter = survey.has_stray_letter || byte >= 0xC0;
        }
    }
    return survey;
}

[[noreturn]] void refuse_binary(const std::string& name) {
    refuse_file(name, say("file_is_binary"));
}

std::optional<std::string> from_marked(const std::string& name, std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, const char*>, 4> marks{{
        {"\xFF\xFE\0\0"sv, "UTF-32LE"},
        {"\0\0\xFE\xFF"sv, "UTF-32BE"},
        {"\xFF\xFE", "UTF-16LE"},
        {"\xFE\xFF", "UTF-16BE"},
    }};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) {
            std::optional<std::string> text = converted(bytes, encoding);
            if (!text) {
                refuse_file(name, say("file_is_damaged", encoding));
            }
            return text;
        }
    }
    return std::nullopt;
}

/// Statements are mostly ASCII, whose high bytes are zero in a wide encoding.
std::optional<std::string> from_unmarked(std::string_view bytes) {
    for (const char* encoding : {"UTF-32LE", "UTF-32BE"}) {
        if (std::optional<std::string> text = converted(bytes, encoding)) {
            return text;
        }
    }
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    const auto [few, many] = std::minmax(zeros[0], zeros[1]);
    if (many < 4 * few || many < bytes.size() / 32) {
        return std::nullopt;
    }
    return converted(bytes, zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE");
}

/// Western words have an accented letter here and there. Greek or Russian ones have no others.
bool has_words_of_other_script(std::string_view bytes) {
    int words = 0;
    std::size_t run = 0;
    for (const char byte : bytes) {
        run = static_cast<unsigned char>(byte) >= 0xC0 ? run + 1 : 0;
        words += run == 4 ? 1 : 0;
    }
    return words >= 3;
}

/// With `keep_utf8`, only the bytes that are no UTF-8 are taken for Windows-1252.
std::string from_windows_1252(std::string_view bytes, bool keep_utf8) {
    std::array<std::string, 0x80> upper_half;
    for (std::size_t index = 0; index < upper_half.size(); ++index) {
        upper_half[index] =
            converted(std::string(1, static_cast<char>(0x80 + index)), "CP1252").value_or("\uFFFD");
    }
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const auto byte = static_cast<unsigned char>(bytes[at]);
        if (byte < 0x80) {
            text += bytes[at];
        } else if (const std::size_t length =
                       keep_utf8 ? first_character(bytes.substr(at)).length : 0) {
            text += bytes.substr(at, length);
            at += length - 1;
        } else {
            text += upper_half[byte - 0x80];
        }
    }
    return text;
}

std::string in_utf8(const std::string& name, std::string bytes) {
    std::optional<std::string> wide = from_marked(name, bytes);
    const Survey survey = wide ? Survey{} : surveyed(bytes);
    if (wide || survey.has_zero) {
        wide = wide ? std::move(wide) : from_unmarked(bytes);
        if (!wide || surveyed(*wide).has_control) {
            refuse_binary(name);
        }
        return std::move(*wide);
    }
    if (survey.stray_line == 0) {
        return survey.has_stray_in_comment ? from_windows_1252(bytes, true) : std::move(bytes);
    }
    if (survey.has_control) {
        refuse_binary(name);
    }
    if (survey.has_utf8) {
        refuse_file(name, say("line_is_not_utf8"), survey.stray_line);
    }
    if (survey.has_stray_letter && has_words_of_other_script(bytes)) {
        refuse_file(name, say("file_in_other_code"), survey.stray_line);
    }
    return from_windows_1252(bytes, false);
}

}  // namespace

std::string decoded(const std::string& name, std::string bytes) {
    refuse_other_formats(name, bytes);
    std::string text = in_utf8(name, std::move(bytes));
    if (text.starts_with(utf8_mark)) {
        text.erase(0, utf8_mark.size());
    }
    const std::size_t end = text.find_last_not_of("\x1A\r\n") + 1;
    text.resize(std::min(text.size(), text.find(ctrl_z, end)));
    return text;
}

}  // namespace gcs::core
