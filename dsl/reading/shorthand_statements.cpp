#include "dsl/reading/shorthand_statements.hpp"

#include <algorithm>

#include "dsl/syntax/names.hpp"
#include "dsl/syntax/phrases.hpp"

namespace gcs::core {

namespace {

using Type = Token::Type;

bool is_written_number(std::span<const Token> tokens) {
    return std::ranges::all_of(tokens, [](const Token& token) {
        return token.type == Type::number || token.type == Type::unit || token.word == "sqrt" ||
               token.word == "π" || token.word == "pi" ||
               (token.type == Type::call && token.word.find_first_of("+-*/^") == 0);
    });
}

/// No function has a capital and two numbers, and a slip such as `Dist(A, B)` has no numbers.
bool is_point_with_coordinates(const Expression& body) {
    const Token& last = body.back();
    if (last.type != Type::call || last.arity != 2 || name_length(last.word) == 0 ||
        (last.word[0] >= 'a' && last.word[0] <= 'z' && last.word.size() > 1)) {
        return false;
    }
    return last.word.size() <= 2 || (forms_named(function_spelled(lower_case(last.word))).empty() &&
                                     std::ranges::count(body, Type::number, &Token::type) > 0);
}

}  // namespace

bool rewrite_shorthand(Statement& statement) {
    Expression& body = statement.body;
    const auto declare_figure = [&](std::string_view corners, std::string_view whole,
                                    std::string_view figure) {
        body = {{Type::new_points, 0, corners, corners}, {Type::phrase, 1, whole, figure}};
        statement.keyword = {};
        return true;
    };
    if (statement.names.size() == 1 &&
        statement.keyword.size() >= std::string_view("polygon").size()) {
        return declare_figure(statement.names[0], statement.keyword,
                              lower_case(statement.keyword) == "polygon" ? "polygon" : "triangle");
    }
    if (!statement.keyword.empty()) {
        return false;
    }
    constexpr std::string_view delta = "Δ";
    if (const std::string_view text = body[0].text;
        body.size() == 1 && text.starts_with(delta) && text != delta) {
        return declare_figure(text.substr(delta.size()), text, "triangle");
    }

    if (!is_point_with_coordinates(body)) {
        return false;
    }
    const Token name = body.back();
    body.back().type = Type::pair;
    body.insert(body.begin(), {Type::name, 0, name.text, name.text});
    body.push_back({Type::call, 2, name.text, "="});
    return true;
}

bool gives_measure(const Expression& body) {
    const std::span<const Token> sides = std::span(body).first(body.size() - 1);
    return body.back().word == "=" && is_written_number(last_term(sides)) &&
           !is_written_number(sides);
}

LeftName reading_of_left_name(const Expression& body, const Checker& checker) {
    const std::string_view name = body[0].word;
    if (const auto ways = checker.readings(name); !ways.empty()) {
        const bool is_synonym =
            body.size() == 5 && ways[0].size() == 2 &&
            std::minmax(body[1].word, body[2].word) == std::minmax(ways[0][0], ways[0][1]) &&
            (body[3].word == "dist" || body[3].word == "segment" || body[3].word == "line");
        return is_synonym ? LeftName::synonym : LeftName::is_points;
    }
    const std::vector<std::string_view> parts = names_by_capitals(name);
    const auto is_letter = [](std::string_view part) {
        return part[0] >= 'A' && part[0] <= 'Z' &&
               part.find_first_not_of("0123456789'", 1) == std::string_view::npos;
    };
    if (name_length(name) < name.size()
            ? false
            : parts.size() < 2 || parts.size() > 3 || !std::ranges::all_of(parts, is_letter)) {
        return LeftName::defines;
    }
    const auto known = std::ranges::count_if(
        parts, [&](std::string_view part) { return checker.lookup(part) != nullptr; });
    return known == 0 && parts.size() == 2 && gives_measure(body)              ? LeftName::declares
           : known + 1 >= std::ssize(parts) || name_length(name) < name.size() ? LeftName::is_points
                                                                               : LeftName::defines;
}

}  // namespace gcs::core
