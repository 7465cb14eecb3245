#include "present/scene/staging.hpp"

#include <filesystem>

#include "dsl/meaning.hpp"
#include "dsl/words.hpp"
#include "present/scene/stage.hpp"
#include "present/steps/task.hpp"

namespace gcs::core {

namespace {

std::string title_of(const Source& source) {
    const std::string comment = opening_sentence(source);
    return comment.empty() ? std::filesystem::path(source.name()).stem().string() : comment;
}

void add_inputs(Stage& stage) {
    const Problem& problem = stage.problem;
    Scene& scene = stage.scene;
    scene.inputs = inputs_of(problem, stage.plan);
    std::erase_if(scene.inputs, [](const Input& input) { return input.is_tied_point(); });
    for (const auto& [name, output] : reported_names(problem, stage.plan)) {
        if (problem.terms[name->term].kind != Kind::number) {
            scene.outputs.emplace_back(name->text, stage.plan.outputs[output].ref);
        }
    }
}

/// The sketch's branch, as far as it goes.
Frame without_figure(const Plan& plan) {
    Evaluator evaluator(plan.program);
    evaluator.set_block_budget(budget::cheap_blocks);
    Frame frame{std::vector<std::optional<Value<double>>>(plan.program.steps.size())};
    for (Ref ref = 0; ref < frame.values.size(); ++ref) {
        const auto inputs = plan.program.steps[ref].inputs();
        if (std::all_of(inputs.begin(), inputs.end(),
                        [&](Ref input) { return frame.values[input].has_value(); }) &&
            !evaluator.run(ref, 0).failed()) {
            frame.values[ref] = evaluator.value(ref);
        }
    }
    frame.path = evaluator.path();
    return frame;
}

void work_out_rest(const Program& program, Frame& frame) {
    for (std::size_t ref = frame.values.size(); ref < program.steps.size(); ++ref) {
        const Step& step = program.steps[ref];
        const auto inputs = step.inputs();
        std::optional<Value<double>> value;
        Judge judge(program.size, 0, false, tolerance);
        if (step.is<op::Literal>()) {
            value = program.literals[step.operands[0]].value;
        } else if (std::all_of(inputs.begin(), inputs.end(),
                               [&](Ref input) { return frame.values[input].has_value(); })) {
            value = run_step<double>(step, judge, [&](Ref input) -> const Value<double>& {
                return frame.values[input].value();
            });
        }
        frame.values.push_back(judge.failed() ? std::nullopt : value);
    }
}

void finish(Stage& stage, const Answer& answer) {
    Scene& scene = stage.scene;
    for (const Figure& figure : answer.figures.listed) {
        scene.frames.push_back({{figure.steps.begin(), figure.steps.end()}, figure.path});
    }
    if (scene.frames.empty()) {
        scene.frames.push_back(without_figure(answer.plan));
    }
    for (Frame& frame : scene.frames) {
        work_out_rest(scene.program, frame);
    }
    scene.title = title_of(*stage.problem.source);
    std::stable_sort(scene.items.begin(), scene.items.end(), [](const Item& a, const Item& b) {
        return std::pair(a.type == Item::Type::point, a.style) <
               std::pair(b.type == Item::Type::point, b.style);
    });
}

}  // namespace

Scene scene_of(const Report& report, const Viewpoint& eye) {
    const Answer& answer = report.answer;
    Scene scene;
    scene.unit = report.problem.unit;
    scene.steps = report.steps;
    scene.has_figure = !answer.figures.listed.empty();
    Stage stage(report.problem, answer.plan, scene);
    if (answer.plan.is_in_space) {
        add_solid(stage, eye, {});
    } else {
        add_figure(stage, {});
        add_dimensions(stage, {});
        add_helpers(stage);
    }
    add_inputs(stage);
    finish(stage, answer);
    if (!scene.has_figure) {
        scene.notes = verdict(report);
    } else if (answer.freedom > 0) {
        std::vector<std::string> chosen;
        for (const Handle& handle : answer.plan.handles) {
            chosen.push_back(fmt::format("{} = {:.4g}", handle.name, handle.value.value));
        }
        scene.notes = {verdict(report)[0], say("caption_handles", listed(chosen))};
    }
    return scene;
}

Scene scene_of_conflict(const Report& report, const Answer& stand_in, const Viewpoint& eye) {
    Scene scene;
    scene.unit = report.problem.unit;
    std::vector<int> lines;
    for (const Conflict& conflict : report.answer.conflicts) {
        lines.insert(lines.end(), conflict.set.lines.begin(), conflict.set.lines.end());
    }
    std::sort(lines.begin(), lines.end());
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    Stage stage(report.problem, stand_in.plan, scene);
    if (stand_in.plan.is_in_space) {
        add_solid(stage, eye, lines);
    } else {
        add_figure(stage, lines);
        add_dimensions(stage, lines);
    }
    for (Item& item : scene.items) {
        item.style = item.style == Style::handle ? Style::result : item.style;
    }
    finish(stage, stand_in);
    constexpr std::size_t most_lines = 12;
    scene.notes = {say(lines.size() == 1 ? "line_cannot_hold" : "conflict")};
    for (const int line : std::span(lines).first(std::min(lines.size(), most_lines))) {
        scene.notes.push_back(fmt::format("{}: {}", line, report.problem.source->statement(line)));
    }
    if (lines.size() > most_lines) {
        scene.notes.push_back(say("more_lines", lines.size() - most_lines));
    }
    for (const Conflict& conflict : report.answer.conflicts) {
        if (!conflict.agreeing_values.empty() && scene.notes.size() <= 2 * most_lines) {
            scene.notes.push_back(mending(report.problem, conflict));
        }
    }
    return scene;
}

Slider slider_for(const Input& input, double value, const Scene& scene,
                  const std::vector<bool>& angles) {
    const auto mark = std::ranges::find_if(scene.items, [&](const Item& item) {
        return item.is_angle() && item.value == input.steps[0];
    });
    const bool is_angle = mark != scene.items.end() || angles[input.steps[0]];
    const bool is_handle = input.type == Input::Type::handle;
    const double least = is_handle || value == 0 ? abs(value) + scene.program.size : 2 * abs(value);
    const double unit = std::pow(10, std::floor(std::log10(least))) / 2;
    const double reach = std::ceil(least / unit) * unit;
    const double widest = mark != scene.items.end() && mark->type != Item::Type::turn ? 180 : 360;
    const auto [low, high] =
        input.range.value_or(!is_angle   ? std::array{value > 0 && !is_handle ? 0 : -reach, reach}
                             : value < 0 ? std::array{-180.0, 180.0}
                                         : std::array{0.0, widest});
    return {{std::min(low, value), std::max(high, value)}, is_angle};
}

std::string label_of(const Item& item, const Frame& frame) {
    if (item.value == no_ref || !frame.values[item.value]) {
        return item.name;
    }
    const std::string number =
        fmt::format("{:.6g}{}", std::get<double>(frame.values[item.value].value()), item.unit);
    return item.name.empty() ? number : item.name + " = " + number;
}

bool is_defined(const Item& item, const Frame& frame) {
    const auto refs = std::span(item.refs).first(item.type == Item::Type::compass_arc ? 1 : 3);
    return std::all_of(refs.begin(), refs.end(),
                       [&](Ref ref) { return ref == no_ref || frame.values[ref]; });
}

}  // namespace gcs::core
