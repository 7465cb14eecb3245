// The steps of each kind of handle. Values are those of the sketch, where it has them.
#include <fmt/core.h>

#include "kernels/decimals.hpp"
#include "rules/handles/handles.hpp"
#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

constexpr std::string_view handle_rule = "handle";

/// Ten digits: it is a choice, and people may want to type it. A remote coordinate needs more.
Decimal tidy(double value, double size) {
    Decimal number{fmt::format("{:.{}g}", value,
                               abs(value) > tolerances::remote * std::max(size, 1.0) ? 15 : 10)};
    number.value = value_of_digits(number.text);
    return number;
}

}  // namespace

std::string Handles::name_of(Entity entity) const {
    if (const auto found = names_.find(entity); found != names_.end()) {
        return std::string(found->second);
    }
    for (const FactId id :
         entity == no_entity ? std::span<const FactId>() : c_.facts.about(entity)) {
        if (c_.facts[id].is<op::Center, op::Center3>() && c_.facts[id].result == entity) {
            return name_of(c_.facts[id].operands[0]);
        }
    }
    return "";
}

Mention Handles::add_handle(const std::string& name, double value) {
    std::string unique = name;
    for (int copy = 2; unique.ends_with('_') || !taken_names_.insert(unique).second; ++copy) {
        unique = name + std::to_string(name.ends_with('_')
                                           ? chosen_.size() + static_cast<std::size_t>(copy) - 1
                                           : copy);
    }
    Handle handle{unique, tidy(value, witnesses_.for_planning(c_.facts)->figure().size)};
    for (const auto& [set_name, set_value] : problem_.other_settings) {
        if (set_name == unique) {
            handle = {unique, {fmt::format("{}", set_value), set_value}, true};
        }
    }
    const auto index = static_cast<std::uint32_t>(problem_.names.size() + chosen_.size());
    const Ref ref = c_.draft.parameter(c_.draft.literal(handle.value), index);
    chosen_.push_back(std::move(handle));
    return {no_entity, ref};
}

/// Between 0 and 1, and different for every handle, so that no special figure comes by accident.
double Handles::spread() const {
    return std::round(100 * std::fmod(0.3 + 0.618034 * static_cast<double>(chosen_.size()), 1.0)) /
           100;
}

Point<double> Handles::wished_place(Entity point) const {
    if (const auto* drawn = c_.sketch.find<Point<double>>(point)) {
        return *drawn;
    }
    if (chosen_.size() < 2 && !c_.is_anchored() && c_.part(world).size == 0) {
        return {};
    }
    const Configuration& figure = witnesses_.for_planning(c_.facts)->figure();
    const Point<double> start =
        figure.blur > tolerances::remote ? c_.draft.extent().center() : Point<double>{};
    return start + scaled(Point<double>{0.1 + spread(), 1.1 - spread() * spread()}, figure.size);
}

bool Handles::choose_on_locus(Entity point) {
    Note note{handle_rule, "", {point}, world};
    const bool placed = loci_.place_on_locus(point, note, [&](const Locus& locus) {
        return kind_of(c_.draft.trial(locus.curve.ref)) == Kind::circle
                   ? place_on_circle(point, locus, note)
                   : place_on_line(point, locus, note);
    });
    // A locus leaves one freedom. Along a chain, rounding errors would pass for a second.
    if (placed) {
        freedoms_->hold(point, freedoms_->freest_number(point));
    }
    return placed;
}

Ref Handles::place_on_circle(Entity point, const Locus& locus, Note& note) {
    Draft& draft = c_.draft;
    const auto* drawn = c_.sketch.find<Point<double>>(point);
    const double degrees =
        drawn != nullptr ? op::Degrees::apply(
                               unit(*drawn - draft.shadow<Circle<double>>(locus.curve.ref).center))
                         : std::round(35 + 110 * spread());
    const Mention handle = add_handle("dir_" + name_of(locus.center) + name_of(point), degrees);
    note.phrase = locus.center == no_entity ? "handle_around" : "handle_direction";
    note.mentions = {handle, locus.curve, {locus.center}};
    const Ref center = draft.emit<op::Center>(locus.curve.ref);
    return draft.emit<op::Polar>(center, draft.emit<op::Radius>(locus.curve.ref), handle.ref);
}

