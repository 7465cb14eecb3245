// Names, numbers and comments that every C and C++ compiler accepts.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace gcs::core::code {

/// Only ASCII letters, digits and `_`: `α'` becomes `alpha_prime`.
std::string spelled_in_ascii(std::string_view name);

/// Distinct members of one struct, none of them a keyword or a macro of math.h. A name that is
/// such an identifier already stays as it is.
std::vector<std::string> member_names(std::span<const std::string> names);

/// A constant of type double that reads back exactly.
std::string number(double value);

/// `/* text */` on one line, whatever the text holds.
std::string comment(std::string_view text);

/// The code with each `$` replaced by the prefix that keeps one file's names from another's,
/// and each `$name` of a tolerance by its value.
std::string with_prefix(std::string_view code, std::string_view prefix);

}  // namespace gcs::core::code
