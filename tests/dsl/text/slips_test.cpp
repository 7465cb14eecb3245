#include "reading.hpp"

namespace gcs::core::test {

TEST_CASE("a slip gets one message, with its place, its cause and its mend") {
    struct Case {
        std::string text;
        int column;
        std::string message;
    };
    const std::vector<Case> cases{
        {"dist(A, B) = 4,5", 15, "write `4.5`, with a point for the decimal comma"},
        {"param b = 1,250", 12, "`1.250` for a decimal comma, or `1250` for thousands"},
        {"param b = 1 in 0..2,5", 20, "write `2.5`"},
        {"P = (1,5, 2)", 5, "`space`; if `1,5` is one number"},
        {"k = circle(A, 2,5)", 5, "if `2,5` is one number"},
        {"dist(A, B) = (4,5)", 12, "if `4,5` is one number"},
        {"P = (1|2)", 7, "separated by `,`"},
        {"dist(A, B) = 1\u00A0000", 16, "write `1000`"},
        {"\x1B[32mx(A) = 1", 1, "colour code"},
        {"x(A) = 1; y(A) = 2", 9, "on a line of its own"},
        {"x(A) = 1, y(A) = 2", 9, "on a line of its own"},
        {"x(A) = 1 y(A) = 2", 10, "on a line of its own"},
        {"point P require x(P) > 0", 9, "on a line of its own"},
        {"// a side", 1, "a comment starts with `#`"},
        {"x(A) = 1 // a side", 10, "a comment starts with `#`"},
        {"x(A) == 1", 7, "an equation has one `=`"},
        {"x(A) = a**2", 10, "written with `^`"},
        {"x(A) = a²3", 10, "found `3`"},
        {"x(A) = 2 x 3", 10, "not `x`"},
        {"x(A) = 30°15", 11, "have their signs"},
        {"x(A) = 30⁰", 10, "write `°` for degrees"},
        {"x(A) = 2·5", 9, "a decimal point or a product"},
        {"x(A) = √a²", 8, "how far this root reaches"},
        {"x(A) = a²^3", 9, "found `²`"},
        {"x(A) = a² rad", 9, "found `²`"},
        {"x(A) = 1" + std::string{'\xE2', '\x80', '\xAE', '2'}, 9,
         "invisible character here, U+202E"},
        {"point P Q", 9, "put a comma between the names"},
        {"x(A) = 1/2a", 11, "as in `2*a`"}};
    for (const Case& slip : cases) {
        CAPTURE(slip.text);
        CHECK_THAT(problem_refusal("point A, B, C'\nparam a = 1\n" + slip.text),
                   StartsWith("3:" + std::to_string(slip.column) + ": ") && has_part(slip.message));
    }
}

TEST_CASE("two points in a row name a number only where that is meant") {
    CHECK_THAT(problem_refusal("PQR = 5\npoint P, Q, R\nPQR: x(P) = 0"),
               StartsWith("1:1: ") && has_part("later lines make it points too"));
    const std::string points = "A = (0, 0)\nB = (3, 4)\nC = (3, 0)\n";
    CHECK(last_number_in(points + "AB = 7\nit = 2 * AB") == 14);
    CHECK(last_number_in(points + "AB = dist(B, A)") == 5);
    CHECK(last_number_in(points + "ABC = area(A, B, C)") == 6);
    CHECK(last_number_in(points + "param AB = 7") == 7);
    CHECK(last_number_in(points + "AD = 7") == 7);
    CHECK(last_number_in(points + "AB = 7\nparam a", {{"a", "AB"}}) == 7);
}

TEST_CASE("slips in a rule file get the same messages") {
    const std::string head = "point A, B\nnumber r\nrule one\nsay So.\nif dist(A, B) = r\n";
    CHECK_THAT(rules_refusal(head + "then r = 4,5"),
               StartsWith("6:12: ") && has_part("write `4.5`"));
    CHECK_THAT(rules_refusal(head + "then has_length(2r)"), has_part("each product its `*`"));
    CHECK_THAT(rules_refusal(head + "// so"), StartsWith("6:1: a comment starts with `#`"));
}

}  // namespace gcs::core::test