Ref Handles::place_on_line(Entity point, const Locus& locus, Note& note) {
    Draft& draft = c_.draft;
    const Ref line = locus.curve.ref;
    const auto* drawn = c_.sketch.find<Point<double>>(point);
    // Without coordinates in the problem, a length from a point of the line means more than one.
    for (const Entity start : c_.is_anchored() || locus.curve.entity == no_entity
                                  ? SmallVector<Entity, 4>()
                                  : incident_to(c_.facts, locus.curve.entity)) {
        if (!c_.knows(world, start)) {
            continue;
        }
        const Ref from = c_.value(world, start);
        const double run = drawn == nullptr ? draft.size() * (0.4 + spread())
                                            : dot(*drawn - draft.shadow<Point<double>>(from),
                                                  draft.shadow<Line<double>>(line).along);
        const Mention handle = add_handle("len_" + name_of(start) + name_of(point), abs(run));
        note.phrase = "handle_length";
        note.mentions = {handle, locus.curve, {start}};
        const Bearing way{draft.emit<op::DirectionOf>(line), run < 0 ? 2U : 0U};
        return draft.emit<op::LayOff>(from, handle.ref, way.emit(draft));
    }
    const auto trial = draft.trial<Line<double>>(line);
    const bool by_x = abs(trial.along.x) >= abs(trial.along.y);
    const Point<double> place = wished_place(point);
    const Mention handle =
        add_handle((by_x ? "x_" : "y_") + name_of(point), by_x ? place.x : place.y);
    note.phrase = "handle_along";
    note.mentions = {handle, locus.curve};
    const Ref through = draft.emit<op::Coordinates>(handle.ref, handle.ref);
    const Ref across =
        draft.emit<op::LineAlong>(through, Bearing{no_ref, by_x ? 1U : 0U}.emit(draft));
    return draft.emit<op::MeetLines>(across, line);
}

/// For a point of a part that hangs on the world by another point.
bool Handles::choose_turn_of_part(Entity point) {
    Draft& draft = c_.draft;
    for (const Placement& holder : c_.placements(point)) {
        for (const Entity pivot : c_.boundary(holder.part)) {
            if (c_.facts.kind(pivot) != Kind::point || !c_.knows(world, pivot)) {
                continue;
            }
            const Ref on_sheet = draft.emit<op::Heading>(c_.value(holder.part, pivot), holder.ref);
            freedoms_->hold(point);
            const bool drawn = c_.sketch.find(point) != nullptr && c_.sketch.find(pivot) != nullptr;
            const double degrees =
                drawn ? op::Degrees::apply(draft.shadow<Direction<double>>(on_sheet))
                      : std::round(35 + 110 * spread());
            const Mention handle = add_handle("dir_" + name_of(pivot) + name_of(point), degrees);
            const Ref way = draft.emit<op::Rotation>(handle.ref);
            c_.note(
                {handle_rule, "handle_turn", {no_entity, way}, world, {handle, {pivot}, {point}}});
            c_.tie_senses(c_.frame(world), c_.frame(holder.part),
                          Bearing{on_sheet}.inverted(draft).then(draft, {way}));
            return true;
        }
    }
    return false;
}

