#include "present/reports/triangles.hpp"

#include "dsl/meaning.hpp"
#include "dsl/words.hpp"
#include "present/steps/claims.hpp"

namespace gcs::core {

namespace {

/// `term = value`
struct StatedMeasure {
    TermId term = no_term;
    double value = 0;
    std::multiset<TermId> points;  ///< The ends of its lengths or arms.
};

std::vector<StatedMeasure> stated_measures(const Terms& terms) {
    constexpr std::size_t most = 200;
    std::vector<StatedMeasure> stated;
    Constants constants(terms);
    const auto is_pair = [&](TermId id) {
        return terms[id].is<op::Distance>() || terms[id].is<op::Heading>();
    };
    for (TermId id = 0; id < terms.size() && stated.size() < most; ++id) {
        const auto& sides = terms[id].step.operands;
        const bool is_equation = terms[id].is_claim() && terms[id].word().role == Role::equality &&
                                 terms[sides[0]].kind == Kind::number;
        for (std::size_t side = 0; is_equation && side < 2; ++side) {
            const TermId term = sides[side];
            const auto parts = is_pair(term) ? std::span(&term, 1) : terms[term].step.inputs();
            const auto value = constants.of(sides[1 - side]);
            if (value && !parts.empty() && std::ranges::all_of(parts, is_pair)) {
                stated.push_back({term, std::get<double>(*value), {}});
                for (const TermId part : parts) {
                    stated.back().points.insert(
                        {terms[part].step.operands[0], terms[part].step.operands[1]});
                }
            }
        }
    }
    return stated;
}

/// The point that two lengths or arms share, and their other ends.
std::pair<TermId, std::set<TermId>> fork_of(const StatedMeasure& measure) {
    std::set<TermId> ends(measure.points.begin(), measure.points.end());
    const auto twice = std::ranges::adjacent_find(measure.points);
    if (ends.size() != 3 || twice == measure.points.end()) {
        return {no_term, {}};
    }
    ends.erase(*twice);
    return {*twice, ends};
}

}  // namespace

std::string impossible_triangle(const Problem& problem) {
    const Terms& terms = problem.terms;
    const std::vector<StatedMeasure> stated = stated_measures(terms);
    Claims words(problem);
    const auto length = [&](double value) {
        return readable(value) + problem.unit_of(Quantity::length);
    };
    for (const StatedMeasure& first : stated) {
        const auto [vertex, ends] = fork_of(first);
        const Term& term = terms[first.term];
        for (const StatedMeasure& second : stated) {
            const auto [other_vertex, other_ends] = fork_of(second);
            if (term.is<op::Angle>() && terms[second.term].is<op::Angle>() &&
                ends.contains(other_vertex) && other_ends.contains(vertex) &&
                std::ranges::find_first_of(ends, other_ends) != ends.end() &&
                first.value + second.value >= 180) {
                return say("angles_too_large", words.of_term(first.term),
                           words.of_term(second.term), readable(first.value + second.value));
            }
            if (terms[second.term].is<op::Distance>() && std::ranges::equal(ends, second.points) &&
                ((term.is<op::Add>() && first.value <= second.value) ||
                 (term.is<op::Subtract>() && abs(first.value) >= second.value))) {
                return say(term.is<op::Add>() ? "sum_too_small" : "difference_too_large",
                           words.of_term(first.term), length(first.value),
                           words.of_term(second.term), length(second.value));
            }
        }
    }
    return "";
}

}  // namespace gcs::core
