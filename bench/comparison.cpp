// gcs from the text, against SolveSpace's solve alone.
#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "bench.hpp"
#include "first_solution.hpp"
#include "generators.hpp"
#include "solvespace.hpp"

namespace gcs::bench {

namespace {

using Place = std::complex<double>;

/// The figure that the hints were drawn from.
struct Expectation {
    Places places;
    double within = 1e-5;  ///< As a share of its size.

    [[nodiscard]] bool is_met_by(const Places& found, bool may_move) const {
        Place middle;
        Place found_middle;
        for (const auto& [name, place] : places) {
            middle += place / static_cast<double>(places.size());
            found_middle += found.at(name) / static_cast<double>(places.size());
        }
        // The rigid motion that fits best, by least squares.
        Place turn;
        double size = 0;
        for (const auto& [name, place] : places) {
            turn += (place - middle) * std::conj(found.at(name) - found_middle);
            size = std::max(size, 2 * std::abs(place - middle));
        }
        return std::all_of(places.begin(), places.end(), [&](const auto& wanted) {
            const Place place = found.at(wanted.first);
            const Place moved = middle + (place - found_middle) * std::polar(1.0, std::arg(turn));
            return std::abs((may_move ? moved : place) - wanted.second) <=
                   within * std::max(size, 1.0);
        });
    }
};

enum class Result { right, flipped, failed };

struct Outcome {
    Result result = Result::failed;
    double seconds = 0;
};

struct Race {
    Outcome ours;
    Outcome theirs;

    [[nodiscard]] double ratio() const { return theirs.seconds / ours.seconds; }
};

bool has_coordinates(const core::Terms& terms) {
    for (core::TermId id = 0; id < terms.size(); ++id) {
        if (terms[id].word().has(core::trait::absolute)) {
            return true;
        }
    }
    return false;
}

/// Empty if libslvs cannot state the problem.
std::optional<Race> race(const std::string& text, const Expectation& expected,
                         const Stopwatch& stopwatch, int rounds) {
    const core::Problem problem = core::read_problem({"bench", text});
    std::optional<SolveSpaceSystem> system = SolveSpaceSystem::of(problem);
    if (!system) {
        return std::nullopt;
    }
    const bool may_move = !has_coordinates(problem.terms);
    Race result;
    result.ours.result =
        expected.is_met_by(first_places(text), may_move) ? Result::right : Result::flipped;
    const auto ours = [&] { return least_time([&] { solve_first(text); }, stopwatch); };
    int status = SLVS_RESULT_OKAY;
    const auto theirs = [&] {
        return least_time([&] { status = system->solve(); }, stopwatch, [&] { system->reset(); });
    };
    const std::vector<double> seconds = least_in_turn({ours, theirs}, rounds);
    result.ours.seconds = seconds[0];
    result.theirs.seconds = seconds[1];

    Places found;
    for (const core::Name& name : problem.names) {
        if (name.sort == core::Sort::point) {
            const auto [x, y] = system->place(name.term);
            found[std::string(name.text)] = {x, y};
        }
    }
    // libslvs calls redundant constraints inconsistent even when it has met them all.
    const bool may_be_solved = status == SLVS_RESULT_OKAY || status == SLVS_RESULT_INCONSISTENT;
    result.theirs.result = may_be_solved && expected.is_met_by(found, may_move) ? Result::right
                           : status == SLVS_RESULT_OKAY                         ? Result::flipped
                                                                                : Result::failed;
    return result;
}

std::string outcome_text(const Outcome& outcome) {
    return time_text(outcome.seconds) + (outcome.result == Result::right     ? ""
                                         : outcome.result == Result::flipped ? " (flipped)"
                                                                             : " (failed)");
}

void compare_frameworks(const Options& /*options*/) {
    print_header({"figure", "points", "gcs", "libslvs", "ratio"});
    for (const Family& family : std::span(families).first(3)) {
        for (const int points : {10, 100, 1000}) {
            const Generated figure = family.make(points);
            Expectation expected;
            for (const Place place : figure.places) {
                expected.places.emplace(fmt::format("P{}", expected.places.size()), place);
            }
            const Race result =
                race(figure.text, expected, {.patience = 0.1}, points < 1000 ? 10 : 2).value();
            print_row({std::string(family.name), count_text(figure.places.size()),
                       outcome_text(result.ours), outcome_text(result.theirs),
                       ratio_text(result.ratio())});
        }
    }
}

/// A collection's file ends with `# expect {"first": {"A": [x, y], ...}, "within": ...}`.
Expectation expectation_in(const std::string& text) {
    constexpr std::string_view mark = "# expect ";
    const auto json = nlohmann::json::parse(text.substr(text.rfind(mark) + mark.size()));
    Expectation expected;
    for (const auto& [name, place] : json.at("first").items()) {
        expected.places[name] = {place.at(0).get<double>(), place.at(1).get<double>()};
    }
    expected.within = json.value("within", expected.within);
    return expected;
}

double quantile(std::vector<double> values, double share) {
    std::sort(values.begin(), values.end());
    return values.at(std::lround(share * static_cast<double>(values.size() - 1)));
}

struct Collection {
    std::string name;
    std::size_t files = 0;
    std::vector<Race> races{};

