#include <ostream>

#include "api/results.hpp"
#include "dsl/words.hpp"
#include "present/formats/formats.hpp"
#include "present/geogebra/geogebra.hpp"
#include "present/page/page.hpp"
#include "solver/ruler_compass.hpp"
#include "solver/scenes.hpp"

namespace gcs {

namespace core {

namespace {

using FileType = gcs::Drawing::Format;
using WantedView = gcs::Drawing::View;

/// Past these, a gallery or a sheet is no longer a picture, and a page grows slow.
constexpr std::size_t most_in_gallery = 64;
constexpr std::size_t most_panels = 200;
constexpr std::size_t most_on_page = 32;

View view_of(const gcs::Drawing& wanted, const Scene& scene) {
    const std::size_t steps = scene.steps.steps.size();
    if (scene.has_figure && (wanted.solution == 0 || wanted.solution > scene.frames.size())) {
        throw BadInput("--solution", say("no_such_solution", wanted.solution, scene.frames.size()));
    }
    const bool one_step = wanted.view == WantedView::step;
    if (one_step && (wanted.step == 0 || wanted.step > steps) && steps > 0) {
        throw BadInput("--step", say("no_such_step", wanted.step, steps));
    }
    if (wanted.view == WantedView::sheet && steps > most_panels) {
        throw BadInput("--sheet", say("sheet_too_long", most_panels, steps));
    }
    const View::Type type = wanted.view == WantedView::gallery && scene.has_figure
                                ? View::Type::gallery
                            : steps == 0                       ? View::Type::solution
                            : wanted.view == WantedView::sheet ? View::Type::sheet
                            : one_step                         ? View::Type::step
                                                               : View::Type::solution;
    return {type, scene.has_figure ? wanted.solution - 1 : 0, one_step ? wanted.step : 0};
}

std::string page_for(const Rulebook& rules, const SolvedScene& solved, const View& view) {
    const Compiled& compiled = solved.compiled;
    std::variant<Drawing, NoStrokes> strokes = NoStrokes{};
    if (solved.scene.has_figure) {
        strokes = draw_first_figure(compiled, rules);
    }
    return lesson_page(*compiled.problem, compiled.answer.plan, solved.scene, view.frame,
                       std::get_if<Drawing>(&strokes));
}

gcs::Result write_drawing(std::ostream& out, const Problem& problem, const Rulebook& rules,
                          Request request, const gcs::Drawing& wanted) {
    const FileType type = wanted.format;
    request.listing.limit =
        std::max<std::size_t>(wanted.view == WantedView::gallery ? most_in_gallery
                              : type == FileType::html           ? most_on_page
                                                                 : 1,
                              wanted.solution);
    if (type >= FileType::html) {
        request.moving = strokes::MovedGivens::Which::independent;
    }
    SolvedScene solved = solve_for_scene(problem, rules, request);
    const Answer& answer = solved.compiled.answer;
    Scene& scene = solved.scene;
    const View view = view_of(wanted, scene);
    if (view.type == View::Type::gallery && answer.freedom == 0 &&
        answer.figures.count != std::to_string(scene.frames.size())) {
        scene.notes.push_back(
            say(answer.figures.count ? "caption_more_solutions" : "caption_maybe_more",
                scene.frames.size()));
    }
    // Half a figure is of use to a reader, and a danger to a machine that cuts it.
    if (scene.has_figure || type != FileType::dxf) {
        out << (type == FileType::html  ? page_for(rules, solved, view)
                : type == FileType::ggb ? geogebra_file(scene, view.frame)
                : type == FileType::dxf ? dxf_file(scene, scene.frames[view.frame])
                : type == FileType::svg ? svg_file(lay_out(scene, view))
                                        : tikz_file(lay_out(scene, view), type == FileType::tex));
    }
    std::string remarks;
    for (const std::string& note : scene.notes) {
        remarks += scene.has_figure ? "" : note + '\n';
    }
    return result_of(answer.status, remarks);
}

}  // namespace

}  // namespace core

Result write(std::ostream& out, const Problem& problem, const Drawing& drawing,
             const Options& options) {
    if (drawing.format > Drawing::Format::tikz && drawing.view != Drawing::View::solution) {
        throw Error("gcs draw", "--all, --step and --sheet are for .svg, .tex and .tikz");
    }
    const core::Request request = core::request_for_verdict(options);
    return core::reporting(problem, options, [&](const auto& read, const auto& rules) {
        return core::write_drawing(out, read, rules, request, drawing);
    });
}

}  // namespace gcs
