#include "present/formats/escaping.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <span>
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

using Spellings = std::map<char32_t, std::string>;

struct Accent {
    char32_t mark;
    std::string_view in_text;
    std::string_view in_math{};  ///< For those above a letter.
};

/// A form for each combining mark. LaTeX's default fonts have no ogonek, so a hook stands in.
constexpr auto accents = std::to_array<Accent>({
    {0x300, "\\`{{{}}}", "grave"},
    {0x301, "\\'{{{}}}", "acute"},
    {0x302, "\\^{{{}}}", "hat"},
    {0x303, "\\~{{{}}}", "tilde"},
    {0x304, "\\={{{}}}", "bar"},
    {0x305, "\\={{{}}}", "overline"},
    {0x306, "\\u{{{}}}", "breve"},
    {0x307, "\\.{{{}}}", "dot"},
    {0x308, "\\\"{{{}}}", "ddot"},
    {0x30A, "\\r{{{}}}", "mathring"},
    {0x30B, "\\H{{{}}}"},
    {0x30C, "\\v{{{}}}", "check"},
    {0x323, "\\d{{{}}}"},
    {0x326, "\\textcommabelow{{{}}}"},
    {0x327, "\\c{{{}}}"},
    {0x328, R"({{\ooalign{{{}\crcr\hidewidth\lower1.05ex\hbox{{$\lhook$}}\kern.05em}}}})"},
    {0x331, "\\b{{{}}}"},
    {0x20D7, R"(\ensuremath{{\vec{{\mbox{{{}}}}}}})"},
});

/// Only an accent of mathematics can stand above more than a plain letter.
std::string accented(const std::string& letter, const Accent& accent) {
    const bool is_above = !accent.in_math.empty();
    if (is_above && letter.size() > 1) {
        return fmt::format(R"(\ensuremath{{\{}{{\mbox{{{}}}}}}})", accent.in_math, letter);
    }
    const bool loses_dot = is_above && (letter == "i" || letter == "j");
    return fmt::format(fmt::runtime(accent.in_text), loses_dot ? '\\' + letter : letter);
}

/// Every character that Unicode composes of one in the table and an accent.
void add_accented(Spellings& table) {
    // A Latin letter comes later than its base, and so gets its turn for a second accent.
    for (const auto& [code, letter] : table) {
        for (const Accent& accent : accents) {
            if (const auto both = characters_of(composed(utf8(code) + utf8(accent.mark)));
                both.size() == 1) {
                table.emplace(both[0], accented(letter, accent));
            }
        }
    }
}

