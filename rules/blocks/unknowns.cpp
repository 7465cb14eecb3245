#include "rules/blocks/unknowns.hpp"

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

constexpr Magnitude length{1, 1};
constexpr Magnitude pure{0, 1};

Vector constant_vector(double x, double y) {
    return {Polynomial(x), Polynomial(y)};
}

/// The product of two vectors as complex numbers.
Vector turned(const Vector& v, const Vector& turn) {
    return rotated(v, Direction<Polynomial>{turn.x, turn.y});
}

}  // namespace

Unknowns::Unknowns(Construction& construction, const Sketch& witness, Host host, Entity anchor)
    : c_(construction), witness_(witness), host_(host), anchor_(anchor) {
    if (host.part == world && host.bar == no_fact && !c_.is_in_space() &&
        c_.draft.program().blur > tolerances::remote) {
        home_ = c_.draft.extent().center();
    }
    if (host.bar == no_fact) {
        host_axis_ = c_.frame(host.part);
    } else if (const auto axes = axes_through(c_.facts, c_.facts[host.bar].operands[0],
                                              c_.facts[host.bar].operands[1]);
               !axes.empty()) {
        host_axis_ = axes[0];
    }
}

bool Unknowns::is_known(Entity entity) const {
    if (host_.bar == no_fact || c_.facts.kind(entity) == Kind::number) {
        return c_.knows(host_.part, entity);
    }
    return entity == c_.facts[host_.bar].operands[0] || entity == c_.facts[host_.bar].operands[1];
}

bool Unknowns::knows_axis(Entity entity) const {
    return host_axis_ != no_entity && c_.axes.related(host_axis_, entity);
}

Point<double> Unknowns::witness_place(Entity entity) const {
    if (const auto* line = witness_.find<Line<double>>(entity)) {
        return line->base;
    }
    const auto* point = witness_.find<Point<double>>(entity);
    return point != nullptr ? *point : home_;
}

Direction<double> Unknowns::witness_axis(Entity entity) const {
    const auto* line = witness_.find<Line<double>>(entity);
    const auto* direction =
        line != nullptr ? &line->along : witness_.find<Direction<double>>(entity);
    return direction != nullptr ? *direction : Direction<double>{};
}

/// From the anchor, as sketched.
std::optional<Point<double>> Unknowns::drawn_place(Entity entity) const {
    const auto* line = c_.sketch.find<Line<double>>(entity);
    const auto* point = line != nullptr ? &line->base : c_.sketch.find<Point<double>>(entity);
    if (point == nullptr || host_.bar != no_fact) {
        return std::nullopt;
    }
    return *point - c_.draft.shadow<Point<double>>(emit_anchor());
}

Ref Unknowns::emit_place(PartId part, Entity entity) const {
    if (entity == no_entity) {
        return c_.is_in_space() ? c_.draft.emit<op::Origin3>()
               : is_remote()    ? c_.draft.constant(home_)
                                : c_.draft.emit<op::Origin>();
    }
    const Ref value = c_.value(part, entity);
    return c_.facts.kind(entity) == Kind::line ? c_.draft.emit<op::BaseOf>(value) : value;
}

Ref Unknowns::emit_anchor() const {
    return emit_place(host_.part, anchor_);
}

/// The vector to an entity of a part from another, or from `home_`.
Vector Unknowns::input_place(PartId part, Entity entity, Entity from) {
    if (entity == from) {
        return {};
    }
    const Point<double> value = witness_place(entity) - witness_place(from);
    const auto coordinate = [=, this](Opcode measure) {
        return [=, this] {
            const Ref start = emit_place(part, from);
            const Ref vector = c_.draft.emit<op::VectorBetween>(start, emit_place(part, entity));
            return c_.draft.emit(measure, {&vector, 1}, 1);
        };
    };
    const Polynomial x = symbols_.add_input(length, value.x, coordinate(opcode<op::Abscissa>));
    return {x, symbols_.add_input(length, value.y, coordinate(opcode<op::Ordinate>))};
}

