// All the rules that the engine may use.
#pragma once

#include "dsl/rule.hpp"

namespace gcs {

/// The built-in rules, those written in C++ among them, then those of `files`. Throws BadInput.
std::vector<Rule> load_rules(std::span<const Source> files = {});

}  // namespace gcs
