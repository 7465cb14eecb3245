// The givens of a problem, and the same problem with them moved a little.
#pragma once

#include "dsl/meaning.hpp"
#include "engine/plan.hpp"
#include "study/live/givens.hpp"
#include "study/strokes/trace.hpp"

namespace gcs::core::strokes {

class MovedGivens {
public:
    /// What is made from a param, such as `B = (c, 0)`, may be left to follow it.
    enum class Which : std::uint8_t { all, independent };

    /// `size` is the extent of the problem's figure.
    MovedGivens(const Problem& problem, double size, Which which = Which::all);

    [[nodiscard]] bool empty() const { return numbers_.empty(); }

    /// The problem with the givens of one sample. Each is a literal of its own there, so a plan for
    /// it relies on no special value. The other terms keep their order, and come last.
    [[nodiscard]] Problem problem(Sample s) const;

    /// The givens as steps of a plan for `planned`, which is the problem or one of its samples.
    /// With `moving` false, all samples are alike.
    [[nodiscard]] Givens in_plan(const Problem& planned, const Plan& plan, bool moving) const;

    /// Puts the givens' true values into a plan for `problem(1)`, and returns them as its steps.
    Givens restore(const Problem& planned, Plan& plan) const;

private:
    /// A param, or a coordinate of a given point.
    struct Number {
        NameId name = no_name;
        Sampled<double> value{};
    };

    void add(const Given& given, double size, Constants& constants);

    const Problem& problem_;
    std::vector<Given> givens_;
    std::vector<Number> numbers_;  ///< Theirs, in order.
};

}  // namespace gcs::core::strokes
