#include "cli/watch.hpp"

#include <csignal>
#include <fstream>
#include <optional>
#include <sstream>
#include <thread>
#include <vector>

namespace gcs {

namespace {

volatile std::sig_atomic_t stop_watching = 0;

void note_stop(int signal) {
    stop_watching = 1;
    std::signal(signal, SIG_DFL);
}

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
    stop_watching = 0;
    const auto earlier_handler = std::signal(SIGINT, note_stop);
    auto seen = contents_of(paths);
    auto acted_on = seen;
    act();
    while (stop_watching == 0) {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        // A file that is still being written differs from one look to the next.
        auto now = contents_of(paths);
        if (now == seen && now != acted_on) {
            acted_on = now;
            act();
        }
        seen = std::move(now);
    }
    std::signal(SIGINT, earlier_handler);
}

}  // namespace gcs
