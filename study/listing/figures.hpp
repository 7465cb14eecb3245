// Runs a plan for its figures, checks each against the source, and counts them.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "engine/plan.hpp"
#include "kernels/digits.hpp"
#include "kernels/exact/forms.hpp"
#include "kernels/search.hpp"

namespace gcs::core {

struct Figure {
    std::vector<Value<double>> values;  ///< By output of the plan.
    std::vector<DecimalShape> digits;   ///< The same, if more digits were asked for.
    std::vector<ExactShape> exact;      ///< The same, if exact forms were asked for.

    /// The form of one reported number of an output, where exact forms were asked for.
    [[nodiscard]] ExactNumber exact_number(std::size_t output, std::size_t index) const {
        return exact.empty() || exact[output].empty() ? ExactNumber{"", Obstacle::budget}
                                                      : exact[output][index];
    }
    /// With `Listing::keeps_steps`: the value of every step, and the branches taken.
    std::vector<Value<double>> steps{};
    Path path{};
};

/// Effort is counted in steps of the program, so that answers do not depend on the machine.
/// Each budget is on top of a few passes over the whole program.
namespace budget {
inline constexpr std::uint64_t first_look = 300'000;
inline constexpr std::uint64_t per_figure = 100'000'000;
inline constexpr std::uint64_t conflict = 5'000'000;
inline constexpr std::uint64_t cheap_count = 2'000'000;
inline constexpr std::uint64_t full_count = 1'000'000'000;
/// For all the roots of blocks: as a by-product, and when all figures or their number are wanted.
inline constexpr std::uint64_t cheap_blocks = 15'000'000;
inline constexpr std::uint64_t full_blocks = 1'000'000'000;
/// The objects of all figures of a list together. A list is kept in memory up to the first bound,
/// or the second if its steps are wanted. Up to the third it is walked again as it is read.
inline constexpr std::size_t kept_objects = 500'000;
inline constexpr std::size_t listed_objects = 20'000'000;
inline constexpr std::size_t streamed_objects = 1'000'000'000;
}  // namespace budget

struct Listing {
    static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();
    std::size_t limit = 1;
    enum class Count : std::uint8_t { no, if_cheap, yes } count = Count::if_cheap;
    int digits = 0;
    bool certify = false;
    bool exact = false;
    bool keeps_steps = false;
    std::uint64_t work_for_first = budget::per_figure;
    Monitor monitor{};     ///< Only the caller's thread calls it.
    unsigned threads = 0;  ///< 0 for one a core. No result depends on it.

    [[nodiscard]] bool is_thorough() const {
        return count == Count::yes || limit == all || certify;
    }
};

/// A list that is past `budget::streamed_objects`.
struct Excess {
    std::optional<std::string> branches;  ///< If they could be counted.
    std::uint64_t most_listed = 0;
};

struct Figures {
    /// The list, or if `unkept` is not 0 its beginning. `for_each_listed` gives all of it.
    std::vector<Figure> listed;
    std::uint64_t unkept = 0;
    std::optional<Excess> excess;  ///< The list is then cut short.
    std::optional<Figure> first;   ///< Found even where none is to be listed.
    bool first_is_detour = false;  ///< A branch failed before it.
    std::optional<std::string> count;

    std::optional<std::uint64_t>
        reached;             ///< The figures of the plan, if all its branches were tried.
    bool cut_short = false;  ///< A budget ended the list before its limit.
    bool interrupted = false;
    SearchLog log;
    std::optional<Certification> certification;
    /// The line of a constraint that a finished branch broke, even at high precision.
    std::optional<int> rejected_by;

    /// Whether every branch was tried and none gave a figure.
    [[nodiscard]] bool none_exist() const { return count == "0"; }
};

/// The plan must be finished.
Figures find_figures(const Problem& problem, const Plan& plan, const Listing& listing);

/// Visits the list that `find_figures` made of these arguments, until `visit` returns false.
/// Throws BadInput at once if the list has an excess, and midway if the monitor interrupts.
void for_each_listed(const Problem& problem, const Plan& plan, const Listing& listing,
                     const Figures& figures, const std::function<bool(const Figure&)>& visit);

/// Throws BadInput if the list has an excess.
void demand_listable(const Problem& problem, const Figures& figures);

Configuration configuration_of(const Problem& problem, const Plan& plan, const Figure& figure);

}  // namespace gcs::core
