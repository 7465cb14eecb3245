// The facts around some entities, as linear equations in the frame of one part. The unknowns are
// the coordinates of points, the offsets of lines of known direction, and numbers.
#pragma once

#include <functional>

#include "rules/linear/senses.hpp"
#include "rules/linear/system.hpp"

namespace gcs::core {

struct FormPair {
    LinearForm x;
    LinearForm y;
};

class Equations {
public:
    /// `with_squares` also follows unknown lengths, and takes in touching circles at the price of
    /// choosing how they touch.
    Equations(Construction& construction, Senses& senses, PartId part, bool with_squares);

    /// Adds the equations that mention the entity, then those that share an unknown with them.
    /// Facts about an entity that `is_exhausted` are left out: their equations have been tried.
    void gather(Entity start, const std::function<bool(Entity)>& is_exhausted);

    [[nodiscard]] PartId part() const { return part_; }
    [[nodiscard]] const std::vector<Entity>& unknown_entities() const { return entities_; }
    /// Whether the entity is known, or the equations speak of it.
    [[nodiscard]] bool covers(Entity entity) const;

    Senses& senses() { return senses_; }
    Algebra& algebra() { return algebra_; }
    LinearSystem& system() { return system_; }

    LinearForm number(Entity entity);
    FormPair point(Entity entity);
    FormPair vector(Entity from, Entity to);
    /// n.P for the points P of a line, where n is its `normal`.
    LinearForm offset(Entity line);
    AmountPair normal(Entity line);

    FormPair reduced(const FormPair& forms);
    /// The distances about the unknown entities that go in no known direction.
    [[nodiscard]] std::vector<FactId> free_distances() const;
    /// Notes a step that comes from these forms.
    Note& note(std::string_view phrase, Mention subject, std::span<const LinearForm> forms);

private:
    Unknown unknown_for(Entity entity);
    LinearForm dot(const AmountPair& way, const FormPair& vector);
    LinearForm height(Entity point, Entity line);
    Amount sense(Entity way, const Bearing& axis);
    void add_sum(FactId id, std::initializer_list<std::pair<Amount, Entity>> terms);
    void add_fact(FactId id);
    void add_turn(FactId id);
    void add_arithmetic(FactId id);
    void add_distance(FactId id);
    void add_distance_to_line(FactId id);
    void add_part(PartId other);

    Construction& c_;
    Senses& senses_;
    PartId part_;
    bool with_squares_;
    Algebra algebra_;
    LinearSystem system_;
    std::unordered_map<Entity, Unknown> unknowns_;
    std::vector<Entity> entities_;
    std::size_t gathered_ = 0;
    std::unordered_set<FactId> seen_facts_;
    std::unordered_set<PartId> seen_parts_;
};

}  // namespace gcs::core
