#include "study/strokes/expansion.hpp"

#include <numeric>
#include <unordered_set>

#include "study/strokes/expander.hpp"

namespace gcs::core::strokes {

namespace {

/// The unit is the median gap between the figure's points, so that side work keeps to the size of
/// its details, however far it extends.
Sheet::Layout layout_for(const Program& program, const Trace& trace,
                         std::span<const NamedStep> named) {
    std::vector<double> gaps;
    std::optional<Spot> previous;
    Spot low;
    for (const NamedStep& wanted : named) {
        const Value<double>& value = trace[wanted.step][0];
        if (kind_of(value) == Kind::line) {
            continue;
        }
        const auto* circle = std::get_if<Circle<double>>(&value);
        const Spot here = circle != nullptr ? circle->center : std::get<Spot>(value);
        const double radius = circle != nullptr ? circle->radius : 0;
        gaps.insert(gaps.end(), {radius, norm(here - previous.value_or(here))});
        const Spot corner = here - Spot{radius, radius};
        low = previous ? Spot{std::min(low.x, corner.x), std::min(low.y, corner.y)} : corner;
        previous = here;
    }
    std::erase_if(gaps, [&](double gap) { return gap <= tolerances::half_digits * program.size; });
    std::sort(gaps.begin(), gaps.end());
    const double unit = nearest_power_of_two(gaps.empty() ? program.size : gaps[gaps.size() / 2]);
    // Off the round places where a figure's own points tend to be.
    const double step = std::pow(10.0, std::floor(std::log10(unit)) - 1);
    const auto before = [&](double x, double steps) {
        return step * (std::floor(x / step) - steps);
    };
    return {program.size, unit, {before(low.x, 0.7), before(low.y - unit / 5, 0.3)}};
}

/// The steps by stage, where none comes before its inputs.
std::vector<Ref> drawing_order(const Program& program, std::span<const std::uint32_t> stages) {
    std::vector<Ref> order(program.steps.size());
    std::iota(order.begin(), order.end(), 0);
    if (stages.empty()) {
        return order;
    }
    std::vector<std::uint32_t> due(order.size(), no_ref);
    for (std::size_t ref = order.size(); ref-- > 0;) {
        due[ref] = stages[ref] == 0 ? due[ref] : std::min(due[ref], stages[ref]);
        for (const Ref input : program.steps[ref].inputs()) {
            due[input] = std::min(due[input], due[ref]);
        }
    }
    std::stable_sort(order.begin(), order.end(), [&](Ref a, Ref b) { return due[a] < due[b]; });
    return order;
}

}  // namespace

Work expand(const Program& program, const Trace& trace, const Givens& givens,
            std::span<const NamedStep> named, std::span<const std::uint32_t> stages) {
    std::unordered_map<Ref, std::vector<NameId>> names_of_step;
    std::vector<Ref> wanted;
    for (const NamedStep& entry : named) {
        names_of_step[entry.step].push_back(entry.name);
        wanted.push_back(entry.step);
    }
    Sheet::Layout layout = layout_for(program, trace, named);
    layout.is_compact = givens.points.empty();
    Sheet sheet(layout, givens.params);
    Expander expander(program, trace, givens, find_uses(program, trace, givens, wanted), sheet);
    std::vector<NamedStroke> names;
    std::unordered_set<NameId> given_names;
    for (std::size_t index = 0; index < givens.points.size(); ++index) {
        names.push_back({givens.points[index].name, expander.given_point(index)});
        given_names.insert(givens.points[index].name);
    }
    std::unordered_map<std::uint32_t, Ref> last_of_stage;
    for (Ref ref = 0; ref < stages.size(); ++ref) {
        if (program.steps[ref].dimension == 1 ||
            signature(program.steps[ref].code).result != Kind::number) {
            last_of_stage[stages[ref]] = ref;
        }
    }
    for (const Ref ref : drawing_order(program, stages)) {
        expander.expand(ref);
        if (!stages.empty() && stages[ref] != 0 && last_of_stage[stages[ref]] == ref) {
            expander.settle(ref);
        }
        const auto entry = names_of_step.find(ref);
        if (entry == names_of_step.end()) {
            continue;
        }
        const Id id = expander.stroke_of(ref);
        if (!always([&](Sample s) {
                return gap_between(trace[ref][s], sheet.shape(id)[s], program.size) <=
                       tolerances::half_digits * program.size;
            })) {
            throw NoConstruction("inexact", ref);
        }
        for (const NameId name : entry->second) {
            // A second name for a given point has to follow it, which a copy of its place does not.
            if (!given_names.contains(name)) {
                const bool is_given = sheet[id].type == Stroke::Type::given_point;
                names.push_back({name, is_given ? sheet.duplicate(id) : id});
            }
        }
    }
    return sheet.finish(std::move(names));
}

}  // namespace gcs::core::strokes
