#include "dsl/reading/rule_compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "dsl/reading/checker.hpp"
#include "dsl/syntax/names.hpp"
#include "kernels/disjoint_sets.hpp"

namespace gcs {

namespace {

using Item = RuleText::Item;

class RuleCompiler {
public:
    RuleCompiler(const Source& source, const RuleText& text, const Declarations& variables,
                 std::vector<Diagnostic>& errors)
        : source_(source), text_(text), errors_(errors), errors_before_(errors.size()) {
        for (const auto& [name, kind] : variables) {
            checker_.define(name, {sort_of(kind), terms_.unknown(kind), no_term, no_term, name});
            declared_.push_back(name);
        }
        rule_.name = text.name;
        rule_.sentence = text.sentence;
        rule_.exact = text.exact;
        rule_.file = source.name();
        rule_.line = text.line;
    }

    Rule compile() {
        for (const auto& [missing, keyword] : {std::pair{text_.premises.empty(), "`if`"},
                                               {text_.conclusions.empty(), "`then` or `means`"},
                                               {text_.sentence.empty(), "`say`"}}) {
            if (missing) {
                report(text_.line, text_.name, fmt::format("this rule has no {} line", keyword));
            }
        }
        read_premises();
        for (const Item& item : text_.known) {
            read_need(item);
        }
        for (const Item& item : text_.unknown) {
            rule_.unknown.push_back(bound_variable(item, check(item).term));
        }
        for (const Item& item : text_.unless) {
            read_guard(item);
        }
        if (text_.known.empty()) {
            read_theorem();
        } else if (!text_.conclusions.empty()) {
            read_construction();
        }
        check_sentence();
        rule_.literals = terms_.literals();
        return std::move(rule_);
    }

private:
    [[nodiscard]] bool sound() const { return errors_.size() == errors_before_; }

    void report(int line, std::string_view where, const std::string& message) {
        errors_.push_back(locate(source_, line, {where, message}));
    }

    void report(const Item& item, const std::string& message) {
        report(item.line, extent(item.expression), message);
    }

    Operand check(const Item& item) {
        terms_.set_line(item.line);
        Operand operand = checker_.check(item.expression);
        for (const Mistake& mistake : checker_.take_mistakes()) {
            errors_.push_back(locate(source_, item.line, mistake));
        }
        return operand;
    }

    Lowered check_claims(const std::vector<Item>& items) {
        const TermId first = terms_.size();
        for (const Item& item : items) {
            const Sort sort = check(item).sort;
            if (sort < Sort::constraint) {
                report(item, fmt::format("this is {}, not a statement", with_article(sort)));
            }
        }
        return sound() ? lower(terms_, first, terms_.size()) : Lowered{};
    }

    Variable variable(TermId term) {
        const TermId root = term < same_size_ ? same_.find(term) : term;
        const auto [entry, fresh] =
            variables_.try_emplace(root, static_cast<Variable>(rule_.kinds.size()));
        if (fresh) {
            rule_.kinds.push_back(terms_[term].kind);
            rule_.names.emplace_back(root < declared_.size() ? declared_[root] : "");
        }
        return entry->second;
    }

    Variable bound_variable(const Item& item, TermId term) {
        if (term == no_term) {
            return no_entity;
        }
        const Variable result = variable(term);
        if (result >= bound_count_ && sound()) {
            report(item, "this must be a variable of the premises");
        }
        return result;
    }

    Fact pattern(Fact fact) {
        for (Entity& arg : fact.args()) {
            arg = variable(arg);
        }
        fact.result = fact.result == no_entity ? no_entity : variable(fact.result);
        return fact;
    }

    /// Makes two terms one variable.
    void identify(TermId left, TermId right) {
        for (; same_size_ < terms_.size(); ++same_size_) {
            same_.add();
        }
        const TermId a = same_.find(left);
        const TermId b = same_.find(right);
        same_.unite(std::min(a, b), std::max(a, b));
    }

