#include "study/diagnosis/motions.hpp"

#include <map>
#include <set>

#include "study/diagnosis/neighbours.hpp"

namespace gcs::core {

namespace {

/// A similarity to first order, about `center`, in units of the figure's size.
struct Velocity {
    Point<double> shift;
    double turn = 0;
    double growth = 0;
};

/// How fast a shape's columns change.
SmallVector<double, 3> rates(const Value<double>& shape, const Velocity& velocity,
                             const Point<double>& center, double size) {
    const auto at = [&](const Point<double>& point) {
        const Point<double> arm = scaled(point - center, 1 / size);
        return velocity.shift + scaled(left_of(arm), velocity.turn) + scaled(arm, velocity.growth);
    };
    if (const auto* line = std::get_if<Line<double>>(&shape)) {
        return {cross(line->along, at(line->base)), velocity.turn};
    }
    if (const auto* circle = std::get_if<Circle<double>>(&shape)) {
        return {at(circle->center).x, at(circle->center).y,
                velocity.growth * circle->radius / size};
    }
    const Point<double> speed = at(std::get<Point<double>>(shape));
    return {speed.x, speed.y};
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
            center_ = anchor_of(shape(name));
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
            const double reach = 1 + norm(body[sample].shift) + abs(body[sample].turn);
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
            const Point<double> arm = scaled(anchor_of(shape(a)) - center_, 1 / figure_.size);
            const Point<double> span =
                scaled(anchor_of(shape(b)) - center_, 1 / figure_.size) - arm;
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
            body[sample] = {speed - scaled(left_of(arm), turn), turn};
            if (!is_line(b) && norm(span) < tolerances::alike) {
                return std::nullopt;
            }
        }
        return moves_with(a, body) && moves_with(b, body) ? std::optional(body) : std::nullopt;
    }

private:
    [[nodiscard]] const Value<double>& shape(std::size_t name) const {
        return figure_.values[problem_.names[name].term];
    }

    const Problem& problem_;
    const Configuration& figure_;
    Point<double> center_;
    std::vector<std::array<SmallVector<double, 3>, samples>> rates_;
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

}  // namespace

// The four motions span a space. Those that keep the constraints and leave the given objects in
// place are a subspace of it, of which those that move nothing at all do not count.
WholeMotions whole_motions(const Problem& problem, const Witness& witness) {
    const Residuals& residuals = witness.residuals();
    const Configuration& figure = witness.figure();
    if (residuals.unknowns().empty()) {
        return {};
    }
    const Point<double> center = anchor_of(figure.values[residuals.unknowns()[0]]);
    constexpr std::array<Velocity, placement_freedoms + 1> basis{
        {{{1, 0}}, {{0, 1}}, {{}, 1}, {{}, 0, 1}}};
    std::array<std::vector<double>, basis.size()> fields;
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
        for (TermId id = 0; id < problem.terms.size() && count > placement_freedoms; ++id) {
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
    const int placement = free_motions(placement_freedoms);
    return {placement, free_motions(basis.size()) > placement};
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
    std::vector<NameSet> parts;
    std::vector<SmallVector<std::size_t, 2>> parts_of(problem.names.size());
    for (const std::size_t a : objects) {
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
