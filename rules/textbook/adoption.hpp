// A theory has entities of its own. This ties them to the construction's, and brings a route's
// objects and reasons over.
#pragma once

#include "engine/textbook/ways.hpp"
#include "rules/textbook/survey.hpp"

namespace gcs::core::textbook {

/// Its arguments and keys are entities of the theory.
class Links {
public:
    /// `host` may be `no_part`, where only numbers are known.
    Links(Construction& construction, const StuckPart& stuck, const Theory& own, PartId host);

    const StuckPart& part;
    const Theory& theory;
    std::map<Entity, Entity> counterparts;

    /// The step that has it in the host, or `no_ref`.
    [[nodiscard]] Ref value_of(Entity entity) const;
    /// The points, lines and circles that the host has.
    [[nodiscard]] std::vector<Entity> drawn() const;

private:
    std::map<Entity, Ref> values_;
};

/// A route's steps are in the draft. This is the rest, in the entities and facts of the theory.
struct WrittenRoute {
    static constexpr PartId trial_sheet = 1;

    Ref first = 0;
    std::vector<Note> notes{};  ///< Of the world, or of the sheet of a similar figure.
    std::map<Entity, Ref> values{};
    std::vector<Mention> labels{};  ///< Also of a similar figure's objects.
    std::vector<Entity> goals{};
    std::map<Ref, WayId> ways{};  ///< For the steps that build an object.
    std::unordered_map<Ref, Glossary::Reason> reasons{};
};

/// Places the goals in `host`, or with `no_part` on a sheet of their own.
void adopt(const WrittenRoute& route, const Links& links, Construction& c, PartId host);

}  // namespace gcs::core::textbook
