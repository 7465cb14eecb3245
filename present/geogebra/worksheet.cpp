#include "present/geogebra/worksheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <unordered_set>

#include "dsl/syntax/names.hpp"
#include "present/formats/escaping.hpp"

namespace gcs::core::geogebra {

namespace {

/// A mark is an object's index between two of these. `inert` lets no control character through.
constexpr char fence = '\x01';

constexpr std::size_t longest_inline = 300;

std::size_t index_of(std::string_view mark) {
    std::size_t index = 0;
    std::from_chars(mark.data() + 1, mark.data() + mark.size(), index);
    return index;
}

/// The text with each mark replaced by what `replace` makes of its index.
template <class Replace>
std::string with_marks(std::string_view text, Replace replace) {
    std::string result;
    for (std::size_t at = text.find(fence); at != std::string_view::npos; at = text.find(fence)) {
        result += text.substr(0, at);
        result += replace(index_of(text.substr(at)));
        text.remove_prefix(text.find(fence, at + 1) + 1);
    }
    return result += text;
}

/// GeoGebra's variables, constants and functions, of old versions and new.
bool is_reserved(std::string_view word) {
    static const std::vector<std::string_view> exact = names_in("x y z e i π ί θ");
    static const std::vector<std::string_view> in_any_case = names_in(
        "abs acos acosd acosh alt ans arccos arccosh arcsin arcsinh arctan arctanh arg asin asind "
        "asinh atan atand atanh beta betaregularized cbrt ceil ci conjugate cos cosec cosech cosh "
        "cosintegral cot cotan cotanh coth csc csch deg dirac ei erf eulergamma exp expintegral "
        "false floor fractionalpart gamma gammaregularized heaviside imaginary inf infinity "
        "lambertw ld lg ln log nan npr nroot pi polygamma psi rad random real round sec sech sgn "
        "si sign sin sinh sinintegral space sqrt tan tanh true undefined xaxis xcoord xoyplane "
        "yaxis ycoord zaxis zcoord zeta");
    return std::count(exact.begin(), exact.end(), word) > 0 ||
           std::count(in_any_case.begin(), in_any_case.end(), lower_case(word)) > 0;
}

/// The label that reads as the name, or none. Digits become an index, as P1 is a spreadsheet's
/// cell.
std::string label_for(std::string_view name, Object::Type type) {
    const std::string_view stem = name.substr(0, name.find_last_not_of('\'') + 1);
    const std::string_view word = stem.substr(0, stem.find_last_not_of("0123456789") + 1);
    const std::vector<char32_t> letters = characters_of(word);
    const auto is_capital = [](char32_t c) {
        return (c >= 'A' && c <= 'Z') || (c >= U'Α' && c <= U'Ω');
    };
    const auto is_letter = [&](char32_t c) {
        return is_capital(c) || (c >= 'a' && c <= 'z') || (c >= U'α' && c <= U'ω');
    };
    // A pair under a small letter is read as a vector.
    if (letters.empty() || !std::all_of(letters.begin(), letters.end(), is_letter) ||
        (type == Object::Type::point && !is_capital(letters[0]))) {
        return "";
    }
    if (stem.size() > word.size()) {
        return fmt::format("{}{}_{{{}}}", word, name.substr(stem.size()), stem.substr(word.size()));
    }
    return is_reserved(word) ? "" : std::string(name);
}

/// The arguments, if the whole definition is one command.
std::vector<std::string_view> arguments_of(std::string_view definition) {
    const std::size_t open = definition.find('[');
    if (open == std::string_view::npos || name_length(definition) != open) {
        return {};
    }
    std::vector<std::string_view> arguments;
    int depth = 0;
    std::size_t start = open + 1;
    for (std::size_t at = open; at < definition.size(); ++at) {
        const char letter = definition[at];
        depth += static_cast<int>(letter == '[' || letter == '(' || letter == '{') -
                 static_cast<int>(letter == ']' || letter == ')' || letter == '}');
        if (depth == 0 && at + 1 < definition.size()) {
            return {};
        }
        if (depth == 0 || (depth == 1 && letter == ',')) {
            arguments.push_back(definition.substr(start, at - start));
            start = at + 2;
        }
    }
    return arguments;
}

std::string_view type_name(Object::Type type) {
    constexpr std::array names{"numeric", "point",     "vector", "line", "conic",
                               "segment", "conicpart", "angle",  "list", "text"};
    return names[static_cast<std::size_t>(type)];
}

std::string definition_xml(std::string_view definition, Object::Type type, std::string_view label) {
    const std::vector<std::string_view> arguments = arguments_of(definition);
    if (arguments.empty()) {
        const bool pair = type == Object::Type::point || type == Object::Type::vector;
        return fmt::format("<expression label=\"{}\" exp=\"{}\"{}/>\n", label, xml_text(definition),
                           pair ? fmt::format(" type=\"{}\"", type_name(type)) : "");
    }
    std::string xml =
        fmt::format("<command name=\"{}\"><input", definition.substr(0, definition.find('[')));
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        xml += fmt::format(" a{}=\"{}\"", index, xml_text(arguments[index]));
    }
    return xml + fmt::format("/><output a0=\"{}\"/></command>\n", label);
}

std::string label_xml(const Object& object, bool has_caption) {
    const bool slider = object.type == Object::Type::numeric && object.definition.empty();
    const bool shown = !object.look.empty();
    std::string xml =
        fmt::format(R"(<show object="{}" label="{}"/>)", shown, shown && !object.name.empty());
    if (has_caption) {
        return xml + fmt::format(R"(<caption val="{}{}"/><labelMode val="3"/>)",
                                 xml_text(inert(object.name)), slider ? " = %v" : "");
    }
    return xml + fmt::format("<labelMode val=\"{}\"/>", slider ? 1 : 0);
}

}  // namespace

