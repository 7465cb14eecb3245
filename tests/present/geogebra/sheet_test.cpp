#include <fmt/core.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "present/geogebra/geogebra.hpp"
#include "solver/scenes.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

std::string sheet_of(const std::string& text) {
    const Problem problem = read_problem(source(text));
    return geogebra_xml(
        solve_for_scene(problem, built_in_rules(),
                        {.listing = {1}, .moving = strokes::MovedGivens::Which::independent})
            .scene,
        0);
}

bool is_formula(Opcode code) {
    return code != opcode<op::Literal> && code != opcode<op::Append> && code != opcode<op::Solve> &&
           code != opcode<op::Unpack> && !is_of_space(code);
}

/// A scene that has each operation on each branch, and an output for every number of its result.
class EveryOperation {
public:
    explicit EveryOperation(double size) {
        scene.program.size = size;
        scene.has_figure = true;
        scene.frames.resize(1);
        const auto point = [&](double x, double y) {
            const Ref abscissa = number(x);
            return add<op::Coordinates>(abscissa, number(y));
        };
        for (const double angle : {25.0, -140.0, 100.0, 70.0}) {
            const auto index = static_cast<double>(samples_[0].size());
            const Ref value = number(std::array{0.8, 2.1, 1.7, 2.9}[samples_[0].size()]);
            const Ref place = point(1.3 * index - 0.7, 0.9 * index * index - 2.1 * index + 0.4);
            const Ref way = add<op::Rotation>(number(angle));
            const std::array made{value,
                                  place,
                                  way,
                                  add<op::LineAlong>(point(0.3 - index, 0.5 * index), way),
                                  add<op::CircleAbout>(point(index, 1 - index), number(2 + index)),
                                  add<op::MotionTaking>(way, place, point(index, 2))};
            for (std::size_t kind = 0; kind < made.size(); ++kind) {
                samples_[kind].push_back(made[kind]);
            }
        }
        for (Opcode code = 0; code < opcode_count; ++code) {
            for (int branch = 0; is_formula(code) && branch <= (signature(code).branching ? 1 : 0);
                 ++branch) {
                add_operation(code, branch == 1);
            }
        }
        // As inputs, so that nothing is worked out before GeoGebra sees it.
        for (const Ref ref : samples_[0]) {
            scene.inputs.push_back({Input::Type::param, fmt::format("n{}", ref), {ref}});
        }
        scene.plan_end = static_cast<Ref>(scene.program.steps.size());
    }

    Scene scene;
    nlohmann::json expected;

private:
    Ref append(const Step& step, const Value<double>& value, bool second) {
        scene.program.steps.push_back(step);
        scene.frames[0].values.emplace_back(value);
        scene.frames[0].path.second.push_back(second);
        return static_cast<Ref>(scene.program.steps.size() - 1);
    }

    Ref number(double value) {
        scene.program.literals.push_back({"", value});
        const auto index = static_cast<Ref>(scene.program.literals.size() - 1);
        return append({opcode<op::Literal>, 0, false, {index}}, value, false);
    }

    Ref run(const Step& step, bool second) {
        Judge judge(scene.program.size, 0, second);
        const Value<double> value = run_step<double>(
            step, judge,
            [&](Ref input) -> const Value<double>& { return *scene.frames[0].values[input]; });
        return append(step, value, second);
    }

    template <class Op, class... Refs>
    Ref add(Refs... inputs) {
        return run({opcode<Op>, 0, false, {inputs...}}, false);
    }

    void add_operation(Opcode code, bool second) {
        Step step{code};
        std::array<std::size_t, 6> used{};
        for (std::size_t index = 0; index < signature(code).arity; ++index) {
            const auto kind = static_cast<std::size_t>(signature(code).inputs[index]);
            step.operands[index] = samples_[kind][used[kind]++];
        }
        if (step.is<op::Erect>()) {
            step.operands[2] = add<op::Apex>(number(std::sqrt(2)), number(2), number(3));
        }
        report(run(step, second), fmt::format("{}{}", second ? "Second" : "First", code));
    }

