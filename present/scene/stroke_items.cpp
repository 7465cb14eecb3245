#include "present/scene/stroke_items.hpp"

namespace gcs::core {

void show_strokes(Scene& scene, std::size_t frame, const Problem& problem, const Drawing& drawing,
                  StrokeLabels labels) {
    const std::vector<Stroke>& list = drawing.strokes.list;
    const auto first = static_cast<Ref>(scene.frames[frame].values.size());
    for (Frame& each : scene.frames) {
        each.values.resize(first + list.size());
    }
    std::vector<bool> is_left_out = scale_marks(drawing.strokes);
    for (const NamedStroke& named : drawing.strokes.names) {
        is_left_out[named.stroke] = true;
    }
    std::vector<std::vector<Ref>> crossings(list.size());
    for (Ref id = 0; id < list.size(); ++id) {
        scene.frames[frame].values[first + id] = list[id].value;
        if (list[id].type == Stroke::Type::intersection) {
            crossings[list[id].operands[0]].push_back(first + id);
            crossings[list[id].operands[1]].push_back(first + id);
        }
    }
    const std::vector<std::string> names = stroke_names(problem, drawing);
    const std::vector<std::uint32_t> steps = step_numbers(drawing);
    std::vector<Item> items;
    for (Ref id = 0; id < list.size(); ++id) {
        const Kind kind = kind_of(list[id].value);
        const auto helper = drawing.steps.helper_names.find(list[id].yields);
        const bool has_label =
            labels == StrokeLabels::all ||
            (helper != drawing.steps.helper_names.end() && helper->second == names[id]);
        Item item{.type = kind == Kind::point  ? Item::Type::point
                          : kind == Kind::line ? Item::Type::line
                                               : Item::Type::circle,
                  .refs = {first + id, no_ref, no_ref},
                  .step = steps[id],
                  .name = has_label ? names[id] : "",
                  .is_aid = true,
                  .is_stroke = true};
        constexpr std::size_t most_arcs = 3;
        if (is_left_out[id]) {
            continue;
        }
        if (kind != Kind::circle || crossings[id].size() > most_arcs) {
            items.push_back(std::move(item));
            continue;
        }
        for (const Ref point : crossings[id]) {
            item.type = Item::Type::compass_arc;
            item.refs[1] = point;
            items.push_back(item);
            item.name.clear();
        }
    }
    std::erase_if(scene.items, [](const Item& item) { return item.is_of_steps(); });
    scene.items.insert(scene.items.begin(), items.begin(), items.end());
}

}  // namespace gcs::core