/// Where the whole figure can turn about its one known point, a direction takes just that freedom
/// away. A coordinate would meet each figure twice, or never. A point that no line speaks of has
/// no part in that.
bool Handles::choose_ray(Entity point) {
    const Part::Members& known = c_.boundary(world);
    const auto is_point = [&](Entity entity) { return c_.facts.kind(entity) == Kind::point; };
    if (c_.facts.about(point).empty() || std::count_if(known.begin(), known.end(), is_point) != 1) {
        return false;
    }
    // Another sheet may share the axes, and still hold no direction.
    std::size_t frames = 0;
    for (PartId part = 0; part < c_.part_count(); ++part) {
        frames += c_.axes.related(c_.frame(part), c_.frame(world)) ? 1 : 0;
    }
    if (c_.axes.class_size(c_.frame(world)) > frames) {
        return false;
    }
    const Entity start = *std::find_if(known.begin(), known.end(), is_point);
    const FactId apart = c_.facts.lookup<op::Apart>(start, point);
    if (!freedoms_->hold_direction(start, point)) {
        return false;
    }
    const auto* from = c_.sketch.find<Point<double>>(start);
    const auto* to = c_.sketch.find<Point<double>>(point);
    const Mention handle =
        add_handle("dir_" + name_of(start) + name_of(point),
                   from != nullptr && to != nullptr ? op::Degrees::apply(unit(*to - *from)) : 0);
    const Ref way = c_.draft.emit<op::Rotation>(handle.ref);
    c_.note({handle_rule, "handle_turn", {no_entity, way}, world, {handle, {start}, {point}}});
    const std::span<const FactId> reasons(&apart, apart == no_fact ? 0 : 1);
    const auto result_of = [&](const Fact& fact) {
        const FactId id = c_.require(fact, reasons);
        c_.sketch.work_out(c_.facts[id], c_.facts);
        return c_.facts[id].result;
    };
    const KnownHeading known_heading = heading_between(c_.facts, start, point);
    const bool reversed = known_heading.entity != no_entity && known_heading.reversed;
    const Entity heading =
        reversed ? known_heading.entity : result_of({opcode<op::Heading>, {start, point}});
    if (lines_through(c_.facts, start, point).empty()) {
        const Entity line = result_of({opcode<op::LineThrough>, {start, point}});
        c_.require({opcode<op::Offset>, {start, line}}, reasons);
        c_.require({opcode<op::Offset>, {point, line}}, reasons);
    }
    if (const Entity line = lines_through(c_.facts, start, point)[0];
        !c_.axes.related(line, heading)) {
        c_.tie_axes(line, heading, {});
    }
    c_.tie_senses(c_.frame(world), heading, {way, reversed ? 2U : 0U});
    return true;
}

/// Both coordinates if both are free, else the freer one, which leaves the rules a locus.
bool Handles::choose_coordinate(Entity point) {
    const Point<double> place = wished_place(point);
    const int first = freedoms_->freest_number(point);
    freedoms_->hold(point, first);
    if (freedoms_->mobility(point) > 0) {
        freedoms_->hold(point, 1 - first);
        const Mention x = add_handle("x_" + name_of(point), place.x);
        const Mention y = add_handle("y_" + name_of(point), place.y);
        const Ref ref = c_.draft.emit<op::Coordinates>(x.ref, y.ref);
        c_.note({handle_rule, "handle_point", {point, ref}, world, {x, y}});
        c_.set(world, point, ref);
        return true;
    }
    const Mention handle =
        add_handle((first == 0 ? "x_" : "y_") + name_of(point), first == 0 ? place.x : place.y);
    const Opcode measure = first == 0 ? opcode<op::Abscissa> : opcode<op::Ordinate>;
    const Entity coordinate = c_.facts[c_.require({measure, {point}, no_entity}, {})].result;
    c_.note({handle_rule, first == 0 ? "handle_x" : "handle_y", handle, world, {handle, {point}}});
    c_.set(world, coordinate, handle.ref);
    return true;
}

