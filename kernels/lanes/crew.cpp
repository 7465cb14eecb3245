#include "kernels/lanes/crew.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <system_error>
#include <utility>

namespace gcs::core::lanes {

unsigned crew_size(unsigned wanted, unsigned most) {
    // Each thread reserves a stack and a heap, which count against `ulimit -v` though never used.
    constexpr rlim_t space_per_thread = rlim_t{256} << 20;
    if (rlimit space{}; getrlimit(RLIMIT_AS, &space) == 0) {
        most =
            static_cast<unsigned>(std::clamp<rlim_t>(space.rlim_cur / space_per_thread, 1, most));
    }
    return std::clamp(wanted > 0 ? wanted : std::thread::hardware_concurrency(), 1U, most);
}

Crew::Crew(unsigned workers, std::size_t slots, Work work)
    : workers_(workers), work_(std::move(work)), slots_(slots) {}

Crew::~Crew() {
    {
        const std::lock_guard lock(mutex_);
        is_ending_ = true;
    }
    job_given_.notify_all();
    for (std::thread& thread : threads_) {
        thread.join();
    }
}

void Crew::give() {
    std::unique_lock lock(mutex_);
    const bool has_queue = ++given_ - begun_ > 1;
    lock.unlock();
    job_given_.notify_one();
    const auto worker = static_cast<unsigned>(threads_.size() + 1);
    if (has_queue && worker < workers_) {
        try {
            threads_.emplace_back([this, worker] { serve(worker); });
        } catch (const std::system_error&) {
            workers_ = worker;  // Those that there are do the same work.
        }
    }
}

std::size_t Crew::take() {
    const std::size_t slot = taken_++ % slots_.size();
    std::unique_lock lock(mutex_);
    while (!slots_[slot].is_done) {
        if (begun_ < given_) {
            do_next(lock, 0);
        } else {
            job_done_.wait(lock);
        }
    }
    if (const std::exception_ptr error = std::exchange(slots_[slot], {}).error) {
        std::rethrow_exception(error);
    }
    return slot;
}

void Crew::serve(unsigned worker) {
    std::unique_lock lock(mutex_);
    while (!is_ending_) {
        if (begun_ < given_) {
            do_next(lock, worker);
            job_done_.notify_one();
        } else {
            job_given_.wait(lock);
        }
    }
}

void Crew::do_next(std::unique_lock<std::mutex>& lock, unsigned worker) {
    const std::size_t slot = begun_++ % slots_.size();
    lock.unlock();
    std::exception_ptr error;
    try {
        work_(slot, worker);
    } catch (...) {
        error = std::current_exception();
    }
    lock.lock();
    slots_[slot] = {.is_done = true, .error = error};
}

}  // namespace gcs::core::lanes
