#include "cli/progress.hpp"

#include <ostream>

#include "present/words.hpp"

namespace gcs::core {

Progress::Progress(std::ostream& out, bool shown) : out_(out), shown_(shown) {}

Progress::~Progress() {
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
    return !Interrupt::has_come();
}

}  // namespace gcs::core
