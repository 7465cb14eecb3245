#include "present/geogebra/recipes.hpp"

namespace gcs::core::geogebra {

namespace {

constexpr auto shorthands = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"one", "1"},
    {"radian", "60"},
    {"dot", "(x({#1}) * x({#2}) + y({#1}) * y({#2}))"},
    {"cross", "(x({#1}) * y({#2}) - y({#1}) * x({#2}))"},
    {"norm", "sqrt(x({#1})^2 + y({#1})^2)"},
    {"unit", "{#1} / {norm #1}"},
    {"left", "(-y({#1}), x({#1}))"},
    {"inverse", "(x({#1}), -y({#1}))"},
    {"turned", "(x({#1}) * x({#2}) - y({#1}) * y({#2}), x({#1}) * y({#2}) + y({#1}) * x({#2}))"},
    {"moved", "{#2.shift} + {turned #1 #2.turn}"},
    {"offset",
     "(x({#2.along}) * (y({#1}) - y({#2.base})) - y({#2.along}) * (x({#1}) - x({#2.base})))"},
    {"meeting", "{#1.base} + ({offset #1.base #2} / {cross #1.along #2.along}) * {#1.along}"},
    {"radians", "{#1} * pi / 180"},
    {"rotation", "(cos({radians #1}), sin({radians #1}))"},
    {"turn", "atan2({cross #1 #2}, {dot #1 #2}) * 180 / pi"},
    {"principal", "If[({#1} + 180) * 1E10 < 1, {#1} + 360, {#1}]"},
    {"wrapped", "({#1} - #2 * round({#1} / #2))"},
    // GeoGebra compares to within 1e-8, so these scale their numbers up to 1.
    {"vanishes", "abs({#1}) * 1E11 / {#2} < 1"},
    {"small", "abs({#1}) * 1E6 / {#2} < 1"},
    {"positive", "{#1} * 1E10 / {#2} > 1"},
    {"not_negative", "{#1} * 1E6 / {#2} > -1"},
    {"root", "If[abs({#1}) * 1E12 / {#2}^2 < 1, 0, sqrt({#1})]"},
    // Curves touch when their gap is noise to the figure, however small the circle of radius #2 is.
    {"half_chord", "If[abs({#1}) * 5E10 / ({size} * ({#2} + {size} / 1E9)) < 1, 0, sqrt({#1})]"},
});

