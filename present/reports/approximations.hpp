// Why some values stay decimals where exact forms were asked for.
#pragma once

#include "present/reports/report.hpp"

namespace gcs::core {

/// A sentence for each obstacle that was met, with the names that it kept from an exact form.
std::vector<std::string> why_approximate(const Report& report);

}  // namespace gcs::core
