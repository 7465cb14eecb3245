// Any problem gets an answer that can be printed, and whose figures keep its constraints.
#include <sstream>

#include "present/reports/report.hpp"
#include "rules/built_in.hpp"
#include "solver/compile.hpp"
#include "target.hpp"

using namespace gcs::core;
using fuzz::demand;

namespace {

void check_figure(const Problem& problem, const Plan& plan, const Figure& figure) {
    Configuration configuration = configuration_of(problem, plan, figure);
    demand(!first_violation(problem.terms, configuration.values), "a figure keeps its constraints");
    for (const Reported& reported : reported_names(problem, plan)) {
        const Value<double>& value = figure.values[reported.output];
        for_each_number(value, [](double x) { demand(std::isfinite(x), "a figure is finite"); });
        if (const auto* point = std::get_if<Point<double>>(&value)) {
            const auto& defined =
                std::get<Point<double>>(configuration.values[reported.name->term]);
            demand(norm(*point - defined) <= 1e-6 * configuration.size,
                   "a point is where its definition puts it");
        }
    }
}

void check_answer(const Problem& problem, const Answer& answer) {
    const Figures& figures = answer.figures;
    const bool solved =
        answer.status == Status::well_constrained || answer.status == Status::under_constrained;
    demand(solved == !figures.listed.empty(), "there is a figure just where the status says so");
    demand(!figures.count || figures.count->size() > 1 ||
               std::stoul(*figures.count) >= figures.listed.size(),
           "no more figures are listed than counted");
    for (const Figure& figure : figures.listed) {
        check_figure(problem, answer.plan, figure);
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    // The textbook search takes a hundred times as long as the rest, so few inputs get it.
    static const Rulebook all = load_rules();
    static const Rulebook plain = load_rules({}, std::array{std::string("textbook")});
    const Rulebook& rules = size % 16 == 0 ? all : plain;
    try {
        const Problem problem = read_problem(fuzz::source_of(data, size));
        Request request{{4}};
        request.inspect = size % 2 == 1;
        request.listing.monitor = [calls = std::make_shared<int>()] { return ++*calls < 3; };
        const Answer answer = solve(problem, rules, request);
        check_answer(problem, answer);

        std::ostringstream out;
        const Report report = make_report(problem, answer, rules, request.listing);
        (request.inspect ? print_check_text : print_solution_text)(out, report);
        (request.inspect ? print_check_json : print_solution_json)(out, report);
    } catch (const BadInput& refusal) {
        fuzz::check_refusal(refusal, size);
    }
    return 0;
}
