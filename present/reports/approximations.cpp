#include "present/reports/approximations.hpp"

#include <map>
#include <set>

#include "present/words.hpp"

namespace gcs::core {

namespace {

std::string_view sentence_key(Obstacle obstacle) {
    switch (obstacle) {
        case Obstacle::numeric:
            return "inexact_numeric";
        case Obstacle::angle:
            return "inexact_angle";
        case Obstacle::pi:
            return "inexact_pi";
        case Obstacle::power:
            return "inexact_power";
        case Obstacle::size:
            return "inexact_size";
        case Obstacle::budget:
            return "inexact_budget";
        default:
            return "inexact_unconfirmed";
    }
}

}  // namespace

std::vector<std::string> why_approximate(const Report& report) {
    if (!report.listing.exact) {
        return {};
    }
    const std::vector<Reported> names = reported_names(report.problem, report.answer.plan);
    std::map<Obstacle, std::set<const Name*>> affected;
    for_each_listed(report, [&](const Figure& figure) {
        for (const auto& [name, output] : names) {
            const std::size_t count = reported_numbers(figure.values[output]).size();
            for (std::size_t index = 0; index < count; ++index) {
                affected[figure.exact_number(output, index).obstacle].insert(name);
            }
        }
        return !figure.exact.empty();  // If it is, the budget is spent for all that follow.
    });
    affected.erase(Obstacle::none);
    std::vector<std::string> sentences;
    for (const auto& [obstacle, its_names] : affected) {
        std::vector<std::string> texts;
        for (const Name* name : its_names) {
            texts.emplace_back(name->text);
        }
        sentences.push_back(say(sentence_key(obstacle), listed(texts)));
    }
    return sentences;
}

}  // namespace gcs::core
