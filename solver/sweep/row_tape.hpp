// A live figure's mechanism as a tape, with a row of a sweep in each lane.
#pragma once

#include "kernels/lanes/tape.hpp"
#include "solver/live/live_figure.hpp"
#include "solver/sweep/rows.hpp"

namespace gcs::core {

struct RowTape {
    lanes::Tape tape;  ///< It has an input for each variation.
    std::uint32_t width = 0;
    /// Every step succeeds, or one fails that no other plan could get past; and the figure is near
    /// enough to the size that its tolerances are for. Other rows are for the live figure itself.
    lanes::Register is_settled;
    lanes::Register needs_look;            ///< A step fails, or the row is not settled.
    std::vector<lanes::Register> columns;  ///< Of the objects.
};

/// `varied` are Parameter steps. Nothing if they reach a numeric block, whose root has to be
/// followed from row to row, or if a step fails that they do not reach.
std::optional<RowTape> write_row_tape(const LiveFigure& figure, std::span<const Ref> varied,
                                      std::span<const SweptObject> objects);

}  // namespace gcs::core
