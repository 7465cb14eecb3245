// A number from its digits, in any locale.
#pragma once

#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <limits>
#include <string>

namespace gcs::core {

/// Infinite if it is beyond a double's range.
inline double value_of_digits(const std::string& text) {
    double value = std::numeric_limits<double>::infinity();
#ifdef __EMSCRIPTEN__
    // It has no `from_chars` for doubles, and no locale but C's.
    errno = 0;
    const double read = std::strtod(text.c_str(), nullptr);
    value = errno == 0 ? read : value;
#else
    std::from_chars(text.data(), text.data() + text.size(), value);
#endif
    return value;
}

}  // namespace gcs::core
