#include <fmt/format.h>

#include <ostream>

#include "api/results.hpp"
#include "dsl/words.hpp"
#include "present/formats/formats.hpp"
#include "present/geogebra/geogebra.hpp"
#include "present/scene/pages.hpp"
#include "present/scene/stroke_items.hpp"
#include "solver/constructible.hpp"
#include "solver/ruler_compass.hpp"
#include "solver/scenes.hpp"

namespace gcs {

namespace core {

namespace {

using FileType = gcs::Drawing::Format;
using WantedView = gcs::Drawing::View;

/// Past these, a gallery or a sheet is no longer a picture.
constexpr std::size_t most_in_gallery = 64;
constexpr std::size_t most_panels = 200;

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

bool is_mesh(FileType type) {
    return type >= FileType::obj;
}

bool is_picture(FileType type) {
    return !is_mesh(type) && type != FileType::dxf && type != FileType::html &&
           type != FileType::ggb;
}

bool has_own_strokes(const gcs::Drawing& wanted) {
    return wanted.shortest || wanted.tools != gcs::Tools::both;
}

bool wants_strokes(const gcs::Drawing& wanted) {
    return wanted.ruler_compass || has_own_strokes(wanted);
}

void demand_fitting_options(const gcs::Drawing& wanted) {
    const FileType type = wanted.format;
    const bool has_pages = type == FileType::svg || type == FileType::pdf || type == FileType::png;
    const bool has_panels = wanted.view == WantedView::sheet || wanted.view == WantedView::gallery;
    for (const auto& [is_wrong, message] : {
             std::pair{(wanted.paper || wanted.view == WantedView::worksheet) && !has_pages,
                       "--paper and --worksheet are for .pdf, .png and .svg"},
             {wanted.view != WantedView::solution && !is_picture(type),
              "--all, --step and --sheet are for .svg, .pdf, .png, .tex and .tikz"},
             {wants_strokes(wanted) && !is_picture(type),
              "--ruler-compass, --shortest and --tools are for .svg, .pdf, .png, .tex and .tikz"},
             {wanted.paper && has_panels, "--paper is for one figure, not for --all or --sheet"},
             {wants_strokes(wanted) && wanted.view == WantedView::gallery,
              "--all shows no strokes"},
             {has_own_strokes(wanted) &&
                  (wanted.view == WantedView::sheet || wanted.view == WantedView::step),
              "the strokes of --shortest and --tools have no steps for --step or --sheet"},
         }) {
        if (is_wrong) {
            throw Error("gcs draw", message);
        }
    }
}

std::string picture_file(const Problem& problem, const Scene& scene, const View& view,
                         const Drawing* strokes, const gcs::Drawing& wanted) {
    const FileType type = wanted.format;
    const auto paper = static_cast<PaperSize>(wanted.paper.value_or(gcs::Drawing::Paper::a4));
    std::vector<Picture> pages;
    if (wanted.view == WantedView::worksheet) {
        const bool by_steps = strokes == nullptr || !strokes->steps.steps.empty();
        pages = pages_of_worksheet(
            scene, view.frame, task_of(problem),
            by_steps ? steps_from_givens(scene) : outline_of(problem, *strokes), paper);
    } else if ((wanted.paper || type == FileType::pdf) &&
               (view.type == View::Type::solution || view.type == View::Type::step)) {
        pages = pages_of_figure(scene, view, paper);
    } else {
        pages = {lay_out(scene, view)};
    }
    if (type == FileType::pdf) {
        return pdf_file(pages);
    }
    const Picture picture = stacked(std::move(pages));
    return type == FileType::svg   ? svg_file(picture)
           : type == FileType::png ? png_file(picture)
                                   : tikz_file(picture, type == FileType::tex);
}

void demand_fitting_figure(const Problem& problem, const gcs::Drawing& wanted) {
    const bool in_space = problem.terms.is_in_space();
    const FileType type = wanted.format;
    const auto [longitude, latitude] = wanted.eye.value_or(std::array{0.0, 0.0});
    for (const auto& [is_wrong, message] : {
             std::pair{!in_space && (is_mesh(type) || wanted.eye),
                       ".obj, .stl, .xyz and --view are for figures in space"},
             {in_space && (type == FileType::dxf || type == FileType::ggb ||
                           wanted.view == WantedView::worksheet),
              ".dxf, .ggb and --worksheet are for figures in the plane"},
             {!(abs(longitude) <= 180 && abs(latitude) <= 90),
              "--view takes a longitude from -180 to 180, and a latitude from -90 to 90"},
             {type == FileType::stl && faces_in_space(problem).empty(),
              ".stl needs faces; declare them with `face`"},
         }) {
        if (is_wrong) {
            throw BadInput(problem.source->name(), message);
        }
    }
}

gcs::Result write_drawing(std::ostream& out, const Problem& problem, const Rulebook& rules,
                          Request request, const gcs::Drawing& wanted) {
    const FileType type = wanted.format;
    request.listing.limit = std::max<std::size_t>(
        wanted.view == WantedView::gallery ? most_in_gallery : 1, wanted.solution);
    const bool is_worksheet = wanted.view == WantedView::worksheet;
    demand_fitting_figure(problem, wanted);
    request.eye = wanted.eye ? Viewpoint{(*wanted.eye)[0], (*wanted.eye)[1]} : Viewpoint{};
    if (type == FileType::ggb) {
        request.moving = strokes::MovedGivens::Which::independent;
    } else if (wants_strokes(wanted) || is_worksheet) {
        request.moving = strokes::MovedGivens::Which::all;
    }
    SolvedScene solved =
        (type == FileType::html ? solve_for_lesson : solve_for_scene)(problem, rules, request);
    const Answer& answer = solved.compiled.answer;
    Scene& scene = solved.scene;
    const View view = view_of(wanted, scene);
    if (view.type == View::Type::gallery) {
        note_missing_solutions(answer, scene);
    }
    std::variant<Drawing, NoStrokes> strokes = NoStrokes{};
    if (scene.has_figure && (wants_strokes(wanted) || is_worksheet)) {
        const StrokeWishes wishes{view.frame, static_cast<Tools>(wanted.tools), wanted.shortest};
        strokes = wants_strokes(wanted)
                      ? strokes_or_proof(solved.compiled, rules, wishes, request.listing.monitor)
                      : strokes_of(solved.compiled, rules, wishes);
    }
    if (type == FileType::html && scene.has_figure && !answer.plan.is_constructive() &&
        !answer.plan.is_in_space) {
        const Problem& shown = *solved.compiled.problem;
        const Constructibility found =
            decide_constructibility(shown, rules, answer, request.listing.monitor);
        scene.notes.push_back(fmt::to_string(fmt::join(constructibility_text(shown, found), " ")));
    }
    const Drawing* drawn = std::get_if<Drawing>(&strokes);
    if (scene.has_figure && wants_strokes(wanted) && drawn == nullptr) {
        return {gcs::Result::Outcome::no_figure, obstacle_text(std::get<NoStrokes>(strokes))};
    }
    if (drawn != nullptr) {
        show_strokes(scene, view.frame, problem, *drawn,
                     is_worksheet && !drawn->steps.steps.empty() ? StrokeLabels::of_steps
                                                                 : StrokeLabels::all);
        // A printed figure's givens never move.
        std::erase(scene.notes, say("live_only_present_values"));
    }
    // Half a figure is of use to a reader, and a danger to a machine that cuts it or a class.
    if (!answer.figures.listed.empty() && is_mesh(type)) {
        const Configuration figure =
            configuration_of(problem, answer.plan, answer.figures.listed[view.frame]);
        out << (type == FileType::obj   ? obj_file
                : type == FileType::stl ? stl_file
                                        : xyz_file)(problem, figure);
    } else if (!is_mesh(type) && (scene.has_figure || (type != FileType::dxf && !is_worksheet))) {
        out << (type == FileType::html  ? page_of(solved, rules, view.frame)
                : type == FileType::ggb ? geogebra_file(scene, view.frame)
                : type == FileType::dxf ? dxf_file(scene, scene.frames[view.frame])
                                        : picture_file(problem, scene, view, drawn, wanted));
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
    core::demand_fitting_options(drawing);
    const core::Request request = core::request_for_verdict(options);
    return core::reporting(problem, options, [&](const auto& read, const auto& rules) {
        return core::write_drawing(out, read, rules, request, drawing);
    });
}

}  // namespace gcs
