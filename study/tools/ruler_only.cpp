// One circle with its centre gives parallels and perpendiculars. Any other is its centre and a
// point, and is crossed by way of its likeness to that one.
#include "kernels/formulas/curves.hpp"
#include "kernels/formulas/transformations.hpp"
#include "study/strokes/basics.hpp"
#include "study/tools/transcriber.hpp"

namespace gcs::core::strokes {

namespace {

class RulerOnly : public Transcriber {
public:
    RulerOnly(const Work& work, std::span<const Id> given) : Transcriber(work, given, Kind::line) {
        const auto circle =
            std::ranges::find_if(given, [&](Id id) { return old_.kind(id) == Kind::circle; });
        given_circle_ = circle == given.end() ? no_stroke : *circle;
    }

private:
    struct Ring {
        Id center = no_stroke;
        Id point = no_stroke;
    };

    Id make(Id old) override {
        auto [a, b, unused] = old_[old].operands;
        if (const Id id = by_purpose(old); id != no_stroke) {
            return id;
        }
        if (old_.kind(old) != Kind::point || (is_drawable(a) && is_drawable(b))) {
            return copied(old);
        }
        if (old_.kind(b) == Kind::line) {
            std::swap(a, b);
        }
        if (old_.kind(a) == Kind::line) {
            const Id line = of(a);
            return cross(line, ring_of(b), target(old));
        }
        const Ring first = ring_of(a);
        const Ring second = ring_of(b);
        const Id chord = radical_axis(first, second);
        return is_drawable(a) || is_drawable(b)
                   ? sheet_.meet_at(chord, of(is_drawable(a) ? a : b), target(old))
                   : cross(chord, first, target(old));
    }

    Id outline(Id old) override {
        const auto [center, point] = ring_of(old);
        return sheet_.draw_circle(center, {center, point});
    }

    /// A parallel or a perpendicular needs none of the circles that the old sheet drew it with.
    Id by_purpose(Id old) {
        const auto& [key, about, number] = old_[old].purpose;
        if (key != "parallel" && key != "perpendicular" && key != "midpoint" &&
            key != "perpendicular_bisector") {
            return no_stroke;
        }
        const Id a = of(about[0]);
        const Id b = of(about[1]);
        const Id id = key == "parallel"        ? parallel_to(a, b)
                      : key == "perpendicular" ? perpendicular_to(a, b)
                      : key == "midpoint"      ? middle_of(a, b)
                                          : perpendicular_to(sheet_.join(a, b), middle_of(a, b));
        return sheet_.explain(id, {key, {a, b, no_stroke}});
    }

    Id circle() {
        if (given_circle_ != no_stroke) {
            return of(given_circle_);
        }
        const double unit = sheet_.unit();
        const Id center = sheet_.any_point(sheet_.margin() + Spot{0.43 * unit, -0.31 * unit}, unit);
        const Id point = sheet_.any_point(sheet_.spot(center) + Spot{0.47 * unit, 0}, unit);
        return sheet_.draw_circle(center, {center, point});
    }

    Ring ring_of(Id old) {
        const Id center = of(old_.center(old));
        const Span radius = old_.radius(old);
        if (is_drawable(old)) {
            return {center,
                    sheet_.meet(spoke(center, [](const Line<double>&) { return 1.0; }), of(old))};
        }
        if (radius.param != no_name) {
            throw NoConstruction("needs_compass");
        }
        const Id from = of(radius.from);
        return {center, shifted(center, from, of(radius.to))};
    }

    /// Of a few lines through a point, the first that is clearly rated best.
    template <class Rate>
    Id spoke(Id point, Rate rate) {
        Aim best;
        double most = -1;
        for (const double degrees : {67.0, 128.0, 11.0, 97.0, 157.0, 38.0}) {
            const Aim way = op::Rotation::apply(degrees);
            if (const double rating = std::min(0.4, rate(Line<double>{sheet_.spot(point), way}));
                rating > most) {
                most = rating;
                best = way;
            }
        }
        const double reach = 0.61 * sheet_.unit();
        return sheet_.join(
            point, sheet_.any_point(op::LayOff::apply(sheet_.spot(point), reach, best), reach));
    }

    [[nodiscard]] double slant(const Line<double>& line, Id other) const {
        return abs(core::cross(line.along, sheet_.line(other).along));
    }

