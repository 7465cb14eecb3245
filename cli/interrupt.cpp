#include "cli/interrupt.hpp"

#include <csignal>

namespace gcs::cli {

namespace {

volatile std::sig_atomic_t interrupted = 0;

/// A second Ctrl-C ends the process, in case the first is not noticed.
void note_interrupt(int signal) {
    interrupted = 1;
    std::signal(signal, SIG_DFL);
}

}  // namespace

Interrupt::Interrupt() {
    interrupted = 0;
    earlier_handler_ = std::signal(SIGINT, note_interrupt);
}

Interrupt::~Interrupt() {
    std::signal(SIGINT, earlier_handler_);
}

bool Interrupt::has_come() {
    return interrupted != 0;
}

}  // namespace gcs::cli
