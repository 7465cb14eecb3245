#include <fmt/format.h>

#include "support/solving.hpp"

namespace gcs::core::test {

TEST_CASE("thousands of equal lengths meet no limit that is meant for users' rules") {
    std::string fan = "O = (0, 0)";
    for (int at = 0; at < 20'000; ++at) {
        fan += fmt::format(";P{0} = (0, {0});point Q{0};dist(P{0}, Q{0}) = 4.45;y(Q{0}) = {0}", at);
    }
    CHECK(solved(fan, {{.count = Listing::Count::no}}).answer.status == Status::well_constrained);
}

TEST_CASE("a long loose outline is still closed by its linear equations") {
    constexpr int corners = 700;
    std::string stairs;
    for (int at = 0; at < corners; ++at) {
        stairs += fmt::format("point P{} near ({}, {});", at, (at + 1) / 2 * 3, at / 2 * 2);
        stairs += at == 0 ? ""
                          : fmt::format("{}(segment(P{}, P{}));",
                                        at % 2 == 0 ? "vertical" : "horizontal", at - 1, at);
    }
    const Solved result = solved(stairs + fmt::format("x(P{}) - x(P0) = 1050", corners - 1));
    CHECK(result.answer.freedom == corners - 2);
    CHECK(result.answer.plan.is_constructive());
}

}  // namespace gcs::core::test
