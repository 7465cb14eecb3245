#include "cli/watch.hpp"

#include <fstream>
#include <optional>
#include <sstream>
#include <thread>
#include <vector>

#include "cli/interrupt.hpp"

namespace gcs::cli {

namespace {

/// Contents, since editors save in many ways, and times may be too coarse to tell two saves apart.
std::vector<std::optional<std::string>> contents_of(std::span<const std::string> paths) {
    std::vector<std::optional<std::string>> contents;
    for (const std::string& path : paths) {
        const std::ifstream file(path, std::ios::binary);
        std::ostringstream text;
        text << file.rdbuf();
        contents.push_back(file ? std::optional(text.str()) : std::nullopt);
    }
    return contents;
}

}  // namespace

void watch(std::span<const std::string> paths, const std::function<void()>& act) {
    const Interrupt interrupt;
    auto seen = contents_of(paths);
    auto acted_on = seen;
    act();
    while (!Interrupt::has_come()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        // A file that is still being written differs from one look to the next.
        auto now = contents_of(paths);
        if (now == seen && now != acted_on) {
            acted_on = now;
            act();
        }
        seen = std::move(now);
    }
}

}  // namespace gcs::cli
