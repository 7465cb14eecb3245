#include "engine/textbook/rehearsal.hpp"

#include "kernels/formulas/measures.hpp"
#include "kernels/search.hpp"

namespace gcs::core::textbook {

namespace {

constexpr std::uint64_t rehearsal_budget = 1'500'000;

/// A step that fails by a hair may have an auxiliary object at infinity, and a solution behind it.
std::optional<Ref> doubtful_step(const SearchLog& log, const Theory& theory, const Ways& ways,
                                 const Script& script) {
    if (log.open) {
        return log.open->step;
    }
    for (const Ref step : log.narrow_failures) {
        const std::optional<WayId> way = script.ways[step];
        if (way &&
            !(ways[*way].type == Way::Type::meeting && theory.is_stated(ways[*way].target))) {
            return step;
        }
    }
    return std::nullopt;
}

double distance_between(const Configuration& a, const Configuration& b,
                        std::span<const TermId> terms) {
    double total = 0;
    for (const TermId id : terms) {
        if (const auto* point = std::get_if<Point<double>>(&a.values[id])) {
            total += norm(*point - std::get<Point<double>>(b.values[id]));
        } else if (const auto* circle = std::get_if<Circle<double>>(&a.values[id])) {
            const auto& other = std::get<Circle<double>>(b.values[id]);
            total += norm(circle->center - other.center) + abs(circle->radius - other.radius);
        } else if (const auto* line = std::get_if<Line<double>>(&a.values[id])) {
            const auto& other = std::get<Line<double>>(b.values[id]);
            total += abs(offset(line->base, other)) + a.size * abs(cross(line->along, other.along));
        }
    }
    return total;
}

/// Without a sketch, the most compact figure is likeliest the one meant: the square in the
/// triangle.
double spread_of(const Configuration& figure, std::span<const TermId> terms) {
    double total = 0;
    std::vector<Point<double>> earlier;
    for (const TermId id : terms) {
        if (const auto* point = std::get_if<Point<double>>(&figure.values[id])) {
            for (const Point<double>& other : earlier) {
                total += norm(*point - other);
            }
            earlier.push_back(*point);
        } else if (const auto* circle = std::get_if<Circle<double>>(&figure.values[id])) {
            total += circle->radius;
        }
    }
    return total;
}

/// A polygon is meant not to cross itself, and to run counter-clockwise.
double awkwardness(const Configuration& figure, std::span<const Edge> edges) {
    std::vector<std::array<Point<double>, 2>> sides;
    double area = 0;
    for (const Edge& edge : edges) {
        const auto* from = std::get_if<Point<double>>(&figure.values[edge.from]);
        const auto* to = std::get_if<Point<double>>(&figure.values[edge.to]);
        if (from != nullptr && to != nullptr && edge.circle == no_term) {
            sides.push_back({*from, *to});
            area += cross(*from, *to);
        }
    }
    const auto separates = [](const auto& side, const auto& other) {
        return op::SameSideMargin::apply(other[0], other[1],
                                         Line<double>{side[0], unit(side[1] - side[0])}) <
               -tolerance * norm(side[1] - side[0]);
    };
    double factor = area < 0 ? 1.001 : 1;
    for (const auto& first : sides) {
        for (const auto& second : sides) {
            factor += separates(first, second) && separates(second, first) ? 10 : 0;
        }
    }
    return factor;
}

void put_first(const std::vector<bool>& path, Plan& plan) {
    for (Ref ref = 0; ref < path.size(); ++ref) {
        plan.program.steps[ref].second_first = path[ref];
    }
    Evaluator evaluator(plan.program);
    plan.single.assign(plan.program.steps.size(), false);
    for (Ref ref = 0; ref < plan.single.size(); ++ref) {
        plan.single[ref] = evaluator.run(ref, 0).outcome() == Outcome::one;
    }
}

}  // namespace

Rehearsal rehearse(const Problem& problem, const Theory& theory, const Ways& ways,
                   const Samples& samples, std::optional<std::size_t> first, Script& script) {
    Plan& plan = script.plan;
    std::vector<TermId> shown;
    for (const Output& output : plan.outputs) {
        shown.push_back(output.term);
    }
    std::vector<const Configuration*> unseen;
    for (const Configuration& own : std::span(samples.figures).subspan(samples.random_count)) {
        unseen.push_back(&own);
    }
    std::vector<bool> best_path;
    double least = std::numeric_limits<double>::infinity();
    SearchLog log;
    {
        Evaluator evaluator(plan.program);
        Search search(evaluator, log);
        Configuration figure{std::vector<Value<double>>(problem.terms.size()), plan.program.size};
        Search::Result state = Search::Result::found;
        while ((state = search.next(rehearsal_budget)) == Search::Result::found) {
            for (const Output& output : plan.outputs) {
                figure.values[output.term] = evaluator.value(output.ref);
            }
            std::erase_if(unseen, [&](const Configuration* own) {
                return are_congruent(*own, figure, shown);
            });
            const double miss = first
                                    ? distance_between(figure, samples.figures[*first], shown)
                                    : spread_of(figure, shown) * awkwardness(figure, problem.edges);
            if (miss < (1 - 1e-6) * least) {
                least = miss;
                best_path = evaluator.path().second;
            }
        }
        if (state != Search::Result::exhausted) {
            return {};
        }
    }
    if (const std::optional<Ref> step = doubtful_step(log, theory, ways, script)) {
        return {false, script.ways[*step]};
    }
    put_first(best_path, plan);
    return {unseen.empty(), std::nullopt};
}

}  // namespace gcs::core::textbook
