#include "dsl/reading/slips.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "dsl/reading/forms.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/characters.hpp"

namespace gcs::core {

namespace {

constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view one_a_line = "write each statement on a line of its own";

/// By the signs at the place of the mistake. The first may be one that the grammar has taken.
constexpr auto foreign_signs = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"//", "a comment starts with `#`, not `//`; for parallel lines write `parallel(l, m)`"},
    {"/*", "a comment starts with `#`, and ends with its line"},
    {"%", "`%` means nothing here; a comment starts with `#`"},
    {"==", "an equation has one `=`"},
    {":=", "a definition has a plain `=`"},
    {"**", "a power is written with `^`"},
    {"=<", "write `<=`"},
    {"=>", "write `>=`"},
    {"!=", "there is no sign for unequal; write `require abs(a - b) > 0`"},
    {"<>", "there is no sign for unequal; write `require abs(a - b) > 0`"},
    {"≠", "there is no sign for unequal; write `require abs(a - b) > 0`"},
    {"||", "for parallel lines write `parallel(line(A, B), line(C, D))`"},
    {"∥", "for parallel lines write `parallel(line(A, B), line(C, D))`"},
    {"⊥", "for a right angle write `perpendicular(line(A, B), line(C, D))`"},
    {"⟂", "for a right angle write `perpendicular(line(A, B), line(C, D))`"},
    {"∈", "for a point on a line or circle write `on(P, l)`"},
    {"△", "for a triangle write `triangle A, B, C`"},
    {"\x1B[", "this is a terminal's colour code; delete these, or copy the text without colours"},
    {"[", "only round parentheses group terms"},
    {"√", "it is unclear how far this root reaches; put parentheses after it, as in `√(a + b)`"},
    {"⁰", "this is a raised zero; write `°` for degrees, or `^0` for the power"},
    {"·", "`·` between digits may be a decimal point or a product; write `.` or `*`"},
});

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

std::string_view first_name(std::string_view text) {
    return text.substr(0, name_length(text));
}

/// The number that a text ends with, unless those digits end a name.
std::string_view last_number(std::string_view text) {
    const std::size_t start = text.find_last_not_of("0123456789.") + 1;
    const std::string_view number = text.substr(start);
    if (const std::size_t range = number.rfind(".."); range != std::string_view::npos) {
        return number.substr(range + 2);
    }
    const bool in_name = start > 0 && fits_name(static_cast<unsigned char>(text[start - 1]), true);
    return in_name ? "" : number;
}

std::string_view first_digits(std::string_view text) {
    return text.substr(0, text.find_first_not_of(decimal_digits));
}

/// Such as `4,5`, if the comma at `at` stands between digits.
std::string_view number_with_comma(std::string_view text, std::size_t at) {
    const std::string_view whole = last_number(text.substr(0, at));
    const std::string_view part = first_digits(text.substr(at + 1));
    return text[at] != ',' || whole.empty() || part.empty()
               ? ""
               : text.substr(at - whole.size(), whole.size() + 1 + part.size());
}

/// The first among the arguments that a text begins with.
std::string_view argument_with_comma(std::string_view arguments) {
    int depth = 0;
    for (std::size_t at = 0; at < arguments.size() && depth >= 0; ++at) {
        depth += arguments[at] == '(' ? 1 : arguments[at] == ')' ? -1 : 0;
        if (depth == 0 && arguments[at] == ',') {
            const std::string_view number = number_with_comma(arguments, at);
            if (!number.empty() && number.find('.') == std::string_view::npos) {
                return number;
            }
        }
    }
    return "";
}

std::string mend_of_comma(std::string_view number) {
    std::string digits(number);
    std::erase(digits, '.');
    const std::size_t comma = digits.find(',');
    const std::string_view whole = std::string_view(digits).substr(0, comma);
    const std::string_view part = std::string_view(digits).substr(comma + 1);
    return part.size() == 3 && whole != "0"
               ? fmt::format("write `{0}.{1}` for a decimal comma, or `{0}{1}` for thousands",
                             whole, part)
               : fmt::format("write `{}.{}`, with a point for the decimal comma", whole, part);
}

std::string doubt_of_comma(std::string_view number) {
    return number.empty()
               ? ""
               : fmt::format("; if `{}` is one number, {}", number, mend_of_comma(number));
}

