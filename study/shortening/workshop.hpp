// A construction on the search's paper, and what is found there as a construction again.
#pragma once

#include "study/shortening/search.hpp"
#include "study/strokes/sheet.hpp"

namespace gcs::core::strokes {

/// The paper has the first of the moved samples, where the givens are in no special position.
class Workshop {
public:
    /// The work must outlive it.
    explicit Workshop(const Work& work);

    /// The curves that may go: those without a name.
    [[nodiscard]] const std::vector<Id>& helpers() const { return helpers_; }
    /// Whether it starts from a horizontal line or a given angle, which no search replaces.
    [[nodiscard]] bool has_axis() const;

    enum class FreePoints : std::uint8_t { needed, one_more };
    /// With the givens, and the free points that the curves other than `dropped` are drawn from.
    [[nodiscard]] Paper paper(std::span<const Id> dropped, FreePoints free,
                              Paper::Crossings crossings) const;
    /// The named points, and all other curves in order.
    [[nodiscard]] Goals goals(std::span<const Id> dropped) const;

    enum class Steps : bool { lost, kept };
    /// The named objects as the paper has them, if that holds in every sample. Steps are kept only
    /// if the paper has the work's own curves in their order.
    [[nodiscard]] std::optional<Work> redrawn(const Paper& paper, Steps steps) const;

private:
    class Copy;

    [[nodiscard]] Spot on_paper(const Spot& point) const;
    [[nodiscard]] Spot spot(Id point) const { return on_paper(sheet_.spot(point, 1)); }
    [[nodiscard]] Curve curve(Id id) const;
    [[nodiscard]] bool is_start(Id id) const;

    const Work& work_;
    const Sheet& sheet_;
    Spot center_;
    double size_ = 0;
    std::vector<Spot> familiar_;
    std::vector<Id> helpers_;
    std::vector<Span> given_widths_;
};

}  // namespace gcs::core::strokes
