// Writes steps onto a tape, from their traced formulas. Both sides of every comparison are worked
// out, and each lane selects its own.
#pragma once

#include <map>
#include <tuple>

#include "kernels/lanes/tape_writer.hpp"
#include "kernels/program.hpp"
#include "kernels/tracing/tracing.hpp"

namespace gcs::core::lanes {

/// A shape in each lane. Its numbers are in the order of `for_each_number`.
struct Shapes {
    Kind kind = Kind::number;
    std::array<Node, most_numbers> nodes{};

    [[nodiscard]] std::span<const Node> numbers() const {
        return {nodes.data(), number_count(kind)};
    }
};

/// A step's result, and the truths that `tracing::Finding` lists.
struct Verdicts {
    Shapes value;
    Node is_unsure = TapeWriter::no;
    Node fails = TapeWriter::no;
    Node fails_surely = TapeWriter::no;
    Node has_two = TapeWriter::no;
};

class StepWriter : public TapeWriter {
public:
    Shapes constants(const Value<double>& value);
    Shapes inputs(Kind kind, std::uint32_t width);

    /// `values` are those that the step's operands are indices of.
    Verdicts run(const Step& step, std::span<const Shapes> values, const tracing::Judging& judging);

    /// Holds only if the `Extent` of these points, circles and lengths is from `least` to `most`,
    /// and does if it is well within. `most` may be up to ten million times `least`.
    Node has_size(std::span<const Shapes> shapes, double least, double most);

private:
    std::map<std::tuple<Opcode, double, int, bool, double>, tracing::TracedFormula> formulas_;
};

}  // namespace gcs::core::lanes
