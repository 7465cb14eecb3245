#include <filesystem>
#include <fstream>
#include <regex>
#include <sstream>

#include "dsl/words.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

TEST_CASE("steps use the user's names, and short new ones that clash with none") {
    CHECK(
        solved(
            "param b = 5;A = (0, 0);B = (6, 0);k1 = circle(B, 4);point C;dist(A, C) = b;on(C, k1)")
            .steps ==
        "Mark A at (0, 0).\n"
        "Mark B at (6, 0).\n"
        "Draw k1, the circle with centre B and radius 4.\n"
        "Draw the circle k2 with centre A and radius b: C lies on it, as AC = b.\n"
        "Mark C where k1 meets k2 (2 choices).\n");
}

TEST_CASE("steps give a direction's reason and a length's formula") {
    const std::string steps =
        solved("param s = 9;A = (0, 0);point B;direction(A, B) = 0;2 * dist(A, B) + 1 = s").steps;
    CHECK(contains(steps, "From A, lay off AB = (s - 1) / 2 so that the direction of AB is 0°."));
}

TEST_CASE("every reason for failing has a sentence") {
    const std::regex key(R"re((?:fail|leave_open)\("(\w+)"|doubt_ = [^;]*"(block_\w+)")re");
    int found = 0;
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(project_path("kernels"))) {
        std::ostringstream read;
        if (file.is_regular_file()) {
            read << std::ifstream(file.path()).rdbuf();
        }
        const std::string text = read.str();
        for (std::sregex_iterator match(text.begin(), text.end(), key);
             match != std::sregex_iterator(); ++match, ++found) {
            CAPTURE(match->str());
            CHECK_FALSE(sentence(match->str(1) + match->str(2)).empty());
        }
    }
    CHECK(found > 30);
}

TEST_CASE("lists read as sentences") {
    CHECK(listed_lines(std::array{3}) == "line 3");
    CHECK(listed_lines(std::array{3, 4, 9}) == "lines 3, 4 and 9");
    CHECK(listed(std::vector<std::string>(9, "A"), 3) == "A, A and 7 more");
}

}  // namespace gcs::core::test
