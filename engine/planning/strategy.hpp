// What the planner asks of a rule, whether it is read from a file or written in C++.
#pragma once

#include <functional>

#include "engine/construction/construction.hpp"

namespace gcs {

/// Adds to the construction if it can, and says whether it did.
using Strategy = std::function<bool()>;

/// A rule's place in the journal.
class JournalReader {
public:
    explicit JournalReader(const Construction& construction) : journal_(construction.journal) {}

    /// The next event that this reader has not seen, or null.
    const Event* next() { return position_ < journal_.size() ? &journal_[position_++] : nullptr; }

private:
    const std::deque<Event>& journal_;
    std::size_t position_ = 0;
};

}  // namespace gcs