Expression Worksheet::add(Object object) {
    objects_.push_back(std::move(object));
    return fmt::format("{0}{1}{0}", fence, objects_.size() - 1);
}

Object& Worksheet::operator[](std::string_view mark) {
    return objects_[index_of(mark)];
}

std::vector<std::size_t> Worksheet::use_counts() const {
    std::vector<std::size_t> uses(objects_.size());
    for (std::size_t index = objects_.size(); index-- > 0;) {
        const Object& object = objects_[index];
        uses[index] += object.is_wanted || !object.look.empty() ? 1 : 0;
        if (uses[index] > 0) {
            with_marks(object.definition + object.look, [&](std::size_t used) {
                ++uses[used];
                return "";
            });
        }
    }
    return uses;
}

std::string Worksheet::xml() const {
    const std::vector<std::size_t> uses = use_counts();
    std::vector<std::string> labels(objects_.size());
    const auto label_of = [&](std::size_t index) { return labels[index]; };
    std::vector<bool> has_object(objects_.size());  // Whether what stands for it names one.
    std::unordered_set<std::string> taken;
    std::size_t made_up = 0;
    std::string xml;
    for (std::size_t index = 0; index < objects_.size(); ++index) {
        const Object& object = objects_[index];
        if (uses[index] == 0) {
            continue;
        }
        const std::string definition = with_marks(object.definition, [&](std::size_t used) {
            has_object[index] = has_object[index] || has_object[used];
            return labels[used];
        });
        // GeoGebra's time to open a file grows with the square of its objects.
        if (object.type == Object::Type::numeric && object.look.empty() && uses[index] == 1 &&
            !definition.empty() && definition.size() <= longest_inline &&
            arguments_of(definition).empty()) {
            labels[index] = "(" + definition + ")";
            continue;
        }
        std::string& label = labels[index] = label_for(object.name, object.type);
        const bool lacks_label = label.empty() || !taken.insert(label).second;
        if (lacks_label) {
            // No name gives an index with a letter in it.
            label = fmt::format("{}_{{h{}}}", "nPugcsbwLt"[static_cast<std::size_t>(object.type)],
                                ++made_up);
        }
        if (!object.definition.empty()) {
            xml += definition_xml(definition, object.type, label);
        }
        // GeoGebra takes what is made of constants for free, and would let it be dragged.
        const bool constant = !definition.empty() && !has_object[index];
        has_object[index] = true;
        xml += fmt::format(
            "<element type=\"{}\" label=\"{}\">{}{}{}{}<auxiliary val=\"{}\"/></element>\n",
            type_name(object.type), label, object.value,
            label_xml(object, lacks_label && !object.name.empty()),
            with_marks(object.look, label_of), constant ? "<fixed val=\"true\"/>" : "",
            object.name.empty());
    }
    return xml;
}

Expression numeral(double number) {
    if (!std::isfinite(number)) {
        return "(0 / 0)";
    }
    std::string text = fmt::format("{}", number == 0 ? 0 : number);
    std::replace(text.begin(), text.end(), 'e', 'E');
    std::erase(text, '+');
    return number < 0 ? "(" + text + ")" : text;
}

std::string inert(std::string_view text) {
    constexpr std::string_view active = "\"\\_";
    constexpr std::array<std::string_view, 3> harmless{"″", "∖", "ˍ"};
    std::string result;
    for (const char letter : text) {
        if (const std::size_t at = active.find(letter); at != std::string_view::npos) {
            result += harmless[at];
        } else {
            result += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
        }
    }
    return result;
}

Expression separated(const std::vector<Expression>& parts) {
    return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace gcs::core::geogebra
