// A user's rules may never come to an end, or match in too many ways. This stops them.
#pragma once

#include "dsl/rule.hpp"
#include "dsl/text/limits.hpp"

namespace gcs::core {

/// Each function that is given a rule throws BadInput past a limit, and ignores a built-in rule.
class RuleWork {
public:
    explicit RuleWork(std::uint64_t fact_count)
        : work_left_(limits::rule_work + limits::rule_work_per_fact * fact_count),
          inventions_left_(limits::rule_inventions + fact_count) {}

    void look_at_fact(const Rule& rule) { spend(rule, work_left_, 1); }
    void match(const Rule& rule) {
        spend(rule, work_left_, limits::work_of_match * (1 + rule.conclusions.size()) / 2);
    }
    void invent(const Rule& rule, std::uint64_t entities) {
        spend(rule, inventions_left_, entities);
    }

    [[noreturn]] static void refuse(const Rule& rule);

private:
    static void spend(const Rule& rule, std::uint64_t& left, std::uint64_t amount) {
        if (rule.built_in) {
            return;
        }
        if (amount > left) {
            refuse(rule);
        }
        left -= amount;
    }

    std::uint64_t work_left_;
    std::uint64_t inventions_left_;
};

}  // namespace gcs::core
