#include "dsl/source_steps.hpp"

#include <algorithm>

#include "dsl/meaning.hpp"

namespace gcs::core {

Ref SourceSteps::add(TermId owner, const Step& step) {
    if (std::count(step.inputs().begin(), step.inputs().end(), no_ref) > 0) {
        return no_ref;
    }
    program_.steps.push_back(step);
    lines_.push_back(terms_[owner].line);
    return static_cast<Ref>(program_.steps.size() - 1);
}

void SourceSteps::complete() {
    for (TermId id = 0; id < terms_.size(); ++id) {
        if (of_term[id] == no_ref && !is_chosen(terms_[id])) {
            work_out(id);
        }
        check(id);
    }
}

void SourceSteps::work_out(TermId id) {
    Step step = terms_[id].step;
    for (std::size_t input = 0; input < step.inputs().size(); ++input) {
        step.operands[input] = of_term[step.operands[input]];
    }
    if (step.is<op::Literal>()) {
        program_.literals.push_back(terms_.literals()[step.operands[0]]);
        step.operands[0] = static_cast<Ref>(program_.literals.size() - 1);
    }
    of_term[id] = add(id, step);
}

void SourceSteps::check(TermId id) {
    const Term& term = terms_[id];
    const Ref own = of_term[id];
    const auto of_length = [&](Opcode code, Ref first, Ref second = 0) {
        return add(id, {code, 1, false, {first, second}});
    };
    if (!term.unknown && is_chosen(term)) {
        for (const TermId curve : term.step.inputs()) {
            const Opcode off =
                terms_[curve].kind == Kind::line ? opcode<op::Offset> : opcode<op::OffCircle>;
            of_length(opcode<op::Vanishes>, of_length(off, own, of_term[curve]));
        }
    } else if (term.is_claim() && term.word().role == Role::relation) {
        add(id, {opcode<op::Vanishes>, term.step.dimension, false, {own}});
    } else if (term.kind == Kind::circle) {
        of_length(opcode<op::HasLength>, of_length(opcode<op::Radius>, own));
    }
}

}  // namespace gcs::core
