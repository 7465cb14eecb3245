// A problem as far as it has been read: its names and terms, and the errors met on the way.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "dsl/reading/checker.hpp"
#include "dsl/reading/sizes.hpp"

namespace gcs::core {

class ProblemScope {
public:
    explicit ProblemScope(Checker::Dialect dialect);
    ProblemScope(const ProblemScope&) = delete;
    ProblemScope& operator=(const ProblemScope&) = delete;

    /// Adds the expression's terms. Its mistakes go to the checker, and make the result faulty.
    Operand check(std::span<const Token> expression);
    /// Forgets the terms from `first` on.
    void take_back(TermId first);
    /// A literal in place of a value that is not given.
    TermId stand_in(double value);

    /// The value of an expression that may use params but no unknown. `purpose` is the key of a
    /// phrase.
    std::optional<Value<double>> constant(const Operand& operand, std::string_view purpose);
    std::optional<double> constant_number(const Operand& operand, std::string_view purpose);

    [[nodiscard]] bool is_taken(std::string_view name) const;
    Operand introduce(std::string_view name, const Operand& meaning, Name::Origin origin);

    Operand declare(std::string_view name, Kind kind);

    Problem problem;
    Checker checker;
    std::vector<Diagnostic> errors;
    int line = 0;

private:
    Constants constants_{problem.terms};
    Magnitudes magnitudes_{problem.terms};
};

}  // namespace gcs::core
