#include "dsl/reading/rule_scope.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/reading/slips.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/faults.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

RuleScope::RuleScope(const Source& source, const Declarations& declarations,
                     std::vector<Diagnostic>& errors)
    : source_(source), declarations_(declarations), errors_(errors), errors_before_(errors.size()) {
    if (declarations.is_in_space) {
        terms_.enter_space();
    }
    for (const auto& [name, kind] : declarations.variables) {
        checker_.define(name, {sort_of(kind), terms_.unknown(kind), no_term, no_term, name});
        declared_.push_back(name);
    }
}

void RuleScope::report(int line, std::string_view where, const std::string& message) {
    add_error(errors_, locate(source_, line,
                              with_cause_of_misuse(source_.statement(line), {where, message})));
}

// Only the lets above a line count, so none can contain itself.
void RuleScope::write_out(std::string_view name, int line) {
    const auto let = declarations_.lets.find(name);
    if (let != declarations_.lets.end() && let->second.term.line < line &&
        checker_.lookup(name) == nullptr) {
        const Operand meaning = check(let->second.term);
        checker_.define(let->first, meaning);
        aliases_.emplace_back(let->first, meaning.term);
    }
}

void RuleScope::write_out_placeholders(std::string_view sentence) {
    std::size_t next_alias = 0;
    for (std::string_view text = sentence;; text = description(aliases_[next_alias++].first)) {
        for (std::size_t open = text.find('{'); open != std::string_view::npos;
             open = text.find('{', open + 1)) {
            for (const std::string_view name :
                 names_in(text.substr(open, text.find('}', open) - open))) {
                write_out(name, source_.line_count() + 1);
            }
        }
        if (next_alias == aliases_.size()) {
            return;
        }
    }
}

Operand RuleScope::check(const RuleText::Item& item) {
    for (const Token& token : item.expression) {
        if (token.type == Token::Type::name) {
            write_out(token.text, item.line);
        }
    }
    tokens_checked_ += item.expression.size();
    if (tokens_checked_ > limits::rule_terms) {
        refuse_file(source_.name(), say("rule_too_many_terms", limits::rule_terms), item.line);
    }
    terms_.set_line(item.line);
    Operand operand = checker_.check(item.expression);
    for (const Mistake& mistake : checker_.take_mistakes()) {
        report(item.line, mistake.where, mistake.message);
    }
    return operand;
}

AliasRole RuleScope::role_of(TermId term) const {
    for (const auto& [name, meaning] : aliases_) {
        if (meaning == term) {
            return description(name).empty() ? AliasRole::shorthand : AliasRole::quantity;
        }
    }
    return AliasRole::none;
}

void RuleScope::forget_aliases_from(std::size_t first) {
    for (; aliases_.size() > first; aliases_.pop_back()) {
        checker_.forget(aliases_.back().first);
    }
}

void RuleScope::check_template(std::string_view text, int line,
                               std::span<const std::string_view> keywords,
                               const std::function<bool(std::string_view)>& is_valid) {
    for (std::string_view rest = text; sound();) {
        const std::size_t open = rest.find('{');
        if (open == std::string_view::npos) {
            return;
        }
        const std::size_t close = rest.find('}', open);
        const std::string_view inner = rest.substr(open + 1, close - open - 1);
        const std::vector<std::string_view> names = names_in(inner);
        const bool valid = std::count(keywords.begin(), keywords.end(), inner) > 0 ||
                           (!names.empty() && std::all_of(names.begin(), names.end(), is_valid));
        if (close == std::string_view::npos || !valid) {
            report(line, rest.substr(open, inner.size() + 2), say("rule_braces"));
            return;
        }
        rest.remove_prefix(close + 1);
    }
}

void check_let(const Source& source, std::string_view name, int description_line,
               const Declarations& declarations, std::vector<Diagnostic>& errors) {
    RuleScope scope(source, declarations, errors);
    const LetText& let = declarations.lets.at(name);
    const Operand meaning = scope.check(let.term);
    if (scope.sound() && meaning.sort >= Sort::segment) {
        scope.report(let.term.line, extent(let.term.expression), say("rule_let_sort"));
    }
    std::vector<std::string_view> used;
    for (TermId id = 0; id < scope.terms().size(); ++id) {
        for (const TermId arg : scope.terms()[id].step.inputs()) {
            used.push_back(scope.declared_name(arg));
        }
    }
    scope.check_template(let.description, description_line, {}, [&](std::string_view inner) {
        return std::count(used.begin(), used.end(), inner) > 0 ||
               (inner != name && declarations.lets.contains(inner));
    });
}

}  // namespace gcs::core
