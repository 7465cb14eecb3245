// The shorthands and solids of space, in terms of the words of the vocabulary.
#include <numeric>

#include "dsl/reading/forms.hpp"

namespace gcs::core {

namespace {

using Args = std::span<const Operand>;
using Faces = std::vector<std::vector<std::size_t>>;
using enum Sort;

/// An operation on the arguments at these places.
template <class Op, std::size_t... places>
TermId picking(Terms& terms, Args args) {
    return terms.make<Op>(args[places].term...);
}

/// States things of some points. Each call returns its claim.
class Solid {
public:
    Solid(Terms& terms, Args corners) : terms_(terms), corners_(corners) {}

    template <class Op, class... Places>
    [[nodiscard]] TermId of(Places... places) const {
        return terms_.make<Op>(corners_[static_cast<std::size_t>(places)].term...);
    }
    /// The first three make a triangle, and the others lie in its plane.
    TermId flat(std::size_t first, std::size_t count) {
        if (count == 3) {
            return of<op::NotFlat3>(first, first + 1, first + 2);
        }
        const TermId carrier = of<op::PlaneThrough>(first, first + 1, first + 2);
        TermId claim = no_term;
        for (const Operand& other : corners_.subspan(first + 3, count - 3)) {
            claim = terms_.make<op::OffPlane>(other.term, carrier);
        }
        return claim;
    }
    TermId has_volume(std::size_t a, std::size_t b, std::size_t c, std::size_t d) {
        const TermId volume = terms_.make<op::Abs>(of<op::SignedVolume>(a, b, c, d));
        return terms_.make<op::Greater>(volume, terms_.literal("0"));
    }
    TermId parallelogram(std::size_t a, std::size_t b, std::size_t c, std::size_t d) {
        (void)of<op::NotFlat3>(a, b, d);
        return terms_.equality(corners_[c].term, of<op::Shift3>(d, a, b));
    }
    TermId right_angle(std::size_t a, std::size_t at, std::size_t b) {
        const TermId arm = of<op::LineThrough3>(at, a);
        return terms_.make<op::AxesAcross<Line3, Line3>>(arm, of<op::LineThrough3>(at, b));
    }
    /// As long as the first edge.
    TermId equal(std::size_t from, std::size_t to) {
        const TermId edge = of<op::Distance3>(0, 1);
        return terms_.equality(edge, of<op::Distance3>(from, to));
    }
    /// The second half of the corners is the first, shifted.
    TermId shifted_copy() {
        const std::size_t half = size() / 2;
        for (std::size_t at = 1; at < half; ++at) {
            parallelogram(at - 1, at, half + at, half + at - 1);
        }
        return has_volume(0, 1, 2, half);
    }
    [[nodiscard]] std::size_t size() const { return corners_.size(); }

private:
    Terms& terms_;
    Args corners_;
};

/// It is the first letter in SABCD, and the last in ABCDS and ABCDE.
std::size_t apex_of(Args corners) {
    return corners[0].text > corners[1].text ? 0 : corners.size() - 1;
}

std::vector<std::size_t> run_of(std::size_t first, std::size_t count) {
    std::vector<std::size_t> places(count);
    std::iota(places.begin(), places.end(), first);
    return places;
}

Faces faces_of_pyramid(Args corners) {
    const std::size_t apex = apex_of(corners);
    const std::vector<std::size_t> base = run_of(apex == 0 ? 1 : 0, corners.size() - 1);
    Faces faces{base};
    for (std::size_t at = 0; at < base.size(); ++at) {
        faces.push_back({base[at], base[(at + 1) % base.size()], apex});
    }
    return faces;
}

Faces faces_of_prism(Args corners) {
    const std::size_t half = corners.size() / 2;
    Faces faces{run_of(0, half), run_of(half, half)};
    for (std::size_t at = 0; at < half; ++at) {
        faces.push_back({at, (at + 1) % half, half + (at + 1) % half, half + at});
    }
    return faces;
}

TermId pyramid(Terms& terms, Args corners) {
    Solid solid(terms, corners);
    const std::size_t first = apex_of(corners) == 0 ? 1 : 0;
    solid.flat(first, corners.size() - 1);
    return solid.has_volume(first, first + 1, first + 2, apex_of(corners));
}

TermId cuboid(Solid s) {
    s.parallelogram(0, 1, 2, 3);
    s.shifted_copy();
    s.right_angle(1, 0, 3);
    s.right_angle(1, 0, 4);
    return s.right_angle(3, 0, 4);
}

template <class Build>
Form outlined(std::string_view name, std::size_t corners, Build build,
              Faces (*faces)(Args) = nullptr) {
    Form form = shorthand(name, std::vector(corners, point), constraint, [=](Terms& t, Args a) {
        if constexpr (std::is_invocable_v<Build, Solid>) {
            return build(Solid(t, a));
        } else {
            return build(t, a);
        }
    });
    form.outline = Form::Outline::declared;
    form.faces = faces;
    return form;
}

std::vector<Form> solids() {
    return {
        repeating(outlined("face", 3, [](Solid s) { return s.flat(0, s.size()); })),
        repeating(outlined("polygon", 3, [](Terms& /*terms*/, Args a) { return a[0].term; })),
        outlined("triangle", 3, [](Solid s) { return s.flat(0, 3); }),
        outlined("equilateral_triangle", 3,
                 [](Solid s) { return s.flat(0, 3), s.equal(1, 2), s.equal(0, 2); }),
        outlined("parallelogram", 4, [](Solid s) { return s.parallelogram(0, 1, 2, 3); }),
        outlined("rhombus", 4, [](Solid s) { return s.parallelogram(0, 1, 2, 3), s.equal(0, 3); }),
        outlined("rectangle", 4,
                 [](Solid s) { return s.parallelogram(0, 1, 2, 3), s.right_angle(1, 0, 3); }),
        outlined("square", 4,
                 [](Solid s) {
                     return s.parallelogram(0, 1, 2, 3), s.right_angle(1, 0, 3), s.equal(0, 3);
                 }),
        outlined("tetrahedron", 4, pyramid, faces_of_pyramid),
        outlined(
            "regular_tetrahedron", 4,
            [](Solid s) {
                s.flat(0, 3);
                return s.equal(0, 2), s.equal(1, 2), s.equal(0, 3), s.equal(1, 3), s.equal(2, 3);
            },
            faces_of_pyramid),
        repeating(outlined("pyramid", 4, pyramid, faces_of_pyramid)),
        repeating(outlined(
            "prism", 6, [](Solid s) { return s.flat(0, s.size() / 2), s.shifted_copy(); },
            faces_of_prism)),
        outlined("cuboid", 8, cuboid, faces_of_prism),
        outlined(
            "cube", 8, [](Solid s) { return cuboid(s), s.equal(0, 3), s.equal(0, 4); },
            faces_of_prism),
    };
}

/// Returns the last claim.
TermId all_on(Terms& terms, const Operand& carrier, Args points) {
    const Opcode off = carrier.sort == plane    ? opcode<op::OffPlane>
                       : carrier.sort == sphere ? opcode<op::OffSphere>
                                                : opcode<op::OffLine>;
    TermId claim = no_term;
    for (const Operand& place : points) {
        confine(terms, place.term, carrier);
        claim = terms.apply(off, std::array{place.term, carrier.term});
    }
    return claim;
}

/// Any one of the points that they share.
TermId common_point(Terms& terms, Args surfaces) {
    const Operand place{point, terms.unknown(Kind::point3)};
    for (const Operand& surface : surfaces) {
        all_on(terms, {surface.sort > sphere ? line : surface.sort, surface.term}, {&place, 1});
    }
    return place.term;
}

template <class Op>
TermId reflected(Terms& terms, Args args) {
    return terms.make<op::Mirror3>(args[0].term, picking<Op, 0, 1>(terms, args));
}

TermId power_of_radius(Terms& terms, Args args, std::string_view exponent) {
    const TermId radius = terms.make<op::Radius3>(args[0].term);
    const TermId power = terms.make<op::Power>(radius, terms.literal(exponent));
    const TermId four = terms.literal("4");
    return terms.make<op::Multiply>(terms.make<op::Multiply>(four, terms.make<op::Pi>()), power);
}

Form stretch(std::string_view name, Sort sort) {
    return {name, {point, point}, sort, [sort](Terms& t, Args a) {
                return Operand{sort, picking<op::LineThrough3, 0, 1>(t, a), a[0].term, a[1].term};
            }};
}

}  // namespace

std::vector<Form> space_forms() {
    using namespace op;
    std::vector<Form> forms{
        stretch("segment", segment),
        stretch("ray", ray),
        shorthand("midpoint", {segment}, point,
                  [](Terms& t, Args a) { return t.make<Midpoint3>(a[0].start, a[0].end); }),
        shorthand("length", {segment}, number,
                  [](Terms& t, Args a) { return t.make<Distance3>(a[0].start, a[0].end); }),
        shorthand("centroid", {point, point, point}, point,
                  [](Terms& t, Args a) {
                      const TermId middle = picking<Midpoint3, 1, 2>(t, a);
                      const TermId two = t.literal("2");
                      return t.make<Scale3>(middle, a[0].term, t.make<Divide>(two, t.literal("3")));
                  }),
        shorthand("translate", {point, point, point}, point, picking<Shift3, 0, 1, 2>),
        shorthand("dilate", {point, point, number}, point, picking<Scale3, 0, 1, 2>),
        shorthand("reflection", {point, line}, point, reflected<FootOn<Line3>>),
        shorthand("reflection", {point, plane}, point, reflected<FootOn<Plane>>),
        shorthand("intersection", {plane, line}, point, picking<MeetLinePlane, 1, 0>),
        shorthand("intersection", {line, sphere}, point, common_point),
        shorthand("intersection", {sphere, line}, point, common_point),
        shorthand("sphere", {point, point}, sphere,
                  [](Terms& t, Args a) {
                      return t.make<SphereAbout>(a[0].term, picking<Distance3, 0, 1>(t, a));
                  }),
        shorthand("dist", {line, point}, number, picking<DistanceTo<Line3>, 1, 0>),
        shorthand("dist", {plane, point}, number, picking<DistanceTo<Plane>, 1, 0>),
        shorthand("diameter", {sphere}, number,
                  [](Terms& t, Args a) {
                      const TermId two = t.literal("2");
                      return t.make<Multiply>(two, t.make<Radius3>(a[0].term));
                  }),
        shorthand("area", {sphere}, number,
                  [](Terms& t, Args a) { return power_of_radius(t, a, "2"); }),
        shorthand("volume", {sphere}, number,
                  [](Terms& t, Args a) {
                      const TermId thrice = power_of_radius(t, a, "3");
                      return t.make<Divide>(thrice, t.literal("3"));
                  }),
        shorthand(
            "volume", {point, point, point, point}, number,
            [](Terms& t, Args a) { return t.make<Abs>(picking<SignedVolume, 0, 1, 2, 3>(t, a)); }),
        shorthand("angle", {plane, line}, number, picking<AngleOf<Line3, Plane>, 1, 0>),
        shorthand("parallel", {plane, line}, constraint, picking<AxesAcross<Line3, Plane>, 1, 0>),
        shorthand("perpendicular", {plane, line}, constraint,
                  picking<AxesAlong<Line3, Plane>, 1, 0>),
        shorthand("tangent", {sphere, line}, constraint, picking<OffTangent<Line3>, 1, 0>),
        shorthand("tangent", {sphere, plane}, constraint, picking<OffTangent<Plane>, 1, 0>),
        repeating(
            shorthand("collinear", {point, point, point}, constraint,
                      [](Terms& t, Args a) {
                          return all_on(t, {line, picking<LineThrough3, 0, 1>(t, a)}, a.subspan(2));
                      })),
        repeating(shorthand("coplanar", {point, point, point, point}, constraint,
                            [](Terms& t, Args a) { return Solid(t, a).flat(0, a.size()); })),
    };
    forms.push_back(shorthand("angle", {point, point, point}, number, picking<AngleAt, 0, 2, 1>));
    forms.back().corner = Form::Corner::middle;
    for (unsigned round = 0; round < 8; ++round) {
        const auto surface = [&](unsigned bit) { return (round & bit) != 0 ? sphere : plane; };
        forms.push_back(
            shorthand("intersection", {surface(1), surface(2), surface(4)}, point, common_point));
    }
    const std::size_t first_spoken = forms.size();
    for (const Sort carrier : {line, plane, sphere}) {
        forms.push_back(
            repeating(shorthand("lies_on", {carrier, point}, constraint,
                                [](Terms& t, Args a) { return all_on(t, a[0], a.subspan(1)); })));
    }
    forms.push_back(shorthand("≠", {point, point}, condition, [](Terms& t, Args a) {
        const TermId apart = picking<Distance3, 0, 1>(t, a);
        return t.make<Greater>(apart, t.literal("0"));
    }));
    for (Form& form : std::span(forms).subspan(first_spoken)) {
        form.for_phrases = true;
    }
    std::ranges::move(solids(), std::back_inserter(forms));
    return forms;
}

}  // namespace gcs::core
