#include "dsl/givens.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/meaning.hpp"

namespace gcs::core {

namespace {

/// By term: whether it is made from a param.
std::vector<bool> made_from_params(const Terms& terms) {
    std::vector<bool> follows(terms.size());
    for (TermId id = 0; id < terms.size(); ++id) {
        const auto args = terms[id].step.inputs();
        follows[id] = std::any_of(args.begin(), args.end(), [&](TermId arg) {
            return follows[arg] || terms[arg].is<op::Parameter>();
        });
    }
    return follows;
}

}  // namespace

std::vector<Given> givens_of(const Problem& problem) {
    const Terms& terms = problem.terms;
    const std::vector<bool> is_constant = constant_terms(terms);
    const std::vector<bool> follows = made_from_params(terms);
    std::vector<Given> givens;
    std::vector<bool> taken(terms.size());
    const auto add_point = [&](TermId term, std::size_t name) {
        if (terms[term].is<op::Coordinates>() && is_constant[term] && !taken[term]) {
            taken[term] = true;
            givens.push_back({name, term, follows[term]});
        }
    };
    // `point P`, and later `P = (1, 2)`.
    std::unordered_map<TermId, TermId> places;
    for (TermId id = 0; id < terms.size(); ++id) {
        const auto& sides = terms[id].step.operands;
        if (terms[id].is<op::SamePoint>() && terms[sides[1]].is<op::Coordinates>() &&
            is_constant[sides[1]]) {
            places.try_emplace(sides[0], sides[1]);
        }
    }
    std::vector<std::size_t> later;
    for (std::size_t id = 0; id < problem.names.size(); ++id) {
        const Name& name = problem.names[id];
        if (name.origin == Name::Origin::parameter) {
            givens.push_back({id, name.term, follows[name.term]});
        } else if (name.origin == Name::Origin::unknown) {
            later.insert(later.end(), places.contains(name.term) ? 1 : 0, id);
        } else if (name.sort == Sort::point) {
            add_point(name.term, id);
        }
    }
    for (const std::size_t id : later) {
        add_point(places.at(problem.names[id].term), id);
    }
    return givens;
}

Problem with_given_values(const Problem& problem, std::span<const GivenValue> values) {
    Problem changed{
        problem.source, {}, problem.names, problem.hints, problem.other_settings, problem.edges,
        problem.ranges};
    std::unordered_map<TermId, TermId> first_literal;
    for (const auto& [given, numbers] : values) {
        first_literal[given.term] = changed.terms.size();
        changed.terms.set_line(problem.names[given.name].line);
        for (std::size_t index = 0; index < problem.terms[given.term].step.inputs().size();
             ++index) {
            changed.terms.literal(fmt::format("{}", numbers[index]));
        }
    }
    const TermId added = changed.terms.size();
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        const auto given = first_literal.find(id);
        std::vector<TermId> args;
        for (const TermId arg : problem.terms[id].step.inputs()) {
            args.push_back(given == first_literal.end()
                               ? arg + added
                               : static_cast<TermId>(given->second + args.size()));
        }
        changed.terms.copy(problem.terms, id, args);
    }
    for (Name& name : changed.names) {
        name.term += added;
    }
    for (Hint& hint : changed.hints) {
        hint.term += added;
    }
    for (Edge& edge : changed.edges) {
        edge = {edge.from + added, edge.to + added,
                edge.circle == no_term ? no_term : edge.circle + added};
    }
    return changed;
}

}  // namespace gcs::core
