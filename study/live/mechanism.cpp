#include "study/live/mechanism.hpp"

#include <algorithm>

#include "dsl/meaning.hpp"
#include "study/live/source_steps.hpp"

namespace gcs::core {

namespace {

class Assembly {
public:
    Assembly(const Problem& problem, const Plan& plan)
        : problem_(problem), terms_(problem.terms), plan_(plan), constant_(constant_terms(terms_)) {
        m_.program = {{}, plan.program.literals, plan.program.blocks, plan.program.size};
    }

    Mechanism make(std::span<const CoordinateUse> coordinates, const Path* first) && {
        add_constants();
        add_plan(coordinates, first);
        add_checks();
        for (const Name& name : problem_.names) {
            if (name.origin < Name::Origin::parameter && name.sort != Sort::segment &&
                name.sort != Sort::arc) {
                m_.objects.push_back({std::string(name.text), source_.of_term[name.term]});
            }
        }
        m_.of_term = std::move(source_.of_term);
        return std::move(m_);
    }

private:
    void add_given_point(const Given& given) {
        std::array<Ref, 2> steps{};
        for (std::size_t axis = 0; axis < 2; ++axis) {
            const Ref written = source_.of_term[terms_[given.term].step.operands[axis]];
            steps[axis] =
                source_.add(given.term, {opcode<op::Parameter>, 0, false, {written, no_ref}});
        }
        source_.of_term[given.term] =
            source_.add(given.term, {opcode<op::Coordinates>, 0, false, {steps[0], steps[1]}});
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
                source_.work_out(id);
                const std::size_t name = terms_[id].step.operands[1];
                m_.inputs.push_back({Mechanism::Input::Type::param,
                                     std::string(problem_.names[name].text),
                                     {source_.of_term[id], no_ref},
                                     is_given ? given->second : Given{name, id},
                                     is_given});
            } else if (is_given && !given->second.follows_params) {
                add_given_point(given->second);
            } else {
                source_.work_out(id);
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
                step.operands[0] = source_.of_term[problem_.names[step.operands[1]].term];
            } else if (step.is<op::Parameter>()) {
                m_.inputs.push_back({Mechanism::Input::Type::handle,
                                     plan_.handles[step.operands[1] - problem_.names.size()].name,
                                     {begin + ref, no_ref}});
            } else if (step.is<op::Solve>() && first != nullptr && first->roots.contains(ref)) {
                m_.roots[begin + ref] = first->roots.at(ref);
            }
            m_.program.steps.push_back(step);
            m_.lines.push_back(0);
        }
        m_.plan_end = static_cast<Ref>(m_.program.steps.size());
        for (const auto& [literal, name, is_y] : coordinates) {
            m_.program.steps[begin + literal] = {
                opcode<op::Parameter>, 0, false, {point_steps_.at(name)[is_y ? 1 : 0], no_ref}};
        }
        const std::vector<Output> wanted = wanted_outputs(problem_);
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            if (is_chosen(terms_[wanted[index].term])) {
                source_.of_term[wanted[index].term] = begin + plan_.outputs[index].ref;
            }
        }
    }

    void add_checks() {
        for (TermId id = 0; id < terms_.size(); ++id) {
            if (source_.of_term[id] == no_ref) {
                source_.work_out(id);
            }
            source_.check(id);
        }
    }

    const Problem& problem_;
    const Terms& terms_;
    const Plan& plan_;
    std::vector<bool> constant_;
    std::unordered_map<std::size_t, std::array<Ref, 2>> point_steps_;  ///< By name.
    Mechanism m_;
    SourceSteps source_{terms_, m_.program, m_.lines};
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
