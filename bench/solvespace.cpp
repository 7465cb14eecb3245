// Each constraint is stated as SolveSpace's own editor would, so that its shortcuts apply: givens
// are fixed, and a tangency at a shared point is a right angle there. Signs come from the sketch.
#include "solvespace.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "dsl/meaning.hpp"

namespace gcs::bench {

namespace {

namespace op = core::op;
using core::no_term;
using core::Term;
using core::TermId;
using Place = core::Point<double>;
using Line = core::Line<double>;
using Circle = core::Circle<double>;

constexpr Slvs_hGroup given_group = 1;
constexpr Slvs_hGroup solved_group = 2;

struct CannotState {};

}  // namespace

class SolveSpaceSystem::Translator {
public:
    Translator(const core::Problem& problem, SolveSpaceSystem& system)
        : terms_(problem.terms),
          system_(system),
          is_constant_(core::constant_terms(terms_)),
          sketch_(terms_.size()),
          same_as_(terms_.size()) {
        system_.entity_of_term_.resize(terms_.size());
        read_sketch(problem);
        find_incidences(problem);
        add_frame();
        for (const core::Name& name : problem.names) {
            if (name.sort == core::Sort::point) {
                entity(name.term);
            }
        }
        for (TermId id = 0; id < terms_.size(); ++id) {
            if (arc_ends_.contains(id)) {
                entity(id++);  // The arc implies the next term, which puts its end on it.
            } else if (terms_[id].is_claim() && terms_[id].word().role != core::Role::condition) {
                state(terms_[id]);
            }
        }
    }

private:
    void read_sketch(const core::Problem& problem) {
        std::vector<bool> drawn(terms_.size());
        for (const core::Hint& hint : problem.hints) {
            sketch_[hint.term] = hint.value;
            drawn[hint.term] = true;
        }
        for (TermId id = 0; id < terms_.size(); ++id) {
            if (core::is_chosen(terms_[id]) && !drawn[id]) {
                throw CannotState{};
            }
        }
        core::figure_size(terms_, sketch_);
    }

    void find_incidences(const core::Problem& problem) {
        std::iota(same_as_.begin(), same_as_.end(), 0);
        for (const core::Edge& edge : problem.edges) {
            if (edge.circle != no_term) {
                arc_ends_[edge.circle] = {edge.from, edge.to};
            }
        }
        for (TermId id = 0; id < terms_.size(); ++id) {
            const Term& term = terms_[id];
            const TermId a = term.step.operands[0];
            const TermId b = term.step.operands[1];
            if (term.is<op::SamePoint>()) {
                same_as_[representative(a)] = representative(b);
            } else if (term.is<op::LineThrough>()) {
                points_on_[id] = {a, b};
            } else if (term.is<op::CircleThrough>()) {
                points_on_[id] = {b};
            } else if (term.is<op::Offset>() || term.is<op::OffCircle>()) {
                points_on_[b].push_back(a);
            }
        }
    }

    TermId representative(TermId point) {
        return same_as_[point] == point ? point : same_as_[point] = representative(same_as_[point]);
    }

    /// A point of the first curve that the second is said to pass through too.
    TermId shared_point(TermId curve, TermId other) {
        for (const TermId point : points_on_[curve]) {
            for (const TermId candidate : points_on_[other]) {
                if (representative(point) == representative(candidate)) {
                    return point;
                }
            }
        }
        return no_term;
    }

    /// 0 for the start of an arc, 1 for its end.
    std::optional<int> end_index(TermId arc, TermId point) {
        for (int end = 0; end < 2 && point != no_term && arc_ends_.contains(arc); ++end) {
            if (representative(arc_ends_[arc][end]) == representative(point)) {
                return end;
            }
        }
        return std::nullopt;
    }

    template <class Shape>
    [[nodiscard]] const Shape& drawn(TermId id) const {
        return std::get<Shape>(sketch_[id]);
    }

    [[nodiscard]] TermId arg(TermId id, int index) const { return terms_[id].step.operands[index]; }

    Slvs_hParam add_param(double value, Slvs_hGroup group) {
        system_.start_.push_back(Slvs_MakeParam(system_.start_.size() + 1, group, value));
        return system_.start_.back().h;
    }

    Slvs_hEntity add(Slvs_Entity entity) {
        entity.h = system_.entities_.size() + 1;
        return system_.entities_.emplace_back(entity).h;
    }

    Slvs_hEntity add_point(Place place, Slvs_hGroup group = solved_group) {
        const Slvs_hParam x = add_param(place.x, group);
        return add(Slvs_MakePoint2d(0, group, plane_, x, add_param(place.y, group)));
    }

