// Walks and sweeps in lanes and on two cores, against the same work done one double at a time.
#include <fmt/core.h>

#include <stdexcept>

#include "bench.hpp"
#include "gcs/plan.hpp"
#include "generators.hpp"
#include "rules/built_in.hpp"
#include "solver/sweep/csv.hpp"
#include "solver/sweep/sweeper.hpp"
#include "study/listing/walk.hpp"

namespace gcs::bench {

namespace {

using namespace core;

constexpr Stopwatch by_wall{Stopwatch::Clock::wall, 0.1};

/// Ways to do one job, with the time of an item and how many times less that is than the first's.
class RatioTable {
public:
    void add(std::string name, std::function<double()> seconds, bool on_two = false) {
        ways_.push_back({std::move(name), on_two});
        measurements_.push_back(std::move(seconds));
    }

    /// Each target on one thread, and AVX2 and those wider on two.
    void add_targets(const std::function<double(const lanes::Target&, unsigned)>& seconds) {
        const std::vector<lanes::Target> targets = lanes::available_targets();
        for (auto target = targets.rbegin(); target != targets.rend(); ++target) {
            const std::string way = fmt::format("lanes, {}", target->name);
            const auto on = [seconds, own = *target](unsigned threads) {
                return seconds(own, threads);
            };
            if (target->name.starts_with("AVX")) {
                add_pair(way, on);
            } else {
                add(way, [on] { return on(1); });
            }
        }
    }

    void add_pair(const std::string& way, const std::function<double(unsigned)>& seconds) {
        add(way, [seconds] { return seconds(1); });
        add(
            way, [seconds] { return seconds(2); }, true);
    }

    void measure(const std::string& title, const std::string& item, int rounds) const {
        print_header({title, item, "times faster"});
        const std::vector<double> seconds = least_in_turn(measurements_, rounds);
        for (std::size_t row = 0; row < ways_.size(); ++row) {
            const std::string gain = ways_[row].on_two
                                         ? fmt::format(", two threads ({:.2f} times one)",
                                                       seconds[row - 1] / seconds[row])
                                         : "";
            print_row({ways_[row].name + gain, time_text(seconds[row]),
                       ratio_text(seconds[0] / seconds[row])});
        }
    }

private:
    struct Setting {
        std::string name;
        bool on_two = false;  ///< The row before is the same on one thread.
    };

