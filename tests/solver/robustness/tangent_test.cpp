#include <fmt/core.h>

#include "frame.hpp"

namespace gcs::core::test {

namespace {

/// Where the gap is positive, P is `height` to either side of `touch`, across the design's x axis.
struct Touching {
    std::string text;
    double touch = 0;
    double height = 0;
};

/// Two figures where the loci cross, one where they touch, and none where they miss.
template <class Design>
void check_every_gap(unsigned seed, Design design, const Rulebook& rules = plain_rules()) {
    for (const Gap& gap : all_gaps()) {
        Frame frame(++seed, 6);
        const Touching made = design(frame, gap);
        const Solved result = solved(made.text, {{Listing::all}}, rules);
        CAPTURE(seed, gap.value(), made.text);
        CHECK(result.count() == std::to_string(gap.sign + 1));
        CHECK(result.answer.status ==
              (gap.sign < 0 ? Status::no_solution : Status::well_constrained));
        for (const int side : {-1, 1}) {
            CHECK((gap.sign < 0 ||
                   frame.figures_with(result, "P", {made.touch, side * made.height},
                                      1e-9 + 1e-2 * made.height + 5 * std::abs(gap.value())) > 0));
        }
    }
}

/// Half the chord of two curves that overlap by the gap, and whose curvatures differ by `bend`.
double half_chord(const Gap& gap, double bend) {
    return std::sqrt(2 * std::abs(gap.value()) / bend);
}

}  // namespace

TEST_CASE("circles that almost touch outside") {
    check_every_gap(100, [](Frame& frame, const Gap& gap) {
        const int r = frame.between(1, 9);
        const int s = frame.between(1, 9);
        return Touching{
            fmt::format("A = {};B = {};point P;dist(A, P) = {};dist(B, P) = {}", frame.point(0, 0),
                        frame.point(r + s, 0), frame.length(r), frame.length(gap.added_to(s))),
            1.0 * r, half_chord(gap, 1.0 / r + 1.0 / s)};
    });
}

TEST_CASE("circles that almost touch inside") {
    check_every_gap(200, [](Frame& frame, const Gap& gap) {
        const int s = frame.between(1, 4);
        const int r = s + frame.between(2, 9);
        return Touching{
            fmt::format("P = intersection(circle({}, {}), circle({}, {}))", frame.point(0, 0),
                        frame.length(r), frame.point(r - s, 0), frame.length(gap.added_to(s))),
            1.0 * r, half_chord(gap, 1.0 / s - 1.0 / r)};
    });
}

TEST_CASE("a line that almost touches a circle") {
    check_every_gap(300, [](Frame& frame, const Gap& gap) {
        const int r = frame.between(1, 9);
        return Touching{
            fmt::format("A = {};B = {};O = {};point P;on(P, line(A, B));dist(O, P) = {}",
                        frame.point(r, -3), frame.point(r, 7), frame.point(0, 0),
                        frame.length(gap.added_to(r))),
            1.0 * r, half_chord(gap, 1.0 / r)};
    });
}

TEST_CASE("a circle that is almost too small to pass through two points") {
    check_every_gap(400, [](Frame& frame, const Gap& gap) {
        const int r = frame.between(1, 9);
        return Touching{
            fmt::format("circle k;on({}, k);on({}, k);radius(k) = {};P = center(k)",
                        frame.point(-r, 0), frame.point(r, 0), frame.length(gap.added_to(r))),
            0, half_chord(gap, 1.0 / r)};
    });
}

TEST_CASE("tangents from a point that is almost on the circle") {
    check_every_gap(500, [](Frame& frame, const Gap& gap) {
        const int r = frame.between(1, 9);
        return Touching{
            fmt::format("O = {};line l;on({}, l);tangent(l, circle(O, {}));P = foot(O, l)",
                        frame.point(0, 0), frame.point(gap.added_to(r), "0"), frame.length(r)),
            1.0 * r, half_chord(gap, 1.0 / r)};
    });
}

TEST_CASE("a side that almost fails to reach the arm of an angle") {
    const auto design = [](Frame& frame, const Gap& gap) {
        const int a = frame.between(1, 9);
        return Touching{fmt::format("A = {};B = {};point P;angle(B, A, P) = 30;dist(B, P) = {};"
                                    "require ccw(A, P, B)",
                                    frame.point(std::to_string(a), fmt::format("-{} * sqrt(3)", a)),
                                    frame.point(0, 0), frame.length(gap.added_to(a))),
                        1.0 * a, half_chord(gap, 1.0 / a)};
    };
    check_every_gap(600, design, plain_rules());
}

TEST_CASE("three bars that almost lie flat") {
    unsigned seed = 700;
    for (const Gap& gap : all_gaps()) {
        Frame frame(++seed, 0);
        const int a = frame.between(1, 9);
        const int b = frame.between(1, 9);
        const std::string text =
            fmt::format("point A, B, C;dist(A, B) = {};dist(B, C) = {};dist(C, A) = {}",
                        frame.length(a + b), frame.length(gap.added_to(a)), frame.length(b));
        const Solved result = solved(text);
        CAPTURE(text);
        CHECK(result.count() == std::to_string(gap.sign + 1));
    }
}

}  // namespace gcs::core::test