    Slvs_hEntity add_segment(Slvs_hEntity from, Slvs_hEntity to) {
        return add(Slvs_MakeLineSegment(0, solved_group, plane_, from, to));
    }

    Slvs_hEntity add_line(const Line& line, Slvs_hGroup group) {
        const Slvs_hEntity from = add_point(line.base, group);
        return add_segment(from, add_point(line.base + core::scaled(line.along, 1.0), group));
    }

    Slvs_hEntity add_circle(Slvs_hEntity center, double radius, Slvs_hGroup radius_group) {
        const Slvs_hEntity distance =
            add(Slvs_MakeDistance(0, radius_group, plane_, add_param(radius, radius_group)));
        return add(Slvs_MakeCircle(0, solved_group, plane_, center, normal_, distance));
    }

    void add_frame() {
        const Slvs_hParam zero = add_param(0, given_group);
        const Slvs_hParam one = add_param(1, given_group);
        const Slvs_hEntity corner = add(Slvs_MakePoint3d(0, given_group, zero, zero, zero));
        normal_ = add(Slvs_MakeNormal3d(0, given_group, one, zero, zero, zero));
        plane_ = add(Slvs_MakeWorkplane(0, given_group, corner, normal_));
        origin_ = add_point({0, 0}, given_group);
        // SolveSpace takes a segment's vector from its second point to its first.
        axes_[0] = add_segment(add_point({1, 0}, given_group), origin_);
        axes_[1] = add_segment(add_point({0, 1}, given_group), origin_);
    }

    Slvs_Constraint& constrain(int type, std::array<Slvs_hEntity, 2> points,
                               std::array<Slvs_hEntity, 2> others = {}, double value = 0) {
        return system_.constraints_.emplace_back(
            Slvs_MakeConstraint(system_.constraints_.size() + 1, solved_group, type, plane_, value,
                                points[0], points[1], others[0], others[1]));
    }

    Slvs_hEntity entity(TermId id) {
        if (system_.entity_of_term_[id] == 0) {
            system_.entity_of_term_[id] = make_entity(id);
        }
        return system_.entity_of_term_[id];
    }

    std::array<Slvs_hEntity, 2> both(TermId a, TermId b) { return {entity(a), entity(b)}; }
    std::array<Slvs_hEntity, 2> args_of(TermId id) { return both(arg(id, 0), arg(id, 1)); }

    Slvs_hEntity segment_between(TermId id) {
        const auto [from, to] = args_of(id);
        return add_segment(from, to);
    }

    Slvs_hEntity center_of(TermId circle) {
        const Slvs_hEntity handle = entity(circle);
        return system_.entities_[handle - 1].point[0];
    }

    Slvs_hEntity make_entity(TermId id) {
        const Term& term = terms_[id];
        const Slvs_hGroup group = is_constant_[id] ? given_group : solved_group;
        if (term.is<op::Center>()) {
            return center_of(arg(id, 0));
        }
        if (term.is<op::LineThrough>() || term.is<op::Heading>()) {
            return segment_between(id);
        }
        if (arc_ends_.contains(id)) {
            const auto [center, start] = args_of(id);
            return add(Slvs_MakeArcOfCircle(0, solved_group, plane_, normal_, center, start,
                                            entity(arc_ends_[id][1])));
        }
        if (term.is<op::CircleAbout>() && is_constant_[arg(id, 1)]) {
            return add_circle(entity(arg(id, 0)), drawn<Circle>(id).radius, given_group);
        }
        if (term.is<op::Midpoint>() && !is_constant_[id]) {
            const Slvs_hEntity middle = add_point(drawn<Place>(id));
            constrain(SLVS_C_AT_MIDPOINT, {middle}, {segment_between(id)});
            return middle;
        }
        if (!term.unknown && !is_constant_[id]) {
            throw CannotState{};
        }
        switch (term.kind) {
            case core::Kind::point:
                return add_point(drawn<Place>(id), group);
            case core::Kind::direction:
                return add_line({{}, drawn<core::Direction<double>>(id)}, group);
            case core::Kind::line:
                return add_line(drawn<Line>(id), group);
            case core::Kind::circle:
                return add_circle(add_point(drawn<Circle>(id).center, group),
                                  drawn<Circle>(id).radius, group);
            default:
                throw CannotState{};
        }
    }

