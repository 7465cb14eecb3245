// What has become known, in order. Each strategy reads on from where it has stopped.
#pragma once

#include "engine/construction/note.hpp"

namespace gcs::core {

struct Event {
    enum class Type : std::uint8_t {
        placed,   ///< A point, line or circle has joined the part.
        revisit,  ///< It was there, but the part has come to know more directions.
        learned,  ///< A number is known.
        turned,   ///< A line or direction is related to more directions.
    };
    Type type = Type::placed;
    Entity entity = no_entity;
    PartId part = no_part;
};

struct Journal : Chunked<Event> {
    std::size_t read = 0;  ///< No strategy has seen the events from here on.
};

class JournalReader {
public:
    explicit JournalReader(Journal& journal) : journal_(journal) {}

    /// The next event that this reader has not seen, or null.
    const Event* next() {
        if (position_ == journal_.size()) {
            return nullptr;
        }
        journal_.read = std::max(journal_.read, position_ + 1);
        return &journal_[position_++];
    }

private:
    Journal& journal_;
    std::size_t position_ = 0;
};

}  // namespace gcs::core
