// Resolves an expression's names, checks its types and adds its terms.
#pragma once

#include <map>
#include <unordered_map>
#include <utility>

#include "dsl/reading/operand.hpp"
#include "dsl/source.hpp"
#include "dsl/syntax/syntax.hpp"
#include "kernels/containers/flat_map.hpp"

namespace gcs::core {

class Checker {
public:
    enum class Dialect { problem, rules };

    Checker(Terms& terms, Dialect dialect) : terms_(terms), dialect_(dialect) {}

    /// Goes on after a mistake, to find the line's other ones; the result is then faulty.
    Operand check(std::span<const Token> expression);

    /// Null for an unknown name. It is good until a name is defined or forgotten.
    [[nodiscard]] const Operand* lookup(std::string_view name) const;
    /// The name's text must outlive the checker.
    void define(std::string_view name, Operand meaning) { scope_[name] = meaning; }

    void forget(std::string_view name) { scope_.erase(name); }

    [[nodiscard]] const std::map<std::array<TermId, 3>, Operand>& arcs() const { return arcs_; }
    [[nodiscard]] std::span<const Operand> segments() const { return segments_; }

    void report(std::string_view where, std::string message);
    /// The mistakes since the last call.
    std::vector<Mistake> take_mistakes() { return std::exchange(mistakes_, {}); }

private:
    Operand reduce(const Token& token, std::span<const Operand> args);
    Operand number(const Token& token);
    Operand named(const Token& token);
    Operand call(const Token& token, std::span<const Operand> args);
    Operand equation(const Token& token, const Operand& left, const Operand& right);
    Operand pair(const Token& token, std::span<const Operand> args);
    Operand with_unit(const Token& token, const Operand& angle);
    Operand negation(const Operand& claim);
    Operand unknown_function(const Token& token);
    Operand misuse(const Token& token, std::span<const Operand> args);
    Operand faulty(std::string_view where, std::string message);
    bool may_suggest(std::size_t candidates);
    bool expect(const Operand& operand, Sort sort, std::string_view purpose);

    Terms& terms_;
    Dialect dialect_;
    FlatMap<std::string_view, Operand> scope_;
    /// An arc is a constraint too, and must not be stated again each time that it is written.
    std::map<std::array<TermId, 3>, Operand> arcs_;
    std::vector<Operand> segments_;
    std::vector<Mistake> mistakes_;
    std::size_t words_compared_ = 0;
};

}  // namespace gcs::core
