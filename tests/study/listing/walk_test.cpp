#include "study/listing/walk.hpp"

#include <cstring>
#include <set>

#include "strips.hpp"
#include "study/listing/figure_walk.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

struct Walked {
    std::vector<double> numbers;  ///< Of all figures.
    std::uint64_t found = 0;
    std::uint64_t in_lanes = 0;
    SearchLog log;
};

/// With no threads, the search walks alone.
Walked walked(const Solved& made, unsigned threads, const lanes::Target& target = {}) {
    Walked result;
    Evaluator evaluator(made.answer.plan.program);
    Walk walk(made.problem, made.answer.plan, evaluator, result.log);
    if (threads > 0) {
        walk.allow_lanes(threads, target);
    }
    std::vector<Value<double>> values;
    while (true) {
        // A reader may keep the values that are not said to have changed.
        if (const Figure* near = walk.next_at_hand()) {
            for (const std::uint32_t output : walk.changed_outputs()) {
                values[output] = near->values[output];
            }
        } else if (const Figure* figure = walk.next(budget::per_figure)) {
            values = figure->values;
        } else {
            break;
        }
        for (const Value<double>& value : values) {
            for_each_number(value, [&](double x) { result.numbers.push_back(x); });
        }
    }
    CHECK(walk.is_exhausted());
    result.found = walk.found();
    result.in_lanes = walk.branches_in_lanes();
    return result;
}

Solved planned(const std::string& text) {
    return solved(text, {{1, Listing::Count::no}});
}

/// Returns the last walk in lanes.
Walked check_lanes_against_search(const std::string& text) {
    const Solved made = planned(text);
    const Walked alone = walked(made, 0);
    Walked in_lanes;
    unsigned threads = 1;
    for (const lanes::Target& target : lanes::available_targets()) {
        threads = 4 - threads;
        INFO(target.name << " on " << threads << " threads");
        in_lanes = walked(made, threads, target);
        REQUIRE(in_lanes.found == alone.found);
        CHECK(std::memcmp(in_lanes.numbers.data(), alone.numbers.data(),
                          alone.numbers.size() * sizeof(double)) == 0);
        CHECK(in_lanes.log.has_failed == alone.log.has_failed);
        CHECK(in_lanes.log.narrow_failures == alone.log.narrow_failures);
        CHECK(in_lanes.log.open.has_value() == alone.log.open.has_value());
    }
    return in_lanes;
}

}  // namespace

TEST_CASE("lanes walk a strip in the order of the search") {
    const Walked walk = check_lanes_against_search(strip(16));
    CHECK(walk.found == 16384);
    CHECK(walk.in_lanes == 16384 - 1024);
}

TEST_CASE("lanes leave out the branches that fail") {
    const Walked walk = check_lanes_against_search(
        strip(14) +
        "; point Q; dist(Q, P13) = 1.2; dist(Q, P6) = 1.1; require dist(P0, P12) < 2.5");
    CHECK(walk.log.failures > 0);
    CHECK(walk.in_lanes > walk.found / 2);
}

TEST_CASE("lanes check terms of every kind") {
    const Walked walk = check_lanes_against_search(
        strip(12) +
        "; k = circle(P9, P10, P11); l = line(P10, P11); point Q; on(Q, k); dist(Q, l) = 0.3"
        "; point R; angle(P11, Q, R) = 40; dist(Q, R) = 2; s = sqrt(dist(R, P0))");
    CHECK(walk.in_lanes > walk.found / 2);
}

TEST_CASE("a tangent on some branches is left to the search") {
    // B and C are each above or below the axis, and so 2 or sqrt(68) apart.
    const Walked walk = check_lanes_against_search(
        "O = (0, 0); E = (6, 0); F = (2, 0); G = (8, 0); point B, C, T"
        "; dist(B, O) = 5; dist(B, E) = 5; dist(C, F) = 5; dist(C, G) = 5"
        "; dist(T, B) = 6; dist(T, C) = 4; " +
        strip(12));
    CHECK(walk.found == 6 * 1024);
}

TEST_CASE("lanes go on below each root of a numeric block") {
    std::string text =
        "point X; y(X) = 0; u = x(X); u^3 - 4.5*u^2 + 6.59*u = 3.135; P0 = (0, 0); P1 = (1, 0)";
    for (int point = 2; point < 11; ++point) {
        text += fmt::format("; point P{0}; dist(P{0}, P{1}) = u; dist(P{0}, P{2}) = u + 0.0{0}",
                            point, point - 1, point - 2);
    }
    const Walked walk = check_lanes_against_search(text);
    CHECK(walk.found == 3 * 512);
    CHECK(walk.in_lanes > walk.found / 2);
}

TEST_CASE("a choice that shows in no named object gives no figure twice") {
    const std::string hidden =
        "; require dist(intersection(circle(P1, 2), circle(P{}, 2.1)), P1) > 1";
    const int point = GENERATE(2, 3);
    const Walked walk =
        check_lanes_against_search(strip(13) + fmt::format(fmt::runtime(hidden), point));
    CHECK(walk.found == 2048);
}

TEST_CASE("two figures that are nearly one are both listed") {
    CHECK(solved("A = (3, -3); B = (3, 7); O = (0, 0); point P; on(P, line(A, B))"
                 "; dist(O, P) = 3 + 1e-13")
              .count() == "2");
}

TEST_CASE("the lazy walk gives the figures that are listed, and says that it is complete") {
    const Solved all = solved(strip(7));
    FigureWalk walk(all.problem, all.answer.plan, {Listing::all});
    for (const Figure& listed : all.answer.figures.listed) {
        const Figure* figure = walk.next();
        REQUIRE(figure != nullptr);
        CHECK(norm(std::get<Point<double>>(figure->values.back()) -
                   std::get<Point<double>>(listed.values.back())) == 0);
    }
    CHECK_FALSE(walk.is_complete());
    CHECK(walk.next() == nullptr);
    CHECK(walk.next() == nullptr);
    CHECK(walk.is_complete());
}

TEST_CASE("the monitor ends a walk in lanes") {
    const Solved made = planned(strip(40));
    int calls = 0;
    FigureWalk walk(made.problem, made.answer.plan,
                    {.monitor = [&] { return ++calls < 40; }, .threads = 3});
    std::size_t figures = 0;
    while (walk.next() != nullptr) {
        ++figures;
    }
    CHECK(figures > 10'000);
    CHECK(figures < 100'000);
    CHECK_FALSE(walk.is_complete());
}

}  // namespace gcs::core::test
