#include <fmt/core.h>

#include "frame.hpp"
#include "kernels/blocks/roots.hpp"

namespace gcs::core::test {

namespace {

Solved solved_numerically(const std::string& text) {
    Solved result = solved(text, {{Listing::all}}, plain_rules());
    CHECK(result.uses("numeric_block"));
    return result;
}

/// An ellipse with the half axes 5 and 4, and a circle that crosses it at (0, 4) by the gap.
std::string ellipse_and_circle(const Frame& frame, int radius, const Gap& gap) {
    return fmt::format("A = {};B = {};O = {};point P;dist(A, P) + dist(B, P) = {};dist(O, P) = {};",
                       frame.point(-3, 0), frame.point(3, 0), frame.point(0, 4 + radius),
                       frame.length(10), frame.length(gap.added_to(radius)));
}

}  // namespace

TEST_CASE("a block lists a multiple root once, with all its digits") {
    for (unsigned seed = 3000; seed < 3060; ++seed) {
        Frame frame(seed, 0);
        const auto number = [&] { return Polynomial(frame.between(11, 59) / 37.0); };
        const Root planted{frame.between(-20, 20) / 13.0, frame.between(-20, 20) / 17.0};
        const Polynomial x = Polynomial::of(0) - Polynomial(planted[0]);
        const Polynomial y = Polynomial::of(1) - Polynomial(planted[1]);
        const Polynomial u = x + number() * y;
        const Polynomial v = y - number() * x;
        const Polynomial curve = v - number() * u * u;
        // Curves that touch, that osculate, and a circle of no radius on a curve.
        const std::array<Polynomial, 3> others{v + number() * (u * u + v * v),
                                               curve + number() * u * v, u * u + v * v};
        const Block block{2, {{0}, {0}}, {{curve}, {others[seed % 3]}}, {}, std::nullopt};
        BlockRoots roots(block, {});
        Effort effort;
        std::vector<double> errors;
        const auto root = [&](std::size_t index) { return roots.at(index, effort, 1'000'000'000); };
        for (std::size_t index = 0; root(index) != nullptr; ++index) {
            if (const double error = root_distance(*root(index), planted, {1, 1}); error < 1e-2) {
                errors.push_back(error);
            }
        }
        CAPTURE(seed, errors);
        CHECK((errors.size() == 1 && errors[0] < 1e-12));
    }
}

TEST_CASE("a block whose curves almost touch never denies a figure that exists") {
    unsigned seed = 3100;
    for (const Gap& gap : all_gaps()) {
        Frame frame(++seed, 3);
        const std::string text = ellipse_and_circle(frame, frame.between(1, 9), gap);
        const Solved result = solved_numerically(text);
        CAPTURE(seed, gap.value(), text);
        // Blocks are solved in double precision, where the smallest gaps are none.
        if (gap.sign == 0 || gap.digits <= 9) {
            CHECK(result.count() == std::to_string(gap.sign + 1));
        }
        CHECK((gap.sign < 0 ||
               frame.figures_with(result, "P", {0, 4}, 1e-10 + 4 * std::sqrt(gap.value())) > 0));
    }
}

TEST_CASE("circles that touch after a block's double root still do") {
    for (unsigned seed = 3200; seed < 3219; ++seed) {
        Frame frame(seed, 0);
        const std::string text = ellipse_and_circle(frame, frame.between(1, 9), {}) +
                                 fmt::format("Q = intersection(circle(P, {}), circle(A, {}))",
                                             frame.length(2), frame.length(3));
        const Solved result = solved_numerically(text);
        CAPTURE(seed, text);
        CHECK(result.count() == "1");
        CHECK(frame.figures_with(result, "Q", {-1.2, 2.4}, 1e-9) == 1);
    }
}

TEST_CASE("a triangle whose data are extreme is counted once, and its mirror image") {
    // Of the triangles with this base and inradius, the isosceles one has the least area.
    for (const std::string text :
         {"dist(B, C) = 2;radius(incircle(A, B, C)) = 6 / (1 + sqrt(37));area(A, B, C) = 6",
          "dist(B, C) = 6;radius(incircle(A, B, C)) = 1.5;area(A, B, C) = 12"}) {
        CAPTURE(text);
        CHECK(solved_numerically("triangle A, B, C;" + text).count() == "2");
    }
}

}  // namespace gcs::core::test
