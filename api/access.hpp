// What the public types hold, and the way between them and the core's.
#pragma once

#include "dsl/text/spelling.hpp"
#include "gcs/plan.hpp"
#include "present/steps/steps.hpp"
#include "solver/compile.hpp"

namespace gcs {

struct Problem::State {
    core::Problem problem;
    std::vector<core::Setting> settings;
};

struct Rules::State {
    core::Rulebook book;
};

namespace core {

struct Access {
    static const Problem& of(const gcs::Problem& problem) { return problem.state_->problem; }
    static const Rulebook& of(const gcs::Rules& rules) { return rules.state_->book; }
    static std::shared_ptr<const Problem> shared(const gcs::Problem& problem) {
        return {problem.state_, &problem.state_->problem};
    }
    static const std::vector<Setting>& settings(const gcs::Problem& problem) {
        return problem.state_->settings;
    }
    static gcs::Problem wrap(Problem problem, std::vector<Setting> settings) {
        return gcs::Problem(std::make_shared<const gcs::Problem::State>(
            gcs::Problem::State{std::move(problem), std::move(settings)}));
    }
};

gcs::Error public_error(const BadInput& error);

/// Every public function that can meet bad input runs its work through this.
template <class Work>
decltype(auto) guarded(Work work) {
    try {
        return work();
    } catch (const BadInput& error) {
        throw public_error(error);
    }
}

/// For one figure, with no count. Throws an Error for an unknown language.
Request request_of(const gcs::Options& options);

/// The text again, in UTF-8, with line `left_out` blank.
std::string text_of(const Source& source, int left_out = 0);

/// What a map has for a name, however its primes and accents are typed.
template <class Map>
const auto& named(const Map& map, std::string_view name, std::string_view what) {
    auto found = map.find(name);
    found = found != map.end() ? found : map.find(plain_name(name));
    if (found == map.end()) {
        throw gcs::Error(std::string(name), "the problem has no such " + std::string(what));
    }
    return found->second;
}

gcs::Value public_value(const Value<double>& value);
gcs::SpaceValue space_value(const Value<double>& value);
/// Throws an Error unless a call that is for space, or for the plane, has such a figure.
void demand_world(std::string_view name, bool is_in_space, bool is_for_space);
std::vector<gcs::Step> public_steps(const WrittenSteps& written);

}  // namespace core

}  // namespace gcs
