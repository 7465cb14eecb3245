// What a reader can change.
#include "dsl/meaning.hpp"
#include "present/page/data.hpp"

namespace gcs::core::page {

Data inputs_data(const Problem& problem, const Scene& scene, const Frame& frame) {
    const std::vector<bool> angles = angle_steps(scene.program);
    Data inputs = Data::array();
    for (const Input& input : scene.inputs) {
        const Ref step = input.steps[0];
        if (input.type == Input::Type::given_point && problem.terms.is_in_space()) {
            continue;
        }
        if (input.type == Input::Type::given_point) {
            inputs.push_back({{"name", input.name},
                              {"type", "point"},
                              {"line", problem.terms[input.given.term].line},
                              {"step", input.point},
                              {"coordinates", {input.steps[0], input.steps[1]}}});
            continue;
        }
        const bool is_handle = input.type == Input::Type::handle;
        const double value = frame.values[step] ? frame.at<double>(step)
                             : is_handle        ? 0
                                         : Constants(problem.terms).number(input.given.term, 0);
        const Slider slider = slider_for(input, value, scene, angles);
        inputs.push_back(
            {{"name", input.name},
             {"type", is_handle ? "handle" : "param"},
             {"line", is_handle ? 0 : problem.names[input.given.name].line},
             {"step", step},
             {"range", slider.range},
             {"isAngle", slider.is_angle},
             {"unit", slider.is_angle ? "°"
                      : is_handle     ? ""
                                      : problem.unit_of(problem.names[input.given.name].measure)}});
    }
    for (const Input& angle : scene.view) {
        inputs.push_back({{"name", angle.name},
                          {"type", "view"},
                          {"line", 0},
                          {"step", angle.steps[0]},
                          {"range", angle.range.value()},
                          {"isAngle", true},
                          {"unit", "°"}});
    }
    return inputs;
}

}  // namespace gcs::core::page
