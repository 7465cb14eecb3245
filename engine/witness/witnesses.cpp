#include "engine/witness/witnesses.hpp"

#include <utility>

namespace gcs::core {

const Residuals& Witnesses::residuals(const FactStore& facts) {
    return residuals_ ? *residuals_ : residuals_.emplace(problem_, facts);
}

const Witness* Witnesses::make(Attempt& attempt, const FactStore& facts,
                               const std::function<std::optional<Specimen>()>& find) {
    if (!std::exchange(attempt.made, true)) {
        if (std::optional<Specimen> figure = find()) {
            attempt.is_singular = figure->is_singular;
            attempt.witness.emplace(residuals(facts), std::move(*figure));
        }
    }
    return attempt.witness ? &*attempt.witness : nullptr;
}

const Witness* Witnesses::generic(const FactStore& facts) {
    return make(generic_, facts, [&] { return generic_figure(problem_, facts); });
}

const Witness* Witnesses::solution(const FactStore& facts) {
    return make(solution_, facts, [&] { return nearby_solution(problem_, residuals(facts)); });
}

const Witness* Witnesses::solution_from_afar(const FactStore& facts) {
    solution_.made = solution(facts) != nullptr || std::exchange(has_looked_afar_, true);
    return make(solution_, facts,
                [&] { return nearby_solution(problem_, residuals(facts), Patience::lasting); });
}

const Witness* Witnesses::for_planning(const FactStore& facts) {
    const Witness* first = is_small() ? solution(facts) : generic(facts);
    if (first != nullptr && is_singular() && generic(facts) != nullptr && !generic_.is_singular) {
        return generic(facts);
    }
    return first != nullptr ? first : is_small() ? generic(facts) : solution(facts);
}

}  // namespace gcs::core
