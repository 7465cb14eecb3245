#include "engine/sampling/sampler.hpp"

#include <numeric>
#include <utility>

#include "kernels/numeric/least_squares.hpp"

namespace gcs::core {

namespace {

/// How much more readily a yielding unknown moves. The others then stay as evenly spread as they
/// were scattered.
constexpr double yield = 10;

double squares_of(const std::vector<double>& rows) {
    return std::inner_product(rows.begin(), rows.end(), rows.begin(), 0.0);
}

}  // namespace

Sampler::Sampler(const Terms& terms, Setup setup) : terms_(terms), setup_(std::move(setup)) {
    for (TermId id = 0; id < setup_.claims.end; ++id) {
        if (!is_chosen(terms[id])) {
            continue;
        }
        const auto like = std::find_if(setup_.yielding.begin(), setup_.yielding.end(),
                                       [&](const Hint& hint) { return hint.term == id; });
        const bool yields = like != setup_.yielding.end();
        const auto* number = yields ? std::get_if<double>(&like->value) : nullptr;
        const double unit = number != nullptr && *number != 0 ? *number : setup_.size;
        unknowns_.push_back({id, yields ? yield * unit : unit, yields});
        column_count_ += freedoms_of(terms[id].kind);
    }
}

Value<double> Sampler::scattered(const Unknown& unknown) {
    const double reach = 0.6 * setup_.size;
    const Point<double> place =
        setup_.center + Point<double>{reach * dice_.roll(), reach * dice_.roll()};
    const Direction<double> way = op::Rotation::apply(180 * dice_.roll());
    switch (terms_[unknown.term].kind) {
        case Kind::point:
            return place;
        case Kind::direction:
            return way;
        case Kind::line:
            return Line<double>{place, way};
        case Kind::circle:
            return Circle<double>{place, reach * std::exp(1.5 * dice_.roll() - 1)};
        default:
            break;
    }
    // A number of no known magnitude may be a ratio, a length or an angle.
    return unknown.yields ? unknown.unit / yield * std::exp(0.7 * dice_.roll())
                          : std::copysign(std::exp(2 + 3 * dice_.roll()), way.x + 0.6);
}

std::optional<Configuration> Sampler::fresh(bool steer) {
    Configuration start{std::vector<Value<double>>(terms_.size()), setup_.size};
    for (const Unknown& unknown : unknowns_) {
        start.values[unknown.term] = scattered(unknown);
    }
    if (steer) {
        rescatter(start);
    }
    return settle(std::move(start), steer);
}

/// Throws one unknown at a time again, and keeps what brings the figure closer to its claims.
void Sampler::rescatter(Configuration& start) {
    const auto badness = [&] {
        residuals(start, false);
        double total = squares_of(misses_.gaps) + (misses_.defined ? 0 : 100);
        for (const double margin : misses_.margins) {
            total += margin > 0 ? 0 : 1 - margin;
        }
        return total;
    };
    constexpr std::size_t throws_each = 30;
    double least = badness();
    for (std::size_t turn = 0; !misses_.margins.empty() && turn < throws_each * unknowns_.size();
         ++turn) {
        const Unknown& unknown = unknowns_[turn % unknowns_.size()];
        const Value<double> before = std::exchange(start.values[unknown.term], scattered(unknown));
        const double now = badness();
        start.values[unknown.term] = now < least ? start.values[unknown.term] : before;
        least = std::min(now, least);
    }
}

std::optional<Configuration> Sampler::near(Configuration start, double shake) {
    std::vector<double> step;
    for (const Unknown& unknown : unknowns_) {
        for (std::size_t column = freedoms_of(terms_[unknown.term].kind); column > 0; --column) {
            step.push_back(shake * dice_.roll() / (unknown.yields ? yield : 1));
        }
    }
    start.size = setup_.size;
    move(start, step);
    return settle(std::move(start), false);
}

bool Sampler::can_follow(Configuration figure) {
    std::vector<double> step;
    for (const Unknown& unknown : unknowns_) {
        for (std::size_t column = freedoms_of(terms_[unknown.term].kind); column > 0; --column) {
            step.push_back(unknown.yields ? 1e-7 * dice_.roll() : 0);
        }
    }
    move(figure, step);
    holds_yielding_ = true;
    const bool followed = settle(std::move(figure), false).has_value();
    holds_yielding_ = false;
    return followed;
}

void Sampler::move(Configuration& at, const std::vector<double>& step) const {
    std::size_t column = 0;
    for (const Unknown& unknown : unknowns_) {
        const std::size_t count = freedoms_of(terms_[unknown.term].kind);
        const auto by = std::span(step).subspan(column, count);
        if (!(holds_yielding_ && unknown.yields) &&
            std::any_of(by.begin(), by.end(), [](double part) { return part != 0; })) {
            at.values[unknown.term] = displaced(at.values[unknown.term], by.data(), unknown.unit,
                                                unknown.unit / setup_.size);
        }
        column += count;
    }
}

std::vector<double> Sampler::residuals(Configuration& at, bool steer) {
    work_ += setup_.claims.end;
    const Reading reading{setup_.clearance};
    measure_claims(terms_, {0, setup_.claims.first}, at, reading, misses_);
    measure_claims(terms_, setup_.claims, at, reading, misses_);
    std::vector<double> rows = misses_.gaps;
    constexpr double wanted_margin = 0.002;
    for (const double margin : misses_.margins) {
        rows.push_back(steer ? 3 * std::min(0.0, margin - wanted_margin) : 0);
    }
    return rows;
}

/// By differences: these systems are small, and most of the time goes into failed starts.
std::vector<double> Sampler::jacobian(const Configuration& at, const std::vector<double>& rows,
                                      bool steer) {
    constexpr double nudge = 1e-8;
    std::vector<double> columns;
    std::vector<double> step(column_count_);
    Configuration moved;
    for (double& part : step) {
        moved = at;
        part = nudge;
        move(moved, step);
        part = 0;
        const std::vector<double> changed = residuals(moved, steer);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            columns.push_back((changed[row] - rows[row]) / nudge);
        }
    }
    return columns;
}

std::optional<Configuration> Sampler::settle(Configuration at, bool steer) {
    constexpr int most_steps = 60;
    std::vector<double> rows = residuals(at, steer);
    double cost = squares_of(rows);
    double caution = 0.1;
    int slow_steps = 0;
    std::vector<double> slopes;
    for (int step = 0; step < most_steps && cost > 1e-30 && slow_steps < (cost < 1e-26 ? 1 : 5);
         ++step) {
        slopes = slopes.empty() ? jacobian(at, rows, steer) : std::move(slopes);
        Configuration moved = at;
        work_ += rows.size() * rows.size() * column_count_ / 50;
        move(moved, damped_step(rows, slopes, caution * cost + 1e-18));
        std::vector<double> new_rows = residuals(moved, steer);
        const double new_cost = squares_of(new_rows);
        slow_steps = new_cost < 0.8 * cost ? 0 : slow_steps + 1;
        caution = new_cost < cost ? caution / 3 : 10 * caution + 1;
        if (new_cost < cost) {
            at = std::move(moved);
            rows = std::move(new_rows);
            cost = new_cost;
            slopes.clear();
        }
    }
    residuals(at, false);
    const bool kept = misses_.worst_gap() < 1e-12 && misses_.least_margin() > -1e-12;
    return kept && misses_.defined ? std::optional(std::move(at)) : std::nullopt;
}

}  // namespace gcs::core
