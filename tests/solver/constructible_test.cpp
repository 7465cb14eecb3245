#include <nlohmann/json.hpp>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

nlohmann::json decided(const std::string& text) {
    return nlohmann::json::parse(command_on({"solve", "--json", "--constructible"}, text).out);
}

std::string verdict_on(const std::string& text) {
    return command_on({"solve", "--constructible"}, text).out;
}

std::string ladder_against(const std::string& corner) {
    return "P = " + corner +
           ";point A, B;on(A, x_axis);on(B, y_axis);on(P, line(A, B));dist(A, B) = 10";
}

std::string part_of_angle(int parts, int degrees) {
    return fmt::format(
        "param alpha = {};point A, B, C;dist(A, B) = 1;dist(A, C) = 1;"
        "{} * angle(B, A, C) = alpha",
        degrees, parts);
}

}  // namespace

TEST_CASE("the cube cannot be doubled, and can be made eight times as large") {
    const std::string edge = "A = (1, 1);B = (7, 2);point C;on(C, line(A, B));dist(A, C)^3 = ";
    const nlohmann::json twice = decided(edge + "2 * dist(A, B)^3");
    CHECK(twice["constructible"] == false);
    CHECK(twice["impossibility"]["quantity"] == "dist(A, C) / dist(A, B)");
    CHECK(twice["impossibility"]["polynomial"] == nlohmann::json{"1", "0", "0", "-2"});
    CHECK(decided(edge + "8 * dist(A, B)^3")["constructible"] == true);
}

TEST_CASE("some angles can be cut in parts and others cannot") {
    CHECK(decided(part_of_angle(3, 60))["constructible"] == false);
    CHECK(decided(part_of_angle(3, 90))["constructible"] == true);
    CHECK(decided(part_of_angle(5, 90))["constructible"] == true);
    CHECK(decided(part_of_angle(7, 90))["constructible"] == false);
    CHECK(decided(part_of_angle(4, 50))["constructible"] == true);
    const nlohmann::json other = decided(part_of_angle(3, 58));
    CHECK(other["constructible"] == false);
    CHECK(other["impossibility"]["values"]["alpha"] == "60");
}

TEST_CASE("an angle that is worked out from written numbers is not a given one") {
    CHECK(decided("triangle ABC;∠B = 2 * ∠C;∠A = 2 * ∠B;BC = 5")["constructible"] == false);
    CHECK(decided("triangle ABC;∠B = 2 * ∠A;∠C = 2 * ∠A;BC = 5")["constructible"] == true);
    CHECK(decided("triangle ABC;∠A = 70°;AB = 3;∠B = 2 * ∠C")["constructible"] == false);
    CHECK(decided("triangle ABC;∠A = 50°;AB = 4;∠B = 3 * ∠C")["constructible"] == true);
    CHECK(decided("point A, B, C;AB = 1;AC = 1;3 * ∠BAC = 60°")["constructible"] == false);
    CHECK(decided("point A, B, C;AB = 1;AC = 1;∠BAC = 20°")["constructible"] == true);
}

TEST_CASE("a quartic is refuted by a prime, or else solved by square roots") {
    CHECK(contains(verdict_on(ladder_against("(2, 3)")), "it has a factor of degree 3"));
    CHECK(decided(ladder_against("(3, 3)"))["constructible"] == true);
    CHECK(
        contains(command_on({"solve", "--constructible", "--exact"}, ladder_against("(3, 3)")).out,
                 "sqrt(109)"));
}

TEST_CASE("the proof is about the factor that this solution is a root of") {
    const std::string roots = "point P;y(P) = 0;(x(P)^2 - 2) * (x(P)^3 - 5) = 0";
    CHECK(decided(roots)["constructible"] == false);
    CHECK(decided(roots + ";require x(P) < 1.5")["constructible"] == true);
}

TEST_CASE("square roots are found up to degree 16") {
    const std::string nested = "point P;y(P) = 0;((((x(P) - 1)^2 - 5)^2 - 4)^2 - 3)^2 = 2";
    CHECK(decided(nested)["constructible"] == true);
    CHECK(command_on({"steps", "--ruler-compass"}, nested).status == 0);
}

TEST_CASE("strokes end in a proof, in square roots, or in no claim at all") {
    const auto strokes = [](const std::string& text) {
        return command_on({"steps", "--ruler-compass"}, text);
    };
    CHECK(strokes(ladder_against("(2, 3)")).err.starts_with("No construction"));
    CHECK(contains(strokes(ladder_against("(3, 3)")).out, "algebraic"));
    const Run squared = strokes("point A, B;dist(A, B)^2 = pi");
    CHECK(contains(squared.err, "transcendental"));
    CHECK_FALSE(contains(squared.err, "No construction"));
}

TEST_CASE("the strokes of square roots give the figure") {
    const std::string strokes =
        command_on({"steps", "--ruler-compass", "--format", "gcs"}, ladder_against("(3, 3)")).out;
    const nlohmann::json drawn =
        command({"solve", "--json", "--limit", "1", "-"}, strokes).json()["solutions"][0];
    const double a = drawn["A"]["x"];
    const double b = drawn["B"]["y"];
    CHECK(std::hypot(a, b) == Approx(10));
    CHECK(3 / a + 3 / b == Approx(1));
}

TEST_CASE("what cannot be decided says why") {
    CHECK(decided("point A, B;dist(A, B) = pi")["constructible"].is_null());
    CHECK(contains(verdict_on("point A, B, C;dist(A, B)^3 = 2;dist(A, C) = 1"), "can still move"));
    CHECK(contains(verdict_on("space;point A, B;dist(A, B) = 1"), "in space"));
    CHECK(contains(verdict_on("point A, B;dist(A, B) = 1;dist(A, B) = 2"), "there is no figure"));
}

}  // namespace gcs::core::test
