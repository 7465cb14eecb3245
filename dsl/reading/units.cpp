#include "dsl/reading/units.hpp"

#include <algorithm>
#include <cmath>

#include "dsl/syntax/names.hpp"

namespace gcs::core {

namespace {

struct Unit {
    std::string_view word;
    std::string_view symbol;
    double tenths_of_mm = 0;  ///< So that each is a whole number.
};

constexpr auto units_of_length = std::to_array<Unit>({{"mm", "mm", 10},
                                                      {"cm", "cm", 100},
                                                      {"dm", "dm", 1e3},
                                                      {"m", "m", 1e4},
                                                      {"km", "km", 1e7},
                                                      {"in", "in", 254},
                                                      {"inch", "in", 254},
                                                      {"inches", "in", 254},
                                                      {"ft", "ft", 3048}});

const Unit* unit_named(std::string_view word) {
    const auto* found =
        std::ranges::find(units_of_length, lower_case(word.substr(0, word.find('^'))), &Unit::word);
    return found != units_of_length.end() ? found : nullptr;
}

constexpr std::size_t short_digits = 9;

std::optional<double> short_literal(const Terms& terms, TermId term) {
    const Decimal* literal =
        terms[term].is<op::Literal>() ? &terms.literals()[terms[term].step.operands[0]] : nullptr;
    return literal != nullptr && literal->text.size() <= short_digits
               ? std::optional(literal->value)
               : std::nullopt;
}

/// A literal in place of the last terms, from `first` on, if their value is a short decimal. Of
/// short numbers and small divisors, one that is so to 15 digits is so exactly.
std::optional<TermId> folded(Terms& terms, TermId first, double value) {
    const std::string text = fmt::format("{:.15g}", value);
    if (text.size() > short_digits || text.find('e') != std::string::npos) {
        return std::nullopt;
    }
    terms.truncate(first);
    return terms.literal(text);
}

TermId times(Terms& terms, TermId number, double above, double below) {
    const std::optional<double> value =
        number + 1 == terms.size() && terms[number].line == terms.line()
            ? short_literal(terms, number)
            : std::nullopt;
    if (const auto literal = value ? folded(terms, number, *value * above / below) : std::nullopt) {
        return *literal;
    }
    const TermId product =
        terms.make<op::Multiply>(number, terms.literal(fmt::format("{}", above)));
    return terms.make<op::Divide>(product, terms.literal(fmt::format("{}", below)));
}

TermId with_sixtieths(Terms& terms, TermId degrees, std::span<const Operand> parts) {
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    const bool is_last = terms[degrees].line == terms.line() && degrees + 1 == parts[0].term;
    double value = is_last ? short_literal(terms, degrees).value_or(none) : none;
    for (std::size_t at = 0; at < parts.size(); ++at) {
        value += short_literal(terms, parts[at].term).value_or(none) / (at == 0 ? 60 : 3600);
    }
    if (const auto literal = std::isnan(value) ? std::nullopt : folded(terms, degrees, value)) {
        return *literal;
    }
    for (std::size_t at = 0; at < parts.size(); ++at) {
        const TermId part =
            terms.make<op::Divide>(parts[at].term, terms.literal(at == 0 ? "60" : "3600"));
        degrees = terms.make<op::Add>(degrees, part);
    }
    return degrees;
}

}  // namespace

double millimetres_in(std::string_view unit) {
    return unit_named(unit)->tenths_of_mm / 10;
}

bool Units::is_length(std::string_view unit) {
    return unit_named(unit) != nullptr;
}

Operand Units::convert(Terms& terms, std::string_view unit, Operand amount,
                       std::span<const Operand> sixtieths) {
    if (const Unit* from = unit_named(unit)) {
        first_ = first_.empty() ? from->symbol : first_;
        const int power = unit.ends_with("^2") ? 2 : 1;
        if (first_ != from->symbol) {
            amount.term = times(terms, amount.term, std::pow(from->tenths_of_mm, power),
                                std::pow(unit_named(first_)->tenths_of_mm, power));
        }
        amount.quantity = power == 2 ? Quantity::area : Quantity::length;
        return amount;
    }
    if (lower_case(unit) == "rad") {
        const TermId scaled = terms.make<op::Multiply>(amount.term, terms.literal("180"));
        amount.term = terms.make<op::Divide>(scaled, terms.make<op::Pi>());
    } else if (!sixtieths.empty()) {
        amount.term = with_sixtieths(terms, amount.term, sixtieths);
    }
    amount.quantity = Quantity::angle;
    return amount;
}

}  // namespace gcs::core
