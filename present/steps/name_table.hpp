// Names for a few of many numbered things. In a hash table, neighbours would lie far apart.
#pragma once

#include <cstdint>
#include <string>

#include "kernels/containers/chunked.hpp"

namespace gcs::core {

class NameTable {
public:
    explicit NameTable(std::size_t things) : places_(things, unnamed) {}

    [[nodiscard]] bool contains(std::size_t thing) const {
        return thing < places_.size() && places_[thing] != unnamed;
    }
    /// Null for a thing with no name.
    [[nodiscard]] const std::string* find(std::size_t thing) const {
        return contains(thing) ? &names_[places_[thing]] : nullptr;
    }
    /// Empty at first. It stays where it is while others are added.
    std::string& operator[](std::size_t thing) {
        if (places_.at(thing) == unnamed) {
            places_[thing] = static_cast<std::uint32_t>(names_.size());
            names_.push_back({});
        }
        return names_[places_[thing]];
    }

private:
    static constexpr std::uint32_t unnamed = ~std::uint32_t{0};

    std::vector<std::uint32_t> places_;
    Chunked<std::string> names_;
};

}  // namespace gcs::core
