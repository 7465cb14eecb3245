#include "study/shortening/paper.hpp"

namespace gcs::core::strokes {

namespace {

/// What a hand can mark: the sine of the angle at which curves cross, and how far out.
constexpr double flattest_crossing = 0.12;
constexpr double farthest_crossing = 6;
/// Every two points have a width, so they are kept few.
constexpr std::size_t most_points = 160;

bool is_same_spot(const Spot& a, const Spot& b) {
    return abs(a.x - b.x) < tolerance && abs(a.y - b.y) < tolerance;
}

}  // namespace

// The odd offset keeps round numbers off the edges of their cells.
std::size_t NumberStack::bucket_of(double number) {
    const auto cell = static_cast<std::int64_t>(number / tolerances::alike + 0.381966);
    return static_cast<std::uint64_t>(cell) * 0x9E3779B97F4A7C15 >> 50U;
}

void NumberStack::push(double number) {
    Index& head = heads_[bucket_of(number)];
    entries_.push_back({number, head});
    head = size() - 1;
}

void NumberStack::shrink_to(Index size) {
    for (; this->size() > size; entries_.pop_back()) {
        heads_[bucket_of(entries_.back().number)] = entries_.back().next;
    }
}

Index NumberStack::find(double number) const {
    Index item = heads_[bucket_of(number)];
    while (item != no_index && abs(entries_[item].number - number) >= tolerances::drift) {
        item = entries_[item].next;
    }
    return item;
}

bool Curve::holds(const Spot& point) const {
    return is_line ? abs(dot(at, point) - size) < tolerance
                   : abs(square_of(point - at) - size * size) < 2 * size * tolerance;
}

bool Curve::is(const Curve& other) const {
    return is_line == other.is_line &&
           ((abs(size - other.size) < tolerance && is_same_spot(at, other.at)) ||
            (is_line && abs(size + other.size) < tolerance &&
             is_same_spot(at, scaled(other.at, -1.0))));
}

void Paper::add_point(const Crossing& point) {
    const auto index = static_cast<Index>(points_.size());
    for (Index other = 0; other < index; ++other) {
        add_width(square_of(points_[other].at - point.at), {other, index});
    }
    work += 6 * index;
    points_.push_back(point);
}

void Paper::add_width(double square, const std::array<Index, 2>& ends) {
    if (widths_.find(square) == no_index) {
        widths_.push(square);
        ends_.push_back(ends);
    }
}

void Paper::cross(const Curve& a, const Curve& b, std::vector<Spot>& found) const {
    const auto offer = [&](const Spot& point, double sine) {
        const double reach = wanted_ == Crossings::all ? 1 / tolerances::least_divisor
                                                       : farthest_crossing * farthest_crossing;
        const auto is_it = [&](const Spot& known) { return is_same_spot(known, point); };
        const bool is_wanted =
            wanted_ == Crossings::all || (wanted_ == Crossings::clear && sine > flattest_crossing);
        if ((is_wanted && square_of(point) < reach) || std::ranges::any_of(familiar_, is_it)) {
            found.push_back(point);
        }
    };
    work += 6;
    if (b.is_line && !a.is_line) {
        return cross(b, a, found);
    }
    if (b.is_line) {
        if (const double sine = core::cross(a.at, b.at); abs(sine) > tolerance) {
            offer({(a.size * b.at.y - b.size * a.at.y) / sine,
                   (b.size * a.at.x - a.size * b.at.x) / sine},
                  abs(sine));
        }
        return;
    }
    // The common chord has this normal, and lies `gap` from b's centre.
    Spot normal = a.at;
    double gap = a.size - dot(a.at, b.at);
    double apart = a.size;
    if (!a.is_line) {
        apart = sqrt(square_of(a.at - b.at));
        if (apart < tolerance) {
            return;
        }
        normal = scaled(a.at - b.at, 1 / apart);
        gap = (apart + (b.size - a.size) * (b.size + a.size) / apart) / 2;
    }
    const double square = (b.size - gap) * (b.size + gap);
    const Spot middle = b.at + scaled(normal, gap);
    if (square > tolerances::noise) {
        const double half = sqrt(square);
        const double sine = a.is_line ? half / b.size : half * apart / (a.size * b.size);
        offer(middle + scaled(left_of(normal), half), sine);
        offer(middle - scaled(left_of(normal), half), sine);
    } else if (square > -tolerances::noise && wanted_ == Crossings::all) {
        offer(middle, 0);
    }
}

void Paper::draw(const Pass& pass) {
    const auto index = static_cast<Index>(passes_.size());
    for (Index other = 0; other < index && pass.is_drawn; ++other) {
        scratch_.clear();
        if (passes_[other].is_drawn) {
            cross(passes_[other].curve, pass.curve, scratch_);
        }
        for (const Spot& point : scratch_) {
            const auto is_it = [&](const Spot& known) { return is_same_spot(known, point); };
            if (points_.size() >= most_points && std::ranges::none_of(familiar_, is_it)) {
                has_overflowed_ = true;
                work += std::ssize(familiar_);
            } else if (find(point) == no_index) {
                add_point({point, {other, index}});
            }
        }
    }
    passes_.push_back(pass);
}

Paper::State Paper::state() const {
    return {static_cast<Index>(points_.size()), static_cast<Index>(passes_.size()), widths_.size()};
}

void Paper::restore(const State& state) {
    points_.resize(state.points);
    passes_.resize(state.passes);
    widths_.shrink_to(state.widths);
    ends_.resize(state.widths);
}

Index Paper::find(const Spot& point) const {
    work += std::ssize(points_) / 2;
    const auto found = std::ranges::find_if(
        points_, [&](const Crossing& known) { return is_same_spot(known.at, point); });
    return found == points_.end() ? no_index : static_cast<Index>(found - points_.begin());
}

Index Paper::find(const Curve& curve) const {
    work += std::ssize(passes_);
    const auto found =
        std::ranges::find_if(passes_, [&](const Pass& pass) { return pass.curve.is(curve); });
    return found == passes_.end() ? no_index : static_cast<Index>(found - passes_.begin());
}

Pass Paper::line(Index first, Index second) const {
    const Spot way = points_[second].at - points_[first].at;
    const Spot normal = scaled(left_of(way), 1 / sqrt(square_of(way)));
    return {{true, normal, dot(normal, points_[first].at)}, first, second};
}

Pass Paper::circle(Index center, Index width) const {
    return {{false, points_[center].at, sqrt(widths_[width])}, center, width};
}

}  // namespace gcs::core::strokes
