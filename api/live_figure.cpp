#include "gcs/live_figure.hpp"

#include <algorithm>

#include "api/access.hpp"
#include "dsl/words.hpp"
#include "solver/live/choices.hpp"

namespace gcs {

namespace {

using InputType = core::Input::Type;

void demand_finite(std::string_view name, double value) {
    if (!std::isfinite(value)) {
        throw Error(std::string(name), "a value must be finite");
    }
}

}  // namespace

struct LiveFigure::State {
    Options options;
    std::vector<core::Setting> settings;
    core::LiveFigure figure;

    [[nodiscard]] const core::LiveFigure::Design& design() const { return figure.design(); }

    [[nodiscard]] core::WrittenSteps steps() const { return design().made.steps(design().rules); }

    [[nodiscard]] const core::Name& object(std::string_view name) const {
        const core::Name& found = *core::named(design().names, name, "object");
        if (found.sort >= core::Sort::segment) {
            throw Error(std::string(name), "a segment or an arc has no value; name its ends");
        }
        return found;
    }

    void move(std::string_view name, std::span<const double> place) {
        const core::Name& point = object(name);
        if (point.sort != core::Sort::point) {
            throw Error(std::string(name), "this is no point");
        }
        const bool in_space = design().problem.terms.is_in_space();
        core::demand_world(name, in_space, place.size() == 3);
        for (const double coordinate : place) {
            demand_finite(name, coordinate);
        }
        core::guarded([&] {
            if (const auto given = design().inputs.find(point.text);
                given != design().inputs.end()) {
                figure.set(*given->second, place);
                figure.free_handles();
            } else {
                figure.drag(point, {place[0], place[1], in_space ? place[2] : 0});
            }
        });
    }