/// Two unknowns that are found together.
template <class Pair>
Vector Unknowns::unknown_pair(Magnitude magnitude, const Pair& on_witness,
                              const std::optional<Pair>& drawn) {
    symbols_.add_group();
    const Polynomial x = symbols_.add_unknown(magnitude, on_witness.x,
                                              drawn ? std::optional(drawn->x) : std::nullopt);
    return {x, symbols_.add_unknown(magnitude, on_witness.y,
                                    drawn ? std::optional(drawn->y) : std::nullopt)};
}

Vector Unknowns::unknown_place(Entity entity) {
    return unknown_pair(length, witness_place(entity) - witness_place(anchor_),
                        drawn_place(entity));
}

Vector Unknowns::absolute_origin() {
    if (!is_remote()) {
        return input_place(host_.part, no_entity, anchor_);
    }
    // No length of the block. It cancels wherever only differences of coordinates count.
    if (!origin_) {
        const Point<double> at = witness_place(anchor_);
        const Magnitude far{0, norm(at)};
        const Polynomial x = symbols_.add_input(
            far, at.x, [this] { return c_.draft.emit<op::Abscissa>(emit_anchor()); });
        origin_ = {-x, -symbols_.add_input(far, at.y, [this] {
                       return c_.draft.emit<op::Ordinate>(emit_anchor());
                   })};
    }
    return *origin_;
}

Vector Unknowns::input_turn(const Direction<double>& on_witness, const std::function<Ref()>& emit) {
    const Polynomial x = symbols_.add_input(
        pure, on_witness.x, [=, this] { return c_.draft.emit<op::Cosine>(emit()); });
    return {x, symbols_.add_input(pure, on_witness.y,
                                  [=, this] { return c_.draft.emit<op::Sine>(emit()); })};
}

Vector Unknowns::relative_turn(Entity from, Entity to) {
    const Ref mark = c_.draft.next();
    const Bearing bearing = c_.axes.between(from, to);
    c_.draft.truncate(mark);
    if (bearing.turn == no_ref) {
        return bearing.quarters % 2 == 0 ? constant_vector(1, 0) : constant_vector(0, 1);
    }
    return input_turn(rotated(witness_axis(to), inverse(witness_axis(from))),
                      [=, this] { return c_.axes.between(from, to).emit(c_.draft); });
}

Polynomial Unknowns::number(Entity entity) {
    if (const auto found = numbers_.find(entity); found != numbers_.end()) {
        return found->second;
    }
    const auto* value = witness_.find<double>(entity);
    const Opcode measure = is_remote() ? measure_of(c_.facts, entity) : opcode<op::Distance>;
    const bool is_coordinate = measure != opcode<op::Distance>;
    const auto part_of = [&](const auto& pair) {
        return measure == opcode<op::Abscissa> ? pair.x : pair.y;
    };
    // A remote coordinate counts from the anchor's.
    const Polynomial start = is_coordinate ? -part_of(absolute_origin()) : Polynomial();
    const double on_witness =
        (value != nullptr ? *value : 1) - (is_coordinate ? part_of(witness_place(anchor_)) : 0);
    const int dimension = c_.facts.dimension(entity);
    const Magnitude magnitude{dimension, dimension == 0 ? std::max(1.0, abs(on_witness)) : 1};
    if (c_.knows_number(entity)) {
        return numbers_[entity] = start + symbols_.add_input(magnitude, on_witness, [=, this] {
            const Ref own = c_.value(world, entity);
            return is_coordinate ? c_.draft.emit<op::Subtract>(
                                       own, c_.draft.emit(measure, std::array{emit_anchor()}))
                                 : own;
        });
    }
    std::optional<double> drawn;
    if (const auto* sketched = c_.sketch.find<double>(entity)) {
        drawn = *sketched -
                (is_coordinate ? part_of(c_.draft.shadow<Point<double>>(emit_anchor())) : 0);
    }
    sought_.push_back(entity);
    symbols_.add_group();
    return numbers_[entity] = start + symbols_.add_unknown(magnitude, on_witness, drawn);
}

