// A table that grows without moving its items, and so never needs room for two copies.
// std::deque does that too, but its chunks are so small that every access misses the cache twice.
#pragma once

#include <vector>

#include "kernels/containers/small_vector.hpp"

namespace gcs::core {

template <class T>
class Chunked {
public:
    Chunked() = default;
    Chunked(const Chunked& other) {
        for (std::size_t index = 0; index < other.size(); ++index) {
            push_back(other[index]);
        }
    }
    Chunked(Chunked&& other) noexcept { swap(other); }
    Chunked& operator=(Chunked other) noexcept {
        swap(other);
        return *this;
    }
    ~Chunked() {
        for (std::size_t index = 0; index < size_; ++index) {
            std::destroy_at(&(*this)[index]);
        }
        for (T* const chunk : chunks_) {
            std::allocator<T>().deallocate(chunk, chunk_size);
        }
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    T& operator[](std::size_t index) { return chunks_[index / chunk_size][index % chunk_size]; }
    const T& operator[](std::size_t index) const {
        return chunks_[index / chunk_size][index % chunk_size];
    }

    T& push_back(T item) {
        if (size_ % chunk_size == 0) {
            add_chunk();
        }
        return *std::construct_at(chunks_.back() + size_++ % chunk_size, std::move(item));
    }

private:
    static constexpr std::size_t chunk_size = 512;

    void swap(Chunked& other) noexcept {
        chunks_.swap(other.chunks_);
        std::swap(size_, other.size_);
    }

    [[gnu::noinline]] void add_chunk() {
        // Room first, so that the chunk cannot be lost.
        if (chunks_.size() == chunks_.capacity()) {
            chunks_.reserve(2 * chunks_.size() + 3);
        }
        chunks_.push_back(std::allocator<T>().allocate(chunk_size));
    }

    std::vector<T*> chunks_;
    std::size_t size_ = 0;
};

}  // namespace gcs::core
