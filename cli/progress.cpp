#include "cli/progress.hpp"

#include <ostream>

#include "present/words.hpp"

namespace gcs {

namespace {

volatile std::sig_atomic_t interrupted = 0;

/// A second Ctrl-C ends the process, in case the first is not noticed.
void note_interrupt(int signal) {
    interrupted = 1;
    std::signal(signal, SIG_DFL);
}

}  // namespace

Progress::Progress(std::ostream& out, bool shown)
    : out_(out), shown_(shown), earlier_handler_(std::signal(SIGINT, note_interrupt)) {
    interrupted = 0;
}

Progress::~Progress() {
    std::signal(SIGINT, earlier_handler_);
    if (printed_.count() > 0) {
        out_ << "\r\033[K" << std::flush;
    }
}

bool Progress::report() {
    const auto elapsed = std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - start_);
    if (shown_ && elapsed > printed_) {
        printed_ = elapsed;
        out_ << '\r' << say("progress", elapsed.count()) << std::flush;
    }
    return interrupted == 0;
}

}  // namespace gcs
