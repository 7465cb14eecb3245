#include "rules/polygons/closing.hpp"

#include <algorithm>

#include "rules/incidence.hpp"

namespace gcs::core {

namespace {

using Vector = Point<double>;

/// The sides of one CA-set. Like every frame, its frame lies as the sketch does.
struct Group {
    std::uint64_t angle_set = 0;
    Entity frame = no_entity;
    Ref sum = no_ref;   ///< Of its known sides.
    Ref turn = no_ref;  ///< From its frame to the host's.
    Note note;
};

class Polygon {
public:
    Polygon(Construction& construction, PartId host, std::span<const Side> chain)
        : c_(construction),
          draft_(construction.draft),
          host_(host),
          chain_(chain),
          origin_(draft_.emit<op::Origin>()),
          vectors_(chain.size(), no_ref) {}

    bool close(PolygonRules rules) {
        add_up_groups();
        if (!(is_parallelogram() ? rules.parallelogram : rules.polygon) ||
            std::any_of(groups_.begin(), groups_.end(), [](auto& g) { return g.sum == no_ref; })) {
            return false;
        }
        const Ref mark = draft_.next();
        if (groups_.size() == 1) {
            find_two_lengths();
        } else if (groups_.size() == 2) {
            find_length_and_turn();
        } else {
            find_two_turns();
        }
        // A flat triangle is left to the loci, which wait for a better way first.
        const Draft::Health health = draft_.health_since(mark);
        if (health == Draft::Health::degenerate ||
            (health == Draft::Health::touching && chain_.size() == 2)) {
            return false;
        }
        place_corners();
        return true;
    }

private:
    [[nodiscard]] bool is_parallelogram() const {
        return chain_.size() == 3 && groups_.size() == 3;
    }

    Group& group_of(const Side& side) {
        const auto found = std::find_if(groups_.begin(), groups_.end(), [&](const Group& group) {
            return group.angle_set == side.angle_set;
        });
        return found != groups_.end()
                   ? *found
                   : groups_.emplace_back(Group{side.angle_set, no_entity, no_ref, no_ref, {}});
    }

    void add_up_groups() {
        const Entity first = chain_.front().from;
        const Entity last = chain_.back().to;
        groups_.reserve(3);
        groups_.push_back({c_.axes.class_of(c_.frame(host_)), c_.frame(host_), no_ref, no_ref, {}});
        add_to(groups_[0], last, first,
               draft_.emit<op::VectorBetween>(c_.value(host_, last), c_.value(host_, first)));
        for (const Side& side : chain_) {
            Group& group = group_of(side);
            if (group.frame == no_entity && side.type == Side::Type::span) {
                group.frame = side.axis;
            }
        }
        for (std::size_t index = 0; index < chain_.size(); ++index) {
            const Side& side = chain_[index];
            Group& group = group_of(side);
            if (side.type == Side::Type::free) {
                free_.push_back(index);
            } else {
                vectors_[index] =
                    side.type == Side::Type::span ? span(group, side) : bar(group, side);
                add_to(group, side.from, side.to, vectors_[index]);
            }
            if (side.type == Side::Type::bar) {
                group.note.facts.push_back(side.carrier);
            }
            if (side.axis != no_entity) {
                const auto reasons = c_.explain_bearing(side.axis, group.frame, no_part);
                group.note.facts.insert(group.note.facts.end(), reasons.begin(), reasons.end());
            }
        }
    }

    void add_to(Group& group, Entity from, Entity to, Ref vector) {
        group.sum = group.sum == no_ref ? vector : draft_.emit<op::VectorSum>(group.sum, vector);
        group.note.mentions.push_back({from});
        group.note.mentions.push_back({to});
    }

    [[nodiscard]] std::optional<Vector> sketched(const Side& side) const {
        const auto* from = c_.sketch.find<Vector>(side.from);
        const auto* to = c_.sketch.find<Vector>(side.to);
        return from != nullptr && to != nullptr ? std::optional(*to - *from) : std::nullopt;
    }

