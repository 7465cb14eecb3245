#include "engine/witness/witnesses.hpp"

#include <utility>

#include "engine/witness/specimens.hpp"

namespace gcs::core {

const Residuals& Witnesses::residuals(const FactStore& facts) {
    return residuals_ ? *residuals_ : residuals_.emplace(problem_, facts);
}

const Witness* Witnesses::make(Attempt& attempt, const FactStore& facts,
                               const std::function<std::optional<Configuration>()>& find) {
    if (!std::exchange(attempt.made, true)) {
        if (std::optional<Configuration> figure = find()) {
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

const Witness* Witnesses::for_planning(const FactStore& facts) {
    const Witness* first = is_small() ? solution(facts) : generic(facts);
    return first != nullptr ? first : is_small() ? generic(facts) : solution(facts);
}

}  // namespace gcs::core
