// A depth-first search for the strokes that lead to some points and curves.
#pragma once

#include <functional>

#include "kernels/containers/small_vector.hpp"
#include "study/shortening/paper.hpp"
#include "study/strokes/strokes.hpp"

namespace gcs::core::strokes {

/// A curve among them is drawn as soon as it can be. That costs nothing, as it must be anyway.
struct Goals {
    std::vector<Pass> curves;
    std::vector<Spot> points;
};

/// Which strokes are tried.
struct Repertoire {
    Tools tools = Tools::both;
    /// Whether every stroke may carry a length. If not, only those that aim at a point do.
    bool carries = false;
    /// Whether the last stroke may serve just to give a circle its radius.
    bool is_exhaustive = false;
};

/// How the paper lets a curve be drawn, if it does.
std::optional<Pass> pass_for(const Paper& paper, const Pass& goal, Tools tools);

class StrokeSearch {
public:
    enum class End : std::uint8_t { found, none, out_of_work };

    /// `accept` sees each paper that has all the goals, and says whether that ends the search.
    StrokeSearch(Paper& paper, const Goals& goals, Repertoire repertoire,
                 std::function<bool()> accept)
        : paper_(paper), goals_(goals), repertoire_(repertoire), accept_(std::move(accept)) {}

    /// Tries this many strokes besides the goals, until the paper's work reaches the limit.
    End run(int strokes, std::int64_t limit);

private:
    /// The goals that are missing, by index.
    struct Open {
        SmallVector<Index, 12> curves;
        SmallVector<Index, 12> points;
    };

    bool descend(Open open, int strokes, std::size_t first_candidate, Paper::State listed);
    void draw_goals(Open& open);
    [[nodiscard]] int curves_lacking(const Spot& point, const Open& open) const;
    [[nodiscard]] std::vector<Spot> helpful_points(const Open& open) const;
    void add_passes_through(const Spot& point, std::vector<Pass>& passes);
    void list_candidates(const Paper::State& listed);
    void offer(const Pass& pass);

    Paper& paper_;
    const Goals& goals_;
    Repertoire repertoire_;
    std::function<bool()> accept_;
    std::int64_t limit_ = 0;
    /// Every stroke that can be drawn, those that could be first. Trying them in this order only
    /// spares the permutations.
    std::vector<Pass> candidates_;
    NumberStack candidate_keys_;
    NumberStack slopes_;
};

}  // namespace gcs::core::strokes
