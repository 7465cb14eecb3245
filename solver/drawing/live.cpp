#include "solver/drawing/live.hpp"

#include "engine/strokes/moved_givens.hpp"
#include "present/scene/staging.hpp"
#include "present/words.hpp"

namespace gcs::core {

namespace {

/// The problem with no name for what is made from a param, such as `B = (c, 0)`. That must follow
/// the param, and not be moved as a given of its own.
Problem with_independent_givens(Problem problem) {
    const Terms& terms = problem.terms;
    std::vector<bool> follows(terms.size());
    for (TermId id = 0; id < terms.size(); ++id) {
        const auto args = terms[id].step.inputs();
        follows[id] = std::any_of(args.begin(), args.end(), [&](TermId arg) {
            return follows[arg] || terms[arg].is<op::Parameter>();
        });
        if (terms[id].is<op::SamePoint>() && terms[args[0]].unknown && follows[args[1]]) {
            follows[args[0]] = true;
        }
    }
    for (Name& name : problem.names) {
        if (follows[name.term]) {
            name.origin = Name::Origin::definition;
            name.sort = Sort::number;
        }
    }
    return problem;
}

bool is_same_figure(const Plan& plan, const Figure& a, const Figure& b) {
    const double size = plan.program.size;
    for (std::size_t index = 0; index < a.values.size(); ++index) {
        if (kind_of(a.values[index]) != Kind::number && !plan.outputs[index].is_hidden &&
            !(strokes::gap_between(a.values[index], b.values[index], size) <= 1e-7 * size)) {
            return false;
        }
    }
    return true;
}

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

/// Plans for givens in general position, and runs that plan on their true values.
class GeneralScene {
public:
    GeneralScene(const Problem& problem, const Answer& plain)
        : problem_(problem),
          plain_(plain),
          independent_(with_independent_givens(problem)),
          moved_(independent_, plain.plan.program.size) {}

    [[nodiscard]] bool has_givens() const { return !moved_.empty(); }

    [[nodiscard]] std::optional<Scene> make(const Rulebook& rules, Request request) const {
        Listing listing = request.listing;
        listing.keeps_steps = true;
        listing.count = request.listing.count = Listing::Count::no;
        request.listing.limit = 1;
        const Problem general = sample(1);
        Answer answer = solve(general, rules, request);
        if (!answer.plan.is_finished() || answer.status == Status::over_constrained ||
            answer.freedom != plain_.freedom ||
            answer.plan.outputs.size() != plain_.plan.outputs.size()) {
            return std::nullopt;
        }
        const strokes::Givens givens = moved_.restore(general, answer.plan);
        const Problem present = sample(0);
        if (!find_plain_figures(present, listing, answer)) {
            return std::nullopt;
        }
        answer.status = plain_.status;
        Scene scene = scene_of(
            {present, answer, listing,
             write_steps(present, answer.plan, rules, answer.figures.log.has_failed, true)});
        add_given_points(present, givens, scene);
        return scene;
    }

private:
    [[nodiscard]] Problem sample(strokes::Sample s) const {
        Problem moved = moved_.problem(s);
        for (std::size_t index = 0; index < moved.names.size(); ++index) {
            moved.names[index].origin = problem_.names[index].origin;
            moved.names[index].sort = problem_.names[index].sort;
        }
        moved.other_settings.clear();
        for (const Handle& handle : plain_.plan.handles) {
            moved.other_settings.emplace_back(handle.name, handle.value.value);
        }
        return moved;
    }

    /// Lists the plain answer's figures in its order, as far as this plan reaches them.
    bool find_plain_figures(const Problem& present, Listing listing, Answer& answer) const {
        const std::vector<Figure>& wanted = plain_.figures.listed;
        std::vector<Figure> ordered;
        constexpr std::size_t further = 128;
        for (const std::size_t limit : {wanted.size(), wanted.size() + further}) {
            listing.limit = limit;
            answer.figures = find_figures(present, answer.plan, listing);
            const std::vector<Figure>& found = answer.figures.listed;
            ordered.clear();
            for (const Figure& figure : wanted) {
                const auto same = std::find_if(found.begin(), found.end(), [&](const Figure& own) {
                    return is_same_figure(plain_.plan, figure, own);
                });
                if (same == found.end()) {
                    break;
                }
                ordered.push_back(*same);
            }
            if (ordered.size() == wanted.size() || found.size() < limit) {
                break;
            }
        }
        answer.figures.listed = std::move(ordered);
        return !answer.figures.listed.empty();
    }

    const Problem& problem_;
    const Answer& plain_;
    Problem independent_;
    strokes::MovedGivens moved_;
};

}  // namespace

SolvedScene solve_for_live_scene(const Problem& problem, const Rulebook& rules,
                                 const Request& request) {
    SolvedScene solved = solve_for_scene(problem, rules, request);
    const GeneralScene general(problem, solved.answer);
    if (!solved.scene.has_figure || !general.has_givens()) {
        return solved;
    }
    std::optional<Scene> scene;
    try {
        scene = general.make(rules, request);
    } catch (const BadInput&) {
        // The plan for general givens has other handles than the plain one.
        scene.reset();
    }
    if (scene) {
        scene->notes = std::move(solved.scene.notes);
        solved.scene = std::move(*scene);
    } else {
        solved.scene.notes.push_back(say("live_only_present_values"));
    }
    return solved;
}

}  // namespace gcs::core
