#include "solver/requests.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/syntax/names.hpp"
#include "dsl/text/spelling.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

void demand_values(const Problem& problem) {
    std::vector<Diagnostic> errors;
    for (const Name& name : problem.names) {
        if (name.origin == Name::Origin::parameter_without_value) {
            errors.push_back(locate(*problem.source, name.line,
                                    {name.text, say("param_needs_value", name.text)}));
        }
    }
    if (!errors.empty()) {
        throw BadInput(std::move(errors));
    }
}

std::vector<TermId> pinned_terms(const Problem& problem, std::span<const std::string> names) {
    std::vector<TermId> terms;
    for (const std::string& typed : names) {
        const std::string wanted = plain_name(typed);
        Spelling spelling(wanted);
        const auto found =
            std::find_if(problem.names.begin(), problem.names.end(), [&](const Name& name) {
                if (name.sort == Sort::number) {
                    return false;
                }
                spelling.consider(name.text);
                return name.text == wanted;
            });
        if (found == problem.names.end()) {
            throw BadInput("--pin " + wanted, say("no_such_object", wanted, spelling.suggestion()));
        }
        terms.push_back(found->term);
    }
    return terms;
}

void check_other_settings(const Problem& problem, const Plan& plan) {
    for (const auto& [wanted, value] : problem.other_settings) {
        Spelling spelling(wanted);
        bool found = false;
        for (const Name& name : problem.names) {
            if (name.origin >= Name::Origin::parameter) {
                spelling.consider(name.text);
            }
        }
        for (const Measure& measure : problem.measures) {
            spelling.consider(measure.name);
        }
        for (const Handle& handle : plan.handles) {
            spelling.consider(handle.name);
            found = found || handle.name == wanted;
        }
        if (!found) {
            throw BadInput("--set " + wanted, say("no_such_input", wanted, spelling.suggestion()));
        }
    }
}

}  // namespace gcs::core