/// `A, B1, C'` for `AB1C'`, or `otherwise` if that is not `count` letters.
std::string letters_listed(std::string_view text, std::size_t count, std::string_view otherwise) {
    std::string list;
    std::size_t letters = 0;
    for (text.remove_prefix(std::min(text.size(), text.find_first_not_of(' '))); !text.empty();) {
        const Character next = first_character(text);
        if (!fits_name(next.code, false) && next.code != '\'') {
            break;
        }
        list += fits_name(next.code, true) && letters++ > 0 ? ", " : "";
        list += text.substr(0, next.length);
        text.remove_prefix(next.length);
    }
    return letters == count ? list : std::string(otherwise);
}

/// A statement, cut at the place of its mistake.
class Slip {
public:
    Slip(std::string_view statement, std::size_t at)
        : statement_(statement),
          at_(at),
          before_(statement.substr(0, at)),
          rest_(statement.substr(at)),
          keyword_(lower_case(first_name(statement))) {
        before_ = before_.substr(0, before_.find_last_not_of(" \t") + 1);
        int depth = 0;
        for (std::size_t back = before_.size(); back-- > 0 && !in_parentheses();) {
            depth += before_[back] == ')' ? 1 : before_[back] == '(' ? -1 : 0;
            arguments_ = depth < 0 ? statement.substr(back + 1) : "";
        }
    }

    /// Empty if this is none of the known slips.
    [[nodiscard]] std::string cause() const {
        for (const auto test : {&Slip::of_separator, &Slip::of_sign, &Slip::of_school_notation,
                                &Slip::of_character, &Slip::of_declaration, &Slip::of_neighbours}) {
            if (std::string found = (this->*test)(); !found.empty()) {
                return found;
            }
        }
        return "";
    }

    [[nodiscard]] bool in_parentheses() const { return !arguments_.empty(); }

private:
    [[nodiscard]] std::string of_separator() const {
        if (const std::string_view number = number_with_comma(statement_, at_); !number.empty()) {
            return fmt::format("a number has no comma: {}", mend_of_comma(number));
        }
        if (in_parentheses() &&
            (rest_[0] == ';' || (rest_[0] == '|' && !last_number(before_).empty()))) {
            return fmt::format("arguments and coordinates are separated by `,`, not `{}`{}",
                               rest_[0], doubt_of_comma(argument_with_comma(arguments_)));
        }
        if (rest_[0] == ';') {
            return fmt::format("nothing may follow `;`: {}, and start a comment with `#`",
                               one_a_line);
        }
        if (rest_[0] == ',' && !in_parentheses() &&
            rest_.find_first_of("=(") != std::string_view::npos) {
            return fmt::format("a comma cannot join statements: {}", one_a_line);
        }
        return "";
    }

    [[nodiscard]] std::string of_sign() const {
        for (const auto& [sign, message] : foreign_signs) {
            if (rest_.starts_with(sign) ||
                (at_ > 0 && sign.size() == 2 && sign[0] == statement_[at_ - 1] &&
                 sign[1] == rest_[0])) {
                return std::string(message);
            }
        }
        if (rest_[0] == '=' && !in_parentheses() && before_.find('=') != std::string_view::npos) {
            return fmt::format("a statement has one `=`: {}", one_a_line);
        }
        return "";
    }

    [[nodiscard]] std::string of_school_notation() const {
        const std::string_view sign = rest_.substr(0, character_length(rest_));
        const std::string_view letters = rest_.substr(sign.size());
        if (sign == "|") {
            return fmt::format(
                "bars mean nothing here; write `dist({})` for a distance, or `abs(...)`",
                letters_listed(letters, 2, "A, B"));
        }
        if (at_ > 0 && statement_[at_ - 1] == '\'' && name_length(rest_) > 0) {
            const std::string_view word = statement_.substr(before_.find_last_of(" (,=+-*/") + 1);
            const std::string corners = letters_listed(word, 3, "");
            return corners.empty()
                       ? fmt::format("a prime ends a name; for a distance write `dist({})`",
                                     letters_listed(word, 2, "A', B'"))
                       : fmt::format("a prime ends a name; for an angle write `angle({})`",
                                     corners);
        }
        if (is_among(sign, {"∠", "∡", "∢"}) || (sign == "<" && before_.empty())) {
            return fmt::format("for an angle write `angle({})`",
                               letters_listed(letters, 3, "A, B, C"));
        }
        return "";
    }

    /// Those that would not show if the message quoted them.
    [[nodiscard]] std::string of_character() const {
        const Character next = first_character(rest_);
        return next.code < ' ' || width_on_screen(rest_.substr(0, next.length)) == 0
                   ? fmt::format("there is an invisible character here, U+{:04X}; delete it",
                                 static_cast<unsigned>(next.code))
                   : "";
    }

