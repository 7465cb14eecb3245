#include "present/reports/approximations.hpp"

#include <map>
#include <set>

#include "dsl/words.hpp"

namespace gcs::core {

namespace {

/// By Obstacle.
constexpr std::array inexact_keys{"",
                                  "inexact_numeric",
                                  "inexact_angle",
                                  "inexact_pi",
                                  "inexact_power",
                                  "inexact_size",
                                  "inexact_budget",
                                  "inexact_unconfirmed"};
static_assert(inexact_keys.size() == static_cast<std::size_t>(Obstacle::unconfirmed) + 1);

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
        sentences.push_back(say(inexact_keys[static_cast<std::size_t>(obstacle)], listed(texts)));
    }
    return sentences;
}

}  // namespace gcs::core
