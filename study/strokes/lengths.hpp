// Signed lengths, and the constructions that multiply, divide and take roots of them.
#pragma once

#include "study/strokes/basics.hpp"

namespace gcs::core::strokes {

/// A sum of spans, each forward or back. A compass forgets signs, so a length that is about zero
/// is kept as the difference of two that are not.
struct Length {
    struct Term {
        Span span;
        bool back = false;
    };
    std::vector<Term> terms;

    [[nodiscard]] bool is_zero() const { return terms.empty(); }
};

Sampled<double> value_of(const Sheet& sheet, const Length& length);
Length negated(Length length);
Length unsigned_length(const Sheet& sheet, const Span& span);
Length written_length(Sheet& sheet, double value);
/// From one point of a ray to another.
Length measure(Sheet& sheet, Id from, Id to, const Ray& ray);
/// The distance of a point from a ray: positive on its left.
Length offset_from(Sheet& sheet, Id p, const Ray& ray);
/// `start` is on the ray.
Id lay_off(Sheet& sheet, Id start, const Ray& ray, const Length& length);
/// The size of a length, for the compass.
Span span_of(Sheet& sheet, const Length& length);

Length sum(Sheet& sheet, Length a, const Length& b);
/// Whether multiplying by this needs no written length.
bool is_simple_ratio(double factor);
Length times(Sheet& sheet, const Length& length, double factor);
/// a b / c
Length fourth_proportional(Sheet& sheet, const Length& a, const Length& b, const Length& c);
/// The root of |a b|.
Length mean_proportional(Sheet& sheet, const Length& a, const Length& b);
Length hypotenuse(Sheet& sheet, const Length& a, const Length& b);
Length times_root_of_three(Sheet& sheet, const Length& length);

}  // namespace gcs::core::strokes
