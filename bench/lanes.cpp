// Walks and sweeps in lanes and on two cores, against the same work done one double at a time.
#include <fmt/core.h>

#include <stdexcept>

#include "bench.hpp"
#include "engine/walking/walk.hpp"
#include "generators.hpp"
#include "rules/built_in.hpp"
#include "solver/solver.hpp"

namespace gcs::bench {

namespace {

using namespace core;

constexpr Stopwatch by_wall{Stopwatch::Clock::wall, 1.5, 3};

/// Prints the time of one item, and how many times less that is than the first row's.
class RatioTable {
public:
    RatioTable(const std::string& title, const std::string& item) {
        print_header({title, item, "times faster"});
    }

    void add(const std::string& way, double seconds) {
        first_ = first_ > 0 ? first_ : seconds;
        print_row({way, time_text(seconds), ratio_text(first_ / seconds)});
    }

    /// Each target on one thread, and AVX2 and those wider on two.
    void add_targets(const std::function<double(const lanes::Target&, unsigned)>& seconds) {
        const std::vector<lanes::Target> targets = lanes::available_targets();
        for (auto target = targets.rbegin(); target != targets.rend(); ++target) {
            const double alone = seconds(*target, 1);
            add(fmt::format("lanes, {}", target->name), alone);
            if (target->name.starts_with("AVX")) {
                const double shared = seconds(*target, 2);
                add(fmt::format("lanes, {}, two threads ({:.2f} times one)", target->name,
                                alone / shared),
                    shared);
            }
        }
    }

private:
    double first_ = 0;
};

/// With no threads, the search walks alone.
double time_per_figure(const Problem& problem, const Plan& plan, std::uint64_t figures,
                       unsigned threads, const lanes::Target& target) {
    const auto run = [&] {
        Evaluator evaluator(plan.program);
        SearchLog log;
        Walk walk(problem, plan, evaluator, log);
        if (threads > 0) {
            walk.allow_lanes(threads, target);
        }
        while (walk.found() < figures) {
            const Figure* figure = walk.next(budget::per_figure);
            if (figure == nullptr) {
                throw std::runtime_error("the truss has too few figures");
            }
            keep(*figure);
        }
    };
    return least_time(run, by_wall) / static_cast<double>(figures);
}

void time_walks(const Options& /*options*/) {
    constexpr std::uint64_t all = 1 << 24;
    constexpr std::uint64_t sample = 1 << 16;
    const Problem problem = read_problem(Source("truss", truss(26).text));
    const Plan plan = solve(problem, load_rules({}, {}), {{1, Listing::Count::no}}).plan;
    RatioTable table("all 2^24 figures of a truss of 26 points", "a figure");
    table.add("scalar: the search, and the check of each figure",
              time_per_figure(problem, plan, sample, 0, {}));
    const auto search_only = [&] {
        Evaluator evaluator(plan.program);
        SearchLog log;
        Search search(evaluator, log);
        for (std::uint64_t figure = 0; figure < sample; ++figure) {
            keep(search.next(budget::full_count));
        }
    };
    table.add("scalar: the search alone, with no figure read or checked",
              least_time(search_only) / sample);
    table.add_targets([&](const lanes::Target& target, unsigned threads) {
        return time_per_figure(problem, plan, target.name.starts_with("AVX") ? all : all / 8,
                               threads, target);
    });
}

const Section walks("walks", 60, time_walks);

}  // namespace

}  // namespace gcs::bench
