// Distances that are not along a known direction, on top of solved linear equations.
#pragma once

#include "rules/linear/consequences.hpp"

namespace gcs::core {

class Quadratics {
public:
    Quadratics(Construction& construction, Equations& equations)
        : c_(construction),
          senses_(equations.senses()),
          equations_(equations),
          system_(equations.system()) {}

    /// Solves one distance whose ends and length have one freedom left among them.
    bool solve_one();
    /// The same for two spans at a known angle.
    bool solve_an_angle();
    /// Two distances with the same squares in them differ by a linear equation, as two circles do
    /// by their radical axis. Adds those, and says whether there were any.
    bool add_differences();
    /// Where two distances differ by a difference of two squares, chooses one of its factors.
    bool factor_a_difference();
    /// States the distances among the unknown points that another part has measured.
    bool borrow_spans();
    /// Makes a rigid part of points that are fixed relative to each other, if a locus could use it.
    bool start_fixed_group();

private:
    /// The x and y of its span, and its length.
    using Forms = std::array<LinearForm, 3>;

    /// Two points, and the line or heading through them.
    struct Span {
        Entity axis = no_entity;
        Entity from = no_entity;
        Entity to = no_entity;
    };

    [[nodiscard]] std::optional<Point<double>> sketched_span(Entity from, Entity to) const;
    /// The vector that the first two of some forms come to at a value of their one freedom.
    Ref emit_span(const OneFreedom& path, Ref at);
    bool align(const Span& first, const Span& second);
    Forms forms_of(FactId distance);
    bool factor(FactId first, FactId second);
    Entity component(FactId distance, std::size_t index);
    bool solve(FactId distance);
    std::optional<LinearForm> difference(const Forms& first, const Forms& second);
    std::optional<LinearForm> difference_of_squares(const LinearForm& a, const LinearForm& b);
    [[nodiscard]] bool has_common_neighbour(const std::vector<Entity>& group) const;

    Construction& c_;
    Senses& senses_;
    Equations& equations_;
    LinearSystem& system_;
};

}  // namespace gcs::core
