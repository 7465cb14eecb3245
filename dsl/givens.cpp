#include "dsl/givens.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "dsl/meaning.hpp"
#include "dsl/syntax/names.hpp"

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

/// For a copy of a problem whose terms have moved.
void renumber(Problem& problem, const std::function<TermId(TermId)>& moved) {
    for (Name& name : problem.names) {
        name.term = moved(name.term);
    }
    for (Hint& hint : problem.hints) {
        hint.term = moved(hint.term);
    }
    for (Edge& edge : problem.edges) {
        edge = {moved(edge.from), moved(edge.to),
                edge.circle == no_term ? no_term : moved(edge.circle)};
    }
    for (std::vector<TermId>& face : problem.faces) {
        std::ranges::transform(face, face.begin(), moved);
    }
    for (Measure& measure : problem.measures) {
        measure.claim = moved(measure.claim);
    }
}

std::string plain_measure(std::string_view name) {
    std::string plain;
    for (const std::string_view sign : {"m∠", "∠", "∡", "∢", "<", "angle "}) {
        if (name.starts_with(sign)) {
            name.remove_prefix(sign.size());
            plain = "∠";
        }
    }
    std::ranges::copy_if(name, std::back_inserter(plain),
                         [](char c) { return c != ' ' && c != '|'; });
    return plain;
}

}  // namespace

bool are_one_measure(std::string_view a, std::string_view b) {
    const std::string first = plain_measure(a);
    const std::string second = plain_measure(b);
    const std::vector<std::string_view> ends =
        first.size() == second.size() && name_length(first) > 0 &&
                first.find_first_of("+-*/(") == std::string::npos
            ? names_by_capitals(first)
            : std::vector<std::string_view>();
    return first == second ||
           (ends.size() == 2 && second.starts_with(ends[1]) && second.ends_with(ends[0]));
}

const Measure* find_measure(const Problem& problem, std::string_view name) {
    const auto found = std::ranges::find_if(problem.measures, [&](const Measure& measure) {
        return are_one_measure(measure.name, name);
    });
    return found != problem.measures.end() ? &*found : nullptr;
}

Problem with_movable_measures(const Problem& problem, std::span<const std::string> wanted) {
    const Terms& terms = problem.terms;
    Constants constants(terms);
    std::unordered_map<TermId, const Measure*> movable;
    for (const Measure& measure : problem.measures) {
        const double value = constants.number(terms[measure.claim].step.operands[1], 0);
        const bool is_special =
            measure.quantity == Quantity::angle ? std::fmod(value, 90) == 0 : value == 0;
        if (!is_special || std::ranges::any_of(wanted, [&](const std::string& name) {
                return are_one_measure(name, measure.name);
            })) {
            movable[measure.claim] = &measure;
        }
    }
    Problem changed = problem;
    changed.terms = {};
    changed.measures.clear();
    std::vector<TermId> moved(terms.size());
    std::vector<Name> params;
    for (TermId id = 0; id < terms.size(); ++id) {
        std::vector<TermId> args;
        std::ranges::transform(terms[id].step.inputs(), std::back_inserter(args),
                               [&](TermId arg) { return moved[arg]; });
        if (const auto found = movable.find(id); found != movable.end()) {
            changed.terms.set_line(terms[id].line);
            args[1] = changed.terms.parameter(args[1], problem.names.size() + params.size());
            params.push_back({found->second->name, Sort::number, Name::Origin::parameter, args[1],
                              terms[id].line, found->second->quantity, true});
        }
        moved[id] = changed.terms.copy(terms, id, args);
    }
    renumber(changed, [&](TermId id) { return moved[id]; });
    changed.names.insert(changed.names.end(), params.begin(), params.end());
    return changed;
}

Problem with_inline_givens(const Problem& problem) {
    constexpr std::size_t most_names = 24;
    const Terms& terms = problem.terms;
    if (!problem.hints.empty()) {
        return problem;
    }
    const std::vector<bool> is_constant = constant_terms(terms);
    std::vector<bool> is_spoken_for = made_from_params(terms);
    for (const Given& given : givens_of(problem)) {
        is_spoken_for[given.term] = true;
    }
    const auto texts = std::make_shared<std::deque<std::string>>();
    std::vector<Name> added;
    const auto add_name = [&](char letter, Name name) {
        std::string& text = texts->emplace_back();
        for (int number = 1; text.empty() || std::ranges::count(*texts, text) > 1 ||
                             std::ranges::count(problem.names, text, &Name::text) > 0;
             ++number) {
            text = fmt::format("{}{}", letter, number);
        }
        name.text = text;
        added.push_back(name);
    };
    Problem changed = problem;
    changed.terms = {};
    std::vector<TermId> moved(terms.size());
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        std::vector<TermId> args;
        std::ranges::transform(term.step.inputs(), std::back_inserter(args),
                               [&](TermId arg) { return moved[arg]; });
        const bool has_room = added.size() < most_names;
        if (has_room && term.is<op::CircleAbout>() &&
            terms[term.step.operands[1]].is<op::Literal>()) {
            changed.terms.set_line(term.line);
            args[1] = changed.terms.parameter(args[1], problem.names.size() + added.size());
            add_name('r', {"", Sort::number, Name::Origin::parameter, args[1], term.line,
                           Quantity::length, true});
        }
        moved[id] = changed.terms.copy(terms, id, args);
        if (has_room && term.is<op::Coordinates, op::Coordinates3>() && is_constant[id] &&
            !is_spoken_for[id]) {
            add_name('G', {"", Sort::point, Name::Origin::definition, moved[id], term.line});
        }
    }
    renumber(changed, [&](TermId id) { return moved[id]; });
    changed.names.insert(changed.names.end(), added.begin(), added.end());
    changed.made_names = texts;
    return changed;
}

std::vector<Given> givens_of(const Problem& problem) {
    const Terms& terms = problem.terms;
    const std::vector<bool> is_constant = constant_terms(terms);
    const std::vector<bool> follows = made_from_params(terms);
    std::vector<Given> givens;
    std::vector<bool> taken(terms.size());
    const auto add_point = [&](TermId term, std::size_t name) {
        if (terms[term].is<op::Coordinates, op::Coordinates3>() && is_constant[term] &&
            !taken[term]) {
            taken[term] = true;
            givens.push_back({name, term, follows[term]});
        }
    };
    // `point P`, and later `P = (1, 2)`.
    std::unordered_map<TermId, TermId> places;
    for (TermId id = 0; id < terms.size(); ++id) {
        const auto& sides = terms[id].step.operands;
        if (terms[id].is<op::SamePoint, op::Same<Point3>>() &&
            terms[sides[1]].is<op::Coordinates, op::Coordinates3>() && is_constant[sides[1]]) {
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
    Problem changed = problem;
    changed.terms = {};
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
    renumber(changed, [&](TermId id) { return id + added; });
    return changed;
}

}  // namespace gcs::core
