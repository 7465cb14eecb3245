#include "study/shortening/shortening.hpp"

#include <queue>

#include "study/shortening/workshop.hpp"

namespace gcs::core::strokes {

namespace {

constexpr std::size_t most_tidied = 48;
constexpr std::size_t most_searched = 400;
/// Of a run that does not end the list.
constexpr std::size_t longest_run = 14;

/// The search for a replacement of one run of helpers, one stroke deeper each time that it ends.
struct Task {
    enum class Style : std::uint8_t { plain, carrying, free_point, proof };

    std::size_t first = 0;
    std::size_t count = 0;
    Style style = Style::plain;
    int depth = 0;
    std::int64_t allowance = 0;
    double share = 1;  ///< Of the work, beside other tasks.

    [[nodiscard]] double turn() const { return static_cast<double>(allowance) / share; }
    bool operator<(const Task& other) const {
        return std::tuple(turn(), other.count, first, style) >
               std::tuple(other.turn(), count, other.first, other.style);
    }
};

/// A run from the start has an empty paper to search on, and one to the end few goals.
std::priority_queue<Task> tasks_for(const Workshop& shop) {
    constexpr std::int64_t first_allowance = 100'000;
    const std::size_t helpers = shop.helpers().size();
    std::priority_queue<Task> tasks;
    for (std::size_t first = 0; first < helpers; ++first) {
        for (std::size_t count = 1; first + count <= helpers; ++count) {
            const bool is_last = first + count == helpers;
            const double share = (is_last ? 6 : 1) * (first == 0 ? 6 : 1);
            using enum Task::Style;
            for (const Task::Style style : {plain, carrying, free_point, proof}) {
                if (style == proof ? count == helpers : is_last || count <= longest_run) {
                    tasks.push({first, count, style, 0, first_allowance,
                                style == plain ? 2 * share : share});
                }
            }
        }
    }
    return tasks;
}

/// Returns a shorter work, or nothing once the budget or the tasks are at an end.
std::optional<Work> improved(const Work& work, Tools tools, std::int64_t& budget, bool& is_least) {
    const Workshop shop(work);
    is_least = shop.helpers().empty() && !shop.has_axis();
    std::optional<Work> better;
    for (auto tasks = tasks_for(shop); !tasks.empty() && budget > 0 && !better;) {
        Task task = tasks.top();
        tasks.pop();
        const bool is_proof = task.style == Task::Style::proof;
        const auto dropped = std::span(shop.helpers()).subspan(task.first, task.count);
        Paper paper =
            shop.paper(dropped,
                       task.style == Task::Style::free_point ? Workshop::FreePoints::one_more
                                                             : Workshop::FreePoints::needed,
                       is_proof ? Paper::Crossings::all : Paper::Crossings::clear);
        const Goals goals = shop.goals(dropped);
        // What the proof finds may be beyond a hand. It then only shows that there is no proof.
        StrokeSearch search(
            paper, goals, {tools, is_proof || task.style == Task::Style::carrying, is_proof}, [&] {
                paper.work += 50'000 + 2'000 * static_cast<std::int64_t>(work.sheet.size());
                better = is_proof ? std::nullopt : shop.redrawn(paper, Workshop::Steps::lost);
                better = better && better->length() < work.length() ? better : std::nullopt;
                return is_proof || better;
            });
        const StrokeSearch::End end = search.run(task.depth, std::min(task.allowance, budget));
        budget -= paper.work + 20'000;
        if (end == StrokeSearch::End::out_of_work) {
            task.allowance *= 4;
            tasks.push(task);
        } else if (end == StrokeSearch::End::found || (is_proof && paper.has_overflowed())) {
            continue;
        } else if (++task.depth < static_cast<int>(task.count)) {
            task.allowance = std::max(task.allowance, 8 * paper.work);
            tasks.push(task);
        } else {
            is_least = is_least || (is_proof && !shop.has_axis());
        }
    }
    is_least = is_least && !better;
    return better;
}

}  // namespace

Work without_needless_strokes(Work work) {
    for (std::size_t at = 0; work.length() <= most_tidied;) {
        const Workshop shop(work);
        if (at >= shop.helpers().size()) {
            break;
        }
        const auto dropped = std::span(shop.helpers()).subspan(at, 1);
        // A crossing that no step has marked would be a trick without its reason.
        Paper paper = shop.paper(dropped, Workshop::FreePoints::needed, Paper::Crossings::none);
        const auto draws = [&](const Pass& goal) {
            const std::optional<Pass> pass = pass_for(paper, goal, Tools::both);
            if (pass) {
                paper.draw(*pass);
            }
            return pass.has_value();
        };
        std::optional<Work> tidier;
        if (work.sheet[dropped[0]].yields == no_ref &&
            std::ranges::all_of(shop.goals(dropped).curves, draws)) {
            tidier = shop.redrawn(paper, Workshop::Steps::kept);
        }
        if (tidier && tidier->length() < work.length()) {
            work = std::move(*tidier);
        } else {
            ++at;
        }
    }
    return work;
}

Shortened shortened(Work work, Tools tools, std::int64_t budget) {
    bool is_least = false;
    while (std::optional<Work> better = work.length() <= most_searched
                                            ? improved(work, tools, budget, is_least)
                                            : std::nullopt) {
        work = std::move(*better);
    }
    return {std::move(work), is_least};
}

}  // namespace gcs::core::strokes
