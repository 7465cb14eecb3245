// The written steps, each with its single strokes.
#include "present/page/data.hpp"

namespace gcs::core::page {

namespace {

void add_strokes(const Problem& problem, const Drawing& drawing, Data& steps) {
    const std::vector<std::uint32_t> numbers = step_numbers(drawing);
    const std::vector<std::string> names = stroke_names(problem, drawing);
    const std::vector<std::string> sentences = stroke_sentences(problem, drawing);
    for (StrokeId id = 0; id < numbers.size(); ++id) {
        const Stroke& stroke = drawing.strokes.list[id];
        if (numbers[id] == 0 || sentences[id].empty()) {
            continue;
        }
        Data operands = Data::array();
        for (const StrokeId operand : stroke.operands) {
            if (operand != no_stroke) {
                operands.push_back({{"name", name_data(names[operand])},
                                    {"value", numbers_data(drawing.strokes.list[operand].value)}});
            }
        }
        steps[numbers[id] - 1]["strokes"].push_back({{"text", sentences[id]},
                                                     {"name", name_data(names[id])},
                                                     {"value", numbers_data(stroke.value)},
                                                     {"operands", operands}});
    }
}

}  // namespace

Data steps_data(const Problem& problem, const Scene& scene, const Drawing* drawing) {
    Data steps = Data::array();
    for (const WrittenStep& step : scene.steps.steps) {
        steps.push_back({{"text", step.text}, {"strokes", Data::array()}});
    }
    for (const auto& [index, text] : scene.steps.with_measures) {
        steps[index]["text"] = text;
    }
    if (drawing != nullptr && !steps.empty()) {
        add_strokes(problem, *drawing, steps);
    }
    return steps;
}

}  // namespace gcs::core::page
