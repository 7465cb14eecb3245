#include "study/questions/discussion.hpp"

#include "kernels/decimals.hpp"
#include "kernels/numeric/dice.hpp"
#include "study/questions/guesses.hpp"

namespace gcs::core {

namespace {

using Values = std::vector<double>;  ///< By param.

class Scanner {
public:
    Scanner(const Varier::Knob& param, Varier& varier) : varier_(varier), found_{param} {}

    Discussion run() && {
        constexpr int steps = 240;
        const Varier::Knob& param = found_.param;
        varier_.reset();
        double reach = abs(param.value);
        for (const Varier::Knob& other : varier_.params) {
            reach = std::max(reach, other.is_angle ? 0 : abs(other.value));
        }
        reach = 10 * std::max(reach, varier_.plan().program.size);
        reach = value_of_digits(fmt::format("{:.1g}", reach));
        found_.range =
            param.range.value_or(param.is_angle ? std::array{param.value > 0 ? 0.0 : -180,
                                                             param.value < 180 ? 180.0 : 360}
                                                : std::array{param.value > 0 ? 0 : -reach, reach});
        const auto value_at = [&](int step) {
            // Off the round values, and for lengths densest near 0.
            const double share = (step + 0.137) / (steps + 0.3);
            const bool is_even = param.is_angle || param.range || param.value <= 0;
            return std::lerp(
                found_.range[0], found_.range[1],
                is_even ? share
                        : 0.002 * share + 0.998 * share * share * share + 1e-4 * (1 - share));
        };
        Tally before = found_.lowest = tally(value_at(0));
        for (int step = 1; step <= steps; ++step) {
            const Tally after = tally(value_at(step));
            search(value_at(step - 1), before, value_at(step), after);
            before = after;
        }
        for (Threshold& threshold : found_.thresholds) {
            name(threshold);
        }
        return std::move(found_);
    }

private:
    Tally tally(double value, const std::string& digits = "") {
        constexpr std::size_t most_counted = 256;
        varier_.set(found_.param, value, digits);
        const Varier::Found found = varier_.figures(most_counted);
        return found.are_all ? Tally(found.figures.size()) : std::nullopt;
    }

    /// Counts change within the tolerance of a threshold, and those changes are one.
    void search(double low, const Tally& below, double high, const Tally& above) {
        if (below == above) {
            return;
        }
        const double middle = (low + high) / 2;
        const double scale = std::max(abs(middle), (found_.range[1] - found_.range[0]) / 1000);
        if (high - low > tolerances::half_digits * scale / 4) {
            const Tally between = tally(middle);
            search(low, below, middle, between);
            search(middle, between, high, above);
        } else if (!found_.thresholds.empty() &&
                   middle - found_.thresholds.back().value < tolerances::least_divisor * scale) {
            found_.thresholds.back().above = above;
        } else {
            found_.thresholds.push_back({.value = middle, .above = above});
        }
    }

    [[nodiscard]] Values present() const {
        Values values(varier_.params.size());
        std::ranges::transform(varier_.params, values.begin(), &Varier::Knob::value);
        return values;
    }

    /// Whether the count changes where the guess says, with the other params moved a little.
    bool keeps_fitting(const Guess& guess) {
        constexpr double hair = 10 * tolerances::least_divisor;
        Values values = present();
        for (std::size_t index = 0; index < values.size(); ++index) {
            values[index] *= 1 + 0.02 * dice_.roll();
            varier_.set(varier_.params[index], values[index]);
        }
        const double value = guess.at(values).value_or(0);
        const bool changes = value > 0 && tally(value * (1 - hair)) != tally(value * (1 + hair));
        varier_.reset();
        return changes;
    }

    /// Only at its exact value is the count the threshold's own.
    void name(Threshold& threshold) {
        const auto is_near = [&](double value) {
            return abs(value - threshold.value) <= tolerances::alike * abs(value);
        };
        for (const Guess& guess : guesses_for(found_.param, varier_.params)) {
            if (is_near(guess.at(present()).value_or(0)) && keeps_fitting(guess)) {
                std::string digits;
                threshold.value = guess.at(present(), &digits).value_or(0);
                threshold.at = tally(threshold.value, digits);
                threshold.formula = guess.text;
                return;
            }
        }
        const double rounded = value_of_digits(fmt::format("{:.5g}", threshold.value));
        if (is_near(rounded)) {
            threshold = {rounded, tally(rounded), threshold.above};
        }
    }

    Varier& varier_;
    Discussion found_;
    Dice dice_;
};

}  // namespace

Discussion discussion_of(const Varier::Knob& param, Varier& varier) {
    return Scanner(param, varier).run();
}

}  // namespace gcs::core
