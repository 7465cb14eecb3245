// A host program's locale changes nothing.
#include <fmt/core.h>

#include <locale>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

struct GermanNumbers : std::numpunct<char> {
    [[nodiscard]] char do_decimal_point() const override { return ','; }
    [[nodiscard]] char do_thousands_sep() const override { return '.'; }
    [[nodiscard]] std::string do_grouping() const override { return "\3"; }
};

}  // namespace

TEST_CASE("reports are the same where numbers are written in the German way") {
    std::string text = "point Q near (0.75, 0.25)\n";
    for (int index = 0; index < 600; ++index) {
        text += fmt::format("point P{}\n", index);
    }
    const std::vector<std::string> words = GENERATE(
        std::vector<std::string>{"solve", "-", "--json"}, std::vector<std::string>{"check", "-"},
        std::vector<std::string>{"steps", "-", "--format", "c"});
    const Run plain = command(words, text);
    const std::locale before = std::locale::global({std::locale::classic(), new GermanNumbers});
    const Run german = command(words, text);
    std::locale::global(before);
    CHECK(plain.status == 0);
    CHECK(german.out == plain.out);
}

}  // namespace gcs::core::test
