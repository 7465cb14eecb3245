// A hash table that allocates nothing for an entry.
#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <string_view>

namespace gcs::core {

/// The table uses a hash's low bits, and many keys are pairs of indices in one number.
struct MixingHash {
    std::size_t operator()(std::uint64_t key) const {
        return static_cast<std::size_t>((key ^ key >> 29U) * 0x9E3779B97F4A7C15 >> 32U);
    }
    std::size_t operator()(std::string_view text) const {
        return std::hash<std::string_view>()(text);
    }
};

/// For keys that are numbers or texts. Adding or erasing a key may move any value.
template <class Key, class Mapped>
using FlatMap = tsl::robin_map<Key, Mapped, MixingHash>;

/// The value of a key, or null.
template <class Map>
auto* find_in(Map& map, const typename Map::key_type& key) {
    const auto found = map.find(key);
    return found == map.end() ? nullptr : &found.value();
}

}  // namespace gcs::core
