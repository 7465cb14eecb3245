#include "solver/sweep/grid.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace gcs::core {

namespace {

/// A weighted mean, and not a sum of steps: between whole numbers, 0.3 is then the double 0.3.
double value_at(const Variation& variation, std::int64_t index) {
    const auto last = static_cast<std::int64_t>(variation.count - 1);
    if (index == 0 || index == last || variation.from == variation.to) {
        return index == 0 ? variation.from : variation.to;
    }
    return (variation.from * static_cast<double>(last - index) +
            variation.to * static_cast<double>(index)) /
           static_cast<double>(last);
}

}  // namespace

Grid::Grid(std::span<const Variation> variations)
    : variations_(variations.begin(), variations.end()), strides_(variations.size()) {
    constexpr std::uint64_t most_rows = 1'000'000'000'000;
    constexpr double largest = 1e100;
    if (variations.empty()) {
        throw BadInput("--vary", "a sweep needs a param or a handle to vary");
    }
    for (std::size_t index = variations.size(); index-- > 0;) {
        const Variation& own = variations[index];
        const auto demand = [&](bool holds, const std::string& message) {
            if (!holds) {
                throw BadInput("--vary " + own.name, message);
            }
        };
        const auto is_namesake = [&](const Variation& other) { return other.name == own.name; };
        demand(std::count_if(variations.begin(), variations.end(), is_namesake) == 1,
               fmt::format("`{}` is varied twice", own.name));
        demand(abs(own.from) <= largest && abs(own.to) <= largest,
               fmt::format("the ends must be numbers from {} to {}", -largest, largest));
        demand(own.count > 0, "the number of values must be at least 1");
        demand(own.count <= most_rows / rows_,
               fmt::format("a sweep may have at most {} rows", most_rows));
        strides_[index] = rows_;
        rows_ *= own.count;
    }
}

void Grid::read(std::size_t variation, std::uint64_t first, std::span<double> values) const {
    const Variation own = variations_[variation];
    const std::uint64_t stride = strides_[variation];
    std::uint64_t index = first / stride % own.count;
    std::uint64_t repeats = first % stride;
    for (double& value : values) {
        value = value_at(own, static_cast<std::int64_t>(index));
        if (++repeats == stride) {
            repeats = 0;
            index = index + 1 == own.count ? 0 : index + 1;
        }
    }
}

}  // namespace gcs::core
