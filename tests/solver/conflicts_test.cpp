// A conflict's lines alone have no figure, and have one without any one of them.
#include <fmt/core.h>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::vector<std::string> rectangle{"point A near (0, 0)",    "point B near (60, 0)",
                                         "point C near (60, 20)",  "point D near (0, 20)",
                                         "horizontal(line(A, B))", "vertical(line(B, C))",
                                         "horizontal(line(C, D))", "vertical(line(D, A))"};

std::vector<std::string> with(std::vector<std::string> lines,
                              const std::vector<std::string>& more) {
    lines.insert(lines.end(), more.begin(), more.end());
    return lines;
}

/// With its declarations, and of the other lines only those that are `kept`.
Solved solved_with(const std::vector<std::string>& lines, const std::function<bool(int)>& kept) {
    std::string text;
    for (int line = 1; line <= std::ssize(lines); ++line) {
        const std::string& statement = lines[line - 1];
        text += (statement.starts_with("point") || kept(line) ? statement : "") + "\n";
    }
    return solved(text, {});
}

std::vector<int> checked_conflict(const std::vector<std::string>& lines) {
    const Answer answer = solved_with(lines, [](int) { return true; }).answer;
    REQUIRE(answer.status == Status::over_constrained);
    REQUIRE(answer.conflicts.size() == 1);
    CHECK(answer.redundant.empty());
    const std::vector<int>& set = answer.conflicts[0].set.lines;
    const auto is_in_set = [&](int line) { return std::ranges::count(set, line) > 0; };
    CHECK_FALSE(solved_with(lines, is_in_set).answer.figures.first);
    for (const int left_out : set) {
        CAPTURE(left_out);
        CHECK(solved_with(lines, [&](int line) {
                  return is_in_set(line) && line != left_out;
              }).answer.figures.first);
    }
    return set;
}

}  // namespace

TEST_CASE("a conflict has the relations that its lengths depend on each other by") {
    CHECK(checked_conflict(with(rectangle, {"dist(A, B) = 60", "dist(C, D) = 50"})).back() == 10);
    CHECK(
        checked_conflict(with(rectangle, {"dist(A, B) = 10", "dist(B, C) = 7", "dist(B, D) = 11"}))
            .back() == 11);
    CHECK(checked_conflict({"point A, B, C", "on(C, line(A, B))", "dist(A, B) = 10",
                            "dist(A, C) = 3", "dist(C, B) = 8"}) == std::vector{2, 3, 4, 5});
}

TEST_CASE("a redundant set is dependent by itself") {
    const Answer answer =
        solved_with(with(rectangle, {"dist(A, B) = 60", "dist(C, D) = 60"}), [](int) {
            return true;
        }).answer;
    REQUIRE(answer.redundant.size() == 1);
    CHECK(answer.redundant[0].lines == std::vector{5, 6, 7, 8, 9, 10});
}

TEST_CASE("relations that no figure keeps are a conflict") {
    CHECK(checked_conflict({"point A, B, C", "horizontal(line(A, B))", "dist(A, C) = 3",
                            "vertical(line(A, B))"}) == std::vector{2, 4});
}

TEST_CASE("a conflict has the line that rules out the branch on which it would hold") {
    CHECK(checked_conflict({"point A, B, C, D", "dist(A, B) = 8", "dist(A, C) = 5",
                            "dist(B, C) = 5", "dist(A, D) = 6", "dist(B, D) = 10",
                            "dist(C, D) = sqrt(97)", "require same_side(C, D, line(A, B))"})
              .back() == 8);
}

TEST_CASE("lengths that make no triangle are no conflict, even beside a redundant line") {
    const Answer answer = solved(
                              "point A, B, C, D;dist(A, B) = 10;dist(B, C) = 3;dist(C, A) = "
                              "4;dist(A, D) = 2;dist(D, A) = 2;dist(B, D) = 9")
                              .answer;
    CHECK(answer.status == Status::no_solution);
    CHECK(answer.conflicts.empty());
}

}  // namespace gcs::core::test
