// What a caller may give a value, as steps of a plan.
#pragma once

#include "dsl/givens.hpp"
#include "engine/plan.hpp"

namespace gcs::core {

struct Input {
    enum class Type : std::uint8_t { param, given_point, handle };

    Type type = Type::param;
    std::string name;
    /// One Parameter step, or for a point one for each coordinate. A new value replaces the step's
    /// result, and reaches all that depends on it. Without one, the step's operand has the value as
    /// written.
    std::array<Ref, 3> steps{no_ref, no_ref, no_ref};
    Given given{};          ///< Not for a handle. What follows params is no free input.
    bool has_value = true;  ///< If not, its operand is a stand-in.
    Ref point = no_ref;     ///< Where the plan has a given point.
    std::optional<std::array<double, 2>> range{};  ///< If the problem gives one.

    [[nodiscard]] std::span<const Ref> numbers() const {
        return {steps.begin(), std::ranges::find(steps, no_ref)};
    }
    /// A point such as `B = (c, 0)` is moved by its params alone.
    [[nodiscard]] bool is_tied_point() const {
        return type == Type::given_point && given.follows_params;
    }
};

/// The params and given points in the order of the file, and then the handles.
std::vector<Input> inputs_of(const Problem& problem, const Plan& plan);

/// By step: whether it is laid off as an angle.
std::vector<bool> angle_steps(const Program& program);

}  // namespace gcs::core
