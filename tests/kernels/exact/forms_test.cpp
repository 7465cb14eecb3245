#include <fmt/core.h>

#include <functional>
#include <nlohmann/json.hpp>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

Run exactly(const std::string& problem) {
    return command({"solve", "--exact", "-"}, problem);
}

nlohmann::json forms_of(const std::string& problem) {
    return command({"solve", "--exact", "--json", "-"}, problem).json().at("exact").at(0);
}

void check_forms(const std::vector<std::pair<std::string, std::string>>& cases) {
    for (const auto& [formula, form] : cases) {
        CAPTURE(formula);
        CHECK(forms_of("v = " + formula).at("v") == form);
    }
}

/// A strip of triangles on a fixed first side.
std::string strip(int points, const std::function<int(int)>& bar) {
    std::string text = "P0 = (0, 0);P1 = (10, 0)";
    for (int at = 2; at < points; ++at) {
        text += fmt::format(";point P{0};dist(P{0}, P{1}) = {3};dist(P{0}, P{2}) = {4}", at, at - 1,
                            at - 2, bar(2 * at), bar(2 * at + 1));
    }
    return text;
}

}  // namespace

TEST_CASE("school figures have their known exact values") {
    const std::string base = "A = (0, 0);B = (4, 0);point C;require ccw(A, B, C);";
    const nlohmann::json right =
        forms_of(base + "dist(A, C) = 5;dist(B, C) = 3;k = incircle(A, B, C);b = angle(A, B, C)");
    CHECK(right["C"] == nlohmann::json{{"x", "4"}, {"y", "3"}});
    CHECK(right["k"] == nlohmann::json{{"x", "3"}, {"y", "1"}, {"r", "1"}});
    CHECK(right["b"] == "90");

    const nlohmann::json equilateral = forms_of(
        base + "dist(A, C) = 4;dist(B, C) = 4;s = area(A, B, C);l = line(A, C);a = angle(B, A, C)");
    CHECK(equilateral["C"]["y"] == "2*sqrt(3)");
    CHECK(equilateral["s"] == "4*sqrt(3)");
    CHECK(equilateral["a"] == "60");
    CHECK(equilateral["l"]["c"] == "0");

    CHECK(contains(command({"solve", "--exact", project_path("examples/median.gcs")}).out,
                   "B = (35/6, -7*sqrt(11)/6)"));
}

TEST_CASE("the golden section and the regular pentagon are exact") {
    CHECK(forms_of("M = (0.5, 0);P = intersection(circle(M, (1, 1)), x_axis);require x(P) > 0")
              .at("P")
              .at("x") == "(1 + sqrt(5))/2");
    const nlohmann::json pentagon = forms_of(
        "A = (0, 0);B = (1, 0);C = polar(B, 1, 72);D = polar(C, 1, 144);E = polar(D, 1, 216);"
        "side = dist(E, A);diagonal = dist(A, C);r = radius(circle(A, B, D));tip = angle(A, D, B)");
    CHECK(pentagon["D"] == nlohmann::json{{"x", "1/2"}, {"y", "sqrt(5 + 2*sqrt(5))/2"}});
    CHECK(pentagon["side"] == "1");
    CHECK(pentagon["diagonal"] == "(1 + sqrt(5))/2");
    CHECK(pentagon["r"] == "sqrt(50 + 10*sqrt(5))/10");
    CHECK(pentagon["tip"] == "36");
}

TEST_CASE("radicals are simplified") {
    check_forms({{"0.1 + 0.2", "3/10"},
                 {"1234e-3", "1.234"},
                 {"sqrt(63/4)", "3*sqrt(7)/2"},
                 {"1/(sqrt(2) + sqrt(3) + sqrt(5))", "(3*sqrt(2) + 2*sqrt(3) - sqrt(30))/12"},
                 {"(1 + sqrt(2))^-3", "5*sqrt(2) - 7"},
                 {"-1/2 - sqrt(5)/2", "-(1 + sqrt(5))/2"},
                 {"4^0.25", "sqrt(2)"},
                 {"sqrt(1000003^2 * 1000033) / sqrt(1000033)", "1000003"},
                 {"sqrt(1000003 * 1000033) * sqrt(1000033 * 7)", "1000033*sqrt(7000021)"}});
}

TEST_CASE("roots are denested, and those of the route are dropped") {
    check_forms(
        {{"sqrt(3 - 2*sqrt(2))", "sqrt(2) - 1"},
         {"sqrt(2 + sqrt(3))", "(sqrt(2) + sqrt(6))/2"},
         {"sqrt(12 + 2*sqrt(6) + 2*sqrt(14) + 2*sqrt(21))", "sqrt(2) + sqrt(3) + sqrt(7)"},
         {"sqrt(16 - 2*sqrt(29) + 2*sqrt(55 - 10*sqrt(29)))", "sqrt(5) + sqrt(11 - 2*sqrt(29))"},
         {"sqrt(2 + sqrt(2)) * sqrt(2 - sqrt(2))", "sqrt(2)"},
         {"sqrt((2 + sqrt(2))*(5 + sqrt(2))) / sqrt(2 + sqrt(2))", "sqrt(5 + sqrt(2))"}});
}

