#include "solver/textbook.hpp"

#include "engine/textbook/textbook.hpp"
#include "study/listing/figures.hpp"

namespace gcs::core {

namespace {

constexpr TermId most_terms = 250;
constexpr int most_unknowns = 12;

template <class Test>
int count_terms(const Problem& problem, Test test) {
    int count = 0;
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        count += test(problem.terms[id]) ? 1 : 0;
    }
    return count;
}

bool uses_any(const Plan& plan, std::initializer_list<std::string_view> rules) {
    return std::any_of(plan.notes.begin(), plan.notes.end(), [&](const Note& note) {
        return std::find(rules.begin(), rules.end(), note.rule) != rules.end();
    });
}

bool reads_badly(const Problem& problem, const Plan& plan) {
    const bool has_coordinates = count_terms(problem, [](const Term& term) {
                                     return term.is<op::Abscissa>() || term.is<op::Ordinate>() ||
                                            term.is<op::XAxis>() || term.is<op::YAxis>();
                                 }) > 0;
    const bool is_small = count_terms(problem, [](const Term& term) { return term.unknown; }) <= 4;
    const bool is_one_triangle = is_small && count_terms(problem, [](const Term& term) {
                                                 return term.is<op::NotFlat>();
                                             }) == 1;
    const bool is_quadrilateral = is_small && problem.edges.size() == 4;
    return !plan.is_constructive() ||
           (is_quadrilateral && !has_coordinates && uses_any(plan, {"polygon", "parallelogram"})) ||
           (!has_coordinates &&
            uses_any(plan, {"linear_equations", "quadratic_equation", "regular_polygon"})) ||
           (is_one_triangle &&
            uses_any(plan, {"merge_parts", "polygon", "parallelogram", "handle"}));
}

}  // namespace

std::optional<Plan> better_by_textbook(const Problem& problem, const Rulebook& rules,
                                       Witnesses& witnesses, const Plan& plan) {
    if (problem.terms.size() > most_terms || count_terms(problem, is_chosen) > most_unknowns ||
        (plan.is_finished() && plan.degrees_chosen() != (plan.is_anchored ? 0 : 3)) ||
        !problem.other_settings.empty() || !reads_badly(problem, plan)) {
        return std::nullopt;
    }
    if (std::none_of(rules.all().begin(), rules.all().end(),
                     [](const Rule& rule) { return rule.textbook; })) {
        return std::nullopt;
    }
    const Residuals& residuals = witnesses.residuals(plan.facts);
    TextbookWishes wishes{!plan.is_anchored, residuals.rows().size() + (plan.is_anchored ? 0 : 3) >
                                                 residuals.column_count()};
    if (!problem.hints.empty() && plan.is_finished()) {
        const Figures figures = find_figures(
            problem, plan, {.count = Listing::Count::no, .work_for_first = budget::first_look});
        if (figures.first) {
            wishes.first = configuration_of(problem, plan, *figures.first);
        }
    }
    return textbook_plan(problem, rules.all(), wishes);
}

}  // namespace gcs::core
