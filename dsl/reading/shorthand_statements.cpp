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
    if (last.type != Type::call || last.arity < 2 || last.arity > 3 ||
        name_length(last.word) == 0 ||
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
    if (statement.names.size() == 1 && lower_case(statement.keyword) == "face") {
        return declare_figure(statement.names[0], statement.keyword, "face");
    }
    if (statement.names.size() == 1 &&
        statement.keyword.size() >= std::string_view("polygon").size()) {
        return declare_figure(statement.names[0], statement.keyword,
                              lower_case(statement.keyword) == "polygon" ? "polygon" : "triangle");
    }
    if (!statement.keyword.empty()) {
        return false;
    }
    if (const std::string_view word = body.back().word; body.back().type == Type::phrase &&
                                                        word.starts_with("unknown_") &&
                                                        body.size() == 2 && body[0].is_name()) {
        statement.keyword = word.substr(word.find('_') + 1);
        statement.names = {body[0].text};
        return true;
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

void spell_out_measure(Expression& body, const Checker& checker) {
    if (!gives_measure(body)) {
        return;
    }
    const std::span<const Token> value = last_term(std::span(body).first(body.size() - 1));
    Token& measured = body[body.size() - value.size() - 2];
    const Operand* known = measured.type == Type::name ? checker.lookup(measured.word) : nullptr;
    if (known != nullptr && known->sort == Sort::point && value.back().type == Type::unit &&
        !Units::is_length(value.back().word)) {
        body.insert(body.end() - std::ssize(value) - 1,
                    Token{Type::role, 1, measured.text, roles::angle});
    }
    for (const std::string_view length : {"altitude_length", "median_length", "bisector_length"}) {
        if (Token& term = body[body.size() - value.size() - 2];
            term.arity > 0 && term.word == length.substr(0, length.find('_'))) {
            term = {Type::phrase, term.arity, term.text, length};
        }
    }
}

LeftName reading_of_left_name(const Expression& body, const Checker& checker) {
    const std::string_view name = body[0].word;
    if (!checker.points_under_hat(name).empty()) {
        return LeftName::is_points;
    }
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
    const bool is_angle = body.size() > 1 && body[1].word == roles::angle;
    return known == 0 && parts.size() == (is_angle ? 3 : 2) && gives_measure(body)
               ? LeftName::declares
           : known + 1 >= std::ssize(parts) || name_length(name) < name.size() ? LeftName::is_points
                                                                               : LeftName::defines;
}

}  // namespace gcs::core
