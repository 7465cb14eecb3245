// A problem's witnesses, each made when it is first wanted: most problems need none.
#pragma once

#include "engine/witness/specimens.hpp"
#include "engine/witness/witness.hpp"

namespace gcs::core {

class Witnesses {
public:
    explicit Witnesses(const Problem& problem) : problem_(problem) {}

    // `facts` are read on the first call only.
    const Residuals& residuals(const FactStore& facts);
    /// Each is null if no such figure was found.
    const Witness* generic(const FactStore& facts);
    const Witness* solution(const FactStore& facts);
    /// The same, from many more starts if a few have found none.
    const Witness* solution_from_afar(const FactStore& facts);
    /// Of the solution, once that has been sought.
    [[nodiscard]] bool is_singular() const { return solution_.is_singular; }
    /// A solution shows what these very values leave loose, so it is taken where it is cheap and
    /// is no multiple root.
    const Witness* for_planning(const FactStore& facts);

    /// Whether searching for a solution numerically takes little time.
    [[nodiscard]] bool is_small() const { return problem_.terms.size() <= 5000; }

private:
    struct Attempt {
        bool made = false;
        bool is_singular = false;
        std::optional<Witness> witness;
    };

    const Witness* make(Attempt& attempt, const FactStore& facts,
                        const std::function<std::optional<Specimen>()>& find);

    const Problem& problem_;
    std::optional<Residuals> residuals_;
    Attempt generic_;
    Attempt solution_;
    bool has_looked_afar_ = false;
};

}  // namespace gcs::core
