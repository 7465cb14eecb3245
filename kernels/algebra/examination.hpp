// Whether square roots reach a figure. The one header of this folder that needs no library.
#pragma once

#include <map>
#include <optional>

#include "kernels/algebra/undecided.hpp"
#include "kernels/effort.hpp"
#include "kernels/program.hpp"

namespace gcs::core::algebra {

/// A fraction, or else `parts[0] + sign * sqrt(parts[1])`.
struct Radical {
    std::string above = "0";
    std::string below = "1";
    int sign = 0;
    std::vector<Radical> parts{};
};

/// Shows that square roots do not reach the roots of an irreducible polynomial.
struct Obstruction {
    std::vector<std::string> coefficients;  ///< The highest first.
    /// If its degree is a power of 2: modulo this prime it has no repeated factor, and one of this
    /// degree, which is not.
    int prime = 0;
    int factor_degree = 0;
    std::size_t quantity = 0;  ///< Among the question's.
    double value = 0;
};

/// The values of the steps that a figure chooses: its unknowns, and its intersections.
using Choices = std::map<Ref, Value<double>>;

struct Question {
    Program source;
    std::vector<Ref> demands;     ///< Equalities, and residuals that vanish.
    std::vector<Ref> quantities;  ///< Numbers that an obstruction may be about.
    /// A figure that may lie anywhere has this point at the origin, and that one on the x axis,
    /// at 1 if it may have any size too.
    Ref at_origin = no_ref;
    Ref on_axis = no_ref;
    bool has_any_size = false;
    std::vector<Choices> figures{};
};

struct Findings {
    std::optional<Obstruction> obstruction{};
    std::optional<Undecided> undecided{};
    /// By figure, where neither is: the numbers of its choices in turn. A line has a point, and a
    /// vector along it.
    std::vector<std::vector<Radical>> radicals{};
};

Findings examine(const Question& question, const Monitor& monitor);

/// The cosine of so many degrees. Nothing if square roots do not give it within the limits.
std::optional<Radical> cosine_radical(int above, int below);

}  // namespace gcs::core::algebra
