#include <cmath>

#include "gcs/gcs.hpp"
#include "support/catch.hpp"

namespace gcs {

namespace {

LiveFigure live(std::string text) {
    std::replace(text.begin(), text.end(), ';', '\n');
    return LiveFigure(Problem::parse(text));
}

bool is_at(const LiveFigure& figure, const std::string& name, Point place, double slack = 1e-6) {
    const std::optional<Point> point = figure.point(name);
    UNSCOPED_INFO(name << " is at " << point.value_or(Point{}).x << ", "
                       << point.value_or(Point{}).y);
    return point && std::hypot(point->x - place.x, point->y - place.y) <= slack;
}

double apart(const LiveFigure& figure, const std::string& a, const std::string& b) {
    const Point p = figure.point(a).value();
    const Point q = figure.point(b).value();
    return std::hypot(p.x - q.x, p.y - q.y);
}

const std::string roof =
    "param a = 3;A = (0, 0);B = (4, 0);point C near (4, -2);dist(B, C) = a;dist(A, C) = 5;"
    "M = midpoint(A, C);N = midpoint(A, B)";

}  // namespace

TEST_CASE("a new value keeps the side, and a lost solution comes back") {
    LiveFigure figure = live(roof);
    CHECK(is_at(figure, "C", {4, -3}));
    figure.set("a", std::sqrt(41));
    CHECK(is_at(figure, "C", {0, -5}));

    figure.set("a", 10);
    CHECK_FALSE(figure.exists());
    CHECK_FALSE(figure.point("C"));
    CHECK_FALSE(figure.point("M"));
    CHECK(is_at(figure, "N", {2, 0}));
    REQUIRE(figure.failures().size() == 1);
    CHECK(figure.failures()[0].message == "one circle lies inside the other: 5 + 4 < 10");
    CHECK(figure.steps().at(figure.failures()[0].step - 1).text.starts_with("Mark C where"));

    figure.set("a", 9);
    CHECK(is_at(figure, "C", {-5, 0}));
    figure.set("a", 3);
    CHECK(figure.exists());
    CHECK(figure.failures().empty());
    CHECK(is_at(figure, "M", {2, -1.5}));
}

TEST_CASE("a given point moves alone, whatever numbers it shares with others") {
    LiveFigure figure = live(roof);
    figure.move("B", {0, 4});
    CHECK(is_at(figure, "A", {0, 0}));
    CHECK(is_at(figure, "C", {3, 4}));
    CHECK_THROWS_AS(figure.set("B", 1), Error);
    CHECK_THROWS_AS(figure.set("z", 1), Error);
    CHECK_THROWS_AS(figure.set("a", std::nan("")), Error);
    CHECK_THROWS_AS(figure.move("a", {}), Error);
    CHECK(is_at(figure, "C", {3, 4}));
}

TEST_CASE("what is made from a param follows it until it is set itself") {
    LiveFigure figure = live("param a = 1;param b = 2 * a;P = (a, b)");
    figure.set("a", 3);
    CHECK(is_at(figure, "P", {3, 6}));
    figure.set("b", 1);
    figure.set("a", 4);
    CHECK(is_at(figure, "P", {4, 1}));
}

TEST_CASE("special values neither trap a figure nor stop it") {
    LiveFigure from_zero =
        live("param d = 0;A = (1, 1);point B near (1.5, 1);dist(A, B) = d;y(B) = 1");
    from_zero.set("d", 2);
    REQUIRE(from_zero.exists());
    CHECK(apart(from_zero, "A", "B") == Approx(2));

    // With B on A the circles are one, and C stays where it was.
    LiveFigure kite =
        live("A = (0, 0);B = (1e-4, 0);point C near (0, 5);dist(A, C) = 5;dist(B, C) = 5");
    kite.move("B", {0, 0});
    CHECK(kite.exists());
    CHECK(is_at(kite, "C", {0, 5}, 1e-3));
    kite.move("B", {6, 0});
    CHECK(is_at(kite, "C", {3, 4}));
}

TEST_CASE("tolerances follow the figure's size") {
    LiveFigure figure = live("param s = 1;param t = 1;point A, B;dist(A, B) = s;dist(B, A) = t");
    for (const double scale : {1e9, 1e-9, 1.0}) {
        figure.set("s", scale);
        figure.set("t", scale);
        CHECK(figure.exists());
        figure.set("t", scale * (1 + 1e-6));
        CHECK_FALSE(figure.exists());
    }
}

TEST_CASE("a failing condition is reported, and flips nothing") {
    LiveFigure figure = live(roof + ";require x(C) > 1");
    figure.set("a", std::sqrt(41));
    CHECK_FALSE(figure.exists());
    CHECK(figure.failures().at(0).lines == std::vector{9});
    CHECK(is_at(figure, "C", {0, -5}));
}

TEST_CASE("a figure without a solution takes the first that comes") {
    LiveFigure figure = live("param r = 1;point P;dist(P, origin) = r;x(P) = 3;require y(P) < 0");
    CHECK_FALSE(figure.exists());
    figure.set("r", 2);
    CHECK_FALSE(figure.exists());
    figure.set("r", 5);
    CHECK(is_at(figure, "P", {3, -4}));
}

TEST_CASE("one choice is flipped, unless the constraints forbid it") {
    LiveFigure figure = live(roof);
    const LiveFigure copy = figure;
    CHECK(figure.flip("M"));
    CHECK(is_at(figure, "C", {4, 3}));
    CHECK(is_at(copy, "C", {4, -3}));
    figure.set("a", std::sqrt(41));
    CHECK(is_at(figure, "C", {0, 5}));
    CHECK_FALSE(figure.flip("N"));
    CHECK_FALSE(figure.flip_step(1));
    CHECK_THROWS_AS(figure.flip_step(99), Error);

    LiveFigure held = live(roof + ";require y(C) < 0");
    CHECK_FALSE(held.flip("C"));
    CHECK(is_at(held, "C", {4, -3}));
}

TEST_CASE("a numeric step follows its root, and flips to the next") {
    LiveFigure figure = live("param c = 0;point P near (1, 0);on(P, x_axis);x(P)^3 - x(P) = c");
    figure.set("c", 6);
    CHECK(is_at(figure, "P", {2, 0}));
    CHECK_FALSE(figure.flip("P"));
    figure.set("c", 0);
    CHECK(figure.flip("P"));
    CHECK(is_at(figure, "P", {-1, 0}));
    figure.set("c", -6);
    CHECK(is_at(figure, "P", {-2, 0}));
}

TEST_CASE("a dragged point comes as near as it can") {
    LiveFigure arm = live(
        "O = (0, 0);F = (9, 9);point A near (0, 3);point B near (4, 3);point Q near (7, 7);"
        "dist(O, A) = 3;dist(A, B) = 4");
    arm.move("Q", {-20, 300});
    CHECK(is_at(arm, "Q", {-20, 300}, 1e-9));
    arm.move("B", {0, 7});
    CHECK(is_at(arm, "A", {0, 3}, 1e-3));
    arm.move("B", {5, 0});
    CHECK(is_at(arm, "B", {5, 0}));
    arm.move("B", {30, 0});
    CHECK(is_at(arm, "B", {7, 0}, 1e-2));
    arm.move("A", {-8, 6});
    CHECK(is_at(arm, "A", {-2.4, 1.8}));
    CHECK(apart(arm, "A", "B") == Approx(4));
    CHECK(arm.exists());
}

TEST_CASE("a drag stops where the linkage would break, and a handle can be set") {
    LiveFigure figure = live(
        "A = (0, 0);D = (6, 0);point B near (3, 2);point C near (6, 2);"
        "dist(A, B) = 4;dist(B, C) = 3;dist(C, D) = 2");
    const std::string handle = figure.handles().at(0).name;
    figure.move("B", {-4, 1});
    CHECK(figure.exists());
    CHECK(apart(figure, "B", "D") == Approx(5).margin(1e-2));
    figure.set(handle, 40);
    CHECK(std::get<double>(figure.value(handle).value()) == 40);
}

TEST_CASE("a rigid figure that may lie anywhere is dragged whole, and a fixed one not at all") {
    LiveFigure figure(Problem::load(GCS_SOURCE_DIR "/examples/three-sides.gcs"));
    figure.move("A", {10, 20});
    CHECK(is_at(figure, "A", {10, 20}));
    CHECK(apart(figure, "B", "A") == Approx(6));
    figure.add("M = midpoint(A, B)");
    CHECK(is_at(figure, "A", {10, 20}));

    LiveFigure fixed = live(roof);
    fixed.move("C", {9, 9});
    CHECK(is_at(fixed, "C", {4, -3}));
}

TEST_CASE("constraints come and go, and the figure keeps its values and sides") {
    LiveFigure figure = live(roof);
    figure.flip("C");
    figure.move("B", {0, 4});
    figure.set("a", std::sqrt(41));
    REQUIRE(is_at(figure, "C", {-5, 0}));

    const int conflict = figure.add("x(C) = 1");
    CHECK(conflict == 9);
    CHECK_FALSE(figure.exists());
    CHECK(Plan(figure.problem()).diagnosis().status == Status::over_constrained);
    figure.remove(conflict);
    CHECK(is_at(figure, "C", {-5, 0}));

    figure.remove(5);
    CHECK(is_at(figure, "C", {-5, 0}));
    CHECK(figure.handles().size() == 1);
    figure.move("C", {0, -9});
    CHECK(is_at(figure, "C", {0, -5}));
    CHECK(figure.add("x(C) = 3") == 10);
    CHECK(is_at(figure, "C", {3, -4}));

    CHECK_THROWS_AS(figure.add("dist(C, Z) = 1"), Error);
    CHECK_THROWS_AS(figure.remove(4), Error);
    CHECK_THROWS_AS(figure.remove(5), Error);
    CHECK(is_at(figure, "C", {3, -4}));
    CHECK(is_at(figure, "B", {0, 4}));
}

}  // namespace gcs
