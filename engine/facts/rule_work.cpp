#include "engine/facts/rule_work.hpp"

#include <fmt/core.h>

#include "dsl/text/faults.hpp"

namespace gcs::core {

void RuleWork::refuse(const Rule& rule) {
    refuse_file(
        rule.file,
        fmt::format("the rules do not come to an end on this problem: `{}` was still firing "
                    "at the limit of their work; narrow its premises, or keep it from "
                    "matching its own conclusions",
                    rule.name),
        rule.line);
}

}  // namespace gcs::core
