#include "kernels/numeric/echelon.hpp"

#include <map>
#include <queue>
#include <utility>

namespace gcs::core {

namespace {

constexpr double fill_noise = 1e-14;

/// Of the rows whose entry in the column is not much smaller than the largest, the shortest.
template <class Holders>
const std::uint32_t* choose_pivot(const std::vector<SparseRow>& rows, const Holders& holders,
                                  Column column) {
    double largest = 0;
    for (const std::uint32_t row : holders) {
        largest = std::max(largest, std::abs(entry_at(rows[row], column)));
    }
    const std::uint32_t* best = nullptr;
    for (const std::uint32_t& row : holders) {
        if (largest > Echelon::zero && std::abs(entry_at(rows[row], column)) >= largest / 2 &&
            (best == nullptr || rows[row].size() < rows[*best].size())) {
            best = &row;
        }
    }
    return best;
}

void erase_column(SparseRow& row, Column column) {
    row.erase(
        std::remove_if(row.begin(), row.end(), [&](const Entry& e) { return e.column == column; }),
        row.end());
}

}  // namespace

Echelon::Echelon(Column columns, std::vector<SparseRow> rows)
    : pivot_of_(columns, none), subtracted_(rows.size()) {
    eliminate(std::move(rows));
}

void Echelon::append(Column column, std::uint32_t source, SparseRow row) {
    pivot_of_[column] = static_cast<std::uint32_t>(pivots_.size());
    pivots_.push_back({column, source, std::move(row)});
}

// Markowitz's order: the column with the fewest rows first, which keeps the fill local. A column
// whose entries are all small waits until the end, as a small pivot would amplify rounding errors.
void Echelon::eliminate(std::vector<SparseRow> rows) {
    std::vector<SmallVector<std::uint32_t, 6>> holders(pivot_of_.size());
    for (std::uint32_t row = 0; row < rows.size(); ++row) {
        for (const Entry& entry : rows[row]) {
            holders[entry.column].push_back(row);
        }
    }
    using Waiting = std::pair<std::size_t, Column>;
    std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue;
    for (Column column = 0; column < holders.size(); ++column) {
        queue.emplace(holders[column].size(), column);
    }
    std::vector<bool> done(holders.size());
    std::vector<bool> is_pivot(rows.size());
    const std::size_t postponed = rows.size() + 1;
    while (!queue.empty()) {
        const auto [priority, column] = queue.top();
        queue.pop();
        if (done[column]) {
            continue;
        }
        auto& list = holders[column];
        std::sort(list.begin(), list.end());
        list.erase(std::unique(list.begin(), list.end()), list.end());
        list.erase(std::remove_if(list.begin(), list.end(),
                                  [&, at = column](std::uint32_t row) {
                                      return entry_at(rows[row], at) == 0;
                                  }),
                   list.end());
        if (list.size() > priority) {
            queue.emplace(list.size(), column);
            continue;
        }
        const std::uint32_t* chosen = choose_pivot(rows, list, column);
        const double pivot = chosen == nullptr ? 0 : entry_at(rows[*chosen], column);
        const std::size_t patience = postponed + (std::abs(pivot) < 1e-4 ? 1 : 0);
        if (priority < patience && !list.empty() &&
            (chosen == nullptr || std::abs(pivot) < 0.1 * largest_entry(rows[*chosen]) ||
             std::abs(pivot) < 1e-4)) {
            queue.emplace(patience, column);
            continue;
        }
        done[column] = true;
        if (chosen == nullptr) {
            for (const std::uint32_t row : list) {
                erase_column(rows[row], column);
            }
            continue;
        }
        is_pivot[*chosen] = true;
        append(column, *chosen, std::exchange(rows[*chosen], {}));
        const SparseRow& pivot_row = pivots_.back().row;
        for (const std::uint32_t row : list) {
            if (!is_pivot[row]) {
                const double multiple = entry_at(rows[row], column) / pivot;
                rows[row] = combined(1, rows[row], -multiple, pivot_row, fill_noise);
                erase_column(rows[row], column);
                subtracted_[row].push_back({pivot_of_[column], multiple});
            }
        }
        for (const Entry& entry : pivot_row) {
            auto& others = holders[entry.column];
            if (!done[entry.column]) {
                others.erase(std::remove(others.begin(), others.end(), *chosen), others.end());
                std::copy_if(
                    list.begin(), list.end(), std::back_inserter(others), [&](std::uint32_t row) {
                        return !is_pivot[row] &&
                               (others.size() > 16 ||
                                std::find(others.begin(), others.end(), row) == others.end());
                    });
                queue.emplace(others.size(), entry.column);
            }
        }
    }
    for (std::uint32_t row = 0; row < rows.size(); ++row) {
        if (!is_pivot[row]) {
            dependent_.push_back(row);
        }
    }
}

std::vector<std::uint32_t> Echelon::circuit(std::uint32_t row) const {
    std::vector<std::uint32_t> members{row};
    std::map<std::uint32_t, double, std::greater<>> weights;
    for (const Entry& step : subtracted_[row]) {
        weights[step.column] = step.value;
    }
    double largest = 1;
    while (!weights.empty()) {
        const auto [pivot, weight] = *weights.begin();
        weights.erase(weights.begin());
        if (std::abs(weight) <= zero * largest) {
            continue;
        }
        largest = std::max(largest, std::abs(weight));
        members.push_back(pivots_[pivot].source);
        for (const Entry& step : subtracted_[pivots_[pivot].source]) {
            weights[step.column] -= weight * step.value;
        }
    }
    std::sort(members.begin(), members.end());
    return members;
}

SparseRow Echelon::remainder(const SparseRow& row) const {
    // By pivot, in order, and the free columns last.
    std::map<std::pair<std::uint32_t, Column>, double> work;
    for (const Entry& entry : row) {
        work[{pivot_of_[entry.column], entry.column}] = entry.value;
    }
    double largest = 1;
    while (!work.empty() && work.begin()->first.first != none) {
        const Pivot& pivot = pivots_[work.begin()->first.first];
        const double value = work.begin()->second;
        work.erase(work.begin());
        if (std::abs(value) <= fill_noise * largest) {
            continue;
        }
        const double multiple = value / entry_at(pivot.row, pivot.column);
        largest = std::max(largest, std::abs(value));
        for (const Entry& entry : pivot.row) {
            if (entry.column != pivot.column) {
                work[{pivot_of_[entry.column], entry.column}] -= multiple * entry.value;
            }
        }
    }
    SparseRow rest;
    for (const auto& [place, value] : work) {
        if (std::abs(value) > zero * largest) {
            rest.push_back({place.second, value});
        }
    }
    return rest;
}

bool Echelon::add(const SparseRow& row) {
    SparseRow rest = remainder(row);
    if (rest.empty()) {
        return false;
    }
    const Column column =
        std::max_element(rest.begin(), rest.end(), [](const Entry& a, const Entry& b) {
            return std::abs(a.value) < std::abs(b.value);
        })->column;
    append(column, none, std::move(rest));
    return true;
}

std::vector<double> Echelon::random_null_vector(std::mt19937& random) const {
    std::vector<double> vector(pivot_of_.size());
    for (Column column = 0; column < vector.size(); ++column) {
        // Kept away from zero, so that whatever can move is seen to.
        const double share = static_cast<double>(random()) / std::mt19937::max();
        vector[column] = pivot_of_[column] != none ? 0 : share < 0.5 ? share - 1 : share;
    }
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
        vector[pivot->column] =
            -row_times(pivot->row, vector) / entry_at(pivot->row, pivot->column);
    }
    return vector;
}

}  // namespace gcs::core
