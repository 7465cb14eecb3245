#include "dsl/source_steps.hpp"

#include <algorithm>

#include "dsl/meaning.hpp"

namespace gcs::core {

std::vector<int> append_source(const Terms& terms, Program& program, std::vector<Ref>& of_term) {
    std::vector<int> lines(program.steps.size());
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        const auto add = [&](const Step& step) {
            if (std::ranges::count(step.inputs(), no_ref) > 0) {
                return no_ref;
            }
            program.steps.push_back(step);
            lines.push_back(term.line);
            return static_cast<Ref>(program.steps.size() - 1);
        };
        const auto of_length = [&](Opcode code, Ref first, Ref second = 0) {
            return add({.code = code, .dimension = 1, .operands = {first, second}});
        };
        if (of_term[id] == no_ref && !is_chosen(term)) {
            Step step = term.step;
            std::ranges::transform(term.step.inputs(), step.operands.begin(),
                                   [&](TermId arg) { return of_term[arg]; });
            if (step.is<op::Literal>()) {
                program.literals.push_back(terms.literals()[step.operands[0]]);
                step.operands[0] = static_cast<Ref>(program.literals.size() - 1);
            }
            of_term[id] = add(step);
        }
        if (!term.unknown && is_chosen(term)) {
            for (const TermId curve : term.step.inputs()) {
                const Opcode off =
                    terms[curve].kind == Kind::line ? opcode<op::Offset> : opcode<op::OffCircle>;
                of_length(opcode<op::Vanishes>, of_length(off, of_term[id], of_term[curve]));
            }
        } else if (term.is_claim() && term.word().role == Role::relation) {
            add({.code = opcode<op::Vanishes>,
                 .dimension = term.step.dimension,
                 .operands = {of_term[id]}});
        } else if (like(term.kind) == Kind::circle) {
            const Opcode radius = terms.is_in_space() ? opcode<op::Radius3> : opcode<op::Radius>;
            of_length(opcode<op::HasLength>, of_length(radius, of_term[id]));
        }
    }
    return lines;
}

}  // namespace gcs::core
