// How far a figure is from keeping some claims, in double precision.
#pragma once

#include "dsl/meaning.hpp"
#include "kernels/numeric/dice.hpp"

namespace gcs::core {

struct TermRange {
    TermId first = 0;
    TermId end = 0;
};

struct Misses {
    std::vector<double> gaps;     ///< Of constraints, as shares of the size or in radians.
    std::vector<double> margins;  ///< Of inequalities, which hold where these are positive.
    bool defined = true;          ///< No term is undefined, or nearly so.

    [[nodiscard]] double worst_gap() const;
    [[nodiscard]] double least_margin() const;
};

struct Reading {
    /// Points closer than this share of the size are one, and so on.
    double clearance = tolerances::alike;
    /// A bit for each term that makes a choice. Without it, the figure says what they are.
    std::optional<unsigned> branches{};
};

/// A shape of space somewhere within `reach` of a place.
Value<double> scattered_in_space(Kind kind, const Point3<double>& middle, double reach, Dice& dice);

/// Whether a strict condition holds only by a hair, as where `dist(E, F) > 0` is to keep E off F.
bool has_vanishing_margin(const Terms& terms, const Configuration& at);

/// Works out the terms of a range from the figure's earlier ones and its unknowns.
void measure_claims(const Terms& terms, TermRange range, Configuration& at, const Reading& reading,
                    Misses& misses);

}  // namespace gcs::core
