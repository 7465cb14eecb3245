#include "engine/sampling/rule_check.hpp"

#include "dsl/text/limits.hpp"
#include "engine/sampling/sampler.hpp"

namespace gcs::core {

namespace {

constexpr int figures_wanted = 60;
constexpr int figures_needed = 10;
constexpr int most_attempts = 3000;
/// Premises that meet in a double root are solved to only half the digits.
constexpr double allowed_gap = 2e-5;

/// The line of the first claim of the range that does not hold, 0 if all do, and nothing where a
/// term is undefined.
std::optional<int> broken_line(const Terms& terms, TermRange range, Configuration& at,
                               unsigned branches) {
    Misses misses;
    for (TermId id = range.first; id < range.end; ++id) {
        const Term& term = terms[id];
        measure_claims(terms, {id, id + 1}, at, {.branches = branches}, misses);
        branches >>= is_chosen(term) && !term.unknown ? 1U : 0U;
        if (!term.is_claim() && !misses.defined) {
            return std::nullopt;
        }
        const bool of_numbers = term.is<op::SameNumber>();
        const double scale = of_numbers ? abs(std::get<double>(at.values[term.step.operands[0]])) /
                                              Judge(at.size, term.step.dimension).scale()
                                        : 0;
        if (term.is_claim() && !(misses.defined && misses.worst_gap() < allowed_gap * (1 + scale) &&
                                 misses.least_margin() > -allowed_gap)) {
            return term.line;
        }
    }
    return 0;
}

/// Some point of a line, a plane or a sphere.
Point3<double> point_of(const Value<double>& locus, double size) {
    const Point3<double> way = unit(Point3<double>{0.37, -0.61, 0.83});
    if (const auto* sphere = std::get_if<Sphere<double>>(&locus)) {
        return sphere->center + scaled(way, sphere->radius);
    }
    const Value<double> near = place_of(locus) + scaled(way, size);
    Judge judge(size);
    return std::get<Point3<double>>(apply<double>(
        kind_of(locus) == Kind::plane ? opcode<op::FootOn<Plane>> : opcode<op::FootOn<Line3>>,
        judge, {&near, &locus}));
}

class RuleChecker {
public:
    explicit RuleChecker(const Rule& rule)
        : rule_(rule),
          premises_{0, rule.premises_end},
          rest_{rule.conclusions_first, rule.terms.size()} {
        for (TermId id = rest_.first; id < rest_.end; ++id) {
            branch_count_ *= is_chosen(rule.terms[id]) && branch_count_ < 1024 ? 2 : 1;
        }
    }

    RuleCheck run() {
        sample(premises_, [&](Configuration& figure) { return test_conclusions(figure); });
        const int forward = check_.figures;
        if (check_.line == 0 && rule_.exact && rule_.type == Rule::Type::theorem) {
            sample(rest_, [&](Configuration& figure) {
                return record(broken_line(rule_.terms, premises_, figure, 0), figure,
                              RuleCheck::Verdict::converse_fails);
            });
        }
        if (check_.line == 0 && std::min(forward, check_.figures) >= figures_needed) {
            check_.verdict = RuleCheck::Verdict::holds;
        }
        check_.figures = forward;
        return check_;
    }

private:
    template <class Test>
    void sample(TermRange claims, Test test) {
        Sampler sampler(rule_.terms, {claims});
        std::optional<Configuration> last;
        check_.figures = 0;
        tested_ = 0;
        for (int attempt = 0;
             attempt < most_attempts && check_.figures < figures_wanted && check_.line == 0 &&
             sampler.work() + tested_ < limits::rule_check_work;
             ++attempt) {
            // Where fresh starts seldom succeed, a walk goes on from the last one that did.
            const bool walk = last && attempt >= 5 * figures_wanted && attempt % 2 == 0;
            std::optional<Configuration> figure =
                walk ? sampler.near(*last, 0.2) : sampler.fresh(attempt % 4 == 1);
            if (figure && !is_excluded(*figure) && test(*figure)) {
                ++check_.figures;
                last = std::move(figure);
            }
        }
    }

    /// `unless` keeps two variables from being one object, where the rule does not conclude that.
    [[nodiscard]] bool is_excluded(const Configuration& figure) const {
        return std::any_of(rule_.distinct.begin(), rule_.distinct.end(), [&](const auto& pair) {
            const Value<double>& first = figure.values[rule_.term_of[pair.first]];
            const Value<double>& second = figure.values[rule_.term_of[pair.second]];
            Judge judge(1e6 * figure.size, 1);
            apply<double>(equality_test(kind_of(first)), judge, {&first, &second});
            return !judge.failed() && rule_.equalities.empty();
        });
    }

    /// Returns whether the figure has tested anything.
    bool record(std::optional<int> line, const Configuration& figure, RuleCheck::Verdict verdict) {
        if (line.value_or(0) != 0) {
            check_ = {verdict, check_.figures, *line, figure};
        }
        return line.has_value();
    }

    /// One branch must give the figure. A construction that gives nothing loses it.
    bool test_conclusions(Configuration& figure) {
        std::optional<int> line;
        for (unsigned branches = 0; branches < branch_count_; ++branches) {
            const std::optional<int> found = broken_line(rule_.terms, rest_, figure, branches);
            tested_ += rule_.terms.size();
            line = line == 0 || !found ? line : found;
            if (found && rule_.exact && rule_.type != Rule::Type::theorem) {
                test_what_is_built(figure);
            }
        }
        return record(line, figure, RuleCheck::Verdict::fails);
    }

    /// With `means`, whatever a branch builds keeps the premises, if they speak of nothing else.
    void test_what_is_built(Configuration figure) {
        const auto is_known = [&](Variable variable) {
            return std::any_of(rule_.needs.begin(), rule_.needs.end(), [&](const Need& need) {
                return need.type == Need::Type::object && need.first == variable;
            });
        };
        for (Variable variable = 0; variable < rule_.names.size(); ++variable) {
            if (!rule_.names[variable].empty() && variable != rule_.target && !is_known(variable)) {
                return;
            }
        }
        Value<double>& target = figure.values[rule_.term_of[rule_.target]];
        const Value<double> built = figure.values[rule_.term_of[rule_.built]];
        if (rule_.type == Rule::Type::construction) {
            target = built;
        } else if (const auto* line = std::get_if<Line<double>>(&built)) {
            target = op::LayOff::apply(line->base, 0.37 * figure.size, line->along);
        } else if (is_of_space(kind_of(built))) {
            target = point_of(built, figure.size);
        } else {
            const auto& circle = std::get<Circle<double>>(built);
            target = op::Polar::apply(circle.center, circle.radius, 37.0);
        }
        record(broken_line(rule_.terms, premises_, figure, 0), figure,
               RuleCheck::Verdict::converse_fails);
    }

    const Rule& rule_;
    TermRange premises_;
    TermRange rest_;
    unsigned branch_count_ = 1;
    std::uint64_t tested_ = 0;  ///< The terms worked out to test conclusions.
    RuleCheck check_;
};

}  // namespace

RuleCheck check_rule(const Rule& rule) {
    return RuleChecker(rule).run();
}

}  // namespace gcs::core
