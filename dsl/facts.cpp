#include "dsl/facts.hpp"

namespace gcs::core {

namespace {

bool is_periodic(const Term& term) {
    return !term.unknown && term.word().periodic();
}

bool is_equality(const Term& term) {
    return term.is_claim() && term.word().role == Role::equality;
}

/// `turn(u, v) = 250` is one fact, with the right side as its result. The angle itself then needs
/// no entity, unless it is used in some other way too.
std::vector<bool> used_as_values(const Terms& terms, TermId first, TermId last,
                                 std::span<const TermId> named) {
    std::vector<bool> used(terms.size());
    for (const TermId id : named) {
        used[id] = true;
    }
    for (TermId id = first; id < last; ++id) {
        if (terms[id].unknown) {
            continue;
        }
        for (const TermId arg : terms[id].step.inputs().subspan(is_equality(terms[id]) ? 1 : 0)) {
            used[arg] = true;
        }
    }
    return used;
}

}  // namespace

Lowered lower(const Terms& terms, TermId first, TermId last, std::span<const TermId> named) {
    const std::vector<bool> used = used_as_values(terms, first, last, named);
    Lowered lowered;
    lowered.facts.reserve(last - first);
    lowered.equalities.reserve((last - first) / 3);
    for (TermId id = first; id < last; ++id) {
        const Term& term = terms[id];
        if (term.unknown || (is_periodic(term) && !used[id])) {
            continue;
        }
        const Step& step = term.step;
        if (term.is<op::MeetLineCircle>() || term.is<op::MeetCircles>()) {
            // Any one of the intersections: just a point on both curves.
            for (const TermId curve : step.inputs()) {
                const bool straight = terms[curve].kind == Kind::line;
                lowered.facts.push_back(
                    {{straight ? opcode<op::Offset> : opcode<op::OffCircle>, {id, curve}},
                     term.line});
            }
            continue;
        }
        if (!is_equality(term)) {
            lowered.facts.push_back(
                {{step.code, step.operands, term.is_claim() ? no_entity : id}, term.line});
            if (is_periodic(term)) {
                lowered.principal_angles.push_back(id);
            }
            continue;
        }
        const Term& left = terms[step.operands[0]];
        const Term& right = terms[step.operands[1]];
        if (is_periodic(left)) {
            lowered.facts.push_back(
                {{left.step.code, left.step.operands, step.operands[1]}, term.line});
            continue;
        }
        const auto is_old = [&](const Term& side) {
            return side.line != term.line || side.step.inputs().empty();
        };
        lowered.equalities.push_back(
            {step.operands[0], step.operands[1], term.line, is_old(left) && is_old(right)});
    }
    return lowered;
}

}  // namespace gcs::core
