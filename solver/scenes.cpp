#include "solver/scenes.hpp"

#include "dsl/words.hpp"
#include "present/page/page.hpp"
#include "present/scene/replies.hpp"
#include "present/scene/staging.hpp"
#include "solver/questions.hpp"
#include "solver/requests.hpp"
#include "solver/ruler_compass.hpp"

namespace gcs::core {

namespace {

enum class Relief : bool { one_line, all_lines };

/// The problem without those lines of each conflict.
Problem relieved(const Problem& problem, const Answer& answer, Relief relief) {
    Problem rest = problem;
    for (const Conflict& conflict : answer.conflicts) {
        for (const TermId claim : conflict.set.claims) {
            const int odd_line =
                conflict.odd_line != 0 ? conflict.odd_line : conflict.set.lines.back();
            if (problem.terms[claim].is_claim() &&
                (relief == Relief::all_lines || problem.terms[claim].line == odd_line)) {
                rest.terms.drop_claim(claim);
            }
        }
    }
    return rest;
}

}  // namespace

SolvedScene solve_for_scene(const Problem& problem, const Rulebook& rules, Request request) {
    request.listing.keeps_steps = true;
    demand_values(problem);
    SolvedScene solved{compile(problem, rules, request), {}};
    add_replies(problem, rules, request, solved.compiled.answer);
    const Compiled& compiled = solved.compiled;
    const Answer& answer = compiled.answer;
    const Report report{*compiled.problem, answer, request.listing,
                        compiled.steps(rules, HelperNames::wanted)};
    if (answer.status != Status::over_constrained) {
        solved.scene = scene_of(report, request.eye);
        // A curve that was worked out once would not follow the givens.
        show_replies(answer, request.moving != strokes::MovedGivens::Which::independent,
                     solved.scene);
        if (solved.scene.has_figure && !compiled.is_general) {
            solved.scene.notes.push_back(say("live_only_present_values"));
        }
        return solved;
    }
    request.moving.reset();
    request.listing.limit = 1;
    request.listing.count = Listing::Count::no;
    Answer stand_in = solve(relieved(*compiled.problem, answer, Relief::one_line), rules, request);
    if (!stand_in.figures.first) {
        stand_in = solve(relieved(*compiled.problem, answer, Relief::all_lines), rules, request);
    }
    solved.scene = scene_of_conflict(report, stand_in, request.eye);
    return solved;
}

SolvedScene solve_for_lesson(const Problem& problem, const Rulebook& rules, Request request) {
    constexpr std::size_t most_on_page = 32;
    request.listing.limit = std::max(request.listing.limit, most_on_page);
    request.moving = strokes::MovedGivens::Which::independent;
    const auto freed = std::make_shared<const Problem>(with_inline_givens(problem));
    SolvedScene solved = solve_for_scene(*freed, rules, request);
    Compiled& compiled = solved.compiled;
    compiled.problem = compiled.problem == freed ? freed : compiled.problem;
    note_missing_solutions(compiled.answer, solved.scene);
    return solved;
}

void note_missing_solutions(const Answer& answer, Scene& scene) {
    if (scene.has_figure && answer.freedom == 0 &&
        answer.figures.count != std::to_string(scene.frames.size())) {
        scene.notes.push_back(
            say(answer.figures.count ? "caption_more_solutions" : "caption_maybe_more",
                scene.frames.size()));
    }
}

std::string page_of(const SolvedScene& solved, const Rulebook& rules, std::size_t first) {
    constexpr std::size_t most_strokes = 3000;
    const Compiled& compiled = solved.compiled;
    std::vector<Drawing> drawings;
    for (std::size_t total = 0; solved.scene.has_figure && total < most_strokes &&
                                drawings.size() < solved.scene.frames.size();) {
        std::variant<Drawing, NoStrokes> strokes = strokes_of(compiled, rules, {drawings.size()});
        if (!std::holds_alternative<Drawing>(strokes)) {
            break;
        }
        total += drawings.emplace_back(std::get<Drawing>(std::move(strokes))).strokes.list.size();
    }
    return lesson_page(*compiled.problem, compiled.answer, solved.scene, first, drawings);
}

}  // namespace gcs::core
