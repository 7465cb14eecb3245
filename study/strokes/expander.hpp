// What the steps of a program stand for on the sheet. Each kind of result has a file of its own.
#pragma once

#include "study/strokes/quantities.hpp"
#include "study/strokes/turns.hpp"
#include "study/strokes/uses.hpp"

namespace gcs::core::strokes {

/// A point. With a tail, it is the vector from there to the tip, not yet moved to the origin.
struct Place {
    Id tip = no_stroke;
    Id tail = no_stroke;
};

class Expander {
public:
    Expander(const Program& program, const Trace& trace, const Givens& givens,
             std::vector<Use> uses, Sheet& sheet);

    /// Draws a step if it is needed. Its inputs must have had their turn.
    void expand(Ref ref);
    /// Draws a length now, which would else wait until a compass needs it.
    void settle(Ref ref);
    /// The stroke of a point, a line or a circle.
    Id stroke_of(Ref ref);
    [[nodiscard]] Id given_point(std::size_t index) const { return given_points_[index]; }

private:
    using Meaning = std::variant<std::monostate, Quantity, Place, Turn, Id, Move>;

    Meaning meaning();

    // The present step's target, and its inputs by position.
    template <class T>
    [[nodiscard]] Sampled<T> target() const {
        return sampled([&](Sample s) { return std::get<T>(trace_[ref_][s]); });
    }
    [[nodiscard]] const Step& step() const { return program_.steps[ref_]; }
    [[nodiscard]] Ref input(std::size_t index) const { return step().operands[index]; }
    [[nodiscard]] Quantity number_of(Ref ref) const;
    [[nodiscard]] Quantity number(std::size_t index) const { return number_of(input(index)); }
    Length length(std::size_t index) { return length_of(sheet_, number(index)); }
    [[nodiscard]] Turn angle(std::size_t index) const;
    [[nodiscard]] const Turn& direction(std::size_t index) const;
    [[nodiscard]] const Move& motion(std::size_t index) const;
    Id drawn(std::size_t index) { return stroke_of(input(index)); }
    Ray ray(std::size_t index);
    Place vector(std::size_t index);
    /// Two points that lie to each other as the first two inputs do.
    Span ends();

    // numbers.cpp
    Quantity make_number();
    Quantity make_measure();
    Quantity power();
    Quantity quadratic_root();
    Quantity coordinate(Id point, bool is_y);
    Quantity sine_or_cosine(const Turn& turn, bool is_sine);

    // angles.cpp
    Turn make_angle();
    Turn make_direction();
    Move make_motion();
    Turn multiple_of_angle(std::size_t index, double factor);
    Turn share_of_turn();
    Turn arccosine(const Quantity& cosine);
    Turn direction_of_vector(std::size_t index);

    // points.cpp
    Place make_place();
    Id make_point();
    Id at_coordinates(const Quantity& x, const Quantity& y);
    Id along(Id start, const Turn& way, const Length& length);
    Id scaled_about(Id p, Id center, const Quantity& ratio);
    Id inverted(Id p, Id circle);
    Id circumcenter();
    Id incenter();
    Id met_again();
    /// The image of a point under the transformation that the present step applies.
    Id image(Id p);

    // curves.cpp
    Id make_line();
    Id make_circle();
    Id parallel_at(Id start, const Ray& ray, const Length& distance);
    Id equidistant();
    Id common_tangent();
    Id radical_axis();
    Id image_of_line();

    const Program& program_;
    const Trace& trace_;
    const Givens& givens_;
    std::vector<Use> uses_;
    Sheet& sheet_;
    std::vector<Meaning> meanings_;
    std::unordered_map<Ref, Turn> angles_;
    std::vector<Id> given_points_;
    Ref ref_ = no_ref;
};

}  // namespace gcs::core::strokes
