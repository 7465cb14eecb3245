// A construction as single strokes of ruler and compass: a plain value, without words.
#pragma once

#include <string_view>

#include "kernels/program.hpp"

namespace gcs::core {

using StrokeId = std::uint32_t;
inline constexpr StrokeId no_stroke = no_ref;
/// An index among the names of a problem.
using NameId = std::uint32_t;
inline constexpr NameId no_name = no_ref;

/// What a stroke achieves, such as "the midpoint of AB": a key, and what it speaks of.
struct Purpose {
    std::string_view key{};
    std::array<StrokeId, 3> about{no_stroke, no_stroke, no_stroke};
    double number = 0;
};

struct Stroke {
    enum class Type : std::uint8_t {
        given_point,
        free_point,
        line,            ///< Through two points.
        axis,            ///< Through a point, at the angle `param` or else at 0.
        circle,          ///< About a point, through a second.
        carried_circle,  ///< About a point, with the distance of two others as its radius.
        param_circle,    ///< About a point, with the radius `param`.
        intersection,
    };

    Type type = Type::free_point;
    std::array<StrokeId, 3> operands{no_stroke, no_stroke, no_stroke};  ///< Earlier strokes.
    NameId param = no_name;
    Value<double> value{};
    Point<double> hint{};  ///< Nearer to this intersection than to the other one.
    Ref step = no_ref;     ///< Of the program. Given points have none.
    Ref yields = no_ref;   ///< The first step whose point, line or circle it is, if any.
    Purpose purpose{};
    /// If not, the tools cannot draw it, and it is only named by its points.
    bool is_drawn = true;
};

struct NamedStroke {
    NameId name = no_name;
    StrokeId stroke = no_stroke;
};

struct Strokes {
    std::vector<Stroke> list;
    std::vector<NamedStroke> names;  ///< A stroke may have several.

    [[nodiscard]] std::size_t count(Kind kind) const {
        return static_cast<std::size_t>(
            std::count_if(list.begin(), list.end(),
                          [&](const Stroke& s) { return s.is_drawn && kind_of(s.value) == kind; }));
    }
};

enum class Tools : std::uint8_t { both, ruler, compass };

/// Why there are no strokes: the key of a sentence, and the step that it is about.
struct NoConstruction : std::exception {
    explicit NoConstruction(std::string_view cause, Ref at = no_ref) : key(cause), step(at) {}

    std::string_view key;
    Ref step;
};

}  // namespace gcs::core
