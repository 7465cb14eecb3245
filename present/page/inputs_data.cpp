// What a reader can change, and how far each slider goes.
#include "dsl/meaning.hpp"
#include "present/page/data.hpp"

namespace gcs::core::page {

namespace {

/// The most degrees that the number of these steps can sensibly be, or 0 if it is no angle.
double widest_angle(const Scene& scene, const Program& program, const std::vector<Ref>& steps) {
    const auto is_own = [&](Ref ref) { return std::count(steps.begin(), steps.end(), ref) > 0; };
    for (const Item& item : scene.items) {
        if (item.is_angle() && is_own(item.value)) {
            return item.type == Item::Type::turn ? 360 : 180;
        }
    }
    const bool turns = std::any_of(program.steps.begin(), program.steps.end(), [&](const Step& s) {
        const bool ends_in_degrees = s.is<op::Rotation>() || s.is<op::Polar>() ||
                                     s.is<op::Axis>() || s.is<op::Sin>() || s.is<op::Cos>() ||
                                     s.is<op::Tan>() || s.is<op::TurnAbout>() ||
                                     s.is<op::SameAngle<360>>();
        return ends_in_degrees && is_own(s.inputs().back());
    });
    return turns ? 360 : 0;
}

/// The next round number from `x` up.
double rounded_up(double x) {
    const double unit = std::pow(10, std::floor(std::log10(x))) / 2;
    return std::ceil(x / unit) * unit;
}

std::array<double, 2> sensible_range(double value, double widest, double size, bool is_handle) {
    if (widest > 0) {
        return value < 0 ? std::array{-180.0, 180.0} : std::array{0.0, widest};
    }
    const double reach = rounded_up(is_handle || value == 0 ? abs(value) + size : 2 * abs(value));
    return {value > 0 && !is_handle ? 0 : -reach, reach};
}

/// The scene's inputs, with every param among them, and with the steps of the checks.
std::vector<Input> all_inputs(const Problem& problem, const Scene& scene, const Program& checked) {
    std::map<std::size_t, Input> params;
    for (Ref ref = 0; ref < checked.steps.size(); ++ref) {
        const Step& step = checked.steps[ref];
        if (const std::size_t index = step.operands[1];
            step.is<op::Parameter>() && index < problem.names.size()) {
            Input& param = params[index];
            param.name = problem.names[index].text;
            param.steps.push_back(ref);
            if (const auto range = problem.ranges.find(index); range != problem.ranges.end()) {
                param.range = range->second;
            }
        }
    }
    std::vector<Input> inputs;
    inputs.reserve(params.size() + scene.inputs.size());
    for (auto& entry : params) {
        inputs.push_back(std::move(entry.second));
    }
    std::copy_if(scene.inputs.begin(), scene.inputs.end(), std::back_inserter(inputs),
                 [](const Input& input) { return input.type != Input::Type::param; });
    return inputs;
}

double value_of_input(const Problem& problem, const Program& checked, const Frame& frame,
                      const Input& input) {
    const Ref ref = input.steps[0];
    if (ref < frame.values.size() && frame.values[ref]) {
        return frame.at<double>(ref);
    }
    return input.type == Input::Type::handle
               ? 0
               : std::get<double>(constant_value(problem.terms,
                                                 problem.names[checked.steps[ref].operands[1]].term)
                                      .value_or(0.0));
}

}  // namespace

Data inputs_data(const Problem& problem, const Scene& scene, const Program& checked,
                 const Frame& frame) {
    Data inputs = Data::array();
    for (const Input& input : all_inputs(problem, scene, checked)) {
        Data data{{"name", input.name}, {"steps", input.steps}};
        if (input.type == Input::Type::given_point) {
            data["type"] = "point";
            data["coordinates"] = input.coordinates;
        } else {
            const bool is_handle = input.type == Input::Type::handle;
            const double value = value_of_input(problem, checked, frame, input);
            const double widest = widest_angle(scene, checked, input.steps);
            const auto [low, high] =
                input.range.value_or(sensible_range(value, widest, checked.size, is_handle));
            data["type"] = is_handle ? "handle" : "param";
            data["range"] = {std::min(low, value), std::max(high, value)};
            data["isAngle"] = widest > 0;
        }
        inputs.push_back(std::move(data));
    }
    return inputs;
}

}  // namespace gcs::core::page
