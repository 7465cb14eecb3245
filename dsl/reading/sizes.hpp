// The limits on a statement's lists and numbers.
#pragma once

#include <optional>

#include "dsl/syntax/syntax.hpp"
#include "dsl/terms.hpp"

namespace gcs::core {

// Each throws a Mistake for too many digits, arguments or names.
void check_lengths(const Expression& expression);
void check_lengths(const Statement& statement);

/// Follows the arithmetic on given numbers, whose overflow would pass for a figure that cannot be
/// built, and whose underflow for a 0.
class Magnitudes {
public:
    explicit Magnitudes(const Terms& terms) : terms_(terms) {}

    /// What is wrong with the terms that this expression has just added, if anything.
    std::optional<std::string> check(std::span<const Token> expression);
    /// For the newest term, where its value only stands in for one that is not given.
    void leave_open();
    /// To follow Terms::truncate.
    void forget_from(TermId first) { values_.resize(std::min<std::size_t>(values_.size(), first)); }

private:
    std::optional<std::string> check_new_terms();

    const Terms& terms_;
    std::vector<double> values_;  ///< By term; not a number where it is no such arithmetic.
};

}  // namespace gcs::core
