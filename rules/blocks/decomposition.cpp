// Finding the block. Writing it is in emission.cpp.
#include "rules/blocks/decomposition.hpp"

#include <numeric>
#include <unordered_set>

#include "engine/witness/flow.hpp"
#include "engine/witness/witness.hpp"
#include "rules/blocks/translation.hpp"

namespace gcs::core {

namespace {

/// The known point, or else line, that is nearest to `start` among the facts.
Entity anchor_near(const Construction& c, Host host, Entity start) {
    if (host.bar != no_fact) {
        return c.facts[host.bar].operands[0];
    }
    constexpr std::size_t most_visits = 200;
    std::vector<Entity> queue{start};
    std::unordered_set<Entity> seen{start};
    for (std::size_t at = 0; at < std::min(queue.size(), most_visits); ++at) {
        if (like(c.facts.kind(queue[at])) == Kind::point && c.knows(host.part, queue[at])) {
            return queue[at];
        }
        for (const FactId id : c.facts.about(queue[at])) {
            c.facts[id].for_each_entity([&](Entity other) {
                if (c.ledger.is_open(id) && seen.insert(other).second) {
                    queue.push_back(other);
                }
            });
        }
    }
    const auto& seed = c.part(host.part).seed;
    return seed.empty() ? no_entity : seed[0];
}

}  // namespace

Decomposition::Decomposition(Construction& construction, const Sketch& witness, Host host,
                             Entity start, std::size_t horizon)
    : c_(construction),
      unknowns_(construction, witness, host, anchor_near(construction, host, start)) {
    gather(start, horizon);
    select(independent_rows());
}

void Decomposition::add_rows(FactId id) {
    for (Equation& equation : equations_of(c_, unknowns_, c_.facts[id])) {
        rows_.push_back({std::move(equation), id});
    }
    if (std::optional<Polynomial> factor = nonzero_of(unknowns_, c_.facts[id])) {
        unknowns_.nonzero.push_back(std::move(*factor));
    }
}

void Decomposition::gather(Entity start, std::size_t horizon) {
    const Host& host = unknowns_.host();
    std::vector<Entity> queue{start};
    std::unordered_set<Entity> seen{start};
    std::unordered_set<FactId> taken{host.bar};
    std::unordered_set<Entity> sets_seen;
    std::unordered_set<PartId> parts_seen{host.bar == no_fact ? host.part : no_part};
    const auto meet = [&](Entity entity) {
        const Kind kind = c_.facts.kind(entity);
        const bool known =
            kind == Kind::direction ? unknowns_.knows_axis(entity) : unknowns_.is_known(entity);
        if (!known && like(kind) != Kind::circle && seen.insert(entity).second) {
            queue.push_back(entity);
        }
    };
    for (std::size_t at = 0; at < std::min(queue.size(), horizon); ++at) {
        const Entity entity = queue[at];
        const Kind kind = c_.facts.kind(entity);
        visited_.push_back(entity);
        for (const FactId id : c_.facts.about(entity)) {
            if (c_.ledger.is_open(id) && taken.insert(id).second) {
                add_rows(id);
                c_.facts[id].for_each_entity(meet);
            }
        }
        if ((kind == Kind::line || kind == Kind::direction) && !unknowns_.knows_axis(entity) &&
            sets_seen.insert(c_.axes.class_of(entity)).second) {
            for (const Entity member : c_.axes.members(entity, horizon)) {
                meet(member);
            }
        }
        for (const Placement& holder :
             kind == Kind::number ? SmallVector<Placement, 2>() : c_.placements(entity)) {
            for (const Entity member : parts_seen.insert(holder.part).second
                                           ? c_.boundary(holder.part)
                                           : Part::Members()) {
                // What a part shares with the host or with another part is an equation too.
                if (c_.facts.kind(member) == Kind::point3 && c_.placements(member).size() > 1) {
                    unknowns_.in_space(member);
                } else if (!c_.is_in_space() && c_.facts.kind(member) != Kind::circle &&
                           c_.placements(member).size() +
                                   (unknowns_.is_known(member) && host.bar != no_fact ? 1 : 0) >
                               1) {
                    c_.facts.kind(member) == Kind::point ? unknowns_.point(member)
                                                         : unknowns_.base(member);
                }
                meet(member);
            }
        }
    }
    reached_horizon_ = queue.size() > horizon;
    for (Equation& equation : unknowns_.take_equations()) {
        rows_.push_back({std::move(equation)});
    }
}

Decomposition::Groups Decomposition::groups_of(const std::vector<Symbol>& used) const {
    Groups groups;
    for (const Symbol symbol : used) {
        if (unknowns_.symbols().is_unknown(symbol)) {
            groups.push_back(unknowns_.symbols()[symbol].group);
        }
    }
    groups.erase(std::unique(groups.begin(), groups.end()), groups.end());
    return groups;
}

/// Theorems have added facts that repeat others. Those of low degree are kept, and so a tangency
/// at a known point of contact is kept as its right angle, which is not singular.
std::vector<std::size_t> Decomposition::independent_rows() const {
    const Symbols& symbols = unknowns_.symbols();
    std::vector<std::pair<std::size_t, std::size_t>> order;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        std::size_t degree = 0;
        for (const auto& term : rows_[row].equation.polynomial.terms()) {
            const auto unknown = [&](Symbol symbol) { return symbols.is_unknown(symbol); };
            degree = std::max<std::size_t>(
                degree, std::count_if(term.first.begin(), term.first.end(), unknown));
        }
        const FactId fact = rows_[row].fact;
        const bool is_distance = fact != no_fact && c_.facts[fact].word().has(trait::unsigned_);
        order.emplace_back(fact == no_fact ? 0 : 2 * degree + (is_distance ? 1 : 0), row);
    }
    std::sort(order.begin(), order.end());
    double size = 0;
    for (Symbol symbol = 0; symbol < symbols.size(); ++symbol) {
        size = std::max(
            size, symbols[symbol].magnitude.dimension == 1 ? abs(symbols.witness()[symbol]) : 0);
    }
    Echelon echelon(symbols.size());
    std::vector<std::size_t> kept;
    for (const auto& [rank, row] : order) {
        SparseRow gradient = rows_[row].equation.gradient(symbols.witness());
        for (Entry& entry : gradient) {
            entry.value *= symbols[entry.column].magnitude.for_length(size);
        }
        // Against the slopes by the inputs too, so that a row of rounding errors stays small.
        const double largest = largest_entry(gradient);
        for (Entry& entry : gradient) {
            entry.value =
                symbols.is_unknown(entry.column) && largest > 0 ? entry.value / largest : 0;
        }
        if (echelon.add(combined(1, gradient, 0, {}, tolerances::last_digits))) {
            kept.push_back(row);
        }
    }
    return kept;
}

