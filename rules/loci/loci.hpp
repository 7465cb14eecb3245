// Carries out constructions and loci, the simplest first: a point on two loci is where they meet.
#pragma once

#include <optional>
#include <unordered_map>

#include "engine/planning/recipe_finder.hpp"
#include "kernels/containers/flat_map.hpp"

namespace gcs::core {

/// A recipe's curve once it is drawn, with its centre if that is an entity.
struct Locus {
    Mention curve;
    Entity center = no_entity;
};

class Loci {
public:
    explicit Loci(Construction& construction) : c_(construction) {}

    void offer(Recipe recipe);
    /// Whether a point has a circle to lie on, and waits for a second locus.
    [[nodiscard]] bool has_circle(PartId part, Entity point) const;

    /// Builds one entity, unless only through a double root.
    bool advance();
    /// Builds one of those: they are exact only at high precision, so other ways go first.
    bool advance_by_touching();

    /// The points that were given a locus in the world, oldest first. A caller may drop some.
    std::deque<Entity>& confined_points() { return confined_; }
    /// Draws one locus of a point, and puts the point where `choose` says, with this note.
    bool place_on_locus(Entity point, Note& note, const std::function<Ref(const Locus&)>& choose);

    /// Where some loci of space meet: a line, a plane, a sphere, or the section of the last two.
    struct Range {
        Ref flat = no_ref;
        Ref sphere = no_ref;
    };
    /// The same in space, on loci that leave the point just this many freedoms. The note's mentions
    /// begin with two for those.
    bool place_in_range(PartId part, Entity point, std::uint32_t freedoms, Note& note,
                        const std::function<Ref(const Range&)>& choose);
    /// Those of a part that were given two loci of space, oldest first.
    std::deque<Entity>& points_on_circles(PartId part) { return on_circles_[part]; }

private:
    using Key = std::uint64_t;
    using Recipes = SmallVector<const Recipe*, 2>;
    /// A construction, or with `second` a pair of loci, or in space up to three.
    struct Task {
        const Recipe* first = nullptr;
        const Recipe* second = nullptr;
        Entity frame = no_entity;
        const Recipe* third = nullptr;
    };
    struct Drawn {
        Mention curve;
        Entity center = no_entity;
        Ref radius = no_ref;
        SmallVector<Ref, 6> values;  ///< By variable.
    };

    /// By frame, which a part changes when it is dissolved.
    [[nodiscard]] Key key(PartId part, Entity entity) const {
        return Key{c_.frame(part)} << 32U | entity;
    }

    /// It builds nothing whose steps are less sound than `worst`.
    bool run(const Task& task, Draft::Health worst);
    Drawn draw(const Recipe& recipe);
    Ref meet(PartId part, const Drawn& first, const Drawn& second);
    enum class Telling : bool { own_step, in_shown };
    void record(const Recipe& recipe, const Drawn& drawn, Note& shown,
                Telling telling = Telling::own_step);

    // In surfaces.cpp.
    void pair_in_space(const Recipes& earlier, const Recipe& latest);
    bool run_in_space(const Task& task, Draft::Health worst);
    Range range_of(std::span<const Drawn> loci);
    Ref trilaterate(PartId part, std::vector<Drawn> spheres);

    Construction& c_;
    Chunked<Recipe> recipes_;
    FlatMap<Key, Recipes> waiting_;
    std::array<std::deque<Task>, 6> ready_;  ///< By how much they branch.
    std::deque<Task> touching_;
    std::deque<Entity> confined_;
    std::unordered_map<PartId, std::deque<Entity>> on_circles_;
};

}  // namespace gcs::core