/// A tangent to a known circle is one place on that circle, where its direction would be two.
bool Handles::choose_tangent(Entity line) {
    Draft& draft = c_.draft;
    for (const FactId id : c_.facts.about(line)) {
        const Fact& fact = c_.facts[id];
        const Entity center = fact.operands[0];
        if (!fact.is<op::DistanceToLine>() || !c_.knows(world, center) ||
            !c_.knows_number(fact.result)) {
            continue;
        }
        freedoms_->hold(line);
        const auto* drawn = c_.sketch.find<Line<double>>(line);
        const auto from = draft.shadow<Point<double>>(c_.value(world, center));
        const double degrees = drawn != nullptr ? op::Degrees::apply(left_of(drawn->along)) +
                                                      (offset(from, *drawn) > 0 ? 180 : 0)
                                                : std::round(35 + 110 * spread());
        const Mention handle = add_handle("normal_" + name_of(line), degrees);
        const Ref way = draft.emit<op::Rotation>(handle.ref);
        const Ref distance = c_.value(world, fact.result);
        const Ref foot = draft.emit<op::LayOff>(c_.value(world, center), distance, way);
        const Ref ref = draft.emit<op::LineAlong>(foot, draft.emit<op::QuarterTurn>(way));
        c_.note({handle_rule,
                 "handle_tangent",
                 {line, ref},
                 world,
                 {handle, {center}, {fact.result, distance}},
                 {id}});
        c_.ledger.use(id);
        c_.set(world, line, ref);
        return true;
    }
    return false;
}

bool Handles::choose_line(Entity line) {
    constexpr int shift = 0;
    constexpr int turn = 1;
    Draft& draft = c_.draft;
    const auto* drawn = c_.sketch.find<Line<double>>(line);
    if (!c_.knows_axis(world, line) && freedoms_->mobility(line, turn) > 0) {
        if (choose_tangent(line)) {
            return true;
        }
        freedoms_->hold(line, turn);
        const bool is_first = !c_.is_anchored() && c_.part(world).size == 0 && chosen_.empty();
        const double degrees = drawn != nullptr ? op::Degrees::apply(drawn->along)
                               : is_first       ? 0
                                                : std::round(20 + 140 * spread());
        const Mention handle = add_handle("dir_" + name_of(line), degrees);
        const Ref way = draft.emit<op::Rotation>(handle.ref);
        c_.note({handle_rule, "handle_axis", {no_entity, way}, world, {handle, {line}}});
        c_.tie_axes(c_.frame(world), line, {way});
        return true;
    }
    if (!c_.knows_axis(world, line) || freedoms_->mobility(line, shift) == 0) {
        return false;
    }
    freedoms_->hold(line, shift);
    const Ref way = c_.axes.between(c_.frame(world), line).emit(draft);
    const Point<double> through = drawn != nullptr ? drawn->base : wished_place(line);
    const Mention handle =
        add_handle("offset_" + name_of(line), cross(draft.trial<Direction<double>>(way), through));
    const Ref origin = draft.emit<op::Origin>();
    const Ref base = draft.emit<op::LayOff>(origin, handle.ref, draft.emit<op::QuarterTurn>(way));
    const Ref ref = draft.emit<op::LineAlong>(base, way);
    c_.note({handle_rule, "handle_offset", {line, ref}, world, {handle}});
    c_.set(world, line, ref, Agreement::sure);
    return true;
}

bool Handles::choose_radius(Entity circle) {
    const Entity radius = c_.is_in_space() ? c_.facts.result_of<op::Radius3>(circle)
                                           : c_.facts.result_of<op::Radius>(circle);
    if (c_.knows_number(radius) || freedoms_->mobility(radius) == 0) {
        return false;
    }
    freedoms_->hold(radius);
    const auto* drawn = c_.sketch.find<double>(radius);
    const Mention handle =
        add_handle("radius_" + name_of(circle),
                   drawn != nullptr ? *drawn : c_.draft.size() * (0.3 + spread() / 2));
    c_.note({handle_rule, "handle_radius", handle, world, {handle, {circle}}});
    c_.set(world, radius, handle.ref);
    return true;
}

}  // namespace gcs::core
