// The values of one branch as simplified radicals.
#pragma once

#include "kernels/exact/limits.hpp"
#include "kernels/program.hpp"

namespace gcs::core {

struct ExactNumber {
    std::string text;  ///< Empty if there is an obstacle.
    Obstacle obstacle = Obstacle::none;
};

/// By reported number. Empty if the budget did not reach the shape.
using ExactShape = std::vector<ExactNumber>;

/// The forms of `outputs` on a path, each checked against its numeric value in `values`.
/// An output of `no_ref` is passed over. One `work` serves all the figures of an answer, and once
/// it is spent the list is empty.
std::vector<ExactShape> exact_forms(const Program& program, const Path& path,
                                    std::span<const Ref> outputs,
                                    std::span<const Value<double>> values, exact::Work& work);

}  // namespace gcs::core
