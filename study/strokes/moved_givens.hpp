// The givens of a problem, and the same problem with them moved a little.
#pragma once

#include "dsl/meaning.hpp"
#include "study/live/mechanism.hpp"
#include "study/strokes/trace.hpp"

namespace gcs::core::strokes {

class MovedGivens {
public:
    /// What is made from a param, such as `B = (c, 0)`, may be left to follow it.
    enum class Which : std::uint8_t { all, independent };

    /// `size` is the extent of the problem's figure.
    MovedGivens(const Problem& problem, double size, Which which = Which::all);

    [[nodiscard]] bool empty() const { return givens_.empty(); }
    /// The same with the params as they are, and the points moved as one piece by this share of the
    /// usual. That keeps a special position special.
    [[nodiscard]] MovedGivens as_one_piece(double share) const;
    /// The problem with the givens of one sample. Each is a literal of its own there, so a plan for
    /// it relies on no special value. The other terms keep their order, and come last.
    [[nodiscard]] Problem problem(Sample s) const;
    /// Whether the mechanism, which is the plan's, still gives a figure once the givens move.
    [[nodiscard]] bool keep_figure(const Plan& plan, const Mechanism& mechanism) const;
    /// The givens as steps of the plan.
    [[nodiscard]] Givens in_plan(const Plan& plan) const;
    /// Puts the givens' true values into a plan for `problem(1)`.
    void restore(Plan& plan) const;

private:
    struct Moved {
        Given given;
        std::array<Sampled<double>, 3> numbers{};  ///< A param has only the first.
    };

    void add(const Given& given, double size, Constants& constants);

    const Problem& problem_;
    double size_ = 0;
    std::map<std::size_t, Moved> givens_;  ///< By name.
    std::size_t count_ = 0;                ///< Of their numbers.
};

}  // namespace gcs::core::strokes
