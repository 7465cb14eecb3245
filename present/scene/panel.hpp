// One figure of a picture: a frame's items as marks, fitted into a box, and their labels.
#pragma once

#include "present/scene/labels.hpp"

namespace gcs::core {

struct Panel {
    const Frame* frame = nullptr;
    Rect extent;  ///< In the figure's units.
    Rect area;    ///< On the paper, with the margin for labels.
    double margin = 0;
    double font_size = 0;
    bool shows_steps = true;
    /// Only the items up to this step are shown, with its own lit.
    std::optional<std::uint32_t> step{};
};

/// Returns how many labels found no room.
std::size_t draw_panel(const Scene& scene, const Panel& panel, Picture& picture);

}  // namespace gcs::core
