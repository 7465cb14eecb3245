// Puts labels where they are clear of the marks and of each other.
#pragma once

#include "present/scene/picture.hpp"

namespace gcs::core {

/// A place that a label may stand beside.
struct Anchor {
    Place place;
    Direction<double> way;
    double penalty = 0;
    /// A leader may start only on the object. On a line, that runs across `way`.
    enum class Footing : std::uint8_t {
        off_object,
        on_object,
        on_line
    } footing = Footing::on_object;
};

struct WantedLabel {
    Text text;  ///< Without its box.
    std::vector<Anchor> anchors;
    int rank = 0;  ///< The lower choose first.
    const Pen* pen = nullptr;
};

/// An upper bound for the common serif fonts.
double text_width(std::string_view text, double size);

/// Adds the labels that find room inside `area` to the picture, clear of its marks from
/// `first_mark` on. One that has to stand far off gets a leader. Returns how many found none.
std::size_t place_labels(std::vector<WantedLabel> labels, const Rect& area, std::size_t first_mark,
                         Picture& picture);

}  // namespace gcs::core