    [[nodiscard]] double gap(const Line<double>& line, Id point) const {
        return abs(offset(sheet_.spot(point), line)) / sheet_.unit();
    }

    /// Two points of a line, and their midpoint in between. Parallel chords at the two ends of a
    /// diameter are equally far from the centre.
    std::array<Id, 3> halved_stretch(Id line) {
        const Id center = sheet_.center(circle());
        if (sheet_.lies_on(center, line)) {
            const Id first = sheet_.meet(line, circle());
            return {first, center, sheet_.meet(line, circle(), 1)};
        }
        const Id diameter = spoke(center, [&](const Line<double>& it) { return slant(it, line); });
        const Id across =
            spoke(center, [&](const Line<double>& it) { return slant(it, diameter); });
        std::array<Id, 3> points{no_stroke, sheet_.meet(line, diameter), no_stroke};
        const Id start = sheet_.meet(across, circle());
        const Id chord = parallel_to(diameter, start);
        points[0] = sheet_.meet(line, chord);
        const Id end = sheet_.meet_again(chord, circle(), start);
        const Id opposite = sheet_.meet_again(sheet_.join(end, center), circle(), end);
        points[2] = sheet_.meet(line, sheet_.join(opposite, sheet_.meet(across, circle(), 1)));
        return points;
    }

    /// In a triangle on a halved base, cevians that meet on the median end on a parallel to it.
    Id parallel_to(Id line, Id p) {
        const Id known = sheet_.find(shape_of([&](Sample s) {
            return op::ParallelThrough::apply(sheet_.line(line, s), sheet_.spot(p, s));
        }));
        if (known != no_stroke && sheet_[known].is_drawn) {
            return known;
        }
        const auto [left, middle, right] = halved_stretch(line);
        const Id side = sheet_.join(left, p);
        const Spot beyond = sheet_.spot(p) + scaled(sheet_.spot(p) - sheet_.spot(left), 0.7);
        const Spot toward = op::Midpoint::apply(beyond, sheet_.spot(middle));
        const Id median = sheet_.join(
            middle, sheet_.any_point(toward, gap(sheet_.line(line), p) * sheet_.unit()));
        const Id other_side = sheet_.join(sheet_.meet(side, median), right);
        const Id inner = sheet_.meet(median, sheet_.join(p, right));
        return sheet_.join(p, sheet_.meet(sheet_.join(left, inner), other_side));
    }

    /// By Thales, from a chord that is parallel to the line.
    Id perpendicular_to(Id line, Id p) {
        const Id center = sheet_.center(circle());
        const Id diameter = spoke(center, [&](const Line<double>& it) {
            return std::min(slant(it, line), sqrt(1 - std::min(1.0, std::pow(slant(it, line), 2))));
        });
        const Id start = sheet_.meet(diameter, circle());
        const Id corner = sheet_.meet_again(parallel_to(line, start), circle(), start);
        return parallel_to(sheet_.join(corner, sheet_.meet(diameter, circle(), 1)), p);
    }

    /// A free point that sees a and b well apart.
    Id beside(Id a, Id b, double share = 0.6) {
        const Spot way = sheet_.spot(b) - sheet_.spot(a);
        return sheet_.any_point(sheet_.spot(a) + scaled(way, 0.3) + scaled(left_of(way), share),
                                norm(way));
    }

    /// The image of p under the translation from `from` to `to`.
    Id shifted(Id p, Id from, Id to) {
        const Id known = sheet_.find(shape_of([&](Sample s) {
            return op::ShiftPoint::apply(sheet_.spot(p, s), sheet_.spot(from, s),
                                         sheet_.spot(to, s));
        }));
        const auto fourth_corner = [&](Id start, Id corner, Id end) {
            const Id side = parallel_to(sheet_.join(corner, end), start);
            return sheet_.meet(side, parallel_to(sheet_.join(corner, start), end));
        };
        if (known != no_stroke) {
            return known;
        }
        if (is_clear_corner(sheet_, sheet_.spot(from), sheet_.spot(p), sheet_.spot(to))) {
            return fourth_corner(p, from, to);
        }
        const Id aside = beside(from, to,
                                0.6 + norm(sheet_.spot(p) - sheet_.spot(from)) /
                                          norm(sheet_.spot(to) - sheet_.spot(from)));
        return fourth_corner(p, aside, fourth_corner(aside, from, to));
    }