    void read_premises() {
        const Lowered lowered = check_claims(text_.premises);
        for (const StatedEquality& equality : lowered.equalities) {
            identify(equality.left, equality.right);
        }
        for (const StatedFact& stated : lowered.facts) {
            rule_.premises.push_back(pattern(stated.fact));
        }
        bound_count_ = static_cast<Variable>(rule_.kinds.size());
        check_connected();
    }

    /// Matching follows shared variables from one premise to the next.
    void check_connected() {
        DisjointSets linked(bound_count_);
        for (const Fact& premise : rule_.premises) {
            const Variable first = premise.args().empty() ? premise.result : premise.args()[0];
            premise.for_each_entity([&](Variable other) { linked.unite(first, other); });
        }
        for (Variable other = 1; other < bound_count_; ++other) {
            if (linked.find(other) != linked.find(0)) {
                report(text_.premises[0],
                       "the premises must be linked by the variables they share");
                return;
            }
        }
        if (sound() && rule_.premises.empty()) {
            report(text_.premises[0], "the premises state no fact");
        }
    }

    void read_need(const Item& item) {
        const TermId id = check(item).term;
        if (id == no_term) {
            return;
        }
        const Term& term = terms_[id];
        const auto arg = [&](int index) { return bound_variable(item, term.step.operands[index]); };
        if (term.is<op::DirectionOf>()) {
            rule_.needs.push_back({Need::Type::direction, arg(0), no_entity, no_entity});
        } else if (term.is<op::Slant>()) {
            rule_.needs.push_back({Need::Type::slant, arg(0), arg(1), no_entity});
        } else {
            rule_.needs.push_back(
                {Need::Type::object, bound_variable(item, id), no_entity, no_entity});
        }
    }

    void read_guard(const Item& item) {
        const TermId id = check(item).term;
        if (id == no_term) {
            return;
        }
        if (terms_[id].unknown || terms_[id].word().role != Role::equality) {
            report(item, "`unless` takes equalities between variables, such as `A = B`");
            return;
        }
        const auto& sides = terms_[id].step.operands;
        rule_.distinct.emplace_back(bound_variable(item, sides[0]), bound_variable(item, sides[1]));
    }

    void read_theorem() {
        const TermId first = terms_.size();
        const Lowered lowered = check_claims(text_.conclusions);
        for (TermId id = first; id < terms_.size() && sound(); ++id) {
            if (signature(terms_[id].step.code).branching) {
                report(text_.conclusions[0], "a term that involves a choice needs a `known` line");
            }
        }
        std::vector<StatedEquality> merges;
        for (const StatedEquality& equality : lowered.equalities) {
            if (std::max(equality.left, equality.right) >= first) {
                identify(equality.left, equality.right);
            } else {
                merges.push_back(equality);
            }
        }
        for (const StatedFact& stated : lowered.facts) {
            rule_.conclusions.push_back(pattern(stated.fact));
        }
        for (const StatedEquality& equality : merges) {
            rule_.equalities.emplace_back(variable(equality.left), variable(equality.right));
        }
        for (Variable added = bound_count_; added < rule_.kinds.size() && sound(); ++added) {
            if (!rule_.names[added].empty()) {
                report(text_.conclusions[0],
                       fmt::format("`{}` does not occur in the premises", rule_.names[added]));
            }
        }
        if (rule_.exact && rule_.premises.size() > 1) {
            report(text_.conclusions[0], "without `known`, `means` takes one premise: use `then`");
        }
        if (!text_.unknown.empty()) {
            report(text_.unknown[0], "`unknown` belongs in a rule that has a `known` line");
        }
    }