    void report(Ref ref, const std::string& name) {
        const Value<double> value = *scene.frames[0].values[ref];
        const Ref place = samples_[1][0];
        if (const auto* point = std::get_if<Point<double>>(&value)) {
            expected[name] = {{"x", point->x}, {"y", point->y}};
        } else if (const auto* line = std::get_if<Line<double>>(&value)) {
            expected[name] = {{"a", -line->along.y},
                              {"b", line->along.x},
                              {"c", -cross(line->along, line->base)}};
            report(add<op::BaseOf>(ref), "Base" + name);
            report(add<op::DirectionOf>(ref), "Along" + name);
        } else if (const auto* circle = std::get_if<Circle<double>>(&value)) {
            expected[name] = {
                {"x", circle->center.x}, {"y", circle->center.y}, {"r", circle->radius}};
            report(add<op::Center>(ref), "Center" + name);
            report(add<op::Radius>(ref), "Radius" + name);
        } else {
            report(kind_of(value) == Kind::number      ? add<op::Coordinates>(ref, ref)
                   : kind_of(value) == Kind::direction ? add<op::Rotate>(place, ref)
                                                       : add<op::MovePoint>(place, ref),
                   name);
            return;
        }
        scene.outputs.emplace_back(name, ref);
    }

    std::array<std::vector<Ref>, 6> samples_;  ///< By kind.
};

}  // namespace

TEST_CASE("every operation has a translation for GeoGebra") {
    const EveryOperation every(5);
    const std::string xml = geogebra_xml(every.scene, 0);
    CHECK(contains(xml, fmt::format("First_{{{}}}", opcode<op::OneWayIfNull>)));
    CHECK(contains(xml, fmt::format("Second_{{{}}}", opcode<op::MeetCircles>)));
    CHECK(contains(xml, fmt::format("Second_{{{}}}", opcode<op::EitherHalf>)));
}

TEST_CASE("sheets with every operation are written for scripts/test-geogebra",
          "[.][geogebra-sheets]") {
    for (const auto& [name, size] : {std::pair{"commands", 5.0}, {"expressions", 0.05}}) {
        const EveryOperation every(size);
        CHECK((std::ofstream(fmt::format("{}.ggb", name), std::ios::binary)
               << geogebra_file(every.scene, 0))
                  .good());
        CHECK((std::ofstream(fmt::format("{}.json", name)) << every.expected).good());
    }
}

TEST_CASE("a GeoGebra sheet has sliders, free points and commands") {
    const std::string xml =
        sheet_of("param b = 5 in 2..8;A = (0, 0);B = (6, 1);point C;dist(A, C) = b;dist(B, C) = 4");
    CHECK(contains(xml, R"(<slider min="2" max="8")"));
    CHECK(contains(xml, R"(<element type="point" label="B"><coords x="6" y="1" z="1"/>)"));
    CHECK(contains(xml, R"(<command name="Circle"><input a0="A" a1="b"/>)"));
    CHECK(contains(xml, R"(<command name="Intersect">)"));
    CHECK_FALSE(contains(xml, R"(label="C"><coords)"));
}

TEST_CASE("GeoGebra's commands are not trusted with small circles far from the origin") {
    const std::string circles = ";point C;dist(A, C) = 5;dist(B, C) = 4";
    CHECK(contains(sheet_of("A = (30, 40);B = (36, 41)" + circles), "Intersect"));
    CHECK_FALSE(contains(sheet_of("A = (3e5, 4e6);B = (300006, 4e6)" + circles), "Intersect"));
    CHECK_FALSE(
        contains(sheet_of("O = (0, 0);A = (5000, 0);B = (5006, 1)" + circles), "Intersect"));
}

TEST_CASE("GeoGebra is given no name or text that it would misread") {
    const std::string xml = sheet_of(project_text("tests/present/geogebra/awkward-names.gcs"));
    for (const std::string name : {"x", "e", "gamma", "p", "y", "i", "xAxis"}) {
        CAPTURE(name);
        CHECK_FALSE(contains(xml, "label=\"" + name + '"'));
        CHECK(contains(xml, "<caption val=\"" + name));
    }
    CHECK(contains(xml, R"(label="A'_{1}")"));
    CHECK(contains(xml, "″quoted″ + $∖frac{a}{b}$ 100%v &lt;b&gt;&amp;&quot;"));
}

TEST_CASE("a GeoGebra sheet follows a small block, and says that it cannot follow a singular one") {
    const std::string frozen = "A numeric step cannot be followed";
    const std::string small = sheet_of(project_text("tests/present/geogebra/numeric-block.gcs"));
    CHECK(contains(small, R"(<command name="Invert">)"));
    CHECK_FALSE(contains(small, frozen));
    CHECK(contains(sheet_of(project_text("tests/present/geogebra/singular-block.gcs")), frozen));
}

TEST_CASE("a GeoGebra sheet without a figure says why") {
    CHECK(contains(sheet_of("triangle A, B, C;dist(A, B) = 9;dist(B, C) = 1;dist(C, A) = 2"),
                   "No solution: these values admit no figure."));
}

}  // namespace gcs::core::test
