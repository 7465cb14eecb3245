#include "gcs/plan.hpp"

#include <mutex>

#include "api/access.hpp"
#include "dsl/words.hpp"
#include "present/reports/report.hpp"
#include "solver/compile.hpp"
#include "solver/requests.hpp"
#include "study/listing/figure_walk.hpp"

namespace gcs {

struct Plan::State {
    Problem given;
    Options options;
    core::Request request;
    core::Compiled compiled;

    [[nodiscard]] const core::Problem& problem() const { return core::Access::of(given); }
    [[nodiscard]] const core::Rulebook& rules() const { return core::Access::of(options.rules); }

    [[nodiscard]] std::optional<std::string> count() const {
        core::Request counting = request;
        counting.listing.count = core::Listing::Count::yes;
        return core::guarded([&] { return solve_with(compiled, rules(), counting).figures.count; });
    }
};

struct Solution::Names {
    std::vector<std::string> texts;
    std::vector<std::size_t> outputs;  ///< Of the plan.
    mutable std::once_flag indexed;
    mutable std::unordered_map<std::string_view, std::size_t> index;
};

struct Solutions::State {
    std::shared_ptr<const Plan::State> plan;
    Solution present;
    std::unique_ptr<core::FigureWalk> walk{};
    std::vector<std::vector<std::size_t>> names_of_output{};  ///< Once there is a walk.
    std::uint64_t given = 0;
    bool has_ended = false;
    bool walk_was_complete = false;
    std::optional<std::vector<core::Figure>> missed{};

    /// Planning has found the first, so a caller who wants no more needs no walk.
    const core::Figure* next_figure() {
        const std::optional<core::Figure>& first = plan->compiled.answer.figures.first;
        if (!first || given == 0) {
            return first ? &*first : nullptr;
        }
        if (!walk) {
            core::Listing listing = plan->request.listing;
            listing.limit = core::Listing::all;
            walk = std::make_unique<core::FigureWalk>(plan->problem(), plan->compiled.answer.plan,
                                                      listing);
            walk->next();
            names_of_output.resize(plan->compiled.answer.plan.outputs.size());
            for (std::size_t index = 0; index < present.names().size(); ++index) {
                names_of_output[present.names_->outputs[index]].push_back(index);
            }
        }
        return walk->next();
    }

