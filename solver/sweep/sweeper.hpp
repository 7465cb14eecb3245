// Works out the rows of a sweep. Each starts from one live figure and so depends on no other row,
// and most run in lanes. Only a numeric block, or the lack of any figure to start from, makes them
// follow each other.
#pragma once

#include "kernels/lanes/workspace.hpp"
#include "solver/sweep/grid.hpp"
#include "solver/sweep/row_tape.hpp"

namespace gcs::core {

class Sweeper {
public:
    /// The rules must outlive it. Throws BadInput as `write_sweep` does.
    Sweeper(const Problem& problem, const Rulebook& rules, const Request& request,
            std::span<const Variation> variations);

    [[nodiscard]] const std::vector<SweptObject>& objects() const { return objects_; }
    [[nodiscard]] const Grid& grid() const { return grid_; }
    /// The figure whose sides every row keeps.
    [[nodiscard]] const LiveFigure& start() const { return start_; }
    [[nodiscard]] bool runs_in_lanes() const { return tape_.has_value(); }

    /// Each batch of rows goes to `finish` on the thread that made it, and then in order to `take`
    /// on this one, until that returns false. The lanes are by default the widest.
    void run(unsigned threads, const std::function<void(Rows&)>& finish,
             const std::function<bool(const Rows&)>& take,
             const lanes::Target& target = lanes::available_targets().front()) const;

private:
    struct Worker {
        std::optional<lanes::Workspace> space;
        std::optional<LiveFigure> figure;
    };

    void find_start();
    void set_values(LiveFigure& figure, std::uint64_t row) const;
    void fill(Rows& rows, Worker& worker) const;
    void fill_in_lanes(Rows& rows, std::size_t first, Worker& worker) const;
    void fill_from(LiveFigure& figure, Rows& rows, std::size_t row) const;

    Grid grid_;
    LiveFigure start_;
    std::vector<SweptObject> objects_;
    std::optional<RowTape> tape_;
};

}  // namespace gcs::core
