#include "engine/figures.hpp"

#include "dsl/meaning.hpp"
#include "engine/seen_figures.hpp"
#include "kernels/count.hpp"

namespace gcs::core {

namespace {

std::vector<Value<double>> by_term(const Problem& problem, const Plan& plan, const Figure& figure) {
    std::vector<Value<double>> values(problem.terms.size());
    for (std::size_t index = 0; index < figure.values.size(); ++index) {
        values[plan.outputs[index].term] = figure.values[index];
    }
    return values;
}

class FigureWalk {
public:
    FigureWalk(const Problem& problem, const Plan& plan, Evaluator& evaluator, Figures& figures)
        : problem_(problem),
          plan_(plan),
          figures_(figures),
          evaluator_(evaluator),
          search_(evaluator_, figures.log) {}

    /// The next new figure that keeps every constraint, unless that takes more than `work`.
    std::optional<Figure> next(std::uint64_t work) {
        const std::uint64_t limit = evaluator_.effort().done() + work;
        while ((state_ = search_.next(limit)) == Search::Result::found) {
            evaluator_.effort().add(problem_.terms.size());
            Figure figure = read(false);
            std::optional<Violation> violation = violated(figure);
            if (violation) {
                figure = read(true);
                violation = violated(figure);
            }
            if (violation) {
                figures_.rejected_by = violation->line;
            } else if (seen_.insert(figure.values, plan_)) {
                ++found_;
                return figure;
            }
        }
        return std::nullopt;
    }

    void add_digits(Figure& figure, int digits) const {
        std::vector<Ref> refs;
        for (const Output& output : plan_.outputs) {
            refs.push_back(output.ref);
        }
        auto text = correct_digits(plan_.program, evaluator_.path(), refs, digits);
        if (!text) {
            throw BadInput("--digits", "this figure is too ill-conditioned for so many digits");
        }
        figure.digits = std::move(*text);
    }

    void add_exact_forms(Figure& figure) {
        std::vector<Ref> refs;
        for (const Output& output : plan_.outputs) {
            refs.push_back(output.is_hidden ? no_ref : output.ref);
        }
        figure.exact =
            exact_forms(plan_.program, evaluator_.path(), refs, figure.values, exact_work_);
    }

    void add_steps(Figure& figure) const {
        for (Ref ref = 0; ref < plan_.program.steps.size(); ++ref) {
            figure.steps.push_back(evaluator_.value(ref));
        }
        figure.path = evaluator_.path();
    }

    [[nodiscard]] bool is_exhausted() const { return state_ == Search::Result::exhausted; }
    [[nodiscard]] std::uint64_t found() const { return found_; }

private:
    Figure read(bool precisely) {
        Figure figure;
        for (const Output& output : plan_.outputs) {
            figure.values.push_back(precisely ? evaluator_.refined(output.ref)
                                              : evaluator_.value(output.ref));
        }
        return figure;
    }

    [[nodiscard]] std::optional<Violation> violated(const Figure& figure) const {
        std::vector<Value<double>> values = by_term(problem_, plan_, figure);
        return first_violation(problem_.terms, values);
    }

    const Problem& problem_;
    const Plan& plan_;
    Figures& figures_;
    Evaluator& evaluator_;
    Search search_;
    Search::Result state_ = Search::Result::found;
    SeenFigures seen_;
    exact::Work exact_work_;
    std::uint64_t found_ = 0;
};

/// Lists figures up to the limit, and finds the first even where that is 0.
void list_figures(const Plan& plan, const Listing& listing, FigureWalk& walk, Figures& figures) {
    const std::uint64_t passes = 2 * plan.program.steps.size();
    const std::size_t room = budget::listed_objects / (plan.outputs.size() + 4);
    const bool by_default =
        listing.count == Listing::Count::if_cheap && listing.limit != Listing::all;
    while (!figures.first || figures.listed.size() < listing.limit) {
        const std::uint64_t work =
            !figures.first ? listing.work_for_first : budget::per_figure / (by_default ? 10 : 1);
        std::optional<Figure> figure =
            figures.listed.size() < room ? walk.next(work + passes) : std::nullopt;
        if (!figure) {
            figures.cut_short = !walk.is_exhausted();
            return;
        }
        if (!figures.first) {
            figures.first = figure;
        }
        if (figures.listed.size() < listing.limit) {
            if (listing.digits > 0) {
                walk.add_digits(*figure, listing.digits);
            }
            if (listing.exact) {
                walk.add_exact_forms(*figure);
            }
            if (listing.keeps_steps) {
                walk.add_steps(*figure);
            }
            figures.listed.push_back(std::move(*figure));
        }
    }
}

/// Branches are counted by product. Where they are few, the figures themselves are counted, checked
/// and told apart like those that are listed.
std::optional<std::string> count_figures(const Problem& problem, const Plan& plan,
                                         Evaluator& evaluator, Figures& figures,
                                         std::uint64_t work) {
    std::optional<std::string> branches = count_branches(evaluator, figures.log, work);
    const bool one_branch_each = plan.outputs.empty() || !plan.outputs.back().is_hidden;
    constexpr std::size_t most_digits = 5;
    if (!branches || branches->size() > most_digits ||
        std::stoull(*branches) * (plan.program.steps.size() + problem.terms.size()) > work) {
        return one_branch_each ? branches : std::nullopt;
    }
    FigureWalk walk(problem, plan, evaluator, figures);
    while (walk.next(work)) {
    }
    return walk.is_exhausted() ? std::to_string(walk.found())
           : one_branch_each   ? branches
                               : std::nullopt;
}

}  // namespace

Figures find_figures(const Problem& problem, const Plan& plan, const Listing& listing) {
    Figures figures;
    Evaluator evaluator(plan.program, listing.monitor);
    const bool thorough = listing.is_thorough();
    evaluator.set_block_budget(thorough ? budget::full_blocks : budget::cheap_blocks);
    if (listing.certify) {
        evaluator.certify_into(figures.certification.emplace());
    }
    FigureWalk walk(problem, plan, evaluator, figures);
    list_figures(plan, listing, walk, figures);
    // With handles beyond the three of placement, there is nothing to count.
    if (walk.is_exhausted()) {
        figures.count = std::to_string(walk.found());
        figures.reached = walk.found();
    } else if (figures.first && listing.count != Listing::Count::no && plan.degrees_chosen() <= 3 &&
               !evaluator.interrupted()) {
        const bool cheap = !thorough;
        figures.count = count_figures(
            problem, plan, evaluator, figures,
            3 * plan.program.steps.size() + (cheap ? budget::cheap_count : budget::full_count));
    }
    figures.interrupted = evaluator.interrupted();
    // A branch that broke a constraint shows that the plan is at fault, so it proves nothing.
    if (figures.log.open || (figures.rejected_by && !figures.first)) {
        figures.count.reset();
    }
    return figures;
}

Configuration configuration_of(const Problem& problem, const Plan& plan, const Figure& figure) {
    Configuration configuration{by_term(problem, plan, figure)};
    configuration.size = figure_size(problem.terms, configuration.values);
    return configuration;
}

}  // namespace gcs::core