    Ref span(const Group& group, const Side& side) {
        const Ref vector = draft_.emit<op::VectorBetween>(c_.value(side.carrier, side.from),
                                                          c_.value(side.carrier, side.to));
        if (side.axis == group.frame) {
            return vector;
        }
        c_.orient(group.frame, side.axis);
        return draft_.emit<op::Rotate>(vector,
                                       c_.senses.between(group.frame, side.axis).emit(draft_));
    }

    Ref bar(Group& group, const Side& side) {
        const Ref length = c_.value(world, c_.facts[side.carrier].result);
        return draft_.emit<op::LayOff>(origin_, length, way_of(group, side));
    }

    Ref way_of(Group& group, const Side& side) {
        const KnownHeading heading = heading_between(c_.facts, side.from, side.to);
        const Bearing reversal{no_ref, heading.reversed ? 2U : 0U};
        const std::optional<Vector> drawn = sketched(side);
        if (group.frame == no_entity) {
            // The first side of a set lies anyhow: the set's rotation is still to be found.
            const Ref way = drawn ? draft_.constant(unit(*drawn)) : draft_.emit<op::East>();
            group.frame = c_.frame(c_.add_part());
            if (heading.entity != no_entity) {
                c_.tie_senses(group.frame, heading.entity, Bearing{way}.then(draft_, reversal));
            } else if (side.axis != no_entity) {
                c_.tie_axes(group.frame, side.axis, {way});
            }
            return way;
        }
        if (heading.entity != no_entity) {
            c_.orient(group.frame, heading.entity);
            return c_.senses.between(group.frame, heading.entity)
                .then(draft_, reversal)
                .emit(draft_);
        }
        const Ref way = draft_.emit<op::EitherWay>(axis_of(group, side));
        if (drawn) {
            const Value<double> goal = unit(*drawn);
            draft_.aim(way, way, &goal);
        }
        return way;
    }

    Ref axis_of(const Group& group, const Side& side) {
        return c_.axes.between(group.frame, side.axis).emit(draft_);
    }

    Ref free_line(Ref through, std::size_t index) {
        return draft_.emit<op::LineAlong>(through, axis_of(group_of(chain_[index]), chain_[index]));
    }

    Ref circle_of(Ref center, const Group& group) {
        return draft_.emit<op::CircleAbout>(center,
                                            draft_.emit_lengths<op::Distance>(origin_, group.sum));
    }

    /// The rotation that takes the vector `from` to the direction of `to`.
    Ref rotation(Ref from, Ref to) {
        const Ref back = draft_.emit<op::Invert>(draft_.emit<op::Heading>(origin_, from));
        return draft_.emit<op::Compose>(back, draft_.emit<op::Heading>(origin_, to));
    }

    /// Takes the corner that the sketch has: the end of `start` and then `rest`.
    void aim_corner(Ref start, const std::optional<Vector>& rest) {
        const Value<double> goal = draft_.shadow<Vector>(start) + rest.value_or(Vector{});
        draft_.aim(corner_, corner_, rest ? &goal : nullptr);
    }

    // s + a u + b v = 0: the line from the end of s along u meets that from its start along v.
    void find_two_lengths() {
        const Ref sum = groups_[0].sum;
        const Ref outward = free_line(sum, free_[0]);
        corner_ = draft_.emit<op::MeetLines>(outward, free_line(origin_, free_[1]));
        vectors_[free_[0]] = draft_.emit<op::VectorBetween>(sum, corner_);
        vectors_[free_[1]] = draft_.emit<op::VectorBetween>(corner_, origin_);
    }

    // s + a u is as long as the other set's sum, in the frame of the set that u belongs to.
    void find_length_and_turn() {
        const Side& side = chain_[free_[0]];
        const bool in_host = &group_of(side) == groups_.data();
        const Group& own = groups_[in_host ? 0 : 1];
        const Group& other = groups_[in_host ? 1 : 0];
        const Ref line = free_line(own.sum, free_[0]);
        corner_ = draft_.emit<op::MeetLineCircle>(line, circle_of(origin_, other));
        aim_corner(own.sum, sketched(side));
        vectors_[free_[0]] = draft_.emit<op::VectorBetween>(own.sum, corner_);
        const Ref back = draft_.emit<op::VectorBetween>(corner_, origin_);
        groups_[1].turn = in_host ? rotation(other.sum, back) : rotation(back, other.sum);
    }

