#include "support/mixture.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <iostream>
#include <sstream>

#include "engine/witness/specimens.hpp"
#include "present/reports/report.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

bool is_planted(const Mixture& mixture, const Solved& result, std::size_t figure, double within) {
    std::vector<Mixture::Place> found;
    for (const auto& [name, place] : mixture.places) {
        const Value<double>& value = result.value(name, figure);
        const auto* circle = std::get_if<Circle<double>>(&value);
        const Point<double> at =
            circle != nullptr ? circle->center : std::get<Point<double>>(value);
        found.emplace_back(at.x, at.y);
    }
    const Mixture::Place start = mixture.places[0].second;
    const Mixture::Place side = mixture.places[1].second - start;
    const Mixture::Place turn =
        mixture.is_anchored ? 1 : std::polar(1.0, std::arg(side / (found[1] - found[0])));
    return std::ranges::equal(found, mixture.places, [&](Mixture::Place at, const auto& planted) {
        return std::abs(start + turn * (at - found[0]) - planted.second) < within * std::abs(side);
    });
}

/// What is wrong with the answer, or nothing.
std::string fault_of(const Mixture& mixture, const Solved& result) {
    using enum Mixture::Mode;
    const Answer& answer = result.answer;
    const Figures& figures = answer.figures;
    if (answer.status == Status::undecided) {
        return "undecided";
    }
    if (mixture.mode == wrong) {
        // Another branch may admit the length, and its figure has been checked.
        const auto blames = [&](const Conflict& conflict) {
            return std::ranges::count(conflict.set.lines, mixture.wrong_line) > 0;
        };
        return figures.first                                   ? ""
               : answer.status != Status::over_constrained     ? "verdict: no conflict"
               : std::ranges::any_of(answer.conflicts, blames) ? ""
                                                               : "verdict: not blamed";
    }
    if (!figures.first) {
        return fmt::format("verdict: {}", status_name(answer.status));
    }
    if (answer.freedom + answer.placement != mixture.degrees) {
        // The lines may also hold for a looser family, such as a flat one. Descent must agree.
        const int seen =
            local_dimension(Residuals(result.problem, answer.plan.facts),
                            configuration_of(result.problem, answer.plan, *figures.first));
        if (!mixture.has_hints && seen > mixture.degrees &&
            seen == answer.freedom + answer.placement) {
            return "";
        }
        return fmt::format("verdict: {} + {} degrees for {}", answer.freedom, answer.placement,
                           mixture.degrees);
    }
    if (answer.redundant.empty() == (mixture.mode == redundant)) {
        return answer.redundant.empty() ? "verdict: not redundant" : "verdict: redundant";
    }
    if (mixture.has_hints && !is_planted(mixture, result, 0, 1e-4)) {
        return "not first";
    }
    bool is_listed = mixture.mode == loose || !figures.count;
    for (std::size_t figure = 0; figure < figures.listed.size() && !is_listed; ++figure) {
        is_listed = is_planted(mixture, result, figure, 1e-5);
    }
    return is_listed ? "" : "missed";
}

/// The problem of a seed as it comes, and again shuffled, and scaled or moved far away.
std::array<Mixture, 2> mixtures_of(unsigned seed) {
    constexpr std::array<Mixture::Writing, 3> others{
        {{1e3, 0, true}, {1e-3, 0, true}, {1, 1e6, true}}};
    return {Mixture(seed, {}), Mixture(seed, others[seed % others.size()])};
}

/// `count` is that of the same problem in another writing, if that has one, and becomes this one's.
std::string fault_of(const Mixture& mixture, std::string& count) {
    const bool is_loose = mixture.mode == Mixture::Mode::loose;
    const Solved result = solved(mixture.text, {{.limit = is_loose ? 1U : 4096U, .threads = 1}});
    const std::string other = std::exchange(count, is_loose ? "infinite" : result.count());
    const std::string fault = fault_of(mixture, result);
    return fault.empty() && other != count && other != "none" && count != "none"
               ? fmt::format("counts {} and {}", other, count)
               : fault;
}

}  // namespace

TEST_CASE("a planted mixture is found and judged rightly, in any order, size and place") {
    // These have a flat family, a conflict within a conflict, and a figure far from any start.
    std::vector<unsigned> seeds{1429, 2239, 504, 933};
    for (unsigned seed = 0; seed < 40; ++seed) {
        seeds.push_back(seed);
    }
    for (const unsigned seed : seeds) {
        std::string count = "none";
        for (const Mixture& mixture : mixtures_of(seed)) {
            CAPTURE(seed, mixture.text);
            CHECK_THAT(fault_of(mixture, count), Catch::Matchers::Equals(""));
        }
    }
}

// Prints each problem and its fault: GCS_SEEDS="0 2500" gcs_tests "[mixtures]"
TEST_CASE("many planted mixtures", "[.mixtures]") {
    // NOLINTNEXTLINE(concurrency-mt-unsafe)
    const char* range = std::getenv("GCS_SEEDS");
    unsigned seed = 0;
    unsigned end = 0;
    std::istringstream(range != nullptr ? range : "0 2500") >> seed >> end;
    for (; seed < end; ++seed) {
        std::string count = "none";
        for (const Mixture& mixture : mixtures_of(seed)) {
            std::cout << "# seed " << seed << '\n' << mixture.text << std::flush;
            const std::string fault = fault_of(mixture, count);
            std::cout << "# count " << count << ": " << (fault.empty() ? "right" : fault) << '\n';
            CHECK_NOFAIL(fault.empty());
        }
    }
}

}  // namespace gcs::core::test
