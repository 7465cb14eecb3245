// A construction as straight-line steps. Each step yields one value, named by the step's index.
#pragma once

#include <limits>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "kernels/blocks/block.hpp"
#include "kernels/operations.hpp"

namespace gcs::core {

using Ref = std::uint32_t;
inline constexpr Ref no_ref = std::numeric_limits<Ref>::max();

struct Step {
    Opcode code = 0;
    std::int8_t dimension = 0;  ///< Its numbers are lengths to this power.
    bool second_first = false;  ///< The second branch is the sketch's, and is tried first.
    /// Earlier steps. A Literal has the index of its text here instead.
    std::array<Ref, max_inputs> operands{};

    [[nodiscard]] std::span<const Ref> inputs() const {
        return {operands.data(), signature(code).arity};
    }

    /// Whether it is one of these.
    template <class... Ops>
    [[nodiscard]] bool is() const {
        return ((code == opcode<Ops>) || ...);
    }
};

/// A decimal number, kept as text so that it can be read at any precision.
struct Decimal {
    std::string text;
    double value = 0;
};

struct Program {
    std::vector<Step> steps;
    std::vector<Decimal> literals;
    std::vector<Block> blocks;
    double size = 1;  ///< The figure's extent, which tolerances are shares of.
    double blur = 1;  ///< As Extent has it.

    /// Doubles lose so many digits to where its objects lie that no failure of theirs is sure.
    bool is_remote = false;
};

/// One way through a program's branches.
struct Path {
    std::vector<bool> second;             ///< By step.
    std::vector<std::uint64_t> versions;  ///< By step: it changes whenever the value may have.
    std::unordered_map<Ref, Root> roots;  ///< By Solve step.
};

/// The steps whose values are the inputs of a Solve step, in order.
std::vector<Ref> block_inputs(const Program& program, Ref solve);

/// Runs one step, reading the values of its inputs through `value_of`.
template <class R, class Lookup>
Value<R> run_step(const Step& step, Judge& judge, Lookup value_of) {
    Inputs<R> inputs{};
    std::size_t count = 0;
    for (const Ref input : step.inputs()) {
        inputs[count++] = &value_of(input);
    }
    return apply<R>(step.code, judge, inputs);
}

/// Marks every step that a marked one depends on.
void mark_ancestors(const Program& program, std::vector<bool>& marked);

/// Drops the steps that are not marked, and returns each old step's new index, or `no_ref`.
std::vector<Ref> keep_only(Program& program, const std::vector<bool>& marked);

}  // namespace gcs::core
