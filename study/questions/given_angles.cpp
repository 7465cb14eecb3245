#include "study/questions/given_angles.hpp"

#include "dsl/meaning.hpp"
#include "engine/plan.hpp"

namespace gcs::core {

std::vector<TermId> given_angles(const Terms& terms) {
    // How surely a term is degrees: a measured angle, a param, or a written number.
    std::vector<int> rank(terms.size());
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        for (const TermId input : term.step.inputs()) {
            const bool passes_on =
                term.is<op::Add, op::Subtract, op::Negate, op::Abs, op::Multiply, op::Divide>() ||
                term.is_claim();
            rank[id] = passes_on ? std::max(rank[id], rank[input]) : 0;
        }
        rank[id] = term.unknown                                       ? 0
                   : term.is<op::Angle, op::AngleOfLines, op::Turn>() ? 2
                   : term.is<op::Parameter>()                         ? 1
                                                                      : rank[id];
    }
    Constants constants(terms);
    std::vector<bool> is_degrees(terms.size());
    std::vector<TermId> angles;
    for (TermId id = terms.size(); id-- > 0;) {
        const Term& term = terms[id];
        const TermId a = term.step.operands[0];
        const TermId b = term.step.operands[1];
        if (const auto operand = term.unknown ? std::nullopt : angle_operand(term.step)) {
            is_degrees[term.step.operands[*operand]] = true;
        } else if (!is_degrees[id] &&
                   !(term.is_claim() && rank[id] == 2 && term.word().role == Role::equality)) {
            continue;
        } else if (term.is<op::Literal, op::Parameter>()) {
            angles.push_back(id);
        } else if (term.is<op::Multiply>()) {
            const auto weight = [&](TermId factor) {
                return std::pair(rank[factor], abs(constants.number(factor, 0)));
            };
            is_degrees[weight(a) > weight(b) ? a : b] = true;
        } else if (term.is<op::Divide, op::Negate, op::Abs>()) {
            is_degrees[a] = true;
        } else if (term.is<op::Add, op::Subtract>() || term.is_claim()) {
            is_degrees[a] = true;
            is_degrees[b] = true;
        }
    }
    return angles;
}

}  // namespace gcs::core
