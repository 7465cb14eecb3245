#include "engine/live/mechanism.hpp"

#include <algorithm>

#include "dsl/meaning.hpp"

namespace gcs::core {

namespace {

class Assembly {
public:
    Assembly(const Problem& problem, const Plan& plan)
        : problem_(problem), terms_(problem.terms), plan_(plan), constant_(constant_terms(terms_)) {
        m_.program = {{}, plan.program.literals, plan.program.blocks, plan.program.size};
        m_.of_term.resize(terms_.size(), no_ref);
    }

    Mechanism make(std::span<const CoordinateUse> coordinates, const Path* first) && {
        add_constants();
        add_plan(coordinates, first);
        add_checks();
        for (const Name& name : problem_.names) {
            if (name.origin < Name::Origin::parameter && name.sort != Sort::segment &&
                name.sort != Sort::arc) {
                m_.objects.push_back({std::string(name.text), m_.of_term[name.term]});
            }
        }
        return std::move(m_);
    }

private:
    Ref add(const Step& step, int line) {
        m_.program.steps.push_back(step);
        m_.lines.push_back(line);
        return static_cast<Ref>(m_.program.steps.size() - 1);
    }

    void add_term(TermId id) {
        Step step = terms_[id].step;
        for (std::size_t input = 0; input < step.inputs().size(); ++input) {
            step.operands[input] = m_.of_term[step.operands[input]];
        }
        if (step.is<op::Literal>()) {
            m_.program.literals.push_back(terms_.literals()[step.operands[0]]);
            step.operands[0] = static_cast<Ref>(m_.program.literals.size() - 1);
        }
        m_.of_term[id] = add(step, terms_[id].line);
    }

    void add_given_point(const Given& given) {
        const Term& term = terms_[given.term];
        std::array<Ref, 2> steps{};
        for (std::size_t axis = 0; axis < 2; ++axis) {
            steps[axis] = add(
                {opcode<op::Parameter>, 0, false, {m_.of_term[term.step.operands[axis]], no_ref}},
                term.line);
        }
        m_.of_term[given.term] = add({term.step.code, 0, false, {steps[0], steps[1]}}, term.line);
        point_steps_[given.name] = steps;
        m_.inputs.push_back({Mechanism::Input::Type::given_point,
                             std::string(problem_.names[given.name].text), steps, given});
    }

    void add_constants() {
        std::unordered_map<TermId, Given> givens;
        for (const Given& given : givens_of(problem_)) {
            givens[given.term] = given;
        }
        for (TermId id = 0; id < terms_.size(); ++id) {
            if (!constant_[id]) {
                continue;
            }
            const auto given = givens.find(id);
            const bool is_given = given != givens.end();
            if (terms_[id].is<op::Parameter>()) {
                add_term(id);
                const std::size_t name = terms_[id].step.operands[1];
                m_.inputs.push_back({Mechanism::Input::Type::param,
                                     std::string(problem_.names[name].text),
                                     {m_.of_term[id], no_ref},
                                     is_given ? given->second : Given{name, id},
                                     is_given});
            } else if (is_given && !given->second.follows_params) {
                add_given_point(given->second);
            } else {
                add_term(id);
            }
        }
    }

    void add_plan(std::span<const CoordinateUse> coordinates, const Path* first) {
        const Ref begin = m_.plan_begin = static_cast<Ref>(m_.program.steps.size());
        for (Ref ref = 0; ref < plan_.program.steps.size(); ++ref) {
            Step step = plan_.program.steps[ref];
            for (std::size_t input = 0; input < step.inputs().size(); ++input) {
                step.operands[input] += begin;
            }
            step.second_first = first != nullptr ? first->second[ref] : step.second_first;
            if (step.is<op::Parameter>() && step.operands[1] < problem_.names.size()) {
                step.operands[0] = m_.of_term[problem_.names[step.operands[1]].term];
            } else if (step.is<op::Parameter>()) {
                m_.inputs.push_back({Mechanism::Input::Type::handle,
                                     plan_.handles[step.operands[1] - problem_.names.size()].name,
                                     {begin + ref, no_ref}});
            } else if (step.is<op::Solve>() && first != nullptr && first->roots.contains(ref)) {
                m_.roots[begin + ref] = first->roots.at(ref);
            }
            add(step, 0);
        }
        m_.plan_end = static_cast<Ref>(m_.program.steps.size());
        for (const auto& [literal, name, is_y] : coordinates) {
            m_.program.steps[begin + literal] = {
                opcode<op::Parameter>, 0, false, {point_steps_.at(name)[is_y ? 1 : 0], no_ref}};
        }
        const std::vector<Output> wanted = wanted_outputs(problem_);
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            if (is_chosen(terms_[wanted[index].term])) {
                m_.of_term[wanted[index].term] = begin + plan_.outputs[index].ref;
            }
        }
    }

    /// The steps that do what `first_violation` does.
    void add_checks() {
        for (TermId id = 0; id < terms_.size(); ++id) {
            const Term& term = terms_[id];
            const auto then = [&](Opcode code, int dimension, Ref a, Ref b = 0) {
                return add({code, static_cast<std::int8_t>(dimension), false, {a, b}}, term.line);
            };
            if (m_.of_term[id] == no_ref) {
                add_term(id);
            }
            const Ref own = m_.of_term[id];
            if (!term.unknown && is_chosen(term)) {
                for (const TermId curve : term.step.inputs()) {
                    const Opcode off = terms_[curve].kind == Kind::line ? opcode<op::Offset>
                                                                        : opcode<op::OffCircle>;
                    then(opcode<op::Vanishes>, 1, then(off, 1, own, m_.of_term[curve]));
                }
            } else if (term.is_claim() && term.word().role == Role::relation) {
                then(opcode<op::Vanishes>, term.step.dimension, own);
            } else if (term.kind == Kind::circle) {
                then(opcode<op::HasLength>, 1, then(opcode<op::Radius>, 1, own));
            }
        }
    }

    const Problem& problem_;
    const Terms& terms_;
    const Plan& plan_;
    std::vector<bool> constant_;
    std::unordered_map<std::size_t, std::array<Ref, 2>> point_steps_;  ///< By name.
    Mechanism m_;
};

}  // namespace

const Mechanism::Input* Mechanism::input(std::string_view name) const {
    const auto found = std::find_if(inputs.begin(), inputs.end(),
                                    [&](const Input& input) { return input.name == name; });
    return found == inputs.end() ? nullptr : &*found;
}

Mechanism make_mechanism(const Problem& problem, const Plan& plan,
                         std::span<const CoordinateUse> coordinates, const Path* first) {
    return Assembly(problem, plan).make(coordinates, first);
}

}  // namespace gcs::core
