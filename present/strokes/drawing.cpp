// What the two printers share.
#include "present/strokes/drawing.hpp"

#include <locale>
#include <ostream>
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
    for (std::size_t id = 0; id < names.size(); ++id) {
        const Kind kind = kind_of(drawing.strokes.list[id].value);
        const char letter = kind == Kind::point ? 'X' : kind == Kind::line ? 'g' : 'c';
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
    for (std::size_t id = list.size(); id-- > 0 && list[id].step != no_ref;) {
        const std::uint32_t own = drawing.steps.number_of[list[id].step];
        numbers[id] = next = own == 0 ? next : std::min(own, next);
    }
    return numbers;
}

std::string stroke_count(const Strokes& strokes) {
    const auto counted = [](std::string_view noun, std::size_t count) {
        return say(fmt::format("stroke_count_{}{}", noun, count == 1 ? "" : "s"), count);
    };
    const std::size_t lines = strokes.count(Kind::line);
    const std::size_t circles = strokes.count(Kind::circle);
    return say("stroke_count", counted("stroke", lines + circles), counted("line", lines),
               counted("circle", circles));
}

void print_obstacle(std::ostream& out, const NoStrokes& obstacle) {
    out << say("no_strokes", say(fmt::format("no_strokes_{}", obstacle.key))) << '\n';
    if (obstacle.step_number != 0) {
        out << say("no_strokes_step", obstacle.step_number, obstacle.step_text) << '\n';
    }
}

}  // namespace gcs::core
