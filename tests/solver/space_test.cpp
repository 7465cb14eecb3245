#include <fmt/format.h>

#include <gcs/gcs.hpp>
#include <nlohmann/json.hpp>
#include <random>
#include <sstream>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string regular_solid = "space;regular tetrahedron ABCD;AB = 6;";

/// Points on a small grid or anywhere, each tied to three earlier ones by measures of any kind.
struct PlantedInSpace {
    std::vector<Point3<double>> points;
    std::vector<std::string> lines;

    explicit PlantedInSpace(unsigned seed) {
        std::mt19937 random(seed);
        const auto number = [&] {
            return seed % 2 == 0 ? static_cast<double>(random() % 7)
                                 : static_cast<double>(random() % 7000) / 1000;
        };
        while (points.size() < 6) {
            const Point3<double> p{number(), number(), number()};
            const std::size_t n = points.size();
            const bool is_clear =
                std::ranges::all_of(points,
                                    [&](const auto& other) { return norm(other - p) > 0.9; }) &&
                (n < 2 || norm(cross(points[n - 1] - p, points[n - 2] - p)) > 2) &&
                (n < 3 ||
                 abs(dot(cross(points[n - 1] - p, points[n - 2] - p), points[n - 3] - p)) > 2);
            if (is_clear) {
                points.push_back(p);
                tie_latest(random());
            }
        }
    }

    void tie_latest(std::size_t choice) {
        const std::size_t n = points.size() - 1;
        const auto add = [&](const std::string& measure, double value) {
            lines.push_back(fmt::format("{} = {}", measure, value));
        };
        const auto apart = [&](std::size_t back) {
            add(fmt::format("dist(P{}, P{})", n - back, n), norm(points[n] - points[n - back]));
        };
        const auto from = [&](std::size_t back) { return points[n - back] - points[n - 1]; };
        if (n > 0) {
            apart(1);
        }
        if (n > 1 && choice % 2 == 0) {
            apart(2);
        } else if (n > 1) {
            add(fmt::format("angle(P{}, P{}, P{})", n - 2, n - 1, n),
                degrees_a_radian *
                    std::atan2(norm(cross(from(2), from(0))), dot(from(2), from(0))));
        }
        const double volume = n > 2 ? abs(dot(cross(from(2), from(3)), from(0))) : 0;
        if (n > 2 && choice / 2 % 3 == 0) {
            apart(3);
        } else if (n > 2 && choice / 2 % 3 == 1) {
            add(fmt::format("volume(P{}, P{}, P{}, P{})", n - 3, n - 2, n - 1, n), volume / 6);
        } else if (n > 2) {
            add(fmt::format("dist(P{}, plane(P{}, P{}, P{}))", n, n - 3, n - 2, n - 1),
                volume / norm(cross(from(2), from(3))));
        }
    }

    [[nodiscard]] std::string text() const {
        return fmt::format("space;point P0, P1, P2, P3, P4, P5;{}", fmt::join(lines, ";"));
    }

    [[nodiscard]] bool is_listed_in(const Solved& result) const {
        for (std::size_t figure = 0; figure < result.answer.figures.listed.size(); ++figure) {
            const auto at = [&](std::size_t n) {
                return place_of(result.value(fmt::format("P{}", n), figure));
            };
            bool is_same = true;
            for (std::size_t n = 0; n < points.size() * points.size(); ++n) {
                const auto [a, b] = std::pair(n / points.size(), n % points.size());
                is_same = is_same && abs(norm(at(a) - at(b)) - norm(points[a] - points[b])) < 1e-6;
            }
            if (is_same) {
                return true;
            }
        }
        return false;
    }
};

}  // namespace

TEST_CASE("a figure planted in space is found, and judged rightly with a line less or more") {
    for (unsigned seed = 0; seed < 24; ++seed) {
        PlantedInSpace planted(seed);
        CAPTURE(seed, planted.text());
        const Solved rigid = solved(planted.text());
        CHECK(rigid.answer.status == Status::well_constrained);
        CHECK(rigid.answer.placement == 6);
        CHECK(planted.is_listed_in(rigid));
        const double span = norm(planted.points[5] - planted.points[0]);
        CHECK(solved(planted.text() + fmt::format(";dist(P0, P5) = {}", span), {})
                  .answer.redundant.size() == 1);
        CHECK(solved(planted.text() + fmt::format(";dist(P0, P5) = {}", 1.003 * span), {})
                  .answer.status == Status::over_constrained);
        planted.lines.erase(planted.lines.begin() + 3 + seed % 9);
        CHECK(solved(planted.text(), {}).answer.freedom == 1);
    }
}

TEST_CASE("the solids of textbooks have their known measures") {
    CHECK(std::get<double>(
              solved("space;cuboid ABCDEFGH;BC = 3;CG = 4;AB = 12;d = dist(A, G)").value("d")) ==
          Approx(13));
    CHECK(std::get<double>(solved("space;cube ABCDEFGH;AG = 6;d = dist(B, C)").value("d")) ==
          Approx(std::sqrt(12)));
    CHECK(std::get<double>(
              solved("space;pyramid SABCD;square ABCD;AB = 4;SA = SB = SC = 6;h = dist(S, ABC)")
                  .value("h")) == Approx(std::sqrt(28)));
    CHECK(solved("space;prism ABCDEF;AB = 3;BC = 4;CA = 5;AD = 10;AD ⊥ AB;AD ⊥ AC").count() == "2");
    CHECK(contains(command_on({"solve", "--exact"}, regular_solid + "h = dist(D, ABC)").out,
                   "h = 2*sqrt(6)"));
    CHECK(solved("space;cube ABCDEFGH").answer.only_scales);
    CHECK(solved("space;cuboid ABCDEFGH;AB = 5;CD = 6").answer.conflicts.at(0).set.lines ==
          std::vector{2, 3, 4});
}

