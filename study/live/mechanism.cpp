#include "study/live/mechanism.hpp"

#include "dsl/meaning.hpp"
#include "dsl/source_steps.hpp"

namespace gcs::core {

Mechanism make_mechanism(const Problem& problem, const Plan& plan, Program program,
                         const Path* first) {
    Mechanism m{std::move(program), static_cast<Ref>(plan.program.steps.size())};

    if (first != nullptr) {
        m.roots = first->roots;
        for (Ref ref = 0; ref < m.plan_end; ++ref) {
            m.program.steps[ref].second_first = first->second[ref];
        }
    }

    m.of_term.assign(problem.terms.size(), no_ref);
    for (const Output& output : plan.outputs) {
        if (is_chosen(problem.terms[output.term])) {
            m.of_term[output.term] = output.ref;
        }
    }
    m.inputs = inputs_of(problem, plan);
    const std::span givens(m.inputs.begin(),
                           std::ranges::find(m.inputs, Input::Type::handle, &Input::type));
    for (const Input& input : givens) {
        m.of_term[input.given.term] = input.steps[0];
        if (input.type == Input::Type::given_point) {
            m.of_term[input.given.term] = static_cast<Ref>(m.program.steps.size());
            m.program.steps.push_back({.code = problem.terms[input.given.term].step.code,
                                       .operands = {input.steps[0], input.steps[1],
                                                    plan.is_in_space ? input.steps[2] : 0}});
        }
    }
    m.lines = append_source(problem.terms, m.program, m.of_term);
    for (const Input& input : givens) {
        for (const Ref ref : input.numbers()) {
            m.lines[ref] = m.lines[m.of_term[input.given.term]] =
                problem.terms[input.given.term].line;
        }
    }
    std::erase_if(m.inputs, [](const Input& input) { return input.is_tied_point(); });

    for (const Name& name : problem.names) {
        if (name.origin < Name::Origin::parameter && name.sort < Sort::segment) {
            m.objects.push_back({std::string(name.text), m.of_term[name.term]});
        }
    }
    return m;
}

}  // namespace gcs::core
