#include "engine/witness/witness.hpp"

#include <map>
#include <set>

#include "engine/witness/gaps_in_space.hpp"

namespace gcs::core {

namespace {

/// Of `c * core ^ n = value`, whose slope may be tiny although that of `core` is not. Else
/// `no_term`.
TermId core_of(const Residuals& residuals, TermId claim) {
    const Terms& terms = residuals.terms();
    TermId core = claim;
    int layers = 0;
    for (; terms[core].is<op::SameNumber>() ||
           (layers > 0 && (terms[core].is<op::Multiply>() || terms[core].is<op::Divide>() ||
                           terms[core].is<op::Power>()));
         ++layers) {
        const auto& [left, right, unused, spare] = terms[core].step.operands;
        if (residuals.is_constant(left) == residuals.is_constant(right) ||
            (layers > 0 &&
             Constants(terms).number(residuals.is_constant(left) ? left : right, 0) == 0)) {
            break;
        }
        core = residuals.is_constant(left) ? right : left;
    }
    return layers > 1 ? core : no_term;
}

}  // namespace

SparseRow normalised(const SparseRow& row) {
    const double largest = largest_entry(row);
    const bool usable = largest > tolerance && std::isfinite(largest);
    return usable ? combined(1 / largest, row, 0, {}, tolerances::last_digits) : SparseRow();
}

std::vector<int> lines_of(const Terms& terms, const ClaimSet& claims) {
    std::vector<int> lines;
    for (const TermId claim : claims) {
        lines.push_back(terms[claim].line);
    }
    std::sort(lines.begin(), lines.end());
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    return lines;
}

Witness::Witness(const Residuals& residuals, Configuration figure, Rank rank)
    : residuals_(&residuals), figure_(std::move(figure)) {
    for (const Dual& residual : residuals.evaluate(figure_)) {
        SparseRow row = normalised(residual.gradient);
        const TermId core =
            row.empty() ? core_of(residuals, residuals.rows()[jacobian_.size()].claim) : no_term;
        if (core != no_term) {
            const Dual measure = std::get<Dual>(residuals.differentiate(core, figure_));
            const double unit = Judge(figure_.size, residuals.terms()[core].step.dimension).scale();
            row = normalised(combined(1 / unit, measure.gradient, 0, {}));
        }
        jacobian_.push_back(std::move(row));
    }
    if (rank == Rank::wanted) {
        echelon_ = Echelon(residuals.column_count(), jacobian_);
    }
}

std::vector<SparseRow> Witness::gradients(TermId term) const {
    return gradients(residuals_->differentiate(term, figure_));
}

std::vector<SparseRow> Witness::gradients(const Value<Dual>& value) const {
    std::vector<SparseRow> rows;
    const auto add = [&](const Dual& number, double unit) {
        rows.push_back(combined(1 / unit, number.gradient, 0, {}, tolerances::last_digits));
    };
    if (const auto* line = std::get_if<Line<Dual>>(&value)) {
        const Direction<Dual> along{Dual(line->along.x.value), Dual(line->along.y.value)};
        add(cross(along, line->base), figure_.size);
        add(cross(along, line->along), 1);
    } else if (axis_of(value) != nullptr) {
        const Value<Dual> still =
            converted<Dual>(value, [](const Dual& x) { return Dual(x.value); });
        add_gaps_in_space(equality_test(kind_of(value)), value, still, figure_.size, add);
    } else {
        for_each_number(value, [&](const Dual& number) { add(number, figure_.size); });
    }
    return rows;
}

bool Witness::are_dependent(const ClaimSet& claims, TermId left_out) const {
    const std::vector<Row>& rows = residuals_->rows();
    std::map<Column, Column> columns;
    std::vector<SparseRow> chosen;
    for (const TermId claim : claims) {
        auto row = std::lower_bound(rows.begin(), rows.end(), claim,
                                    [](const Row& a, TermId b) { return a.claim < b; });
        for (; claim != left_out && row != rows.end() && row->claim == claim; ++row) {
            chosen.push_back(jacobian_[static_cast<std::size_t>(row - rows.begin())]);
            for (const Entry& entry : chosen.back()) {
                columns[entry.column];
            }
        }
    }
    Column count = 0;
    for (auto& [column, renumbered] : columns) {
        renumbered = count++;
    }
    for (SparseRow& row : chosen) {
        for (Entry& entry : row) {
            entry.column = columns[entry.column];
        }
    }
    return !Echelon(count, std::move(chosen)).dependent_rows().empty();
}

std::vector<ClaimSet> Witness::dependent_sets() const {
    const std::vector<Row>& rows = residuals_->rows();
    std::set<ClaimSet> sets;
    for (const std::uint32_t dependent : echelon_.dependent_rows()) {
        ClaimSet claims;
        bool several_rows = false;
        for (const std::uint32_t row : echelon_.circuit(dependent)) {
            const TermId claim = rows[row].claim;
            several_rows = several_rows || (row > 0 && rows[row - 1].claim == claim) ||
                           (row + 1 < rows.size() && rows[row + 1].claim == claim);
            if (claims.empty() || claims.back() != claim) {
                claims.push_back(claim);
            }
        }
        // A circuit is minimal in rows. A constraint with more rows may make another one needless.
        constexpr std::size_t most_to_shrink = 60;
        for (std::size_t index = claims.size();
             several_rows && claims.size() <= most_to_shrink && index-- > 0;) {
            if (are_dependent(claims, claims[index])) {
                claims.erase(claims.begin() + static_cast<std::ptrdiff_t>(index));
            }
        }
        // An intersection is defined by its two curves: that is no constraint to take out.
        ClaimSet stated = claims;
        std::erase_if(stated, [&](TermId claim) { return !residuals_->terms()[claim].is_claim(); });
        sets.insert(stated.empty() ? claims : stated);
    }
    return {sets.begin(), sets.end()};
}

}  // namespace gcs::core
