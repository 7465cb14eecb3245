// The steps of each kind of handle in space.
#include "rules/handles/handles.hpp"
#include "rules/incidence.hpp"
#include "rules/space/bodies.hpp"

namespace gcs::core {

namespace {

constexpr std::string_view free_choice = "handle";
constexpr std::array<std::string_view, 3> axis_names{"x_", "y_", "z_"};

}  // namespace

Point3<double> Handles::wished_in_space(Entity entity) const {
    if (const Value<double>* drawn = c_.sketch.find(entity)) {
        return place_of(*drawn);
    }
    if (chosen_.empty() && !c_.is_anchored() && c_.part(world).size == 0) {
        return {};
    }
    const double share = spread();
    return c_.draft.extent().center_in_space() +
           scaled(Point3<double>{0.1 + share, 1.1 - share * share, std::fmod(3 * share, 1.0) - 0.2},
                  witnesses_.for_planning(c_.facts)->figure().size);
}

bool Handles::hold_spin() {
    if (!c_.spins(world) || !chosen_.empty() || freedoms() == nullptr || freedoms_->left() != 1) {
        return false;
    }
    // One that is well off the axis, and if possible next to what is built.
    const auto merit = [&](Entity entity) {
        const bool is_next = std::ranges::count(loci_.confined_points(), entity) > 0;
        return c_.kind_of(entity) == Kind::point3 ? freedoms_->mobility(entity) * (is_next ? 10 : 1)
                                                  : 0;
    };
    const Entity point = std::ranges::max(unknowns_, {}, merit);
    if (merit(point) == 0) {
        return false;
    }
    Draft& draft = c_.draft;
    const Entity a = c_.part(world).seed[0];
    const Entity b = c_.part(world).seed[1];
    const auto start = draft.shadow<Point3<double>>(c_.value(world, a));
    const Point3<double> side = draft.shadow<Point3<double>>(c_.value(world, b)) - start;
    const auto* drawn = c_.sketch.find<Point3<double>>(point);
    const Point3<double> way =
        drawn != nullptr ? unit(cross(cross(side, *drawn - start), side)) : across(unit(side))[0];
    const Ref length = c_.distance(world, a, b);
    on_sheet_ = {point, draft.emit<op::LayOff3>(c_.value(world, a), length, draft.constant(way))};
    const Ref ref =
        draft.emit<op::PlaneThrough>(c_.value(world, a), c_.value(world, b), on_sheet_.ref);
    const auto holds_all = [&](FactId id) {
        const Entity plane = c_.facts[id].operands[1];
        return c_.facts[id].is<op::OffPlane>() &&
               c_.facts.lookup<op::OffPlane>(a, plane) != no_fact &&
               c_.facts.lookup<op::OffPlane>(b, plane) != no_fact;
    };
    const std::span<const FactId> known = c_.facts.about(point);
    const auto found = std::ranges::find_if(known, holds_all);
    Entity sheet = found != known.end() ? c_.facts[*found].operands[1] : no_entity;
    if (sheet == no_entity) {
        sheet = c_.add_entity(Kind::plane);
        c_.observe({opcode<op::PlaneThrough>, {a, b, point}, sheet});
        c_.require({opcode<op::OffPlane>, {point, sheet}}, {});
    }
    freedoms_->hold(point);
    c_.set_seed(world, {a, b, point});
    c_.note({"first_side", "first_plane", {sheet, ref}, world, {{a}, {b}, {point}}});
    c_.set(world, sheet, ref);
    return true;
}

bool Handles::keep_to_sheet() {
    if (on_sheet_.ref != no_ref && c_.knows(world, on_sheet_.entity)) {
        Draft& draft = c_.draft;
        const auto seed = [&](std::size_t at) { return c_.value(world, c_.part(world).seed[at]); };
        const Ref local = draft.emit<op::IntoFrame<Point3>>(
            seed(0), seed(1), std::exchange(on_sheet_.ref, no_ref), seed(2));
        const Ref height = draft.emit<op::Coordinate<1>>(local);
        c_.ledger.check({.step = draft.emit_lengths<op::AtLeast>(height, draft.constant(0.0)),
                         .is_silent = true});
    }
    return false;
}

bool Handles::choose_in_space(Entity entity) {
    const Kind kind = c_.facts.kind(entity);
    return kind == Kind::point3 ? choose_in_range(entity) || choose_coordinates(entity)
           : kind == Kind::sphere
               ? choose_on(c_.facts.result_of<op::Center3>(entity)) || choose_radius(entity)
               : choose_flat(entity);
}

/// A unit vector, by its longitude and latitude.
Ref Handles::choose_way(Entity of, const Point3<double>& wished, Note& note) {
    const auto degrees = [](double x, double y) {
        return op::Degrees::apply(Direction<double>{x, y});
    };
    const Mention longitude = add_handle("lon_" + name_of(of), degrees(wished.x, wished.y));
    const Mention latitude =
        add_handle("lat_" + name_of(of), degrees(std::hypot(wished.x, wished.y), wished.z));
    note.mentions.insert(note.mentions.end(), {longitude, latitude});
    return c_.draft.emit<op::Toward>(longitude.ref, latitude.ref);
}

bool Handles::choose_in_range(Entity point) {
    Draft& draft = c_.draft;
    const auto freedoms = static_cast<std::uint32_t>(freedoms_->free_numbers(point).size());
    const auto* drawn = c_.sketch.find<Point3<double>>(point);
    Note note{free_choice, "", {}, world};
    const auto handle = [&](std::string_view prefix, double value) {
        return note.mentions.emplace_back(add_handle(std::string(prefix) + name_of(point), value))
            .ref;
    };
    const auto choose = [&](const Loci::Range& range) {
        if (range.sphere != no_ref && range.flat != no_ref) {
            note.phrase = "handle_on_circle";
            const double degrees = drawn != nullptr ? drawn_turn(draft, range, *drawn)
                                                    : std::round(35 + 110 * spread());
            return draft.emit<op::OnSection>(range.sphere, range.flat, handle("turn_", degrees));
        }
        const Value<double> shape = draft.shadow(range.flat != no_ref ? range.flat : range.sphere);
        const Point3<double> wished = wished_in_space(point);
        if (range.sphere != no_ref) {
            note.phrase = "handle_on_sphere";
            const Ref way = choose_way(point, wished - place_of(shape), note);
            const Ref center = draft.emit<op::Center3>(range.sphere);
            return draft.emit<op::LayOff3>(center, draft.emit<op::Radius3>(range.sphere), way);
        }
        const Ref origin = draft.emit<op::Origin3>();
        if (kind_of(shape) == Kind::plane) {
            note.phrase = "handle_in_plane";
            const auto [u, v] = across(*axis_of(shape));
            const Ref first = handle("u_", dot(wished, u));
            return draft.emit<op::InPlaneAt>(range.flat, origin, first,
                                             handle("v_", dot(wished, v)));
        }
        note.phrase =
            note.mentions[0].ref == note.mentions[1].ref ? "handle_on_line" : "handle_on_two";
        const Ref run = handle("len_", dot(wished, *axis_of(shape)));
        const Ref foot = draft.emit<op::FootOn<Line3>>(origin, range.flat);
        return draft.emit<op::LayOff3>(foot, run, draft.emit<op::AxisOf<Line3>>(range.flat));
    };
    if (!loci_.place_in_range(world, point, freedoms, note, choose)) {
        return false;
    }
    freedoms_->hold(point);
    return true;
}

/// All three if all are free, else the freest one, which leaves the rules a plane.
bool Handles::choose_coordinates(Entity point) {
    const std::vector<int> free = freedoms_->free_numbers(point);
    const Point3<double> wished = wished_in_space(point);
    const auto coordinate = [&](std::size_t axis) {
        return add_handle(std::string(axis_names[axis]) + name_of(point),
                          std::array{wished.x, wished.y, wished.z}[axis]);
    };
    if (free.size() == axis_names.size()) {
        freedoms_->hold(point);
        Note note{free_choice,
                  "handle_point_in_space",
                  {point},
                  world,
                  {coordinate(0), coordinate(1), coordinate(2)}};
        note.subject.ref = c_.draft.emit<op::Coordinates3>(
            note.mentions[0].ref, note.mentions[1].ref, note.mentions[2].ref);
        c_.set(world, point, note.subject.ref);
        c_.note(std::move(note));
    } else if (!free.empty()) {
        const auto axis = static_cast<std::size_t>(free[0]);
        freedoms_->hold(point, free[0]);
        const Mention handle = coordinate(axis);
        const auto measure = static_cast<Opcode>(opcode<op::Coordinate<0>> + axis);
        const Entity number = c_.facts[c_.require({measure, {point}, no_entity}, {})].result;
        c_.note({free_choice,
                 std::array{"handle_x", "handle_y", "handle_z"}[axis],
                 handle,
                 world,
                 {handle, {point}}});
        c_.set(world, number, handle.ref);
    }
    return !free.empty();
}

/// One that is wholly free, or only held by a point. Any other is left to descent.
bool Handles::choose_flat(Entity flat) {
    Draft& draft = c_.draft;
    const Kind kind = c_.facts.kind(flat);
    const std::size_t freedoms = freedoms_->free_numbers(flat).size();
    const std::span<const FactId> facts = c_.facts.about(flat);
    const auto is_known_point = [&](FactId id) {
        return c_.facts[id].is<op::OffLine, op::OffPlane>() &&
               c_.knows(world, c_.facts[id].operands[0]);
    };
    const auto pivot = std::ranges::find_if(facts, is_known_point);
    if (freedoms != (pivot != facts.end() ? 2 : freedoms_of(kind))) {
        return false;
    }
    freedoms_->hold(flat);
    const Value<double>* drawn = c_.sketch.find(flat);
    const Point3<double> axis =
        drawn != nullptr ? *axis_of(*drawn) : unit(Point3<double>{0.2 + spread(), 0.3, 1});
    const Point3<double> wished = wished_in_space(flat);
    Note note{free_choice, "handle_flat_through", {}, world};
    const Ref way = choose_way(flat, axis, note);
    const auto handle = [&](std::string_view prefix, const Point3<double>& along) {
        return note.mentions
            .emplace_back(add_handle(std::string(prefix) + name_of(flat), dot(wished, along)))
            .ref;
    };
    Ref base = draft.emit<op::Origin3>();
    if (pivot != facts.end()) {
        base = c_.value(world,
                        note.mentions.emplace_back(Mention{c_.facts[*pivot].operands[0]}).entity);
        note.facts = {*pivot};
    } else if (kind == Kind::plane) {
        note.phrase = "handle_plane";
        base = draft.emit<op::LayOff3>(base, handle("offset_", axis), way);
    } else {
        note.phrase = "handle_line";
        const Ref first = handle("u_", across(axis)[0]);
        const Ref second = handle("v_", across(axis)[1]);
        base = draft.emit<op::InPlaneAt>(draft.emit<op::WithAxis<Plane>>(base, way), base, first,
                                         second);
    }
    note.subject = {flat, kind == Kind::plane ? draft.emit<op::WithAxis<Plane>>(base, way)
                                              : draft.emit<op::WithAxis<Line3>>(base, way)};
    c_.set(world, flat, note.subject.ref);
    c_.note(std::move(note));
    return true;
}

}  // namespace gcs::core
