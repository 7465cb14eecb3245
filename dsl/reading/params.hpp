// Params: their values and ranges, and the settings that take the values' place.
#pragma once

#include "dsl/reading/problem_scope.hpp"

namespace gcs::core {

class ParamReader {
public:
    ParamReader(ProblemScope& scope, const std::vector<Setting>& settings);

    void read(const Statement& statement);
    /// A constraint that ends in `= number`, whose number a setting may replace.
    Operand read_with_measure(const Expression& body);
    /// After the last line: the settings that name no param.
    void read_other_settings();

    /// In plain spelling.
    [[nodiscard]] const std::vector<Setting>& settings() const { return settings_; }

private:
    /// The middle of the range, if there is one.
    std::optional<double> read_range(const Statement& statement);
    [[nodiscard]] const Setting* setting_for(std::string_view name) const;
    TermId read_setting(const Setting& setting);
    void report_setting(const Setting& setting, const std::string& message);

    ProblemScope& scope_;
    Problem& problem_ = scope_.problem;
    Checker& checker_ = scope_.checker;
    std::vector<Setting> settings_;
};

}  // namespace gcs::core