    /// Settings stay with their params, and so go with them.
    void continue_with(std::string text) {
        core::guarded([&] {
            core::Problem edited =
                core::read_problem({figure.written().source->name(), std::move(text)}, settings);
            edited.other_settings.clear();
            figure.continue_with(std::make_shared<const core::Problem>(std::move(edited)));
        });
    }
};

LiveFigure::LiveFigure(const Problem& problem, const Options& options)
    : state_(core::guarded([&] {
          return std::make_unique<State>(
              State{options,
                    core::Access::settings(problem),
                    {core::Access::shared(problem), core::Access::of(options.rules),
                     core::request_of(options)}});
      })) {}

LiveFigure::LiveFigure(const LiveFigure& other) : state_(std::make_unique<State>(*other.state_)) {}
LiveFigure::LiveFigure(LiveFigure&&) noexcept = default;
LiveFigure& LiveFigure::operator=(LiveFigure&&) noexcept = default;
LiveFigure::~LiveFigure() = default;

LiveFigure& LiveFigure::operator=(const LiveFigure& other) {
    if (this != &other) {
        state_ = std::make_unique<State>(*other.state_);
    }
    return *this;
}

void LiveFigure::set(std::string_view name, double value) {
    const core::Input& input = *core::named(state_->design().inputs, name, "param or handle");
    if (input.type == InputType::given_point) {
        throw Error(std::string(name), "this is a point: move it");
    }
    demand_finite(name, value);
    core::guarded([&] {
        state_->figure.set(input, {&value, 1});
        state_->figure.free_handles();
    });
}

void LiveFigure::move(std::string_view name, Point place) {
    state_->move(name, std::array{place.x, place.y});
}

void LiveFigure::move_in_space(std::string_view name, Point3 place) {
    state_->move(name, std::array{place.x, place.y, place.z});
}

bool LiveFigure::flip(std::string_view name) {
    return flip_behind(state_->figure, state_->steps(), state_->object(name).term);
}

bool LiveFigure::flip_step(int number) {
    const core::WrittenSteps steps = state_->steps();
    if (number < 1 || static_cast<std::size_t>(number) > steps.steps.size()) {
        throw Error(fmt::format("step {}", number),
                    fmt::format("the figure has {} steps", steps.steps.size()));
    }
    return flip_at(state_->figure, steps, static_cast<std::uint32_t>(number));
}

int LiveFigure::add(const std::string& statement) {
    const int line = state_->figure.written().source->line_count() + 1;
    if (statement.find_first_of("\r\n") != std::string::npos) {
        throw Error(statement, "add one statement at a time");
    }
    state_->continue_with(text_of(*state_->figure.written().source) + statement + '\n');
    return line;
}

void LiveFigure::remove(int line) {
    const core::Source& source = *state_->figure.written().source;
    if (line < 1 || line > source.line_count() || source.statement(line).empty()) {
        throw Error(fmt::format("line {}", line), "there is no statement here");
    }
    state_->continue_with(text_of(source, line));
}

bool LiveFigure::exists() const {
    return state_->figure.exists();
}

std::vector<Failure> LiveFigure::failures() const {
    if (exists()) {
        return {};
    }
    const core::Speaking speaking(state_->options.language);
    const core::WrittenSteps steps = state_->steps();
    const core::Mechanism& mechanism = state_->design().made.mechanism;
    const core::LiveProgram& program = state_->figure.program();
    std::vector<core::Ref> failed(program.failures().begin(), program.failures().end());
    std::sort(failed.begin(), failed.end());
    std::vector<Failure> failures;
    for (const core::Ref ref : failed) {
        const std::uint32_t number = mechanism.is_of_plan(ref) ? steps.number_of[ref] : 0;
        Failure failure{static_cast<int>(number), {}, reason_text(program.verdict(ref).reason())};
        if (number != 0) {
            failure.lines = steps.steps[number - 1].lines;
        } else if (mechanism.lines[ref] != 0) {
            failure.lines = {mechanism.lines[ref]};
        }
        failures.push_back(std::move(failure));
    }
    // A test of the plan that no step tells of says no more than the broken line does.
    const auto is_placed = [](const Failure& f) { return f.step != 0 || !f.lines.empty(); };
    if (std::any_of(failures.begin(), failures.end(), is_placed)) {
        std::erase_if(failures, std::not_fn(is_placed));
    }
    return failures;
}

std::optional<Value> LiveFigure::value(std::string_view name) const {
    const auto& inputs = state_->design().inputs;
    if (const auto input = inputs.find(name);
        input != inputs.end() && input->second->type == InputType::handle) {
        return core::public_value(state_->figure.program().value(input->second->steps[0]));
    }
    const auto found = state_->figure.value(state_->object(name).term);
    core::demand_world(name, found && is_of_space(kind_of(*found)), /*is_for_space=*/false);
    return found ? std::optional(core::public_value(*found)) : std::nullopt;
}

std::optional<SpaceValue> LiveFigure::in_space(std::string_view name) const {
    core::demand_world(name, state_->design().problem.terms.is_in_space(), /*is_for_space=*/true);
    const auto found = state_->figure.value(state_->object(name).term);
    return found ? std::optional(core::space_value(*found)) : std::nullopt;
}

std::optional<Point> LiveFigure::point(std::string_view name) const {
    if (state_->object(name).sort != core::Sort::point) {
        throw Error(std::string(name), "this is no point");
    }
    const std::optional<Value> found = value(name);
    return found ? std::optional(std::get<Point>(*found)) : std::nullopt;
}

Diagnosis LiveFigure::diagnosis() const {
    return Plan(problem(), state_->options).diagnosis();
}

std::vector<Handle> LiveFigure::handles() const {
    std::vector<Handle> handles;
    for (const core::Input& input : state_->design().made.mechanism.inputs) {
        if (input.type == InputType::handle) {
            handles.push_back({input.name, std::get<double>(value(input.name).value())});
        }
    }
    return handles;
}

std::vector<Step> LiveFigure::steps() const {
    const core::Speaking speaking(state_->options.language);
    return public_steps(state_->steps());
}

Problem LiveFigure::problem() const {
    return core::Access::wrap(state_->figure.as_it_stands(state_->figure.written()),
                              state_->settings);
}

}  // namespace gcs
