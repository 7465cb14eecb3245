// What the playground asks of the engine. A request is a line of words, and then a problem.
#include <nlohmann/json.hpp>
#include <sstream>

#include "api/results.hpp"
#include "present/reports/questions.hpp"
#include "solver/scenes.hpp"

namespace gcs::core {

namespace {

using Json = nlohmann::json;

/// What a message has in the place of a sentence's one blank, or nothing.
std::string filling_of(std::string_view key, std::string_view message) {
    const std::string_view text = sentence(key);
    const std::size_t blank = text.find("{0}");
    const std::size_t start = message.rfind(text.substr(0, blank));
    const std::string_view rest =
        start == std::string_view::npos ? "" : message.substr(start + blank);
    return std::string(rest.substr(0, rest.find(text.substr(blank + 3))));
}

Json errors_of(const BadInput& error) {
    Json errors = Json::array();
    for (const Diagnostic& fault : error.diagnostics()) {
        errors.push_back({{"line", fault.line},
                          {"column", fault.column},
                          {"width", fault.width},
                          {"message", fault.message},
                          {"spelling", filling_of("did_you_mean", fault.message)},
                          {"newPoint", filling_of("declare_point", fault.message)}});
    }
    return {{"errors", errors}};
}

Json findings_of(const Report& report) {
    const Answer& answer = report.answer;
    Json conflicts = Json::array();
    for (const Conflict& conflict : answer.conflicts) {
        conflicts.push_back(
            {{"lines", conflict.set.lines}, {"mend", mending(report.problem, conflict)}});
    }
    Json redundant = Json::array();
    for (const DependentSet& set : answer.redundant) {
        redundant.push_back(set.lines);
    }
    const Inspection none;
    const Inspection& inspection =
        answer.inspection && answer.freedom > 0 ? *answer.inspection : none;
    Json loose = Json::array();
    for (const std::size_t index : inspection.rigidity.loose) {
        const Name& name = report.problem.names[index];
        loose.push_back({{"name", name.text}, {"line", name.line}});
    }
    std::vector<std::string> sentences = verdict(report);
    std::erase(sentences, say("with_handles"));
    for (const ClaimReply& reply : answer.claims) {
        for (int number = 0; const ProofSentence& line : proof_sentences(report.problem, reply)) {
            sentences.push_back(fmt::format("{}. {}", ++number, line.text));
        }
    }
    return {{"status", status_name(answer.status)},
            {"verdict", sentences},
            {"conflicts", conflicts},
            {"redundant", redundant},
            {"loose", loose},
            {"completion", inspection.completion}};
}

Json lesson_for(const Source& source, const gcs::Options& options) {
    try {
        const Rulebook& rules = Access::of(options.rules);
        Request request = request_for_verdict(options);
        request.inspect = true;
        const SolvedScene solved = solve_for_lesson(read_problem(source), rules, request);
        const Compiled& compiled = solved.compiled;
        Json answer =
            findings_of({*compiled.problem, compiled.answer, request.listing, solved.scene.steps});
        answer["page"] = page_of(solved, rules, 0);
        return answer;
    } catch (const BadInput& error) {
        return errors_of(error);
    }
}

std::string file_for(const std::string& kind, const gcs::Problem& problem,
                     const gcs::Options& options) {
    using enum gcs::Drawing::Format;
    const std::map<std::string, gcs::Drawing> drawings{
        {"html", {html}},
        {"svg", {svg}},
        {"tex", {tex}},
        {"dxf", {dxf}},
        {"ggb", {ggb}},
        {"strokes", {.ruler_compass = true}},
        {"worksheet", {.view = gcs::Drawing::View::worksheet}}};
    std::ostringstream out;
    const gcs::Result result =
        kind == "solve"
            ? write(out, problem, SolutionsReport{.json = true, .limit = std::nullopt}, options)
            : write(out, problem, drawings.at(kind), options);
    if (out.view().empty()) {
        throw gcs::Error(result.remarks, std::vector<gcs::Diagnostic>());
    }
    return out.str();
}

std::string answer_to(const std::string& request) {
    std::string kind;
    gcs::Options options{.threads = 1};
    const std::size_t end = request.find('\n');
    std::istringstream(request.substr(0, end)) >> kind >> options.language;
    const Speaking speaking(options.language);
    const gcs::Text text{request.substr(end + 1), say("task_title") + ".gcs"};
    if (kind == "lesson") {
        return lesson_for({text.name, text.bytes}, options)
            .dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    return kind == "decode" ? text_of({text.name, text.bytes})
                            : file_for(kind, gcs::Problem(text), options);
}

/// The request, and then its answer.
std::string exchanged;

}  // namespace

}  // namespace gcs::core

extern "C" {

/// Makes room for a request.
char* gcs_input(std::size_t size) {
    gcs::core::exchanged.resize(size);
    return gcs::core::exchanged.data();
}

/// Returns the size of the answer, or its negative if that is the text of an error.
std::ptrdiff_t gcs_answer() {
    std::string& text = gcs::core::exchanged;
    try {
        text = gcs::core::answer_to(text);
        return std::ssize(text);
    } catch (const std::exception& error) {
        text = error.what();
        return -std::ssize(text);
    }
}

const char* gcs_output() {
    return gcs::core::exchanged.data();
}
}
