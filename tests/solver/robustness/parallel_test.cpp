#include <fmt/core.h>

#include "frame.hpp"

namespace gcs::core::test {

TEST_CASE("almost parallel lines meet where they were made to") {
    unsigned seed = 1000;
    for (const Gap& gap : all_gaps()) {
        Frame frame(++seed, 3);
        const int x = frame.between(-5, 5);
        const auto tilted = [&](int by) {
            return frame.point(std::to_string(x + by),
                               fmt::format("{} * ({})", by, gap.added_to(0)));
        };
        const std::string lines =
            fmt::format("A = {};l = line(A, {});m = line({}, {});", frame.point(-7, 0),
                        frame.point(6, 0), tilted(-3), tilted(4));
        CAPTURE(seed, gap.value(), lines);
        const Solved on_both =
            solved(lines + "point P;on(P, l);on(P, m)", {{Listing::all}}, plain_rules());
        if (gap.sign == 0) {
            CHECK(on_both.answer.status == Status::under_constrained);
        } else if (gap.digits >= 9) {
            // To the tolerance of a constraint, any point of one line is on the other.
            CHECK(on_both.answer.figures.first);
        } else {
            const Solved by_term = solved(lines + "P = intersection(l, m)");
            // Rounding a coordinate moves the crossing by that much over the slope.
            const double reach = 1e-12 / std::abs(gap.value());
            for (const Solved* result : {&on_both, &by_term}) {
                CHECK(result->count() == "1");
                CHECK(frame.figures_with(*result, "P", {1.0 * x, 0}, reach) == 1);
            }
        }
    }
}

TEST_CASE("almost parallel lines that are apart meet far away, and parallel ones nowhere") {
    unsigned seed = 1100;
    for (const Gap& gap : all_gaps()) {
        // Further out, the points of the lines would be one, at the size of the figure.
        if (gap.digits > 8) {
            break;
        }
        Frame frame(++seed, 3);
        const std::string text =
            fmt::format("point P;on(P, line({}, {}));on(P, line({}, {}))", frame.point(0, 0),
                        frame.point(2, 0), frame.point(0, 1), frame.point("1", gap.added_to(1)));
        const Solved result = solved(text);
        CAPTURE(seed, gap.value(), text);
        CHECK(result.count() == (gap.sign == 0 ? "0" : "1"));
        CHECK((gap.sign == 0 || frame.figures_with(result, "P", {-1 / gap.value(), 0},
                                                   1e-5 / std::abs(gap.value())) == 1));
    }
}

TEST_CASE("a needle of a triangle has the sides that its angles give") {
    for (unsigned seed = 1200; seed < 1240; ++seed) {
        Frame frame(seed, 0);
        const int angle = frame.between(20, 160);
        const int digits = frame.between(1, 5);
        const std::string text = fmt::format(
            "triangle A, B, C;dist(A, B) = {};angle(B, A, C) = {};angle(A, B, C) = {} - 1e-{}",
            frame.length(1), angle, 180 - angle, digits);
        const Solved result = solved(text);
        CAPTURE(text);
        REQUIRE(result.count() == "2");
        const double side = norm(std::get<Point<double>>(result.value("C")) -
                                 std::get<Point<double>>(result.value("B")));
        CHECK(side / frame.unit() ==
              Approx(op::Sin::apply(1.0 * angle) / op::Sin::apply(std::pow(10.0, -digits))));
    }
}

}  // namespace gcs::core::test
