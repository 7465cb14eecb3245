#include "study/diagnosis/dependence.hpp"

#include "engine/facts/deduction.hpp"
#include "engine/witness/specimens.hpp"

namespace gcs::core {

namespace {

/// In terms of the excerpts that are looked at.
constexpr std::int64_t most_work = 400'000;

ClaimSet joined(ClaimSet claims, std::span<const TermId> more) {
    claims.insert(claims.end(), more.begin(), more.end());
    return claims;
}

/// Whether, at a generic figure of just these claims, the first follows from the others.
bool first_follows(const Excerpts::Excerpt& excerpt, TermId first, std::span<const Rule> rules) {
    const FactStore facts = deduce(excerpt.problem, rules);
    std::optional<Configuration> figure = generic_figure(excerpt.problem, facts);
    if (!figure) {
        return false;
    }
    const Residuals residuals(excerpt.problem, facts);
    const Witness witness(residuals, std::move(*figure), Witness::Rank::unwanted);
    std::array<std::vector<SparseRow>, 2> rows;
    for (std::size_t row = 0; row < residuals.rows().size(); ++row) {
        rows[residuals.rows()[row].claim == excerpt.new_id.at(first) ? 0 : 1].push_back(
            witness.jacobian()[row]);
    }
    Echelon others(residuals.column_count(), std::move(rows[1]));
    return !std::ranges::all_of(rows[0], [&](const SparseRow& row) { return others.add(row); });
}

}  // namespace

bool is_dependent(const Problem& problem, std::span<const Rule> rules) {
    const FactStore facts = deduce(problem, rules);
    const std::optional<Configuration> figure = generic_figure(problem, facts);
    return !figure || Witness(Residuals(problem, facts), *figure).redundancy() > 0;
}

ClaimSet least_with(const ClaimSet& kept, std::span<const TermId> candidates,
                    const std::function<bool(const ClaimSet&)>& has_property) {
    if (candidates.size() <= 1) {
        return {candidates.begin(), candidates.end()};
    }
    const auto needed_of = [&](std::span<const TermId> part, std::span<const TermId> with) {
        const ClaimSet more = joined(kept, with);
        return has_property(more) ? ClaimSet() : least_with(more, part, has_property);
    };
    const auto first = candidates.first(candidates.size() / 2);
    const ClaimSet late = needed_of(candidates.subspan(first.size()), first);
    return late.empty() ? least_with(kept, first, has_property)
                        : joined(needed_of(first, late), late);
}

void complete_sets(const Problem& problem, std::span<const Rule> rules, const Residuals& residuals,
                   std::vector<ClaimSet>& sets) {
    ClaimSet relations;
    for (const Row& row : residuals.rows()) {
        if (!row.is_dimension && problem.terms[row.claim].is_claim() &&
            (relations.empty() || relations.back() != row.claim)) {
            relations.push_back(row.claim);
        }
    }
    if (relations.empty() || sets.empty()) {
        return;
    }
    const Excerpts excerpts(problem);
    std::int64_t work = most_work;
    for (ClaimSet& set : sets) {
        const auto is_relation = [&](TermId claim) {
            return std::ranges::binary_search(relations, claim);
        };
        const auto dimension = std::find_if_not(set.rbegin(), set.rend(), is_relation);
        const TermId pivot = dimension != set.rend() ? *dimension : set.back();
        const auto pivot_follows = [&](const ClaimSet& others) {
            if (work < 0) {
                return false;
            }
            const Excerpts::Excerpt excerpt = excerpts.of(joined({pivot}, others));
            work -= excerpt.problem.terms.size();
            return first_follows(excerpt, pivot, rules);
        };
        ClaimSet others = set;
        std::erase(others, pivot);
        if (pivot_follows(others) || !pivot_follows(joined(others, relations))) {
            continue;
        }
        const ClaimSet added = least_with(others, relations, pivot_follows);
        ClaimSet whole =
            joined(joined({pivot}, added),
                   pivot_follows(added) ? ClaimSet() : least_with(added, others, pivot_follows));
        if (work >= 0) {
            std::ranges::sort(whole);
            whole.erase(std::unique(whole.begin(), whole.end()), whole.end());
            set = std::move(whole);
        }
    }
}

}  // namespace gcs::core
