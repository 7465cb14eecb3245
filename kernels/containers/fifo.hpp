// A queue in one block, which it uses again. std::deque allocates for every few items that pass.
#pragma once

#include <cstddef>
#include <vector>

namespace gcs::core {

template <class T>
class Fifo {
public:
    [[nodiscard]] bool empty() const { return first_ == items_.size(); }

    void push(T item) {
        if (items_.size() == items_.capacity()) {
            make_room();
        }
        items_.push_back(std::move(item));
    }

    T pop() {
        T item = std::move(items_[first_++]);
        if (empty()) {
            items_.clear();
            first_ = 0;
        }
        return item;
    }

private:
    void make_room() {
        items_.erase(items_.begin(), items_.begin() + static_cast<std::ptrdiff_t>(first_));
        first_ = 0;
        items_.reserve(2 * items_.size() + 16);
    }

    std::vector<T> items_;
    std::size_t first_ = 0;
};

}  // namespace gcs::core
