#include "rules/handles/freedoms.hpp"

#include <set>
#include <unordered_set>

namespace gcs::core {

Freedoms::Freedoms(const Construction& construction, const Witness& witness)
    : c_(construction),
      witness_(witness),
      echelon_(witness.echelon()),
      term_of_(terms_of_entities(witness.residuals().terms(), construction.facts)) {
    for (const TermId unknown : witness.residuals().unknowns()) {
        const Column degrees = freedoms_of(witness.residuals().terms()[unknown].kind);
        node_of_column_.insert(node_of_column_.end(), degrees,
                               flow_.add_node(static_cast<int>(degrees)));
    }
    // The flow presumes that no equation is redundant.
    const std::vector<std::uint32_t>& dependent = echelon_.dependent_rows();
    for (std::uint32_t row = 0; row < witness.jacobian().size(); ++row) {
        if (!std::binary_search(dependent.begin(), dependent.end(), row)) {
            flow_.add_equation(nodes_of(witness.jacobian()[row]));
        }
    }
}

Flow::Nodes Freedoms::nodes_of(const SparseRow& row) const {
    Flow::Nodes nodes;
    for (const Entry& entry : row) {
        if (nodes.empty() || nodes.back() != node_of_column_[entry.column]) {
            nodes.push_back(node_of_column_[entry.column]);
        }
    }
    return nodes;
}

Entity Freedoms::entity_of(Flow::Node node) const {
    return c_.facts.find(witness_.residuals().unknowns()[node]);
}

std::vector<Entity> Freedoms::unknown_entities() const {
    std::vector<Entity> entities;
    for (Flow::Node node = 0; node < flow_.node_count(); ++node) {
        entities.push_back(entity_of(node));
    }
    return entities;
}

/// An entity that a theorem brought in has no term, but a fact that defines it.
std::optional<Value<Dual>> Freedoms::value_of(Entity entity, int depth) const {
    if (entity < term_of_.size() && term_of_[entity] != no_term) {
        return witness_.residuals().differentiate(term_of_[entity], witness_.figure());
    }
    for (const FactId id : depth > 0 ? c_.facts.about(entity) : std::span<const FactId>()) {
        const Fact& fact = c_.facts[id];
        std::array<std::optional<Value<Dual>>, max_inputs> args;
        Inputs<Dual> inputs{};
        bool defined = fact.result == entity && !fact.is<op::Literal>();
        for (std::size_t arg = 0; defined && arg < fact.args().size(); ++arg) {
            const auto& value = args[arg] = value_of(fact.operands[arg], depth - 1);
            defined = value.has_value();
            inputs[arg] = value ? &*value : nullptr;
        }
        if (defined) {
            Judge judge(witness_.figure().size);
            return apply<Dual>(fact.code, judge, inputs);
        }
    }
    return std::nullopt;
}

std::vector<SparseRow> Freedoms::rows_of(Entity entity, int number) const {
    const std::optional<Value<Dual>> value = value_of(entity);
    if (!value) {
        return {};
    }
    std::vector<SparseRow> rows = witness_.gradients(*value);
    for (SparseRow& row : rows) {
        row = normalised(row);
    }
    return number == any ? rows : std::vector{rows[static_cast<std::size_t>(number)]};
}

double Freedoms::mobility(Entity entity, int number) const {
    double most = 0;
    for (const SparseRow& row : rows_of(entity, number)) {
        most = std::max(most, largest_entry(echelon_.remainder(row)));
    }
    return most;
}

std::vector<int> Freedoms::free_numbers(Entity entity) const {
    std::vector<SparseRow> rows = rows_of(entity, any);
    for (SparseRow& row : rows) {
        row = echelon_.remainder(row);
    }
    std::vector<int> numbers;
    while (!rows.empty()) {
        const auto freest = std::ranges::max_element(rows, {}, largest_entry);
        if (largest_entry(*freest) < tolerances::half_digits) {
            break;
        }
        numbers.push_back(static_cast<int>(freest - rows.begin()));
        const SparseRow taken = std::exchange(*freest, {});
        const Entry pivot =
            std::ranges::max(taken, {}, [](const Entry& entry) { return abs(entry.value); });
        for (SparseRow& row : rows) {
            row = combined(1, row, -entry_at(row, pivot.column) / pivot.value, taken);
        }
    }
    return numbers;
}

void Freedoms::hold(Entity entity, int number) {
    if (number == any && is_of_space(c_.facts.kind(entity))) {
        for (const int free : free_numbers(entity)) {
            hold(entity, free);
        }
        return;
    }
    std::vector<SparseRow> rows = rows_of(entity, number);
    // The freest number first, so that rounding errors are not taken for a motion of the other.
    if (rows.size() == 2 && freest_number(entity) == 1) {
        std::swap(rows[0], rows[1]);
    }
    for (const SparseRow& row : rows) {
        if (echelon_.add(row)) {
            flow_.add_equation(nodes_of(row));
        }
    }
}

bool Freedoms::hold_direction(Entity from, Entity to) {
    const std::optional<Value<Dual>> start = value_of(from);
    const std::optional<Value<Dual>> end = value_of(to);
    if (!start || !end) {
        return false;
    }
    const Point<Dual> span = std::get<Point<Dual>>(*end) - std::get<Point<Dual>>(*start);
    const SparseRow row = normalised(atan2(span.y, span.x).gradient);
    if (norm(span).value < tolerances::alike * witness_.figure().size || !echelon_.add(row)) {
        return false;
    }
    flow_.add_equation(nodes_of(row));
    return true;
}

std::size_t Freedoms::largest_block_after(Entity entity) {
    constexpr std::size_t horizon = 200;
    const Flow::Nodes start =
        nodes_of(combined(1, rows_of(entity, 0).at(0), 1, rows_of(entity, 1).at(0)));
    if (!flow_.add_equation(start)) {
        return horizon;
    }
    std::vector<Flow::Node> near(start.begin(), start.end());
    std::unordered_set<Flow::Node> seen(start.begin(), start.end());
    for (std::size_t at = 0; at < near.size() && near.size() < horizon; ++at) {
        for (const Flow::Node next : flow_.neighbours(near[at])) {
            if (!c_.knows(world, entity_of(next)) && seen.insert(next).second) {
                near.push_back(next);
            }
        }
    }
    const std::vector<std::uint32_t> component = flow_.components(near);
    flow_.remove_latest_equation();
    // Points that coincide are one object to build, and so is a rigid part.
    std::vector<std::set<std::uint64_t>> objects(near.size());
    std::size_t largest = 0;
    for (std::size_t at = 0; at < near.size(); ++at) {
        const Entity member = entity_of(near[at]);
        const auto holders = c_.placements(member);
        auto& own = objects[component[at]];
        own.insert(holders.empty() ? member : std::uint64_t{1} << 32U | holders[0].part);
        largest = std::max(largest, own.size());
    }
    return largest;
}

}  // namespace gcs::core
