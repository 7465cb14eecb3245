// Makes a problem from a program, with the terms of the language and without writing its text.
#pragma once

#include <optional>
#include <set>

#include "gcs/problem.hpp"
#include "gcs/shapes.hpp"

namespace gcs {

class Term {
public:
    Term(double number);
    Term(Point place);
    /// Any function, relation or condition of the language: `Term("midpoint", {A, B})`, or
    /// `Term("x_axis", {})`. An operator is spelled as its sign: `Term(">", {a, 0})`.
    Term(const std::string& function, const std::vector<Term>& arguments);

    /// As a .gcs file has it.
    [[nodiscard]] const std::string& text() const { return text_; }

    friend Term operator+(const Term& a, const Term& b) { return {"+", {a, b}}; }
    friend Term operator-(const Term& a, const Term& b) { return {"-", {a, b}}; }
    friend Term operator*(const Term& a, const Term& b) { return {"*", {a, b}}; }
    friend Term operator/(const Term& a, const Term& b) { return {"/", {a, b}}; }

private:
    friend class Builder;
    Term() = default;

    std::string text_;
    int looseness_ = 0;  ///< Of its outermost operator.
};

/// Each call adds one line. Those that add no name return its number, which diagnoses refer to.
/// `near` is where an object was sketched.
class Builder {
public:
    Term param(const std::string& name, double value);
    Term point(const std::string& name, const std::optional<Term>& near = {});
    Term line(const std::string& name, const std::optional<Term>& near = {});
    Term circle(const std::string& name, const std::optional<Term>& near = {});
    Term define(const std::string& name, const Term& meaning, const std::optional<Term>& near = {});

    int equate(const Term& left, const Term& right);
    int constrain(const Term& relation);
    int require(const Term& condition);

    [[nodiscard]] const std::string& text() const { return text_; }
    /// Throws an Error with every fault of those lines.
    [[nodiscard]] Problem build() const { return Problem::parse(text_); }

private:
    int add(const std::string& statement);
    Term introduce(const std::string& name, const std::string& statement,
                   const std::optional<Term>& near);

    std::string text_;
    int lines_ = 0;
    std::set<std::string> names_;
};

}  // namespace gcs
