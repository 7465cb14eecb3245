// What a picture shows, in terms of the steps of one program. Every format starts from this, with
// the values of one solution or, if it is live, with the program itself.
#pragma once

#include <optional>

#include "present/steps/steps.hpp"
#include "study/live/inputs.hpp"

namespace gcs::core {

enum class Style : std::uint8_t { helper, hidden, given, result, handle, conflict };

struct Item {
    /// With what its `refs` are.
    enum class Type : std::uint8_t {
        point,
        segment,  ///< Two points.
        line,     ///< Across the picture; a helper only as far as the points on it.
        circle,
        arc,          ///< A circle, and two points: counter-clockwise from the first.
        compass_arc,  ///< A circle, and the point that it finds. The whole circle if it finds none.
        length,       ///< Two points, between which the label stands.
        radius,       ///< A circle.
        angle,        ///< A point, and two directions: the smaller angle between them.
        turn,         ///< The same, but counter-clockwise from the first.
        angle_of_lines,  ///< A point, and two lines through it: of their angles, that nearer to
                         ///< `value`.
        right_angle,     ///< A point, and two lines through it.
        ticks,           ///< Two points. Segments with the same `count` are equally long.
    };

    Type type = Type::point;
    Style style = Style::helper;
    std::array<Ref, 3> refs{no_ref, no_ref, no_ref};
    std::uint32_t step =
        0;               ///< The written step that it appears with, from 1, or 0 from the start.
    std::string name{};  ///< The user's text, or empty.
    Ref value = no_ref;  ///< Of a dimension. Its label is "name = value", or the value alone.
    int count = 0;
    bool is_aid = false;      ///< It only shows a measure or a step, and is no part of the figure.
    std::string unit{};       ///< What follows the value in its label.
    bool is_stroke = false;   ///< Of ruler or compass, and so drawn as a pencil does.
    bool is_passing = false;  ///< It is shown only during its step, as what that measures.

    [[nodiscard]] bool is_of_steps() const { return is_aid && style == Style::helper; }
    /// Whether it says something about the figure, instead of being a part of it.
    [[nodiscard]] bool is_mark() const { return type >= Type::length; }
    /// Whether its step speaks of it. A side that appears with its second end is not lit.
    [[nodiscard]] bool is_lit_by_step() const {
        return !is_mark() && (type != Type::segment || is_of_steps());
    }
    [[nodiscard]] bool is_angle() const {
        return type >= Type::angle && type <= Type::angle_of_lines;
    }
};

/// The values of a scene's steps for one solution. Without a solution, as far as the steps go.
struct Frame {
    std::vector<std::optional<Value<double>>> values;
    Path path{};  ///< Through the plan's steps.

    template <class Shape>
    [[nodiscard]] const Shape& at(Ref ref) const {
        return std::get<Shape>(values[ref].value());
    }
};

struct Scene {
    /// The plan's steps, then steps that only the picture needs. Those make no choice, and where
    /// one fails, its items are just not shown.
    Program program;
    Ref plan_end = 0;
    std::vector<Item> items;  ///< From the bottom layer to the top.
    std::vector<Input> inputs;
    std::vector<Input> view;  ///< In space: the two angles that it is seen from.
    /// The points, lines and circles that the problem names, as `gcs solve` reports them.
    std::vector<std::pair<std::string, Ref>> outputs;
    WrittenSteps steps;

    std::string title;               ///< The file's first comment, or its name.
    std::vector<std::string> notes;  ///< What a caption must say, such as why there is no figure.
    std::vector<Frame> frames;       ///< One for each solution listed, and at least one.
    bool has_figure = false;
    std::string_view unit;  ///< Of its lengths, or empty.
};

struct Slider {
    std::array<double, 2> range{};  ///< It has the value.
    bool is_angle = false;
};

/// For a param or handle that has this value. `angles` are the `angle_steps` of the program.
Slider slider_for(const Input& input, double value, const Scene& scene,
                  const std::vector<bool>& angles);

/// An item's label in a frame.
std::string label_of(const Item& item, const Frame& frame);

/// Whether all that an item is made of has a value in the frame.
bool is_defined(const Item& item, const Frame& frame);

}  // namespace gcs::core
