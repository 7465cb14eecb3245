#include "engine/sampling/sampler.hpp"

#include <utility>

#include "kernels/numeric/least_squares.hpp"

namespace gcs::core {

namespace {

/// How much more readily a yielding unknown moves. The others then stay as evenly spread as they
/// were scattered.
constexpr double yield = 10;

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

Value<double> Sampler::scattered(const Unknown& unknown, double spread) {
    const double reach = 0.6 * spread * setup_.size;
    if (const Kind kind = terms_[unknown.term].kind; is_of_space(kind)) {
        return scattered_in_space(kind, {}, reach, dice_);
    }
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

std::optional<Configuration> Sampler::fresh(bool steer, double spread) {
    Configuration start{std::vector<Value<double>>(terms_.size()), setup_.size};
    for (const Unknown& unknown : unknowns_) {
        start.values[unknown.term] = scattered(unknown, spread);
    }
    if (steer) {
        rescatter(start);
    }
    return settle(std::move(start), steer ? Margins::sought : Margins::ignored);
}

/// Throws one unknown at a time again, and keeps what brings the figure closer to its claims.
void Sampler::rescatter(Configuration& start) {
    const auto badness = [&] {
        residuals(start, Margins::ignored);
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

void Sampler::shake(Configuration& at, double of_yielding, double of_others) {
    std::vector<double> step;
    for (const Unknown& unknown : unknowns_) {
        const double reach = unknown.yields ? of_yielding : of_others;
        std::generate_n(std::back_inserter(step), freedoms_of(terms_[unknown.term].kind),
                        [&] { return reach == 0 ? 0 : reach * dice_.roll(); });
    }
    move(at, step);
}

std::optional<Configuration> Sampler::near(Configuration start, double share) {
    start.size = setup_.size;
    shake(start, share / yield, share);
    return settle(std::move(start), Margins::ignored);
}

bool Sampler::can_follow(Configuration figure) {
    shake(figure, tolerances::half_digits, 0);
    holds_yielding_ = true;
    const bool followed = settle(std::move(figure), Margins::ignored).has_value();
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

std::vector<double> Sampler::residuals(Configuration& at, Margins margins) {
    work_ += setup_.claims.end;
    const Reading reading{setup_.clearance};
    measure_claims(terms_, {0, setup_.claims.first}, at, reading, misses_);
    measure_claims(terms_, setup_.claims, at, reading, misses_);
    std::vector<double> rows = misses_.gaps;
    constexpr double wanted_margin = 0.002;
    for (const double margin : misses_.margins) {
        rows.push_back(margins == Margins::sought ? 3 * std::min(0.0, margin - wanted_margin) : 0);
    }
    return rows;
}

/// By differences: these systems are small, and most of the time goes into failed starts.
std::vector<double> Sampler::jacobian(const Configuration& at, const std::vector<double>& rows,
                                      Margins margins) {
    constexpr double nudge = tolerances::nudge / 100;  // One-sided, so it must be shorter.
    std::vector<double> columns;
    std::vector<double> step(column_count_);
    Configuration moved;
    for (double& part : step) {
        moved = at;
        part = nudge;
        move(moved, step);
        part = 0;
        const std::vector<double> changed = residuals(moved, margins);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            columns.push_back((changed[row] - rows[row]) / nudge);
        }
    }
    return columns;
}

std::optional<Configuration> Sampler::settle(Configuration start, Margins margins) {
    struct State {
        Configuration figure;
        std::vector<double> rows;
        double cost = squares_of(rows);
        std::vector<double> slopes{};
    };
    const auto state_at = [&](Configuration figure) {
        std::vector<double> rows = residuals(figure, margins);
        return State{std::move(figure), std::move(rows)};
    };
    const auto stepped = [&](State& at, double caution) {
        at.slopes =
            at.slopes.empty() ? jacobian(at.figure, at.rows, margins) : std::move(at.slopes);
        Configuration moved = at.figure;
        work_ += at.rows.size() * at.rows.size() * column_count_ / 50;
        move(moved, damped_step(at.rows, at.slopes, caution * at.cost + tolerance * tolerance));
        return state_at(std::move(moved));
    };
    // Within the last digits, it goes on only while it gains fast.
    const auto is_done = [](const State& at, int slow_steps) {
        constexpr double close = tolerances::last_digits * tolerances::last_digits;
        return !(at.cost > close / 10'000) || slow_steps >= (at.cost < close ? 1 : 5);
    };
    constexpr Descent descent{
        .most_steps = 60, .caution = 0.1, .loss_factor = 10, .loss_addend = 1, .progress = 0.8};
    Configuration end = least_squares(state_at(std::move(start)), descent, stepped, is_done).figure;
    residuals(end, Margins::ignored);
    const double noise = tolerances::noise * std::max(1.0, setup_.blur / tolerances::remote);
    const bool kept = misses_.worst_gap() < noise && misses_.least_margin() > -noise;
    return kept && misses_.defined ? std::optional(std::move(end)) : std::nullopt;
}

}  // namespace gcs::core
