// Runs the rules on a problem, the cheap and plain ones first.
#pragma once

#include <chrono>

#include "dsl/problem.hpp"
#include "dsl/rulebook.hpp"
#include "engine/plan.hpp"
#include "kernels/algebra/examination.hpp"
#include "rules/handles/handles.hpp"

namespace gcs::core {

struct PlanWishes {
    HandleWishes handles{};
    std::vector<Hint> guide{};  ///< A figure to follow instead of the sketch.
    /// Which branches the steps must suit.
    enum class Fit : std::uint8_t {
        trial,
        scouted,  ///< Some dozens of random ones too.
        every,    ///< Those, and without the rules that choose signs to make equations linear.
    } fit = Fit::trial;
    bool may_search = true;  ///< For auxiliary objects, which takes tenths of a second.
    /// Some of its constraints are one too many, so other values of the handles seldom help.
    bool is_over_tight = false;
};

/// Keeps what one plan of a problem has found out for the next.
class Planner {
public:
    Planner(const Problem& problem, const Rulebook& rules, Monitor monitor = {})
        : problem_(problem), rules_(rules), witnesses_(problem), monitor_(std::move(monitor)) {}

    /// The plan's notes point into the rules.
    Plan plan(const PlanWishes& wishes);
    /// The last resort: a plan whose one step gives this solution, which has so many `degrees`.
    Plan plan_as_found(const Configuration& figure, int degrees);
    /// The last resort for ruler and compass: a plan that takes these square roots.
    Plan plan_by_radicals(std::span<const algebra::Radical> numbers);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] const Rulebook& rules() const { return rules_; }
    /// Whether the monitor has interrupted. Plans are unfinished from then on.
    [[nodiscard]] bool is_stopped() const { return is_stopped_; }
    Witnesses& witnesses() { return witnesses_; }

    /// By all planners of this thread.
    static std::uint64_t plans_made();

private:
    using Clock = std::chrono::steady_clock;

    bool may_go_on();
    Plan plan_at_once(const std::function<void(Construction&)>& place);
    bool construct(Construction& c, const PlanWishes& wishes);

    const Problem& problem_;
    const Rulebook& rules_;
    Witnesses witnesses_;
    std::set<ClaimSet> searched_in_vain_;
    Monitor monitor_;
    Clock::time_point last_report_ = Clock::now();
    bool is_stopped_ = false;
};

}  // namespace gcs::core
