// Strokes in words.
#include "dsl/words.hpp"
#include "present/strokes/drawing.hpp"

namespace gcs::core {

namespace {

class StrokeWording {
public:
    StrokeWording(const Problem& problem, const Drawing& drawing, Places places)
        : problem_(problem),
          list_(drawing.strokes.list),
          names_(stroke_names(problem, drawing)),
          places_(places) {
        for (const NamedStroke& named : drawing.strokes.names) {
            if (const std::string_view name = problem.names[named.name].text;
                name != names_[named.stroke]) {
                other_names_[named.stroke].emplace_back(name);
            }
        }
    }

    [[nodiscard]] std::string of(StrokeId id) const {
        const Stroke& stroke = list_[id];
        std::string text = action(id);
        if (stroke.type != Stroke::Type::free_point && !stroke.purpose.key.empty()) {
            const auto& [key, about, number] = stroke.purpose;
            text = say("stroke_with_purpose", text,
                       say(fmt::format("stroke_is_{}", key), name(about[0]), name(about[1]),
                           name(about[2]), readable(number), names_[id]));
        }
        text += '.';
        const auto others = other_names_.find(id);
        return others == other_names_.end() ? text
                                            : say("also_named", text, listed(others->second));
    }

private:
    [[nodiscard]] std::string name(StrokeId id) const { return id == no_stroke ? "" : names_[id]; }

    [[nodiscard]] std::string action(StrokeId id) const {
        const Stroke& stroke = list_[id];
        const auto phrase = [&](std::string_view key) {
            return say(key, names_[id], name(stroke.operands[0]), name(stroke.operands[1]),
                       stroke.param == no_name ? name(stroke.operands[2])
                                               : std::string(problem_.names[stroke.param].text));
        };
        if (!stroke.is_drawn) {
            return phrase(stroke.type == Stroke::Type::line ? "stroke_undrawn_line"
                                                            : "stroke_undrawn_circle");
        }
        switch (stroke.type) {
            case Stroke::Type::line:
                return phrase("stroke_line");
            case Stroke::Type::axis:
                return phrase(stroke.param == no_name ? "stroke_level" : "stroke_axis");
            case Stroke::Type::circle:
                return phrase("stroke_circle");
            case Stroke::Type::carried_circle:
                if (const Purpose& end = list_[stroke.operands[2]].purpose;
                    end.key == "given_length" && end.about[0] == stroke.operands[1]) {
                    return say("stroke_param_circle", names_[id], name(stroke.operands[0]), "",
                               length(end.number));
                }
                return phrase("stroke_carried_circle");
            case Stroke::Type::param_circle:
                return phrase("stroke_param_circle");
            case Stroke::Type::intersection:
                if (places_ == Places::omitted ||
                    (kind_of(list_[stroke.operands[0]].value) == Kind::line &&
                     kind_of(list_[stroke.operands[1]].value) == Kind::line)) {
                    return phrase("stroke_meet");
                }
                return say("stroke_near", phrase("stroke_meet"), place(stroke));
            default:
                break;
        }
        const auto& [key, about, number] = stroke.purpose;
        if (places_ == Places::omitted && (key.empty() || key == "at")) {
            return say(key.empty() ? "stroke_choose" : "stroke_mark", names_[id]);
        }
        return say(fmt::format("stroke_mark_{}", key.empty() ? "any" : key), names_[id],
                   key == "at" ? exact_place(stroke) : place(stroke), name(about[0]),
                   key == "given_length" ? length(number) : readable(number));
    }

    [[nodiscard]] std::string length(double value) const {
        return readable(value) + problem_.unit_of(Quantity::length);
    }

    static std::string exact_place(const Stroke& stroke) {
        const auto& point = std::get<Point<double>>(stroke.value);
        return fmt::format("({}, {})", readable(point.x), readable(point.y));
    }

    /// To a few digits: enough to tell one intersection from the other.
    static std::string place(const Stroke& stroke) {
        const auto& point = std::get<Point<double>>(stroke.value);
        const auto shown = [&](double x) {
            return abs(x) < tolerance * std::max(1e-3, norm(point)) ? "0"
                                                                    : fmt::format("{:.4g}", x);
        };
        return fmt::format("({}, {})", shown(point.x), shown(point.y));
    }

    const Problem& problem_;
    const std::vector<Stroke>& list_;
    std::vector<std::string> names_;
    Places places_;
    std::unordered_map<StrokeId, std::vector<std::string>> other_names_;
};

}  // namespace

std::vector<std::string> stroke_sentences(const Problem& problem, const Drawing& drawing,
                                          Places places) {
    const StrokeWording wording(problem, drawing, places);
    std::vector<std::string> sentences(drawing.strokes.list.size());
    const std::vector<bool> is_mark = scale_marks(drawing.strokes);
    for (StrokeId id = 0; id < sentences.size(); ++id) {
        if (drawing.strokes.list[id].type != Stroke::Type::given_point && !is_mark[id]) {
            sentences[id] = wording.of(id);
        }
    }
    return sentences;
}

}  // namespace gcs::core
