// The one list of operations. Opcodes and signatures are derived from the formulas themselves.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/list.hpp>

#include "kernels/formulas/blocks.hpp"
#include "kernels/formulas/tests.hpp"
#include "kernels/formulas/transformations.hpp"

namespace gcs::core {

namespace op {
// clang-format off
using All = boost::mp11::mp_list<
    Literal, Pi, Parameter, Add, Subtract, Multiply, Negate, Abs, Divide, Sqrt, Power, Rotation,
    Degrees, Sin, Cos, Tan, Arccos, Acute, Either, OrZero, ShareOfTurn, SumOrDifference,
    LinearRoot, QuadraticRoot, Pivot,
    Provided,
    East, Heading, Normalise, DirectionOf, QuarterTurn, Compose, Invert, EitherWay, EitherSide, EitherSlant,
    EitherHalf, Cosine, Sine, Sense, VectorSum, VectorBetween, Rotate, MotionTaking, MovePoint, MoveLine, MoveCircle,
    Chain,
    Origin, Coordinates, Midpoint, Center, BaseOf, Foot, MirrorInPoint, MirrorInLine, LayOff, Polar, Along,
    TurnAbout, Centroid, Circumcenter, Orthocenter, Incenter,
    MeetLines, MeetLineCircle, Apex, Erect, MeetCircles,
    XAxis, YAxis, LineThrough, LineAlong, Axis, ParallelThrough, PerpendicularThrough,
    PerpendicularBisector, Bisector, ParallelAt, Equidistant, CommonTangent, CircleAbout,
    CircleThrough, Circumcircle, Incircle, SeenUnder,
    ScalePoint, ScaleLine, ScaleCircle, ShiftPoint, ShiftLine, ShiftCircle, TurnLine, TurnCircle,
    MirrorLine, MirrorCircle, MeetLineAgain, MeetCircleAgain, InvertPoint, RadicalAxis, Harmonic,
    Distance, Offset, DistanceToLine, Rise, Radius, Abscissa, Ordinate, SignedArea, Turn, Angle, Slant,
    AngleOfLines, OffCircle, OffParallel, OffPerpendicular, OffEqualSlant,
    OffTangentLine, OffTouching,
    OffTangentCircles, BetweenMargin, SameSideMargin, InsideMargin,
    Vanishes, SameNumber, SameAngle<180>, SameAngle<360>, SameAcuteAngle, SamePoint, SameDirection,
    SameSlope, SameLine, SameCircle, Greater, AtLeast, NotNegative, AtMostStraight, HasLength,
    Apart, NotFlat, Triangle, Crossing, OneWayIfNull,
    Append, Solve, Unpack>;
using Branching = boost::mp11::mp_list<
    Either, SumOrDifference, QuadraticRoot, EitherWay, EitherSide, EitherSlant, MeetLineCircle,
    Apex, MeetCircles, ParallelAt, Equidistant, CommonTangent, OrZero, EitherHalf, Solve>;
// clang-format on
}  // namespace op

using Opcode = std::uint8_t;
inline constexpr std::size_t opcode_count = boost::mp11::mp_size<op::All>::value;
inline constexpr std::size_t max_inputs = 4;

template <class Op>
requires boost::mp11::mp_contains<op::All, Op>::value inline constexpr Opcode opcode =
    boost::mp11::mp_find<op::All, Op>::value;

struct Signature {
    std::array<Kind, max_inputs> inputs{};
    std::uint8_t arity = 0;
    Kind result = Kind::number;
    bool fallible = false;  ///< It asks the judge, so it may branch or fail.
    bool branching = false;
};

extern const std::array<Signature, opcode_count> signatures;

inline const Signature& signature(Opcode code) {
    return signatures[code];
}

/// The test that two values of this kind are equal.
Opcode equality_test(Kind kind);

template <class R>
using Inputs = std::array<const Value<R>*, max_inputs>;

/// Runs a formula. Defined in apply.hpp, which only the file that adds a number type includes.
template <class R>
Value<R> apply(Opcode code, Judge& judge, const Inputs<R>& inputs);

}  // namespace gcs::core
