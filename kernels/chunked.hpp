// Containers for the tables that grow with the problem.
#pragma once

#include <boost/container/small_vector.hpp>
#include <memory>
#include <vector>

namespace gcs::core {

template <class T, std::size_t inline_size>
using SmallVector = boost::container::small_vector<T, inline_size>;

/// A table that grows without moving its items, and so never needs room for two copies.
/// std::deque does that too, but its chunks are so small that every access misses the cache twice.
template <class T>
class Chunked {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    T& operator[](std::size_t index) { return chunks_[index / chunk_size][index % chunk_size]; }
    const T& operator[](std::size_t index) const {
        return chunks_[index / chunk_size][index % chunk_size];
    }

    T& push_back(T item) {
        if (size_++ % chunk_size == 0) {
            chunks_.emplace_back().reserve(chunk_size);
        }
        return chunks_.back().emplace_back(std::move(item));
    }

    void resize(std::size_t size) {
        while (size_ < size) {
            push_back({});
        }
        for (; size_ > size; --size_) {
            chunks_.back().pop_back();
            if (chunks_.back().empty()) {
                chunks_.pop_back();
            }
        }
    }

private:
    static constexpr std::size_t chunk_size = 2048;
    std::vector<std::vector<T>> chunks_;
    std::size_t size_ = 0;
};

}  // namespace gcs::core
