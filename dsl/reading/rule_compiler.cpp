#include "dsl/reading/rule_compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "dsl/reading/assertions.hpp"
#include "dsl/reading/rule_scope.hpp"
#include "dsl/text/limits.hpp"
#include "dsl/words.hpp"
#include "kernels/containers/disjoint_sets.hpp"

namespace gcs::core {

namespace {

using Item = RuleText::Item;

class RuleCompiler {
public:
    RuleCompiler(const Source& source, const RuleText& text, const Declarations& declarations,
                 std::vector<Diagnostic>& errors)
        : text_(text), scope_(source, declarations, errors), terms_(scope_.terms()) {
        rule_.textbook = declarations.textbook;
        rule_.name = text.name;
        rule_.sentence = text.sentence;
        rule_.obvious = text.obvious;
        rule_.is_idea = text.is_idea;
        rule_.exact = text.exact;
        rule_.file = source.name();
        rule_.line = text.line;
    }

    Rule compile() {
        for (const auto& [missing, keyword] : {std::pair{text_.premises.empty(), "`if`"},
                                               {text_.conclusions.empty(), "`then` or `means`"},
                                               {text_.sentence.empty(), "`say`"}}) {
            if (missing) {
                scope_.report(text_.line, text_.name, say("rule_lacks_line", keyword));
            }
        }
        read_premises();
        for (const Item& item : text_.known) {
            read_need(item);
        }
        for (const Item& item : text_.unknown) {
            rule_.unknown.push_back(bound_variable(item, check(item).term));
        }
        for (const Item& item : text_.given) {
            rule_.given.push_back(bound_variable(item, check(item).term));
        }
        for (const Item& item : text_.unless) {
            read_guard(item);
        }
        check_dialect();
        rule_.conclusions_first = terms_.size();
        if (text_.known.empty() && rule_.textbook) {
            read_textbook_theorem();
        } else if (text_.known.empty()) {
            read_theorem();
        } else if (!text_.conclusions.empty()) {
            read_construction();
        }
        name_aliases();
        constexpr std::array<std::string_view, 3> keywords{"why", "way", "it"};
        scope_.check_template(
            text_.sentence, text_.sentence_line,
            std::span(keywords).first(rule_.type == Rule::Type::locus ? 3 : 2),
            [&](std::string_view name) { return rule_.variable_named(name) != no_entity; });
        rule_.terms = std::move(terms_);
        return std::move(rule_);
    }

private:
    [[nodiscard]] bool sound() const { return scope_.sound(); }

    void report(const Item& item, const std::string& message) {
        scope_.report(item.line, extent(item.expression), message);
    }

    Operand check(const Item& item) { return scope_.check(item); }

    void check_dialect() {
        for (const std::vector<Item>* items : {&text_.provisos, &text_.given}) {
            if (!items->empty() && !rule_.textbook) {
                report((*items)[0], say("rule_needs_textbook"));
            }
        }
    }

    void name_aliases() {
        for (const auto& [name, term] : scope_.aliases()) {
            if (const auto used = variables_.find(root_of(term)); used != variables_.end()) {
                rule_.aliases.push_back(
                    {std::string(name), used->second, std::string(scope_.description(name))});
            }
        }
    }

    Lowered check_claims(const std::vector<Item>& items) {
        const TermId first = terms_.size();
        for (const Item& item : items) {
            const Sort sort = check(item).sort;
            if (sort < Sort::constraint) {
                report(item, say("rule_no_statement", with_article(sort)));
            }
        }
        return sound() ? lower(terms_, first, terms_.size()) : Lowered{};
    }

    [[nodiscard]] TermId root_of(TermId term) const {
        return term < same_size_ ? same_.find(term) : term;
    }

    Variable variable(TermId term) {
        const TermId root = root_of(term);
        const auto [entry, fresh] =
            variables_.try_emplace(root, static_cast<Variable>(rule_.kinds.size()));
        if (fresh) {
            rule_.kinds.push_back(terms_[term].kind);
            rule_.names.emplace_back(scope_.declared_name(root));
            rule_.term_of.push_back(root);
        }
        return entry->second;
    }