    [[nodiscard]] bool begins_statement() const {
        const std::string word = lower_case(first_name(rest_));
        const std::span<const Form> forms = forms_named(word);
        return is_among(word, {"param", "point", "triangle", "polygon", "require"}) ||
               (is_among(word, {"line", "circle"}) && rest_.substr(word.size()).starts_with(' ')) ||
               (!forms.empty() && forms[0].result == Sort::constraint) ||
               (!word.empty() && rest_.find('=') != std::string_view::npos &&
                (before_.find('=') != std::string_view::npos || declares()));
    }

    [[nodiscard]] bool declares() const {
        return is_among(keyword_, {"point", "line", "circle", "triangle", "polygon"}) &&
               !before_.empty() && before_.find_first_of("(=") == std::string_view::npos;
    }

    [[nodiscard]] std::string of_declaration() const {
        if (!in_parentheses() && !before_.empty() && begins_statement()) {
            return fmt::format("another statement begins here: {}", one_a_line);
        }
        if (declares() && (rest_[0] == '=' || rest_[0] == '(')) {
            return fmt::format(
                "`{}` only declares unknowns; define an object without it, as in "
                "`A = (1, 2)`",
                keyword_);
        }
        return declares() && name_length(rest_) > 0 ? "put a comma between the names" : "";
    }

    /// Two terms side by side.
    [[nodiscard]] std::string of_neighbours() const {
        const std::string_view number = last_number(before_);
        const std::string_view name = first_name(rest_);
        const std::string word = lower_case(name);
        const std::string_view group =
            first_digits(rest_.substr(rest_[0] == '\'' || rest_[0] == '_' ? 1 : 0));
        if (!number.empty() && group.size() == 3) {
            return fmt::format("digits are not grouped: write `{}{}`", number, group);
        }
        if (before_.ends_with("°") && !group.empty()) {
            return "an angle has no minutes or seconds: write 30°15' as `30 + 15/60`";
        }
        if ((number.empty() && !before_.ends_with(')')) || is_among(word, {"in", "near"})) {
            return "";
        }
        if (is_among(word, {"mm", "cm", "km", "inch", "inches", "ft"}) ||
            (name == "m" && before_.size() < at_)) {
            return fmt::format("lengths have no unit: leave out `{}`, and give all in the same one",
                               name);
        }
        if (is_among(word, {"degree", "degrees", "radian", "radians"})) {
            return fmt::format("write this unit as `{}`", word.substr(0, 3));
        }
        if (name.empty() && rest_[0] != '(') {
            return "";
        }
        if (name.starts_with('x') &&
            !first_digits(rest_.substr(rest_.starts_with("x ") ? 2 : 1)).empty()) {
            return "a product is written with `*`, not `x`";
        }
        return fmt::format("a product needs its `*`, as in `{}*{}`{}",
                           number.empty() ? "(...)" : number, name.empty() ? "(...)" : name,
                           in_parentheses() ? ", and arguments a `,` between them" : "");
    }

    std::string_view statement_;
    std::size_t at_;
    std::string_view before_;  ///< Without blanks at its end.
    std::string_view rest_;
    std::string keyword_;
    std::string_view arguments_;  ///< What follows the parenthesis that is open at the place.
};

}  // namespace

Mistake with_cause_of_syntax(std::string_view statement, Mistake mistake) {
    const auto at = static_cast<std::size_t>(mistake.where.data() - statement.data());
    if (!mistake.where.empty()) {
        if (std::string cause = Slip(statement, at).cause(); !cause.empty()) {
            mistake.message = std::move(cause);
        }
    }
    return mistake;
}

Mistake with_cause_of_misuse(std::string_view statement, Mistake mistake) {
    const auto at = static_cast<std::size_t>(mistake.where.data() - statement.data());
    const std::size_t open = mistake.where.starts_with('(')
                                 ? at
                                 : statement.find_first_not_of(' ', at + mistake.where.size());
    if (open < statement.size() && statement[open] == '(') {
        mistake.message += doubt_of_comma(argument_with_comma(statement.substr(open + 1)));
    } else if (at > 0 && !Slip(statement, at).in_parentheses()) {
        mistake.message += doubt_of_comma(number_with_comma(statement, at - 1));
    }
    return mistake;
}

}  // namespace gcs::core
