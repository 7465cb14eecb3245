// Jobs that run on several threads, and whose results are taken in the order that they were given.
// The caller is one of the crew: it works while it waits. Threads start only once there is a queue.
#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace gcs::core::lanes {

/// The number of threads to use where `wanted` are asked for, or with 0 one a core.
unsigned crew_size(unsigned wanted, unsigned most);

class Crew {
public:
    /// The caller keeps the data of each job under its slot, and of each worker under its number.
    using Work = std::function<void(std::size_t slot, unsigned worker)>;

    Crew(unsigned workers, std::size_t slots, Work work);
    /// Drops the jobs that have not begun, and waits for the others.
    ~Crew();
    Crew(const Crew&) = delete;
    Crew& operator=(const Crew&) = delete;

    /// The jobs that were given and not yet taken. They may not be more than the slots.
    [[nodiscard]] std::size_t pending() const { return given_ - taken_; }
    /// Where the next job goes. If all the others are pending, it is the slot last taken.
    [[nodiscard]] std::size_t free_slot() const { return given_ % slots_.size(); }
    void give();
    /// Waits for the oldest job and returns its slot, or throws what it threw.
    std::size_t take();

private:
    struct Slot {
        bool is_done = false;
        std::exception_ptr error;
    };

    void serve(unsigned worker);
    void do_next(std::unique_lock<std::mutex>& lock, unsigned worker);

    unsigned workers_;
    Work work_;
    std::vector<Slot> slots_;
    std::size_t given_ = 0;
    std::size_t begun_ = 0;
    std::size_t taken_ = 0;
    bool is_ending_ = false;
    std::mutex mutex_;
    std::condition_variable job_given_;
    std::condition_variable job_done_;
    std::vector<std::thread> threads_;
};

}  // namespace gcs::core::lanes
