#include "dsl/vocabulary.hpp"

namespace gcs::core {

namespace {

using namespace op;
using namespace trait;
using enum Role;

// clang-format off
constexpr auto words = std::to_array<Word>({
    {"+", opcode<Add>, function, commutes},
    {"-", opcode<Subtract>},
    {"*", opcode<Multiply>, function, commutes},
    {"/", opcode<Divide>},
    {"^", opcode<Power>},
    {"-", opcode<Negate>},
    {"sqrt", opcode<Sqrt>, function, unsigned_},
    {"abs", opcode<Abs>, function, unsigned_},
    {"sin", opcode<Sin>},
    {"cos", opcode<Cos>},
    {"tan", opcode<Tan>},
    {"pi", opcode<Pi>},
    {"number", opcode<Literal>, function, internal},
    {"param", opcode<Parameter>, function, internal | any_one},

    {"point", opcode<Coordinates>, function, absolute | internal},
    {"origin", opcode<Origin>, function, absolute},
    {"midpoint", opcode<Midpoint>, function, commutes},
    {"center", opcode<Center>},
    {"foot", opcode<Foot>},
    {"reflection", opcode<MirrorInLine>},
    {"reflection", opcode<MirrorInPoint>},
    {"intersection", opcode<MeetLines>, function, commutes},
    {"intersection", opcode<MeetLineCircle>, function, any_one},
    {"intersection", opcode<MeetCircles>, function, commutes | any_one},
    {"polar", opcode<Polar>, function, absolute},
    {"along", opcode<Along>},
    {"centroid", opcode<Centroid>},
    {"circumcenter", opcode<Circumcenter>},
    {"orthocenter", opcode<Orthocenter>},
    {"incenter", opcode<Incenter>},

    {"line", opcode<LineThrough>, function, commutes},
    {"x_axis", opcode<XAxis>, function, absolute},
    {"y_axis", opcode<YAxis>, function, absolute},
    {"axis", opcode<Axis>, function, absolute},
    {"parallel_through", opcode<ParallelThrough>},
    {"perpendicular_through", opcode<PerpendicularThrough>},
    {"perpendicular_bisector", opcode<PerpendicularBisector>, function, commutes},
    {"bisector", opcode<Bisector>},

    {"circle", opcode<CircleAbout>},
    {"circle", opcode<CircleThrough>},
    {"circle", opcode<Circumcircle>},
    {"incircle", opcode<Incircle>},
    {"excircle", opcode<Excircle>},

    {"dist", opcode<Distance>, function, commutes | unsigned_, 1},
    {"dist", opcode<DistanceToLine>, function, unsigned_, 1},
    {"radius", opcode<Radius>, function, unsigned_, 1},
    {"x", opcode<Abscissa>, function, absolute, 1},
    {"y", opcode<Ordinate>, function, absolute, 1},
    {"angle", opcode<Angle>, function, commutes | unsigned_},
    {"angle", opcode<AngleOfLines>, function, commutes | any_one, 0, opcode<SameAcuteAngle>},
    {"turn", opcode<Turn>, function, any_one, 0, opcode<SameAngle<360>>},

    {"on", opcode<Offset>, relation, 0, 1},
    {"on", opcode<OffCircle>, relation, 0, 1},
    {"parallel", opcode<OffParallel>, relation, commutes},
    {"perpendicular", opcode<OffPerpendicular>, relation, commutes},
    {"tangent", opcode<OffTangentLine>, relation, 0, 1},
    {"tangent", opcode<OffTangentCircles>, relation, commutes, 1},

    {"=", opcode<SameNumber>, equality, internal},
    {"=", opcode<SameAngle<180>>, equality, internal},
    {"=", opcode<SameAngle<360>>, equality, internal},
    {"=", opcode<SameAcuteAngle>, equality, internal},
    {"=", opcode<SamePoint>, equality, internal},
    {"=", opcode<SameDirection>, equality, internal},
    {"=", opcode<SameLine>, equality, internal},
    {"=", opcode<SameCircle>, equality, internal},

    {">", opcode<Greater>, condition},
    {">=", opcode<AtLeast>, condition},
    {"ccw", opcode<SignedArea>, function, 0, 2},
    {"between", opcode<BetweenMargin>, function, 0, 2},
    {"same_side", opcode<SameSideMargin>, function, commutes, 1},
    {"inside", opcode<InsideMargin>, function, 0, 2},

    {"apart", opcode<Apart>, condition, for_rules | commutes},
    {"not_flat", opcode<NotFlat>, condition, for_rules},
    {"triangle", opcode<Triangle>, condition, for_rules},
    {"crossing", opcode<Crossing>, condition, for_rules | commutes},
    {"has_length", opcode<HasLength>, condition, for_rules},
    {"touching", opcode<OffTouching>, relation, for_rules | commutes, 1},
    {"equally_inclined", opcode<OffEqualSlant>, relation, for_rules},
    {"turned", opcode<TurnAbout>, function, for_rules},
    {"east", opcode<East>, function, for_rules | absolute},
    {"heading", opcode<Heading>, function, for_rules},
    {"slant", opcode<Slant>, function, for_rules | any_one, 0, opcode<SameAngle<180>>},
    {"either", opcode<Either>, function, for_rules | any_one},
    {"solve_product", opcode<LinearRoot>, function, for_rules},
    {"sum_or_difference", opcode<SumOrDifference>, function, for_rules | any_one, 1},
    {"direction_of", opcode<DirectionOf>, function, for_rules},
    {"rotation", opcode<Rotation>, function, for_rules},
    {"lay_off", opcode<LayOff>, function, for_rules},
    {"rise", opcode<Rise>, function, internal, 1},
    {"one_way_if_null", opcode<OneWayIfNull>, condition, internal},
    {"line", opcode<LineAlong>, function, for_rules},
    {"parallel_at", opcode<ParallelAt>, function, for_rules | any_one},
    {"equidistant", opcode<Equidistant>, function, for_rules | any_one},
    {"common_tangent", opcode<CommonTangent>, function, for_rules | any_one},
    {"seen_under", opcode<SeenUnder>, function, for_rules},
    {"arccos", opcode<Arccos>, function, for_rules | unsigned_},
    {"scaled", opcode<ScalePoint>, function, for_rules},
    {"scaled", opcode<ScaleLine>, function, for_rules},
    {"scaled", opcode<ScaleCircle>, function, for_rules},
    {"shifted", opcode<ShiftPoint>, function, for_rules},
    {"shifted", opcode<ShiftLine>, function, for_rules},
    {"shifted", opcode<ShiftCircle>, function, for_rules},
    {"turned", opcode<TurnLine>, function, for_rules},
    {"turned", opcode<TurnCircle>, function, for_rules},
    {"mirrored", opcode<MirrorLine>, function, for_rules},
    {"mirrored", opcode<MirrorCircle>, function, for_rules},
    {"meet_again", opcode<MeetLineAgain>, function, for_rules},
    {"meet_again", opcode<MeetCircleAgain>, function, for_rules | commutes},
    {"inverse", opcode<InvertPoint>, function, for_rules},
    {"radical_axis", opcode<RadicalAxis>, function, for_rules | commutes},
    {"harmonic", opcode<Harmonic>, function, for_rules | commutes},
});
// clang-format on

}  // namespace

constinit const std::array<Word, opcode_count> words_by_opcode = [] {
    std::array<Word, opcode_count> table{};
    for (const Word& entry : words) {
        table[entry.code] = entry;
    }
    return table;
}();

std::span<const Word> vocabulary() {
    return words;
}

}  // namespace gcs::core
