#include "dsl/reading/assertions.hpp"

namespace gcs::core {

Assertions assertions_of(const Terms& terms, TermId first,
                         const std::function<AliasRole(TermId)>& role_of) {
    const KeepsWhole keeps_whole = [&](TermId id) {
        return id < first || role_of(id) == AliasRole::quantity;
    };
    const auto is_formula = [&](TermId id) {
        return is_arithmetic(terms, id) && !keeps_whole(id) && !terms[id].is<op::Literal>();
    };
    Assertions result;
    std::vector<bool> needed(terms.size());
    std::vector<bool> asserted(terms.size());
    std::vector<Fact> facts(terms.size());
    const auto add_equation = [&](const std::optional<Polynomial>& equation, bool defines) {
        result.defines.push_back(defines);
        result.too_large = result.too_large || !equation;
        for (const TermId symbol :
             result.equations.emplace_back(equation.value_or(Polynomial())).symbols()) {
            needed[symbol] = true;
        }
    };
    for (TermId id = terms.size(); id-- > first;) {
        const Term& term = terms[id];
        const TermId left = term.step.operands[0];
        const TermId right = term.step.operands[1];
        facts[id] = {term.step.code, term.step.operands, term.is_claim() ? no_entity : id};
        if (!term.is_claim()) {
            needed[id] = needed[id] || role_of(id) != AliasRole::none;
            if (role_of(id) == AliasRole::quantity && is_arithmetic(terms, id)) {
                add_equation(defining_equation(terms, id, keeps_whole), true);
            }
        } else if (term.word().role != Role::equality) {
            needed[id] = asserted[id] = true;
        } else if (!terms[left].unknown && terms[left].word().periodic()) {
            facts[id] = {terms[left].step.code, terms[left].step.operands, right};
            needed[id] = asserted[id] = needed[right] = true;
        } else if (is_formula(left) || is_formula(right)) {
            add_equation(equation_between(terms, left, right, keeps_whole), false);
        } else {
            result.equalities.emplace_back(left, right);
            for (const TermId side : {left, right}) {
                needed[side] = true;
                asserted[side] = role_of(side) == AliasRole::none;
            }
        }
        for (const TermId arg : facts[id].args()) {
            needed[arg] = needed[arg] || needed[id];
        }
    }
    for (TermId id = first; id < terms.size(); ++id) {
        if (needed[id]) {
            result.facts.emplace_back(facts[id], asserted[id]);
        }
    }
    return result;
}

}  // namespace gcs::core
