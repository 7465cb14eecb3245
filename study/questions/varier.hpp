// One plan, run with other values of its params and handles.
#pragma once

#include "study/listing/figures.hpp"

namespace gcs::core {

class Varier {
public:
    struct Knob {
        std::string name;
        double value = 0;  ///< The present one.
        bool is_angle = false;
        std::optional<std::array<double, 2>> range{};
        TermId term = no_term;  ///< Of a param.
        std::vector<Ref> steps{};
    };
    struct Found {
        std::vector<Configuration> figures;
        bool are_all = false;
    };

    /// The plan must be finished.
    Varier(Problem problem, Plan plan, Monitor monitor);

    /// Those that follow no other.
    std::vector<Knob> params;
    std::vector<Knob> handles;

    /// `digits` has the value in full, where a double does not.
    void set(const Knob& knob, double value, const std::string& digits = "");
    void reset();
    [[nodiscard]] Found figures(std::size_t most);
    [[nodiscard]] const Plan& plan() const { return plan_; }
    /// Whether its budget is spent, or the monitor has interrupted. It then finds nothing.
    [[nodiscard]] bool is_spent() const { return work_left_ <= 0; }

private:
    Problem problem_;
    Plan plan_;
    Monitor monitor_;
    std::int64_t work_left_ = 6'000'000;
};

}  // namespace gcs::core