    /// The diagonals of a trapezoid meet on the line from its apex to the middle of its base.
    Id middle_of(Id a, Id b) {
        const Id base = sheet_.join(a, b);
        const Id top = parallel_to(base, beside(a, b, 0.4));
        const Id apex = beside(a, b, 0.9);
        const Id first = sheet_.join(b, sheet_.meet(top, sheet_.join(a, apex)));
        const Id second = sheet_.join(a, sheet_.meet(top, sheet_.join(b, apex)));
        return sheet_.meet(base, sheet_.join(apex, sheet_.meet(first, second)));
    }

    /// The likeness that takes the ring to the circle takes each line to a parallel.
    Id cross(Id line, const Ring& ring, const Sampled<Spot>& goal) {
        if (const Id known = sheet_.find(shape_of([&](Sample s) { return goal[s]; }));
            known != no_stroke) {
            return known;
        }
        const Id center = sheet_.center(circle());
        const auto image_of = [&](const Sampled<Spot>& point) {
            return sampled([&](Sample s) {
                const Spot middle = sheet_.spot(ring.center, s);
                return sheet_.spot(center, s) +
                       scaled(point[s] - middle, sheet_.circle(circle(), s).radius /
                                                     norm(sheet_.spot(ring.point, s) - middle));
            });
        };
        const Id radius = sheet_.join(ring.center, ring.point);
        const Id image =
            sheet_.meet_at(parallel_to(radius, center), circle(),
                           image_of(sampled([&](Sample s) { return sheet_.spot(ring.point, s); })));
        if (sheet_.lies_on(ring.center, line)) {
            const Id found = sheet_.meet_at(parallel_to(line, center), circle(), image_of(goal));
            return radius == line
                       ? shifted(ring.center, ring.point, ring.center)
                       : sheet_.meet(line, parallel_to(sheet_.join(image, found), ring.point));
        }
        const Id across = spoke(ring.center, [&](const Line<double>& it) {
            return std::min(slant(it, line), slant(it, radius));
        });
        const Id link = sheet_.join(ring.point, sheet_.meet(across, line));
        const Id first = parallel_to(across, center);
        const Id chord = parallel_to(line, sheet_.meet(first, parallel_to(link, image)));
        const Id found = sheet_.meet_at(chord, circle(), image_of(goal));
        return sheet_.meet(line, parallel_to(sheet_.join(center, found), ring.center));
    }

    /// A secant PQ meets the rings again at the feet P2 and Q2 of the opposite points. Z has equal
    /// powers where ZP ZP2 = ZQ ZQ2: it is the centre of the scaling that takes P, Q2 to Q, P2.
    Id radical_axis(const Ring& first, const Ring& second) {
        const Id centers = sheet_.join(first.center, second.center);
        const auto diameter = [&](const Ring& ring, Id unlike) {
            const Id line = spoke(ring.center, [&](const Line<double>& it) {
                return std::min(slant(it, centers), slant(it, unlike));
            });
            const Id end = cross(line, ring, sampled([&](Sample s) {
                                     const Spot middle = sheet_.spot(ring.center, s);
                                     return op::LayOff::apply(
                                         middle, norm(sheet_.spot(ring.point, s) - middle),
                                         sheet_.line(line, s).along);
                                 }));
            return std::array{end, shifted(ring.center, end, ring.center), line};
        };
        const auto [p, beyond_p, line_of_p] = diameter(first, centers);
        const auto [q, beyond_q, line_of_q] = diameter(second, line_of_p);
        const Id secant = sheet_.join(p, q);
        const Id upright = perpendicular_to(secant, beyond_p);
        const Id image = sheet_.meet(upright, parallel_to(sheet_.join(p, beyond_q), q));
        return perpendicular_to(centers, sheet_.meet(secant, sheet_.join(beyond_q, image)));
    }

    Id given_circle_ = no_stroke;  ///< On the old sheet.
};

}  // namespace

Work with_ruler_only(const Work& work, std::span<const Id> given) {
    return RulerOnly(work, given).run();
}

}  // namespace gcs::core::strokes