    std::vector<Setting> ways_;
    std::vector<std::function<double()>> measurements_;
};

/// With no threads, the search walks alone.
double time_per_figure(const core::Problem& problem, const core::Plan& plan, std::uint64_t figures,
                       unsigned threads, const lanes::Target& target) {
    const auto run = [&] {
        Evaluator evaluator(plan.program);
        SearchLog log;
        Walk walk(problem, plan, evaluator, log);
        if (threads > 0) {
            walk.allow_lanes(threads, target);
        }
        while (walk.found() < figures) {
            const core::Figure* figure = walk.next(budget::per_figure);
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
    const core::Problem problem = read_problem(core::Source("truss", truss(26).text));
    const core::Plan plan = solve(problem, load_rules(), {{1, Listing::Count::no}}).plan;
    RatioTable table;
    table.add("scalar: the search, and the check of each figure",
              [&] { return time_per_figure(problem, plan, sample, 0, {}); });
    const auto search_only = [&] {
        Evaluator evaluator(plan.program);
        SearchLog log;
        Search search(evaluator, log);
        for (std::uint64_t figure = 0; figure < sample; ++figure) {
            keep(search.next(budget::full_count));
        }
    };
    table.add("scalar: the search alone, with no figure read or checked",
              [&] { return least_time(search_only, by_wall) / sample; });
    table.add_targets([&](const lanes::Target& target, unsigned threads) {
        return time_per_figure(problem, plan, target.name.starts_with("AVX") ? all : all / 8,
                               threads, target);
    });
    const auto through_library = [&](unsigned threads) {
        gcs::Options options;
        options.threads = threads;
        const gcs::Plan planned(gcs::Problem::parse(truss(26).text), options);
        const auto run = [&] {
            for (const Solution& solution : planned.solutions()) {
                keep(solution);
            }
        };
        return least_time(run, by_wall) / all;
    };
    table.add_pair("the library's Solutions, the widest lanes", through_library);
    table.measure("all 2^24 figures of a truss of 26 points", "a figure", 5);
}

/// The quickest scalar way: the program of a live figure, which runs only what a change reaches,
/// with no care for its size and no second plan.
void sweep_on_doubles(const Sweeper& sweeper, const std::function<void(Rows&)>& finish) {
    constexpr std::size_t batch = 4000;
    const LiveFigure::Design& design = sweeper.start().design();
    const Ref varied = design.inputs.at(sweeper.grid().variations()[0].name)->steps[0];
    LiveProgram program = sweeper.start().program();
    Rows rows;
    rows.columns = rows.varied = 1;
    std::vector<Ref> points;
    for (const SweptObject& object : sweeper.objects()) {
        points.push_back(design.made.mechanism.of_term[object.term]);
        rows.columns += object.columns();
    }
    rows.has_figure.resize(batch);
    rows.cells.resize(batch * rows.columns);
    for (; rows.first < sweeper.grid().rows(); rows.first += batch) {
        sweeper.grid().read(0, rows.first, rows.column(0));
        for (std::size_t row = 0; row < batch; ++row) {
            program.set({&varied, 1}, rows.column(0).subspan(row, 1));
            rows.has_figure[row] = program.failures().empty() ? 1 : 0;
            for (std::size_t index = 0; index < points.size(); ++index) {
                const auto point = std::get<core::Point<double>>(program.value(points[index]));
                rows.column(1 + 2 * index)[row] = point.x;
                rows.column(2 + 2 * index)[row] = point.y;
            }
        }
        finish(rows);
    }
}

void time_sweep(const std::string& title, const std::string& text,
                const core::Variation& variation) {
    const Rulebook rules = load_rules();
    const Sweeper sweeper(read_problem(core::Source("swept", text)), rules, {}, {&variation, 1});
    const auto per_row = [&](const std::function<void()>& work) {
        return least_time(work, by_wall) / static_cast<double>(variation.count);
    };
    for (const bool as_text : {false, true}) {
        const auto finish = [&](Rows& rows) { as_text ? write_csv(rows) : keep(rows); };
        RatioTable table;
        table.add("scalar: a live figure's program",
                  [&] { return per_row([&] { sweep_on_doubles(sweeper, finish); }); });
        table.add_targets([&](const lanes::Target& target, unsigned threads) {
            const auto go_on = [](const Rows& /*rows*/) { return true; };
            return per_row([&] { sweeper.run(threads, finish, go_on, target); });
        });
        table.measure(title + (as_text ? ", as CSV" : ", as numbers"), "a row", as_text ? 3 : 8);
    }
}

void time_sweeps(const Options& /*options*/) {
    constexpr std::uint64_t million = 1'000'000;
    const std::string four_bar =
        "A = (0, 0)\nD = (7, 0)\npoint B near (1, 2)\npoint C near (6, 5)\n"
        "dist(A, B) = 2\ndist(B, C) = 6\ndist(D, C) = 5\n";
    time_sweep("a million turns of a four-bar's crank", four_bar, {"dir_AB", 0, 360, million});

    const Generated strip = truss(10);
    std::string text;
    for (std::size_t index = 0; index < strip.places.size(); ++index) {
        text += fmt::format("point P{} near ({:f}, {:f})\n", index, strip.places[index].real(),
                            strip.places[index].imag());
    }
    const double first =
        std::abs(strip.places[strip.bars[0].first] - strip.places[strip.bars[0].second]);
    text += fmt::format("param a = {:f}\n", first);
    for (const auto& bar : strip.bars) {
        const double length = std::abs(strip.places[bar.first] - strip.places[bar.second]);
        text += fmt::format("dist(P{}, P{}) = {}\n", bar.first, bar.second,
                            bar == strip.bars[0] ? "a" : fmt::format("{:f}", length));
    }
    time_sweep("a million lengths of the first bar of a truss of 10 points", text,
               {"a", first / 2, first * 1.5, million});
}

const Section walks("walks", 60, time_walks);
const Section sweeps("sweeps", 61, time_sweeps);

}  // namespace

}  // namespace gcs::bench
