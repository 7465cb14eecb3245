#include "engine/proof/chasing.hpp"

#include <algorithm>
#include <map>
#include <random>

namespace gcs::core::proof {

namespace {

constexpr std::uint64_t prime = 4'294'967'291;

std::uint64_t residue(int number) {
    return number < 0 ? prime - static_cast<std::uint64_t>(-number)
                      : static_cast<std::uint64_t>(number);
}

/// Fermat's little theorem.
std::uint64_t reciprocal(std::uint64_t number) {
    std::uint64_t result = 1;
    for (std::uint64_t exponent = prime - 2; exponent > 0; exponent /= 2) {
        result = exponent % 2 == 0 ? result : result * number % prime;
        number = number * number % prime;
    }
    return result;
}

std::uint64_t sum_at(const Relation& relation, const std::vector<std::uint64_t>& values) {
    std::uint64_t sum = 0;
    for (const auto& [pair, factor] : relation.terms) {
        sum += residue(factor) * values[pair] % prime;
    }
    return sum % prime;
}

/// A relation's sides, and after all of those the relations that it was summed from.
using Row = std::map<std::size_t, std::uint64_t>;
constexpr std::size_t first_source = side(0, most_spots + 1);

Row reduced(const Relation& relation, const std::map<std::size_t, Row>& pivots, Row row) {
    const auto add = [&](std::size_t column, std::uint64_t amount) {
        if ((row[column] = (row[column] + amount) % prime) == 0) {
            row.erase(column);
        }
    };
    for (const auto& [pair, factor] : relation.terms) {
        add(pair, residue(factor));
    }
    while (!row.empty() && pivots.contains(row.begin()->first)) {
        const Row& pivot = pivots.at(row.begin()->first);
        const std::uint64_t factor = prime - row.begin()->second;
        for (const auto& [column, entry] : pivot) {
            add(column, factor * entry % prime);
        }
    }
    return row;
}

}  // namespace

Chaser::Chaser(Side sides) {
    std::mt19937 random(1);
    for (Solutions& rows : tables_) {
        rows.assign(sides + 1, std::vector<std::uint64_t>(sides));
        for (Side pair = 0; pair < sides; ++pair) {
            rows[pair][pair] = 1;
            rows.back()[pair] = random() % prime;
        }
    }
}

bool Chaser::follows(const Relation& relation) const {
    return sum_at(relation, tables_[static_cast<std::size_t>(relation.table)].back()) == 0;
}

void Chaser::add(const Relation& relation) {
    if (follows(relation)) {
        return;
    }
    Solutions& rows = tables_[static_cast<std::size_t>(relation.table)];
    const auto breaking =
        std::ranges::find_if(rows, [&](const auto& row) { return sum_at(relation, row) != 0; });
    const std::vector<std::uint64_t> pivot = std::move(*breaking);
    rows.erase(breaking);
    const std::uint64_t scale = prime - reciprocal(sum_at(relation, pivot));
    for (std::vector<std::uint64_t>& row : rows) {
        const std::uint64_t factor = sum_at(relation, row) * scale % prime;
        for (std::size_t pair = 0; factor != 0 && pair < row.size(); ++pair) {
            row[pair] = (row[pair] + factor * pivot[pair]) % prime;
        }
    }
}

std::optional<Sum> sum_for(const Relation& wanted, std::span<const Relation* const> known) {
    std::map<std::size_t, Row> pivots;
    for (std::size_t index = 0;; ++index) {
        if (const Row rest = reduced(wanted, pivots, {});
            rest.empty() || rest.begin()->first >= first_source) {
            // A fraction's residue is far from 0.
            constexpr std::uint64_t most_whole = 1000;
            Sum sum;
            for (const auto& [column, entry] : rest) {
                sum.places.push_back(column - first_source);
                sum.takes_parts = sum.takes_parts || std::min(entry, prime - entry) > most_whole;
            }
            sum.takes_parts = sum.takes_parts && wanted.table == Table::angles;
            return sum;
        }
        if (index == known.size()) {
            return std::nullopt;
        }
        Row row = reduced(*known[index], pivots, {{first_source + index, 1}});
        if (const std::size_t lead = row.begin()->first; lead < first_source) {
            const std::uint64_t scale = reciprocal(row.begin()->second);
            for (auto& [column, entry] : row) {
                entry = entry * scale % prime;
            }
            pivots.emplace(lead, std::move(row));
        }
    }
}

}  // namespace gcs::core::proof
