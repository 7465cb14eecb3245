// Every output is made from one compiled problem.
#include <sstream>

#include "gcs/gcs.hpp"
#include "rules/planner.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

template <class Work>
std::uint64_t plans_for(Work work) {
    const std::uint64_t before = Planner::plans_made();
    work();
    return Planner::plans_made() - before;
}

}  // namespace

TEST_CASE("an ordinary problem is planned once for any output") {
    const std::string name = GENERATE("three-sides", "median", "bracket", "four-bar", "apollonius");
    const std::string path = project_path("examples/" + name + ".gcs");
    const gcs::Problem problem = gcs::Problem::parse(project_text("examples/" + name + ".gcs"));
    CAPTURE(name);
    for (const std::vector<std::string>& words :
         std::vector<std::vector<std::string>>{{"solve", path, "--all"},
                                               {"check", path},
                                               {"steps", path},
                                               {"steps", path, "--ruler-compass"},
                                               {"steps", path, "--format", "c"}}) {
        CAPTURE(words);
        CHECK(plans_for([&] { CHECK(command(words).status == 0); }) == 1);
    }
    using Format = gcs::Drawing::Format;
    for (const Format format : {Format::svg, Format::dxf, Format::html, Format::ggb}) {
        std::ostringstream out;
        CHECK(plans_for([&] { gcs::write(out, problem, gcs::Drawing{format}); }) == 1);
    }
    CHECK(plans_for([&] { CHECK(gcs::LiveFigure(problem).exists()); }) == 1);
    CHECK(plans_for([&] {
              const gcs::Plan plan(problem);
              CHECK(plan.diagnosis().conflicts.empty());
              CHECK(plan.count().has_value() == (plan.diagnosis().freedom == 0));
          }) == 1);
}

TEST_CASE("a sweep is planned once") {
    const std::string path = project_path("examples/median.gcs");
    CHECK(plans_for([&] {
              CHECK(command({"sweep", path, "--vary", "b=5..6:9"}).status == 0);
          }) == 1);
}

TEST_CASE("round coordinates of a given point are not worked into the program") {
    const Problem problem =
        read_problem(source("A = (0, 0);point B, C;horizontal(line(A, B));vertical(line(B, C));"
                            "x(B) = x(A) + 60;y(C) = y(B) + 40"));
    CHECK(plans_for([&] { CHECK(compile_live(problem, built_in_rules(), {}).is_general); }) == 1);
}

TEST_CASE("a plan that holds only for special values is made again for general ones") {
    const Problem problem =
        read_problem(source("param d = 0;A = (0, 0);B = (4, 0);point C;dist(A, C) = d;"
                            "dist(B, C) = 4"));
    Compiled compiled;
    CHECK(plans_for([&] { compiled = compile_live(problem, built_in_rules(), {}); }) > 1);
    CHECK(compiled.answer.figures.first);
}

}  // namespace gcs::core::test
