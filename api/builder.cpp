#include "gcs/builder.hpp"

#include <fmt/core.h>

#include <cmath>

#include "dsl/syntax/names.hpp"

namespace gcs {

namespace {

/// How loosely an operator binds, or 0 if the word is none.
int looseness_of(const std::string& word) {
    if (word == "^") {
        return 1;
    }
    if (word == "*" || word == "/") {
        return 2;
    }
    if (word == "+" || word == "-") {
        return 3;
    }
    return word == "<" || word == ">" || word == "<=" || word == ">=" ? 4 : 0;
}

/// Anything else could change what the line around it says.
const std::string& checked_name(const std::string& name) {
    if (name.empty() || core::name_length(name) != name.size()) {
        throw Error("`" + name + "`", "a name is made of letters, digits and `_`, then primes");
    }
    return name;
}

}  // namespace

Term::Term(double number)
    : text_(number < 0 ? fmt::format("({})", number) : fmt::format("{}", number + 0.0)) {
    if (!std::isfinite(number)) {
        throw Error(text_, "a number must be finite");
    }
}

Term::Term(Point place)
    : text_(fmt::format("({}, {})", Term(place.x).text_, Term(place.y).text_)) {}

Term::Term(const std::string& function, const std::vector<Term>& arguments)
    : looseness_(looseness_of(function)) {
    if (looseness_ == 0) {
        text_ = checked_name(function);
        for (const Term& argument : arguments) {
            text_ += (&argument == arguments.data() ? "(" : ", ") + argument.text_;
        }
        text_ += arguments.empty() ? "" : ")";
        return;
    }
    if (arguments.size() != 2) {
        throw Error("`" + function + "`", "an operator takes two terms");
    }
    const auto side = [](const Term& term, bool bare) {
        return bare ? term.text_ : "(" + term.text_ + ")";
    };
    // A long sum needs no brackets, which may nest only so deep.
    const bool chains = function != "^" && arguments[0].looseness_ == looseness_;
    text_ =
        fmt::format("{} {} {}", side(arguments[0], chains || arguments[0].looseness_ < looseness_),
                    function, side(arguments[1], arguments[1].looseness_ < looseness_));
}

int Builder::add(const std::string& statement) {
    text_ += statement + '\n';
    return ++lines_;
}

Term Builder::introduce(const std::string& name, const std::string& statement,
                        const std::optional<Term>& near) {
    if (!names_.insert(checked_name(name)).second) {
        throw Error("`" + name + "`", "this name is taken");
    }
    add(near ? statement + " near " + near->text() : statement);
    Term term;
    term.text_ = name;
    return term;
}

Term Builder::param(const std::string& name, double value) {
    return introduce(name, "param " + name + " = " + Term(value).text(), {});
}

Term Builder::point(const std::string& name, const std::optional<Term>& near) {
    return introduce(name, "point " + name, near);
}

Term Builder::line(const std::string& name, const std::optional<Term>& near) {
    return introduce(name, "line " + name, near);
}

Term Builder::circle(const std::string& name, const std::optional<Term>& near) {
    return introduce(name, "circle " + name, near);
}

Term Builder::define(const std::string& name, const Term& meaning,
                     const std::optional<Term>& near) {
    return introduce(name, name + " = " + meaning.text(), near);
}

int Builder::equate(const Term& left, const Term& right) {
    return add(left.text() + " = " + right.text());
}

int Builder::constrain(const Term& relation) {
    return add(relation.text());
}

int Builder::require(const Term& condition) {
    return add("require " + condition.text());
}

}  // namespace gcs
