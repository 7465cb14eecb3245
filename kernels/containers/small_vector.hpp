// A vector that allocates nothing while it is short.
#pragma once

// A move copies the whole inline block, used or not, which GCC takes for a fault.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuninitialized"
#endif
#include <absl/container/inlined_vector.h>
#pragma GCC diagnostic pop

#include <algorithm>
#include <cstddef>

namespace gcs::core {

template <class T, std::size_t inline_size>
using SmallVector = absl::InlinedVector<T, inline_size>;

template <class T, std::size_t inline_size, class Test>
void erase_if(SmallVector<T, inline_size>& items, Test test) {
    items.erase(std::remove_if(items.begin(), items.end(), test), items.end());
}

}  // namespace gcs::core
