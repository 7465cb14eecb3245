// Knows a figure that comes again: a choice among helper objects may make no difference to the
// named ones. Two branches that part at a choice which surely shows give two figures, so figures
// are remembered only below the first choice on their way that may not show.
#pragma once

#include <map>

#include "engine/plan.hpp"
#include "kernels/search.hpp"

namespace gcs::core {

class SeenFigures {
public:
    explicit SeenFigures(const Plan& plan) : plan_(plan) {}

    /// Says where the next figures lie: at these forks, but for any branches of `last_choices`.
    /// Until this is first called, all are remembered.
    void move_to(std::span<const Fork> forks, std::span<const Ref> last_choices);

    /// Whether the figure, given by the values of the plan's outputs, is new.
    bool insert(std::span<const Value<double>> values);

    /// If not, every figure is new until the next move.
    [[nodiscard]] bool is_needed() const { return is_needed_; }
    [[nodiscard]] bool is_full() const { return seen_.size() >= most_remembered; }

private:
    static constexpr std::size_t most_remembered = std::size_t{1} << 21;

    bool insert_sums(std::span<const Value<double>> values);

    const Plan& plan_;
    bool is_needed_ = true;
    std::vector<bool> shows_;                 ///< By step, once it is asked.
    std::optional<std::vector<Fork>> scope_;  ///< The forks that those remembered share.
    bool is_empty_ = true;
    std::vector<Value<double>> first_;  ///< Most walks end there, so its sums wait for a second.
    std::vector<std::array<double, 2>> weights_;
    /// Two weighted sums of each figure's numbers.
    std::multimap<double, double> seen_;
};

}  // namespace gcs::core