    void read_construction() {
        const Item& item = text_.conclusions[0];
        const TermId first = terms_.size();
        const TermId id = check(item).term;
        if (!sound()) {
            return;
        }
        const Term claim = terms_[id];
        const bool locus = claim.is<op::Offset>() || claim.is<op::OffCircle>();
        if (text_.conclusions.size() > 1 || !claim.is_claim() ||
            (!locus && claim.word().role != Role::equality)) {
            report(item, "a rule with `known` concludes one thing: `X = term` or `on(X, term)`");
            return;
        }
        rule_.type = locus ? Rule::Type::locus : Rule::Type::construction;
        rule_.target = bound_variable(item, claim.step.operands[0]);
        std::set<Variable> available;
        for (const Need& need : rule_.needs) {
            if (need.type == Need::Type::object) {
                available.insert(need.first);
            }
        }
        if (available.contains(rule_.target)) {
            report(item, "what the rule builds cannot be among the `known`");
        }
        for (TermId step = first; step < id; ++step) {
            add_to_formula(item, step, available);
        }
        rule_.built = variable(claim.step.operands[1]);
        require_available(item, rule_.built, available);
    }

    void add_to_formula(const Item& item, TermId id, std::set<Variable>& available) {
        const Fact fact = pattern({terms_[id].step.code, terms_[id].step.operands, id});
        const auto need = std::find_if(rule_.needs.begin(), rule_.needs.end(), [&](const Need& n) {
            return n.first == fact.operands[0] && n.value == no_entity &&
                   ((n.type == Need::Type::direction && fact.is<op::DirectionOf>()) ||
                    (n.type == Need::Type::slant && fact.is<op::Slant>() &&
                     n.second == fact.operands[1]));
        });
        if (need != rule_.needs.end()) {
            need->value = fact.result;
        } else {
            for (const Variable arg : fact.args()) {
                require_available(item, arg, available);
            }
            rule_.conclusions.push_back(fact);
        }
        available.insert(fact.result);
    }

    void require_available(const Item& item, Variable used, const std::set<Variable>& available) {
        if (!available.contains(used) && sound()) {
            report(item, fmt::format("`{}` is used here, so it must be among the `known`",
                                     rule_.names[used]));
        }
    }

    /// Placeholders are {A}, {A B} for a pair of points, {it} for the locus, and {why} for the
    /// angles that a known direction follows from.
    void check_sentence() {
        for (std::string_view rest = text_.sentence; sound();) {
            const std::size_t open = rest.find('{');
            if (open == std::string_view::npos) {
                return;
            }
            const std::size_t close = rest.find('}', open);
            const std::string_view inner = rest.substr(open + 1, close - open - 1);
            const std::vector<std::string_view> names = names_in(inner);
            const auto is_variable = [&](std::string_view name) {
                return std::count(rule_.names.begin(), rule_.names.end(), name) > 0;
            };
            const bool valid =
                (inner == "it" && rule_.type == Rule::Type::locus) || inner == "why" ||
                (!names.empty() && std::all_of(names.begin(), names.end(), is_variable));
            if (close == std::string_view::npos || !valid) {
                report(text_.sentence_line, rest.substr(open, inner.size() + 2),
                       "between braces go variables of the rule, `it` for the locus, or `why`");
                return;
            }
            rest.remove_prefix(close + 1);
        }
    }

    const Source& source_;
    const RuleText& text_;
    std::vector<Diagnostic>& errors_;
    std::size_t errors_before_;
    Terms terms_;
    Checker checker_{terms_, Checker::Dialect::rules};
    std::vector<std::string_view> declared_;  ///< By term.
    DisjointSets same_;
    TermId same_size_ = 0;
    std::map<TermId, Variable> variables_;
    Variable bound_count_ = 0;  ///< The variables below it occur in the premises.
    Rule rule_;
};

}  // namespace

Rule compile_rule(const Source& source, const RuleText& text, const Declarations& variables,
                  std::vector<Diagnostic>& errors) {
    return RuleCompiler(source, text, variables, errors).compile();
}

}  // namespace gcs
