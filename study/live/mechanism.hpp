// A plan made ready for other values: one program that reads its inputs, builds the figure, and
// checks it against the source. Live figures, sweeps and exported code all run this.
#pragma once

#include "engine/plan.hpp"
#include "study/live/givens.hpp"

namespace gcs::core {

struct Mechanism {
    /// Something that a caller may give a value.
    struct Input {
        enum class Type : std::uint8_t { param, given_point, handle };

        Type type = Type::param;
        std::string name;
        /// One Parameter step, or for a point two. A new value replaces the step's result, and
        /// reaches all that depends on it. Without one, the step's operand has the value as
        /// written.
        std::array<Ref, 2> steps{no_ref, no_ref};
        Given given{};          ///< Not for a handle. A param that follows others is no free input.
        bool has_value = true;  ///< If not, its operand is a stand-in.
    };

    /// A name of the problem, but for params, segments and arcs.
    struct Object {
        std::string name;
        Ref step = no_ref;
    };

    /// First the source's constant terms, then the plan's steps, then the source's other terms and
    /// its checks. Where no step fails, the figure keeps every constraint.
    Program program;
    Ref plan_begin = 0;  ///< Step r of the plan is at `plan_begin + r`.
    Ref plan_end = 0;
    std::vector<int> lines;    ///< By step: the source line that it is of. 0 for the plan's.
    std::vector<Ref> of_term;  ///< By term of the problem.
    std::vector<Input> inputs;
    std::vector<Object> objects;  ///< In the order of the file.
    /// The first solution's root of each Solve step that has one. Its other branches are the
    /// steps' `second_first`, so choice 0 of every step but a Solve is the first solution's.
    std::unordered_map<Ref, Root> roots;

    [[nodiscard]] bool is_of_plan(Ref ref) const { return ref >= plan_begin && ref < plan_end; }
    /// Null if there is none of that name.
    [[nodiscard]] const Input* input(std::string_view name) const;
};

/// A literal of a plan that stands for a coordinate of a given point.
struct CoordinateUse {
    Ref literal = no_ref;
    std::size_t name = 0;
    bool is_y = false;
};

/// The plan must be finished, and be for `problem` or for it with other given values. `first` is
/// the first solution's way through it, or null for the sketch's sides.
Mechanism make_mechanism(const Problem& problem, const Plan& plan,
                         std::span<const CoordinateUse> coordinates, const Path* first);

}  // namespace gcs::core
