// The words of school geometry, in terms of those of the vocabulary.
#include <algorithm>

#include "dsl/reading/forms.hpp"

namespace gcs::core {

namespace {

using Args = std::span<const Operand>;
using enum Sort;

/// Terms over the corners of a figure, which are counted round and round.
class Corners {
public:
    Corners(Terms& into, Args points) : terms(into), points_(points) {}

    [[nodiscard]] std::size_t size() const { return points_.size(); }
    TermId operator[](std::size_t at) const { return points_[at % size()].term; }

    template <class Op>
    [[nodiscard]] TermId of(std::size_t from, std::size_t to) const {
        return terms.make<Op>((*this)[from], (*this)[to]);
    }
    [[nodiscard]] TermId angle(std::size_t from, std::size_t at, std::size_t to) const {
        const TermId arm = of<op::Heading>(at, from);
        return terms.make<op::Angle>(arm, of<op::Heading>(at, to));
    }
    /// From the side that ends at the corner to the side that starts there.
    [[nodiscard]] TermId turn(std::size_t at) const {
        const TermId before = of<op::Heading>(at - 1, at);
        return terms.make<op::Turn>(before, of<op::Heading>(at, at + 1));
    }
    [[nodiscard]] TermId side_margin(std::size_t p, std::size_t q, std::size_t from,
                                     std::size_t to) const {
        return terms.make<op::SameSideMargin>((*this)[p], (*this)[q],
                                              of<op::LineThrough>(from, to));
    }

    // Each of these states something, and returns its claim.

    using Pair = std::array<std::size_t, 2>;
    template <class Relation>
    TermId relate(Pair first, Pair second) const {  // NOLINT(modernize-use-nodiscard)
        const TermId line = of<op::LineThrough>(first[0], first[1]);
        return terms.make<Relation>(line, of<op::LineThrough>(second[0], second[1]));
    }
    TermId equal(Pair first, Pair second) const {  // NOLINT(modernize-use-nodiscard)
        const TermId length = of<op::Distance>(first[0], first[1]);
        return terms.equality(length, of<op::Distance>(second[0], second[1]));
    }
    TermId not_flat(std::size_t first = 0) const {  // NOLINT(modernize-use-nodiscard)
        return terms.make<op::NotFlat>((*this)[first], (*this)[first + 1], (*this)[first + 2]);
    }

