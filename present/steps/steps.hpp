// A plan as numbered sentences.
#pragma once

#include "dsl/problem.hpp"
#include "dsl/rulebook.hpp"
#include "engine/plan.hpp"

namespace gcs::core {

struct WrittenStep {
    std::string text;
    std::string_view rule;
    std::vector<int> lines;
    std::string_view fails_if{};  ///< Empty if it cannot fail.
    bool may_well_fail = false;   ///< For a range of givens, and not just for special ones.
    std::string heading{};        ///< Of the group of steps that it starts.

    /// The text, and when it may well fail.
    [[nodiscard]] std::string in_full() const;
};

struct WrittenSteps {
    std::string analysis;  ///< The idea, where there is one.
    std::deque<WrittenStep> steps;
    /// By test of the program: what it demands. Empty where that is not the problem's own word.
    std::unordered_map<Ref, std::string> conditions;
    std::vector<std::uint32_t> number_of;  ///< By step of the program: from 1, or 0 for none.
    /// By step: what the text calls a point, line or circle that the problem does not name.
    std::unordered_map<Ref, std::string> helper_names;
    /// By index of a step that quotes a movable measure: its text with the `measure_marks`.
    std::unordered_map<std::size_t, std::string> with_measures;
};

enum class HelperNames : std::uint8_t { unwanted, wanted };

/// Conditions are written at the choices that they decide. Other tests are, if `has_failed` says
/// that they end a branch.
WrittenSteps write_steps(const Problem& problem, const Plan& plan, const Rulebook& rules,
                         const std::vector<bool>& has_failed,
                         HelperNames names = HelperNames::unwanted);

/// When a step has no result. Empty for one that only tests, or needs no more than that its points
/// differ.
std::string_view failure_condition(Opcode code);

/// Why it had none.
std::string reason_text(const Reason& reason);

}  // namespace gcs::core
