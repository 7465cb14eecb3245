// A vector of plain values that keeps its first few in itself. docs/performance.md says what
// a library's costs in its place.
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>

namespace gcs::core {

template <class T, std::size_t inline_size>
class SmallVector {
public:
    using value_type = T;
    using iterator = T*;
    using const_iterator = const T*;

    SmallVector() = default;
    explicit SmallVector(std::size_t count, const T& item = T()) { assign(count, item); }
    SmallVector(std::initializer_list<T> items) : SmallVector(items.begin(), items.end()) {}
    template <std::forward_iterator Iterator>
    SmallVector(Iterator first, Iterator last) {
        assign(first, last);
    }
    SmallVector(const SmallVector& other) { copy(other); }
    SmallVector(SmallVector&& other) noexcept { take(other); }
    SmallVector& operator=(const SmallVector& other) {
        if (this != &other) {
            copy(other);
        }
        return *this;
    }
    SmallVector& operator=(SmallVector&& other) noexcept {
        if (this != &other) {
            release();
            take(other);
        }
        return *this;
    }
    ~SmallVector() {
        static_assert(std::is_trivially_copy_constructible_v<T> &&
                      std::is_trivially_destructible_v<T>);
        release();
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] T* data() { return is_inline() ? storage_.items : storage_.heap; }
    [[nodiscard]] const T* data() const { return is_inline() ? storage_.items : storage_.heap; }
    [[nodiscard]] T* begin() { return data(); }
    [[nodiscard]] const T* begin() const { return data(); }
    [[nodiscard]] T* end() { return data() + size_; }
    [[nodiscard]] const T* end() const { return data() + size_; }
    [[nodiscard]] auto rbegin() const { return std::reverse_iterator(end()); }
    [[nodiscard]] auto rend() const { return std::reverse_iterator(begin()); }
    T& operator[](std::size_t index) { return data()[index]; }
    const T& operator[](std::size_t index) const { return data()[index]; }
    [[nodiscard]] T& front() { return *data(); }
    [[nodiscard]] const T& front() const { return *data(); }
    [[nodiscard]] T& back() { return end()[-1]; }
    [[nodiscard]] const T& back() const { return end()[-1]; }

    void reserve(std::size_t count) {
        if (count > capacity_) {
            grow(count);
        }
    }
    void clear() { size_ = 0; }
    void resize(std::size_t count, T item = T()) {
        reserve(count);
        for (T* const items = data(); size_ < count; ++size_) {
            std::construct_at(items + size_, item);
        }
        size_ = static_cast<std::uint32_t>(count);
    }
    void assign(std::size_t count, T item) {
        clear();
        resize(count, item);
    }
    template <std::forward_iterator Iterator>
    void assign(Iterator first, Iterator last) {
        clear();
        for (reserve(std::distance(first, last)); first != last; ++first) {
            push_back(*first);
        }
    }

    void push_back(T item) {
        reserve(size_ + 1);
        std::construct_at(data() + size_++, item);
    }
    template <class... Args>
    T& emplace_back(Args&&... args) {
        push_back(T(std::forward<Args>(args)...));
        return back();
    }
    void pop_back() { --size_; }

    T* insert(const T* place, T item) { return insert(place, 1, item); }
    T* insert(const T* place, std::size_t count, T item) {
        T* const gap = open_gap(place, count);
        std::uninitialized_fill_n(gap, count, item);
        return gap;
    }
    T* insert(const T* place, std::initializer_list<T> items) {
        return insert(place, items.begin(), items.end());
    }
    /// The items must not be its own.
    template <std::forward_iterator Iterator>
    T* insert(const T* place, Iterator first, Iterator last) {
        T* const gap = open_gap(place, std::distance(first, last));
        std::uninitialized_copy(first, last, gap);
        return gap;
    }
    T* erase(const T* place) { return erase(place, place + 1); }
    T* erase(const T* first, const T* last) {
        T* const gap = data() + (first - data());
        const T* const kept = std::copy(last, std::as_const(*this).end(), gap);
        size_ = static_cast<std::uint32_t>(kept - data());
        return gap;
    }

    /// Returns how many were erased.
    template <class Test>
    friend std::size_t erase_if(SmallVector& items, Test test) {
        const std::size_t before = items.size();
        items.erase(std::remove_if(items.begin(), items.end(), test), items.end());
        return before - items.size();
    }

    friend bool operator==(const SmallVector& a, const SmallVector& b) {
        return a.size() == b.size() &&
               std::mismatch(a.begin(), a.end(), b.begin()).first == a.end();
    }
    friend std::weak_ordering operator<=>(const SmallVector& a, const SmallVector& b) {
        const auto [left, right] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
        if (left == a.end() || right == b.end()) {
            return a.size() <=> b.size();
        }
        return *left < *right ? std::weak_ordering::less : std::weak_ordering::greater;
    }

private:
    union Storage {
        Storage() : heap(nullptr) {}
        T* heap;
        T items[inline_size];  // NOLINT(modernize-avoid-c-arrays): its items live one by one.
    };

    [[nodiscard]] bool is_inline() const { return capacity_ == inline_size; }

    void release() {
        if (!is_inline()) {
            std::allocator<T>().deallocate(storage_.heap, capacity_);
        }
    }

    void copy_storage(const SmallVector& other) {
        std::construct_at(&storage_, other.storage_);
        size_ = other.size_;
    }

    void copy(const SmallVector& other) {
        if (is_inline() && other.is_inline()) {
            copy_storage(other);
        } else {
            assign(other.begin(), other.end());
        }
    }

    void take(SmallVector& other) {
        copy_storage(other);
        capacity_ = std::exchange(other.capacity_, inline_size);
        other.size_ = 0;
    }

    [[gnu::noinline]] void grow(std::size_t count) {
        const std::size_t capacity = std::max<std::size_t>(count, 2 * capacity_);
        T* const larger = std::allocator<T>().allocate(capacity);
        std::uninitialized_copy(begin(), end(), larger);
        release();
        storage_.heap = larger;
        capacity_ = static_cast<std::uint32_t>(capacity);
    }

    T* open_gap(const T* place, std::size_t count) {
        const auto index = static_cast<std::size_t>(place - data());
        reserve(size_ + count);
        T* const gap = data() + index;
        for (std::size_t moved = size_ - index; moved-- > 0;) {
            std::construct_at(gap + count + moved, gap[moved]);
        }
        size_ += static_cast<std::uint32_t>(count);
        return gap;
    }

    std::uint32_t size_ = 0;
    std::uint32_t capacity_ = inline_size;
    Storage storage_;
};

}  // namespace gcs::core
