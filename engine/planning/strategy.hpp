// What the planner asks of a rule, whether it is read from a file or written in C++.
#pragma once

#include <functional>

#include "engine/construction/construction.hpp"

namespace gcs::core {

/// Adds to the construction if it can, and says whether it did.
using Strategy = std::function<bool()>;

/// A rule's place in the journal.
class JournalReader {
public:
    explicit JournalReader(Construction& construction) : c_(construction) {}

    /// The next event that this reader has not seen, or null.
    const Event* next() {
        if (position_ == c_.journal.size()) {
            return nullptr;
        }
        c_.journal_read = std::max(c_.journal_read, position_ + 1);
        return &c_.journal[position_++];
    }

private:
    Construction& c_;
    std::size_t position_ = 0;
};

}  // namespace gcs::core
