#include "dsl/text/limits.hpp"

#include <istream>

#include "dsl/text/files.hpp"
#include "reading.hpp"

namespace gcs::core::test {

namespace {

class EndlessText : public std::streambuf {
    int_type underflow() override {
        setg(text_.data(), text_.data(), text_.data() + text_.size());
        return text_[0];
    }

    std::string text_ = repeated("point A\n", 1000);
};

/// `before`, a number and `after`, for each number below `count`.
std::string numbered_parts(const std::string& before, std::size_t count, const std::string& after) {
    std::string text;
    for (std::size_t number = 0; number < count; ++number) {
        text.append(before).append(std::to_string(number)).append(after);
    }
    return text;
}

std::string refusal_with_rule(const std::string& problem, const std::string& clauses) {
    const Source file(
        "in.rules", "point A, B, C, D, E, O\nnumber a, b, c, d, e\nrule mine\nsay So.\n" + clauses);
    return refusal_of([&] { solve(problem_in(problem), load_rules({&file, 1}), {}); });
}

}  // namespace

TEST_CASE("endless input, and too many or too long lines, are refused") {
    EndlessText text;
    std::istream input(&text);
    CHECK(refusal_of([&] { read_source(input, "pipe"); }) ==
          "1:1: the file is larger than the limit of 64 MB");
    CHECK_THAT(problem_refusal(std::string(limits::lines + 1, '\n')),
               EndsWith("limit of 2000000 lines"));
    CHECK(last_number_in("a = 1\n" + std::string(limits::line_bytes, '#')) == 1);
    CHECK_THAT(problem_refusal("a = 1\n" + std::string(limits::line_bytes + 1, '#')),
               StartsWith("2:1: this line is longer than the limit"));
}

TEST_CASE("a statement has limits on nesting, digits and arguments") {
    CHECK(last_number_in("a = " + repeated("(", 48) + "2" + repeated(")", 48)) == 2);
    CHECK_THAT(problem_refusal("a = " + repeated("(", 60)), has_part("limit of 50 deep"));
    const std::string digits = "a = 1." + std::string(limits::digits - 2, '0');
    CHECK(last_number_in(digits) == 1);
    CHECK(problem_refusal(digits + "0") ==
          "1:5: this number is longer than the limit of 2000 digits");
    const std::string list = repeated(",A", limits::arguments);
    CHECK_THAT(problem_refusal("polygon A" + list), EndsWith("200000 names or corners"));
    CHECK_THAT(problem_refusal("collinear(A" + list + ")"), EndsWith("200000 arguments"));
}

TEST_CASE("arithmetic that overflows or underflows is refused, not taken for a figure") {
    CHECK(last_number_in("a = 2^900 / 2^899") == 2);
    CHECK(last_number_in("a = 0^9999 + 0 * 1e-100 + 1^1e50") == 1);
    CHECK_THAT(problem_refusal("param a = 9^9^9"), StartsWith("1:11: 9 ^ 3.8742e+08 is too large"));
    CHECK_THAT(problem_refusal("a = 0.1^9999"), has_part("is too small"));
    CHECK_THAT(problem_refusal("a = 1e100\nb = a * a\nc = b * b"),
               StartsWith("3:5: 1e+200 * 1e+200"));
    CHECK_THAT(problem_refusal("param n = 1\na = 10^n", {{"n", "400"}}), has_part("too large"));
    CHECK_THAT(problem_refusal("point P\nx(P)^1000 = 3"), has_part("beyond the limit of 100"));
    CHECK(problem_refusal("param n\na = 2^n^2") == "0 errors");
}

TEST_CASE("errors are cut short, in number and in length") {
    const std::vector<Diagnostic> errors = refusals_of([] { problem_in(repeated("on(\n", 500)); });
    REQUIRE(errors.size() == limits::errors + 1);
    CHECK(to_text(errors.back()) ==
          "in.gcs:51:4: error: more errors follow from here on; mend the 50 above first\n");
    CHECK(problem_refusal("a = " + std::string(5000, 'q')).size() < 500);
}

TEST_CASE("a rule file has limits on its rules, names and terms") {
    const std::string head = "point A, B\nnumber a\n";
    const std::string rule = head + "rule one\nsay So.\nthen has_length(a)\nif dist(A, B) = a";
    CHECK_THAT(
        rules_refusal("point A\n" + numbered_parts("rule r", limits::rules + 1,
                                                   "\nif on(A, x_axis)\nthen y(A) = 0\nsay So.\n")),
        EndsWith("limit of 2000 rules"));
    CHECK_THAT(rules_refusal("point A" + numbered_parts(", P", limits::rule_names, "")),
               has_part("limit of 500 variables"));
    CHECK_THAT(rules_refusal(rule + repeated(" + 1", limits::rule_terms)),
               EndsWith("limit of 2000 terms"));
    CHECK_THAT(rules_refusal(rule + repeated(" + 1", limits::rule_premises)),
               EndsWith("limit of 100 facts"));
}

TEST_CASE("rules that never end, or match in too many ways, are stopped at their line") {
    const std::string stopped = "3:1: the rules do not come to an end on this problem: `mine`";
    CHECK_THAT(refusal_with_rule("point A, B\ndist(A, B) = 3",
                                 "if dist(A, B) = a\nthen dist(A, midpoint(A, B)) = a / 2"),
               StartsWith(stopped));
    std::string star = "point O\n";
    for (int ray = 1; ray <= 30; ++ray) {
        const std::string number = std::to_string(ray);
        star.append("point P" + number)
            .append("\ndist(O, P" + number)
            .append(") = " + number + "\n");
    }
    CHECK_THAT(
        refusal_with_rule(star,
                          "if dist(O, A) = a, dist(O, B) = b, dist(O, C) = c, dist(O, D) = d\n"
                          "known O, a\nthen on(A, circle(O, a))"),
        StartsWith(stopped));
}

}  // namespace gcs::core::test
