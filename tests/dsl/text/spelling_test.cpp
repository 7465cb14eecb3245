#include "reading.hpp"

namespace gcs::core::test {

TEST_CASE("typographic signs have the values of the plain ones") {
    const std::vector<std::pair<std::string, double>> cases{
        {"7 − 2 – 1 — 1", 3},
        {"−a", -4},
        {"1e−2", 0.01},
        {"2×3 · a ⋅ 2 ÷ 6", 8},
        {"2·a·3", 24},
        {"2·10³ + 1.5·2", 2003},
        {"a² + 2¹⁰ + 2⁻¹", 1040.5},
        {"-a²/2", -8},
        {"(a + 1)²", 25},
        {"√a + √ 9/3 + √(a + 12) + √2.25", 8.5},
        {"(π/2) rad", 90},
        {"30º + (a) º + 1˚", 35},
        {"½ * a", 2},
        {"（１２＋a）＊２＃ full width", 32},
        {"\u00A01\u200B2\u202F+\u3000a\u00AD\u2060\f", 16},
        {"5;", 5},
        {"5 ; # five", 5},
        {"A’ + A′′ + A″", 21},
        {"SQRT(a) + Pi - pi", 2}};
    for (const auto& [term, expected] : cases) {
        CAPTURE(term);
        CHECK(last_number_in("PARAM\ta = 4 IN 1…5\nA' = 1\nA'' = 10\nit = " + term) ==
              Approx(expected));
    }
    const Source source("in.gcs", "require 1 ≤ a；\nrequire\ta ≥ 1\nparam a in 1.…5");
    CHECK(source.statement(1) == "require 1 <= a");
    CHECK(source.statement(2) == "require a >= 1");
    CHECK(source.statement(3) == "param a in 1. ..5");
}

TEST_CASE("letters that look like signs are still names") {
    CHECK(last_number_in("π = 3\nit = 2 * π") == 6);
    CHECK(last_number_in("º = 2\nnº = 3\nn1º = 5\nit = º * nº * n1º") == 30);
    CHECK(last_number_in("Ａ = 2\nA = 3\nA１ = 5\nA1 = 7\nAʹ = 11\nA' = 13\nit = Ａ * A１ * Aʹ") ==
          110);
    CHECK(last_number_in("say = 2 × 3;\nobvious: it = say − 1") == 5);
}

TEST_CASE("a setting is read as a line of the file is") {
    CHECK(last_number_in("param é' = 1", {{"e\u0301′", "−2 × 3²"}}) == -18);
    CHECK(last_number_in("param a = 1", {{"a", "30\xB0"}}) == 30);
    CHECK_THAT(problem_refusal("param a = 1", {{"a", "4,5"}}), has_part("write `4.5`"));
}

TEST_CASE("an error points at what was typed") {
    const auto shown = [](const std::string& bytes) {
        return to_text(refusals_of([&] { problem_in(bytes); }).at(0));
    };
    CHECK(shown("\u00A0a = √2 × 3² + qq；") ==
          "in.gcs:1:16: error: `qq` has not been introduced; declare or define it above this line\n"
          "    \u00A0a = √2 × 3² + qq；\n"
          "                   ^~\n");
    CHECK_THAT(shown("e\u0301 = （1 + q）"), EndsWith("（1 + q）\n              ^\n"));
    CHECK_THAT(problem_refusal("e\u0301 = （1 + q）"), StartsWith("1:11: `q`"));
    CHECK_THAT(problem_refusal("a = √q"), StartsWith("1:6: `q`"));
    CHECK_THAT(problem_refusal("a = 2² ×  # and"), StartsWith("1:9: the line ends"));
    CHECK_THAT(problem_refusal("\xE9 = 2 \xD7 q"), StartsWith("1:9: `q`"));
}

TEST_CASE("a rule is respelled, and its sentence keeps its typography") {
    const std::string head = "\uFEFFPOINT A’, e\u0301;\r\nnumber r\r\nRule twice\r\n";
    const std::vector<Rule> rules = read_rules(
        Source("in.rules", head + "\u00A0if dist(A′, é) = r;\r\n then has_length(π × r²)\r\n"
                                  "\u00A0say\u00A0Thales’s {A’ e\u0301} — 2 × r²;\r\n"));
    CHECK(rules.at(0).sentence == "Thales’s {A' é} — 2 × r²;");
    CHECK_THAT(rules_refusal(head + "if dist(A′, é) = r\nthen has_length(r)\nsay {A″} ×"),
               StartsWith("6:5: between braces"));
}

}  // namespace gcs::core::test
