// How long searches may go on, and who is told about them.
#pragma once

#include <cstdint>
#include <functional>

namespace gcs::core {

/// Called now and then during a search. It returns false to interrupt.
using Monitor = std::function<bool()>;

/// Work is counted in steps of a program and not in seconds, so that answers do not depend on the
/// machine. Numeric solvers convert their own arithmetic to that.
class Effort {
public:
    explicit Effort(Monitor monitor = {}) : monitor_(std::move(monitor)) {}

    [[nodiscard]] std::uint64_t done() const { return done_; }
    [[nodiscard]] bool interrupted() const { return interrupted_; }
    /// Whether work may go on that has to end by `limit`.
    [[nodiscard]] bool allows(std::uint64_t limit) const { return !interrupted_ && done_ <= limit; }

    /// How many threads may share the work, or 0 for one a core. Its count does not depend on them.
    [[nodiscard]] unsigned threads() const { return threads_; }
    void set_threads(unsigned threads) { threads_ = threads; }

    void add(std::uint64_t work) {
        constexpr std::uint64_t interval = 200'000;
        done_ += work;
        if (monitor_ && done_ >= next_report_) {
            next_report_ = done_ + interval;
            interrupted_ = interrupted_ || !monitor_();
        }
    }

private:
    Monitor monitor_;
    std::uint64_t done_ = 0;
    std::uint64_t next_report_ = 0;
    unsigned threads_ = 1;
    bool interrupted_ = false;
};

}  // namespace gcs::core
