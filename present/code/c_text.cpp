#include "present/code/c_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_set>

#include "dsl/text/characters.hpp"
#include "kernels/tolerances.hpp"

namespace gcs::core::code {

namespace {

/// The keywords of C and C++, the macros that a caller is likely to have, and our own members.
constexpr std::string_view reserved_words =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t"
    " char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr"
    " constinit continue decltype default delete do double dynamic_cast else enum explicit export"
    " extern false float for friend goto if inline int long mutable namespace new noexcept not"
    " not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires"
    " restrict return short signed sizeof static static_assert static_cast struct switch template"
    " this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned"
    " using virtual void volatile wchar_t while xor xor_eq"
    " EOF INFINITY MAXFLOAT NAN NULL errno i386 linux math_errhandling stderr stdin stdout unix"
    " flip ";

bool is_reserved(const std::string& name) {
    constexpr std::array macro_families{"FP_", "GCS_", "HUGE_VAL", "MATH_", "M_1_",   "M_2_",
                                        "M_E", "M_LN", "M_LOG",    "M_PI",  "M_SQRT", "SNAN"};
    return reserved_words.find(" " + name + " ") != std::string_view::npos ||
           std::any_of(macro_families.begin(), macro_families.end(),
                       [&](const char* start) { return name.starts_with(start); });
}

/// Takes the first character off the text. A stray byte counts as one.
char32_t take_character(std::string_view& text) {
    const auto [code, length] = first_character(text);
    const char32_t point = length > 0 ? code : static_cast<unsigned char>(text[0]);
    text.remove_prefix(std::max<std::size_t>(1, length));
    return point;
}

std::string spelled_character(char32_t point) {
    constexpr std::array greek{"alpha",   "beta", "gamma", "delta",  "epsilon", "zeta", "eta",
                               "theta",   "iota", "kappa", "lambda", "mu",      "nu",   "xi",
                               "omicron", "pi",   "rho",   "sigma",  "sigma",   "tau",  "upsilon",
                               "phi",     "chi",  "psi",   "omega"};
    if (point >= U'α' && point <= U'ω') {
        return greek[point - U'α'];
    }
    if (point >= U'Α' && point <= U'Ω') {
        std::string name = greek[point - U'Α'];
        name[0] = static_cast<char>(name[0] - 'a' + 'A');
        return name;
    }
    if (point == U'∠') {
        return "angle_";
    }
    if (point >= 0x80) {
        return fmt::format("u{:04x}", static_cast<std::uint32_t>(point));
    }
    const bool is_plain = (point >= 'a' && point <= 'z') || (point >= 'A' && point <= 'Z') ||
                          (point >= '0' && point <= '9');
    return point == '\'' ? "_prime" : std::string(1, is_plain ? static_cast<char>(point) : '_');
}

/// Compilers warn of the marks that turn the direction of writing.
bool is_control(char32_t point) {
    return point < ' ' || (point >= 0x202A && point <= 0x202E) ||
           (point >= 0x2066 && point <= 0x2069);
}

}  // namespace

std::string spelled_in_ascii(std::string_view name) {
    std::string spelled;
    while (!name.empty()) {
        spelled += spelled_character(take_character(name));
    }
    return spelled;
}

std::vector<std::string> member_names(std::span<const std::string> names) {
    std::vector<std::string> members;
    std::unordered_set<std::string> taken;
    for (const std::string& name : names) {
        std::string member = spelled_in_ascii(name);
        if (member[0] == '_' || (member[0] >= '0' && member[0] <= '9')) {
            member.insert(0, "n");
        }
        members.push_back(is_reserved(member) ? member + "_" : member);
    }
    for (const bool unchanged : {true, false}) {
        for (std::size_t index = 0; index < names.size(); ++index) {
            if ((members[index] == names[index]) != unchanged) {
                continue;
            }
            const std::string wanted = members[index];
            for (int rank = 2; !taken.insert(members[index]).second; ++rank) {
                members[index] = fmt::format("{}_{}", wanted, rank);
            }
        }
    }
    return members;
}

std::string number(double value) {
    if (!std::isfinite(value)) {
        return std::isnan(value) ? "NAN" : value > 0 ? "HUGE_VAL" : "-HUGE_VAL";
    }
    const std::string digits = fmt::format("{}", value);
    return digits.find_first_of(".e") == std::string::npos ? digits + ".0" : digits;
}

std::string comment(std::string_view text) {
    std::string safe = "/* ";
    while (!text.empty()) {
        const std::string_view rest = text;
        const char32_t point = take_character(text);
        // Two question marks begin a trigraph.
        const char last = safe.back();
        if ((last == '*' && point == '/') || (last == '/' && point == '*') ||
            (last == '?' && point == '?')) {
            safe += ' ';
        }
        safe += is_control(point) ? " " : rest.substr(0, rest.size() - text.size());
    }
    return safe + " */";
}

std::string with_prefix(std::string_view code, std::string_view prefix) {
    std::string result;
    for (std::size_t at = code.find('$'); at != std::string_view::npos; at = code.find('$')) {
        std::string meaning(prefix);
        result += code.substr(0, at);
        code.remove_prefix(at + 1);
        for (const auto& [name, value] : tolerances::by_name) {
            if (code.starts_with(name)) {
                meaning = number(value);
                code.remove_prefix(name.size());
            }
        }
        result += meaning;
    }
    return result += code;
}

}  // namespace gcs::core::code
