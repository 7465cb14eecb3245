// Tests a rule on random figures.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/rule.hpp"

namespace gcs::core {

struct RuleCheck {
    enum class Verdict : std::uint8_t {
        holds,
        fails,           ///< A figure keeps the premises and not a conclusion.
        converse_fails,  ///< It says `means`, and a figure keeps the conclusions and not a premise.
        untested,        ///< Too few figures were found that keep the premises.
    };
    Verdict verdict = Verdict::untested;
    int figures = 0;
    int line = 0;                    ///< Of the claim that fails.
    Configuration counterexample{};  ///< By term of the rule.
};

RuleCheck check_rule(const Rule& rule);

}  // namespace gcs::core
