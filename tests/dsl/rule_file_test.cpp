#include "rules/built_in.hpp"
#include "support/solving.hpp"

namespace gcs::test {

TEST_CASE("a rule file is checked when it is loaded") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"rule a;if on(A, l);then on(B, l);say x", "`B` does not occur in the premises"},
        {"rule a;if on(A, l);say x", "no `then` or `means` line"},
        {"rule a;if on(A, l);then on(A, l)", "no `say` line"},
        {"rule a;if on(A, l), dist(B, C) = r;then on(B, l);say x", "must be linked"},
        {"rule a;if on(A, r);then on(A, l);say x", "`on` cannot take (point, number)"},
        {"rule a;if dist(A, B) = r;known A;then on(B, circle(A, r));say x", "`r` is used here"},
        {"rule a;if dist(A, B) = r;known A, r;then apart(A, B);say x", "concludes one thing"},
        {"rule a;if on(A, l);then dist(A, l) = either(1);say x", "needs a `known` line"},
        {"rule a;if on(A, l), on(B, l);means apart(A, B);say x", "`means` takes one premise"},
        {"rule a;if on(A, l);then on(A, l);say See {Z}.", "between braces"},
        {"rule a;iff on(A, l)", "did you mean `if`?"},
        {"if on(A, l)", "needs a `rule NAME` line"},
        {"rule point_on_line", "there is already a rule called"}};
    for (const auto& [text, message] : cases) {
        std::string found;
        try {
            load_rules(std::array{source("point A, B, C;line l;number r;" + text, "my.rules")});
        } catch (const BadInput& error) {
            found = error.what();
        }
        CAPTURE(text, found);
        CHECK(found.starts_with("my.rules:"));
        CHECK(contains(found, message));
    }
}

TEST_CASE("a user's rule turns a numeric block into a construction") {
    const std::string problem =
        "A = (0, 0);B = (6, 0);point P;dist(A, P) = 2 * dist(B, P);dist(P, (8, 4)) = 4";
    const std::vector<Rule> rules = load_rules(
        std::array{source("point A, B, P;number r, s;rule twice_as_far;if dist(A, P) = s, s = 2 * "
                          "r, dist(B, P) = r;known A, B;"
                          "then on(P, circle(along(A, B, 4 * dist(A, B) / 3), 2 * dist(A, B) / 3));"
                          "say Draw Apollonius's circle {it} of {A B}: {P} lies on it.")});
    CHECK_FALSE(solved(problem).answer.plan.is_constructive());
    const Solved result = solved(problem, {{Listing::all}}, rules);
    CHECK(result.answer.plan.is_constructive());
    CHECK(result.count() == "2");
    CHECK(contains(result.steps, "Draw Apollonius's circle k"));
}

TEST_CASE("a false rule gives no false figure") {
    const std::vector<Rule> rules =
        load_rules(std::array{source("point A, B;number r;rule wrong;if dist(A, B) = r;known A, "
                                     "r;means B = lay_off(A, 2 * r, east);say No.")});
    const Solved result =
        solved("A = (0, 0);point B;dist(A, B) = 1;on(B, x_axis)", {{Listing::all}}, rules);
    CHECK(result.answer.figures.listed.empty());
    CHECK(result.answer.figures.rejected_by == 3);
    CHECK(result.answer.status == Status::undecided);
}

TEST_CASE("rules that never stop are refused") {
    const std::vector<Rule> rules =
        load_rules(std::array{source("point A, B, M;rule halve;if M = midpoint(A, B);then apart(A, "
                                     "midpoint(A, M));say Again.")});
    CHECK_THROWS_AS(solved("point A, B;M = midpoint(A, B)", {}, rules), BadInput);
}

}  // namespace gcs::test
