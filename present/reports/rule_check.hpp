// What `gcs rules --check` says of one rule.
#pragma once

#include <iosfwd>

#include "engine/sampling/rule_check.hpp"

namespace gcs::core {

void print_rule_check(std::ostream& out, const Rule& rule, const RuleCheck& check);

}  // namespace gcs::core
