// Strokes as a .gcs file.
#include <ostream>

#include "dsl/meaning.hpp"
#include "dsl/words.hpp"
#include "present/strokes/drawing.hpp"

namespace gcs::core {

namespace {

std::string definition_of(const Problem& problem, const Stroke& stroke,
                          const std::vector<std::string>& names) {
    const auto operand = [&](std::size_t index) { return names[stroke.operands[index]]; };
    const std::string_view param = stroke.param == no_name ? "0" : problem.names[stroke.param].text;
    switch (stroke.type) {
        case Stroke::Type::line:
            return fmt::format("line({}, {})", operand(0), operand(1));
        case Stroke::Type::axis:
            return fmt::format("axis({}, {})", operand(0), param);
        case Stroke::Type::circle:
            return fmt::format("circle({}, {})", operand(0), operand(1));
        case Stroke::Type::carried_circle:
            return fmt::format("circle({}, dist({}, {}))", operand(0), operand(1), operand(2));
        case Stroke::Type::param_circle:
            return fmt::format("circle({}, {})", operand(0), param);
        case Stroke::Type::intersection:
            return fmt::format("intersection({}, {}) near ({:.10g}, {:.10g})", operand(0),
                               operand(1), stroke.hint.x + 0.0, stroke.hint.y + 0.0);
        default:
            break;
    }
    const auto& point = std::get<Point<double>>(stroke.value);
    std::string text = fmt::format("({}, {})", point.x + 0.0, point.y + 0.0);
    if (const auto& [key, about, number] = stroke.purpose; about[0] != no_stroke) {
        text += "  # " + say(fmt::format("stroke_note_{}", key), names[about[0]], readable(number));
    }
    return text;
}

void print_params(std::ostream& out, const Problem& problem, std::span<const Setting> settings) {
    for (const Name& name : problem.names) {
        if (name.origin != Name::Origin::parameter) {
            continue;
        }
        if (problem.is_textbook ||
            std::any_of(settings.begin(), settings.end(),
                        [&](const Setting& setting) { return setting.name == name.text; })) {
            out << fmt::format("param {} = {}\n", name.text,
                               std::get<double>(constant_value(problem.terms, name.term).value()));
        } else {
            out << problem.source->statement(name.line) << '\n';
        }
    }
}

}  // namespace

void print_drawing_gcs(std::ostream& out, const Problem& problem, const Drawing& drawing,
                       std::span<const Setting> settings) {
    const std::vector<std::string> names = stroke_names(problem, drawing);
    const std::vector<std::uint32_t> numbers = step_numbers(drawing);
    std::unordered_map<StrokeId, std::vector<std::string_view>> other_names;
    for (const NamedStroke& named : drawing.strokes.names) {
        if (problem.names[named.name].text != names[named.stroke]) {
            other_names[named.stroke].push_back(problem.names[named.name].text);
        }
    }
    print_params(out, problem, settings);
    for (StrokeId id = 0; id < names.size(); ++id) {
        if (numbers[id] != (id == 0 ? 0 : numbers[id - 1])) {
            out << fmt::format("# {}. {}\n", numbers[id],
                               drawing.steps.steps[numbers[id] - 1].text);
        }
        const std::string definition = definition_of(problem, drawing.strokes.list[id], names);
        out << names[id] << " = " << definition
            << (drawing.strokes.list[id].is_drawn ? "" : "  # " + say("stroke_note_undrawn"))
            << '\n';
        if (const auto others = other_names.find(id); others != other_names.end()) {
            for (const std::string_view name : others->second) {
                out << name << " = " << definition << '\n';
            }
        }
    }
    for (const std::string& line : closing_lines(problem, drawing)) {
        out << "# " << line << '\n';
    }
}

}  // namespace gcs::core
