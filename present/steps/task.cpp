#include "present/steps/task.hpp"

#include "dsl/meaning.hpp"
#include "dsl/words.hpp"
#include "present/steps/claims.hpp"

namespace gcs::core {

std::string opening_sentence(const Source& source) {
    std::string comment;
    for (int line = 1; line <= source.line_count() && source.statement(line).empty(); ++line) {
        const std::string_view text = source.line(line);
        const std::size_t start = std::min(text.find_first_not_of("# \t"), text.size());
        // A capital begins a new thought, also where the last had no full stop.
        if (!comment.empty() &&
            (start == text.size() || (text[start] >= 'A' && text[start] <= 'Z'))) {
            break;
        }
        comment += (comment.empty() ? "" : " ") + std::string(text.substr(start));
    }
    constexpr std::size_t least_length = 12;
    for (std::size_t stop = comment.find(". ", least_length); stop != std::string::npos;
         stop = comment.find(". ", stop + 1)) {
        if (const char next = comment[stop + 2]; next == '(' || (next >= 'A' && next <= 'Z')) {
            comment.resize(stop + 1);
        }
    }
    return comment.find(" --") == std::string::npos ? comment : "";
}

std::vector<bool> given_terms(const Problem& problem) {
    std::vector<bool> given = constant_terms(problem.terms);
    if (std::ranges::all_of(problem.names, [&](const Name& name) { return given[name.term]; })) {
        for (TermId id = 0; id < given.size(); ++id) {
            const Term& term = problem.terms[id];
            const auto args = term.step.inputs();
            given[id] = given[id] &&
                        std::ranges::all_of(args, [&](TermId arg) { return given[arg]; }) &&
                        (args.empty() || term.kind == Kind::number || term.is<op::Coordinates>() ||
                         term.is<op::LineThrough>() || term.is<op::CircleAbout>());
        }
    }
    return given;
}

Task task_of(const Problem& problem) {
    const std::vector<bool> is_given = given_terms(problem);
    Constants constants(problem.terms);
    Claims claims(problem);
    std::vector<std::string> drawn;
    std::vector<std::string> values;
    std::vector<std::string> sought;
    std::map<int, std::string> definitions;
    for (const Name& name : problem.names) {
        if (!is_given[name.term]) {
            sought.insert(sought.end(), name.sort == Sort::number ? 0 : 1, std::string(name.text));
            if (name.origin == Name::Origin::definition) {
                definitions[name.line] = claims.of_definition(name);
            }
        } else if (name.sort == Sort::number) {
            values.push_back(
                fmt::format("{} = {}", name.text, readable(constants.number(name.term, 0))));
        } else {
            drawn.emplace_back(name.text);
        }
    }
    const std::string comment = opening_sentence(*problem.source);
    Task task{comment.empty() ? say("task_title") : comment, {}, {}};
    for (int line = 1; line <= problem.source->line_count(); ++line) {
        std::string demand = problem.figures.contains(line)
                                 ? std::string(problem.source->statement(line))
                             : definitions.contains(line) ? definitions[line]
                                                          : claims.of_line(line);
        if (!demand.empty()) {
            task.demands.push_back(std::move(demand));
        }
    }
    constexpr std::size_t most_names = 40;
    for (const auto& [key, names] :
         {std::pair{"task_drawn", &drawn},
          {"task_values", &values},
          {task.demands.empty() ? "task_sought" : "task_demands", &sought}}) {
        if (!names->empty()) {
            task.sentences.push_back(say(key, listed(*names, most_names)));
        }
    }
    return task;
}

}  // namespace gcs::core
