// Figures of space: a tower of tetrahedra against libslvs, and chains of atoms that grow tenfold.
#include "kernels/space.hpp"

#include <fmt/format.h>

#include <random>
#include <span>

#include "bench.hpp"
#include "first_solution.hpp"
#include "solvespace.hpp"

namespace gcs::bench {

namespace {

using Place3 = core::Point3<double>;

/// Each point is a clear apex over the three before it.
std::vector<Place3> chain_of(std::size_t size) {
    std::mt19937 random(1);
    std::normal_distribution<double> step;
    std::vector<Place3> points{{0, 0, 0}, {1.5, 0, 0}, {0.7, 1.3, 0}};
    while (points.size() < size) {
        const std::span last = std::span(points).last(3);
        const Place3 next =
            last[2] + scaled(core::unit(Place3{step(random), step(random), step(random)}), 1.5);
        if (std::abs(dot(cross(last[0] - next, last[1] - next), last[2] - next)) > 1.5) {
            points.push_back(next);
        }
    }
    return points;
}

Place3 hint_for(const Place3& point, std::size_t index) {
    const auto phase = static_cast<double>(index);
    return point + scaled(Place3{std::sin(phase), std::cos(3 * phase), std::sin(5 * phase)}, 0.002);
}

/// Without hints it is a molecule, which longer distances prune.
std::string text_of(const std::vector<Place3>& points, bool is_drawn) {
    std::string text = "space\n";
    std::vector<std::string> bars;
    for (std::size_t at = 0; at < points.size(); ++at) {
        const Place3 hint = hint_for(points[at], at);
        text += is_drawn ? fmt::format("point P{} near ({:.4f}, {:.4f}, {:.4f})\n", at, hint.x,
                                       hint.y, hint.z)
                         : fmt::format("point P{}\n", at);
        for (const std::size_t back : {1, 2, 3, 7}) {
            if (back <= at && (back < 7 || (!is_drawn && at % 3 == 0))) {
                bars.push_back(fmt::format("dist(P{}, P{}) = {}\n", at - back, at,
                                           norm(points[at] - points[at - back])));
            }
        }
    }
    if (is_drawn) {
        std::shuffle(bars.begin(), bars.end(), std::mt19937(1));
    }
    return fmt::format("{}{}", text, fmt::join(bars, ""));
}

/// Whether it converges.
bool solve_by_libslvs(const std::vector<Place3>& points) {
    constexpr Slvs_hGroup group = 1;
    std::vector<Slvs_Param> params;
    std::vector<Slvs_Entity> entities;
    std::vector<Slvs_Constraint> constraints;
    for (std::uint32_t at = 0; at < points.size(); ++at) {
        const Place3 hint = hint_for(points[at], at);
        for (const double coordinate : {hint.x, hint.y, hint.z}) {
            params.push_back(
                Slvs_MakeParam(static_cast<Slvs_hParam>(params.size() + 1), group, coordinate));
        }
        entities.push_back(Slvs_MakePoint3d(at + 1, group, 3 * at + 1, 3 * at + 2, 3 * at + 3));
        for (std::uint32_t back = 1; back <= std::min(at, 3U); ++back) {
            constraints.push_back(Slvs_MakeConstraint(
                static_cast<Slvs_hConstraint>(constraints.size() + 1), group, SLVS_C_PT_PT_DISTANCE,
                SLVS_FREE_IN_3D, norm(points[at] - points[at - back]), at + 1, at + 1 - back, 0,
                0));
        }
    }
    // In random order, like the lines of the other generated figures.
    std::shuffle(constraints.begin(), constraints.end(), std::mt19937(1));
    for (std::uint32_t at = 0; at < constraints.size(); ++at) {
        constraints[at].h = at + 1;
    }
    Slvs_System system{};
    system.param = params.data();
    system.params = static_cast<int>(params.size());
    system.entity = entities.data();
    system.entities = static_cast<int>(entities.size());
    system.constraint = constraints.data();
    system.constraints = static_cast<int>(constraints.size());
    Slvs_Solve(&system, group);
    return system.result == SLVS_RESULT_OKAY;
}

void run_space(const Options& /*options*/) {
    print_header({"tower", "gcs", "libslvs", "libslvs / gcs"});
    for (const std::size_t size : {100, 300, 680, 1000}) {
        const std::vector<Place3> points = chain_of(size);
        const std::string text = text_of(points, /*is_drawn=*/true);
        bool converges = false;
        const double own = least_time([&] { solve_first(text); });
        const double other = least_time([&] { converges = solve_by_libslvs(points); });
        print_row({count_text(size), time_text(own), converges ? time_text(other) : "no solution",
                   converges ? ratio_text(other / own) : ""});
    }
    print_header({"molecule", "first solution", "for ten times the atoms"});
    double before = 0;
    for (const std::size_t size : {100, 1000, 10'000}) {
        const std::string text = text_of(chain_of(size), /*is_drawn=*/false);
        const double time = least_time([&] { solve_first(text); });
        print_row({count_text(size), time_text(time), before > 0 ? ratio_text(time / before) : ""});
        before = time;
    }
}

const Section space_section("space", 45, run_space);

}  // namespace

}  // namespace gcs::bench
