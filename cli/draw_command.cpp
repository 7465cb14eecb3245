#include "cli/draw_command.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <ostream>

#include "cli/files.hpp"
#include "cli/watch.hpp"
#include "dsl/syntax/names.hpp"
#include "present/formats/formats.hpp"
#include "present/geogebra/geogebra.hpp"
#include "present/page/page.hpp"
#include "present/words.hpp"
#include "rules/built_in.hpp"
#include "solver/drawing/live.hpp"
#include "solver/strokes/ruler_compass.hpp"

namespace gcs::core {

namespace {

enum class FileType : std::uint8_t { svg, tex, tikz, dxf, html, ggb };

/// Past these, a gallery or a sheet is no longer a picture, and a page grows slow.
constexpr std::size_t most_in_gallery = 64;
constexpr std::size_t most_panels = 200;
constexpr std::size_t most_on_page = 32;

FileType type_of(const Options& options) {
    const Options::Draw& draw = options.draw;
    constexpr std::array<std::string_view, 6> endings{".svg", ".tex",  ".tikz",
                                                      ".dxf", ".html", ".ggb"};
    const std::string ending = lower_case(std::filesystem::path(draw.output).extension().string());
    const auto* found =
        std::find(endings.begin(), endings.end(), ending == ".htm" ? ".html" : ending);
    if (found == endings.end()) {
        throw BadInput(
            draw.output,
            "the name must end in .svg, .html, .tex, .tikz, .ggb or .dxf, which gives the format");
    }
    const auto type = static_cast<FileType>(found - endings.begin());
    if (type > FileType::tikz && (draw.all || draw.sheet || draw.step != 0)) {
        throw BadInput(draw.output, "--all, --step and --sheet are for .svg, .tex and .tikz");
    }
    std::error_code absent;
    if (std::filesystem::equivalent(options.file, draw.output, absent)) {
        throw BadInput(draw.output, "this is the problem's own file");
    }
    return type;
}

View view_of(const Options::Draw& draw, const Scene& scene) {
    const std::size_t steps = scene.steps.steps.size();
    if (scene.has_figure && draw.solution > scene.frames.size()) {
        throw BadInput("--solution", fmt::format("there is no solution {}: {} found", draw.solution,
                                                 scene.frames.size()));
    }
    if (draw.step > steps && steps > 0) {
        throw BadInput("--step",
                       fmt::format("there is no step {}: the last is {}", draw.step, steps));
    }
    if (draw.sheet && steps > most_panels) {
        throw BadInput("--sheet",
                       fmt::format("a sheet holds {} steps, and there are {}; use --step",
                                   most_panels, steps));
    }
    const View::Type type = draw.all && scene.has_figure ? View::Type::gallery
                            : steps == 0                 ? View::Type::solution
                            : draw.sheet                 ? View::Type::sheet
                            : draw.step != 0             ? View::Type::step
                                                         : View::Type::solution;
    return {type, scene.has_figure ? draw.solution - 1 : 0, draw.step};
}

std::string page_for(const Problem& problem, const Rulebook& rules, const Request& request,
                     const SolvedScene& solved, const View& view) {
    std::variant<Drawing, NoStrokes> strokes = NoStrokes{};
    if (solved.scene.has_figure) {
        strokes = draw_first_figure(problem, solved.answer, rules, request);
    }
    return lesson_page(problem, solved.scene, view.frame, std::get_if<Drawing>(&strokes));
}

int draw_once(const Options& options, FileType type, const Streams& streams) {
    const Rulebook rules =
        load_rules(read_sources(options.rule_files, streams.in), options.rules_left_out);
    const Problem problem = read_problem(read_source(options.file, streams.in), options.settings);
    Request request = options.request;
    const std::size_t wanted = options.draw.all         ? most_in_gallery
                               : type == FileType::html ? most_on_page
                                                        : 1;
    request.listing.limit = std::max(wanted, options.draw.solution);
    SolvedScene solved = type >= FileType::html ? solve_for_live_scene(problem, rules, request)
                                                : solve_for_scene(problem, rules, request);
    Scene& scene = solved.scene;
    const View view = view_of(options.draw, scene);
    if (view.type == View::Type::gallery && solved.answer.freedom == 0 &&
        solved.answer.figures.count != std::to_string(scene.frames.size())) {
        scene.notes.push_back(
            say(solved.answer.figures.count ? "caption_more_solutions" : "caption_maybe_more",
                scene.frames.size()));
    }
    if (!scene.has_figure) {
        for (const std::string& note : scene.notes) {
            streams.err << note << '\n';
        }
    }
    // Half a figure is of use to a reader, and a danger to a machine that cuts it.
    if (scene.has_figure || type != FileType::dxf) {
        write_whole(options.draw.output,
                    type == FileType::html  ? page_for(problem, rules, request, solved, view)
                    : type == FileType::ggb ? geogebra_file(scene, view.frame)
                    : type == FileType::dxf ? dxf_file(scene, scene.frames[view.frame])
                    : type == FileType::svg
                        ? svg_file(lay_out(scene, view))
                        : tikz_file(lay_out(scene, view), type == FileType::tex));
    }
    return exit_status(solved.answer.status);
}

}  // namespace

int run_draw(const Options& options, const Streams& streams) {
    const FileType type = type_of(options);
    if (!options.draw.watch) {
        return draw_once(options, type, streams);
    }
    std::vector<std::string> files = options.rule_files;
    files.push_back(options.file);
    if (std::count(files.begin(), files.end(), "-") > 0) {
        throw BadInput("--watch", "standard input cannot be watched");
    }
    watch(files, [&] {
        try {
            draw_once(options, type, streams);
            streams.err << say("watching", options.draw.output, options.file) << std::endl;
        } catch (const BadInput& error) {
            streams.err << error.what() << std::flush;
        }
    });
    return 0;
}

}  // namespace gcs::core
