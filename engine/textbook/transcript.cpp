#include "engine/textbook/transcript.hpp"

#include <fmt/core.h>

#include "dsl/meaning.hpp"

namespace gcs::core::textbook {

Ref Transcript::add(const Step& step) {
    std::vector<Step>& steps = plan_.program.steps;
    const auto next = static_cast<Ref>(steps.size());
    std::array<Ref, max_inputs> operands = step.operands;
    if (word(step.code).has(trait::commutes) && operands[1] < operands[0]) {
        std::swap(operands[0], operands[1]);
    }
    const Ref ref = signature(step.code).branching
                        ? next
                        : steps_.try_emplace({step.code, operands}, next).first->second;
    if (ref == next) {
        steps.push_back(step);
        plan_.entities.push_back(no_entity);
    }
    return ref;
}

Ref Transcript::literal(const Decimal& number) {
    std::vector<Decimal>& literals = plan_.program.literals;
    const auto found = std::find_if(literals.begin(), literals.end(), [&](const Decimal& other) {
        return other.text == number.text;
    });
    const auto index = static_cast<Ref>(found - literals.begin());
    if (found == literals.end()) {
        literals.push_back(number);
    }
    return emit<op::Literal>(index);
}

Ref Transcript::constant(double number) {
    return literal({fmt::format("{}", number), number});
}

Ref Transcript::constant(const Point<double>& point) {
    const Ref x = constant(point.x);
    return emit<op::Coordinates>(x, constant(point.y));
}

void Transcript::identify(Ref ref, Entity entity) {
    if (plan_.entities[ref] == no_entity) {
        plan_.entities[ref] = entity;
    }
}

Step Transcript::over_steps(TermId id) {
    Step step = problem_.terms[id].step;
    for (std::size_t input = 0; input < step.inputs().size(); ++input) {
        step.operands[input] = term(step.operands[input]);
    }
    return step;
}

Ref Transcript::term(TermId id) {
    const Term& source = problem_.terms[id];
    if (terms_[id] == no_ref) {
        terms_[id] = source.is<op::Literal>()
                         ? literal(problem_.terms.literals()[source.step.operands[0]])
                         : add(over_steps(id));
    }
    return terms_[id];
}

FactId Transcript::fact_of(TermId id) const {
    const Step& step = problem_.terms[id].step;
    return facts_.lookup({step.code, step.operands, id});
}

void Transcript::test(const Step& step, int line) {
    const std::size_t count = plan_.program.steps.size();
    if (const Ref ref = add(step); ref == count) {
        plan_.tests.push_back({ref, no_fact, line});
    }
}

/// A formula leaves such cases open. In the problem's own terms they rule the figure out.
void Transcript::test_is_defined(const Term& source, const Step& step) {
    const auto& args = step.operands;
    const auto apart = [&](Ref a, Ref b) {
        test({opcode<op::Apart>, 0, false, {a, b}}, source.line);
    };
    if (step.is<op::LineThrough>() || step.is<op::Heading>() ||
        step.is<op::PerpendicularBisector>() || step.is<op::Along>() || step.is<op::Bisector>()) {
        apart(args[0], args[1]);
    }
    if (step.is<op::Bisector>()) {
        apart(args[1], args[2]);
    } else if (step.is<op::MeetLines>()) {
        test({opcode<op::Crossing>, 0, false, args}, source.line);
    } else if (step.is<op::OffTangentCircles>()) {
        const Ref first = emit<op::Center>(args[0]);
        apart(first, emit<op::Center>(args[1]));
    }
}

void Transcript::test_constraints(const std::function<Ref(Entity)>& built) {
    const Terms& terms = problem_.terms;
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& source = terms[id];
        const auto vanishes = [&](Ref residual, std::int8_t dimension) {
            test({opcode<op::Vanishes>, dimension, false, {residual}}, source.line);
        };
        if (is_chosen(source)) {
            terms_[id] = built(facts_.find(id));
            for (const TermId curve : source.step.inputs()) {
                const bool straight = terms[curve].kind == Kind::line;
                vanishes(add({straight ? opcode<op::Offset> : opcode<op::OffCircle>,
                              1,
                              false,
                              {terms_[id], term(curve)}}),
                         1);
            }
        } else if (source.is_claim() && source.word().role != Role::relation) {
            test(over_steps(id), source.line);
        } else {
            test_is_defined(source, over_steps(id));
            term(id);
        }
        if (source.is_claim() && source.word().role == Role::relation) {
            vanishes(term(id), source.step.dimension);
        } else if (source.kind == Kind::circle) {
            test({opcode<op::HasLength>,
                  0,
                  false,
                  {add({opcode<op::Radius>, 1, false, {term(id)}})}},
                 source.line);
        }
    }
    for (Output output : wanted_outputs(problem_)) {
        const Term& source = terms[output.term];
        const Ref drawn = source.kind == Kind::number ? no_ref : built(facts_.find(output.term));
        output.ref = drawn == no_ref ? term(output.term) : drawn;
        if (output.ref != term(output.term)) {
            test({equality_test(source.kind), 0, false, {output.ref, term(output.term)}},
                 source.line);
        }
        plan_.outputs.push_back(output);
    }
    for (TermId id = 0; id < terms.size(); ++id) {
        if (terms[id].kind == Kind::number && !terms[id].is_claim()) {
            identify(term(id), facts_.find(id));
        }
    }
}

}  // namespace gcs::core::textbook
