// What the steps call things: the user's names, and short new ones for helper objects.
#pragma once

#include <functional>
#include <set>
#include <unordered_set>

#include "dsl/problem.hpp"
#include "engine/plan.hpp"
#include "kernels/containers/flat_map.hpp"
#include "present/steps/school_writing.hpp"

namespace gcs::core {

/// What a fact takes its result, or one of its arguments, to be.
Quantity quantity_in(const Fact& fact, Entity number);

/// In a step's text, a measure that may move is written as these around its name and its value.
inline constexpr std::string_view measure_marks = "\x01\x02\x03";

class Naming {
public:
    Naming(const Problem& problem, const Plan& plan, std::span<const Rule> rules);

    [[nodiscard]] const Rule& rule_named(std::string_view name) const { return *rules_.at(name); }

    /// Of the names that helpers get.
    static std::string_view prefix_for(Kind kind);
    /// A name, or for a number a short formula. A helper's first mention is noted for introduction.
    std::string of(const Mention& mention);
    /// "AB" or "ABC"
    std::string joined(std::span<const Mention> points);
    /// The same for a length, a line or an angle, in the order that the file has.
    std::string as_written(std::vector<Mention> points);
    /// Like `of`, and a number has its unit.
    std::string of(const Mention& mention, Quantity quantity);
    /// Names a number that a step of its own works out.
    std::string introduce_number(const Mention& number);

    /// What a measure is equal to: its value, or else another measure.
    std::string value_of(const Fact& measure);
    /// A line cannot go by points that come later. If it would, this gives it a name, and returns a
    /// sentence about those points.
    std::string name_early_line(const Mention& line);
    [[nodiscard]] bool is_built(Entity entity) const { return first_steps_[entity] != no_ref; }

    /// The user's names for an entity.
    [[nodiscard]] std::span<const std::string_view> given_names(Entity entity) const;
    /// Whether an unnamed entity goes by its definition, as "the line AB" does.
    [[nodiscard]] bool goes_by_definition(Entity entity) const;
    /// The names made up so far for points, lines and circles, by step.
    [[nodiscard]] std::unordered_map<Ref, std::string> helper_names() const;
    [[nodiscard]] bool has_helper_name(Entity entity) const { return helpers_.contains(entity); }

    /// "the midpoint of AB", "s is vertical": the left side of a fact, or all of a relation.
    std::string phrase(const Fact& fact);
    /// The formula of a number, if it is short.
    std::optional<std::string> formula(Ref number);
    enum class Room : bool { usual, ample };
    std::optional<Formula> written(Ref number, Room room = Room::usual);
    [[nodiscard]] bool has_name(Ref number) const { return step_names_.contains(number); }
    /// For a curve that is the same as an earlier one.
    void call_alike(const Mention& curve, const Mention& earlier);
    /// The value of a number entity, for one that a step has.
    [[nodiscard]] Mention with_value(Entity entity) const;

    /// A template of a theorem, for one use of it.
    std::string cited(std::string_view text, const Citation& citation);
    /// The step being written makes this object.
    void begin_step(Entity subject, bool is_locus, bool is_used_once);
    /// "Let G be ...", for the auxiliary objects first named since the last call.
    /// `is_said` tells whether the step itself gives an entity's meaning.
    std::string take_introductions(const std::function<bool(Entity, const std::string&)>& is_said);

private:
    struct Introduction {
        Entity entity = no_entity;
        std::string name;
        std::string meaning;
    };

    [[nodiscard]] bool is_auxiliary(Entity entity) const {
        return plan_.glossary.find(entity) != nullptr;
    }
    [[nodiscard]] bool has_label(Entity entity) const {
        return is_auxiliary(entity) && plan_.glossary.find(entity)->label &&
               !unlabelled_.contains(entity);
    }
    [[nodiscard]] SmallVector<const Fact*, 4> definitions(Entity entity) const;
    [[nodiscard]] const Fact* definition(Entity entity) const;
    bool is_taken(const std::string& name);
    std::string fresh(std::string_view prefix);
    std::string helper(Entity entity);
    std::string name_after(const Alias& alias, const Rule& rule, const Citation& citation);
    /// Like `bare`, but a number goes by its name and not by its formula.
    std::string symbol(Entity entity);
    std::string special_phrase(const Fact& fact);
    std::optional<Formula> formula(Ref number, int& room);
    std::optional<Formula> arithmetic(const Step& step, int& room);
    std::optional<Formula> measure(const Step& step);

    const Problem& problem_;
    const Plan& plan_;
    std::vector<SmallVector<std::string_view, 1>> given_;
    std::vector<std::uint32_t> given_index_;  ///< By entity.
    std::vector<Ref> number_steps_;           ///< By entity.
    std::vector<Ref> first_steps_;            ///< By entity.
    std::unordered_map<std::string_view, const Rule*> rules_;
    std::unordered_set<std::string> taken_;  ///< The user's are added by `is_taken`.
    std::set<std::vector<Entity>> written_orders_;
    std::string initials_seen_;
    std::vector<Introduction> introductions_;

    Entity being_drawn_ = no_entity;
    std::unordered_set<Entity> unlabelled_;
    FlatMap<Entity, std::string> helpers_;
    FlatMap<Ref, std::string> step_names_;
    std::unordered_map<std::string, int> counters_;
};

}  // namespace gcs::core
