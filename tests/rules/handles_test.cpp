#include <fmt/core.h>

#include "support/solving.hpp"

namespace gcs::core::test {

TEST_CASE("each joint of a long open chain gets a handle") {
    std::string text = "point P0;";
    for (int index = 1; index < 300; ++index) {
        text += fmt::format("point P{0};dist(P{1}, P{0}) = 1;", index, index - 1);
    }
    const Answer answer = solved(text, {}).answer;
    CHECK(answer.status == Status::under_constrained);
    CHECK(answer.freedom == 298);
}

TEST_CASE("a point that no line speaks of stays as drawn") {
    const Solved result = solved(
        "point P near (7, 2);point O near (1, -1);point Q near (0, 5);x(O) = 0;y(O) = 0;dist(O, Q) "
        "= 5",
        {});
    CHECK(result.has("P", {7, 2}));
}

TEST_CASE("a turn equals a sum modulo a whole turn") {
    const Solved result = solved(
        "A = (0, 0);B = (1, 0);C = (0, -1);point P;dist(A, P) = 2;turn(A, B, A, C) = turn(A, B, A, "
        "P) + 180");
    REQUIRE(result.count() == "1");
    CHECK(result.has("P", {0, 2}));
}

}  // namespace gcs::core::test
