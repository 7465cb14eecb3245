#include "engine/proof/theorems.hpp"

#include <algorithm>

#include "kernels/tolerances.hpp"

namespace gcs::core::proof {

namespace {

using Corners = std::array<Spot, 3>;
using Spots = SmallVector<Spot, 6>;

Relation same_ratio(Side a, Side b, Side c, Side d) {
    return balance(Table::lengths, a, b, c, d);
}

Relations joined(Relations first, const Relations& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

class Finder {
public:
    explicit Finder(const Diagram& diagram) : diagram_(diagram) {
        for (Spot a = 0; a < diagram.size(); ++a) {
            for (Spot b = 0; b < diagram.size(); ++b) {
                for (Spot c = 0; a != b && c < diagram.size(); ++c) {
                    if (c != a && c != b) {
                        triples_.push_back({a, b, c});
                    }
                }
            }
        }
    }

    std::vector<Inference> all() && {
        for (const Corners& t : triples_) {
            of_three(t[0], t[1], t[2]);
        }
        for (const auto find : {&Finder::of_perpendiculars, &Finder::of_centre, &Finder::of_circle,
                                &Finder::of_bisectors}) {
            for (const Corners& t : triples_) {
                for (Spot d = 0; d < diagram_.size() && t[1] < t[2]; ++d) {
                    if (std::ranges::count(t, d) == 0) {
                        (this->*find)(t[0], t[1], t[2], d);
                    }
                }
            }
        }
        of_equal_shapes();
        // Base angles give these too, but by long sums.
        for (const std::string_view rule : {"angle_at_centre", "common_centre", "half_circle"}) {
            std::stable_partition(found_.begin(), found_.end(),
                                  [&](const Inference& next) { return next.rule == rule; });
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] bool holds(const Relation& relation) const { return diagram_.holds(relation); }
    [[nodiscard]] bool is_right(const Relation& angle) const { return diagram_.holds(angle, 90); }
    [[nodiscard]] bool is_flat(Spot a, Spot b, Spot c) const { return diagram_.is_flat(a, b, c); }

    void add(std::string_view rule, const Spots& spots, Relations premises, Relations conclusions) {
        constexpr std::size_t most_found = 200'000;
        if (found_.size() < most_found) {
            found_.push_back({rule, spots, std::move(premises), std::move(conclusions)});
        }
    }

    /// Under the same provisos, each of two relations gives the other.
    void add_both_ways(std::string_view rule, std::string_view converse, const Spots& spots,
                       const Relations& provisos, const Relation& a, const Relation& b) {
        add(rule, spots, joined(provisos, {a}), {b});
        add(converse, spots, joined(provisos, {b}), {a});
    }

    void of_three(Spot a, Spot b, Spot c) {
        if (b > c) {
            return;
        }
        const Relation legs = same_length(a, b, a, c);
        if (is_flat(a, b, c)) {
            const Relation straight = fixed_angle(a, b, a, c);
            add("in_line", {a, b, c}, {straight}, in_line(a, b, c));
            if (diagram_.is_steady(legs)) {
                add("parts_of_segment", {a, b, c}, {straight, legs},
                    {same_length(b, c, a, b), same_length(b, c, a, c)});
            }
        } else if (holds(legs)) {
            add_both_ways("base_angles", "equal_legs", {a, b, c}, {}, legs,
                          same_angle(a, b, c, b, c, a));
        }
    }

    /// The chord ab and the point c, on a circle about o.
    void of_centre(Spot o, Spot a, Spot b, Spot c) {
        const Relation ends = same_length(o, a, o, b);
        const Relation third = same_length(o, a, o, c);
        if (!holds(ends) || !holds(third)) {
            return;
        }
        if (is_flat(o, a, b)) {
            add_both_ways("half_circle", "median_to_hypotenuse", {o, a, b, c},
                          {fixed_angle(o, a, o, b), ends}, third, fixed_angle(c, a, c, b));
            return;
        }
        // Half the angle at the centre is the angle between the chord and a tangent at its end.
        for (const Relation& half : {same_angle(a, c, b, o, a, b), same_angle(b, c, a, o, b, a)}) {
            add_both_ways("angle_at_centre", "on_circle_about", {o, a, b, c}, {ends}, third, half);
        }
        for (Spot d = c + 1; b < c && d < diagram_.size(); ++d) {
            if (d != o && holds(same_length(o, a, o, d))) {
                add("common_centre", {a, b, c, d, o}, {ends, third, same_length(o, a, o, d)},
                    on_one_circle(a, b, c, d));
            }
        }
    }

    /// The chord bc, seen from a and d.
    void of_circle(Spot a, Spot b, Spot c, Spot d) {
        const Relation seen = same_angle(b, a, c, b, d, c);
        if (a > d || !holds(seen) || is_flat(a, b, c)) {
            return;
        }
        add("inscribed_angles", {a, b, c, d}, {seen}, on_one_circle(a, b, c, d));
        for (const auto& [p, q] : {std::pair(b, c), std::pair(c, b)}) {
            if (const Relation parallel = fixed_angle(a, p, d, q); holds(parallel)) {
                add_both_ways("parallel_chords", "equal_chords", {a, p, d, q}, {seen}, parallel,
                              same_length(a, d, b, c));
            }
        }
    }

    /// The line ad halves the angle bac.
    void of_bisectors(Spot a, Spot b, Spot c, Spot d) {
        const Relation halves = same_angle(b, a, d, d, a, c);
        if (!holds(halves) || is_flat(a, b, c)) {
            return;
        }
        const Relation at_b = same_angle(a, b, d, d, b, c);
        const Relation at_c = same_angle(a, c, d, d, c, b);
        if (is_flat(b, c, d)) {
            add_both_ways("bisector_divides", "divides_as_sides", {a, b, c, d},
                          {fixed_angle(d, b, d, c)}, halves,
                          same_ratio(side(d, b), side(d, c), side(a, b), side(a, c)));
        } else if (holds(at_b)) {
            add("third_bisector", {a, b, c, d}, {at_b, at_c}, {halves});
        }
    }

    /// The line ad is perpendicular to bc.
    void of_perpendiculars(Spot a, Spot b, Spot c, Spot d) {
        const Relation across = fixed_angle(a, d, b, c);
        if (!is_right(across)) {
            return;
        }
        if (const Relation legs = same_length(a, b, a, c); holds(legs)) {
            add_both_ways("equally_far", "on_perpendicular_bisector", {a, b, c, d}, {legs},
                          same_length(d, b, d, c), across);
        }
        if (const Relation second = fixed_angle(b, d, a, c);
            a < d && is_right(second) && !is_flat(a, b, c) && !is_flat(b, c, d)) {
            add("third_altitude", {a, b, c, d}, {second, fixed_angle(c, d, a, b)}, {across});
        }
    }

    /// Triples of one shape are next to each other once they are sorted by a measure of it.
    void of_equal_shapes() {
        std::vector<std::pair<double, Corners>> shapes;
        for (const Corners& t : triples_) {
            shapes.emplace_back(diagram_.value(same_length(t[0], t[1], t[0], t[2])) +
                                    0.618 * diagram_.value(same_length(t[1], t[2], t[0], t[2])),
                                t);
        }
        std::ranges::sort(shapes);
        std::vector<std::pair<Corners, Corners>> pairs;
        for (const auto& [measure, s] : shapes) {
            if (!std::ranges::is_sorted(s)) {
                continue;
            }
            for (auto other = std::ranges::lower_bound(
                     shapes, std::pair(measure - tolerances::half_digits, Corners{}));
                 other != shapes.end() && other->first < measure + tolerances::half_digits;
                 ++other) {
                Corners sorted = other->second;
                std::ranges::sort(sorted);
                if (s < sorted) {
                    pairs.emplace_back(s, other->second);
                }
            }
        }
        // Rounding must not decide which proof is found.
        std::ranges::sort(pairs);
        for (const auto& [s, t] : pairs) {
            of_equal_shape(s, t);
        }
    }

    void of_equal_shape(const Corners& s, const Corners& t) {
        const auto opposite = [](const Corners& u, std::size_t at) {
            return side(u[(at + 1) % 3], u[(at + 2) % 3]);
        };
        // Each by corner: the side opposite, and the ratio of the two beside it.
        Relations sides;
        Relations ratios;
        for (std::size_t at = 0; at < 3; ++at) {
            sides.push_back(difference(Table::lengths, opposite(s, at), opposite(t, at)));
            ratios.push_back(same_ratio(opposite(s, at + 1), opposite(s, at + 2),
                                        opposite(t, at + 1), opposite(t, at + 2)));
        }
        if (!holds(ratios[0]) || !holds(ratios[1])) {
            return;
        }
        if (is_flat(s[0], s[1], s[2])) {
            of_divided_lines(s, t, ratios);
            return;
        }
        for (const std::size_t way : {1U, 2U}) {
            Relations angles;
            for (std::size_t at = 0; at < 3; ++at) {
                angles.push_back(same_angle(s[(at + 1) % 3], s[at], s[(at + 2) % 3],
                                            t[(at + way) % 3], t[at], t[(at + 3 - way) % 3]));
            }
            if (holds(angles[0]) && holds(angles[1])) {
                of_triangles(s, t, sides, ratios, angles);
            }
        }
    }

    void of_triangles(const Corners& s, const Corners& t, const Relations& sides,
                      const Relations& ratios, const Relations& angles) {
        const Spots spots{s[0], s[1], s[2], t[0], t[1], t[2]};
        const auto corner = [](const Corners& u, std::size_t at) {
            return fixed_angle(u[at], u[(at + 1) % 3], u[at], u[(at + 2) % 3]);
        };
        const Relations two_angles{angles[0], angles[1]};
        if (holds(sides[0])) {
            const Relations all = joined(sides, angles);
            add("congruent_by_sides", spots, sides, all);
            for (std::size_t at = 0; at < 3; ++at) {
                add("congruent_by_side_angle_side", spots,
                    {sides[(at + 1) % 3], angles[at], sides[(at + 2) % 3]}, all);
                add("congruent_by_angles", spots, joined(two_angles, {sides[at]}), all);
            }
        }
        const Relations all = joined(ratios, angles);
        add("similar_by_angles", spots, two_angles, all);
        add("similar_by_sides", spots, {ratios[0], ratios[1]}, all);
        for (std::size_t at = 0; at < 3; ++at) {
            add("similar_by_side_angle_side", spots, {angles[at], ratios[at]}, all);
            for (std::size_t leg = 1; leg < 3 && is_right(corner(s, at)); ++leg) {
                add("similar_by_hypotenuse", spots,
                    {corner(s, at), corner(t, at), ratios[(at + leg) % 3]}, all);
            }
        }
    }

    void of_divided_lines(const Corners& s, const Corners& t, const Relations& ratios) {
        const Spots spots{s[0], s[1], s[2], t[0], t[1], t[2]};
        const Relations straight{fixed_angle(s[0], s[1], s[0], s[2]),
                                 fixed_angle(t[0], t[1], t[0], t[2])};
        for (const Relation& ratio : ratios) {
            add("divided_alike", spots, joined(straight, {ratio}), ratios);
        }
        if (s[0] == t[0] || s[1] == t[1] || s[2] == t[2] || is_flat(s[0], s[1], t[0])) {
            return;
        }
        for (std::size_t at = 0; at < 3; ++at) {
            const auto parallel = [&](std::size_t other) {
                return fixed_angle(s[at], t[at], s[other % 3], t[other % 3]);
            };
            if (holds(parallel(at + 1)) && holds(parallel(at + 2))) {
                add_both_ways("three_parallels", "third_parallel", spots,
                              joined(straight, {parallel(at + 1)}), parallel(at + 2), ratios[at]);
            }
        }
    }

    const Diagram& diagram_;
    std::vector<Corners> triples_;
    std::vector<Inference> found_;
};

}  // namespace

Relations on_one_circle(Spot a, Spot b, Spot c, Spot d) {
    return {same_angle(a, c, b, a, d, b), same_angle(a, b, c, a, d, c),
            same_angle(a, b, d, a, c, d), same_angle(b, a, c, b, d, c),
            same_angle(b, a, d, b, c, d), same_angle(c, a, d, c, b, d)};
}

std::vector<Inference> theorems_in(const Diagram& diagram) {
    return Finder(diagram).all();
}

}  // namespace gcs::core::proof
