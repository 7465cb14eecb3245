#include "solver/scenes.hpp"

#include "dsl/words.hpp"
#include "present/scene/staging.hpp"
#include "solver/requests.hpp"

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
    const Compiled& compiled = solved.compiled;
    const Answer& answer = compiled.answer;
    const Report report{*compiled.problem, answer, request.listing,
                        compiled.steps(rules, HelperNames::wanted)};
    if (answer.status != Status::over_constrained) {
        solved.scene = scene_of(report);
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
    solved.scene = scene_of_conflict(report, stand_in);
    return solved;
}

}  // namespace gcs::core
