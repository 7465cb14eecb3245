#include "dsl/reading/slips.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "dsl/reading/forms.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/characters.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

constexpr std::string_view decimal_digits = "0123456789";

/// By the signs at the place of the mistake. The first may be one that the grammar has taken.
constexpr auto foreign_signs = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"//", "slip_slashes"},
    {"/*", "slip_comment"},
    {"%", "slip_percent"},
    {"==", "slip_two_equals"},
    {":=", "slip_colon_equals"},
    {"**", "slip_stars"},
    {"=<", "slip_at_most"},
    {"=>", "slip_at_least"},
    {"\x1B[", "slip_colour_code"},
    {"[", "slip_bracket"},
    {"√", "slip_root"},
    {"⁰", "slip_raised_zero"},
    {"·", "slip_dot"},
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

std::string doubt_of_comma(std::string_view number) {
    return number.empty() ? "" : say("if_one_number", number, mend_of_comma(number));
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
        for (const auto test : {&Slip::of_separator, &Slip::of_sign, &Slip::of_character,
                                &Slip::of_declaration, &Slip::of_neighbours}) {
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
            return say("number_has_comma", mend_of_comma(number));
        }
        if (in_parentheses() &&
            (rest_[0] == ';' || (rest_[0] == '|' && !last_number(before_).empty()))) {
            return say("slip_separator", rest_[0], doubt_of_comma(argument_with_comma(arguments_)));
        }
        if (rest_[0] == ';') {
            return say("slip_semicolon");
        }
        if (rest_[0] == ',' && !in_parentheses() &&
            rest_.find_first_of("=(") != std::string_view::npos) {
            return say("slip_joining_comma");
        }
        return "";
    }

    [[nodiscard]] std::string of_sign() const {
        for (const auto& [sign, message] : foreign_signs) {
            if (rest_.starts_with(sign) ||
                (at_ > 0 && sign.size() == 2 && sign[0] == statement_[at_ - 1] &&
                 sign[1] == rest_[0])) {
                return say(message);
            }
        }

        return "";
    }

    /// Those that would not show if the message quoted them.
    [[nodiscard]] std::string of_character() const {
        const Character next = first_character(rest_);
        return next.code < ' ' || width_on_screen(rest_.substr(0, next.length)) == 0
                   ? say("slip_invisible", fmt::format("{:04X}", static_cast<unsigned>(next.code)))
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
            return say("slip_two_statements");
        }

        return declares() && name_length(rest_) > 0 ? say("slip_no_comma") : "";
    }

    /// Two terms side by side.
    [[nodiscard]] std::string of_neighbours() const {
        const std::string_view number = last_number(before_);
        const std::string_view name = first_name(rest_);
        const std::string word = lower_case(name);
        const std::string_view group =
            first_digits(rest_.substr(rest_[0] == '\'' || rest_[0] == '_' ? 1 : 0));
        if (!number.empty() && group.size() == 3) {
            return say("slip_grouped_digits", number, group);
        }
        if (before_.ends_with("°") && !group.empty()) {
            return say("slip_minutes");
        }
        if ((number.empty() && !before_.ends_with(')')) || is_among(word, {"in", "near"})) {
            return "";
        }

        if (name.empty() && rest_[0] != '(') {
            return "";
        }
        if (name.starts_with('x') &&
            !first_digits(rest_.substr(rest_.starts_with("x ") ? 2 : 1)).empty()) {
            return say("slip_times");
        }
        return say(in_parentheses() ? "slip_product_or_comma" : "slip_product",
                   number.empty() ? "(...)" : number, name.empty() ? "(...)" : name);
    }

    std::string_view statement_;
    std::size_t at_;
    std::string_view before_;  ///< Without blanks at its end.
    std::string_view rest_;
    std::string keyword_;
    std::string_view arguments_;  ///< What follows the parenthesis that is open at the place.
};

}  // namespace

std::string mend_of_comma(std::string_view number) {
    std::string digits(number);
    std::erase(digits, '.');
    const std::size_t comma = digits.find(',');
    const std::string_view whole = std::string_view(digits).substr(0, comma);
    const std::string_view part = std::string_view(digits).substr(comma + 1);
    return say(part.size() == 3 && whole != "0" ? "comma_or_thousands" : "decimal_comma", whole,
               part);
}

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
