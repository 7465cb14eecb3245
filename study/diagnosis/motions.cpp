#include "study/diagnosis/motions.hpp"

#include <map>
#include <set>

#include "study/diagnosis/neighbours.hpp"

namespace gcs::core {

namespace {

/// A similarity to first order, about `center`, in units of the figure's size.
struct Velocity {
    Point3<double> shift;
    Point3<double> turn{};  ///< The plane turns about z.
    double growth = 0;
};

/// How fast a shape's columns change.
SmallVector<double, 4> rates(const Value<double>& shape, const Velocity& velocity,
                             const Point3<double>& center, double size) {
    const Point3<double> arm = scaled(place_of(shape) - center, 1 / size);
    const Point3<double> speed =
        velocity.shift + cross(velocity.turn, arm) + scaled(arm, velocity.growth);
    if (const auto* line = std::get_if<Line<double>>(&shape)) {
        return {cross(line->along, Point<double>{speed.x, speed.y}), velocity.turn.z};
    }
    if (const Point3<double>* axis = axis_of(shape)) {
        const auto [u, v] = across(*axis);
        const Point3<double> tilt = cross(velocity.turn, *axis);
        return kind_of(shape) == Kind::plane
                   ? SmallVector<double, 4>{dot(tilt, u), dot(tilt, v), dot(speed, *axis)}
                   : SmallVector<double, 4>{dot(tilt, u), dot(tilt, v), dot(speed, u),
                                            dot(speed, v)};
    }
    SmallVector<double, 4> all{speed.x, speed.y, speed.z};
    all.resize(is_of_space(kind_of(shape)) ? 3 : 2);
    if (const double* radius = radius_of(shape)) {
        all.push_back(velocity.growth * *radius / size);
    }
    return all;
}

/// The rates of every named object under two motions chosen at random among the free ones. Two
/// objects that keep their distance under those do so under all, but for a chance of zero.
class SampledMotions {
public:
    static constexpr std::size_t samples = 2;
    using Body = std::array<Velocity, samples>;

    SampledMotions(const Problem& problem, const Witness& witness)
        : problem_(problem), figure_(witness.figure()), rates_(problem.names.size()) {
        std::mt19937 random(1);
        const std::array motions{witness.echelon().random_null_vector(random),
                                 witness.echelon().random_null_vector(random)};
        for (std::size_t name = 0; name < problem.names.size(); ++name) {
            if (!is_object(problem.names[name])) {
                continue;
            }
            center_ = place_of(shape(name));
            for (const SparseRow& gradient : witness.gradients(problem.names[name].term)) {
                for (std::size_t sample = 0; sample < samples; ++sample) {
                    rates_[name][sample].push_back(row_times(gradient, motions[sample]));
                }
            }
        }
    }

    [[nodiscard]] bool moves_with(std::size_t name, const Body& body) const {
        for (std::size_t sample = 0; sample < samples; ++sample) {
            const auto expected = rates(shape(name), body[sample], center_, figure_.size);
            const double reach = 1 + norm(body[sample].shift) + norm(body[sample].turn);
            for (std::size_t index = 0; index < expected.size(); ++index) {
                if (!(abs(expected[index] - rates_[name][sample][index]) <=
                      tolerances::half_digits * reach)) {
                    return false;
                }
            }
        }
        return true;
    }

    /// The rigid motion that carries two objects, if they fix one and both follow it.
    [[nodiscard]] std::optional<Body> body_of(std::size_t a, std::size_t b) const {
        const auto is_line = [&](std::size_t name) { return kind_of(shape(name)) == Kind::line; };
        if (is_line(a)) {
            std::swap(a, b);
        }
        Body body;
        for (std::size_t sample = 0; sample < samples; ++sample) {
            const auto& first = rates_[a][sample];
            const auto& second = rates_[b][sample];
            const Point<double> arm = anchor_of(arm_of(a));
            const Point<double> span = anchor_of(arm_of(b)) - arm;
            Point<double> speed{first[0], first[1]};
            if (is_line(a)) {
                // The speed of a's base has its part across a given, and that across b follows.
                const Direction<double> u = std::get<Line<double>>(shape(a)).along;
                const Direction<double> v = std::get<Line<double>>(shape(b)).along;
                const double across_b = second[0] - second[1] * dot(v, span);
                speed = scaled(scaled(v, first[0]) - scaled(u, across_b), 1 / cross(u, v));
            }
            const double turn =
                is_line(b)
                    ? second[1]
                    : cross(span, Point<double>{second[0], second[1]} - speed) / dot(span, span);
            body[sample] = {place_of<double>(speed - scaled(left_of(arm), turn)), {0, 0, turn}};
            if (!is_line(b) && norm(span) < tolerances::alike) {
                return std::nullopt;
            }
        }
        return moves_with(a, body) && moves_with(b, body) ? std::optional(body) : std::nullopt;
    }