    /// After the walk: those on which a step of the plan degenerates.
    const core::Figure* next_missed() {
        if (!missed) {
            missed = walk && !walk->is_complete()
                         ? core::missed_figures(plan->compiled, plan->rules(), plan->request)
                         : std::vector<core::Figure>();
            walk_was_complete = walk && walk->is_complete();
            walk.reset();
        } else {
            missed->pop_back();
        }
        return missed->empty() ? nullptr : &missed->back();
    }
};

const std::vector<std::string>& Solution::names() const {
    return names_->texts;
}

std::size_t Solution::index_of(std::string_view name, bool in_space) const {
    std::call_once(names_->indexed, [&] {
        for (const std::string& text : names_->texts) {
            names_->index.emplace(text, names_->index.size());
        }
    });
    const std::size_t index = core::named(names_->index, name, "point, line, circle or number");
    core::demand_world(name, values_.empty(), in_space);
    return index;
}

const Value& Solution::value(std::string_view name) const {
    return values_[index_of(name, /*in_space=*/false)];
}

const SpaceValue& Solution::in_space(std::string_view name) const {
    return in_space_[index_of(name, /*in_space=*/true)];
}

Point Solution::point(std::string_view name) const {
    if (const auto* found = std::get_if<Point>(&value(name))) {
        return *found;
    }
    throw Error(std::string(name), "this is no point");
}

Solutions::Solutions(std::unique_ptr<State> state) : state_(std::move(state)) {}
Solutions::Solutions(Solutions&&) noexcept = default;
Solutions& Solutions::operator=(Solutions&&) noexcept = default;
Solutions::~Solutions() = default;

const Solution* Solutions::next() {
    const core::Figure* figure = state_->missed ? nullptr : state_->next_figure();
    if (figure == nullptr && !state_->has_ended) {
        figure = core::guarded([&] { return state_->next_missed(); });
    }
    if (figure == nullptr) {
        state_->has_ended = true;
        return nullptr;
    }
    ++state_->given;
    Solution& present = state_->present;
    for (std::size_t index = 0; index < present.in_space_.size(); ++index) {
        present.in_space_[index] =
            core::space_value(figure->values[present.names_->outputs[index]]);
    }
    if (state_->walk && present.in_space_.empty()) {
        for (const std::uint32_t output : state_->walk->changed_outputs()) {
            for (const std::size_t index : state_->names_of_output[output]) {
                present.values_[index] = core::public_value(figure->values[output]);
            }
        }
        return &present;
    }
    for (std::size_t index = 0; index < present.values_.size(); ++index) {
        present.values_[index] = core::public_value(figure->values[present.names_->outputs[index]]);
    }
    return &present;
}

bool Solutions::is_complete() const {
    const core::Answer& answer = state_->plan->compiled.answer;
    if (!state_->has_ended || !answer.figures.first) {
        return state_->has_ended && answer.status != core::Status::undecided;
    }
    // With no handle, nothing is loose. Otherwise only a diagnosis tells, as it does where a step
    // could not decide on some branch.
    return (answer.plan.handles.empty() && state_->walk_was_complete) ||
           state_->plan->count() == std::to_string(state_->given);
}

Plan::Plan(const Problem& problem, const Options& options) {
    core::Request request = core::request_of(options);
    request.listing.limit = 0;
    request.figure_is_enough = true;
    core::Compiled compiled = core::guarded([&] {
        return compile(core::Access::of(problem), core::Access::of(options.rules), request);
    });
    state_ = std::make_shared<const State>(
        State{problem, options, std::move(request), std::move(compiled)});
}

std::vector<Step> Plan::steps() const {
    const core::Speaking speaking(state_->options.language);
    return public_steps(state_->compiled.steps(state_->rules()));
}

std::string Plan::analysis() const {
    const core::Speaking speaking(state_->options.language);
    return state_->compiled.steps(state_->rules()).analysis;
}

bool Plan::is_constructive() const {
    return state_->compiled.answer.plan.is_constructive();
}

std::vector<Handle> Plan::handles() const {
    std::vector<Handle> handles;
    for (const core::Handle& handle : state_->compiled.answer.plan.handles) {
        handles.push_back({handle.name, handle.value.value});
    }
    return handles;
}

Solutions Plan::solutions() const {
    core::guarded([&] { demand_values(state_->problem()); });
    auto names = std::make_shared<Solution::Names>();
    for (const auto& [name, output] :
         reported_names(state_->problem(), state_->compiled.answer.plan)) {
        names->texts.emplace_back(name->text);
        names->outputs.push_back(output);
    }
    Solution empty;
    state_->problem().terms.is_in_space() ? empty.in_space_.resize(names->texts.size())
                                          : empty.values_.resize(names->texts.size());
    empty.names_ = std::move(names);
    return Solutions(
        std::make_unique<Solutions::State>(Solutions::State{state_, std::move(empty)}));
}

std::optional<std::string> Plan::count() const {
    return state_->count();
}

Diagnosis Plan::diagnosis() const {
    const core::Speaking speaking(state_->options.language);
    const core::Problem& problem = state_->problem();
    core::Request request = state_->request;
    request.listing.count = core::Listing::Count::if_cheap;
    request.inspect = true;
    const core::Answer answer =
        core::guarded([&] { return solve_with(state_->compiled, state_->rules(), request); });
    const core::Inspection& inspection = answer.inspection.value();
    Diagnosis result;
    result.status = static_cast<Status>(answer.status);
    result.placement = answer.placement;
    result.freedom = answer.freedom;
    for (const core::DependentSet& set : answer.redundant) {
        result.redundant.push_back(set.lines);
    }
    for (const core::Conflict& conflict : answer.conflicts) {
        result.conflicts.push_back(conflict.set.lines);
    }
    if (answer.freedom > 0) {
        result.loose = names_of(problem, inspection.rigidity.loose);
    }
    for (const core::NameSet& part : inspection.rigidity.parts) {
        result.rigid_parts.push_back(names_of(problem, part));
    }
    result.completion = inspection.completion;
    result.messages = verdict(make_report(problem, answer, state_->rules(), request.listing));
    return result;
}

}  // namespace gcs
