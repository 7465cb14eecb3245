// The part of Unknowns for space. A rigid part costs eight unknowns, tied by two equations.
#include "rules/blocks/unknowns.hpp"

namespace gcs::core {

namespace {

constexpr Magnitude of_length{1, 1};
constexpr Magnitude of_ratio{0, 1};

Vector3 fixed_vector(const Point3<double>& v) {
    return {Polynomial(v.x), Polynomial(v.y), Polynomial(v.z)};
}

Quaternion operator*(const Quaternion& a, const Quaternion& b) {
    return {a.real * b.real - dot(a.vector, b.vector),
            scaled(b.vector, a.real) + scaled(a.vector, b.real) + cross(a.vector, b.vector)};
}

/// Zero where the first is `place` times the second.
Quaternion gap_to(const std::array<Quaternion, 2>& turned, const Vector3& place) {
    const Quaternion other = Quaternion{{}, place} * turned[1];
    return {turned[0].real - other.real, turned[0].vector - other.vector};
}

/// Three axes at exact right angles, the first near this one and in no special direction. They have
/// few bits, so that their products in the equations are exact.
std::array<Point3<double>, 3> chart_near(const Point3<double>& axis) {
    const auto odd = [](double x, double shift) {
        return (2 * std::floor(32 * (x + shift)) + 1) / 64;
    };
    const Point3<double> a{odd(axis.x, 0.04), odd(axis.y, -0.07), odd(axis.z, 0.1)};
    const Point3<double> b =
        abs(a.z) < 0.7 ? Point3<double>{-a.y, a.x, 0} : Point3<double>{a.z, 0, -a.x};
    return {a, b, cross(a, b)};
}

}  // namespace

Point3<double> Unknowns::witness_in_space(Entity entity) const {
    const Value<double>* value = witness_.find(entity);
    return value != nullptr ? place_of(*value) : Point3<double>{};
}

Vector3 Unknowns::input_vector(Magnitude magnitude, const Point3<double>& on_witness,
                               const std::function<Ref()>& emit) {
    const auto coordinate = [&](int axis, double value) {
        return symbols_.add_input(magnitude, value, [=, this] {
            return c_.draft.emit(static_cast<Opcode>(opcode<op::Coordinate<0>> + axis),
                                 std::array{emit()}, 1);
        });
    };
    return {coordinate(0, on_witness.x), coordinate(1, on_witness.y), coordinate(2, on_witness.z)};
}

Vector3 Unknowns::anchor_in_space() {
    const auto [entry, is_new] = in_space_.try_emplace(no_entity);
    if (is_new && anchor_ != no_entity) {
        entry->second.base =
            input_vector(of_length, witness_in_space(anchor_), [this] { return emit_anchor(); });
    }
    return entry->second.base;
}

/// As a part has it, seen from one of its points. A line or plane is held by its nearest point.
Line3<Polynomial> Unknowns::input_in_space(PartId part, Entity entity, Entity from) {
    if (entity == from) {
        return {};
    }
    const Kind kind = c_.facts.kind(entity);
    const bool is_plane = kind == Kind::plane;
    Line3<Polynomial> shape;
    shape.base =
        input_vector(of_length, witness_in_space(entity) - witness_in_space(from), [=, this] {
            Draft& draft = c_.draft;
            const Ref start = emit_place(part, from);
            Ref place = c_.value(part, entity);
            if (kind != Kind::point3) {
                place = is_plane ? draft.emit<op::FootOn<Plane>>(start, place)
                                 : draft.emit<op::FootOn<Line3>>(start, place);
            }
            return draft.emit<op::Shift3>(place, start, draft.emit<op::Origin3>());
        });
    if (kind != Kind::point3) {
        const Value<double>* value = witness_.find(entity);
        shape.axis = input_vector(of_ratio, value != nullptr ? *axis_of(*value) : Point3<double>{},
                                  [=, this] {
                                      const Ref own = c_.value(part, entity);
                                      return is_plane ? c_.draft.emit<op::AxisOf<Plane>>(own)
                                                      : c_.draft.emit<op::AxisOf<Line3>>(own);
                                  });
    }
    return shape;
}

// The axis is a + s b + t c. A plane is held where it cuts the line along a, and a line where it
// cuts the plane of b and c.
Line3<Polynomial> Unknowns::unknown_in_space(Entity entity) {
    const Kind kind = c_.facts.kind(entity);
    const Value<double>* witnessed = witness_.find(entity);
    const Value<double>* drawn = c_.sketch.find(entity);
    const auto axis_in = [](const Value<double>* value) {
        return value != nullptr && axis_of(*value) != nullptr ? *axis_of(*value)
                                                              : Point3<double>{1, 0, 0};
    };
    const std::array chart = chart_near(axis_in(drawn != nullptr ? drawn : witnessed));
    const auto numbers_of = [&](const Point3<double>& place,
                                const Point3<double>& axis) -> std::array<double, 4> {
        if (kind == Kind::point3) {
            return {place.x, place.y, place.z};
        }
        const auto part = [&](const Point3<double>& v, std::size_t at) {
            return dot(v, chart[at]) / dot(chart[at], chart[at]);
        };
        const Point3<double> own = scaled(axis, 1 / part(axis, 0));
        const Point3<double> cut = place - scaled(own, part(place, 0));
        return {part(own, 1), part(own, 2),
                kind == Kind::plane ? dot(place, own) / dot(chart[0], own) : part(cut, 1),
                part(cut, 2)};
    };
    const std::array seen =
        numbers_of(witness_in_space(entity) - witness_in_space(anchor_), axis_in(witnessed));
    const std::array sketched =
        drawn == nullptr
            ? seen
            : numbers_of(place_of(*drawn) - c_.draft.shadow<Point3<double>>(emit_anchor()),
                         axis_in(drawn));
    symbols_.add_group();
    std::array<Polynomial, 4> n;
    for (std::size_t at = 0; at < freedoms_of(kind); ++at) {
        n[at] =
            symbols_.add_unknown(kind == Kind::point3 || at >= 2 ? of_length : of_ratio, seen[at],
                                 drawn != nullptr ? std::optional(sketched[at]) : std::nullopt);
    }
    if (kind == Kind::point3) {
        return {{n[0], n[1], n[2]}, {}};
    }
    const auto [a, b, c] =
        std::array{fixed_vector(chart[0]), fixed_vector(chart[1]), fixed_vector(chart[2])};
    return {kind == Kind::plane ? scaled(a, n[2]) : scaled(b, n[2]) + scaled(c, n[3]),
            a + scaled(b, n[0]) + scaled(c, n[1])};
}

// On the witness and in the sketch, every part lies as the host does.
const Unknowns::Pose& Unknowns::pose(PartId part) {
    const auto [entry, is_new] = poses_.try_emplace(part);
    Pose& added = entry->second;
    if (is_new) {
        added.anchor = c_.part(part).seed[0];
        added.shift.vector = unknown_in_space(added.anchor).base;
        added.shift.real = symbols_.add_unknown(of_length, 0, std::nullopt);
        symbols_.add_group();
        const auto number = [&](double value) {
            return symbols_.add_unknown(of_ratio, value, value);
        };
        added.turn = {number(1), {number(0), number(0), number(0)}};
        const auto& [real, vector] = added.turn;
        equations_.push_back({real * real + dot(vector, vector) - Polynomial(1)});
        equations_.push_back({real * added.shift.real + dot(vector, added.shift.vector)});
    }
    return added;
}

Polynomial Unknowns::squared_span(Entity a, Entity b) {
    const Vector3 start = in_space(a).base;
    const Vector3 span = in_space(b).base - start;
    if (turned_.contains(a) == turned_.contains(b)) {
        return dot(span, span);
    }
    const auto [real, vector] = turned_.contains(b) ? gap_to(turned_.at(b), start)
                                                    : gap_to(turned_.at(a), in_space(b).base);
    return real * real + dot(vector, vector);
}

const Line3<Polynomial>& Unknowns::in_space(Entity entity) {
    if (const auto found = in_space_.find(entity); found != in_space_.end()) {
        return found->second;
    }
    const bool is_point = c_.facts.kind(entity) == Kind::point3;
    std::optional<Line3<Polynomial>> shape;
    if (is_known(entity)) {
        shape = input_in_space(host_.part, entity, anchor_);
    }
    for (const FactId id : shape || is_point ? std::span<const FactId>() : c_.facts.about(entity)) {
        if (const Fact& fact = c_.facts[id]; fact.is<op::LineThrough3>() && !shape) {
            const Vector3 start = in_space(fact.operands[0]).base;
            shape = {start, in_space(fact.operands[1]).base - start};
        }
    }
    if (!shape) {
        sought_.push_back(entity);
    }
    for (const Placement& holder : c_.placements(entity)) {
        if (holder.part == host_.part || c_.part(holder.part).seed.size() < 3 ||
            (shape && !is_point)) {
            continue;
        }
        const Pose& body = pose(holder.part);
        const Line3<Polynomial> own = input_in_space(holder.part, entity, body.anchor);
        const Quaternion swung = body.turn * Quaternion{{}, own.base};
        const std::array turned{
            Quaternion{swung.real + body.shift.real, swung.vector + body.shift.vector}, body.turn};
        if (shape) {
            const auto [real, vector] = gap_to(turned, shape->base);
            equations_.insert(equations_.begin(), {{vector.x}, {vector.y}, {vector.z}, {real}});
            continue;
        }
        const Quaternion back{body.turn.real, scaled(body.turn.vector, Polynomial(-1))};
        shape = {(turned[0] * back).vector, (body.turn * Quaternion{{}, own.axis} * back).vector};
        turned_[entity] = turned;
    }
    return in_space_[entity] = shape ? std::move(*shape) : unknown_in_space(entity);
}

}  // namespace gcs::core
