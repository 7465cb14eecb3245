#include "present/formats/escaping.hpp"

#include <fmt/core.h>

#include <map>
#include <sstream>

#include "dsl/syntax/names.hpp"
#include "dsl/text/characters.hpp"

namespace gcs::core {

namespace {

constexpr char32_t replacement = 0xFFFD;

std::string utf8(char32_t code) {
    std::string bytes;
    append_character(bytes, code);
    return bytes;
}

void add_greek(std::map<char32_t, std::string>& table) {
    const auto small = names_in(
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho "
        "varsigma sigma tau upsilon varphi chi psi omega");
    const auto capital = names_in(
        "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P S Sigma T Upsilon Phi X Psi Omega");
    for (char32_t letter = 0; letter < small.size(); ++letter) {
        for (const auto& [first, name] :
             {std::pair{U'α', small[letter]}, {U'Α', capital[letter]}}) {
            table[first + letter] =
                name.size() == 1 ? std::string(name) : fmt::format("\\ensuremath{{\\{}}}", name);
        }
    }
}

std::map<char32_t, std::string> latex_table() {
    std::map<char32_t, std::string> table;
    const auto add = [&](std::u32string_view signs, const char* spellings, const char* form) {
        std::istringstream words(spellings);
        for (const char32_t sign : signs) {
            words >> table[sign];
            table[sign] = fmt::format(fmt::runtime(form), table[sign]);
        }
    };
    add(U"\\^~…ßœŒæÆøØåÅłŁ",
        "textbackslash textasciicircum textasciitilde dots ss oe OE ae AE o O aa AA l L",
        "\\{}{{}}");
    add(U"<>|°²³⁴±×·−≈′", R"(< > | ^\circ ^2 ^3 ^4 \pm \times \cdot - \approx ')",
        "\\ensuremath{{{}}}");
    add(U"\"`[]–—’‘“”«»\u00A0\u202F", R"('' {`} {[} {]} -- --- ' {`} `` '' `` '' ~ \,)", "{}");
    for (const char special : std::string_view("#$%&_{}")) {
        table[static_cast<char32_t>(special)] = {'\\', special};
    }
    struct Accent {
        char command;
        std::u32string_view accented;
        std::string_view plain;
    };
    for (const auto& [command, accented, plain] :
         {Accent{'\'', U"áéíóúýćńśźÁÉÍÓÚÝ", "aeiouycnszAEIOUY"},
          {'`', U"àèìòùÀÈÌÒÙ", "aeiouAEIOU"},
          {'^', U"âêîôûÂÊÎÔÛ", "aeiouAEIOU"},
          {'"', U"äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"},
          {'~', U"ãñõÃÑÕ", "anoANO"},
          {'c', U"çşÇŞ", "csCS"},
          {'v', U"čěřšžČŠŽ", "cerszCSZ"}}) {
        for (std::size_t index = 0; index < plain.size(); ++index) {
            table[accented[index]] = fmt::format("\\{}{{{}}}", command, plain[index]);
        }
    }
    add_greek(table);
    return table;
}

}  // namespace

std::vector<char32_t> characters_of(std::string_view text) {
    std::vector<char32_t> characters;
    while (!text.empty()) {
        const auto [code, length] = first_character(text);
        const bool is_character = length > 0 && (code | 1U) != 0xFFFF;
        characters.push_back(!is_character                                 ? replacement
                             : code < ' ' || (code >= 0x7F && code < 0xA0) ? ' '
                                                                           : code);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return characters;
}

std::string xml_text(std::string_view text) {
    std::string result;
    for (const char32_t code : characters_of(text)) {
        result += code == '&'   ? "&amp;"
                  : code == '<' ? "&lt;"
                  : code == '>' ? "&gt;"
                  : code == '"' ? "&quot;"
                                : utf8(code);
    }
    return result;
}

std::string latex_text(std::string_view text) {
    static const std::map<char32_t, std::string> table = latex_table();
    std::string result;
    for (const char32_t code : characters_of(text)) {
        const auto found = table.find(code);
        result += found != table.end() ? found->second
                  : code < 0x80
                      ? utf8(code)
                      : fmt::format("{{\\tiny U+{:04X}}}", static_cast<std::uint32_t>(code));
    }
    return result;
}

std::string markdown_text(std::string_view text) {
    constexpr std::u32string_view anywhere = U"\\`*_[]<>#|~^$&@{}";
    std::string result;
    bool only_digits = true;
    for (const char32_t code : characters_of(text)) {
        // At the start, "-", "+" and "1." would begin a list.
        const bool starts_list = result.empty() ? code == '-' || code == '+'
                                                : only_digits && (code == '.' || code == ')');
        if (starts_list || anywhere.find(code) != std::u32string_view::npos) {
            result += '\\';
        }
        result += utf8(code);
        only_digits = only_digits && code >= '0' && code <= '9';
    }
    return result;
}

std::string dxf_text(std::string_view text) {
    std::string result;
    for (const char32_t code : characters_of(text)) {
        const bool plain = code < 0x80 && code != '\\' && code != '%' && code != '^';
        result += plain
                      ? utf8(code)
                      : fmt::format("\\U+{:04X}",
                                    static_cast<std::uint32_t>(code > 0xFFFF ? replacement : code));
    }
    return result;
}

}  // namespace gcs::core
