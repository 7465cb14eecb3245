// A plan's figures one at a time, in the order that they are listed and in constant memory.
#pragma once

#include "study/listing/figures.hpp"

namespace gcs::core {

class FigureWalk {
public:
    /// The plan must be finished, and it and the problem must outlive the walk. The listing gives
    /// the details of each figure, the budgets, the monitor and the threads. Its limit ends no
    /// walk.
    FigureWalk(const Problem& problem, const Plan& plan, const Listing& listing);
    ~FigureWalk();
    FigureWalk(FigureWalk&& other) noexcept;
    FigureWalk& operator=(FigureWalk&& other) noexcept;

    /// Null at the end. The figure is good until the next call.
    const Figure* next();

    /// The outputs in which the last figure may differ from the one before. In a long walk they
    /// are few.
    [[nodiscard]] std::span<const std::uint32_t> changed_outputs() const { return changed_; }

    /// After the end: whether no figure was missed.
    [[nodiscard]] bool is_complete() const;

private:
    struct State;
    std::unique_ptr<State> state_;
    std::span<const std::uint32_t> changed_;
};

}  // namespace gcs::core
