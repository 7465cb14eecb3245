#include "study/questions/varier.hpp"

#include "dsl/givens.hpp"
#include "study/live/inputs.hpp"
#include "study/questions/given_angles.hpp"

namespace gcs::core {

Varier::Varier(Problem problem, Plan plan, Monitor monitor)
    : problem_(std::move(problem)), plan_(std::move(plan)), monitor_(std::move(monitor)) {
    const std::vector<TermId> angles = given_angles(problem_.terms);
    const std::vector<bool> is_angle = angle_steps(plan_.program);
    // Each of a knob's steps becomes a literal of its own.
    const auto take_steps = [&](Knob& knob, std::size_t index) {
        for (Ref ref = 0; ref < plan_.program.steps.size(); ++ref) {
            Step& step = plan_.program.steps[ref];
            if (step.is<op::Parameter>() && step.operands[1] == index) {
                knob.steps.push_back(ref);
                knob.is_angle = knob.is_angle || (knob.term == no_term && is_angle[ref]);
                step = {opcode<op::Literal>,
                        step.dimension,
                        false,
                        {static_cast<Ref>(plan_.program.literals.size())}};
                plan_.program.literals.emplace_back();
            }
        }
    };
    for (const Given& given : givens_of(problem_)) {
        if (!given.follows_params && problem_.terms[given.term].is<op::Parameter>()) {
            Knob knob{std::string(problem_.names[given.name].text),
                      Constants(problem_.terms).number(given.term, 0),
                      std::ranges::count(angles, given.term) > 0};
            knob.term = given.term;
            if (problem_.ranges.contains(given.name)) {
                knob.range = problem_.ranges.at(given.name);
            }
            take_steps(params.emplace_back(std::move(knob)), given.name);
        }
    }
    for (const Handle& handle : plan_.handles) {
        const std::size_t index = problem_.names.size() + handles.size();
        take_steps(handles.emplace_back(Knob{handle.name, handle.value.value}), index);
    }
    reset();
}

void Varier::set(const Knob& knob, double value, const std::string& digits) {
    if (knob.term != no_term) {
        problem_.terms.set_number(knob.term, value);
    }
    for (const Ref ref : knob.steps) {
        plan_.program.literals[plan_.program.steps[ref].operands[0]] = {
            digits.empty() ? fmt::format("{}", value) : digits, value};
    }
}

void Varier::reset() {
    for (const auto* knobs : {&params, &handles}) {
        for (const Knob& knob : *knobs) {
            set(knob, knob.value);
        }
    }
}

Varier::Found Varier::figures(std::size_t most) {
    constexpr std::size_t work_for_block_unknown = 400;
    if (is_spent()) {
        return {};
    }
    const Figures found = find_figures(
        problem_, plan_,
        {.limit = most, .work_for_first = budget::first_look, .monitor = monitor_, .threads = 1});
    work_left_ -= static_cast<std::int64_t>((plan_.program.steps.size() + problem_.terms.size()) *
                                                (1 + found.listed.size()) +
                                            work_for_block_unknown * plan_.block_unknowns());
    work_left_ = found.interrupted ? 0 : work_left_;
    Found result{{}, found.count == std::to_string(found.listed.size())};
    for (const Figure& figure : found.listed) {
        result.figures.push_back(configuration_of(problem_, plan_, figure));
    }
    return result;
}

}  // namespace gcs::core
