#include "solver/drawing/live.hpp"

#include "present/scene/staging.hpp"
#include "present/words.hpp"
#include "solver/general_position.hpp"

namespace gcs::core {

namespace {

void add_given_points(const Problem& problem, const strokes::Givens& givens, Scene& scene) {
    std::erase_if(scene.inputs,
                  [](const Input& input) { return input.type == Input::Type::given_point; });
    const std::size_t first = scene.inputs.size();
    for (const strokes::Givens::GivenPoint& point : givens.points) {
        scene.inputs.push_back(
            {Input::Type::given_point, std::string(problem.names[point.name].text), {point.step}});
    }
    for (Ref ref = 0; ref < scene.plan_end; ++ref) {
        if (const auto found = givens.coordinates.find(ref); found != givens.coordinates.end()) {
            const auto [point, is_y] = found->second;
            scene.inputs[first + point].coordinates[is_y ? 1 : 0].push_back(ref);
        }
    }
}

}  // namespace

SolvedScene solve_for_live_scene(const Problem& problem, const Rulebook& rules,
                                 const Request& request) {
    SolvedScene solved = solve_for_scene(problem, rules, request);
    if (!solved.scene.has_figure || givens_of(problem).empty()) {
        return solved;
    }
    const auto general = plan_in_general_position(problem, solved.answer, rules, request);
    if (!general) {
        solved.scene.notes.push_back(say("live_only_present_values"));
        return solved;
    }
    const auto& [present, answer, givens] = *general;
    Scene scene =
        scene_of({present, answer, request.listing,
                  write_steps(present, answer.plan, rules, answer.figures.log.has_failed, true)});
    add_given_points(present, givens, scene);
    scene.notes = std::move(solved.scene.notes);
    solved.scene = std::move(scene);
    return solved;
}

}  // namespace gcs::core