const Unknowns::Body& Unknowns::body(PartId part, Entity first_member) {
    if (const auto found = bodies_.find(part); found != bodies_.end()) {
        return found->second;
    }
    // On the witness and in the sketch, every part lies as the host does.
    const Entity frame = c_.frame(part);
    const auto oriented_from = [=, this](Entity from) {
        return input_turn({}, [=, this] {
            c_.orient(from, frame);
            return c_.senses.between(from, frame).emit(c_.draft);
        });
    };
    Body added{{}, {}, first_member};
    const auto leader = std::find_if(bodies_.begin(), bodies_.end(), [&](const auto& other) {
        return c_.knows_axis(other.first, frame);
    });
    if (knows_axis(frame)) {
        added.turn = oriented_from(host_axis_);
    } else if (leader != bodies_.end()) {
        added.turn = turned(leader->second.turn, oriented_from(c_.frame(leader->first)));
    } else {
        added.turn = unknown_pair(pure, Direction<double>{}, {Direction<double>{}});
        equations_.push_back({dot(added.turn, added.turn) - Polynomial(1)});
        // A CA-set that already goes by two points must agree with this part.
        const auto [entry, fresh] =
            references_.try_emplace(c_.axes.class_of(frame), Reference{frame, added.turn});
        if (!fresh) {
            equations_.push_back({cross(axis(frame), added.turn)});
        }
    }
    added.shift = unknown_place(first_member);
    return bodies_[part] = std::move(added);
}

Vector Unknowns::in_body(PartId part, Entity entity) {
    const Body& holder = body(part, entity);
    return holder.shift + turned(input_place(part, entity, holder.anchor), holder.turn);
}

const Vector& Unknowns::point(Entity entity) {
    if (const auto found = places_.find(entity); found != places_.end()) {
        return found->second;
    }
    std::optional<Vector> place;
    if (is_known(entity)) {
        place = input_place(host_.part, entity, anchor_);
    } else {
        sought_.push_back(entity);
    }
    for (const Placement& holder : c_.placements(entity)) {
        if (holder.part == host_.part && host_.bar == no_fact) {
            continue;
        }
        const Vector held = in_body(holder.part, entity);
        if (place) {
            equations_.push_back({held.x - place->x});
            equations_.push_back({held.y - place->y});
        }
        place = place.value_or(held);
    }
    return places_[entity] = place ? std::move(*place) : unknown_place(entity);
}

const Vector& Unknowns::base(Entity line) {
    if (const auto found = places_.find(line); found != places_.end()) {
        return found->second;
    }
    std::optional<Vector> place;
    if (is_known(line)) {
        place = input_place(host_.part, line, anchor_);
    }
    for (const Placement& holder : c_.placements(line)) {
        if (holder.part == host_.part && host_.bar == no_fact) {
            continue;
        }
        const Vector held = in_body(holder.part, line);
        if (place) {
            equations_.push_back({cross(axis(line), held - *place)});
        }
        place = place.value_or(held);
    }
    const auto points = incident_to(c_.facts, line);
    const auto rank = [&](Entity on) { return is_known(on) ? 0 : places_.contains(on) ? 1 : 2; };
    if (!place && !points.empty()) {
        place = point(*std::min_element(points.begin(), points.end(),
                                        [&](Entity a, Entity b) { return rank(a) < rank(b); }));
    } else if (!place) {
        const Point<double> foot = op::Foot::apply(
            {}, Line<double>{witness_place(line) - witness_place(anchor_), witness_axis(line)});
        const auto* drawn_line = c_.sketch.find<Line<double>>(line);
        auto drawn = drawn_place(line);
        if (drawn) {
            drawn = op::Foot::apply({}, Line<double>{*drawn, drawn_line->along});
        }
        place = unknown_pair(length, foot, drawn);
        equations_.push_back({dot(axis(line), *place)});
    }
    return places_[line] = std::move(*place);
}

