// A row of a sparse matrix.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "kernels/containers/small_vector.hpp"

namespace gcs::core {

using Column = std::uint32_t;

struct Entry {
    Column column = 0;
    double value = 0;
};

/// Sorted by column.
using SparseRow = SmallVector<Entry, 4>;

/// s a + t b, without the entries that come to no more than `noise`.
inline SparseRow combined(double s, const SparseRow& a, double t, const SparseRow& b,
                          double noise = -1) {
    SparseRow sum;
    const auto* left = a.begin();
    const auto* right = b.begin();
    while (left != a.end() || right != b.end()) {
        const bool from_left =
            right == b.end() || (left != a.end() && left->column <= right->column);
        const bool from_right =
            left == a.end() || (right != b.end() && right->column <= left->column);
        Entry entry{from_left ? left->column : right->column, 0};
        entry.value += from_left ? s * left++->value : 0;
        entry.value += from_right ? t * right++->value : 0;
        if (!(std::abs(entry.value) <= noise)) {
            sum.push_back(entry);
        }
    }
    return sum;
}

inline double largest_entry(const SparseRow& row) {
    double largest = 0;
    for (const Entry& entry : row) {
        largest = std::max(largest, std::abs(entry.value));
    }
    return largest;
}

inline double entry_at(const SparseRow& row, Column column) {
    const auto* const found =
        std::lower_bound(row.begin(), row.end(), column,
                         [](const Entry& entry, Column at) { return entry.column < at; });
    return found != row.end() && found->column == column ? found->value : 0;
}

template <class Dense>
double row_times(const SparseRow& row, const Dense& vector) {
    double sum = 0;
    for (const Entry& entry : row) {
        sum += entry.value * vector[entry.column];
    }
    return sum;
}

}  // namespace gcs::core
