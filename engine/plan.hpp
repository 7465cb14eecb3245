// What the engine yields: a program, and the reasons for its steps.
#pragma once

#include "engine/construction/note.hpp"

namespace gcs::core {

class Construction;
struct Problem;

struct Output {
    TermId term = no_term;
    Ref ref = no_ref;
    bool is_hidden = false;  ///< An intersection without a name: it tells no two figures apart.
};

/// A step that tests a fact, or that two ways to one object agree.
struct Test {
    Ref step = no_ref;
    FactId fact = no_fact;
};

/// Which angles may be laid off by their degrees: all that are worked out from written numbers, or
/// only the written ones.
enum class Protractor : bool { for_any_number, for_givens };

struct Plan : Account {
    FactStore facts;
    Program program;
    std::vector<Output>
        outputs;  ///< The named terms that were built, then the unnamed intersections.

    std::vector<Test> tests;   ///< In the order of the program.
    std::vector<bool> single;  ///< By step: it had just one branch for the values planned with.

    std::vector<TermId> unplaced;  ///< The terms that no rule reached.

    bool is_anchored = false;
    bool starts_anywhere = false;  ///< Its first steps take all degrees of placement,
    bool spins = false;            ///< but for the turn of space about its first side.
    bool is_in_space = false;
    bool had_other_flows = false;  ///< Some handle could have been another.
    int degrees_held = 0;          ///< Those that a figure taken as found has no handles for.

    /// The degrees of freedom and placement that the plan fixes by choice.
    [[nodiscard]] int degrees_chosen() const {
        return static_cast<int>(handles.size()) + degrees_held +
               (starts_anywhere ? placement_freedoms(is_in_space) - (spins ? 1 : 0) : 0);
    }
    /// Whether it chooses more than where a rigid figure could lie.
    [[nodiscard]] bool is_loose() const {
        return degrees_chosen() > placement_freedoms(is_in_space);
    }
    /// Whether it is finished, and ruler and compass can take every step to its objects. In
    /// space: whether no step solves more than a quadratic.
    [[nodiscard]] bool is_constructive(Protractor protractor = Protractor::for_any_number) const;
    [[nodiscard]] std::size_t block_unknowns() const;
    [[nodiscard]] bool has_set_handle() const;
    [[nodiscard]] bool has_free_handle() const;
    [[nodiscard]] bool is_finished() const { return unplaced.empty(); }
};

/// The operand that a step reads as degrees.
std::optional<std::size_t> angle_operand(const Step& step);

/// The outputs that a finished plan has, without their steps.
std::vector<Output> wanted_outputs(const Problem& problem);

/// Moves everything into the world's frame, and drops the steps that the answer does not need.
Plan finish_plan(const Problem& problem, std::unique_ptr<Construction> construction);

}  // namespace gcs::core
