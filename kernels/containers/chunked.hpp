// Tables that grow without moving their items.
#pragma once

#include <boost/container/deque.hpp>
#include <utility>

namespace gcs::core {

/// The standard deque's blocks are so small that finding an item by its index is slow.
template <class T>
using Chunked =
    boost::container::deque<T, void,
                            boost::container::deque_options_t<boost::container::block_size<256>>>;

template <class T>
T take_first(Chunked<T>& queue) {
    T first = std::move(queue.front());
    queue.pop_front();
    return first;
}

}  // namespace gcs::core
