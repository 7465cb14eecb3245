// Shows that a long search is going on, and lets Ctrl-C end it with what has been found.
#pragma once

#include <chrono>
#include <optional>
#include <ostream>

#include "cli/command.hpp"
#include "cli/interrupt.hpp"

namespace gcs::cli {

/// The search is over when the answer's first byte comes. From then on Ctrl-C ends the process as
/// it does any other, so that an answer which is cut off never has the status of a whole one.
class Progress : private std::streambuf {
public:
    /// It shows itself only on a terminal.
    Progress(const Streams& streams, std::string language);
    ~Progress() override { end_search(); }
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    /// False once the user has interrupted the search, or it has taken so many seconds.
    bool report(std::optional<double> seconds = {});
    /// For the answer.
    std::ostream& out() { return out_; }

private:
    using Clock = std::chrono::steady_clock;

    std::streamsize xsputn(const char* bytes, std::streamsize count) override;
    int_type overflow(int_type byte) override;
    void end_search();

    const Streams& streams_;
    std::string language_;
    std::ostream out_{this};
    Clock::time_point start_ = Clock::now();
    std::chrono::seconds printed_{0};
    std::optional<Interrupt> interrupt_{std::in_place};
};

}  // namespace gcs::cli
