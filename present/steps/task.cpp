#include "present/steps/task.hpp"

#include "dsl/meaning.hpp"
#include "dsl/words.hpp"
#include "present/steps/claims.hpp"

namespace gcs::core {

std::string_view opening_comment(const Source& source) {
    for (int line = 1; line <= source.line_count() && source.statement(line).empty(); ++line) {
        const std::string_view text = source.line(line);
        if (const std::size_t start = text.find_first_not_of("# \t");
            start != std::string_view::npos) {
            return text.substr(start);
        }
    }
    return {};
}

Task task_of(const Problem& problem) {
    const std::vector<bool> is_constant = constant_terms(problem.terms);
    Constants constants(problem.terms);
    Claims claims(problem);
    std::vector<std::string> drawn;
    std::vector<std::string> values;
    std::vector<std::string> sought;
    std::map<int, std::string> definitions;
    for (const Name& name : problem.names) {
        if (!is_constant[name.term]) {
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
    const std::string_view comment = opening_comment(*problem.source);
    Task task{comment.empty() ? say("task_title") : std::string(comment), {}, {}};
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
