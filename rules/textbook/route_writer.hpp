// Writes a route's moves into the draft, with a note for each.
#pragma once

#include "engine/textbook/route_finder.hpp"
#include "rules/textbook/adoption.hpp"

namespace gcs::core::textbook {

class RouteWriter {
public:
    RouteWriter(Draft& draft, const Theory& theory, const Ways& ways, const ChosenRoute& chosen,
                const Links& links);

    /// `placement` is the sample that says where a new sheet's first objects are put.
    void write(std::vector<Entity> goals, std::optional<std::size_t> placement);

    [[nodiscard]] Ref value_of(Entity entity) const { return written_.values.at(entity); }
    /// The way that a step belongs to, if that builds an object.
    [[nodiscard]] std::optional<WayId> way_of(Ref step) const;
    [[nodiscard]] const WrittenRoute& written() const { return written_; }

private:
    [[nodiscard]] Mention mention(Entity entity) const;
    void set(Entity entity, Ref ref);
    Ref add(const Step& step);
    void write_move(MoveId id);
    void write_seed(const Way& way, Entity end);
    void write_fragment(const Move& move);
    void name_measures(const Way& way);
    void guard(const Way& way);
    void describe(const Way& way, std::span<const Ref> values, Note& note);
    void add_note(Note note);
    void enlarge();

    Draft& draft_;
    const Theory& theory_;
    const FactStore& facts_;
    const Ways& ways_;
    const Route& route_;
    const Links& links_;
    Entity scaled_to_;
    PartId sheet_;
    std::optional<std::size_t> placement_;
    Entity pivot_ = no_entity;
    WrittenRoute written_;
    std::map<Ref, WayId> ways_of_steps_;
    std::map<std::pair<Opcode, std::array<Ref, max_inputs>>, Ref> steps_;
    std::map<std::string, Ref> literals_;
    std::set<MoveId> moves_written_;
    std::set<Entity> measured_;
};

}  // namespace gcs::core::textbook
