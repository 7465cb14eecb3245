#include "rules/built_in.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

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
        {"rule a;if on(A, l);then on(A, l);say x;rule a", "there is already a rule called"},
        {"let M + 1 = A", "write `let NAME = term`"},
        {"let M deg = A", "write `let NAME = term`"},
        {"let M° = A", "write `let NAME = term`"},
        {"let M", "write `let NAME = term`"},
        {"let A = B", "`A` has been introduced already"},
        {"let M = midpoint(A, M)", "`M` has not been introduced"},
        {"let M = on(A, l)", "`let` names a point"},
        {"let M = midpoint(A, B);say the middle of {C}", "between braces"},
        {"rule a;if on(A, l);given A;then on(A, l);say x", "below a `textbook` line"},
        {"textbook;rule a;if dist(A, B) = r;then r + r = 2 * r;say x", "says nothing"}};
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
    const std::string problem = project_text("examples/twice-as-far.gcs");
    const std::array<std::string, 1> left_out{"textbook"};
    const Rulebook rules =
        load_rules(std::array{source(project_text("examples/apollonius.rules"))}, left_out);
    CHECK_FALSE(solved(problem, {}, rules_without("textbook")).answer.plan.is_constructive());
    const Solved result = solved(problem, {{Listing::all}}, rules);
    CHECK(result.answer.plan.is_constructive());
    CHECK(result.count() == "2");
    CHECK(contains(result.steps, "Draw Apollonius's circle k"));
}

TEST_CASE("a user's rule takes the place of a built-in one of its name") {
    for (const std::string name : {"circle_about_point", "thales", "proportionals"}) {
        const Rulebook rules = load_rules(std::array{source(
            "point P, Q;number r;rule " + name +
            ";if dist(Q, P) = r;known Q, r;means on(P, circle(Q, r));say Swing {it} around {Q}.")});
        CHECK(std::count_if(rules.all().begin(), rules.all().end(), [&](const Rule& rule) {
                  return rule.name == name && rule.type != Rule::Type::structural;
              }) == 1);
        CHECK(solved("point P;dist(P, origin) = 2;x(P) = 1", {{Listing::all}}, rules).count() ==
              "2");
    }
}

TEST_CASE("a false rule gives no false figure") {
    const Rulebook rules =
        load_rules(std::array{source("point A, B;number r;rule wrong;if dist(A, B) = r;known A, "
                                     "r;means B = lay_off(A, 2 * r, east);say No.")});
    const Solved result =
        solved("A = (0, 0);point B;dist(A, B) = 1;on(B, x_axis)", {{Listing::all}}, rules);
    CHECK_FALSE(result.uses("wrong"));
    CHECK(result.count() == "none");
    CHECK((result.has("B", {1, 0}) || result.has("B", {-1, 0})));
}

TEST_CASE("rules that never stop are refused") {
    const Rulebook rules =
        load_rules(std::array{source("point A, B, M;rule halve;if M = midpoint(A, B);then apart(A, "
                                     "midpoint(A, M));say Again.")});
    CHECK_THROWS_AS(solved("point A, B;M = midpoint(A, B)", {}, rules), BadInput);
}

}  // namespace gcs::core::test
