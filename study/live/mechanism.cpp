#include "study/live/mechanism.hpp"

#include "dsl/meaning.hpp"
#include "dsl/source_steps.hpp"

namespace gcs::core {

Mechanism make_mechanism(const Problem& problem, const Plan& plan, Program program,
                         const Path* first) {
    Mechanism m{std::move(program), static_cast<Ref>(plan.program.steps.size())};
    m.lines.resize(m.program.steps.size());
    if (first != nullptr) {
        m.roots = first->roots;
        for (Ref ref = 0; ref < m.plan_end; ++ref) {
            m.program.steps[ref].second_first = first->second[ref];
        }
    }

    SourceSteps source(problem.terms, m.program, m.lines);
    for (const Output& output : plan.outputs) {
        if (is_chosen(problem.terms[output.term])) {
            source.of_term[output.term] = output.ref;
        }
    }
    m.inputs = inputs_of(problem, plan);
    for (const Input& input : m.inputs) {
        if (input.type == Input::Type::handle) {
            continue;
        }
        const auto [x, y] = input.steps;
        const TermId term = input.given.term;
        source.of_term[term] =
            input.type == Input::Type::param
                ? x
                : source.add(term, {.code = opcode<op::Coordinates>, .operands = {x, y}});
        for (const Ref ref : input.numbers()) {
            m.lines[ref] = problem.terms[term].line;
        }
    }
    std::erase_if(m.inputs, [](const Input& input) { return input.is_tied_point(); });
    source.complete();
    m.of_term = std::move(source.of_term);

    for (const Name& name : problem.names) {
        if (name.origin < Name::Origin::parameter && name.sort != Sort::segment &&
            name.sort != Sort::arc) {
            m.objects.push_back({std::string(name.text), m.of_term[name.term]});
        }
    }
    return m;
}

}  // namespace gcs::core
