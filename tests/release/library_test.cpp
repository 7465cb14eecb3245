// Programs that were written for release 0.2.0's headers. They must compile and run unchanged, so
// structs are filled by position, and results are given their types.
#include <cmath>
#include <sstream>

#include "gcs/gcs.hpp"
#include "support/catch.hpp"

namespace {

const std::string corner =
    "param a = 3\nA = (0, 0)\nB = (4, 0)\npoint C near (4, 2)\ndist(B, C) = a\ndist(A, C) = 5\n"
    "l = line(A, B)\nk = circle(B, C)\nd = y(C)\n";

bool is_at(gcs::Point point, double x, double y) {
    return std::hypot(point.x - x, point.y - y) < 1e-9;
}

}  // namespace

TEST_CASE("release: a program plans, and reads steps and solutions") {
    const gcs::Plan plan(gcs::Problem::parse(corner));
    const std::vector<gcs::Step> steps = plan.steps();
    CHECK(std::any_of(steps.begin(), steps.end(), [](const gcs::Step& step) {
        return !step.text.empty() && !step.rule.empty() && !step.lines.empty() &&
               !step.fails_if.empty();
    }));
    CHECK(plan.is_constructive());
    CHECK(plan.count() == std::optional<std::string>("2"));

    std::vector<gcs::Solution> all;
    for (const gcs::Solution& solution : plan.solutions()) {
        all.push_back(solution);
    }
    REQUIRE(all.size() == 2);
    CHECK(is_at(all[0].point("C"), 4, 3));
    CHECK(is_at(all[1].point("C"), 4, -3));
    CHECK(all[0].names() == std::vector<std::string>{"A", "B", "C", "l", "k", "d"});
    CHECK(std::abs(std::get<double>(all[0].values().at(5)) - 3) < 1e-9);
    const auto line = std::get<gcs::Line>(all[0].value("l"));
    CHECK(is_at({std::abs(line.a) + std::abs(line.c), std::abs(line.b)}, 0, 1));
    const auto circle = std::get<gcs::Circle>(all[0].value("k"));
    CHECK(is_at(circle.center, circle.radius + 1, 0));

    gcs::Solutions rest = plan.solutions();
    CHECK((rest.next() != nullptr && rest.next() != nullptr && rest.next() == nullptr));
    CHECK(rest.is_complete());
}

TEST_CASE("release: a program gives options, and reads a diagnosis and errors") {
    const std::string examples = GCS_SOURCE_DIR "/tests/release/examples/";
    const gcs::Rules rules({gcs::Text::from_file(examples + "apollonius.rules")}, {"textbook"});
    const gcs::Options options{rules, {"B"}, "fr", 1, [] { return true; }};
    const gcs::Plan plan(gcs::Problem::load(examples + "four-bar.gcs"), options);
    const gcs::Diagnosis found = plan.diagnosis();
    CHECK(found.status == gcs::Status::under_constrained);
    CHECK((found.placement == 0 && found.freedom == 1));
    CHECK((found.redundant.empty() && found.conflicts.empty()));
    CHECK(found.loose == std::vector<std::string>{"B", "C"});
    CHECK((!found.rigid_parts.empty() && found.completion.size() == 1 && !found.messages.empty()));
    const gcs::Handle crank = plan.handles().at(0);
    CHECK((crank.name == "dir_AB" && std::abs(crank.value - 63.435) < 1e-3));
    CHECK(gcs::languages().size() >= 2);
    CHECK_FALSE(gcs::version().empty());

    const auto status = [](const gcs::Problem& problem) {
        return gcs::Plan(problem).diagnosis().status;
    };
    CHECK(status(gcs::Problem::parse(corner)) == gcs::Status::well_constrained);
    CHECK(status(gcs::Problem({corner, "a.gcs"}, {{"a", "1/2"}})) == gcs::Status::no_solution);
    CHECK(status(gcs::Problem::load(examples + "conflict.gcs")) == gcs::Status::over_constrained);
    CHECK(gcs::Diagnosis().status == gcs::Status::undecided);

    std::istringstream in("point A\ndist(A, B) = 1");
    try {
        const gcs::Problem refused(gcs::Text::from_stream(in, "mine.gcs"));
        FAIL("B is not declared");
    } catch (const gcs::Error& error) {
        const gcs::Diagnostic& fault = error.diagnostics().at(0);
        CHECK((fault.file == "mine.gcs" && fault.line == 2 && fault.column == 9));
        CHECK(std::string(error.what()).starts_with("mine.gcs:2:9: error: " + fault.message));
    }
}

