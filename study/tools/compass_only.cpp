// A line is two of its points. What is left to do is to cross it with a circle or another line.
#include "kernels/formulas/transformations.hpp"
#include "study/strokes/basics.hpp"
#include "study/tools/transcriber.hpp"

namespace gcs::core::strokes {

namespace {

class CompassOnly : public Transcriber {
public:
    CompassOnly(const Work& work, std::span<const Id> given)
        : Transcriber(work, given, Kind::circle) {}

private:
    using Ends = std::array<Id, 2>;

    Id make(Id old) override {
        auto [a, b, unused] = old_[old].operands;
        if (old_.kind(old) != Kind::point || (is_drawable(a) && is_drawable(b))) {
            return copied(old);
        }
        if (old_.kind(a) == Kind::circle) {
            std::swap(a, b);
        }
        const Ends line = ends_of(a);
        return old_.kind(b) == Kind::circle ? cross_circle(line, of(b), target(old))
                                            : cross_lines(line, ends_of(b), target(old));
    }

    Id outline(Id old) override {
        const auto [a, b] = ends_of(old);
        return sheet_.join(a, b);
    }

    Ends ends_of(Id old_line) {
        const Stroke& stroke = old_[old_line];
        const Id first = of(stroke.operands[0]);
        if (stroke.type == Stroke::Type::line) {
            return {first, of(stroke.operands[1])};
        }
        const Id beside = sheet_.mark(sheet_.spot(first) + Spot{0.93 * sheet_.unit(), 0}, {"at"});
        return {first,
                is_drawable(old_line) ? sheet_.meet(of(old_line), about(first, beside)) : beside};
    }

    Id about(Id center, Id through) { return sheet_.draw_circle(center, {center, through}); }

    Id mirrored(Id p, const Ends& line) {
        const Id first = about(line[0], p);
        return sheet_.meet_again(first, about(line[1], p), p);
    }

    /// It must be more than half the radius from the centre.
    Id inverse(Id p, Id circle) {
        const Id center = sheet_.center(circle);
        const Id across = about(p, center);
        const Id first = sheet_.meet(circle, across);
        return mirrored(center, {first, sheet_.meet(circle, across, 1)});
    }

    Id cross_circle(Ends line, Id circle, const Sampled<Spot>& goal) {
        const Id center = sheet_.center(circle);
        const Spot middle = sheet_.spot(center);
        const double radius = sheet_.circle(circle).radius;
        const auto gap = [&](Sample s) {
            const Spot a = sheet_.spot(line[0], s);
            return offset(sheet_.spot(center, s),
                          Line<double>{a, unit(sheet_.spot(line[1], s) - a)});
        };
        if (!always([&](Sample s) { return abs(gap(s)) <= sheet_.noise(); })) {
            const Id image = sheet_.draw_circle(mirrored(center, line), sheet_.radius(circle));
            return sheet_.meet_at(circle, image, goal);
        }
        // The line is a diameter, and halves the arc CC' that any circle about one of its points
        // cuts off. With the parallelograms C'COD and CC'OE, and DF = EF = DC', it is OF from D.
        const Id pivot =
            line[norm(sheet_.spot(line[0]) - middle) < norm(sheet_.spot(line[1]) - middle) ? 1 : 0];
        const Id near = sheet_.any_point(
            op::LayOff::apply(middle, radius,
                              rotated(unit(sheet_.spot(pivot) - middle), Aim{0.8, 0.6})),
            radius);
        const Id cutting = about(pivot, near);
        const Id c = sheet_.meet(circle, cutting);
        const Id other = sheet_.meet(circle, cutting, 1);
        const Id ring = sheet_.draw_circle(center, {c, other});
        const auto corner = [&](Id from, Id to) {
            return sheet_.meet_at(ring, about(to, center), sampled([&](Sample s) {
                                      return sheet_.spot(center, s) +
                                             (sheet_.spot(to, s) - sheet_.spot(from, s));
                                  }));
        };
        const Id d = corner(other, c);
        const Id first = about(d, other);
        const Id apex = sheet_.meet(first, about(corner(c, other), c));
        return sheet_.meet_at(circle, sheet_.draw_circle(d, {center, apex}), goal);
    }

    /// Inversion about a point off both makes them circles through that point.
    Id cross_lines(const Ends& first, const Ends& second, const Sampled<Spot>& goal) {
        const auto way = [&](const Ends& line) {
            return unit(sheet_.spot(line[1]) - sheet_.spot(line[0]));
        };
        const double reach = sheet_.unit() / 2;
        const Aim u = way(first);
        const Aim v = dot(u, way(second)) < 0 ? way(second) : Aim{-way(second).x, -way(second).y};
        const Spot place = op::LayOff::apply(goal[0], reach, unit(Spot{u.x + v.x, u.y + v.y}));
        const Id center = sheet_.any_point(place, reach);
        const Id circle = about(center, sheet_.any_point(place + Spot{0.9 * reach, 0}, reach));
        const Id image = about(inverse(mirrored(center, first), circle), center);
        const Id other_image = about(inverse(mirrored(center, second), circle), center);
        return inverse(sheet_.meet_again(image, other_image, center), circle);
    }
};

}  // namespace

Work with_compass_only(const Work& work, std::span<const Id> given) {
    return CompassOnly(work, given).run();
}

}  // namespace gcs::core::strokes