    void state(const Term& claim) {
        const TermId a = claim.step.operands[0];
        const TermId b = claim.step.operands[1];
        if (claim.is<op::SamePoint>()) {
            state_same_point(a, b);
        } else if (claim.is<op::Offset>()) {
            state_on_line(a, b);
        } else if (claim.is<op::OffCircle>()) {
            constrain(SLVS_C_PT_ON_CIRCLE, {entity(a)}, {entity(b)});
        } else if (claim.is<op::OffParallel>()) {
            state_parallel(a, b);
        } else if (claim.is<op::OffPerpendicular>()) {
            constrain(SLVS_C_PERPENDICULAR, {}, both(a, b));
        } else if (claim.is<op::OffTangentLine>()) {
            state_tangent_line(a, b);
        } else if (claim.is<op::OffTangentCircles>()) {
            state_tangent_circles(a, b);
        } else if (claim.word().role != core::Role::equality ||
                   terms_[a].kind != core::Kind::number) {
            throw CannotState{};
        } else if (is_constant_[a] || is_constant_[b]) {
            state_measure(is_constant_[b] ? a : b, drawn<double>(is_constant_[b] ? b : a));
        } else {
            state_equal_measures(a, b);
        }
    }

    void state_same_point(TermId a, TermId b) {
        if (terms_[b].is<op::Midpoint>()) {
            constrain(SLVS_C_AT_MIDPOINT, {entity(a)}, {segment_between(b)});
        } else if (!terms_[b].is<op::MirrorInLine>()) {
            constrain(SLVS_C_POINTS_COINCIDENT, both(a, b));
        } else if (terms_[arg(b, 1)].is<op::XAxis>()) {
            constrain(SLVS_C_SYMMETRIC_VERT, both(a, arg(b, 0)));
        } else if (terms_[arg(b, 1)].is<op::YAxis>()) {
            constrain(SLVS_C_SYMMETRIC_HORIZ, both(a, arg(b, 0)));
        } else {
            constrain(SLVS_C_SYMMETRIC_LINE, both(a, arg(b, 0)), {entity(arg(b, 1))});
        }
    }

    void state_on_line(TermId point, TermId line) {
        if (terms_[line].is<op::XAxis>() || terms_[line].is<op::YAxis>()) {
            constrain(terms_[line].is<op::XAxis>() ? SLVS_C_HORIZONTAL : SLVS_C_VERTICAL,
                      {entity(point), origin_});
        } else {
            constrain(SLVS_C_PT_ON_LINE, {entity(point)}, {entity(line)});
        }
    }

    void state_parallel(TermId line, TermId other) {
        if (terms_[other].is<op::XAxis>() || terms_[other].is<op::YAxis>()) {
            constrain(terms_[other].is<op::XAxis>() ? SLVS_C_HORIZONTAL : SLVS_C_VERTICAL, {},
                      {entity(line)});
        } else {
            constrain(SLVS_C_PARALLEL, {}, both(line, other));
        }
    }

    void state_tangent_line(TermId line, TermId circle) {
        const TermId shared = shared_point(circle, line);
        if (const std::optional<int> end = end_index(circle, shared)) {
            constrain(SLVS_C_ARC_LINE_TANGENT, {}, both(circle, line)).other = *end;
            return;
        }
        const auto& [base, along] = drawn<Line>(line);
        const Slvs_hEntity contact =
            shared != no_term
                ? entity(shared)
                : add_point(base +
                            core::scaled(along, dot(drawn<Circle>(circle).center - base, along)));
        if (shared == no_term) {
            constrain(SLVS_C_PT_ON_LINE, {contact}, {entity(line)});
            constrain(SLVS_C_PT_ON_CIRCLE, {contact}, {entity(circle)});
        }
        constrain(SLVS_C_PERPENDICULAR, {},
                  {add_segment(center_of(circle), contact), entity(line)});
    }

    void state_tangent_circles(TermId a, TermId b) {
        const TermId shared = shared_point(a, b);
        const std::array ends{end_index(a, shared), end_index(b, shared)};
        if (ends[0] && ends[1]) {
            Slvs_Constraint& tangency = constrain(SLVS_C_CURVE_CURVE_TANGENT, {}, both(a, b));
            tangency.other = *ends[0];
            tangency.other2 = *ends[1];
            return;
        }
        // Inside or outside, the contact lies from the larger circle's centre toward the other's.
        const auto [small, large] =
            std::minmax(drawn<Circle>(a), drawn<Circle>(b),
                        [](const Circle& k, const Circle& m) { return k.radius < m.radius; });
        const Slvs_hEntity contact =
            shared != no_term
                ? entity(shared)
                : add_point(large.center +
                            core::scaled(unit(small.center - large.center), large.radius));
        if (shared == no_term) {
            constrain(SLVS_C_PT_ON_CIRCLE, {contact}, {entity(a)});
            constrain(SLVS_C_PT_ON_CIRCLE, {contact}, {entity(b)});
        }
        const Slvs_hEntity center = center_of(a);
        constrain(SLVS_C_PT_ON_LINE, {contact}, {add_segment(center, center_of(b))});
    }

