// All the rules that the engine may use.
#pragma once

#include "dsl/rule.hpp"

namespace gcs {

/// The built-in rules, those written in C++ among them, then those of `files`. Throws BadInput.
std::vector<Rule> load_rules(std::span<const Source> files = {});

/// Takes out rules by their name, by their file's, or with `textbook` all of that kind.
/// Throws BadInput for a name that fits none.
void leave_out(std::vector<Rule>& rules, std::span<const std::string> names);

}  // namespace gcs