constexpr auto recipes = std::to_array<std::pair<Opcode, std::string_view>>({
    // Numbers.
    {opcode<op::Pi>, "n it = pi"},
    {opcode<op::Parameter>, "n it = {0}"},
    {opcode<op::Add>, "n it = {0} + {1}"},
    {opcode<op::Subtract>, "n it = {0} - {1}"},
    {opcode<op::Multiply>, "n it = {0} * {1}"},
    {opcode<op::Negate>, "n it = -{0}"},
    {opcode<op::Abs>, "n it = abs({0})"},
    {opcode<op::Divide>, "n it = {0} / {1}"},
    {opcode<op::Sqrt>, "n it = {root 0 scale}"},
    {opcode<op::Power>, "n it = {0}^{1}"},
    {opcode<op::Rotation>, "v it = {rotation 0}"},
    {opcode<op::Degrees>, "n raw = atan2(y({0}), x({0})) * 180 / pi; n it = {principal raw}"},
    {opcode<op::Sin>, "n it = sin({radians 0})"},
    {opcode<op::Cos>, "n it = cos({radians 0})"},
    {opcode<op::Tan>, "n it = tan({radians 0})"},
    {opcode<op::Acute>, "n it = abs({wrapped 0 180})"},
    {opcode<op::Either>, "n minus = -{0}; n it = {either 0 minus}"},
    {opcode<op::QuadraticRoot>,
     "n square = {1}^2 - {0} * {2}; n root = {root square size}; "
     "n it = If[{vanishes 0 one}, -{2} / (2 * {1}), (-{1} {+} {root}) / {0}]"},
    {opcode<op::Pivot>, "n it = 1 / {0}"},
    {opcode<op::Provided>, "n it = {0}; ? holds = {small 1 scale}"},
    // Directions and motions.
    {opcode<op::East>, "v it = (1, 0)"},
    {opcode<op::Heading>, "v span = {1} - {0}; v it = {unit span}"},
    {opcode<op::Normalise>, "v it = {unit 0}"},
    {opcode<op::DirectionOf>, "v it = {0.along}"},
    {opcode<op::QuarterTurn>, "v it = {left 0}"},
    {opcode<op::Compose>, "v it = {turned 0 1}"},
    {opcode<op::Invert>, "v it = {inverse 0}"},
    {opcode<op::EitherWay>, "v back = -{0}; v it = {either 0 back}"},
    {opcode<op::EitherSide>, "v back = {inverse 0}; v it = {either 0 back}"},
    {opcode<op::Cosine>, "n it = x({0})"},
    {opcode<op::Sine>, "n it = y({0})"},
    {opcode<op::VectorSum>, "p it = {0} + {1}"},
    {opcode<op::VectorBetween>, "p it = {1} - {0}"},
    {opcode<op::Rotate>, "p it = {turned 0 1}"},
    {opcode<op::MotionTaking>, "v turn = {0}; v shift = {2} - {turned 1 0}"},
    {opcode<op::MovePoint>, "p it = {moved 0 1}"},
    {opcode<op::Chain>, "v turn = {turned 0.turn 1.turn}; v shift = {moved 0.shift 1}"},
    // Points.
    {opcode<op::Origin>, "p it = (0, 0)"},
    {opcode<op::Coordinates>, "p it = ({0}, {1})"},
    {opcode<op::Midpoint>, "p it = Midpoint[{0}, {1}]"},
    {opcode<op::Center>, "p it = {0.center}"},
    {opcode<op::BaseOf>, "p it = {0.base}"},
    {opcode<op::Foot>,
     "l drop = OrthogonalLine[{0}, {1}]; p it = Intersect[{drop}, {1}]; "
     "p plain = {0} - {offset 0 1} * {left 1.along}"},
    {opcode<op::MirrorInPoint>, "p it = Mirror[{0}, {1}]"},
    {opcode<op::MirrorInLine>,
     "p it = Mirror[{0}, {1}]; p plain = {0} - 2 * {offset 0 1} * {left 1.along}"},
    {opcode<op::LayOff>, "p it = {0} + {1} * {2}"},
    {opcode<op::Polar>, "p it = {0} + {1} * {rotation 2}"},
    {opcode<op::Along>, "v span = {1} - {0}; v along = {unit span}; p it = {0} + {2} * {along}"},
    {opcode<op::TurnAbout>, "p it = Rotate[{0}, {radians 2}, {1}]"},
    {opcode<op::Centroid>, "p it = ({0} + {1} + {2}) / 3"},
    {opcode<op::Circumcenter>,
     "l l = LineBisector[{0}, {1}]; l m = LineBisector[{0}, {2}]; p it = Intersect[{l}, {m}]; "
     "v u = {1} - {0}; v w = {2} - {0}; v sum = {dot w w} * {u} - {dot u u} * {w}; "
     "p plain = {0} + (0.5 / {cross u w}) * {left sum}"},
    {opcode<op::Incenter>,
     "n a = Distance[{1}, {2}]; n b = Distance[{2}, {0}]; n c = Distance[{0}, {1}]; "
     "p it = ({a} * {0} + {b} * {1} + {c} * {2}) / ({a} + {b} + {c})"},
    // Intersections. GeoGebra numbers the two in no lasting order, so the side picks one.
    {opcode<op::MeetLines>, "p it = Intersect[{0}, {1}]; p plain = {meeting 0 1}"},
    {opcode<op::MeetLineCircle>,
     "p first = Intersect[{0}, {1}, 1]; p second = Intersect[{0}, {1}, 2]; "
     "v chord = {second} - {first}; "
     "p it = If[0 {+} {dot chord 0.along} > 0, {second}, {first}]; "
     "p foot = {1.center} - {offset 1.center 0} * {left 0.along}; "
     "n square = {1.radius}^2 - {offset 1.center 0}^2; "
     "p plain = {foot} {+} {half_chord square 1.radius} * {0.along}"},
    {opcode<op::Apex>,
     "n run = ({0}^2 + {1}^2 - {2}^2) / (2 * {0}); n square = {1}^2 - {run}^2; "
     "p it = ({run}, 0 {+} {half_chord square 1})"},
    {opcode<op::Erect>,
     "v span = {1.center} - {0.center}; v way = {unit span}; p first = Intersect[{0}, {1}, 1]; "
     "p second = Intersect[{0}, {1}, 2]; v chord = {second} - {first}; "
     "p it = If[0 {+} {cross way chord} > 0, {second}, {first}]; "
     "p plain = {0.center} + {turned 2 way}"},
    {opcode<op::MeetCircles>,
     "v span = {1.center} - {0.center}; v way = {unit span}; p first = Intersect[{0}, {1}, 1]; "
     "p second = Intersect[{0}, {1}, 2]; v chord = {second} - {first}; "
     "p it = If[0 {+} {cross way chord} > 0, {second}, {first}]; n d = {norm span}; "
     "n run = ({d}^2 + {0.radius}^2 - {1.radius}^2) / (2 * {d}); "
     "n square = {0.radius}^2 - {run}^2; p apex = ({run}, 0 {+} {half_chord square 0.radius}); "
     "p plain = {0.center} + {turned apex way}"},
    // Lines and circles.
    {opcode<op::XAxis>, "p base = (0, 0); v along = (1, 0); l it = Line[{base}, {along}]"},
    {opcode<op::YAxis>, "p base = (0, 0); v along = (0, 1); l it = Line[{base}, {along}]"},
    {opcode<op::LineThrough>,
     "p base = {0}; v span = {1} - {0}; v along = {unit span}; l it = Line[{0}, {1}]; "
     "l plain = Line[{0}, {along}]"},
    {opcode<op::LineAlong>, "p base = {0}; v along = {1}; l it = Line[{base}, {along}]"},
    {opcode<op::Axis>, "p base = {0}; v along = {rotation 1}; l it = Line[{base}, {along}]"},
    {opcode<op::ParallelThrough>, "p base = {1}; v along = {0.along}; l it = Line[{1}, {0}]"},
    {opcode<op::PerpendicularThrough>,
     "p base = {1}; v along = {left 0.along}; l it = OrthogonalLine[{1}, {0}]"},
    {opcode<op::PerpendicularBisector>,
     "p base = Midpoint[{0}, {1}]; v span = {1} - {0}; v way = {unit span}; "
     "v along = {left way}; l it = LineBisector[{0}, {1}]; l plain = Line[{base}, {along}]"},
    {opcode<op::Bisector>,
     "p base = {1}; v arm = {0} - {1}; v u = {unit arm}; v w = {2} - {1}; "
     "n angle = atan2({cross u w}, {dot u w}) / 2; v half = (cos({angle}), sin({angle})); "
     "v along = {turned u half}; l it = AngularBisector[{0}, {1}, {2}]; "
     "l plain = Line[{base}, {along}]"},
    {opcode<op::ParallelAt>,
     "p base = {0.base} {+} {1} * {left 0.along}; v along = {0.along}; l it = Line[{base}, {0}]"},
    {opcode<op::Equidistant>,
     "n sine = {cross 0.along 1.along}; p vertex = {meeting 0 1}; "
     "p midway = {0.base} - ({offset 0.base 1} / 2) * {left 1.along}; "
     "n angle = atan2({cross 0.along 1.along}, {dot 0.along 1.along}) / 2; "
     "v half = (cos({angle}), sin({angle})); v inner = {turned 0.along half}; "
     "v outer = {left inner}; p base = If[{vanishes sine one}, {midway}, {vertex}]; "
     "v along = If[{vanishes sine one}, {0.along}, {either inner outer}]; "
     "l it = Line[{base}, {along}]"},
    {opcode<op::CommonTangent>,
     "v span = {2} - {0}; v way = {unit span}; n square = {dot span span} - ({3} - {1})^2; "
     "n reach = abs({1}) + abs({3}); "
     "v slope = (If[{vanishes reach size}, {norm span}, 0 {+} {half_chord square reach}], {1} - "
     "{3}); "
     "v turn = {unit slope}; v along = {turned way turn}; p base = {0} - {1} * {left along}; "
     "l it = Line[{base}, {along}]"},
    {opcode<op::CircleAbout>, "p center = {0}; n radius = {1}; c it = Circle[{center}, {radius}]"},
    {opcode<op::CircleThrough>,
     "p center = {0}; n radius = Distance[{0}, {1}]; c it = Circle[{0}, {1}]"},
    {opcode<op::Circumcircle>,
     "v u = {1} - {0}; v w = {2} - {0}; v sum = {dot w w} * {u} - {dot u u} * {w}; "
     "p center = {0} + (0.5 / {cross u w}) * {left sum}; n radius = Distance[{center}, {0}]; "
     "c it = Circle[{0}, {1}, {2}]; c plain = Circle[{center}, {radius}]"},
    {opcode<op::SeenUnder>,
     "v span = {1} - {0}; p center = ({0} + {1}) / 2 + (x({2}) / (2 * y({2}))) * {left span}; "
     "n radius = Distance[{center}, {0}]; c it = Circle[{center}, {0}]"},
    // Transformations.
    {opcode<op::ScalePoint>, "p it = Dilate[{0}, {2}, {1}]"},
    {opcode<op::ScaleLine>,
     "p base = Dilate[{0.base}, {2}, {1}]; v along = {0.along}; l it = Dilate[{0}, {2}, {1}]; "
     "l plain = Line[{base}, {along}]"},
    {opcode<op::ShiftPoint>, "v shift = Vector[{1}, {2}]; p it = Translate[{0}, {shift}]"},
    {opcode<op::ShiftLine>,
     "v shift = Vector[{1}, {2}]; p base = {0.base} + {shift}; v along = {0.along}; "
     "l it = Translate[{0}, {shift}]"},
    {opcode<op::ShiftCircle>,
     "v shift = Vector[{1}, {2}]; p center = {0.center} + {shift}; n radius = {0.radius}; "
     "c it = Translate[{0}, {shift}]"},
    {opcode<op::TurnLine>,
     "v turn = {rotation 2}; p base = Rotate[{0.base}, {radians 2}, {1}]; "
     "v along = {turned 0.along turn}; l it = Rotate[{0}, {radians 2}, {1}]"},
    {opcode<op::TurnCircle>,
     "p center = Rotate[{0.center}, {radians 2}, {1}]; n radius = {0.radius}; "
     "c it = Rotate[{0}, {radians 2}, {1}]"},
    {opcode<op::MirrorLine>,
     "p base = {0.base} - 2 * {offset 0.base 1} * {left 1.along}; "
     "v along = 2 * {dot 0.along 1.along} * {1.along} - {0.along}; l it = Mirror[{0}, {1}]; "
     "l plain = Line[{base}, {along}]"},
    {opcode<op::MirrorCircle>,
     "p center = {0.center} - 2 * {offset 0.center 1} * {left 1.along}; n radius = {0.radius}; "
     "c it = Mirror[{0}, {1}]; c plain = Circle[{center}, {radius}]"},
    {opcode<op::InvertPoint>,
     "p it = Mirror[{0}, {1}]; v span = {0} - {1.center}; "
     "p plain = {1.center} + ({1.radius}^2 / {dot span span}) * {span}"},
    // Measures.
    {opcode<op::Distance>, "n it = Distance[{0}, {1}]"},
    {opcode<op::Offset>, "n it = {offset 0 1}"},
    {opcode<op::DistanceToLine>, "n it = Distance[{0}, {1}]"},
    {opcode<op::Radius>, "n it = {0.radius}"},
    {opcode<op::Abscissa>, "n it = x({0})"},
    {opcode<op::Ordinate>, "n it = y({0})"},
    {opcode<op::Turn>, "n raw = {turn 0 1}; n it = {principal raw}"},
    {opcode<op::Angle>, "n it = abs({turn 0 1})"},
    {opcode<op::Slant>, "n raw = {turn 0.along 1.along}; n it = {wrapped raw 180}"},
    {opcode<op::AngleOfLines>, "n raw = {turn 0.along 1.along}; n it = abs({wrapped raw 180})"},
    // Tests.
    {opcode<op::Vanishes>, "n it = {0}; ? holds = {small it scale}"},
    {opcode<op::SameNumber>,
     "n it = {0} - {1}; n bound = {scale} + abs({1}); ? holds = {small it bound}"},
    {opcode<op::SameAngle<180>>,
     "n gap = {0} - {1}; n it = {wrapped gap 180}; ? holds = {small it radian}"},
    {opcode<op::SameAngle<360>>,
     "n gap = {0} - {1}; n it = {wrapped gap 360}; ? holds = {small it radian}"},
    {opcode<op::SameAcuteAngle>,
     "n it = abs({wrapped 0 180}) - abs({wrapped 1 180}); ? holds = {small it radian}"},
    {opcode<op::SamePoint>, "n it = Distance[{0}, {1}]; ? holds = {small it size}"},
    {opcode<op::SameDirection>, "n it = {turn 0 1}; ? holds = {small it radian}"},
    {opcode<op::SameSlope>,
     "n raw = {turn 0 1}; n it = {wrapped raw 180}; ? holds = {small it radian}"},
    {opcode<op::SameLine>,
     "n it = {offset 0.base 1}; n gap = abs({it}) + {size} * abs({cross 0.along 1.along}); "
     "? holds = {small gap size}"},
    {opcode<op::SameCircle>,
     "n it = Distance[{0.center}, {1.center}] + abs({0.radius} - {1.radius}); "
     "? holds = {small it size}"},
    {opcode<op::Greater>, "n it = {0} - {1}; ? holds = {positive it scale}"},
    {opcode<op::AtLeast>, "n it = {0} - {1}; ? holds = {not_negative it scale}"},
    {opcode<op::NotNegative>, "n it = {0}; ? holds = {not_negative it scale}"},
    {opcode<op::AtMostStraight>,
     "n it = {0}; n rest = 180 - {0}; ? holds = {not_negative rest radian}"},
    {opcode<op::HasLength>, "n it = {0}; ? holds = {positive it size}"},
    {opcode<op::Apart>, "n it = Distance[{0}, {1}]; ? holds = {positive it size}"},
    {opcode<op::NotFlat>,
     "v u = {1} - {0}; v w = {2} - {0}; n it = {cross u w}; "
     "n height = abs({it}) / ({norm u} + {norm w}); ? holds = {positive height size}"},
    {opcode<op::Crossing>,
     "n it = {cross 0.along 1.along}; n sine = abs({it}); ? holds = {positive sine one}"},
    {opcode<op::OneWayIfNull>, "n it = {0}"},
});

template <class Table, class Key>
std::string_view entry_of(const Table& table, Key key) {
    const auto found =
        std::find_if(table.begin(), table.end(), [&](const auto& row) { return row.first == key; });
    return found == table.end() ? std::string_view() : found->second;
}

}  // namespace

std::string_view recipe_for(Opcode code) {
    return entry_of(recipes, code == opcode<op::Triangle> ? opcode<op::NotFlat> : code);
}

std::string_view shorthand(std::string_view name) {
    return entry_of(shorthands, name);
}

}  // namespace gcs::core::geogebra
