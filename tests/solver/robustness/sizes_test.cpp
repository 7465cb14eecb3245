#include <fmt/core.h>

#include "frame.hpp"

namespace gcs::core::test {

namespace {

/// Given points A and B, and a triangle P, Q, R in general position, each with its place.
class Scatter {
public:
    explicit Scatter(unsigned seed) : frame(seed, 9) {
        const std::array<std::array<int, 2>, 5> homes{
            {{0, 0}, {90, 5}, {15, 50}, {70, 80}, {45, -40}}};
        for (std::size_t index = 0; index < homes.size(); ++index) {
            const int x = homes[index][0] + frame.between(-5, 5);
            places_["ABPQR"[index]] = {x, homes[index][1] + frame.between(-5, 5)};
        }
    }

    [[nodiscard]] std::string given(char name) const {
        return fmt::format("{} = {};", name, frame.point(places_.at(name)[0], places_.at(name)[1]));
    }
    [[nodiscard]] Point<double> place(char name) const {
        return {1.0 * places_.at(name)[0], 1.0 * places_.at(name)[1]};
    }
    [[nodiscard]] std::string distance(char a, char b) const {
        const Point<double> span = place(a) - place(b);
        return frame.length(fmt::format("sqrt({})", dot(span, span)));
    }
    [[nodiscard]] std::string bar(char a, char b) const {
        return fmt::format("dist({}, {}) = {};", a, b, distance(a, b));
    }

    Frame frame;

private:
    std::map<char, std::array<int, 2>> places_;
};

}  // namespace

TEST_CASE("a power of a length sets the size, however its exponent is written") {
    for (const auto& [written, exponent] : {std::pair{"-2", -2.0},
                                            {"n", 3},
                                            {"(1 + 1)", 2},
                                            {"-n", -3},
                                            {"1.5", 1.5},
                                            {"(-1/2)", -0.5}}) {
        for (const int size : {-8, -2, 0, 4, 8}) {
            const std::string text =
                fmt::format("param n = 3;point P;y(P) = 0;dist(P, origin)^{} = 1e{};d = abs(x(P))",
                            written, exponent * size);
            const Solved result = solved(text);
            CAPTURE(text);
            REQUIRE(result.count() == "2");
            CHECK(std::get<double>(result.value("d")) == Approx(std::pow(10, size)));
        }
    }
}

TEST_CASE("a truss is the same at every size and far from the origin") {
    for (unsigned seed = 2000; seed < 2057; ++seed) {
        const Scatter made(seed);
        const std::string text = made.given('A') + made.given('B') + "point P, Q;" +
                                 made.bar('A', 'P') + made.bar('B', 'P') + made.bar('P', 'Q') +
                                 made.bar('B', 'Q');
        const Solved result = solved(text);
        CAPTURE(seed, text);
        CHECK(result.answer.status == Status::well_constrained);
        CHECK(result.count() == "4");
        CHECK(made.frame.figures_with(result, "Q", made.place('Q'), 1e-8) == 1);
    }
}

TEST_CASE("a bar too many is redundant, and a missing one a freedom, at every size and place") {
    for (unsigned seed = 2100; seed < 2138; ++seed) {
        const Scatter made(seed);
        const std::string loose = made.given('A') + made.given('B') + "point P, Q;" +
                                  made.bar('A', 'P') + made.bar('B', 'P') + made.bar('P', 'Q');
        CAPTURE(seed, loose);
        const Answer fewer = solved(loose).answer;
        CHECK(fewer.status == Status::under_constrained);
        CHECK(fewer.freedom == 1);
        const Solved more = solved(loose + made.bar('B', 'Q') + made.bar('A', 'Q'));
        CHECK(more.count() == "2");
        CHECK(more.answer.redundant.size() == 1);
        CHECK(made.frame.figures_with(more, "Q", made.place('Q'), 1e-8) == 1);
    }
}

TEST_CASE("a numeric block finds its figure at every size and far from the origin") {
    for (unsigned seed = 2200; seed < 2238; ++seed) {
        const Scatter made(seed);
        const std::string text = made.given('A') + made.given('B') + made.given('R') + "point P;" +
                                 fmt::format("dist(A, P) + dist(B, P) = {} + {};",
                                             made.distance('A', 'P'), made.distance('B', 'P')) +
                                 made.bar('R', 'P');
        const Solved result = solved(text, {{Listing::all}}, plain_rules());
        CAPTURE(seed, text);
        CHECK(result.uses("numeric_block"));
        CHECK(result.answer.status == Status::well_constrained);
        CHECK(made.frame.figures_with(result, "P", made.place('P'), 1e-8) == 1);
    }
}

}  // namespace gcs::core::test