std::vector<Polynomial> Decomposition::values_of(Entity entity) {
    if (c_.facts.kind(entity) == Kind::number) {
        return {unknowns_.number(entity)};
    }
    if (c_.is_in_space()) {
        const auto& [base, axis] = unknowns_.in_space(entity);
        std::vector values{base.x, base.y, base.z, axis.x, axis.y, axis.z};
        values.resize(number_count(c_.facts.kind(entity)));
        return values;
    }
    const Vector& place = unknowns_.point(entity);
    return {place.x, place.y};
}

void Decomposition::select(const std::vector<std::size_t>& rows) {
    const std::vector<int>& sizes = unknowns_.symbols().group_sizes();
    Flow flow;
    for (const int size : sizes) {
        flow.add_node(size);
    }
    std::vector<std::size_t> matched;
    for (const std::size_t row : rows) {
        const auto& groups = rows_[row].groups = groups_of(rows_[row].equation.symbols());
        if (flow.add_equation({groups.begin(), groups.end()})) {
            matched.push_back(row);
        }
    }
    for (const Entity entity : std::vector(unknowns_.sought())) {
        Flow::Nodes own;
        for (const Polynomial& value : values_of(entity)) {
            const Groups groups = groups_of(value.symbols());
            own.insert(own.end(), groups.begin(), groups.end());
        }
        std::sort(own.begin(), own.end());
        own.erase(std::unique(own.begin(), own.end()), own.end());
        // What it needs is what its equations lead to. It is fixed if no free degree is among that.
        if (own.empty() || flow.gather(own, 1)) {
            continue;
        }
        Selection selection{{}, std::vector<bool>(sizes.size()), 0};
        for (const Flow::Node group : flow.reached()) {
            selection.groups[group] = true;
            selection.unknowns += static_cast<std::size_t>(sizes[group]);
        }
        if (!smallest_ || selection.unknowns < smallest_->unknowns) {
            smallest_ = std::move(selection);
        }
    }
    for (std::size_t row = 0; smallest_ && row < matched.size(); ++row) {
        const Groups& groups = rows_[matched[row]].groups;
        if (std::all_of(groups.begin(), groups.end(),
                        [&](std::uint32_t group) { return smallest_->groups[group]; })) {
            smallest_->rows.push_back(matched[row]);
        }
    }
}

bool Decomposition::is_fixed(const Polynomial& polynomial) const {
    const Groups groups = groups_of(polynomial.symbols());
    const std::vector<bool>& fixed = smallest_.value().groups;
    return !groups.empty() && std::all_of(groups.begin(), groups.end(),
                                          [&](std::uint32_t group) { return fixed[group]; });
}

std::vector<Entity> Decomposition::fixed_entities() {
    std::vector<Entity> fixed;
    for (const Entity entity : std::vector(unknowns_.sought())) {
        const std::vector<Polynomial> values = values_of(entity);
        if (std::ranges::all_of(values, [&](const Polynomial& value) {
                return is_fixed(value) || (c_.is_in_space() && value.degree() == 0);
            })) {
            fixed.push_back(entity);
        }
    }
    return fixed;
}

std::vector<FactId> Decomposition::facts_used() const {
    std::vector<FactId> facts;
    for (const std::size_t row : smallest_.value().rows) {
        if (rows_[row].fact != no_fact) {
            facts.push_back(rows_[row].fact);
        }
    }
    return facts;
}

}  // namespace gcs::core
