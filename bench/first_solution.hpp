// What is timed of gcs: from a problem's text to its first checked solution.
#pragma once

#include <complex>
#include <map>
#include <string>

namespace gcs::bench {

using Places = std::map<std::string, std::complex<double>>;

/// Reads, plans, runs, checks, and frees it all again. Throws if there is no solution.
void solve_first(const std::string& text);

/// The named points of that solution.
Places first_places(const std::string& text);

}  // namespace gcs::bench
