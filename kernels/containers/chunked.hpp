// A table that grows without moving its items. A deque does too, but is slow to index.
#pragma once

#include <deque>
#include <utility>
#include <vector>

namespace gcs::core {

template <class T>
class Chunked {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    T& operator[](std::size_t index) { return chunks_[index / chunk][index % chunk]; }
    const T& operator[](std::size_t index) const { return chunks_[index / chunk][index % chunk]; }

    T& push_back(T item) {
        if (size_++ % chunk == 0) {
            chunks_.emplace_back().reserve(chunk);
        }
        return chunks_.back().emplace_back(std::move(item));
    }

private:
    static constexpr std::size_t chunk = 512;

    std::vector<std::vector<T>> chunks_;
    std::size_t size_ = 0;
};

template <class T>
T take_first(std::deque<T>& queue) {
    T first = std::move(queue.front());
    queue.pop_front();
    return first;
}

}  // namespace gcs::core
