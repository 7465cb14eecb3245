// The names that one rule may use: declared variables, and `let`s, which are written out on use.
#pragma once

#include "dsl/reading/assertions.hpp"
#include "dsl/reading/checker.hpp"
#include "dsl/reading/rule_compiler.hpp"

namespace gcs::core {

class RuleScope {
public:
    RuleScope(const Source& source, const Declarations& declarations,
              std::vector<Diagnostic>& errors);

    Terms& terms() { return terms_; }
    Operand check(const RuleText::Item& item);
    /// Writes out the `let`s that only a sentence, or the description of one in use, speaks of.
    void write_out_placeholders(std::string_view sentence);
    /// Between braces go names that `is_valid` accepts, or one of the `keywords` alone.
    void check_template(std::string_view text, int line, std::span<const std::string_view> keywords,
                        const std::function<bool(std::string_view)>& is_valid);

    void report(int line, std::string_view where, const std::string& message);
    [[nodiscard]] bool sound() const { return errors_.size() == errors_before_; }

    /// Empty unless the term is a declared variable.
    [[nodiscard]] std::string_view declared_name(TermId term) const {
        return term < declared_.size() ? declared_[term] : "";
    }
    /// The `let`s that have been used, with their terms.
    [[nodiscard]] const std::vector<std::pair<std::string_view, TermId>>& aliases() const {
        return aliases_;
    }
    [[nodiscard]] std::string_view description(std::string_view alias) const {
        return declarations_.lets.at(alias).description;
    }
    [[nodiscard]] AliasRole role_of(TermId term) const;
    /// A later use writes them out again.
    void forget_aliases_from(std::size_t first);

private:
    void write_out(std::string_view name, int line);

    const Source& source_;
    const Declarations& declarations_;
    std::vector<Diagnostic>& errors_;
    std::size_t errors_before_;
    std::size_t tokens_checked_ = 0;
    Terms terms_;
    Checker checker_{terms_, Checker::Dialect::rules};
    std::vector<std::string_view> declared_;  ///< By term.
    std::vector<std::pair<std::string_view, TermId>> aliases_;
};

}  // namespace gcs::core
