// What a listing asks of a walk besides the values of its figures.
#pragma once

#include "study/listing/figures.hpp"

namespace gcs::core {

/// Sets the evaluator's budget and threads, and has it certify into `certification` if so asked.
void prepare(Evaluator& evaluator, const Listing& listing,
             std::optional<Certification>& certification);

/// The budget for each figure after the first.
std::uint64_t work_per_figure(const Plan& plan, const Listing& listing);

/// Digits, exact forms and steps. They need the evaluator to be on the figure's branch.
class Details {
public:
    Details(const Plan& plan, const Listing& listing, const Evaluator& evaluator)
        : plan_(plan), listing_(listing), evaluator_(evaluator) {}

    [[nodiscard]] bool are_wanted() const {
        return listing_.digits > 0 || listing_.exact || listing_.keeps_steps;
    }
    /// Throws BadInput if the digits cannot be had.
    Figure added_to(Figure figure);

private:
    void add_digits(Figure& figure) const;
    void add_exact_forms(Figure& figure);
    void add_steps(Figure& figure) const;

    const Plan& plan_;
    const Listing& listing_;
    const Evaluator& evaluator_;
    exact::Work exact_work_;
};

}  // namespace gcs::core