/// Unicode's alphabets for mathematics. Script capitals stay script; the rest are plain letters.
void add_styled(Spellings& table) {
    const auto repeat = [&](char32_t code, std::size_t alphabets, std::u32string_view letters) {
        for (std::size_t index = 0; index < alphabets * letters.size(); ++index) {
            table[code++] = table.at(letters[index % letters.size()]);
        }
    };
    repeat(U'𝐀', 13, U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");
    repeat(U'𝚨', 5, U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ");
    repeat(U'𝟎', 5, U"0123456789");
    for (char32_t letter = 0; letter < 26; ++letter) {
        table[U'𝒜' + letter] = table[U'𝓐' + letter] =
            fmt::format(R"(\ensuremath{{\mathcal{{{}}}}})", utf8('A' + letter));
    }
}

Spellings latex_table() {
    Spellings table;
    for (char32_t code = ' '; code < 0x7F; ++code) {
        table[code] = utf8(code);
    }
    const auto add = [&](std::u32string_view signs, const char* spellings, const char* form) {
        std::istringstream words(spellings);
        for (const char32_t sign : signs) {
            words >> table[sign];
            table[sign] = fmt::format(fmt::runtime(form), table[sign]);
        }
    };
    add(U"#$%&_{}", "# $ % & _ { }", "\\{}");
    add(U"\\^~…ßœŒæÆøØłŁıȷ",
        "textbackslash textasciicircum textasciitilde dots ss oe OE ae AE o O l L i j", "\\{}{{}}");
    add(U"\"`[]–—’‘“”«»\u00A0\u202F", R"('' {`} {[} {]} -- --- ' {`} `` '' `` '' ~ \,)", "{}");
    add(U"ĐÐ", "D D", R"({{\leavevmode\rlap{{\raise.25ex\hbox{{-}}}}{}}})");
    add(U"đ", "d", R"({{{}\llap{{\raise.8ex\hbox{{-}}}}}})");
    add(U"ơƠưƯ", "o O u U", R"({{{}\kern-.1em'}})");
    add(U"<>|°−'′ʹ″ʺ‴", R"(< > | ^\circ - ' ' ' '' '' ''')", "\\ensuremath{{{}}}");
    add(U"±×·÷≈≠≤≥√∞∠△⊥∥←→∇∂ℓℏħ℘ℑℜℵ",
        "pm times cdot div approx neq leq geq surd infty angle triangle perp parallel leftarrow "
        "rightarrow nabla partial ell hbar hbar wp Im Re aleph",
        "\\ensuremath{{\\{}}}");
    add(U"αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩµϵϑϰϕϱϖ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho "
        "varsigma sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma "
        "Upsilon Phi Psi Omega mu epsilon vartheta kappa phi varrho varpi",
        "\\ensuremath{{\\{}}}");
    add(U"ΑΒΕΖΗΙΚΜΝΟΡΤΧοℎℯℊℴℭℌℨĳĲ", "A B E Z H I K M N O P T X o h e g o C H Z ij IJ", "{}");
    add(U"ℬℰℱℋℐℒℳℛ", "B E F H I L M R", R"(\ensuremath{{\mathcal{{{}}}}})");
    add(U"ℂℍℕℙℚℝℤ", "C H N P Q R Z", R"(\ensuremath{{\mathbf{{{}}}}})");
    add(U"₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ",
        "0 1 2 3 4 5 6 7 8 9 + -- a e h i j k l m n o p r s t u v x", "\\textsubscript{{{}}}");
    add(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ªºᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ",
        "0 1 2 3 4 5 6 7 8 9 + -- a o a b c d e f g h i j k l m n o p r s t u v w x y z",
        "\\textsuperscript{{{}}}");
    add_accented(table);
    add_styled(table);
    return table;
}

/// As in "l'angle" and "Euler's", and unlike the primes of "A'B" and "l' and".
bool is_apostrophe(std::span<const char32_t> text, std::size_t at) {
    const auto is_small = [](char32_t code) {
        return (code >= 'a' && code <= 'z') || (code >= U'ß' && code <= U'ÿ');
    };
    return text[at] == '\'' && at > 0 && at + 1 < text.size() && fits_name(text[at - 1], true) &&
           fits_name(text[at + 1], true) && (is_small(text[at - 1]) || is_small(text[at + 1]));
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
    static const Spellings table = latex_table();
    // Each accent nests its letter deeper, and TeX allows only so many levels.
    constexpr std::size_t longest_accented = 100;
    const std::vector<char32_t> codes = characters_of(composed(text));
    std::string result;
    std::string letter;
    for (std::size_t at = 0; at < codes.size(); ++at) {
        const auto* accent = std::find_if(accents.begin(), accents.end(),
                                          [&](const Accent& one) { return one.mark == codes[at]; });
        if (accent != accents.end() && letter.size() < longest_accented) {
            letter = accented(letter, *accent);
            continue;
        }
        result += letter;
        const auto found = table.find(is_apostrophe(codes, at) ? U'’' : codes[at]);
        letter = found != table.end()
                     ? found->second
                     : fmt::format("{{\\tiny U+{:04X}}}", static_cast<std::uint32_t>(codes[at]));
    }
    return result + letter;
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
