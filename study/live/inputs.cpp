#include "study/live/inputs.hpp"

namespace gcs::core {

std::vector<Input> inputs_of(const Problem& problem, const Plan& plan) {
    const std::size_t name_count = problem.names.size();
    std::map<std::size_t, Input> by_name;
    for (Ref ref = 0; ref < plan.program.steps.size(); ++ref) {
        if (const Step& step = plan.program.steps[ref]; step.is<op::Parameter>()) {
            by_name[step.operands[1]].steps[step.operands[2]] = ref;
        }
    }
    std::unordered_map<TermId, Input*> points;
    for (const Given& given : givens_of(problem)) {
        if (const auto found = by_name.find(given.name); found != by_name.end()) {
            found->second.given = given;
            points[problem.names[given.name].term] = &found->second;
        }
    }
    for (const Output& output : plan.outputs) {
        if (const auto found = points.find(output.term); found != points.end()) {
            found->second->point = output.ref;
        }
    }
    std::vector<Input> inputs;
    for (auto& [index, input] : by_name) {
        if (index >= name_count) {
            inputs.push_back(
                {Input::Type::handle, plan.handles[index - name_count].name, input.steps});
            continue;
        }
        const Name& name = problem.names[index];
        input.type = name.sort == Sort::point ? Input::Type::given_point : Input::Type::param;
        input.name = name.text;
        input.has_value = name.origin != Name::Origin::parameter_without_value;
        input.given = input.has_value ? input.given : Given{index, name.term};
        if (const auto range = problem.ranges.find(index); range != problem.ranges.end()) {
            input.range = range->second;
        }
        inputs.push_back(std::move(input));
    }
    return inputs;
}

std::vector<bool> angle_steps(const Program& program) {
    std::vector<bool> angles(program.steps.size());
    for (const Step& s : program.steps) {
        if (s.is<op::Rotation>() || s.is<op::Polar>() || s.is<op::Axis>() || s.is<op::Sin>() ||
            s.is<op::Cos>() || s.is<op::Tan>() || s.is<op::TurnAbout>() ||
            s.is<op::SameAngle<360>, op::OnSection>()) {
            angles[s.inputs().back()] = true;
        } else if (s.is<op::Toward, op::ByTorsion, op::Seen>()) {
            angles[s.inputs().back()] = angles[s.inputs().last(2)[0]] = true;
        }
    }
    return angles;
}

}  // namespace gcs::core
