// Builds a tape. It works out what is constant, shares what is equal, and drops what is not needed.
#pragma once

#include <span>
#include <unordered_map>

#include "kernels/lanes/tape.hpp"

namespace gcs::core::lanes {

/// A number or a truth for each lane.
using Node = std::uint32_t;

class TapeWriter {
public:
    static constexpr Node no = 0;
    static constexpr Node yes = 1;

    TapeWriter();

    /// The tape's inputs are in the order of these calls.
    Node input(std::uint32_t width);
    Node constant(double number);
    /// True in the lanes whose index has this bit.
    Node index_bit(unsigned bit);
    Node apply(Primitive primitive, Node a, Node b = no, Node c = no);

    Node both(Node a, Node b) { return apply(Primitive::both, a, b); }
    Node either(Node a, Node b) { return apply(Primitive::either, a, b); }
    Node unless(Node a, Node b) { return apply(Primitive::unless, a, b); }
    Node select(Node truth, Node a, Node b) { return apply(Primitive::select, truth, a, b); }

    [[nodiscard]] std::uint32_t width(Node node) const { return entries_[node].width; }
    [[nodiscard]] bool is_constant(Node node) const {
        return entries_[node].source == Source::constant;
    }

    [[nodiscard]] Tape finish(std::span<const Node> outputs) const;

private:
    enum class Source : std::uint8_t { constant, index_bit, input, computed };

    struct Entry {
        Source source = Source::constant;
        Primitive primitive = Primitive::negate;
        std::uint32_t width = least_width;
        std::array<Node, 3> operands{};
        std::uint64_t bits = 0;  ///< A constant's, the bit of the index, or an input's number.

        bool operator==(const Entry&) const = default;
    };

    struct Hash {
        std::size_t operator()(const Entry& entry) const;
    };

    Node intern(const Entry& entry);
    [[nodiscard]] std::vector<Node> last_uses(std::span<const Node> outputs) const;
    /// The cosine that goes with a sine, or the other way round. `no` if there is none.
    [[nodiscard]] Node twin_of(Node node) const;

    std::vector<Entry> entries_;
    std::unordered_map<Entry, Node, Hash> nodes_;
};

}  // namespace gcs::core::lanes