TEST_CASE("two bodies turn about a hinge until one more distance holds them") {
    const std::string bodies =
        "space;point A, B, C, D, E, F;AB = AC = AD = BC = BD = CD = 3;EA = EB = FA = FB = EF = 3;";
    const Answer loose = checked(bodies).answer;
    CHECK(loose.freedom == 1);
    CHECK(loose.inspection.value().rigidity.parts.size() == 2);
    CHECK(solved(bodies + "EC = 4").count() == "8");
}

TEST_CASE("a figure with an axis has fewer motions of placement") {
    CHECK(solved("space;point A, B;dist(A, B) = 2").answer.placement == 5);
    CHECK(solved("space;sphere s;radius(s) = 2").answer.placement == 3);
    CHECK(solved("space;sphere s;plane p;line l;point A").answer.freedom == 8);
}

TEST_CASE("every pose of a platform is listed once") {
    const nlohmann::json answer =
        command({"solve", "--json", "--all", project_path("examples/space/stewart-platform.gcs")})
            .json();
    CHECK(answer["count"] == std::to_string(answer["solutions"].size()));
    CHECK(answer["solutions"].size() % 2 == 0);
    CHECK(answer["solutions"][0]["T1"]["z"].get<double>() > 5);
}

TEST_CASE("what belongs to the other world is refused with its place") {
    CHECK(contains(command_on({"solve"}, "A = (1, 2, 3)").err,
                   "1:5: error: a point has two coordinates: (x, y); for a figure in space"));
    CHECK(contains(command_on({"solve"}, "plane p").err, "`plane` is for figures in space"));
    CHECK(contains(command_on({"solve"}, "point A;space").err,
                   "2:1: error: `space` must be the first"));
    CHECK(contains(command_on({"solve"}, regular_solid + "O = incenter(A, B, C)").err,
                   "`incenter` is for figures in the plane"));
    CHECK(contains(command_on({"solve"}, "space;A = (1, 2)").err, "three coordinates"));
    CHECK(contains(command_on({"steps", "--ruler-compass"}, regular_solid).err,
                   "this figure is in space"));
    CHECK(solved("plane = 5;space = 2;face = plane + space").count() == "1");
}

TEST_CASE("a solid is written as a closed mesh, and drawn with its far edges dashed") {
    const gcs::Problem cube(gcs::Text{"space\ncube ABCDEFGH\nAB = 2\n"});
    const auto file = [&](gcs::Drawing drawing) {
        std::ostringstream out;
        write(out, cube, drawing);
        return out.str();
    };
    std::istringstream stl(file({gcs::Drawing::Format::stl}));
    std::vector<Point3<double>> vertices;
    for (std::string word; stl >> word;) {
        if (Point3<double> at; word == "vertex" && stl >> at.x >> at.y >> at.z) {
            vertices.push_back(at);
        }
    }
    double volume = 0;
    for (std::size_t at = 0; at < vertices.size(); at += 3) {
        volume += dot(vertices[at], cross(vertices[at + 1], vertices[at + 2])) / 6;
    }
    CHECK(vertices.size() == 36);
    CHECK(volume == Approx(8));
    CHECK(file({gcs::Drawing::Format::xyz}).starts_with("8\nA B C D E F G H\nA 0 0 0\nB 2 0 0\n"));
    CHECK(std::ranges::count(file({gcs::Drawing::Format::obj}), 'f') == 6);
    const auto dashed = [](const std::string& svg) {
        int count = 0;
        for (std::size_t at = 0; (at = svg.find("dasharray", at + 1)) != std::string::npos;) {
            ++count;
        }
        return count;
    };
    CHECK(dashed(file({})) == 3);
    CHECK(file({.eye = std::array{30.0, 20.0}}) != file({}));
}

TEST_CASE("a figure of space is swept, and moves through the library") {
    const std::string chain =
        "space;param t = 60;point A, B, C, D;AB = BC = CD = 1;∠ABC = 90°;∠BCD = 90°;dihedral(A, B, "
        "C, D) = t;d = dist(A, D)";
    const std::string csv = command_on({"sweep", "--vary", "t=0..180:2"}, chain).out;
    CHECK(contains(csv, "D.x,D.y,D.z,d\n"));
    CHECK(contains(csv, ",1\n180,"));
    CHECK(contains(csv, ",2.236067977"));
    gcs::LiveFigure arm(gcs::Problem(gcs::Text{"space\nO = (0, 0, 0)\npoint P\ndist(O, P) = 5\n"}));
    arm.move_in_space("O", {1, 0, 0});
    arm.move_in_space("P", {1, 3, 4});
    const auto place = std::get<gcs::Point3>(arm.in_space("P").value());
    CHECK(place.y == Approx(3));
    CHECK(place.z == Approx(4));
    CHECK_THROWS_AS(arm.point("P"), gcs::Error);
    const gcs::Plan plan(gcs::Problem(gcs::Text{"space\ns = sphere((1, 2, 3), 4)\n"}));
    CHECK(std::get<gcs::Sphere>(plan.solutions().next()->in_space("s")).center.z == 3);
}

}  // namespace gcs::core::test
