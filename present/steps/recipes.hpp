// How a length that a formula gives is drawn: by parallels, a half circle or a right triangle.
#pragma once

#include "present/steps/naming.hpp"

namespace gcs::core {

/// A sentence, which calls the length `name`. Empty where the formula is a sum or a multiple, or
/// has no form that school knows.
std::string recipe_for(const Program& program, Naming& naming, Ref length, const std::string& name);

/// How to do without a protractor. Empty for what every pupil knows, and where it cannot be done.
std::string recipe_for_angle(double degrees);

/// For x² + p x + q = 0, or the same in x².
struct Quadratic {
    std::string equation;
    std::string recipe;
    bool has_one_positive_root = false;
};
Quadratic quadratic_of(const Program& program, Naming& naming, const std::string& unknown, Ref p,
                       Ref q);

}  // namespace gcs::core