    /// The same for three points or centres of space. With the third for the second again, the
    /// slowest motion of a bar.
    [[nodiscard]] std::optional<Body> body_of(const std::array<std::size_t, 3>& corners) const {
        const auto is_flat = [&](std::size_t name) { return axis_of(shape(name)) != nullptr; };
        const Point3<double> u = arm_of(corners[1]) - arm_of(corners[0]);
        const Point3<double> normal = cross(u, arm_of(corners[2]) - arm_of(corners[0]));
        const bool is_bar = corners[1] == corners[2];
        if (std::ranges::any_of(corners, is_flat) ||
            norm(is_bar ? u : normal) < tolerances::alike) {
            return std::nullopt;
        }
        Body body;
        for (std::size_t sample = 0; sample < samples; ++sample) {
            const auto speed = [&](std::size_t at) {
                const auto& own = rates_[corners[at]][sample];
                return Point3<double>{own[0], own[1], own[2]};
            };
            Point3<double> turn = scaled(cross(u, speed(1) - speed(0)), 1 / dot(u, u));
            const Point3<double> rest =
                speed(2) - speed(0) - cross(turn, arm_of(corners[2]) - arm_of(corners[0]));
            turn = turn + scaled(u, is_bar ? 0 : dot(rest, normal) / dot(normal, normal));
            body[sample] = {speed(0) - cross(turn, arm_of(corners[0])), turn};
        }
        const auto follows = [&](std::size_t name) { return moves_with(name, body); };
        return std::ranges::all_of(corners, follows) ? std::optional(body) : std::nullopt;
    }

private:
    [[nodiscard]] Point3<double> arm_of(std::size_t name) const {
        return scaled(place_of(shape(name)) - center_, 1 / figure_.size);
    }
    [[nodiscard]] const Value<double>& shape(std::size_t name) const {
        return figure_.values[problem_.names[name].term];
    }