/// a + t b takes every direction but that of b, which is chosen to be no special one.
Vector Unknowns::free_direction(const Direction<double>& on_witness,
                                const Direction<double>* drawn) {
    const Direction<double> near =
        rotated(drawn != nullptr ? *drawn : on_witness, op::Rotation::apply(3.7171));
    // Few bits, so that their products in the equations are exact, and a root has all its digits.
    const Direction<double> a{(2 * std::floor(128 * near.x) + 1) / 256,
                              (4 * std::floor(64 * near.y) + 2) / 256};
    const Direction<double> b = left_of(a);
    const auto slope = [&](const Direction<double>& to) { return cross(a, to) / dot(a, to); };
    symbols_.add_group();
    const Polynomial t = symbols_.add_unknown(
        pure, slope(on_witness), drawn != nullptr ? std::optional(slope(*drawn)) : std::nullopt);
    return constant_vector(a.x, a.y) + scaled(constant_vector(b.x, b.y), t);
}

/// The vector between two points of a line or heading of the CA-set that are sure to differ.
std::optional<Unknowns::Reference> Unknowns::reference_by_points(Entity entity) {
    constexpr std::size_t most_members = 30;
    for (const Entity member : c_.axes.members(entity, most_members)) {
        for (const FactId id : c_.facts.about(member)) {
            const Fact& fact = c_.facts[id];
            if ((fact.is<op::LineThrough>() || fact.is<op::Heading>()) && fact.result == member) {
                const Vector start = point(fact.operands[0]);
                const Vector span = point(fact.operands[1]) - start;
                if (references_.contains(c_.axes.class_of(entity))) {
                    return std::nullopt;
                }
                nonzero.push_back(dot(span, span));
                return Reference{member, span};
            }
        }
    }
    return std::nullopt;
}

const Unknowns::Reference& Unknowns::reference(Entity entity) {
    const Entity angle_set = c_.axes.class_of(entity);
    if (!references_.contains(angle_set) && c_.facts.kind(entity) == Kind::line &&
        !c_.placements(entity).empty()) {
        body(c_.placements(entity)[0].part, entity);
    }
    if (!references_.contains(angle_set)) {
        if (std::optional<Reference> found = reference_by_points(entity)) {
            references_[angle_set] = std::move(*found);
        }
    }
    if (!references_.contains(angle_set)) {
        const auto* line = c_.sketch.find<Line<double>>(entity);
        references_[angle_set] = {
            entity, free_direction(witness_axis(entity),
                                   line != nullptr ? &line->along
                                                   : c_.sketch.find<Direction<double>>(entity))};
    }
    return references_.at(angle_set);
}

const Vector& Unknowns::axis(Entity entity) {
    if (const auto found = axes_.find(entity); found != axes_.end()) {
        return found->second;
    }
    if (knows_axis(entity)) {
        const Direction<double> own = witness_axis(host_axis_);
        return axes_[entity] =
                   turned(constant_vector(own.x, own.y), relative_turn(host_axis_, entity));
    }
    const Reference leader = reference(entity);
    return axes_[entity] = turned(leader.vector, relative_turn(leader.entity, entity));
}

const Vector& Unknowns::turn(Entity angle) {
    if (const auto found = axes_.find(angle); found != axes_.end()) {
        return found->second;
    }
    const auto* value = witness_.find<double>(angle);
    const auto* degrees = c_.sketch.find<double>(angle);
    const Direction<double> on_witness = op::Rotation::apply(value != nullptr ? *value : 0.0);
    const Direction<double> drawn = op::Rotation::apply(degrees != nullptr ? *degrees : 0.0);
    if (c_.knows_number(angle)) {
        return axes_[angle] = input_turn(on_witness, [=, this] {
                   return c_.draft.emit<op::Rotation>(c_.value(world, angle));
               });
    }
    const std::span<const FactId> uses = c_.facts.about(angle);
    if (std::all_of(uses.begin(), uses.end(), [&](FactId id) {
            return c_.facts[id].word().is_angle() || c_.facts[id].word().role == Role::condition;
        })) {
        return axes_[angle] = free_direction(on_witness, degrees != nullptr ? &drawn : nullptr);
    }
    const Symbol argument = number(angle).terms().begin()->first[0];
    const auto [x, y] =
        unknown_pair(pure, on_witness, degrees != nullptr ? std::optional(drawn) : std::nullopt);
    equations_.push_back({x, Equation::Function::cos, argument});
    equations_.push_back({y, Equation::Function::sin, argument});
    return axes_[angle] = {x, y};
}

}  // namespace gcs::core
