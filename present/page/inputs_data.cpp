// What a reader can change, and how far each slider goes.
#include "dsl/meaning.hpp"
#include "present/page/data.hpp"

namespace gcs::core::page {

namespace {

/// The most degrees that the number of this step can sensibly be, or 0 if it is no angle.
double widest_angle(const Scene& scene, const Program& program, Ref number) {
    for (const Item& item : scene.items) {
        if (item.is_angle() && item.value == number) {
            return item.type == Item::Type::turn ? 360 : 180;
        }
    }
    const bool turns = std::any_of(program.steps.begin(), program.steps.end(), [&](const Step& s) {
        const bool ends_in_degrees = s.is<op::Rotation>() || s.is<op::Polar>() ||
                                     s.is<op::Axis>() || s.is<op::Sin>() || s.is<op::Cos>() ||
                                     s.is<op::Tan>() || s.is<op::TurnAbout>() ||
                                     s.is<op::SameAngle<360>>();
        return ends_in_degrees && s.inputs().back() == number;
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

double value_of_input(const Problem& problem, const Frame& frame, const Input& input) {
    if (frame.values[input.steps[0]]) {
        return frame.at<double>(input.steps[0]);
    }
    return input.type == Input::Type::handle ? 0
                                             : Constants(problem.terms).number(input.given.term, 0);
}

}  // namespace

Data inputs_data(const Problem& problem, const Scene& scene, const Program& checked,
                 const Frame& frame) {
    Data inputs = Data::array();
    for (const Input& input : scene.inputs) {
        const bool is_point = input.type == Input::Type::given_point;
        Data data{{"name", input.name}, {"step", is_point ? input.point : input.steps[0]}};
        if (is_point) {
            data["type"] = "point";
            data["coordinates"] = input.steps;
        } else {
            const bool is_handle = input.type == Input::Type::handle;
            const double value = value_of_input(problem, frame, input);
            const double widest = widest_angle(scene, checked, input.steps[0]);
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