    /// 0 for `x(P)`, 1 for `y(P)`.
    [[nodiscard]] std::optional<int> axis_of(TermId id) const {
        return terms_[id].is<op::Abscissa>()   ? std::optional(0)
               : terms_[id].is<op::Ordinate>() ? std::optional(1)
                                               : std::nullopt;
    }

    void state_measure(TermId id, double value) {
        const Term& term = terms_[id];
        const TermId a = arg(id, 0);
        const TermId b = arg(id, 1);
        if (term.is<op::Distance>()) {
            constrain(SLVS_C_PT_PT_DISTANCE, both(a, b), {}, value);
        } else if (term.is<op::DistanceToLine>()) {
            constrain(SLVS_C_PT_LINE_DISTANCE, {entity(a)}, {entity(b)},
                      std::copysign(value, -offset(drawn<Place>(a), drawn<Line>(b))));
        } else if (term.is<op::Radius>()) {
            constrain(SLVS_C_DIAMETER, {}, {entity(a)}, 2 * value);
        } else if (term.is<op::Multiply>() && is_constant_[a]) {
            state_measure(b, value / drawn<double>(a));
        } else if (axis_of(id)) {
            constrain(SLVS_C_PROJ_PT_DISTANCE, {origin_, entity(a)}, {axes_[*axis_of(id)]}, value);
        } else if (term.is<op::Subtract>() && axis_of(a) && axis_of(a) == axis_of(b)) {
            constrain(SLVS_C_PROJ_PT_DISTANCE, both(arg(b, 0), arg(a, 0)), {axes_[*axis_of(a)]},
                      value);
        } else if (term.is<op::Turn>() || term.is<op::Angle>()) {
            state_angle(a, b, std::abs(std::remainder(value, 360)));
        } else if (term.is<op::AngleOfLines>()) {
            const double acute = std::abs(std::remainder(value, 180));
            state_angle(a, b,
                        dot(drawn<Line>(a).along, drawn<Line>(b).along) > 0 ? acute : 180 - acute);
        } else {
            throw CannotState{};
        }
    }

    /// SolveSpace compares cosines, which is singular for parallels.
    void state_angle(TermId a, TermId b, double degrees) {
        constrain(degrees == 0 || degrees == 180 ? SLVS_C_PARALLEL : SLVS_C_ANGLE, {}, both(a, b),
                  degrees);
    }

    void state_equal_measures(TermId a, TermId b) {
        if (terms_[a].is<op::Distance>() && terms_[b].is<op::Distance>()) {
            constrain(SLVS_C_EQUAL_LENGTH_LINES, {}, {segment_between(a), segment_between(b)});
        } else if (terms_[a].is<op::Radius>() && terms_[b].is<op::Radius>()) {
            constrain(SLVS_C_EQUAL_RADIUS, {}, both(arg(a, 0), arg(b, 0)));
        } else if (axis_of(a) && axis_of(a) == axis_of(b)) {
            constrain(axis_of(a) == 0 ? SLVS_C_VERTICAL : SLVS_C_HORIZONTAL,
                      both(arg(a, 0), arg(b, 0)));
        } else {
            throw CannotState{};
        }
    }

    const core::Terms& terms_;
    SolveSpaceSystem& system_;
    std::vector<bool> is_constant_;
    std::vector<core::Value<double>> sketch_;
    std::vector<TermId> same_as_;  ///< A forest of the points that are said to coincide.
    std::map<TermId, std::vector<TermId>> points_on_;
    std::map<TermId, std::array<TermId, 2>> arc_ends_;
    Slvs_hEntity normal_ = 0;
    Slvs_hEntity plane_ = 0;
    Slvs_hEntity origin_ = 0;
    std::array<Slvs_hEntity, 2> axes_{};
};

std::optional<SolveSpaceSystem> SolveSpaceSystem::of(const core::Problem& problem) {
    SolveSpaceSystem system;
    try {
        const Translator translator(problem, system);
    } catch (const CannotState&) {
        return std::nullopt;
    }
    system.reset();
    return system;
}

int SolveSpaceSystem::solve() {
    Slvs_System system{};
    system.param = params_.data();
    system.params = static_cast<int>(params_.size());
    system.entity = entities_.data();
    system.entities = static_cast<int>(entities_.size());
    system.constraint = constraints_.data();
    system.constraints = static_cast<int>(constraints_.size());
    system.calculateFaileds = 0;
    Slvs_Solve(&system, solved_group);
    return system.result;
}

Place SolveSpaceSystem::place(TermId point) const {
    const Slvs_Entity& entity = entities_[entity_of_term_[point] - 1];
    return {params_[entity.param[0] - 1].val, params_[entity.param[1] - 1].val};
}

}  // namespace gcs::bench
