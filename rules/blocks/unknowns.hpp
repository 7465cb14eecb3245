// Entities as polynomials, in the frame of one part. A rigid part costs four unknowns whatever its
// size, a CA-set at most one, and a line none if a point is on it.
#pragma once

#include <utility>

#include "rules/blocks/symbols.hpp"

namespace gcs::core {

using Vector = Point<Polynomial>;
using Vector3 = Point3<Polynomial>;

struct Quaternion {
    Polynomial real{};
    Vector3 vector{};
};

/// The frame that a block is solved in: a part, or one that a known distance would start.
struct Host {
    PartId part = world;
    FactId bar = no_fact;
};

class Unknowns {
public:
    /// `witness` has a value for every entity. `anchor` is a point or line that is known in the
    /// host, or `no_entity` for the origin.
    Unknowns(Construction& construction, const Sketch& witness, Host host, Entity anchor);

    [[nodiscard]] Symbols& symbols() { return symbols_; }
    [[nodiscard]] const Symbols& symbols() const { return symbols_; }
    [[nodiscard]] const Host& host() const { return host_; }
    /// Whether a point, line or number is known in the host.
    [[nodiscard]] bool is_known(Entity entity) const;
    [[nodiscard]] bool knows_axis(Entity entity) const;
    [[nodiscard]] const Sketch& witness() const { return witness_; }
    /// Of a point, or of some point of a line.
    [[nodiscard]] Point<double> witness_place(Entity entity) const;

    Polynomial number(Entity entity);
    /// Coordinates count from a known point nearby, which keeps them small.
    const Vector& point(Entity entity);
    Vector absolute_origin();
    /// Some point of a line.
    const Vector& base(Entity line);
    /// Along a line or a direction, in either sense and of any length.
    const Vector& axis(Entity entity);
    /// A known direction, with its value on the witness.
    Vector input_turn(const Direction<double>& on_witness, const std::function<Ref()>& emit);
    /// The cosine and sine of an angle, or a multiple of them if nothing needs the angle itself.
    const Vector& turn(Entity angle);

    /// A point, line or plane of space. An axis may have any length, and a point has none.
    const Line3<Polynomial>& in_space(Entity entity);
    /// The square of the distance of two points of space, in the lowest degree that is at hand.
    Polynomial squared_span(Entity a, Entity b);
    /// Whether each figure is two roots.
    [[nodiscard]] bool has_poses() const { return !poses_.empty(); }
    /// Where the anchor is.
    Vector3 anchor_in_space();

    /// The points and numbers met so far that are not known, and in space the lines and planes.
    [[nodiscard]] const std::vector<Entity>& sought() const { return sought_; }
    /// The step of the point that coordinates count from.
    [[nodiscard]] Ref emit_anchor() const;

    /// What the representation itself requires, since the last call.
    std::vector<Equation> take_equations() { return std::exchange(equations_, {}); }
    std::vector<Polynomial> nonzero;

private:
    struct Body {
        Vector turn;
        Vector shift;
        Entity anchor = no_entity;  ///< Its own coordinates count from here.
    };
    struct Reference {
        Entity entity = no_entity;
        Vector vector;
    };

    [[nodiscard]] bool is_remote() const { return dot(home_, home_) > 0; }
    [[nodiscard]] Direction<double> witness_axis(Entity entity) const;
    [[nodiscard]] std::optional<Point<double>> drawn_place(Entity entity) const;
    Ref emit_place(PartId part, Entity entity) const;
    Vector input_place(PartId part, Entity entity, Entity from);
    template <class Pair>
    Vector unknown_pair(Magnitude magnitude, const Pair& on_witness,
                        const std::optional<Pair>& drawn);
    Vector unknown_place(Entity entity);
    Vector relative_turn(Entity from, Entity to);
    Vector in_body(PartId part, Entity entity);
    const Body& body(PartId part, Entity first_member);
    const Reference& reference(Entity entity);
    std::optional<Reference> reference_by_points(Entity entity);
    Vector free_direction(const Direction<double>& on_witness, const Direction<double>* drawn);

    // In unknowns_in_space.cpp.
    /// Study's: it takes p to (turn p + shift) / turn, where `turn` has the length 1.
    struct Pose {
        Quaternion turn;
        Quaternion shift;
        Entity anchor = no_entity;
    };
    [[nodiscard]] Point3<double> witness_in_space(Entity entity) const;
    Vector3 input_vector(Magnitude magnitude, const Point3<double>& on_witness,
                         const std::function<Ref()>& emit);
    Line3<Polynomial> input_in_space(PartId part, Entity entity, Entity from);
    Line3<Polynomial> unknown_in_space(Entity entity);
    const Pose& pose(PartId part);

    Construction& c_;
    const Sketch& witness_;
    Host host_;
    Entity host_axis_ = no_entity;
    Entity anchor_ = no_entity;
    Point<double>
        home_;  ///< What `no_entity` stands for: the origin, or a place in a remote figure.
    std::optional<Vector> origin_;
    Symbols symbols_;
    std::unordered_map<Entity, Polynomial> numbers_;
    std::unordered_map<Entity, Vector> places_;
    std::unordered_map<Entity, Vector> axes_;
    std::unordered_map<PartId, Body> bodies_;
    std::unordered_map<Entity, Reference> references_;  ///< By CA-set.
    std::unordered_map<Entity, Line3<Polynomial>> in_space_;
    std::unordered_map<PartId, Pose> poses_;
    /// By point of a body: its place times the turn, and that turn.
    std::unordered_map<Entity, std::array<Quaternion, 2>> turned_;
    std::vector<Entity> sought_;
    std::vector<Equation> equations_;
};

}  // namespace gcs::core
