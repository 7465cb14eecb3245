// Distances that are not along a known direction, on top of solved linear equations.
#pragma once

#include "rules/linear/consequences.hpp"

namespace gcs {

class Quadratics {
public:
    Quadratics(Construction& construction, Senses& senses, Equations& equations)
        : c_(construction), senses_(senses), equations_(equations), system_(equations.system()) {}

    /// Solves one distance whose ends and length have one freedom left among them.
    bool solve_one();
    /// Two distances with the same squares in them differ by a linear equation, as two circles do
    /// by their radical axis. Adds those, and says whether there were any.
    bool add_differences();
    /// Makes a rigid part of points that are fixed relative to each other, if a locus could use it.
    bool start_fixed_group();

private:
    /// The x and y of its span, and its length.
    using Forms = std::array<LinearForm, 3>;

    Forms forms_of(FactId distance);
    bool solve(FactId distance);
    std::optional<LinearForm> difference(const Forms& first, const Forms& second);
    std::optional<LinearForm> difference_of_squares(const LinearForm& a, const LinearForm& b);
    [[nodiscard]] bool has_common_neighbour(const std::vector<Entity>& group) const;

    Construction& c_;
    Senses& senses_;
    Equations& equations_;
    LinearSystem& system_;
};

}  // namespace gcs
