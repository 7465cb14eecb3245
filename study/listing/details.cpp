#include "study/listing/details.hpp"

namespace gcs::core {

void prepare(Evaluator& evaluator, const Listing& listing,
             std::optional<Certification>& certification) {
    evaluator.set_block_budget(listing.is_thorough() ? budget::full_blocks : budget::cheap_blocks);
    evaluator.set_threads(listing.threads);
    if (listing.certify) {
        evaluator.certify_into(certification.emplace());
    }
}

std::uint64_t work_per_figure(const Plan& plan, const Listing& listing) {
    const bool by_default =
        listing.count == Listing::Count::if_cheap && listing.limit != Listing::all;
    return budget::per_figure / (by_default ? 10 : 1) + 2 * plan.program.steps.size();
}

Figure Details::added_to(Figure figure) {
    if (listing_.digits > 0) {
        add_digits(figure);
    }
    if (listing_.exact) {
        add_exact_forms(figure);
    }
    if (listing_.keeps_steps) {
        add_steps(figure);
    }
    return figure;
}

void Details::add_digits(Figure& figure) const {
    std::vector<Ref> refs;
    for (const Output& output : plan_.outputs) {
        refs.push_back(output.ref);
    }
    auto text = correct_digits(plan_.program, evaluator_.path(), refs, listing_.digits);
    if (!text) {
        throw BadInput("--digits", "this figure is too ill-conditioned for so many digits");
    }
    figure.digits = std::move(*text);
}

void Details::add_exact_forms(Figure& figure) {
    std::vector<Ref> refs;
    for (const Output& output : plan_.outputs) {
        refs.push_back(output.is_hidden ? no_ref : output.ref);
    }
    figure.exact = exact_forms(plan_.program, evaluator_.path(), refs, figure.values, exact_work_);
}

void Details::add_steps(Figure& figure) const {
    for (Ref ref = 0; ref < plan_.program.steps.size(); ++ref) {
        figure.steps.push_back(evaluator_.value(ref));
    }
    figure.path = evaluator_.path();
}

}  // namespace gcs::core
