// What a new value costs a live figure, beside a loop that was written for that one figure.
#include <fmt/core.h>

#include "bench.hpp"
#include "gcs/gcs.hpp"
#include "generators.hpp"

namespace gcs::bench {

namespace {

/// A truss held at its first point, whose first and last bars are params.
class HeldTruss {
public:
    explicit HeldTruss(int points) : drawn_(truss(points).places), places_(drawn_.size()) {
        for (std::size_t at = 2; at < drawn_.size(); ++at) {
            const auto base = drawn_[at - 1] - drawn_[at - 2];
            const auto side = drawn_[at] - drawn_[at - 2];
            joints_.push_back({std::abs(side), std::abs(drawn_[at] - drawn_[at - 1]),
                               std::imag(side / base) > 0 ? 1.0 : -1.0});
        }
    }

    [[nodiscard]] double first_bar() const { return std::abs(drawn_[1] - drawn_[0]); }
    [[nodiscard]] double last_bar() const { return joints_.back().to_last; }

    [[nodiscard]] Problem problem() const {
        Builder builder;
        const Term first = builder.param("first", first_bar());
        const Term last = builder.param("last", last_bar());
        const auto turn = std::abs(drawn_[1] - drawn_[0]) / (drawn_[1] - drawn_[0]);
        std::vector<Term> points{builder.define("P0", Point{})};
        for (std::size_t at = 1; at < drawn_.size(); ++at) {
            const auto place = (drawn_[at] - drawn_[0]) * turn;
            points.push_back(
                builder.point(fmt::format("P{}", at), Point{place.real(), place.imag()}));
        }
        builder.equate({"direction", {points[0], points[1]}}, 0);
        builder.equate({"dist", {points[0], points[1]}}, first);
        for (std::size_t at = 2; at < drawn_.size(); ++at) {
            builder.equate({"dist", {points[at - 2], points[at]}}, joints_[at - 2].to_earlier);
            builder.equate({"dist", {points[at - 1], points[at]}},
                           at + 1 == drawn_.size() ? last : joints_[at - 2].to_last);
        }
        return builder.build();
    }

    /// It checks nothing, and knows its sides.
    Point by_hand(double first) {
        places_[1] = {first, 0};
        for (std::size_t at = 2; at < places_.size(); ++at) {
            const auto [r, s, side] = joints_[at - 2];
            const Point a = places_[at - 2];
            const double dx = places_[at - 1].x - a.x;
            const double dy = places_[at - 1].y - a.y;
            const double square = dx * dx + dy * dy;
            const double along = (square + r * r - s * s) / (2 * square);
            const double across = side * std::sqrt(r * r / square - along * along);
            places_[at] = {a.x + along * dx - across * dy, a.y + along * dy + across * dx};
        }
        return places_.back();
    }

private:
    struct Joint {
        double to_earlier;
        double to_last;
        double side;
    };

    std::vector<std::complex<double>> drawn_;
    std::vector<Joint> joints_;
    std::vector<Point> places_;
};

template <class Edit>
double time_per_edit(int edits, Edit edit) {
    return least_time([&] {
               for (int turn = 0; turn < edits; ++turn) {
                   edit(1 + 0.01 * (turn % 7));
               }
           }) /
           edits;
}

void measure_live(const Options& /*options*/) {
    print_header(
        {"points", "by hand", "first bar", "ratio", "first and last in turn", "ratio", "last bar"});
    for (const int points : {100, 1'000, 10'000}) {
        HeldTruss held(points);
        LiveFigure figure(held.problem());
        const double first = held.first_bar();
        const double last = held.last_bar();

        figure.set("first", 1.05 * first);
        const Point found = figure.point(fmt::format("P{}", points - 1)).value();
        const Point wanted = held.by_hand(1.05 * first);
        if (!figure.exists() ||
            std::hypot(found.x - wanted.x, found.y - wanted.y) > 1e-6 * points) {
            throw std::runtime_error("the live figure and the loop disagree");
        }

        const double hand = time_per_edit(20, [&](double f) { keep(held.by_hand(f * first)); });
        const double same = time_per_edit(20, [&](double f) { figure.set("first", f * first); });
        const double in_turn = time_per_edit(20, [&](double f) {
            figure.set("first", f * first);
            figure.set("last", f * last);
        });
        const double end = time_per_edit(5'000, [&](double f) { figure.set("last", f * last); });
        print_row({count_text(points), time_text(hand), time_text(same), ratio_text(same / hand),
                   time_text(in_turn), ratio_text(in_turn / hand), time_text(end)});
    }
}

const Section live_section("live", 40, measure_live);

}  // namespace

}  // namespace gcs::bench
