// A hash table that allocates nothing for an entry. docs/performance.md says what a library's costs
// in its place.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace gcs::core {

/// For keys that are numbers or short texts. Adding or erasing a key may move any value.
template <class Key, class Mapped>
class FlatMap {
public:
    using Entry = std::pair<Key, Mapped>;

    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    [[nodiscard]] auto begin() const { return entries_.begin(); }
    [[nodiscard]] auto end() const { return entries_.end(); }

    /// Null if the key is not there.
    [[nodiscard]] const Mapped* find(const Key& key) const {
        const std::uint32_t entry = entries_.empty() ? none : slots_[place(key, hash(key))].entry;
        return entry == none ? nullptr : &entries_[entry].second;
    }
    [[nodiscard]] Mapped* find(const Key& key) {
        return const_cast<Mapped*>(std::as_const(*this).find(key));
    }

    Mapped& operator[](const Key& key) {
        if (2 * entries_.size() >= slots_.size()) {
            grow();
        }
        const std::uint32_t code = hash(key);
        Slot& slot = slots_[place(key, code)];
        if (slot.entry == none) {
            entries_.emplace_back(key, Mapped());
            slot = {code, static_cast<std::uint32_t>(entries_.size() - 1)};
        }
        return entries_[slot.entry].second;
    }

    void erase(const Key& key) {
        std::size_t hole = entries_.empty() ? 0 : place(key, hash(key));
        if (entries_.empty() || slots_[hole].entry == none) {
            return;
        }
        if (const std::uint32_t entry = slots_[hole].entry; entry + 1 != entries_.size()) {
            slots_[place(entries_.back().first, hash(entries_.back().first))].entry = entry;
            entries_[entry] = std::move(entries_.back());
        }
        entries_.pop_back();
        // A later slot of the run moves into the hole, unless that is before its own place.
        for (std::size_t at = wrap(hole + 1); slots_[at].entry != none; at = wrap(at + 1)) {
            if (wrap(at - slots_[at].hash) >= wrap(at - hole)) {
                slots_[std::exchange(hole, at)] = slots_[at];
            }
        }
        slots_[hole] = {};
    }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t entry = none;
    };

    static std::uint32_t hash(std::uint64_t code) {
        return static_cast<std::uint32_t>((code ^ code >> 29U) * 0x9E3779B97F4A7C15 >> 32U);
    }
    /// Fowler, Noll and Vo's.
    static std::uint32_t hash(std::string_view text) {
        std::uint64_t code = 0xCBF29CE484222325;
        for (const char byte : text) {
            code = (code ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
        }
        return hash(code);
    }

    [[nodiscard]] std::size_t wrap(std::size_t at) const { return at & (slots_.size() - 1); }

    /// The key's slot, or the free one where it belongs.
    [[nodiscard]] std::size_t place(const Key& key, std::uint32_t code) const {
        std::size_t at = wrap(code);
        while (slots_[at].entry != none &&
               (slots_[at].hash != code || entries_[slots_[at].entry].first != key)) {
            at = wrap(at + 1);
        }
        return at;
    }

    void grow() {
        const std::size_t count = slots_.empty() ? 64 : 2 * slots_.size();
        entries_.reserve(count / 2);
        for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(count))) {
            if (slot.entry != none) {
                std::size_t at = wrap(slot.hash);
                while (slots_[at].entry != none) {
                    at = wrap(at + 1);
                }
                slots_[at] = slot;
            }
        }
    }

    std::vector<Slot> slots_;
    std::vector<Entry> entries_;
};

}  // namespace gcs::core
