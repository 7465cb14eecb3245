// Whether ruler and compass can do it, in words for a pupil.
#include "dsl/words.hpp"
#include "present/reports/report.hpp"

namespace gcs::core {

namespace {

std::string raised(std::size_t exponent) {
    constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    return (exponent > 9 ? raised(exponent / 10) : "") + digits.at(exponent % 10);
}

std::string polynomial_text(std::span<const std::string> coefficients) {
    std::string text;
    std::size_t power = coefficients.size();
    for (const std::string& coefficient : coefficients) {
        --power;
        const bool is_negative = coefficient.starts_with('-');
        const std::string digits = coefficient.substr(is_negative ? 1 : 0);
        if (digits != "0") {
            text += fmt::format("{}{}{}{}",
                                text.empty()  ? ""
                                : is_negative ? " − "
                                              : " + ",
                                digits == "1" && power > 0 ? "" : digits, power > 0 ? "t" : "",
                                power > 1 ? raised(power) : "");
        }
    }
    return text;
}

}  // namespace

std::vector<std::string> constructibility_text(const Problem& problem,
                                               const Constructibility& found) {
    constexpr std::size_t longest_polynomial = 200;
    if (!found.is_possible) {
        return {say("ruler_undecided",
                    say(fmt::format("undecided_{}", found.undecided), found.culprit))};
    }
    if (*found.is_possible) {
        return {say(found.radicals.empty() ? "ruler_can" : "ruler_can_by_algebra")};
    }
    const algebra::Obstruction& obstruction = found.obstruction;
    const std::size_t degree = obstruction.coefficients.size() - 1;
    const std::string polynomial = polynomial_text(obstruction.coefficients);
    std::vector<std::string> values;
    for (const auto& [name, value] : found.values) {
        values.push_back(fmt::format("{} = {}°", name, value));
    }
    return {values.empty() ? say("ruler_cannot") : say("ruler_cannot_always", listed(values)),
            say(polynomial.size() <= longest_polynomial ? "beyond_root" : "beyond_long_root",
                problem.is_textbook ? found.quantity.in_print : found.quantity.term,
                readable(obstruction.value), polynomial, degree),
            say(obstruction.prime != 0 ? "beyond_by_prime"
                : degree == 3          ? "beyond_by_cubic"
                                       : "beyond_by_degree",
                degree, obstruction.prime, obstruction.factor_degree),
            say(values.empty() ? "beyond_these_values" : "beyond_other_values")};
}

}  // namespace gcs::core
