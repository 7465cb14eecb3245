// Problems as textbooks print them.
#include <nlohmann/json.hpp>
#include <numbers>

#include "dsl/givens.hpp"
#include "text/reading.hpp"

namespace gcs::core::test {

namespace {

const std::string corners = "A(0, 0)\nB(4, 0)\nC(0, 3)\ntriangle ABC\n";

std::string with_lines(std::string text) {
    std::ranges::replace(text, ';', '\n');
    return text;
}

std::string numbered_corners(int count) {
    std::string names;
    for (int corner = 1; corner <= count; ++corner) {
        names += fmt::format("A{}", corner);
    }
    return names;
}

std::vector<std::string_view> rules_of(const Solved& result) {
    std::vector<std::string_view> rules;
    std::ranges::transform(result.answer.plan.notes, std::back_inserter(rules), &Note::rule);
    return rules;
}

}  // namespace

TEST_CASE("points side by side, signs and units have their values") {
    const auto [text, value] =
        GENERATE(table<std::string, double>({{"BC", 5},
                                             {"|BC| + 1", 6},
                                             {"|3 - BC|", 2},
                                             {"2 AB", 8},
                                             {"3/4 AB", 3},
                                             {"½ area(ABC)", 3},
                                             {"AB² + AC²", 25},
                                             {"2(AB + 1)", 10},
                                             {"(AB)^2", 16},
                                             {"2√4", 4},
                                             {"3½", 3.5},
                                             {"2 ¼ AB", 9},
                                             {"Â", 90},
                                             {"BÂC + 1", 91},
                                             {"sin(B̂)", 0.6},
                                             {"∠A", 90},
                                             {"m∠BAC", 90},
                                             {"<BAC", 90},
                                             {"angle BAC / 2", 45},
                                             {"the angle at A", 90},
                                             {"sin B", 0.6},
                                             {"5 cos ∠B", 4},
                                             {"l'angle BAC", 90},
                                             {"22°30′", 22.5},
                                             {"1°0'36''", 1.01},
                                             {"30 degrees", 30},
                                             {"perimeter(ABC)", 12},
                                             {"the area of triangle ABC", 6},
                                             {"l'aire du triangle ABC", 6},
                                             {"dist(A, BC)", 2.4},
                                             {"the distance from A to BC", 2.4},
                                             {"radius(circle(A, BC))", 5},
                                             {"radius(circumcircle(ABC))", 2.5},
                                             {"area(circle(A, 2)) / π", 4},
                                             {"circumference(circle(AB)) / π", 8},
                                             {"length(arc(A, (0, 4), B)) / π", 6},
                                             {"1 cm + 25 mm", 3.5},
                                             {"1 mm + 2 inch", 51.8},
                                             {"1 in^2 + 0 mm", 1},
                                             {"1 inch + 1 cm", 1 + 1 / 2.54},
                                             {"0 cm + 1 m²", 1e4},
                                             {"4,5 cm", 4.5}}));
    CAPTURE(text);
    CHECK(last_number_in(corners + "it = " + text) == Approx(value));
}

TEST_CASE("a phrase names what its function does, in either language") {
    const auto [text, x, y] = GENERATE(table<std::string, double, double>(
        {{"P is the midpoint of BC", 2, 1.5},
         {"Let P be the centroid of △ABC.", 4.0 / 3, 1},
         {"P is the circumcentre of triangle ABC", 2, 1.5},
         {"P is the foot of the perpendicular from C to AB", 0, 0},
         {"P is the foot of the altitude from A", 1.44, 1.92},
         {"AP is an altitude", 1.44, 1.92},
         {"CP is a median of ABC", 2, 0},
         {"P is the reflection of C in AB", 0, -3},
         {"P is the incentre of A, B and C", 1, 1},
         {"the median from A meets BC at P", 2, 1.5},
         {"P = altitude(A, B, C) ∩ BC", 1.44, 1.92},
         {"P on AC;BP bisects ∠B", 0, 4.0 / 3},
         {"P = rotate(B, A, 90°)", 0, 4},
         {"P = translate(C, AB)", 4, 3},
         {"P = dilate(B, C, -1)", -4, 6},
         {"P = invert(B, circle(A, 2))", 1, 0},
         {"point P;B = rotate(P, A, 90°)", 0, -4},
         {"point P;C = translate(P, A, B)", -4, 3},
         {"point P;C = translate(A, P, B)", 4, -3},
         {"point P;B = invert(P, circle(A, 2))", 1, 0},
         {"P est le milieu de [BC]", 2, 1.5},
         {"Soit P le projeté orthogonal de A sur (BC)", 1.44, 1.92},
         {"P est le symetrique de B par rapport a A", -4, 0},
         {"P est l'image de C par la translation de vecteur AB", 4, 3},
         {"P est le centre du cercle inscrit dans ABC", 1, 1},
         {"ABPC est un parallélogramme", 4, 3},
         {"P ∈ [AB);AP = 6", 6, 0},
         {"P on ray BA;BP = 6", -2, 0},
         {"P is on AB produced;BP = 1", 5, 0},
         {"d est une droite;origin on d;d ∥ BC;P on d;x(P) = 4", 4, -3},
         {"cercle k;A, B, C sur k;P est le centre de k", 2, 1.5},
         {"Draw a circle k with centre P and radius 2.5;B, C on k", 2, 1.5},
         {"P lies on AB;AP : PB = 1 : 3", 1, 0},
         {"P ∈ [AB];AP = 4", 4, 0}}));
    CAPTURE(text);
    const Solved result = solved(corners + text);
    REQUIRE(result.count() == "1");
    CHECK(result.has("P", {x, y}));
}

TEST_CASE("a point on a line may lie beyond the segment") {
    CHECK(solved(corners + "P on line AB;AP = 6").count() == "2");
    CHECK(solved(corners + "P ∈ (AB);AP = 6").count() == "2");
    CHECK(solved(corners + "P on AB;AP = 6").count() == "0");
    CHECK(solved(corners + "P on BC;AP = AC").count() == "2");
    CHECK(solved(corners + "P on BC;AP = AC;require P ≠ C").count() == "1");
    CHECK(problem_in("A(1,5 ; 2)\nB(0 ; 0)\n").names.size() == 2);
}

TEST_CASE("exercises have their figure and its mirror image, with ruler and compass") {
    const std::string text = GENERATE(
        as<std::string>(), "triangle ABC;BC = 7 cm;∠B = 75°;AB + AC = 13 cm",
        "△PQR;PQ = 5.5 cm;QR = 6 cm;∠PQR = 60°", "ABC is an equilateral triangle;AB = 4 cm",
        "isosceles triangle ABC at A;BC = 6 cm;∠A = 40°",
        "right triangle ABC at B;AC = 10 cm;AB = 6 cm",
        "parallelogram ABCD;AB = 6 cm;AD = 4 cm;AC = 8 cm",
        "parallelogram ABCD;AC = 8 cm;BD = 6 cm;AB = 5.5 cm", "rhombus ABCD;AC = 8 cm;BD = 6 cm",
        "rhombus ABCD;AB = 5 cm;∠A = 60°", "Construct a triangle ABC;AB = 3½ cm;Â = 60°;B = 40°",
        "∠ABC = 60°;AB = 3;BC = 4",
        "Tracer un triangle ABC;AB = 6;AC = 5;la médiane issue de A mesure 4",
        "triangle ABC;BC = 6;∠B = 50°;the altitude from A is 4",
        "triangle ABC;AB = 6;∠A = 50°;the bisector of ∠A is 4",
        "rectangle ABCD;AB = 5 cm;BD = 7 cm", "rectangle ABCD;AB = 2 BC;perimeter(ABCD) = 18 cm",
        "square ABCD;AC = 6 cm", "square ABCD;area of ABCD = 25 cm²",
        "trapezium ABCD;AB = 8 cm;BC = 4 cm;CD = 5 cm;∠B = 60°", "regular hexagon ABCDEF;AD = 8 cm",
        "AB = 7 cm;point C;AC = BC = 5 cm",
        "triangle ABC;AB : BC : CA = 3 : 4 : 5;AB + BC + CA = 24 cm",
        "triangle ABC;AM is a median;BC = 6 cm;AM = 4 cm;AB = 5 cm",
        "triangle ABC;AB = 6;AC = 4;∠A = 60°;D on BC;AD bisects ∠BAC",
        "k is the circle with centre (0, 0) and radius 3 cm;P(7, 0);PT is tangent to k at T",
        "quadrilateral ABCD;AB = 4 cm;BC = 6 cm;CD = 5 cm;DA = 5.5 cm;AC = 7 cm",
        "ABC est un triangle rectangle en A;AB = 4,5 cm;BC = 7,5 cm;M est le milieu de [BC]",
        "Soit ABCD un losange;AB = 5 cm;AC = 8 cm;(AC) et (BD) se coupent en O",
        "carré ABCD;AB = 4 cm;I est le milieu du segment [AB];d est la médiatrice de [CI]",
        "triangle ABC;BC = 6 cm;∠B = 45°;AB - AC = 2 cm;I is the incentre of triangle ABC;k is the "
        "incircle of △ABC",
        "triangle ABC;AB² + AC² = BC²;AB = 3;AC = 4",
        "triangle ABC;a = BC = 7;sin A = 0.8;∠B = 40°;∠A < 90°",
        "triangle A'B'C';A'B' = 3;B'C' = 4;<A'B'C' = 90 degrees",
        "triangle ABC;AB = 2 in;BC = 50.8 mm;m∠B = 22°30′15″",
        "triangle ABC;AB = 8;BC = 6;AB _|_ BC;D on AC;BD ⊥ AC",
        "triangle ABC;AB = 6;BC = 7;CA = 5;M and N are the midpoints of AB and AC;G is the "
        "intersection of BN and CM",
        "isosceles trapezoid ABCD;AB = 10;CD = 4;AD = 5",
        "cyclic quadrilateral ABCD;AB = 4;BC = 5;∠B = 100°;AD = CD",
        "triangle ABC;AB = 5√2;BC = ½ AB;CA = 3/4 AB",
        "triangle ABC;AB = 6;BC = 7;CA = 5;l is the line through A parallel to BC;h is the "
        "altitude from B;X = l ∩ h");
    CAPTURE(text);
    const Solved result = solved(text);
    CHECK(result.count() == "2");
    CHECK(result.answer.plan.is_constructive());
    CHECK(result.answer.redundant.empty());
}

TEST_CASE("a problem gets the same construction in either notation") {
    const auto [textbook, functions] = GENERATE(table<std::string, std::string>(
        {{"triangle ABC;BC = 7 cm;∠B = 75°;AB + AC = 13 cm",
          "triangle A, B, C;dist(B, C) = 7;angle(A, B, C) = 75;dist(A, B) + dist(A, C) = 13"},
         {"△ABC;M is the midpoint of BC;AB = 7;AC = 5;AM = 4.5",
          "triangle A, B, C;M = midpoint(B, C);dist(A, B) = 7;dist(A, C) = 5;dist(A, M) = 4.5"},
         {"ΔABC;BC = 5;∠A = 90°;AB ⊥ AC;AB = 3",
          "triangle A, B, C;dist(B, C) = 5;angle(B, A, C) = 90;perpendicular(line(A, B), line(A, "
          "C));dist(A, B) = 3"}}));
    CHECK(rules_of(solved(textbook)) == rules_of(solved(functions)));
}

TEST_CASE("named shapes are convex, and a polygon need not be") {
    const std::string lengths = " ABCD;AB = 4;BC = 6;CD = 5;DA = 5.5;AC = 7";
    CHECK(solved("polygon" + lengths).count() == "4");
    CHECK(solved("quadrilateral" + lengths).count() == "2");
    CHECK(solved("trapezoid ABCD;AB = 9;CD = 4;AC = 8;BD = 7").count() == "2");
    const std::string five = "A(0, 10);B(9, 3);C(6, -8);D(-6, -8);E(-9, 3);";
    CHECK(solved(five + "require convex(ABCDE)").count() == "1");
    CHECK(solved(five + "require convex(ACEBD)").count() == "0");
}

TEST_CASE("a regular polygon has two choices, however many corners it has") {
    const Solved result =
        solved(fmt::format("regular polygon {};A100A1 = 1", numbered_corners(100)));
    CHECK(result.count() == "2");
    CHECK(std::ranges::count_if(result.answer.plan.program.steps, [](const Step& step) {
              return signature(step.code).branching;
          }) == 2);
    const auto at = [&](const char* name) { return std::get<Point<double>>(result.value(name)); };
    CHECK(norm(at("A1") - at("A51")) == Approx(1 / std::sin(std::numbers::pi / 100)));
    CHECK_FALSE(solved("regular polygon ABCDEFG;AB = 1").answer.plan.is_constructive());
}

TEST_CASE("similar and congruent triangles") {
    CHECK(solved(corners + "D(8, 0);triangle ADE;△ABC ∼ △ADE;require same_side(C, E, AB)")
              .has("E", {0, 6}));
    CHECK(
        solved(corners + "triangle BAE;△ABC ≅ △BAE;require same_side(C, E, AB)").has("E", {4, 3}));
}

TEST_CASE(
    "a name that later lines use stays a number, unless the file is in the textbook notation") {
    const std::string old = "triangle A, B, C;AB = 5;dist(A, C) = AB;dist(B, C) = AB + 1";
    CHECK(solved(old).answer.freedom == 1);
    CHECK(contains(command({"check", "-"}, with_lines(old)).out,
                   "Line 2: `AB = …` only names a number"));
    CHECK(solved("triangle A, B, C;AB = 5;AC = AB;BC = AB + 1").count() == "2");
    CHECK(solved("triangle A, B, C;AB = 5;dist(A, C) = 4;dist(B, C) = 6").count() == "2");
    CHECK(solved("triangle ABC;AB = segment(A, B);AB = 3;AB ⊥ BC;BC = 4").count() == "2");
    CHECK(last_number_in("(a) = 5") == 5);
}

TEST_CASE("a number that is named and never used gets a note") {
    const auto said = [](const std::string& more) {
        return command({"check", "-"}, "triangle ABC\na = 5\n" + more).out;
    };
    CHECK(contains(said(""), "Line 2: `a` names a number that no line uses"));
    CHECK_FALSE(contains(said("BC = a"), "names a number"));
}

TEST_CASE("what reads in two ways is refused, with the readings") {
    const auto [text, message] = GENERATE(table<std::string, std::string>(
        {{"param AB = 2\nit = AB",
          "6:6: `AB` can be read in two ways: as the name of a number, or as the points A and B"},
         {"point BC\nit = ∠ABC", "as the points A, B and C, or as the points A and BC"},
         {"triangle ABD\nit = ∠B", "say which is meant: `∠ABC` or `∠ABD`"},
         {"it = ∠B\ntriangle ABD", "5:7: `B` is a corner of more than one figure"},
         {"param m = 2\nit = 3 m", "can be a unit here, or the number"},
         {"AB : AC = 2", "a label or the start of a proportion"},
         {"it = 1,000 cm", "`1.000` for a decimal comma, or `1000` for thousands"},
         {"it = AB/2 AC", "a product needs its `*`"},
         {"AD = 5", "5:2: `D` has not been introduced"},
         {"∠A = 5 cm", "not both lengths"},
         {"AB = 5°", "not both lengths"},
         {"1 : 2 = AB : AC : BC", "as many terms"},
         {"square ABC", "has 4 corners, not 3"},
         {"isosceles triangle ABC", "ends where `at` should follow"},
         {"square ABCA", "`A` is a corner twice"},
         {"point P\nit = ∠P", "a corner of no declared figure"},
         {"require not 1 < AB < 2", "cannot be negated"},
         {"P is the midpont of AB", "did you mean `midpoint`"},
         {"P on (AB", "`,` or `)` should follow"},
         {"P is " + repeated("the midpoint of ", 40) + "AB", "5:"}}));
    CAPTURE(text);
    CHECK_THAT(problem_refusal(corners + text), has_part(message));
}

TEST_CASE("errors are in the language that is asked for") {
    CHECK(contains(command({"solve", "-", "--lang", "fr"}, "triangle ABC\nAD = 5\n").err,
                   "2:2: error: `D` n'a pas été introduit"));
    CHECK(contains(command({"solve", "-"}, "triangle ABC\nAD = 5\n").err,
                   "`D` has not been introduced"));
}

TEST_CASE("answers are in the file's notation and first unit") {
    const std::string triangle = "triangle ABC\nAB = 6 cm\n∠B = 90°\n";
    const auto said = [&](const std::string& verb, const std::string& more) {
        return command({verb, "-"}, triangle + more).out;
    };
    CHECK(contains(said("steps", "AC = 100 mm"), "as AC = 10 cm."));
    CHECK(contains(said("check", "BC = 8 cm\nAC = 11 cm"), "make this 10 cm."));
    const std::string loose = said("check", "");
    const std::string suggested = loose.substr(loose.rfind("\n  "));
    CHECK_THAT(suggested, EndsWith(" cm\n") && !has_part("dist"));
    CHECK(contains(said("check", suggested), "Well-constrained"));
    CHECK(command({"solve", "-", "--json"}, triangle).json()["unit"] == "cm");
}

TEST_CASE("a written measure can be set and swept") {
    const std::string text =
        "A(0, 0)\nB(4, 0)\ntriangle ABC\nrequire ccw(ABC)\nAC = 3 cm\n∠A = 90°\n";
    const auto place = [&](const std::string& setting) {
        return command({"solve", "-", "--json", "--set", setting}, text)
            .json()["solutions"][0]["C"]["y"]
            .get<double>();
    };
    CHECK(place("AC=5") == Approx(5));
    CHECK(place("CA=50mm") == Approx(5));
    CHECK(place("angle A=30") == Approx(1.5));
    CHECK(contains(command({"solve", "-", "--set", "AD=5"}, text).err, "did you mean `AC`"));
    CHECK(contains(command({"sweep", "-", "--vary", "AC=1..2:2"}, text).out,
                   "\n2,figure,0,0,4,0,0,2\n"));
    CHECK(contains(command({"sweep", "-", "--vary", "∠A=30..150:2"}, text).out,
                   "\n150,figure,0,0,4,0,-2.598"));

    // A right angle is built as one, unless it is asked to move.
    const Problem movable = with_movable_measures(problem_in(text));
    CHECK(movable.names.back().text == "AC");
    CHECK(movable.names.size() == 4);
    CHECK(contains(command({"steps", "-", "--format", "c"}, text).out, "double AC;"));
}

}  // namespace gcs::core::test
