// The rules that come with gcs, and the user's.
#pragma once

#include "dsl/rulebook.hpp"

namespace gcs::core {

/// The built-in rules and those of `files`, where one may take a built-in's place by its name.
/// `left_out` has names of rules or of their files, or `textbook` for all of that kind.
/// Throws BadInput.
Rulebook load_rules(std::span<const Source> files = {}, std::span<const std::string> left_out = {});

}  // namespace gcs::core
