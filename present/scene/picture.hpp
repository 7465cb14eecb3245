// A scene laid out on paper: plain marks and placed text, in pixels, with y growing downward.
#pragma once

#include "present/scene/scene.hpp"

namespace gcs::core {

using Place = Point<double>;

inline constexpr double pixels_a_millimetre = 96 / 25.4;

struct Rect {
    Place low;
    Place high;

    [[nodiscard]] bool holds(const Rect& inner) const {
        return low.x <= inner.low.x && inner.high.x <= high.x && low.y <= inner.low.y &&
               inner.high.y <= high.y;
    }
};

struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
};

/// Styles differ in weight, dashes and the shape of their points too, and so need no colour.
struct Pen {
    std::string_view name;
    Colour colour;
    Colour text_colour;
    double width = 1;
    enum class Dot : std::uint8_t { small, solid, hollow, square } dot = Dot::solid;
    enum class Ink : bool { unbroken, dashed } ink = Ink::unbroken;
};

const Pen& pen_of(Style style);
/// For what the current step adds.
const Pen& lit_pen(Style style);

/// What belongs to a dimension is thin, and so is a compass's short arc.
enum class Weight : bool { full, thin };

struct Mark {
    enum class Type : std::uint8_t { line, circle, arc, filled, dot };

    Type type = Type::line;
    const Pen* pen = nullptr;
    std::vector<Place> places{};  ///< The corners, or the centre.
    double radius = 0;
    /// An arc's, in degrees, counter-clockwise as the reader sees it.
    double start = 0;
    double sweep = 0;
    Weight weight = Weight::full;

    [[nodiscard]] double width() const {
        return weight == Weight::thin ? std::min(pen->width, 0.45 + pen->width / 3) : pen->width;
    }
    [[nodiscard]] bool is_dashed() const {
        return pen->ink == Pen::Ink::dashed && weight == Weight::full && type != Type::dot;
    }
    [[nodiscard]] Place at_angle(double degrees) const {
        return op::Polar::apply(places[0], radius, -degrees);
    }
};

struct Text {
    enum class Type : std::uint8_t { name, dimension, caption, heading };

    Type type = Type::name;
    std::string text;
    Rect box;  ///< A caption starts at its left edge, and a label is centred in it.
    double size = 0;
    Colour colour{};
    std::optional<std::size_t> item{};  ///< Of the scene, for a label.

    /// Of a box, in sizes.
    static constexpr double height = 1.2;
    [[nodiscard]] bool is_label() const { return type < Type::caption; }
    [[nodiscard]] double baseline() const { return box.low.y + 0.9 * size; }
};

struct Picture {
    double width = 0;
    double height = 0;
    std::string title;
    std::vector<Mark> marks;
    std::vector<Text> texts;
    bool is_page = false;  ///< Its size on paper matters.
};

struct View {
    enum class Type : std::uint8_t { solution, gallery, step, sheet };

    Type type = Type::solution;
    std::size_t frame = 0;
    std::uint32_t step = 0;
};

Picture lay_out(const Scene& scene, const View& view);

enum class StepAids : bool { hidden, shown };

/// The part of the plane that a frame's items take up, in the figure's own units.
Rect extent_of(const Scene& scene, const Frame& frame, StepAids aids = StepAids::shown);

/// "Ma" and "P12" as a letter and its subscript; other names whole, with none.
std::pair<std::string_view, std::string_view> with_subscript(std::string_view name);

}  // namespace gcs::core
