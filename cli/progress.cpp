#include "cli/progress.hpp"

#include "cli/notices.hpp"

namespace gcs::cli {

Progress::Progress(const Streams& streams, std::string language)
    : streams_(streams), language_(std::move(language)) {}

bool Progress::report(std::optional<double> seconds) {
    if (!interrupt_) {
        return true;
    }
    const auto elapsed = std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - start_);
    if (streams_.err_is_terminal && elapsed > printed_) {
        printed_ = elapsed;
        streams_.err << '\r' << progress_notice(language_, elapsed.count()) << std::flush;
    }
    return !Interrupt::has_come() &&
           (!seconds || Clock::now() - start_ < std::chrono::duration<double>(*seconds));
}

void Progress::end_search() {
    if (interrupt_ && printed_.count() > 0) {
        streams_.err << "\r\033[K" << std::flush;
    }
    interrupt_.reset();
}

std::streamsize Progress::xsputn(const char* bytes, std::streamsize count) {
    end_search();
    return streams_.out.write(bytes, count) ? count : 0;
}

Progress::int_type Progress::overflow(int_type byte) {
    const char letter = traits_type::to_char_type(byte);
    return byte == traits_type::eof() || xsputn(&letter, 1) == 1 ? 0 : traits_type::eof();
}

}  // namespace gcs::cli
