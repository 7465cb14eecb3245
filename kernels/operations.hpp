// The one list of operations, by name alone. Each is described by its struct in formulas/, which
// only the units that run formulas include.
#pragma once

#include "kernels/judge.hpp"

namespace gcs::core {

namespace op {

template <int period>
struct SameAngle;

// clang-format off
template <int axis> struct Coordinate;
template <template <class> class Flat> struct WithAxis;
template <template <class> class Flat> struct AxisOf;
template <template <class> class Flat> struct FootOn;
template <template <class> class Flat> struct DistanceTo;
template <template <class> class Flat> struct OffTangent;
template <template <class> class Other> struct PlaneAlong;
template <template <class> class Shape> struct IntoFrame;
template <template <class> class Shape> struct OutOfFrame;
template <template <class> class Shape> struct Same;
template <template <class> class Flat, template <class> class Other> struct SharingAxis;
template <template <class> class A, template <class> class B> struct AngleOf;
template <template <class> class A, template <class> class B> struct AxesAlong;
template <template <class> class A, template <class> class B> struct AxesAcross;
template <template <class> class B, template <class> class C, template <class> class D>
struct TouchingSphere;

using All = boost::mp11::mp_list<
    struct Literal, struct Pi, struct Parameter, struct Add, struct Subtract, struct Multiply,
    struct Negate, struct Abs, struct Divide, struct Sqrt, struct Power, struct Rotation,
    struct Degrees, struct Sin, struct Cos, struct Tan, struct Arccos, struct Acute, struct Either,
    struct OrZero, struct ShareOfTurn, struct SumOrDifference, struct LinearRoot,
    struct QuadraticRoot, struct Pivot, struct Provided,
    struct East, struct Heading, struct Normalise, struct DirectionOf, struct QuarterTurn,
    struct Compose, struct Invert, struct EitherWay, struct EitherSide, struct EitherSlant,
    struct EitherHalf, struct Cosine, struct Sine, struct Sense, struct VectorSum,
    struct VectorBetween, struct Rotate, struct MotionTaking, struct MovePoint, struct MoveLine,
    struct MoveCircle, struct Chain,
    struct Origin, struct Coordinates, struct Midpoint, struct Center, struct BaseOf, struct Foot,
    struct MirrorInPoint, struct MirrorInLine, struct LayOff, struct Polar, struct Along,
    struct TurnAbout, struct Centroid, struct Circumcenter, struct Orthocenter, struct Incenter,
    struct MeetLines, struct MeetLineCircle, struct Apex, struct Erect, struct MeetCircles,
    struct XAxis, struct YAxis, struct LineThrough, struct LineAlong, struct Axis,
    struct ParallelThrough, struct PerpendicularThrough, struct PerpendicularBisector,
    struct Bisector, struct ParallelAt, struct Equidistant, struct CommonTangent,
    struct CircleAbout, struct CircleThrough, struct Circumcircle, struct Incircle,
    struct Excircle, struct SeenUnder,
    struct ScalePoint, struct ScaleLine, struct ScaleCircle, struct ShiftPoint, struct ShiftLine,
    struct ShiftCircle, struct TurnLine, struct TurnCircle, struct MirrorLine, struct MirrorCircle,
    struct MeetLineAgain, struct MeetCircleAgain, struct InvertPoint, struct RadicalAxis,
    struct Harmonic,
    struct Distance, struct Offset, struct DistanceToLine, struct Rise, struct Radius,
    struct Abscissa, struct Ordinate, struct SignedArea, struct Turn, struct Angle, struct Slant,
    struct AngleOfLines, struct OffCircle, struct OffParallel, struct OffPerpendicular,
    struct OffEqualSlant, struct OffTangentLine, struct OffTouching, struct OffTangentCircles,
    struct BetweenMargin, struct SameSideMargin, struct InsideMargin,
    struct Vanishes, struct SameNumber, SameAngle<180>, SameAngle<360>, struct SameAcuteAngle,
    struct SamePoint, struct SameDirection, struct SameSlope, struct SameLine, struct SameCircle,
    struct Greater, struct AtLeast, struct NotNegative, struct AtMostStraight, struct HasLength,
    struct Apart, struct NotFlat, struct Triangle, struct Crossing, struct OneWayIfNull,
    struct Append, struct Solve, struct Unpack,
    // Space.
    struct Origin3, struct Coordinates3, struct Midpoint3, struct Along3, struct Shift3,
    struct Scale3, struct Mirror3, struct Center3, FootOn<Line3>, FootOn<Plane>, AxisOf<Line3>,
    AxisOf<Plane>, struct MeetLinePlane, struct Nearest, struct MeetLines3, struct MeetLineSphere,
    struct Trilaterate, struct ByTorsion, struct Toward, struct LayOff3, struct InPlaneAt,
    struct OnSection, struct Seen, struct Covers, struct Unless,
    IntoFrame<Point3>, IntoFrame<Line3>, IntoFrame<Plane>, IntoFrame<Sphere>,
    OutOfFrame<Point3>, OutOfFrame<Line3>, OutOfFrame<Plane>, OutOfFrame<Sphere>,
    struct LineThrough3, WithAxis<Line3>, WithAxis<Plane>, SharingAxis<Line3, Line3>,
    SharingAxis<Line3, Plane>, SharingAxis<Plane, Line3>, SharingAxis<Plane, Plane>,
    struct PlaneThrough, struct PlaneOfLine, PlaneAlong<Line3>, PlaneAlong<Plane>,
    struct BisectingPlane, struct PlaneAt, struct EitherFace, struct EquidistantPlane,
    struct RadicalPlane, struct MeetPlanes, struct SphereAbout, struct Transversal,
    struct TouchingPlane, TouchingSphere<Sphere, Sphere, Sphere>,
    TouchingSphere<Sphere, Sphere, Plane>, TouchingSphere<Sphere, Plane, Plane>,
    TouchingSphere<Plane, Plane, Plane>,
    struct Distance3, DistanceTo<Line3>, DistanceTo<Plane>, struct DistanceOfLines, struct Radius3,
    Coordinate<0>, Coordinate<1>, Coordinate<2>, struct Area3, struct SignedVolume, struct AngleAt,
    AngleOf<Line3, Line3>, AngleOf<Line3, Plane>, AngleOf<Plane, Plane>, struct Dihedral,
    struct BetweenMargin3, struct OffLine, struct OffPlane, struct OffSphere, struct LineOffPlane,
    AxesAlong<Line3, Line3>, AxesAlong<Line3, Plane>, AxesAlong<Plane, Plane>,
    AxesAcross<Line3, Line3>, AxesAcross<Line3, Plane>, AxesAcross<Plane, Plane>,
    OffTangent<Line3>, OffTangent<Plane>, struct OffTangentSpheres, struct OffMeeting,
    Same<Point3>, Same<Line3>, Same<Plane>, Same<Sphere>, struct Apart3, struct NotFlat3>;
// clang-format on

/// A sentence's key, in a form that can be a template's argument.
struct Key {
    constexpr Key(const char* text) { std::string_view(text).copy(letters.data(), letters.size()); }
    std::array<char, 32> letters{};
};

// An operation has a formula, `apply`, and may have an `equation`. Its bases say the rest of what
// is in its Signature.
struct Branches {};
/// Its formula only adds and multiplies, and so serves as its equation.
struct IsPolynomial {};
template <int weight>
struct Costs {
    static constexpr int cost = weight;
};
template <Key key>
struct Fails {
    static constexpr std::string_view failure = key.letters.data();
};

}  // namespace op

using Opcode = std::uint8_t;
inline constexpr std::size_t opcode_count = boost::mp11::mp_size<op::All>::value;
inline constexpr std::size_t max_inputs = 4;

template <class Op>
requires boost::mp11::mp_contains<op::All, Op>::value inline constexpr Opcode opcode =
    boost::mp11::mp_find<op::All, Op>::value;

static_assert(opcode_count <= 256);

constexpr bool is_of_space(Opcode code) {
    return code >= opcode<op::Origin3>;
}

/// Of an operation with a case for each kind of space, such as `Same`: the one for this kind.
template <template <template <class> class> class Op>
constexpr Opcode opcode_for(Kind kind) {
    return opcode<Op<Point3>> + static_cast<Opcode>(kind) - static_cast<Opcode>(Kind::point3);
}

/// Which coordinate an operation reads, or -1.
constexpr int axis_read_by(Opcode code) {
    return code == opcode<op::Abscissa> || code == opcode<op::Coordinate<0>>   ? 0
           : code == opcode<op::Ordinate> || code == opcode<op::Coordinate<1>> ? 1
           : code == opcode<op::Coordinate<2>>                                 ? 2
                                                                               : -1;
}

template <class R>
using Inputs = std::array<const Value<R>*, max_inputs>;

class Polynomial;

struct Signature {
    std::array<Kind, max_inputs> inputs{};
    std::uint8_t arity = 0;
    Kind result = Kind::number;
    bool fallible = false;  ///< It asks the judge, so it may branch or fail.
    bool branching = false;
    /// What it adds to a construction by hand. By default 4 if it draws, and 1 for a number.
    int cost = 0;
    std::string_view failure{};  ///< The key of the sentence that says when it has no result.
    /// For numeric blocks: what vanishes for its arguments, followed by its result unless it is a
    /// relation. A direction may have any length and either sense here. Null if there is none.
    Value<Polynomial> (*equation)(const Inputs<Polynomial>&) = nullptr;
};

extern const std::array<Signature, opcode_count> signatures;

inline const Signature& signature(Opcode code) {
    return signatures[code];
}

/// The test that two values of this kind are equal.
Opcode equality_test(Kind kind);

/// Runs a formula. Defined in apply.hpp, which only the file that adds a number type includes.
template <class R>
Value<R> apply(Opcode code, Judge& judge, const Inputs<R>& inputs);

/// A formula on shapes that lie packed in one array, which spares building a Value of each input.
/// `inputs` and `result` say where in `numbers` each shape starts.
using Offsets = std::array<std::uint32_t, max_inputs>;
using PackedFormula = void (*)(Judge&, double* numbers, const Offsets& inputs,
                               std::uint32_t result);
extern const std::array<PackedFormula, opcode_count> packed_formulas;

}  // namespace gcs::core
