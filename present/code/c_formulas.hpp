// The kernel's formulas as static C functions. Their names begin with `$`, for `with_prefix`.
#pragma once

#include <map>
#include <set>

#include "kernels/program.hpp"
#include "kernels/tracing/traced_formula.hpp"

namespace gcs::core::code {

/// `name(out, a, b, ..., size, second)`, with an array of numbers for each operand.
struct Helper {
    std::string name;
    bool takes_size = false;
    bool takes_second = false;
    bool can_fail = false;  ///< It then returns 1, and otherwise 0.
};

class Helpers {
public:
    /// Defines the function of a step's operation, when it is first asked for.
    const Helper& of(const Step& step);

    [[nodiscard]] const std::string& definitions() const { return definitions_; }

private:
    std::map<std::pair<Opcode, int>, Helper> by_dimension_;
    std::map<std::pair<Opcode, std::string>, Helper> by_body_;
    std::set<std::string> names_;
    std::string definitions_;
};

/// `static void name(double *out, const double *a)`, for a formula that cannot fail.
std::string function_of_one_array(std::string_view name, const tracing::TracedFormula& formula);

}  // namespace gcs::core::code
