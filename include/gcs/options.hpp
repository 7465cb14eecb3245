// What every way of solving may be told.
#pragma once

#include <functional>

#include "gcs/problem.hpp"

namespace gcs {

struct Options {
    Rules rules{};
    std::vector<std::string> pins{};  ///< In a loose figure, the objects to hold before any other.
    std::string language = "en";      ///< Of steps and verdicts: one of `languages()`.
    unsigned threads = 0;             ///< For long searches and sweeps. With 0, one for each core.
    /// Called now and then during a long search, on the caller's thread. If it returns false, the
    /// search ends as an incomplete one.
    std::function<bool()> keep_going{};
};

std::vector<std::string> languages();

/// Such as "0.2.0".
std::string version();

}  // namespace gcs