    [[nodiscard]] std::string count(Outcome Race::*side, Result result) const {
        return count_text(std::count_if(races.begin(), races.end(), [&](const Race& one) {
            return (one.*side).result == result;
        }));
    }
};

Collection race_all(const std::filesystem::path& directory) {
    Collection collection{directory.filename()};
    for (const auto& entry : std::filesystem::directory_iterator(directory)) {
        std::ostringstream file;
        file << std::ifstream(entry.path()).rdbuf();
        const std::string text = file.str();
        ++collection.files;
        if (const auto result = race(text.substr(0, text.rfind("# expect ")), expectation_in(text),
                                     {.patience = 0.005, .least_runs = 3}, 1)) {
            collection.races.push_back(*result);
        }
    }
    return collection;
}

void print_times(const Collection& collection) {
    std::vector<double> ours;
    std::vector<double> theirs;
    std::vector<double> ratios;
    for (const Race& one : collection.races) {
        ours.push_back(one.ours.seconds);
        theirs.push_back(one.theirs.seconds);
        ratios.push_back(one.ratio());
    }
    print_row({collection.name, count_text(collection.files), count_text(ratios.size()),
               time_text(quantile(ours, 0.5)), time_text(quantile(theirs, 0.5)),
               ratio_text(quantile(ratios, 0.5)),
               ratio_text(quantile(ratios, 0.25)) + " to " + ratio_text(quantile(ratios, 0.75))});
}

void compare_sketches(const Options& options) {
    std::vector<Collection> collections;
    for (const char* name : {"sketches", "rescaled"}) {
        if (!options.problems.empty() && is_directory(options.problems / name)) {
            collections.push_back(race_all(options.problems / name));
        }
    }
    std::erase_if(collections, [](const Collection& one) { return one.races.empty(); });
    if (collections.empty()) {
        fmt::print(
            "\nSkipped: it needs --problems DIRECTORY, with sketches/ or rescaled/ in it.\n");
        return;
    }
    print_header({"collection", "files", "libslvs can state", "median gcs", "median libslvs",
                  "median ratio", "quartiles"});
    std::for_each(collections.begin(), collections.end(), print_times);
    print_header({"collection", "gcs: as sketched", "libslvs: as sketched", "flipped", "failed"});
    for (const Collection& collection : collections) {
        print_row({collection.name, collection.count(&Race::ours, Result::right),
                   collection.count(&Race::theirs, Result::right),
                   collection.count(&Race::theirs, Result::flipped),
                   collection.count(&Race::theirs, Result::failed)});
    }
}

const Section frameworks("frameworks", 10, compare_frameworks);
const Section sketches("sketches", 20, compare_sketches);

}  // namespace

}  // namespace gcs::bench
