// What is known so far, and the steps that make it known. Rules read it, add to it, and follow
// its journal to look only at what has changed.
#pragma once

#include <functional>
#include <utility>

#include "engine/construction/bearings.hpp"
#include "engine/construction/journal.hpp"
#include "engine/construction/ledger.hpp"
#include "engine/construction/sketch.hpp"
#include "kernels/containers/flat_map.hpp"

namespace gcs::core {

struct Placement {
    PartId part = no_part;
    Ref ref = no_ref;
};

/// Whether a line or direction is sure to agree with the known bearings.
enum class Agreement : std::uint8_t { unknown, sure };

/// Sunde's CD-set, Fudos's cluster.
struct Part {
    using Members = SmallVector<Entity, 6>;

    Entity frame = no_entity;       ///< Its x axis, among the bearings.
    Members members;                ///< Those that matter to nothing outside it may be left out.
    PartId host = no_part;          ///< The part that has absorbed it,
    Ref motion = no_ref;            ///< and how it was moved there.
    std::size_t size = 0;           ///< The members that it has ever had.
    SmallVector<Entity, 3> seed{};  ///< Members that fix where it lies, if it was put anywhere.
    std::optional<Point3<double>> first_place{};  ///< On the trial, to measure its size from.
};

class Construction {
public:
    /// With `reserve_world`, no part starts as the world, even where there are no coordinates.
    Construction(std::span<const Hint> hints, FactStore store, bool reserve_world);

    FactStore facts;
    Sketch sketch;
    Draft draft;
    Bearings axes{draft};    ///< Of lines, directions and frames, modulo a half turn.
    Bearings senses{draft};  ///< Of directions and frames.
    Journal journal;
    Ledger ledger{facts};
    Account account;

    /// The same as `facts.kind`, from the record that `knows` reads.
    [[nodiscard]] Kind kind_of(Entity entity) const { return known_[entity].kind; }
    /// Numbers are known everywhere or nowhere; all else is known in parts.
    [[nodiscard]] bool knows(PartId part, Entity entity) const {
        const Known& known = known_[entity];
        if (known.kind == Kind::number) {
            return !known.placements.empty();
        }
        for (const Placement& placement : known.placements) {
            if (placement.part == part) {
                return true;
            }
        }
        return known.kind == Kind::direction && knows_sense(part, entity);
    }
    [[nodiscard]] bool knows_number(Entity entity) const { return knows(world, entity); }
    /// True for every direction.
    [[nodiscard]] bool is_known_somewhere(Entity entity) const {
        return known_[entity].kind == Kind::direction || !known_[entity].placements.empty();
    }
    Ref value(PartId part, Entity entity);
    void set(PartId part, Entity entity, Ref ref, Agreement agreement = Agreement::unknown);
    void note(Note said) { account.notes.push_back(std::move(said)); }
    /// Says whose value a step is, for the wording.
    void label(Ref ref, Entity entity);
    /// The distance of two points of a part: the known number if there is one, which depends on
    /// no choice made in placing them.
    Ref distance(PartId part, Entity a, Entity b);

    [[nodiscard]] bool knows_axis(PartId part, Entity entity) const {
        return axes.related(frame(part), entity);
    }
    /// Records the rotation between two lines, or checks it if it is known.
    void tie_axes(Entity from, Entity to, const Bearing& turn, FactId reason = no_fact);
    /// The same between two directions or frames.
    void tie_senses(Entity from, Entity to, const Bearing& turn, FactId reason = no_fact,
                    Agreement with_axes = Agreement::unknown);
    /// Makes the choice between the two senses of directions whose axes are related.
    void orient(Entity from, Entity to);
    /// Forgets how the directions of a class are related, and opens the facts that said so. It
    /// does so only if `may_go` holds for each, and nothing rests on them yet.
    void untie(Entity member, const std::function<bool(Entity)>& may_go);
    /// The given angles that lead from a line or direction to `goal`, or to a line of its part.
    [[nodiscard]] std::vector<FactId> explain_bearing(Entity entity, Entity goal,
                                                      PartId part) const;

