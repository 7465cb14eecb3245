#include "support/planted.hpp"

namespace gcs::core::test {

TEST_CASE("a planted figure is among the solutions, and first if it is sketched") {
    for (unsigned seed = 1; seed <= 60; ++seed) {
        const Planted planted(seed, 4 + seed % 5, false);
        const Solved all = solved(planted.text());
        CAPTURE(seed, planted.text(), all.steps);
        std::size_t matches = 0;
        for (std::size_t figure = 0; figure < all.answer.figures.listed.size(); ++figure) {
            matches += planted.is(all, figure) ? 1 : 0;
        }
        CHECK(matches == 1);
        CHECK(all.answer.plan.is_constructive());
        CHECK(planted.is(solved(planted.text({"P", 1, true}), {{1}}), 0));
    }
}

TEST_CASE("shuffling, renaming and scaling change no count") {
    for (unsigned seed = 101; seed <= 160; ++seed) {
        Planted planted(seed, 4 + seed % 6, false);
        const auto count = [&](const Wording& wording) {
            return solved(planted.text(wording), {{0, Listing::Count::yes}}).count();
        };
        const std::string expected =
            std::to_string(solved(planted.text()).answer.figures.listed.size());
        CAPTURE(seed, planted.text());
        CHECK(count({"corner_"}) == expected);
        CHECK(count({"P", 1e-7}) == expected);
        CHECK(count({"P", 1e7, true}) == expected);
        std::shuffle(planted.measures.begin(), planted.measures.end(), planted.random);
        CHECK(count({}) == expected);
    }
}

TEST_CASE("taking k constraints out leaves k freedoms, and the suggested lines take them away") {
    for (unsigned seed = 201; seed <= 260; ++seed) {
        Planted planted(seed, 5 + seed % 7, seed % 2 == 0);
        const std::size_t taken = 1 + seed % 4;
        std::shuffle(planted.measures.begin(), planted.measures.end(), planted.random);
        planted.measures.resize(planted.measures.size() - taken);
        std::string text = planted.text({"P", seed % 5 == 0 ? 1e4 : 1, seed % 3 != 0});
        CAPTURE(seed, text);
        const Answer loose = checked(text).answer;
        CHECK(loose.status == Status::under_constrained);
        CHECK(loose.freedom == static_cast<int>(taken));
        CHECK(loose.inspection.value().completion.size() == taken);
        for (const std::string& line : loose.inspection.value().completion) {
            text += line + "\n";
        }
        const Answer mended = checked(text).answer;
        CHECK(mended.status == Status::well_constrained);
        CHECK(mended.redundant.empty());
    }
}

TEST_CASE("a constraint that disagrees is in the conflict, and the conflict is minimal") {
    for (unsigned seed = 301; seed <= 350; ++seed) {
        Planted planted(seed, 4 + seed % 6, seed % 2 == 0);
        const std::size_t size = planted.points.size();
        const std::size_t from = planted.below(size);
        planted.measures.push_back({Planted::Measure::Type::distance,
                                    {from, (from + 1 + planted.below(size - 1)) % size},
                                    0.37});
        const Wording wording{"P", 1, seed % 3 != 0};
        CAPTURE(seed, planted.text(wording));
        const Answer answer = checked(planted.text(wording)).answer;
        CHECK(answer.status == Status::over_constrained);
        REQUIRE(answer.conflicts.size() == 1);
        const std::vector<int>& lines = answer.conflicts[0].set.lines;
        CHECK(lines.back() == static_cast<int>(size + planted.measures.size()));
        for (const int left_out : lines) {
            Planted fewer = planted;
            fewer.measures.clear();
            for (const int line : lines) {
                if (line != left_out) {
                    fewer.measures.push_back(
                        planted.measures[static_cast<std::size_t>(line) - size - 1]);
                }
            }
            const Answer without = checked(fewer.text(wording)).answer;
            CHECK(without.conflicts.empty());
            CHECK(without.redundant.empty());
        }
    }
}

}  // namespace gcs::core::test
