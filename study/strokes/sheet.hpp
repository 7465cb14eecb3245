// The paper: single strokes, of which none is drawn twice.
#pragma once

#include <map>
#include <optional>

#include "study/strokes/crossings.hpp"
#include "study/strokes/strokes.hpp"

namespace gcs::core::strokes {

using Id = StrokeId;
using Shape = Sampled<Value<double>>;

/// What the compass can take up: the distance of two points, or the size of a param.
struct Span {
    Id from = no_stroke;
    Id to = no_stroke;
    NameId param = no_name;
};

/// A drawn line with a sense.
struct Ray {
    Id line = no_stroke;
    bool reversed = false;

    [[nodiscard]] Ray opposite() const { return {line, !reversed}; }
};

template <class Compute>
Shape shape_of(Compute compute) {
    return sampled([&](Sample s) { return Value<double>(compute(s)); });
}

struct Work;

class Sheet {
public:
    struct Layout {
        double size = 1;  ///< What rounding errors are a share of.
        double unit = 1;  ///< A typical length of the figure, and a power of two.
        Spot margin;      ///< Just under the figure's lower left corner.
        /// Circles are no wider than they need be. Between given points, those through them are
        /// kept, as they are often of use again.
        bool is_compact = false;
    };

    Sheet(const Layout& layout, std::map<NameId, Sampled<double>> params)
        : layout_(layout), params_(std::move(params)) {}

    [[nodiscard]] double unit() const { return layout_.unit; }
    [[nodiscard]] bool is_compact() const { return layout_.is_compact; }
    [[nodiscard]] double noise() const { return rounding * layout_.size; }
    [[nodiscard]] const Spot& margin() const { return layout_.margin; }

    /// With the same layout and params.
    [[nodiscard]] Sheet blank() const { return {layout_, params_}; }
    [[nodiscard]] const std::map<NameId, Sampled<double>>& params() const { return params_; }

    [[nodiscard]] Id size() const { return static_cast<Id>(strokes_.size()); }
    [[nodiscard]] Kind kind(Id id) const { return kind_of(strokes_[id].value); }
    [[nodiscard]] const Stroke& operator[](Id id) const { return strokes_[id]; }
    [[nodiscard]] const Shape& shape(Id id) const { return shapes_[id]; }
    [[nodiscard]] Spot spot(Id point, Sample s = 0) const;
    [[nodiscard]] Line<double> line(Id id, Sample s = 0) const;
    [[nodiscard]] Circle<double> circle(Id id, Sample s = 0) const;
    [[nodiscard]] Aim way(const Ray& ray, Sample s = 0) const;
    [[nodiscard]] Sampled<double> width(const Span& span) const;
    [[nodiscard]] Id center(Id circle) const { return strokes_[circle].operands[0]; }
    [[nodiscard]] Span radius(Id circle) const;
    [[nodiscard]] Ray ray(Id line, const Aim& toward) const;
    [[nodiscard]] bool lies_on(Id point, Id line) const;
    /// Some of the points that are marked on a line, the oldest first. There is at least one.
    [[nodiscard]] const std::vector<Id>& points_on(Id line) const { return points_on_.at(line); }
    /// The first few circles that were drawn about a point.
    [[nodiscard]] std::span<const Id> circles_about(Id center) const;
    /// The stroke with this shape in every sample, or `no_stroke`.
    [[nodiscard]] Id find(const Shape& shape) const;

    /// The strokes from now on belong to this step of the program.
    void begin(Ref step) { step_ = step; }

    Id given_point(const Sampled<Spot>& place);
    /// A point whose place matters.
    Id mark(const Spot& place, const Purpose& purpose);
    /// A point whose place does not: within a small share of `reach` from `near`.
    Id any_point(const Spot& near, double reach);
    /// A written length, marked in the margin.
    Span given_length(double length);
    /// The same where it is wanted: to the right of a point that never moves.
    Id given_length_from(Id start, double length);
    /// A given or a free point of another sheet, with what it is set off from.
    Id copy_point(const Sheet& other, Id point);
    Id join(Id a, Id b);
    Id axis(Id point, NameId angle = no_name);
    Id draw_circle(Id center, const Span& radius);
    /// The first or second intersection, in an order that moving the givens keeps.
    Id meet(Id a, Id b, std::size_t side = 0);  ///< The side is that of `crossings`.
    Id meet_at(Id a, Id b, const Sampled<Spot>& target);
    /// The intersection that is not `known`.
    Id meet_again(Id a, Id b, Id known);
    /// A point that is marked already, once more as the intersection of two new lines.
    Id duplicate(Id point);
    /// Says what the latest stroke is for, if `id` is that. Returns `id`.
    Id explain(Id id, const Purpose& purpose);

    /// Returns `id`.
    Id leave_undrawn(Id id);
    /// Notes that a stroke is the result of the present step. Returns `id`.
    Id deliver(Id id);

    /// The strokes that the named ones rest on.
    [[nodiscard]] Work finish(std::vector<NamedStroke> names) const;
    /// The same for the named objects of another work. Nothing if one is missing, or is further off
    /// than this share of the `noise`.
    [[nodiscard]] std::optional<Work> finish_like(const Work& other, double share);

private:
    friend struct Work;

    Id add(Stroke stroke, const Shape& shape);
    Id find_or_add(const Stroke& stroke, const Shape& shape);
    void note_incidence(Id point, Id curve);
    [[nodiscard]] double key_of(const Value<double>& value) const;

    Layout layout_;
    std::map<NameId, Sampled<double>> params_;
    std::vector<Stroke> strokes_;
    std::vector<Shape> shapes_;
    std::multimap<double, Id> by_key_;
    std::unordered_map<Id, std::vector<Id>> points_on_;
    std::unordered_map<Id, std::vector<Id>> circles_about_;
    std::map<double, Span> given_lengths_;
    Ref step_ = no_ref;
};

/// A construction with no stroke to spare. Its sheet is only for reading.
struct Work {
    Sheet sheet;
    std::vector<NamedStroke> names;

    [[nodiscard]] Strokes strokes() const { return {sheet.strokes_, names}; }
    /// Of the lines and circles that are drawn.
    [[nodiscard]] std::size_t length() const;
};

}  // namespace gcs::core::strokes
