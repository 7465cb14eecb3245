// Habits from other notations. Each is refused anyway; here the message gets its cause and mend.
#pragma once

#include "dsl/source.hpp"

namespace gcs::core {

/// For the place at which the grammar gave up on a statement.
Mistake with_cause_of_syntax(std::string_view statement, Mistake mistake);

/// For a statement that parses, but has wrong arguments, as a decimal comma makes one more.
Mistake with_cause_of_misuse(std::string_view statement, Mistake mistake);

/// What to write for a number such as `4,5`.
std::string mend_of_comma(std::string_view number);

}  // namespace gcs::core
