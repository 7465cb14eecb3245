#include "gcs/reports.hpp"

#include <ostream>

#include "api/results.hpp"
#include "present/reports/rule_check.hpp"
#include "solver/constructible.hpp"
#include "solver/questions.hpp"

namespace gcs {

Result write(std::ostream& out, const Problem& problem, const SolutionsReport& report,
             const Options& options) {
    if (report.digits < 0 || report.digits > core::max_digits ||
        (report.digits > 0 && report.exact)) {
        throw Error("digits",
                    fmt::format("give from 1 to {}, or ask for exact forms", core::max_digits));
    }
    core::Request request = core::request_of(options);
    core::Listing& listing = request.listing;
    listing.limit = report.limit.value_or(core::Listing::all);
    listing.count = report.count ? core::Listing::Count::yes : core::Listing::Count::if_cheap;
    listing.digits = report.digits;
    listing.exact = report.exact;
    listing.certify = report.certify;
    return core::reporting(problem, options, [&](const auto& read, const auto& rules) {
        core::Answer answer = solve(read, rules, request);
        add_replies(read, rules, request, answer);
        if (report.constructible) {
            add_constructibility(read, rules, listing, answer);
        }
        (report.json ? core::print_solution_json : core::print_solution_text)(
            out, make_report(read, answer, rules, listing));
        return result_of(answer.status);
    });
}

Result write(std::ostream& out, const Problem& problem, const CheckReport& report,
             const Options& options) {
    core::Request request = core::request_for_verdict(options);
    request.inspect = true;
    return core::reporting(problem, options, [&](const auto& read, const auto& rules) {
        core::Answer answer = solve(read, rules, request);
        add_replies(read, rules, request, answer);
        (report.json ? core::print_check_json : core::print_check_text)(
            out, make_report(read, answer, rules, request.listing));
        return result_of(answer.status);
    });
}

void write_rules(std::ostream& out, const Options& options) {
    core::request_of(options);
    const core::Speaking speaking(options.language);
    print_rules_text(out, core::Access::of(options.rules).all());
}

bool check_rules(std::ostream& out, const Text& file, const Options& options) {
    core::request_of(options);
    const core::Speaking speaking(options.language);
    return core::guarded([&] {
        bool all_hold = true;
        for (const core::Rule& rule : core::read_rules({file.name, file.bytes})) {
            const core::RuleCheck check = check_rule(rule);
            print_rule_check(out, rule, check);
            all_hold = all_hold && check.verdict == core::RuleCheck::Verdict::holds;
        }
        return all_hold;
    });
}

}  // namespace gcs