    const Problem& problem_;
    const Configuration& figure_;
    Point3<double> center_;
    std::vector<std::array<SmallVector<double, 4>, samples>> rates_;
};

/// The objects that move with a body, found outward from `part`. It looks two constraints away, as
/// two rigid points may be joined only through a third that is loose.
void grow(NameSet& part, const SampledMotions::Body& body, const SampledMotions& motions,
          const Neighbours& neighbours) {
    std::set<std::size_t> seen(part.begin(), part.end());
    for (std::size_t at = 0; at < part.size(); ++at) {
        for (const std::size_t other : neighbours.within_two(part[at])) {
            if (seen.insert(other).second && motions.moves_with(other, body)) {
                part.push_back(other);
            }
        }
    }
    std::sort(part.begin(), part.end());
}

/// In space a pair may be the hinge of several parts, so each is grown from a triangle.
std::vector<NameSet> parts_in_space(const NameSet& objects, const NameSet& fixed,
                                    const SampledMotions& motions, const Neighbours& neighbours) {
    std::vector<NameSet> parts{fixed};
    std::unordered_multimap<std::size_t, std::size_t> parts_of;
    const auto try_part = [&](const std::array<std::size_t, 3>& corners) {
        const auto has_all = [&](const NameSet& part) {
            return std::ranges::all_of(
                corners, [&](std::size_t at) { return std::ranges::binary_search(part, at); });
        };
        const auto [first, last] = parts_of.equal_range(corners[0]);
        if (has_all(fixed) ||
            std::any_of(first, last, [&](const auto& own) { return has_all(parts[own.second]); })) {
            return;
        }
        if (const auto body = motions.body_of(corners)) {
            NameSet& part = parts.emplace_back(corners.begin(),
                                               corners.end() - (corners[1] == corners[2] ? 1 : 0));
            grow(part, *body, motions, neighbours);
            for (const std::size_t member : part) {
                parts_of.emplace(member, parts.size() - 1);
            }
        }
    };
    constexpr std::size_t most_thirds = 12;
    for (const bool of_bars : {false, true}) {
        for (const std::size_t a : objects) {
            const std::vector<std::size_t> near = neighbours.within_two(a);
            for (const std::size_t b : near) {
                for (const std::size_t c :
                     of_bars ? std::span(&b, 1)
                             : std::span(near).first(std::min(near.size(), most_thirds))) {
                    if (of_bars || b != c) {
                        try_part({a, b, c});
                    }
                }
            }
        }
    }
    parts.erase(parts.begin());
    return parts;
}

}  // namespace

// The rigid motions and growth span a space. Those that keep the constraints and leave the given
// objects in place are a subspace of it, of which those that move nothing at all do not count.
WholeMotions whole_motions(const Problem& problem, const Witness& witness) {
    const Residuals& residuals = witness.residuals();
    const Configuration& figure = witness.figure();
    if (residuals.unknowns().empty()) {
        return {};
    }
    const Point3<double> center = place_of(figure.values[residuals.unknowns()[0]]);
    std::vector<Velocity> basis{{{1, 0, 0}}, {{0, 1, 0}}, {{}, {0, 0, 1}}};
    if (problem.terms.is_in_space()) {
        basis.insert(basis.end(), {{{0, 0, 1}}, {{}, {1, 0, 0}}, {{}, {0, 1, 0}}});
    }
    const auto rigid = static_cast<Column>(basis.size());
    basis.push_back({{}, {}, 1});
    std::vector<std::vector<double>> fields(basis.size());
    for (const TermId unknown : residuals.unknowns()) {
        for (std::size_t motion = 0; motion < basis.size(); ++motion) {
            const auto own = rates(figure.values[unknown], basis[motion], center, figure.size);
            fields[motion].insert(fields[motion].end(), own.begin(), own.end());
        }
    }
    const auto free_motions = [&](Column count) {
        Echelon limits(count);
        const auto forbid = [&](const auto& rate_under) {
            SparseRow row;
            for (Column motion = 0; motion < count; ++motion) {
                row.push_back({motion, rate_under(motion)});
            }
            if (limits.nullity() > 0 && largest_entry(row) > Echelon::zero) {
                limits.add(row);
            }
        };
        for (const SparseRow& row : witness.jacobian()) {
            forbid([&](Column motion) { return row_times(row, fields[motion]); });
        }
        const auto hold = [&](const Value<double>& shape) {
            const Kind kind = kind_of(shape);
            for (Column index = 0;
                 kind != Kind::number && kind != Kind::direction && index < freedoms_of(kind);
                 ++index) {
                forbid([&](Column motion) {
                    return rates(shape, basis[motion], center, figure.size)[index];
                });
            }
        };
        for (const Name& name : problem.names) {
            const Value<double>& shape = figure.values[name.term];
            if (residuals.is_constant(name.term)) {
                hold(shape);
            }
        }
        // A figure keeps its shape only if it stays where it is beside the curves that it is
        // measured from. Of a line that it is only parallel to, the place does not matter.
        for (TermId id = 0; id < problem.terms.size() && count > rigid; ++id) {
            const Term& term = problem.terms[id];
            for (const TermId input : term.step.dimension > 0 && !residuals.is_constant(id)
                                          ? term.step.inputs()
                                          : std::span<const TermId>()) {
                if (residuals.is_constant(input)) {
                    hold(figure.values[input]);
                }
            }
        }
        const std::size_t allowed = limits.nullity();
        for (Column column = 0; column < residuals.column_count(); ++column) {
            forbid([&](Column motion) { return fields[motion][column]; });
        }
        return static_cast<int>(allowed - limits.nullity());
    };
    const int placement = free_motions(rigid);
    return {placement, free_motions(rigid + 1) > placement};
}

Rigidity rigidity(const Problem& problem, const Witness& witness) {
    const SampledMotions motions(problem, witness);
    const Neighbours neighbours(problem);
    NameSet objects;
    NameSet fixed;
    for (std::size_t name = 0; name < problem.names.size(); ++name) {
        if (is_object(problem.names[name])) {
            objects.push_back(name);
            if (motions.moves_with(name, {})) {
                fixed.push_back(name);
            }
        }
    }
    const bool in_space = problem.terms.is_in_space();
    std::vector<NameSet> parts =
        in_space ? parts_in_space(objects, fixed, motions, neighbours) : std::vector<NameSet>();
    std::vector<SmallVector<std::size_t, 2>> parts_of(problem.names.size());
    for (const std::size_t a : in_space ? NameSet() : objects) {
        for (const std::size_t b : neighbours.within_two(a)) {
            const auto& own = parts_of[a];
            const bool together = std::find_first_of(own.begin(), own.end(), parts_of[b].begin(),
                                                     parts_of[b].end()) != own.end();
            const bool both_fixed = std::binary_search(fixed.begin(), fixed.end(), a) &&
                                    std::binary_search(fixed.begin(), fixed.end(), b);
            const auto body = together || both_fixed ? std::nullopt : motions.body_of(a, b);
            if (body) {
                grow(parts.emplace_back(NameSet{a, b}), *body, motions, neighbours);
                for (const std::size_t member : parts.back()) {
                    parts_of[member].push_back(parts.size() - 1);
                }
            }
        }
    }
    std::stable_sort(parts.begin(), parts.end(),
                     [](const NameSet& a, const NameSet& b) { return a.size() > b.size(); });
    // A fixed point that the whole figure turns about is no part of its own.
    const bool is_hinge =
        !parts.empty() && whole_motions(problem, witness).placement > 0 &&
        std::includes(parts[0].begin(), parts[0].end(), fixed.begin(), fixed.end());
    if (!fixed.empty() && !is_hinge) {
        parts.insert(parts.begin(), fixed);
    }
    Rigidity result{std::move(parts), {}};
    const NameSet& base = result.parts.empty() ? fixed : result.parts[0];
    std::set_difference(objects.begin(), objects.end(), base.begin(), base.end(),
                        std::back_inserter(result.loose));
    return result;
}

}  // namespace gcs::core
