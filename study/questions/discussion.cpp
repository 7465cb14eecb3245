#include "study/questions/discussion.hpp"

#include "kernels/formulas/elementary.hpp"
#include "kernels/numeric/dice.hpp"

namespace gcs::core {

namespace {

using Values = std::vector<double>;  ///< By param.

struct Guess {
    std::string text;
    std::function<double(const Values&)> value;
};

/// What the thresholds of school problems look like, the plain ones first.
class Guesses {
public:
    Guesses(std::span<const Varier::Knob> params, const Varier::Knob& own) : params_(params) {
        constexpr std::size_t most_params = 8;
        for (std::size_t a = 0; a < std::min(params.size(), most_params); ++a) {
            if (params[a].term != own.term) {
                (params[a].is_angle ? angles_ : lengths_).push_back(a);
            }
        }
        own.is_angle ? add_angles() : add_lengths();
    }

    std::vector<Guess> all;

private:
    template <class Formula, class... Indices>
    void add(std::string_view pattern, Formula formula, Indices... of) {
        all.push_back({fmt::format(fmt::runtime(pattern), params_[of].name...),
                       [=](const Values& values) { return formula(values[of]...); }});
    }

    void add_angles() {
        for (const std::size_t a : angles_) {
            add(
                "{}", [](double x) { return x; }, a);
            add(
                "180° − {}", [](double x) { return 180 - x; }, a);
            add(
                "90° − {}", [](double x) { return 90 - x; }, a);
        }
        for (const std::size_t a : lengths_) {
            for (const std::size_t b : lengths_) {
                const auto arcsine = [](double x, double y) {
                    return degrees_a_radian * std::asin(x / y);
                };
                if (a != b) {
                    add("arcsin({}/{})", arcsine, a, b);
                    add(
                        "180° − arcsin({}/{})",
                        [=](double x, double y) { return 180 - arcsine(x, y); }, a, b);
                }
            }
        }
    }

    void add_lengths() {
        for (const std::size_t a : lengths_) {
            add(
                "{}", [](double x) { return x; }, a);
            add(
                "2·{}", [](double x) { return 2 * x; }, a);
            add(
                "{}/2", [](double x) { return x / 2; }, a);
            for (const std::size_t b : angles_) {
                add(
                    "{}·sin {}", [](double x, double y) { return x * op::Sin::apply(y); }, a, b);
                add(
                    "{}/sin {}", [](double x, double y) { return x / op::Sin::apply(y); }, a, b);
            }
            for (const std::size_t b : lengths_) {
                if (a != b) {
                    add_of_two_lengths(a, b);
                }
            }
        }
    }

    void add_of_two_lengths(std::size_t a, std::size_t b) {
        add("{} + {}", std::plus(), a, b);
        add("{} − {}", std::minus(), a, b);
        add(
            "({} + {})/2", [](double x, double y) { return (x + y) / 2; }, a, b);
        add(
            "({} − {})/2", [](double x, double y) { return (x - y) / 2; }, a, b);
        add(
            "2·{} + {}", [](double x, double y) { return 2 * x + y; }, a, b);
        add(
            "2·{} − {}", [](double x, double y) { return 2 * x - y; }, a, b);
        add(
            "{} − 2·{}", [](double x, double y) { return x - 2 * y; }, a, b);
        add(
            "√({}² + {}²)", [](double x, double y) { return std::hypot(x, y); }, a, b);
        add(
            "√({}² − {}²)", [](double x, double y) { return std::sqrt(x * x - y * y); }, a, b);
    }

    std::span<const Varier::Knob> params_;
    std::vector<std::size_t> angles_;
    std::vector<std::size_t> lengths_;
};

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
        reach = std::stod(fmt::format("{:.1g}", reach));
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
    Tally tally(double value) {
        constexpr std::size_t most_counted = 256;
        varier_.set(found_.param, value);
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
        const double value = guess.value(values);
        const bool changes =
            std::isfinite(value) && tally(value * (1 - hair)) != tally(value * (1 + hair));
        varier_.reset();
        return changes;
    }

    /// Only at its exact value is the count the threshold's own.
    void name(Threshold& threshold) {
        const auto is_near = [&](double value) {
            return abs(value - threshold.value) <= tolerances::alike * abs(value);
        };
        const Guesses guesses(varier_.params, found_.param);
        const double rounded = std::stod(fmt::format("{:.5g}", threshold.value));
        for (const Guess& guess : guesses.all) {
            if (is_near(guess.value(present())) && keeps_fitting(guess)) {
                threshold = {guess.value(present()), tally(guess.value(present())), threshold.above,
                             guess.text};
                return;
            }
        }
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
