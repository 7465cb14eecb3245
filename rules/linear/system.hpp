// Sparse Gauss-Jordan elimination whose coefficients are values of the program.
#pragma once

#include <optional>

#include "rules/linear/amount.hpp"

namespace gcs::core {

using Unknown = std::uint32_t;

/// constant + the sum of coefficient times unknown
struct LinearForm {
    using Term = std::pair<Unknown, Amount>;
    SmallVector<Term, 3> terms;  ///< Sorted, and none is zero.
    Amount constant;
    std::uint32_t origin = no_fact;  ///< Where the system keeps the facts that it comes from.
};

/// Some forms as `constants + slopes * t`, for a single unknown t.
struct OneFreedom {
    std::vector<Amount> constants;
    std::vector<Amount> slopes;
};

class LinearSystem {
public:
    explicit LinearSystem(Algebra& algebra) : algebra_(algebra) {}

    Unknown add_unknown();
    /// a + factor * b
    LinearForm combined(const LinearForm& a, const Amount& factor, const LinearForm& b);

    /// States that the form is zero because of `fact`, if any. An equation that adds nothing is
    /// dropped: whoever places the entities checks the facts.
    void add(LinearForm form, FactId fact);
    /// The same form, with one more fact behind it.
    LinearForm because(LinearForm form, FactId fact);
    /// Takes in the equations that were held back for having no constant coefficient.
    void finish();

    /// The form in terms of the unknowns that are left free.
    LinearForm reduced(const LinearForm& form);
    /// For reduced forms that vary, but only together.
    std::optional<OneFreedom> one_freedom(std::span<const LinearForm> forms);

    /// The facts behind a form that no earlier call has listed, and always the last one used.
    std::vector<FactId> new_reasons(const LinearForm& form);

private:
    struct Origin {
        FactId fact = no_fact;
        std::array<std::uint32_t, 2> parents{no_fact, no_fact};
        bool listed = false;
    };

    [[nodiscard]] double merit(const LinearForm::Term& term) const;
    void eliminate(const LinearForm& row, Unknown pivot);

    Algebra& algebra_;
    std::vector<std::optional<LinearForm>> solved_;  ///< By unknown: its value, in free unknowns.
    std::vector<std::vector<Unknown>> users_;        ///< By free unknown: those solved with it.
    std::vector<LinearForm> held_back_;
    std::vector<Origin> origins_;
};

}  // namespace gcs::core
