// Waits for files to be saved.
#pragma once

#include <functional>
#include <span>
#include <string>

namespace gcs::cli {

/// Calls `act` now, and again after each change of the files, until Ctrl-C.
void watch(std::span<const std::string> paths, const std::function<void()>& act);

}  // namespace gcs::cli
