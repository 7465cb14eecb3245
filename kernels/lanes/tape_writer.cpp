#include "kernels/lanes/tape_writer.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <map>
#include <optional>

#include "kernels/lanes/targets.hpp"

namespace gcs::core::lanes {

namespace {

constexpr Node no = TapeWriter::no;
constexpr Node yes = TapeWriter::yes;
constexpr Node for_ever = std::numeric_limits<Node>::max();

double truth(bool holds) {
    return std::bit_cast<double>(holds ? ~std::uint64_t{0} : 0);
}

/// Constants go through the interpreter too, so that each primitive is defined once.
double worked_out(Primitive primitive, const std::array<double, 3>& operands) {
    static const Target target = available_targets().back();
    std::array<double, 4 * least_width> memory{};
    Operation operation{primitive, {}, {}};
    for (std::uint32_t index = 0; index < operands.size(); ++index) {
        operation.operands[index].offset = (index + 1) * least_width;
        memory[operation.operands[index].offset] = operands[index];
    }
    target.run({&operation, 1}, memory.data());
    return memory[0];
}

/// The node that a primitive on truths comes to without any work.
std::optional<Node> shortcut(Primitive primitive, Node a, Node b, Node c) {
    const auto when = [](bool holds, Node node) {
        return holds ? std::optional(node) : std::nullopt;
    };
    switch (primitive) {
        case Primitive::both:
            return a == no || b == yes || a == b ? a : when(b == no || a == yes, b);
        case Primitive::either:
            return a == yes || b == no || a == b ? a : when(b == yes || a == no, b);
        case Primitive::unless:
            return a == no || b == no ? a : when(b == yes || a == b, no);
        case Primitive::select:
            return a == yes || b == c ? b : a == no ? c : when(b == yes && c == no, a);
        default:
            return std::nullopt;
    }
}

/// Registers that are free again are used first, as they are likely to be in the cache.
class Registers {
public:
    Register take(std::uint32_t width) {
        std::vector<std::uint32_t>& offsets = free_[width];
        if (offsets.empty()) {
            end_ += width;
            return {end_ - width, width - 1};
        }
        const Register taken{offsets.back(), width - 1};
        offsets.pop_back();
        return taken;
    }
    void release(const Register& used) { free_[used.last + 1].push_back(used.offset); }
    [[nodiscard]] std::size_t end() const { return end_; }

private:
    std::map<std::uint32_t, std::vector<std::uint32_t>> free_;
    std::uint32_t end_ = 0;
};

}  // namespace

std::size_t TapeWriter::Hash::operator()(const Entry& entry) const {
    std::uint64_t hash = entry.bits ^ static_cast<std::uint64_t>(entry.primitive);
    for (const Node operand : entry.operands) {
        hash = hash * 0x9E3779B97F4A7C15 + operand;
    }
    return hash;
}

TapeWriter::TapeWriter() {
    constant(truth(false));
    constant(truth(true));
}

Node TapeWriter::intern(const Entry& entry) {
    const auto [known, fresh] = nodes_.try_emplace(entry, static_cast<Node>(entries_.size()));
    if (fresh) {
        entries_.push_back(entry);
    }
    return known->second;
}

Node TapeWriter::input(std::uint32_t width) {
    return intern({Source::input, {}, width, {}, entries_.size()});
}

Node TapeWriter::constant(double number) {
    return intern({Source::constant, {}, least_width, {}, std::bit_cast<std::uint64_t>(number)});
}

Node TapeWriter::index_bit(unsigned bit) {
    return intern({Source::index_bit, {}, std::max(least_width, 2U << bit), {}, bit});
}

Node TapeWriter::apply(Primitive primitive, Node a, Node b, Node c) {
    if (const std::optional<Node> known = shortcut(primitive, a, b, c)) {
        return *known;
    }
    if (is_constant(a) && is_constant(b) && is_constant(c)) {
        const auto number = [&](Node node) { return std::bit_cast<double>(entries_[node].bits); };
        return constant(worked_out(primitive, {number(a), number(b), number(c)}));
    }
    return intern(
        {Source::computed, primitive, std::max({width(a), width(b), width(c)}), {a, b, c}});
}

/// By node: the last node that reads it, or `no` if it is not needed.
std::vector<Node> TapeWriter::last_uses(std::span<const Node> outputs) const {
    std::vector<Node> uses(entries_.size(), no);
    for (const Node output : outputs) {
        uses[output] = for_ever;
    }
    for (auto node = static_cast<Node>(entries_.size()); node-- > 0;) {
        for (const Node operand : entries_[node].operands) {
            uses[operand] = uses[node] == no ? uses[operand] : std::max(uses[operand], node);
        }
    }
    return uses;
}

Node TapeWriter::twin_of(Node node) const {
    Entry twin = entries_[node];
    if (twin.primitive != Primitive::sin && twin.primitive != Primitive::cos) {
        return no;
    }
    twin.primitive = twin.primitive == Primitive::sin ? Primitive::cos : Primitive::sin;
    const auto found = nodes_.find(twin);
    return found == nodes_.end() ? no : found->second;
}

Tape TapeWriter::finish(std::span<const Node> outputs) const {
    std::vector<Node> uses = last_uses(outputs);
    std::vector<Register> places(entries_.size());
    Registers registers;
    Tape tape;
    for (Node node = 0; node < entries_.size(); ++node) {
        const Entry& entry = entries_[node];
        if (entry.source <= Source::index_bit && uses[node] != no) {
            places[node] = registers.take(entry.width);
            for (std::uint32_t lane = 0; lane < entry.width; ++lane) {
                tape.constants.push_back(entry.source == Source::constant
                                             ? std::bit_cast<double>(entry.bits)
                                             : truth((lane >> entry.bits) % 2 == 1));
            }
        }
    }
    for (Node node = 0; node < entries_.size(); ++node) {
        if (entries_[node].source == Source::input) {
            tape.inputs.push_back(places[node] = registers.take(entries_[node].width));
        }
    }
    for (Node node = 0; node < entries_.size(); ++node) {
        const Entry& entry = entries_[node];
        if (entry.source != Source::computed || uses[node] == no) {
            continue;
        }
        const auto [a, b, c] = entry.operands;
        const Node twin = twin_of(node);
        if (twin == no || uses[twin] == no) {
            places[node] = registers.take(entry.width);
            tape.operations.push_back(
                {entry.primitive, places[node], {places[a], places[b], places[c]}});
        } else if (node < twin) {
            const Node sine = entry.primitive == Primitive::sin ? node : twin;
            const Node cosine = sine == node ? twin : node;
            places[sine] = registers.take(entry.width);
            places[cosine] = registers.take(entry.width);
            tape.operations.push_back(
                {Primitive::sin_and_cos, places[sine], {places[a], places[cosine], {}}});
        }
        for (const Node operand : entry.operands) {
            if (uses[operand] == node && entries_[operand].source == Source::computed) {
                registers.release(places[operand]);
                uses[operand] = for_ever;
            }
        }
    }
    for (const Node output : outputs) {
        tape.outputs.push_back(places[output]);
    }
    tape.memory = registers.end();
    return tape;
}

}  // namespace gcs::core::lanes
