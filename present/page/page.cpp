#include "present/page/page.hpp"

#include <fmt/format.h>

#include "dsl/words.hpp"
#include "present/formats/escaping.hpp"
#include "present/page/data.hpp"
#include "present/scene/picture.hpp"
#include "present/steps/task.hpp"

namespace gcs::core {

namespace page {

namespace {

struct File {
    std::string_view name;
    std::string_view text;
};

constexpr auto files = std::to_array<File>({
#include "page_files.inc"
});

/// The files of one type, one after another. The scripts are modules, which then share one scope,
/// so their imports and exports are dropped, as are the comments that have their types.
std::string joined_files(std::string_view ending) {
    std::string all;
    bool in_import = false;
    for (auto [name, text] : files) {
        while (name.ends_with(ending) && !text.empty()) {
            std::string_view line = text.substr(0, text.find('\n'));
            text.remove_prefix(std::min(text.size(), line.size() + 1));
            const std::string_view code =
                line.substr(std::min(line.find_first_not_of(' '), line.size()));
            const bool is_comment =
                (code.starts_with("/**") && (code == "/**" || code.ends_with("*/"))) ||
                (ending == ".js" && (code.starts_with("* ") || code == "*/"));
            const bool imports = in_import || line.starts_with("import ");
            in_import = imports && !line.ends_with(';');
            if (!is_comment && !imports && line != "export {};") {
                constexpr std::string_view exported = "export ";
                line.remove_prefix(line.starts_with(exported) ? exported.size() : 0);
                all.append(line).push_back('\n');
            }
        }
    }
    return all;
}

/// The sentences for these keys, and for those that the script says.
Data words_data(std::set<std::string> keys, std::string_view script) {
    constexpr std::string_view call = "say('";
    for (std::size_t at = script.find(call); at != std::string_view::npos;
         at = script.find(call, at)) {
        at += call.size();
        keys.emplace(script.substr(at, script.find('\'', at) - at));
    }
    Data words = Data::object();
    for (const std::string& key : keys) {
        words[key] = std::string(sentence(key));
    }
    return words;
}

/// With no `<` in it, nothing can end the script element that it stands in.
std::string inert_json(const Data& data) {
    std::string text;
    for (const char c : data.dump(-1, ' ', false, Data::error_handler_t::replace)) {
        text += c == '<' ? std::string("\\u003c") : std::string(1, c);
    }
    return text;
}

Data statements_data(const Problem& problem, const Mechanism& checked) {
    Data statements = Data::object();
    for (const int line : std::set<int>(checked.lines.begin(), checked.lines.end())) {
        if (line > 0) {
            statements[std::to_string(line)] = std::string(problem.source->statement(line));
        }
    }
    return statements;
}

Data outputs_data(const Scene& scene) {
    Data outputs = Data::array();
    for (const auto& [name, ref] : scene.outputs) {
        const Kind kind = signature(scene.program.steps[ref].code).result;
        if (kind == Kind::point || kind == Kind::line || kind == Kind::circle) {
            outputs.push_back({{"name", name}, {"ref", ref}, {"isPoint", kind == Kind::point}});
        }
    }
    return outputs;
}

Data lesson_data(const Problem& problem, const Answer& answer, const Scene& scene,
                 std::size_t first, std::span<const Drawing> drawings, Code& code) {
    const Plan& plan = answer.plan;
    const Task task = task_of(problem);
    // The figure of a conflict stands in for one that does not exist, and has no steps.
    const bool is_live = scene.has_figure || !scene.steps.steps.empty();
    const Mechanism checked =
        is_live ? make_mechanism(problem, plan, scene.program, nullptr) : Mechanism{scene.program};
    const Frame& frame = scene.frames[first];
    const Rect extent = extent_of(scene, frame);
    return {{"program", program_data(scene, checked, code)},
            {"solutions", solutions_data(scene)},
            {"first", first},
            {"hasFigure", scene.has_figure},
            {"inputs", is_live ? inputs_data(problem, scene, frame) : Data::array()},
            {"outputs", outputs_data(scene)},
            {"statements", statements_data(problem, checked)},
            {"items", items_data(scene, frame)},
            {"pens", pens_data()},
            {"extent", {extent.low.x, extent.low.y, extent.high.x, extent.high.y}},
            {"steps", steps_data(scene)},
            {"drawings", drawings_data(problem, scene, drawings)},
            {"placement", answer.placement},
            {"task", {{"sentences", task.sentences}, {"demands", task.demands}}},
            {"notes", scene.notes}};
}

}  // namespace

}  // namespace page

std::string lesson_page(const Problem& problem, const Answer& answer, const Scene& scene,
                        std::size_t first, std::span<const Drawing> drawings) {
    page::Code code;
    page::Data data = page::lesson_data(problem, answer, scene, first, drawings, code);
    const std::string script = page::joined_files(".js");
    data["words"] = page::words_data(code.reasons, script);
    data["tolerances"] =
        std::map<std::string, double>(tolerances::by_name.begin(), tolerances::by_name.end());
    const std::map<std::string_view, std::string> parts{
        {"language", std::string(spoken_language())},
        {"title", xml_text(scene.title)},
        {"analysis", xml_text(scene.steps.analysis)},
        {"style", page::joined_files(".css")},
        {"data", page::inert_json(data)},
        {"script", script},
        {"formulas", fmt::format("{}", fmt::join(code.functions, ",\n"))}};
    return filled(page::joined_files(".html"), [&](std::string_view key) {
        const auto part = parts.find(key);
        return part != parts.end() ? part->second : xml_text(sentence(key));
    });
}

}  // namespace gcs::core
