#include "dsl/excerpts.hpp"

#include <algorithm>
#include <set>

#include "dsl/meaning.hpp"

namespace gcs::core {

Excerpts::Excerpts(const Problem& problem)
    : problem_(problem), constant_(constant_terms(problem.terms)) {
    for (const Hint& hint : problem.hints) {
        hints_.emplace(hint.term, &hint);
    }
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        if (problem.terms[id].is<op::NotFlat, op::NotFlat3>()) {
            triangles_.emplace(problem.terms[id].step.operands[0], id);
        }
    }
}

Excerpts::Excerpt Excerpts::of(std::span<const TermId> terms, Givens givens) const {
    const Terms& all = problem_.terms;
    const auto is_free = [&](TermId id) {
        return all[id].unknown || (givens == Givens::free_points && is_given_point(id));
    };
    const auto inputs = [&](TermId id) {
        return is_free(id) ? std::span<const TermId>() : all[id].step.inputs();
    };
    std::set<TermId> kept;
    for (std::vector<TermId> pending(terms.begin(), terms.end()); !pending.empty();) {
        const TermId id = pending.back();
        pending.pop_back();
        if (kept.insert(id).second) {
            pending.insert(pending.end(), inputs(id).begin(), inputs(id).end());
        }
    }
    Excerpt excerpt;
    Terms& copy = excerpt.problem.terms;
    excerpt.problem.source = problem_.source;
    for (const TermId id : kept) {
        const Term& term = all[id];
        std::array<TermId, max_inputs> args{};
        std::ranges::transform(inputs(id), args.begin(),
                               [&](TermId arg) { return excerpt.new_id.at(arg); });
        copy.set_line(term.line);
        const bool is_dropped = givens == Givens::plain_values && term.is<op::Parameter>();
        excerpt.new_id[id] = is_free(id)  ? copy.unknown(term.kind)
                             : is_dropped ? args[0]
                                          : copy.copy(all, id, {args.data(), inputs(id).size()});
        if (const auto hint = hints_.find(id); hint != hints_.end()) {
            excerpt.problem.hints.push_back({excerpt.new_id[id], hint->second->value});
        }
        for (auto [triangle, end] = triangles_.equal_range(id); triangle != end; ++triangle) {
            const auto corners = all[triangle->second].step.inputs();
            if (std::all_of(corners.begin(), corners.end(),
                            [&](TermId at) { return kept.contains(at); })) {
                kept.insert(triangle->second);
            }
        }
    }
    copy.add_parts_of_circles();
    return excerpt;
}

}  // namespace gcs::core
