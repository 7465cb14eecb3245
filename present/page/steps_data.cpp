// The written steps, and each solution's single strokes.
#include "present/page/data.hpp"

namespace gcs::core::page {

namespace {

constexpr std::array stroke_types{"given",  "free",   "line",   "axis",
                                  "circle", "circle", "circle", "crossing"};
static_assert(stroke_types.size() == static_cast<std::size_t>(Stroke::Type::intersection) + 1);

/// Strokes take a handle's value as a plain number. The page checks that they fit when it moves.
Ref handle_with(const Scene& scene, double number) {
    const Frame& frame = scene.frames[0];
    for (const Input& input : scene.inputs) {
        if (const Ref step = input.steps[0]; input.type == Input::Type::handle &&
                                             frame.values[step] &&
                                             std::abs(frame.at<double>(step) - number) <
                                                 tolerances::half_digits * std::abs(number)) {
            return step;
        }
    }
    return no_ref;
}

Data strokes_data(const Problem& problem, const Scene& scene, const Drawing& drawing) {
    const std::vector<std::uint32_t> numbers = step_numbers(drawing);
    const std::vector<std::string> names = stroke_names(problem, drawing);
    const std::vector<std::string> sentences = stroke_sentences(problem, drawing, Places::omitted);
    Data list = Data::array();
    for (const Stroke& stroke : drawing.strokes.list) {
        const std::size_t id = list.size();
        std::vector<StrokeId> from;
        std::ranges::remove_copy(stroke.operands, std::back_inserter(from), no_stroke);
        Data data{{"type", stroke_types[static_cast<std::size_t>(stroke.type)]},
                  {"from", from},
                  {"value", numbers_data(stroke.value)},
                  {"name", name_data(names[id])},
                  {"text", sentences[id]},
                  {"step", numbers[id]}};
        const auto output = std::ranges::find(scene.outputs, names[id],
                                              [](const auto& entry) { return entry.first; });
        if (const bool is_given = stroke.type == Stroke::Type::given_point;
            is_given ? output != scene.outputs.end() : stroke.yields != no_ref) {
            data["ref"] = is_given ? output->second : stroke.yields;
        }
        for (const Input& input :
             stroke.param == no_name ? std::span<const Input>() : scene.inputs) {
            if (input.name == problem.names[stroke.param].text) {
                data["param"] = input.steps[0];
            }
        }
        if (const auto& [key, about, number] = stroke.purpose;
            stroke.type == Stroke::Type::free_point && !key.empty()) {
            data["type"] = key == "at" ? "mark" : key == "given_length" ? "length" : "angle";
            data["from"] = key == "at" ? Data::array() : Data::array({about[0]});
            data["measure"] = number;
            if (const Ref handle = handle_with(scene, number); handle != no_ref && key != "at") {
                data["param"] = handle;
            }
        }
        list.push_back(std::move(data));
    }
    return list;
}

}  // namespace

Data steps_data(const Scene& scene) {
    Data steps = Data::array();
    for (const WrittenStep& step : scene.steps.steps) {
        steps.push_back({{"text", step.text}, {"heading", step.heading}});
    }
    for (const auto& [index, text] : scene.steps.with_measures) {
        steps[index]["text"] = text;
    }
    return steps;
}

Data drawings_data(const Problem& problem, const Scene& scene, std::span<const Drawing> drawings) {
    Data all = Data::array();
    for (const Drawing& drawing : drawings) {
        all.push_back(strokes_data(problem, scene, drawing));
    }
    return all;
}

}  // namespace gcs::core::page
