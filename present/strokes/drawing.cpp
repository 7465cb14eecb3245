// What the two printers share.
#include "present/strokes/drawing.hpp"

#include <locale>
#include <unordered_set>

#include "dsl/words.hpp"

namespace gcs::core {

namespace {

/// Adds each letter with the digits after it, so that "O1P2" gives O1 and P2.
void add_numbered_names(std::string_view text, std::unordered_set<std::string_view>& names) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789", at + 1), text.size());
        if (end > at + 1 && std::isalpha(text[at], std::locale::classic())) {
            names.insert(text.substr(at, end - at));
        }
    }
}

}  // namespace

std::vector<std::string> stroke_names(const Problem& problem, const Drawing& drawing) {
    std::unordered_set<std::string_view> taken;
    for (const Name& name : problem.names) {
        taken.insert(name.text);
    }
    for (const WrittenStep& step : drawing.steps.steps) {
        add_numbered_names(step.text, taken);
    }
    std::vector<std::string> names(drawing.strokes.list.size());
    for (const NamedStroke& named : drawing.strokes.names) {
        if (names[named.stroke].empty()) {
            names[named.stroke] = problem.names[named.name].text;
        }
    }
    // The steps have one name for an object on all sheets, and the strokes need one for each.
    std::unordered_set<std::string_view> used;
    for (std::size_t id = 0; id < names.size(); ++id) {
        const auto helper = drawing.steps.helper_names.find(drawing.strokes.list[id].yields);
        if (names[id].empty() && helper != drawing.steps.helper_names.end() &&
            used.insert(helper->second).second) {
            names[id] = helper->second;
        }
    }
    std::unordered_map<char, int> counters;
    const std::vector<bool> is_mark = scale_marks(drawing.strokes);
    for (std::size_t id = 0; id < names.size(); ++id) {
        const Kind kind = kind_of(drawing.strokes.list[id].value);
        const char letter = is_mark[id]           ? 'S'
                            : kind == Kind::point ? 'X'
                            : kind == Kind::line  ? 'g'
                                                  : 'c';
        while (names[id].empty()) {
            const std::string name = fmt::format("{}{}", letter, ++counters[letter]);
            names[id] = taken.contains(name) ? "" : name;
        }
    }
    return names;
}

std::vector<std::uint32_t> step_numbers(const Drawing& drawing) {
    const std::vector<Stroke>& list = drawing.strokes.list;
    std::vector<std::uint32_t> numbers(list.size());
    // A stroke that no written step accounts for goes with the next that one does.
    auto next = static_cast<std::uint32_t>(drawing.steps.steps.size());
    for (std::size_t id = list.size(); next > 0 && id-- > 0 && list[id].step != no_ref;) {
        const std::uint32_t own = drawing.steps.number_of[list[id].step];
        numbers[id] = next = own == 0 ? next : std::min(own, next);
    }
    return numbers;
}

std::vector<bool> scale_marks(const Strokes& strokes) {
    const std::vector<Stroke>& list = strokes.list;
    std::vector<bool> is_mark(list.size());
    for (std::size_t id = 0; id < list.size(); ++id) {
        const auto& [first, second, third] = list[id].operands;
        if (const Purpose& purpose = list[id].purpose; purpose.key == "given_length") {
            is_mark[id] = is_mark[purpose.about[0]] = list[purpose.about[0]].purpose.key.empty();
        } else if (third != no_stroke && list[third].purpose.about[0] == second &&
                   list[third].purpose.key == "given_length") {
            is_mark[first] = false;
        } else {
            for (const StrokeId operand : list[id].operands) {
                is_mark[operand == no_stroke ? id : operand] = false;
            }
        }
    }
    for (const NamedStroke& named : strokes.names) {
        is_mark[named.stroke] = false;
    }
    for (std::size_t id = 0; id < list.size(); ++id) {
        if (const Purpose& purpose = list[id].purpose; purpose.key == "given_length") {
            is_mark[id] = is_mark[purpose.about[0]] = is_mark[id] && is_mark[purpose.about[0]];
        }
    }
    return is_mark;
}

std::vector<std::string> closing_lines(const Problem& problem, const Drawing& drawing) {
    const Strokes& strokes = drawing.strokes;
    const auto counted = [](std::string_view noun, std::size_t count) {
        return say(fmt::format("stroke_count_{}{}", noun, count == 1 ? "" : "s"), count);
    };
    const std::size_t lines = strokes.count(Kind::line);
    const std::size_t circles = strokes.count(Kind::circle);
    std::vector<std::string> closing{say("stroke_count", counted("stroke", lines + circles),
                                         counted("line", lines), counted("circle", circles))};
    std::vector<std::string> angles;
    for (const Stroke& stroke : strokes.list) {
        const std::string angle = stroke.purpose.key == "given_angle"
                                      ? readable(stroke.purpose.number) + "°"
                                  : stroke.type == Stroke::Type::axis && stroke.param != no_name
                                      ? std::string(problem.names[stroke.param].text)
                                      : "";
        angles.insert(angles.end(), angle.empty() || std::ranges::count(angles, angle) > 0 ? 0 : 1,
                      angle);
    }
    if (!angles.empty()) {
        closing[0] += " " + say("strokes_need_protractor", listed(angles));
    }
    for (const auto& [applies, key] :
         {std::pair{drawing.has_extra_circle, "strokes_need_circle"},
          {drawing.shortness == Drawing::Shortness::least, "strokes_are_least"},
          {drawing.shortness == Drawing::Shortness::unproved, "strokes_are_unproved"},
          {!drawing.is_general, "strokes_are_special"}}) {
        closing.insert(closing.end(), applies ? 1 : 0, say(key));
    }
    return closing;
}

std::string obstacle_text(const NoStrokes& obstacle) {
    std::string text;
    if (!obstacle.is_impossible) {
        text = say("no_strokes", say(fmt::format("no_strokes_{}", obstacle.key))) + '\n';
        if (obstacle.step_number != 0) {
            text += say("no_strokes_step", obstacle.step_number, obstacle.step_text) + '\n';
        }
    }
    for (const std::string& line : obstacle.verdict) {
        text += line + '\n';
    }
    return text;
}

}  // namespace gcs::core
