#include "present/steps/failures.hpp"

#include "present/words.hpp"

namespace gcs::core {

std::string_view failure_condition(Opcode code) {
    const std::string_view key = signature(code).failure;
    return key.empty() ? key : sentence(key);
}

std::string reason_text(const Reason& reason) {
    const auto& [a, b, c] = reason.numbers;
    // Enough digits that numbers said to differ are seen to.
    const bool close =
        abs(a + b - c) < tolerances::alike * abs(c) || abs(a - b) < tolerances::alike * abs(a);
    const auto shown = [&](double x) { return close ? fmt::format("{:.15g}", x) : readable(x); };
    return say(reason.key, shown(a), shown(b), shown(c));
}

}  // namespace gcs::core
