#include <fmt/core.h>

#include <deque>

#include "compiled.hpp"
#include "present/code/c_formulas.hpp"
#include "present/code/c_text.hpp"

namespace gcs::core::test {

namespace {

/// Whether the outputs are that figure of the solver's, to 1e-8 of its size.
bool is_figure(const Exported& function, const Returned& returned, const Solved& expected,
               std::size_t figure = 0) {
    const double size = expected.answer.plan.program.size;
    double gap = 0;
    const double* at = returned.numbers.data();
    for (const auto& [name, kind] : function.outputs) {
        const Value<double>& value = expected.value(name, figure);
        if (const auto* line = std::get_if<Line<double>>(&value)) {
            const Point<double> normal{at[0], at[1]};
            gap += abs(dot(normal, line->base) + at[2]) +
                   size * (abs(dot(normal, line->along)) + abs(norm(normal) - 1));
            at += 3;
        } else {
            for_each_number(value, [&](double number) { gap += abs(number - *at++); });
        }
    }
    return returned.status == 0 && gap <= 1e-8 * size;
}

/// The problem with `from` replaced by `to`.
std::string edited(std::string problem, const std::string& from, const std::string& to) {
    return problem.replace(problem.find(from), from.size(), to);
}

const std::string two_circles =
    "param r = 5;param s = 5;A = (0, 0);B = (6, 0);point C near (3, -4);dist(A, C) = r;"
    "dist(B, C) = s";

const std::string platform =
    "param u = 1;param leg = 5.5;A = (0, 0);B = (8 * u, 0);C = (3 * u, 9 * u);"
    "point D near (3, 2);point E near (6, 3);point F near (4, 5);dist(D, E) = 3.2 * u;"
    "dist(E, F) = 2.8 * u;dist(F, D) = 3.1 * u;dist(A, D) = 3.6 * u;dist(B, E) = 3.7 * u;"
    "dist(C, F) = (leg - 1.4) * u";

}  // namespace

TEST_CASE("exported C gives the solver's figure, at its own values and at others") {
    struct Case {
        std::string problem;
        std::string changes;
        std::string from{};
        std::string to{};
    };
    const auto example = [](const std::string& name) {
        return project_text("examples/" + name + ".gcs");
    };
    const std::vector<Case> cases{
        {example("three-sides"), "in.a = 9", "a = 7", "a = 9"},
        {example("median"), "in.c = 8", "c = 7", "c = 8"},
        {example("snaps"), "in.B.y = -1", "(8, 2)", "(8, -1)"},
        {example("belt"), ""},
        {example("bracket"), ""},
        {"param a = 2;param b = 2 * a;k = circle((a, 1), b);d = diameter(k)", "in.a = 3", "a = 2",
         "a = 3"},
        {platform, "in.leg = 5.8", "leg = 5.5", "leg = 5.8"},
        {project_text("tests/present/geogebra/angle-in-a-block.gcs"), "in.r = 7.5", "r = 7",
         "r = 7.5"}};
    std::deque<Exported> functions;
    std::vector<Call> calls;
    for (const Case& one : cases) {
        functions.push_back(exported(fmt::format("case{}", functions.size()), one.problem));
        calls.push_back({&functions.back(), ""});
        calls.push_back({&functions.back(), one.changes});
    }
    const std::vector<Returned> results = compile_and_run(calls);
    for (std::size_t index = 0; index < cases.size(); ++index) {
        const Case& one = cases[index];
        CAPTURE(one.problem, results[2 * index].status, results[2 * index + 1].status);
        CHECK(is_figure(functions[index], results[2 * index], solved(one.problem, {})));
        CHECK(is_figure(functions[index], results[2 * index + 1],
                        solved(edited(one.problem, one.from, one.to), {})));
    }
    CHECK(contains(functions[6].code, "Newton's method follows the root"));
    CHECK_FALSE(contains(functions[0].code, "Newton"));
}

TEST_CASE("exported C flips choices, and says which step or line fails") {
    const Exported plain = exported("plain", two_circles);
    const Exported checked = exported("checked", two_circles +
                                                     ";require x(C) < 4;"
                                                     "param t = sqrt(r - 2);x(C) = 3");
    const Exported block = exported("block", platform);
    const std::vector<Returned> results = compile_and_run({{&plain, ""},
                                                           {&plain, "in.flip[0] = 1"},
                                                           {&plain, "in.r = in.s = 3"},
                                                           {&plain, "in.r = in.s = 2.9"},
                                                           {&plain, "in.s = NAN"},
                                                           {&checked, ""},
                                                           {&checked, "in.r = 1.5; in.s = 6"},
                                                           {&checked, "in.r = in.s = 1e300"},
                                                           {&block, "in.leg = 40"}});
    CHECK(results[0].numbers == std::vector<double>{0, 0, 6, 0, 3, -4});
    CHECK(results[1].numbers == std::vector<double>{0, 0, 6, 0, 3, 4});
    CHECK(results[2].numbers == std::vector<double>{0, 0, 6, 0, 3, 0});
    CHECK(contains(plain.code, fmt::format("/* {}. Mark C where", results[3].status)));
    CHECK(results[3].numbers == std::vector<double>(6));
    CHECK(results[4].status == -2);
    CHECK(results[5].status == 0);
    CHECK(results[6].status != 0);
    CHECK(results[7].status != 0);
    CHECK(contains(block.code, fmt::format("/* {}. Back on the main sheet: No rule builds",
                                           results[8].status)));
}

TEST_CASE("exported C takes handles and params without values, and keeps to the inputs' size") {
    const Exported linkage = exported("linkage", project_text("examples/four-bar.gcs"));
    const Exported open = exported("open",
                                   "param a;param b;triangle A, B, C;dist(A, B) = a;"
                                   "dist(B, C) = b;dist(C, A) = b;h = dist(C, line(A, B))");
    const Exported repeated = exported("repeated", "param a = 3;A = (a, 0);dist(origin, A) = 3");
    const Exported block = exported("block", platform);
    const std::vector<Returned> results =
        compile_and_run({{&linkage, "in.dir_AB = 90"},
                         {&open, ""},
                         {&open, "in.a = 6e-15; in.b = 5e-15"},
                         {&open, "in.a = 6e15; in.b = 5e15"},
                         {&open, "in.a = 6e-15; in.b = 2.9999e-15"},
                         {&repeated, "in.a = 3.000001"},
                         {&block, ""},
                         {&block, "in.u = 1e9"}});
    CHECK(results[0].numbers[4] == Approx(0).margin(1e-12));
    CHECK(results[0].numbers[5] == Approx(2));
    CHECK(results[1].status < 0);
    CHECK(results[2].numbers.back() * 1e15 == Approx(4));
    CHECK(results[3].numbers.back() == Approx(4e15));
    CHECK(results[4].status > 0);
    CHECK(results[5].status == -3);
    CHECK(results[7].numbers.back() / 1e9 == Approx(results[6].numbers.back()).epsilon(1e-9));
}

TEST_CASE("any name and any line give C that compiles") {
    const Exported awkward =
        exported("awkward",
                 "param int = 2;param α = 3;param alpha = 4;param flip = 5;param NAN = 6;"
                 "A' = (int, α);A_prime = (alpha, flip);class = midpoint(A', A_prime);"
                 "é = x(class) + NAN;M_PI = é;_X = 1;in = 2;out = 3;require in > 1 # */ ?\?/");
    const Exported empty = exported("empty", "param a = 1");
    const std::vector<Returned> results = compile_and_run(
        {{&awkward, "in.int_ = 0; in.alpha_2 = 1; in.flip_ = 7; in.NAN_ = 8"}, {&empty, ""}});
    CHECK(results[0].numbers == std::vector<double>{0, 1, 4, 7, 2, 4, 10, 10, 1, 2, 3});
    CHECK(results[1].status == 0);
    CHECK(contains(awkward.code, "struct gcs_awkward_point A_prime_2; /* A' */"));
    CHECK(code::comment("a */ b /* ?\?/\n") == "/* a * / b / * ? ?/  */");
}

TEST_CASE("exported C keeps its members' names, and the caller's macros of those names") {
    Exported shadowed =
        exported("shadowed",
                 "param EDOM = 4;param assert = 3;param isfinite = 0;param defined = 0;"
                 "B0 = (isfinite, defined);complex = (EDOM, 0);C = (0, assert);"
                 "I = incenter(B0, complex, C)");
    CHECK(compile_and_run({{&shadowed, "in.EDOM = 12; in.assert = 5; (void)out.I.x"}})[0].numbers ==
          std::vector<double>{0, 0, 12, 0, 0, 5, 2, 2});
    shadowed.code =
        "#include <assert.h>\n#include <complex.h>\n#include <errno.h>\n#include <termios.h>\n" +
        shadowed.code + "#ifndef B0\n#error\n#endif\n#undef I\n";
    CHECK(
        compile_and_run({{&shadowed, "in.assert = EDOM > 0 ? 3 : 0; (void)out.I.x"}})[0].numbers ==
        std::vector<double>{0, 0, 4, 0, 0, 3, 1, 1});
}

TEST_CASE("every operation can be written as C") {
    code::Helpers formulas;
    Exported all = exported("all", "param a = 1");
    std::string uses;
    for (Opcode operation = 0; operation < opcode<op::Append>; ++operation) {
        for (const int dimension : {0, 1}) {
            uses += fmt::format("(void){};",
                                formulas.of({operation, static_cast<std::int8_t>(dimension)}).name);
        }
    }
    all.code += code::with_prefix(formulas.definitions(), "every");
    CHECK(compile_and_run({{&all, code::with_prefix(uses, "every")}})[0].status == 0);
}

TEST_CASE("a numeric step without a root is refused") {
    CHECK_THROWS_WITH(exported("lost", edited(platform, "leg = 5.5", "leg = 40")),
                      Catch::Matchers::Contains("give others with --set"));
}

}  // namespace gcs::core::test