    Variable bound_variable(const Item& item, TermId term) {
        if (term == no_term) {
            return no_entity;
        }
        const Variable result = variable(term);
        if (result >= bound_count_ && sound()) {
            report(item, say("rule_needs_variable"));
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
        if (rule_.premises.size() > limits::rule_premises) {
            report(text_.premises[0], say("rule_too_many_facts", limits::rule_premises));
        }
        bound_count_ = static_cast<Variable>(rule_.kinds.size());
        check_connected();
        const std::size_t aliases = scope_.aliases().size();
        check_claims(text_.provisos);
        scope_.forget_aliases_from(aliases);
        rule_.premises_end = terms_.size();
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
                report(text_.premises[0], say("rule_not_linked"));
                return;
            }
        }
        if (sound() && rule_.premises.empty()) {
            report(text_.premises[0], say("rule_no_fact"));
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
            report(item, say("rule_unless"));
            return;
        }
        const auto& sides = terms_[id].step.operands;
        rule_.distinct.emplace_back(bound_variable(item, sides[0]), bound_variable(item, sides[1]));
    }

    Lowered check_conclusions() {
        const TermId first = terms_.size();
        Lowered lowered = check_claims(text_.conclusions);
        for (TermId id = first; id < terms_.size() && sound(); ++id) {
            if (signature(terms_[id].step.code).branching) {
                report(text_.conclusions[0], say("rule_choice"));
            }
        }
        return lowered;
    }

    void check_variables_bound() {
        for (Variable added = bound_count_; added < rule_.kinds.size() && sound(); ++added) {
            if (!rule_.names[added].empty()) {
                report(text_.conclusions[0], say("rule_not_in_premises", rule_.names[added]));
            }
        }
    }

    void read_textbook_theorem() {
        const TermId first = terms_.size();
        // As the first conclusions, provisos are tried on the samples before the rest is added.
        check_claims(sound() ? text_.provisos : std::vector<Item>());
        check_conclusions();
        scope_.write_out_placeholders(text_.sentence);
        if (!sound()) {
            return;
        }
        const Assertions assertions =
            assertions_of(terms_, first, [&](TermId id) { return scope_.role_of(id); });
        for (const auto& [fact, asserted] : assertions.facts) {
            rule_.conclusions.push_back(pattern(fact));
            rule_.asserted.push_back(asserted);
        }
        for (const auto& [left, right] : assertions.equalities) {
            const Variable first_side = variable(left);
            rule_.equalities.emplace_back(first_side, variable(right));
        }
        for (const Polynomial& equation : assertions.equations) {
            rule_.equations.push_back(equation.renamed([&](TermId id) { return variable(id); }));
        }
        rule_.defines = assertions.defines;
        if (assertions.too_large) {
            report(text_.conclusions[0], say("rule_bad_equation"));
        }
        check_variables_bound();
    }

    void read_theorem() {
        const TermId first = terms_.size();
        const Lowered lowered = check_conclusions();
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
        check_variables_bound();
        if (rule_.exact && rule_.premises.size() > 1) {
            report(text_.conclusions[0], say("rule_means_one"));
        }
        if (!text_.unknown.empty()) {
            report(text_.unknown[0], say("rule_unknown"));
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
        const bool locus =
            claim.is<op::Offset, op::OffCircle, op::OffLine, op::OffPlane, op::OffSphere>();
        if (text_.conclusions.size() > 1 || !claim.is_claim() ||
            (!locus && claim.word().role != Role::equality)) {
            report(item, say("rule_builds_one"));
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
            report(item, say("rule_builds_known"));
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
            report(item, say("rule_uses_unknown", rule_.names[used]));
        }
    }

    const RuleText& text_;
    RuleScope scope_;
    Terms& terms_;
    DisjointSets same_;
    TermId same_size_ = 0;
    std::map<TermId, Variable> variables_;
    Variable bound_count_ = 0;  ///< The variables below it occur in the premises.
    Rule rule_;
};

}  // namespace

Rule compile_rule(const Source& source, const RuleText& text, const Declarations& declarations,
                  std::vector<Diagnostic>& errors) {
    return RuleCompiler(source, text, declarations, errors).compile();
}

}  // namespace gcs::core