    /// Whether the problem speaks of the coordinate frame.
    [[nodiscard]] bool is_anchored() const { return anchored_; }
    [[nodiscard]] bool is_in_space() const { return in_space_; }
    /// Whether a part of space is a first side that can still turn about itself.
    [[nodiscard]] bool spins(PartId id) const { return in_space_ && parts_[id].seed.size() == 2; }
    /// Whether the next part may be the world, as nothing says where the figure lies.
    [[nodiscard]] bool world_is_free() const {
        return !anchored_ && !world_reserved_ && parts_[world].size == 0 && account.handles.empty();
    }
    PartId add_part();
    void set_seed(PartId id, SmallVector<Entity, 3> members) {
        parts_[id].seed = std::move(members);
    }
    [[nodiscard]] const Part& part(PartId id) const { return parts_[id]; }
    [[nodiscard]] PartId part_count() const { return static_cast<PartId>(parts_.size()); }
    [[nodiscard]] Entity frame(PartId id) const { return parts_[id].frame; }
    [[nodiscard]] bool is_alive(PartId id) const { return parts_[id].host == no_part; }
    /// The living parts that hold a point, line or circle.
    [[nodiscard]] SmallVector<Placement, 2> placements(Entity entity) const;
    /// Where it was built, if that part has been absorbed without it being moved.
    [[nodiscard]] const Placement* left_behind(Entity entity) const;
    /// Whether it is in the world, or in a part that the world has absorbed.
    [[nodiscard]] bool reaches_world(Entity entity) const;
    /// Whether it is placed, and matters to nothing outside its part. In space, any point may be
    /// needed to turn its part about a hinge.
    [[nodiscard]] bool is_interior(Entity entity) const {
        return !ledger.has_open_facts(entity) && known_[entity].placements.size() == 1 &&
               !in_space_;
    }
    /// The members of a part that are not interior.
    const Part::Members& boundary(PartId id);
    /// Takes back a part that holds only its seed and lines through that, and opens its facts
    /// again. `checks_before` and `notes_before` are the counts from before it was started.
    void dissolve(PartId id, std::size_t checks_before, std::size_t notes_before);
    /// Moves a part into another. Their senses must be tied, and `anchor` is sure to fit.
    void absorb(PartId host, PartId guest, Ref motion, Entity anchor);
    /// The same by a function that emits the steps that move a value.
    void absorb(PartId host, PartId guest, const std::function<Ref(Ref)>& carry, Entity anchor);

    void reopen(FactId id);

    /// Adds a fact that must hold, as the source's do. It must not merge entities.
    FactId require(const Fact& fact, std::span<const FactId> reasons);
    /// Adds a fact that holds already.
    FactId observe(const Fact& fact);
    /// Whether a fact only follows from others, so that no answer is wrong for not checking it.
    [[nodiscard]] bool is_consequence(FactId id) const;
    Entity add_entity(Kind kind, int dimension = 0);

private:
    struct Known {
        SmallVector<Placement, 1> placements;

        std::uint32_t last_tie = no_fact;
        std::uint32_t last_turned = 0;  ///< One past its latest such event.
        Kind kind = Kind::number;
        bool is_frame = false;
        bool unlisted = false;  ///< Dropped from the members of its part, as interior.
    };
    struct Tie {
        Entity other = no_entity;
        FactId reason = no_fact;
        std::uint32_t earlier = no_fact;  ///< The tie before it at the same entity.
    };

    [[nodiscard]] bool knows_sense(PartId part, Entity direction) const;
    Entity add_frame(PartId id);
    void track_new_facts();
    void relist(Entity entity);

    void include_in_size(PartId part, Entity entity, Ref ref);
    void check_range(Entity number, Ref ref);
    [[nodiscard]] bool is_drawn(PartId part, Entity axis) const;
    void announce(std::span<const Entity> turned);

    Chunked<Part> parts_;
    FlatMap<Entity, PartId> part_of_frame_;
    DisjointSets hosts_;  ///< Each part under the living one that holds it.
    Chunked<Known> known_;

    Chunked<Tie> ties_;  ///< The joins of `axes`, as a forest.
    FactId deduced_count_;
    bool anchored_ = false;
    bool in_space_ = false;
    bool world_reserved_;
};

/// The operation for the coordinate that a number is, or else that for a distance.
Opcode measure_of(const FactStore& facts, Entity number);

/// The operation that moves a point, line or circle.
Opcode move_opcode(Kind kind);

}  // namespace gcs::core