TEST_CASE("multiples of 3 degrees and their halves have exact sines") {
    check_forms({{"sin(30)", "1/2"},
                 {"cos(-225)", "-sqrt(2)/2"},
                 {"sin(15)", "(sqrt(6) - sqrt(2))/4"},
                 {"sin(36)", "sqrt(10 - 2*sqrt(5))/4"},
                 {"tan(22.5)", "sqrt(2) - 1"},
                 {"sin(11.25)", "sqrt(2 - sqrt(2 + sqrt(2)))/2"},
                 {"sin((pi/6) rad)", "1/2"}});
}

TEST_CASE("angles stay exact on their way through degrees") {
    const nlohmann::json forms = forms_of(
        "A = (0, 0);B = (4, 0);C = (0, 3);t = angle(A, B, C);sum = t + angle(A, C, B);"
        "half = cos(90 + t/2);twice = sin(2*t);third = sin(t/3);"
        "P = polar(A, 2, 37);arm = dist(A, P);back = angle(B, A, P)");
    CHECK(forms["t"].is_null());
    CHECK(forms["sum"] == "90");
    CHECK(forms["half"] == "-sqrt(10)/10");
    CHECK(forms["twice"] == "24/25");
    CHECK(forms["third"].is_null());
    CHECK(forms["arm"] == "2");
    CHECK(forms["back"] == "37");
}

TEST_CASE("a value that is only near a simple one is not taken for it") {
    const nlohmann::json forms =
        forms_of("a = direction((0, 0), (1, 1.00000000000000000001));b = 1 + 1e-30 - 1");
    CHECK(forms["a"].is_null());
    CHECK(forms["b"] == "0.000000000000000000000000000001");
}

TEST_CASE("values without a form are marked, and each reason is given once") {
    const std::string out =
        exactly("P = (cos(37), sqrt(8));s = sin(37);u = 2*pi;w = 2^(1/3);l = axis((0, 1), 37)").out;
    CHECK(contains(out, "P = (≈0.7986355, 2*sqrt(2))"));
    CHECK(contains(out, "l: ≈-0.601815*x + ≈0.7986355*y - ≈0.7986355 = 0"));
    CHECK(contains(out, "values of P, s and l: they involve an angle"));
    CHECK(contains(out, "values of u: they involve pi"));
    CHECK(contains(out, "values of w: they involve a root"));

    const std::string prism = exactly(project_text("examples/prism.gcs")).out;
    CHECK(contains(prism, "C = (1, sqrt(3))"));
    CHECK(contains(prism, "numeric step"));
}

TEST_CASE("the limits hold for each number by itself") {
    std::string text =
        "deep = sqrt(1 + sqrt(2 + sqrt(3 + sqrt(5 + sqrt(6 + sqrt(7 + sqrt(8 + "
        "sqrt(10))))))));long = (1 + sqrt(2))^250 / 3^190";
    for (int at = 2; at < 20; ++at) {
        text += fmt::format(";r{0} = sqrt({0} + sqrt(401))", at);
    }
    const nlohmann::json forms = forms_of(text);
    CHECK(forms["deep"].is_null());
    CHECK(forms["long"].is_null());
    CHECK(forms["r19"] == "sqrt(19 + sqrt(401))");
    CHECK(contains(exactly(text).out, "values of deep and long: their exact forms"));
}

TEST_CASE("a long chain is exact as far as its forms stay short") {
    const auto first_figure = [](const std::string& text) {
        return command({"solve", "--exact", "--json", "--limit", "1", "-"}, text)
            .json()["exact"][0];
    };
    CHECK(first_figure(strip(60, [](int /*bar*/) { return 10; }))["P59"]["y"].is_string());
    const nlohmann::json uneven =
        first_figure(strip(60, [](int bar) { return 9 + bar * bar % 7; }));
    CHECK(uneven["P3"]["y"].is_string());
    CHECK(uneven["P59"]["y"].is_null());
}

TEST_CASE("hard numbers leave work for easy ones") {
    exact::Work work;
    const auto obstacle_to = [&](std::uint64_t needed) {
        try {
            work.start_number();
            work.spend(needed);
            return Obstacle::none;
        } catch (const exact::NoForm& failure) {
            return failure.obstacle;
        }
    };
    CHECK(obstacle_to(exact::work_for_number + 1) == Obstacle::size);
    work.deduct(exact::work_for_answer - exact::kept_for_easy_numbers);
    CHECK(obstacle_to(exact::work_for_easy_number + 1) == Obstacle::budget);
    CHECK(obstacle_to(exact::work_for_easy_number) == Obstacle::none);
    work.deduct(exact::kept_for_easy_numbers);
    CHECK(work.is_spent());
}

TEST_CASE("exact forms add one key to the JSON, and change no other") {
    const std::string file = project_path("examples/belt.gcs");
    nlohmann::json with = command({"solve", "--json", "--exact", file}).json();
    CHECK(with["exact"].size() == with["solutions"].size());
    with.erase("exact");
    CHECK(with == command({"solve", "--json", file}).json());
}

}  // namespace gcs::core::test
