// What an answer comes to, and what qualifies it.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "dsl/words.hpp"
#include "present/reports/questions.hpp"
#include "present/reports/report.hpp"
#include "present/reports/triangles.hpp"

namespace gcs::core {

namespace {

std::string counted(const std::optional<std::string>& count) {
    constexpr std::size_t most_digits = 30;
    if (!count) {
        return say("uncounted");
    }
    if (count->size() > most_digits) {
        const std::string rough =
            fmt::format("{}.{}e{}", count->front(), count->substr(1, 3), count->size() - 1);
        return say("many_solutions", rough, count->size());
    }
    return *count == "1" ? say("one_solution") : say("solutions", *count);
}

std::string failure_of(const Report& report, const Failure& failure) {
    const std::uint32_t number = report.steps.number_of[failure.step];
    std::string cause = reason_text(failure.reason);
    if (const auto test = report.steps.conditions.find(failure.step);
        test != report.steps.conditions.end() && !test->second.empty()) {
        // What a test compares may be a form of its line, with other numbers.
        cause = say("condition_broken", test->second);
    }
    return number == 0 ? say("something_fails", cause) : say("step_fails", number, cause);
}

void add_failures(const Report& report, std::vector<std::string>& lines) {
    const Figures& figures = report.answer.figures;
    const SearchLog& log = figures.log;
    if (std::string why = impossible_triangle(report.problem); !why.empty()) {
        lines.push_back(std::move(why));
    } else if (figures.rejected_by) {
        lines.push_back(say("rejected", *figures.rejected_by));
    } else if (log.first && log.furthest) {
        lines.push_back(failure_of(report, figures.none_exist() ? *log.furthest : *log.first));
        if (figures.none_exist() && log.failures > 1) {
            lines.push_back(say("other_choices_fail"));
        }
    }
}

std::string shortfall_of(const Shortfall& shortfall) {
    constexpr std::size_t most_shown = 8;
    std::vector<std::string> links;
    std::ranges::transform(shortfall.links, std::back_inserter(links),
                           [](double link) { return readable(link); });
    if (links.empty() || links.size() > most_shown) {
        links = {readable(std::accumulate(shortfall.links.begin(), shortfall.links.end(), 0.0))};
    }
    std::vector<std::string> numbers;
    std::ranges::transform(shortfall.lines, std::back_inserter(numbers),
                           [](int line) { return std::to_string(line); });
    return say("shortfall",
               say(numbers.size() == 1 ? "line_number" : "line_numbers", listed(numbers, 30)),
               fmt::format("{}", fmt::join(links, " + ")), readable(shortfall.span));
}

/// Whether the rules did any of the work besides a first side and the givens.
bool is_partly_reducible(const Plan& plan) {
    return plan.program.blocks.size() > 1 ||
           std::any_of(plan.notes.begin(), plan.notes.end(), [&](const Note& note) {
               const bool builds_point = note.subject.entity != no_entity &&
                                         like(plan.facts.kind(note.subject.entity)) == Kind::point;
               return builds_point && note.rule != "definition" && note.rule != "first_side" &&
                      note.rule != "handle";
           });
}

void add_certification(const Report& report, const Certification& certification,
                       std::vector<std::string>& lines) {
    if (certification.undecided_count == 0) {
        lines.push_back(report.answer.plan.is_constructive() ? say("nothing_to_certify")
                        : is_certified(report.answer)        ? say("certified")
                                                             : say("certified_in_part"));
        return;
    }
    lines.push_back(say("not_certified", certification.undecided_count));
    constexpr std::size_t most_boxes = 20;
    for (const auto& [step, box] :
         std::span(certification.undecided)
             .first(std::min(most_boxes, certification.undecided.size()))) {
        std::string sides;
        for (const auto& [lower, upper] : box) {
            sides += fmt::format("{}[{}, {}]", sides.empty() ? "" : " x ", readable(lower),
                                 readable(upper));
        }
        lines.push_back(say("undecided_box", report.steps.number_of[step], sides));
    }
}

}  // namespace

bool is_certified(const Answer& answer) {
    const Figures& figures = answer.figures;
    return figures.certification && figures.certification->undecided_count == 0 && figures.count;
}

std::string_view status_name(Status status) {
    constexpr std::array names{"well-constrained", "under-constrained", "over-constrained",
                               "no-solution", "undecided"};
    return names[static_cast<std::size_t>(status)];
}

std::vector<std::string> verdict(const Report& report) {
    if (report.answer.figures.interrupted && !report.answer.plan.is_finished()) {
        return {say("planning_interrupted")};
    }
    const Answer& answer = report.answer;
    const Figures& figures = answer.figures;
    std::vector<std::string> lines{
        say(status_name(answer.status), counted(figures.count),
            say(answer.freedom == 1 ? "one_freedom" : "freedoms", answer.freedom))};
    for (const Remark& remark : report.problem.remarks) {
        lines.push_back(say(remark.key, remark.line, remark.name));
    }
    if (!report.problem.unit.empty() && !figures.listed.empty()) {
        lines.push_back(say("lengths_in", report.problem.unit));
    }
    if (answer.unsettled_sets > 0) {
        lines.push_back(say("unsettled", answer.unsettled_sets));
    }
    if (answer.status == Status::over_constrained) {
        return lines;
    }
    if (answer.only_scales && figures.first) {
        lines.push_back(say("only_scales"));
    }
    if (answer.status == Status::under_constrained && !figures.listed.empty()) {
        lines.push_back(say("with_handles"));
    }
    if (answer.shortfall) {
        lines.push_back(shortfall_of(*answer.shortfall));
        return lines;
    }
    if (answer.left_sketch) {
        lines.push_back(say("left_sketch"));
    }
    if (!answer.plan.is_finished() && !figures.none_exist()) {
        lines.push_back(say("unplaced", listed(unplaced_names(report.problem, answer.plan))));
        return lines;
    }
    if (!figures.first) {
        add_failures(report, lines);
        if (answer.freedom > 0 && answer.status == Status::undecided && answer.conflicts.empty()) {
            lines.push_back(say("fails_for_handles"));
        }
    } else if (answer.placement > 0 && answer.status == Status::well_constrained) {
        lines.push_back(say("up_to_placement"));
    }
    if (const auto& open = figures.log.open; open && !figures.interrupted) {
        const std::uint32_t number = report.steps.number_of[open->step];
        lines.push_back(number == 0 ? say("left_open_somewhere", reason_text(open->reason))
                                    : say("left_open", number, reason_text(open->reason)));
    } else if (!figures.count && answer.status == Status::well_constrained &&
               !figures.interrupted) {
        const bool quick = !report.listing.is_thorough();
        lines.push_back(say(quick ? "count_over_budget" : "count_over_full_budget"));
    }
    if (figures.cut_short || figures.interrupted) {
        lines.push_back(say(figures.interrupted ? "interrupted" : "search_cut_short"));
    }
    if (answer.plan.block_unknowns() > 0) {
        lines.push_back(say(is_partly_reducible(answer.plan) ? "partly_reducible" : "irreducible"));
        if (!answer.constructibility && !answer.plan.is_in_space && answer.figures.first) {
            lines.back() += ' ' + say("ask_constructible");
        }
    }
    if (answer.constructibility) {
        std::ranges::copy(constructibility_text(report.problem, *answer.constructibility),
                          std::back_inserter(lines));
    }
    for (const ClaimReply& reply : answer.claims) {
        lines.push_back(claim_sentence(reply));
    }
    for (const LocusReply& reply : answer.loci) {
        lines.push_back(locus_sentence(reply));
    }
    if (figures.certification) {
        add_certification(report, *figures.certification, lines);
    }
    return lines;
}

std::vector<Reported> reported_names(const Problem& problem, const Plan& plan) {
    std::vector<std::uint32_t> output_of(problem.terms.size(), no_term);
    for (std::uint32_t index = 0; index < plan.outputs.size(); ++index) {
        output_of[plan.outputs[index].term] = index;
    }
    std::vector<Reported> reported;
    for (const Name* name : reported_names(problem)) {
        if (output_of[name->term] != no_term) {
            reported.push_back({name, output_of[name->term]});
        }
    }
    return reported;
}

std::vector<const Name*> reported_names(const Problem& problem) {
    std::vector<const Name*> names;
    for (const Name& name : problem.names) {
        if (name.origin < Name::Origin::parameter && name.sort < Sort::segment) {
            names.push_back(&name);
        }
    }
    return names;
}

std::vector<std::string> unplaced_names(const Problem& problem, const Plan& plan) {
    std::vector<std::string_view> name_of(problem.terms.size());
    for (auto name = problem.names.rbegin(); name != problem.names.rend(); ++name) {
        name_of[name->term] = name->text;
    }
    std::vector<std::string> names;
    for (const TermId term : plan.unplaced) {
        names.push_back(name_of[term].empty()
                            ? say("intersection_of_line", problem.terms[term].line)
                            : std::string(name_of[term]));
    }
    return names;
}

}  // namespace gcs::core
