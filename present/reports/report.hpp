// An answer as text or JSON.
#pragma once

#include <iosfwd>

#include "present/steps/steps.hpp"
#include "study/answer.hpp"

namespace gcs::core {

struct Report {
    const Problem& problem;
    const Answer& answer;
    const Listing& listing;
    WrittenSteps steps;
};

inline Report make_report(const Problem& problem, const Answer& answer, const Rulebook& rules,
                          const Listing& listing) {
    return {problem, answer, listing,
            write_steps(problem, answer.plan, rules, answer.figures.log.has_failed)};
}

/// Visits the report's figures, which may be far more than memory holds, until `visit` says no.
inline void for_each_listed(const Report& report, const std::function<bool(const Figure&)>& visit) {
    for_each_listed(report.problem, report.answer.plan, report.listing, report.answer.figures,
                    visit);
}

std::string_view status_name(Status status);

/// Whether intervals proved every block's roots, on every branch.
bool is_certified(const Answer& answer);

/// The verdict, then each thing that qualifies it.
std::vector<std::string> verdict(const Report& report);

/// The verdict on ruler and compass, then its proof.
std::vector<std::string> constructibility_text(const Problem& problem,
                                               const Constructibility& found);

/// What would settle a conflict: the value that its other lines give one, or leaving that out.
std::string mending(const Problem& problem, const Conflict& conflict);

/// These two throw BadInput, with nothing written, if the list is too long to end.
void print_solution_text(std::ostream& out, const Report& report);
void print_solution_json(std::ostream& out, const Report& report);
void print_check_text(std::ostream& out, const Report& report);
void print_check_json(std::ostream& out, const Report& report);
void print_dependent_sets(std::ostream& out, const Report& report);
void print_rules_text(std::ostream& out, std::span<const Rule> rules);

/// A name whose value a solution reports, and its place among a figure's values.
struct Reported {
    const Name* name = nullptr;
    std::size_t output = 0;
};

std::vector<Reported> reported_names(const Problem& problem, const Plan& plan);

/// The same where all objects are placed.
std::vector<const Name*> reported_names(const Problem& problem);

std::vector<std::string> names_of(const Problem& problem, const NameSet& names);

/// The names of the objects that no rule reached.
std::vector<std::string> unplaced_names(const Problem& problem, const Plan& plan);

}  // namespace gcs::core
