// A problem's construction, its solutions and its diagnosis.
#pragma once

#include <iterator>
#include <optional>
#include <string_view>

#include "gcs/options.hpp"
#include "gcs/shapes.hpp"

namespace gcs {

struct Step {
    std::string text;
    std::string rule;
    std::vector<int> lines;  ///< Of the problem, that it is made from.
    std::string fails_if;    ///< Empty if it needs no more than that its points differ.
};

enum class Status { well_constrained, under_constrained, over_constrained, no_solution, undecided };

/// A number of a loose figure that is chosen freely.
struct Handle {
    std::string name;
    double value = 0;
};

/// Its members mean what the keys of `gcs check --json` do.
struct Diagnosis {
    Status status = Status::undecided;
    int placement = 0;
    int freedom = 0;
    std::vector<std::vector<int>> redundant;
    std::vector<std::vector<int>> conflicts;
    std::vector<std::string> loose;
    std::vector<std::vector<std::string>> rigid_parts;
    std::vector<std::string> completion;
    std::vector<std::string> messages;
};

/// One figure, checked against every constraint.
class Solution {
public:
    /// The problem's named points, lines, circles and numbers, but for its params.
    [[nodiscard]] const std::vector<std::string>& names() const;
    /// Empty for a figure in space.
    [[nodiscard]] const std::vector<Value>& values() const { return values_; }

    /// Each throws an Error if there is no such object.
    [[nodiscard]] const Value& value(std::string_view name) const;
    [[nodiscard]] Point point(std::string_view name) const;
    /// For a figure in space, which those two refuse.
    [[nodiscard]] const SpaceValue& in_space(std::string_view name) const;

private:
    friend class Plan;
    friend class Solutions;
    struct Names;
    Solution() = default;
    [[nodiscard]] std::size_t index_of(std::string_view name, bool in_space) const;

    std::shared_ptr<const Names> names_;
    std::vector<Value> values_;
    std::vector<SpaceValue> in_space_;
};

/// One pass over the solutions, the sketch's first. Each is found when it is asked for.
class Solutions {
public:
    Solutions(Solutions&& other) noexcept;
    Solutions& operator=(Solutions&& other) noexcept;
    ~Solutions();

    /// Null after the last. The solution is overwritten by the next call, so copy it to keep it.
    const Solution* next();
    /// After the last: whether none can have been missed. Never so for a loose figure.
    [[nodiscard]] bool is_complete() const;

    class Iterator {
    public:
        using value_type = Solution;
        using difference_type = std::ptrdiff_t;

        explicit Iterator(Solutions& all) : all_(&all), present_(all.next()) {}
        const Solution& operator*() const { return *present_; }
        Iterator& operator++() {
            present_ = all_->next();
            return *this;
        }
        void operator++(int) { ++*this; }
        bool operator==(std::default_sentinel_t /*end*/) const { return present_ == nullptr; }

    private:
        Solutions* all_;
        const Solution* present_;
    };

    Iterator begin() { return Iterator(*this); }
    static std::default_sentinel_t end() { return {}; }

private:
    friend class Plan;
    struct State;

    explicit Solutions(std::unique_ptr<State> state);

    std::unique_ptr<State> state_;
};

/// It does not change once made, so copies are cheap and any thread may use it.
class Plan {
public:
    explicit Plan(const Problem& problem, const Options& options = {});

    [[nodiscard]] std::vector<Step> steps() const;
    /// The idea behind them, with the helper points that it names. Empty where there is none.
    [[nodiscard]] std::string analysis() const;
    /// Whether no step is numeric.
    [[nodiscard]] bool is_constructive() const;
    [[nodiscard]] std::vector<Handle> handles() const;

    // These throw an Error if a param has no value. The last two work anew on each call.
    [[nodiscard]] Solutions solutions() const;
    /// In decimal. Nothing if it could not be established, or is infinite.
    [[nodiscard]] std::optional<std::string> count() const;
    [[nodiscard]] Diagnosis diagnosis() const;

private:
    friend class Solutions;
    struct State;

    std::shared_ptr<const State> state_;
};

}  // namespace gcs