TEST_CASE("release: a program builds a problem, and edits its live figure") {
    gcs::Builder builder;
    const gcs::Term rod = builder.param("rod", 5);
    const gcs::Term crank = builder.define("K", gcs::Point{0, 3});
    const gcs::Term piston = builder.point("P", gcs::Point{3, 0});
    CHECK(builder.constrain({"on", {piston, {"x_axis", {}}}}) == 4);
    CHECK(builder.equate({"dist", {crank, piston}}, (rod * 2 + 1 - 1) / 2) == 5);
    CHECK(builder.require({">", {rod, 0}}) == 6);
    builder.equate(builder.line("l"), {"line", {crank, piston}});
    builder.equate(builder.circle("k"), {"circle", {crank, rod}});
    CHECK(builder.text().starts_with("param " + rod.text()));

    gcs::LiveFigure figure(builder.build(), gcs::Options{});
    CHECK(is_at(figure.point("P").value(), 4, 0));
    figure.set("rod", 2);
    CHECK_FALSE(figure.exists());
    const gcs::Failure failure = figure.failures().at(0);
    CHECK((failure.step > 0 && !failure.lines.empty() && !failure.message.empty()));
    figure.move("K", {1, 0});
    CHECK(is_at(figure.point("P").value(), 3, 0));
    CHECK(figure.flip("P"));
    CHECK(is_at(std::get<gcs::Point>(figure.value("P").value()), -1, 0));

    gcs::LiveFigure copy = figure;
    CHECK(copy.flip_step(failure.step));
    CHECK(is_at(copy.point("P").value(), 3, 0));
    CHECK(is_at(gcs::Plan(figure.problem()).solutions().next()->point("P"), -1, 0));
    const std::size_t steps = figure.steps().size();
    const int line = figure.add("point Q near (1, 1)");
    CHECK((figure.handles().size() == 2 && figure.steps().size() > steps));
    figure.remove(line);
    CHECK(figure.handles().empty());
}

TEST_CASE("release: a program writes each report") {
    const auto writes = [](const auto& report, const std::string& part) {
        std::ostringstream out;
        const gcs::Result result = gcs::write(out, gcs::Problem::parse(corner), report, {});
        return result.outcome == gcs::Result::Outcome::done &&
               out.str().find(part) != std::string::npos;
    };
    CHECK(writes(gcs::SolutionsReport{true, std::nullopt, true, 0, true, true}, R"("exact")"));
    CHECK(writes(gcs::CheckReport{true}, R"("rigid_parts")"));
    CHECK(writes(gcs::Sweep{{gcs::Variation{"a", 3, 4, 2}}}, "\n4,figure,"));
    using Steps = gcs::StepsReport::Format;
    for (const Steps format : {Steps::text, Steps::gcs, Steps::markdown, Steps::latex, Steps::c}) {
        CHECK(writes(gcs::StepsReport{format, format == Steps::gcs}, "C"));
    }
    using Format = gcs::Drawing::Format;
    using View = gcs::Drawing::View;
    for (const Format format :
         {Format::tex, Format::tikz, Format::dxf, Format::html, Format::ggb}) {
        CHECK(writes(gcs::Drawing{format}, "C"));
    }
    for (const View view : {View::solution, View::step, View::sheet, View::gallery}) {
        CHECK(writes(gcs::Drawing{Format::svg, view, 1, 2}, "<svg"));
    }

    std::ostringstream out;
    const gcs::Result none =
        gcs::write(out, gcs::Problem({corner}, {{"a", "0.5"}}), gcs::StepsReport{Steps::gcs, true});
    CHECK((none.outcome == gcs::Result::Outcome::no_figure && !none.remarks.empty()));
    CHECK(none.outcome != gcs::Result::Outcome::undecided);
    gcs::write_rules(out);
    CHECK(out.str().find("law_of_sines") != std::string::npos);
    CHECK(gcs::check_rules(
        out, gcs::Text::from_file(GCS_SOURCE_DIR "/tests/release/examples/apollonius.rules")));
}