    Terms& terms;

private:
    Args points_;
};

TermId positive(Terms& terms, TermId margin) {
    return terms.make<op::Greater>(margin, terms.literal("0"));
}

/// The corners all turn one way. With more than four, they must also go round just once: seen from
/// the first, they follow in order and stay on one side of its side.
TermId convex(const Corners& c) {
    TermId claim = no_term;
    for (std::size_t at = 1; at < c.size() && c.size() > 3; ++at) {
        claim = positive(c.terms, c.side_margin(at - 1, at + 2, at, at + 1));
    }
    for (std::size_t at = 2; at + 1 < c.size() && c.size() > 4; ++at) {
        positive(c.terms, c.side_margin(2, at + 1, 0, 1));
        claim =
            c.terms.make<op::Greater>(c.terms.literal("0"), c.side_margin(at - 1, at + 1, 0, at));
    }
    return c.size() > 3 ? claim : c.not_flat();
}

TermId trapezoid(const Corners& c) {
    c.relate<op::OffParallel>({0, 1}, {2, 3});
    c.not_flat();
    return positive(c.terms, c.side_margin(0, 3, 1, 2));
}

TermId parallelogram(const Corners& c) {
    c.relate<op::OffParallel>({0, 1}, {2, 3});
    c.relate<op::OffParallel>({1, 2}, {3, 0});
    return c.not_flat();
}

TermId rectangle(const Corners& c) {
    parallelogram(c);
    return c.relate<op::OffPerpendicular>({0, 1}, {1, 2});
}

/// One angle is given, and later corners turn as that one does. The last is where its two sides
/// meet.
TermId regular(const Corners& c) {
    Terms& terms = c.terms;
    const std::size_t count = c.size();
    if (count <= 4) {
        count == 3 ? c.not_flat() : rectangle(c);
        const TermId claim = c.equal({0, 1}, {1, 2});
        return count == 3 ? c.equal({0, 1}, {2, 0}) : claim;
    }
    // A written angle would count as given, though ruler and compass may not make it.
    const TermId inner = 120 % count == 0
                             ? terms.literal(std::to_string(180 - 360 / count))
                             : terms.make<op::Subtract>(
                                   terms.literal("180"),
                                   terms.make<op::ShareOfTurn>(
                                       terms.literal("1"), terms.literal(std::to_string(count))));
    terms.equality(c.angle(0, 1, 2), inner);
    const TermId turn = c.turn(1);
    for (std::size_t at = 1; at < count; ++at) {
        c.equal({0, 1}, {at, at + 1});
        if (at > 1 && at + 2 < count) {
            terms.equality(c.turn(at), turn);
        }
    }
    return terms.make<op::Greater>(terms.literal("0"), c.side_margin(1, count - 1, count - 2, 0));
}

TermId on_one_circle(const Corners& c) {
    const TermId around = c.terms.make<op::Circumcircle>(c[0], c[1], c[2]);
    TermId claim = no_term;
    for (std::size_t at = 3; at < c.size(); ++at) {
        claim = c.terms.make<op::OffCircle>(c[at], around);
    }
    return claim;
}

TermId perimeter(const Corners& c) {
    TermId sum = c.of<op::Distance>(0, 1);
    for (std::size_t at = 1; at < c.size(); ++at) {
        sum = c.terms.make<op::Add>(sum, c.of<op::Distance>(at, at + 1));
    }
    return sum;
}

TermId similar(const Corners& c) {
    c.not_flat();
    const TermId first = c.angle(2, 0, 1);
    c.terms.equality(first, c.angle(5, 3, 4));
    const TermId second = c.angle(0, 1, 2);
    c.terms.equality(second, c.angle(3, 4, 5));
    return c.not_flat(3);
}

TermId congruent(const Corners& c) {
    c.equal({0, 1}, {3, 4});
    c.equal({1, 2}, {4, 5});
    return c.equal({2, 0}, {5, 3});
}

TermId altitude_length(const Corners& c) {
    const TermId foot = c.terms.make<op::Foot>(c[0], c.of<op::LineThrough>(1, 2));
    return c.terms.make<op::Distance>(c[0], foot);
}

TermId median_length(const Corners& c) {
    return c.terms.make<op::Distance>(c[0], c.of<op::Midpoint>(1, 2));
}

/// From the middle corner to the opposite side.
TermId bisector_length(const Corners& c) {
    const TermId bisector = c.terms.make<op::Bisector>(c[0], c[1], c[2]);
    const TermId foot = c.terms.make<op::MeetLines>(bisector, c.of<op::LineThrough>(0, 2));
    return c.terms.make<op::Distance>(c[1], foot);
}

/// The first point is on the line of the other two, past the last.
TermId is_beyond(const Corners& c) {
    const TermId claim = c.terms.make<op::Offset>(c[0], c.of<op::LineThrough>(1, 2));
    positive(c.terms, c.terms.make<op::BetweenMargin>(c[1], c[2], c[0]));
    return claim;
}

TermId times_pi(Terms& terms, TermId number) {
    return terms.make<op::Multiply>(terms.make<op::Pi>(), number);
}

/// A turn is at most 180 either way, and an arc spans up to 360: so this turns from the opposite
/// radius.
TermId length_of_arc(Terms& t, Args a) {
    const TermId center = t[a[0].term].step.operands[0];
    const TermId back = t.make<op::Heading>(a[0].start, center);
    const TermId turn = t.make<op::Turn>(back, t.make<op::Heading>(center, a[0].end));
    const TermId degrees = t.make<op::Add>(turn, t.literal("180"));
    const TermId scaled = times_pi(t, t.make<op::Multiply>(t.make<op::Radius>(a[0].term), degrees));
    return t.make<op::Divide>(scaled, t.literal("180"));
}

TermId lies_on(Terms& terms, Args args) {
    TermId claim = no_term;
    for (const Operand& place : args.subspan(1)) {
        claim = terms.apply(fits(args[0], line) ? opcode<op::Offset> : opcode<op::OffCircle>,
                            std::array{place.term, args[0].term});
        confine(terms, place.term, args[0]);
    }
    return claim;
}

TermId touches_at(Terms& t, Args a) {
    t.make<op::OffCircle>(a[0].term, a[1].term);
    if (!passes_through(t, a[2].term, a[0].term)) {
        t.make<op::Offset>(a[0].term, a[2].term);
    }
    return t.make<op::OffTangentLine>(a[2].term, a[1].term);
}

template <class Build>
Form of_points(std::string_view name, std::size_t count, Sort result, Build build) {
    return shorthand(name, std::vector(count, point), result,
                     [=](Terms& terms, Args args) { return build(Corners(terms, args)); });
}

template <class Build>
Form figure(std::string_view name, std::size_t corners, Build build) {
    Form form = of_points(name, corners, constraint, build);
    form.outline = Form::Outline::declared;
    return form;
}

template <class Op>
Form operation(std::string_view name) {
    const Signature& types = signature(opcode<Op>);
    std::vector<Sort> params(types.arity);
    std::transform(types.inputs.begin(), types.inputs.begin() + types.arity, params.begin(),
                   sort_of);
    return shorthand(name, params, sort_of(types.result), [](Terms& terms, Args args) {
        std::vector<TermId> ids(args.size());
        std::ranges::transform(args, ids.begin(), &Operand::term);
        return terms.apply(opcode<Op>, ids);
    });
}

Form at_corner(Form::Corner corner, Form form) {
    form.corner = corner;
    return form;
}

Form spoken(Form form) {
    form.for_phrases = true;
    return form;
}

/// `not` cannot deny it, as it has several claims.
Form in_parts(Form form) {
    form.expand = [expand = form.expand](Terms& terms, Args args) {
        Operand claim = expand(terms, args);
        claim.end = claim.term;
        return claim;
    };
    return form;
}

/// `sin A` is that of the angle at a corner.
template <class Op>
Form of_corner(std::string_view name) {
    return at_corner(Form::Corner::middle, spoken(shorthand(name, {}, number, [](Terms& t, Args a) {
                         return t.make<Op>(Corners(t, a).angle(0, 1, 2));
                     })));
}

std::vector<Form> figures() {
    using C = const Corners&;
    return {
        figure("triangle", 3, convex),
        repeating(figure("polygon", 3, [](C c) { return c[0]; })),
        figure("quadrilateral", 4, convex),
        figure("pentagon", 5, convex),
        figure("hexagon", 6, convex),
        figure("octagon", 8, convex),
        figure("trapezoid", 4, trapezoid),
        figure("isosceles_trapezoid", 4,
               [](C c) {
                   return trapezoid(c), c.equal({0, 2}, {1, 3});
               }),
        figure("parallelogram", 4, parallelogram),
        figure("rhombus", 4,
               [](C c) {
                   return parallelogram(c), c.equal({0, 1}, {1, 2});
               }),
        figure("rectangle", 4, rectangle),
        figure("square", 4, regular),
        figure("equilateral_triangle", 3, regular),
        figure("regular_pentagon", 5, regular),
        figure("regular_hexagon", 6, regular),
        figure("regular_octagon", 8, regular),
        repeating(figure("regular_polygon", 3, regular)),
    };
}

}  // namespace

std::vector<Form> school_forms() {
    using C = const Corners&;
    using enum Form::Corner;
    std::vector<Form> forms{
        {"ray",
         {point, point},
         ray,
         [](Terms& t, Args a) {
             return Operand{ray, t.make<op::LineThrough>(a[0].term, a[1].term), a[0].term,
                            a[1].term};
         }},
        operation<op::Distance>("length"),
        operation<op::Circumcircle>("circumcircle"),
        operation<op::TurnAbout>("rotate"),
        operation<op::ShiftPoint>("translate"),
        operation<op::ScalePoint>("dilate"),
        operation<op::InvertPoint>("invert"),
        shorthand("length", {arc}, number, length_of_arc),
        shorthand("perimeter", {circle}, number,
                  [](Terms& t, Args a) {
                      const TermId two = t.literal("2");
                      return times_pi(t, t.make<op::Multiply>(two, t.make<op::Radius>(a[0].term)));
                  }),
        shorthand("area", {circle}, number,
                  [](Terms& t, Args a) {
                      const TermId radius = t.make<op::Radius>(a[0].term);
                      return times_pi(t, t.make<op::Power>(radius, t.literal("2")));
                  }),
        repeating(of_points("perimeter", 3, number, perimeter)),
        at_corner(first, of_points("altitude", 3, line,
                                   [](C c) {
                                       return c.terms.make<op::PerpendicularThrough>(
                                           c.of<op::LineThrough>(1, 2), c[0]);
                                   })),
        at_corner(first, of_points("median", 3, line,
                                   [](C c) {
                                       return c.terms.make<op::LineThrough>(
                                           c[0], c.of<op::Midpoint>(1, 2));
                                   })),
        repeating(of_points("cyclic", 4, constraint, on_one_circle)),
        of_points("similar", 6, constraint, similar),
        of_points("congruent", 6, constraint, congruent),
        in_parts(repeating(of_points("convex", 3, condition, convex))),

        of_corner<op::Sin>("sin"),
        of_corner<op::Cos>("cos"),
        of_corner<op::Tan>("tan"),
        spoken(of_points("≠", 2, condition,
                         [](C c) { return positive(c.terms, c.of<op::Distance>(0, 1)); })),
        spoken(shorthand("≠", {number, number}, condition,
                         [](Terms& t, Args a) {
                             return positive(
                                 t, t.make<op::Abs>(t.make<op::Subtract>(a[0].term, a[1].term)));
                         })),
        spoken(repeating(shorthand("all", {constraint}, constraint,
                                   [](Terms& /*terms*/, Args a) { return a.back().term; }))),
        spoken(repeating(shorthand("declared", {point}, constraint,
                                   [](Terms& /*terms*/, Args a) { return a[0].term; }))),
        spoken(shorthand("drawn", {line}, constraint,
                         [](Terms& /*terms*/, Args a) { return a[0].term; })),
        spoken(repeating(shorthand("lies_on", {line, point}, constraint, lies_on))),
        spoken(repeating(shorthand("lies_on", {circle, point}, constraint, lies_on))),
        spoken(shorthand("touches_at", {point, circle, line}, constraint, touches_at)),
        spoken(shorthand("is_diameter", {point, point, circle}, constraint,
                         [](Terms& t, Args a) {
                             t.make<op::OffCircle>(a[0].term, a[2].term);
                             const TermId center = t.make<op::Center>(a[2].term);
                             return t.equality(center, t.make<op::Midpoint>(a[0].term, a[1].term));
                         })),
        at_corner(first, spoken(of_points("foot_of_altitude", 3, point,
                                          [](C c) {
                                              return c.terms.make<op::Foot>(
                                                  c[0], c.of<op::LineThrough>(1, 2));
                                          }))),
        at_corner(first, spoken(of_points("altitude_length", 3, number, altitude_length))),
        at_corner(first, spoken(of_points("median_length", 3, number, median_length))),
        at_corner(middle, spoken(of_points("bisector_length", 3, number, bisector_length))),
        spoken(of_points("is_beyond", 3, constraint, is_beyond)),
        at_corner(first, spoken(of_points("is_apex", 3, constraint,
                                          [](C c) {
                                              return c.equal({0, 1}, {0, 2});
                                          }))),
        at_corner(with_foot, spoken(shorthand("is_median", {}, constraint,
                                              [](Terms& t, Args a) {
                                                  return t.equality(
                                                      a[3].term,
                                                      t.make<op::Midpoint>(a[1].term, a[2].term));
                                              }))),
        at_corner(with_foot, spoken(shorthand("is_altitude", {}, constraint,
                                              [](Terms& t, Args a) {
                                                  return t.equality(
                                                      a[3].term,
                                                      t.make<op::Foot>(a[0].term,
                                                                       t.make<op::LineThrough>(
                                                                           a[1].term, a[2].term)));
                                              }))),
    };
    std::ranges::move(figures(), std::back_inserter(forms));
    return forms;
}

}  // namespace gcs::core