    // Three sums of known length make a triangle.
    void find_two_turns() {
        const Ref sum = groups_[0].sum;
        const Ref about_end = circle_of(sum, groups_[1]);
        corner_ = draft_.emit<op::MeetCircles>(about_end, circle_of(origin_, groups_[2]));
        aim_corner(sum, draft_.shadow<Vector>(groups_[1].sum));
        groups_[1].turn = rotation(groups_[1].sum, draft_.emit<op::VectorBetween>(sum, corner_));
        groups_[2].turn =
            rotation(groups_[2].sum, draft_.emit<op::VectorBetween>(corner_, origin_));
    }

    void note_triangle(std::string_view rule) {
        constexpr std::array phrases{"polygon_two_lengths", "polygon_length_and_turn",
                                     "polygon_two_turns"};
        Note triangle{rule, phrases[groups_.size() - 1], {no_entity, corner_}, host_, {}, {}};
        for (const std::size_t index : free_) {
            triangle.mentions.push_back({chain_[index].from});
            triangle.mentions.push_back({chain_[index].to});
        }
        for (Group& group : groups_) {
            const bool holds_free = !free_.empty() && &group_of(chain_[free_[0]]) == &group;
            auto* const first_sum = triangle.mentions.begin() + static_cast<int>(2 * free_.size());
            triangle.mentions.insert(holds_free ? first_sum : triangle.mentions.end(),
                                     {no_entity, group.sum});
            group.note.rule = rule;
            group.note.phrase = group.note.mentions.size() == 2 ? "polygon_side" : "polygon_sum";
            group.note.subject = {no_entity, group.sum};
            group.note.part = host_;
            c_.note(std::move(group.note));
        }
        c_.note(std::move(triangle));
    }

    /// The side was laid off with its length, and along its heading if it has one.
    void use_bar(const Side& side) {
        c_.ledger.use(side.carrier);
        const KnownHeading heading = heading_between(c_.facts, side.from, side.to);
        if (heading.entity != no_entity) {
            c_.ledger.use(heading.reversed ? c_.facts.lookup<op::Heading>(side.to, side.from)
                                           : c_.facts.lookup<op::Heading>(side.from, side.to));
        }
    }

    void place_corners() {
        const bool parallelogram = is_parallelogram();
        const std::string_view rule = parallelogram ? "parallelogram" : "polygon";
        note_triangle(rule);
        for (const Group& group : groups_) {
            if (group.turn != no_ref) {
                c_.tie_senses(c_.frame(host_), group.frame, {group.turn});
            }
        }
        Ref corner = c_.value(host_, chain_.front().from);
        for (std::size_t index = 0; index + 1 < chain_.size(); ++index) {
            const Side& side = chain_[index];
            const Ref turn = group_of(side).turn;
            const Ref vector =
                turn == no_ref ? vectors_[index] : draft_.emit<op::Rotate>(vectors_[index], turn);
            corner = draft_.emit<op::VectorSum>(corner, vector);
            if (side.type == Side::Type::bar) {
                use_bar(side);
            }
            c_.set(host_, side.to, corner);
            c_.note({rule, "polygon_corner", {side.to, corner}, host_, {{side.from}}});
        }
    }

    Construction& c_;
    Draft& draft_;
    PartId host_;
    std::span<const Side> chain_;
    Ref origin_;
    std::vector<Ref> vectors_;  ///< By side, in the frame of its group.
    std::vector<Group> groups_;
    std::vector<std::size_t> free_;
    Ref corner_ = no_ref;  ///< The triangle's third corner.
};

}  // namespace

bool close_polygon(Construction& construction, PartId host, std::span<const Side> chain,
                   PolygonRules rules) {
    return Polygon(construction, host, chain).close(rules);
}

}  // namespace gcs::core
