// Shows that a long search is going on, and lets Ctrl-C end it with what has been found.
#pragma once

#include <chrono>
#include <iosfwd>

#include "cli/interrupt.hpp"

namespace gcs::core {

class Progress {
public:
    /// Takes over SIGINT for as long as it lives. It prints only if `shown`.
    Progress(std::ostream& out, bool shown);
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    /// False once the user has interrupted.
    bool report();

private:
    using Clock = std::chrono::steady_clock;

    std::ostream& out_;
    bool shown_;
    Clock::time_point start_ = Clock::now();
    std::chrono::seconds printed_{0};
    Interrupt interrupt_;
};

}  // namespace gcs::core
