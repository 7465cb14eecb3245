#include "study/listing/figures.hpp"

#include <fmt/core.h>

#include "kernels/count.hpp"
#include "study/listing/details.hpp"
#include "study/listing/figure_walk.hpp"
#include "study/listing/walk.hpp"

namespace gcs::core {

namespace {

/// What a figure takes of the bounds on lists.
std::size_t objects_of(const Plan& plan) {
    return plan.outputs.size() + 4;
}

/// How many figures a list keeps in memory. The short lists that solving itself reads always fit.
std::size_t most_kept(const Plan& plan, const Listing& listing) {
    constexpr std::size_t short_list = 64;
    const std::size_t most = budget::listed_objects / objects_of(plan);
    const std::size_t weight = 1 + static_cast<std::size_t>(listing.digits) / 8;
    return listing.keeps_steps
               ? most
               : std::min(most,
                          std::max(short_list, budget::kept_objects / objects_of(plan) / weight));
}

/// Counts with an evaluator of its own, so that a walk that is under way is not disturbed.
std::optional<Excess> foreseen_excess(const Plan& plan, const Listing& listing,
                                      std::uint64_t most_listed, bool& interrupted) {
    Evaluator evaluator(plan.program, [&] {
        interrupted = interrupted || (listing.monitor && !listing.monitor());
        return !interrupted;
    });
    evaluator.set_block_budget(budget::cheap_blocks);
    evaluator.set_threads(listing.threads);
    SearchLog log;
    const std::optional<std::string> branches =
        count_branches(evaluator, log, 3 * plan.program.steps.size() + budget::cheap_count);
    constexpr std::size_t most_digits = 18;
    if (branches && (branches->size() > most_digits || std::stoull(*branches) > most_listed)) {
        return Excess{branches, most_listed};
    }
    // Of a large figure, so many branches are far quicker to pass than to check.
    constexpr std::uint64_t most_passed = 2'000'000;
    constexpr std::uint64_t work_per_branch = 20;
    if (branches || most_listed > most_passed) {
        return std::nullopt;
    }
    Search search(evaluator, log);
    const std::uint64_t limit = evaluator.effort().done() + work_per_branch * most_passed;
    for (std::uint64_t passed = 0; passed <= most_listed; ++passed) {
        if (search.next(limit) != Search::Result::found) {
            return std::nullopt;
        }
    }
    return Excess{std::nullopt, most_listed};
}

/// Lists figures up to the limit, and finds the first even where that is 0.
void list_figures(const Plan& plan, const Listing& listing, const Evaluator& evaluator, Walk& walk,
                  Figures& figures) {
    Details details(plan, listing, evaluator);
    const std::uint64_t work = work_per_figure(plan, listing);
    const std::size_t kept = most_kept(plan, listing);
    const std::uint64_t most_listed =
        listing.keeps_steps ? kept : budget::streamed_objects / objects_of(plan);
    // A list that has come this far may never end, and counting ahead costs little beside it.
    // The details of a single figure may cost more.
    const std::uint64_t long_list =
        details.are_wanted() ? 0 : 2 + budget::kept_objects / 32 / objects_of(plan);
    for (std::uint64_t length = 0; !figures.first || length < listing.limit; ++length) {
        if (length >= kept || !details.are_wanted()) {
            walk.allow_lanes(listing.threads);
        }
        const std::uint64_t first_work = listing.work_for_first + 2 * plan.program.steps.size();
        const Figure* figure = walk.next(length > 0 ? work : first_work);
        if (figure != nullptr && length == most_listed && !listing.keeps_steps) {
            figures.excess = {std::nullopt, most_listed};
        }
        if (figure == nullptr || length == most_listed) {
            figures.cut_short = !walk.is_exhausted();
            return;
        }
        if (length == 0) {
            figures.first = *figure;
            figures.first_is_detour = figures.log.failures > 0;
        }
        if (length == long_list && listing.limit > most_listed && !listing.keeps_steps) {
            figures.excess = foreseen_excess(plan, listing, most_listed, figures.interrupted);
        }
        if (figures.excess || figures.interrupted) {
            figures.cut_short = true;
            return;
        }
        if (length >= kept) {
            ++figures.unkept;
        } else if (length < listing.limit) {
            figures.listed.push_back(details.added_to(*figure));
        }
    }
}

/// Branches are counted by product. Where they are few, the figures themselves are counted, checked
/// and told apart like those that are listed.
std::optional<std::string> count_figures(const Problem& problem, const Plan& plan,
                                         const Listing& listing, Evaluator& evaluator,
                                         Figures& figures) {
    const std::uint64_t work = 3 * plan.program.steps.size() +
                               (listing.is_thorough() ? budget::full_count : budget::cheap_count);
    std::optional<std::string> branches = count_branches(evaluator, figures.log, work);
    const bool one_branch_each =
        !plan.may_repeat_figures && (plan.outputs.empty() || !plan.outputs.back().is_hidden);
    constexpr std::size_t most_digits = 5;
    if (!branches || branches->size() > most_digits ||
        std::stoull(*branches) * (plan.program.steps.size() + problem.terms.size()) > work) {
        return one_branch_each ? branches : std::nullopt;
    }
    Walk walk(problem, plan, evaluator, figures.log);
    walk.allow_lanes(listing.threads);
    while (walk.next(work) != nullptr) {
    }
    figures.rejected_by = walk.rejected_by() ? walk.rejected_by() : figures.rejected_by;
    return walk.is_exhausted() ? std::to_string(walk.found())
           : one_branch_each   ? branches
                               : std::nullopt;
}

}  // namespace

Figures find_figures(const Problem& problem, const Plan& plan, const Listing& listing) {
    Figures figures;
    Evaluator evaluator(plan.program, listing.monitor);
    prepare(evaluator, listing, figures.certification);
    Walk walk(problem, plan, evaluator, figures.log);
    list_figures(plan, listing, evaluator, walk, figures);
    figures.rejected_by = walk.rejected_by();
    // With handles beyond those of placement, there is nothing to count.
    if (walk.is_exhausted()) {
        figures.count = std::to_string(walk.found());
        figures.reached = walk.found();
    } else if (figures.first && listing.count != Listing::Count::no && !plan.is_loose() &&
               !(figures.excess && !figures.excess->branches) && !figures.interrupted &&
               !evaluator.interrupted()) {
        figures.count = count_figures(problem, plan, listing, evaluator, figures);
    }
    figures.interrupted = figures.interrupted || evaluator.interrupted();
    // A branch that broke a constraint shows that the plan is at fault, so it proves nothing.
    if (figures.log.open || (figures.rejected_by && !figures.first)) {
        figures.count.reset();
    }
    return figures;
}

void demand_listable(const Problem& problem, const Figures& figures) {
    if (!figures.excess) {
        return;
    }
    const std::uint64_t most = figures.excess->most_listed;
    std::string count = figures.count.value_or(
        figures.excess->branches.value_or(fmt::format("more than {}", most)));
    if (constexpr std::size_t most_digits = 30; count.size() > most_digits) {
        count = fmt::format("about {}.{}e{}", count[0], count.substr(1, 3), count.size() - 1);
    }
    throw BadInput(problem.source->name(),
                   fmt::format("{} solutions are too many to list; --limit N lists the first N, up "
                               "to {}, and --count counts them",
                               count, most));
}

void for_each_listed(const Problem& problem, const Plan& plan, const Listing& listing,
                     const Figures& figures, const std::function<bool(const Figure&)>& visit) {
    demand_listable(problem, figures);
    // After an interruption, only what is at hand is given.
    if (figures.unkept == 0 || figures.interrupted) {
        for (const Figure& figure : figures.listed) {
            if (!visit(figure)) {
                break;
            }
        }
        return;
    }
    FigureWalk walk(problem, plan, listing);
    for (std::uint64_t left = figures.listed.size() + figures.unkept; left > 0; --left) {
        const Figure* figure = walk.next();
        if (figure == nullptr) {
            throw BadInput(problem.source->name(), "the list was interrupted before its end");
        }
        if (!visit(*figure)) {
            return;
        }
    }
}

Configuration configuration_of(const Problem& problem, const Plan& plan, const Figure& figure) {
    Configuration configuration{by_term(problem, plan, figure)};
    configuration.size = figure_size(problem.terms, configuration.values);
    configuration.blur = plan.program.blur;
    return configuration;
}

}  // namespace gcs::core
