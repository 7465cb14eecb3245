// Between degrees and directions.
#pragma once

#include "kernels/exact/tower.hpp"

namespace gcs::core::exact {

struct Turn {
    Surd cosine = term(1);
    Surd sine;

    bool operator==(const Turn&) const = default;
};

class Angles {
public:
    explicit Angles(Tower& tower) : tower_(tower) {}

    /// Drops the arcs, whose directions are numbers of the tower.
    void clear() { arcs_.clear(); }

    /// A symbol for the angle of a direction, above -180 and below 180.
    Surd arc_of(const Turn& direction);
    /// The rotation by a rational, plus arcs times rationals with a power of two below.
    Turn rotation(const Surd& degrees);
    /// The short rational next to `estimate` if these degrees have its rotation, else the degrees.
    /// The estimate must be off by less than a degree.
    Surd recognised(const Surd& degrees, long double estimate);

private:
    Turn composed(const Turn& a, const Turn& b);
    Turn repeated(Turn turn, Integer count);
    Turn halved(const Turn& turn);
    Turn rational_rotation(const Surd& degrees);
    Turn whole_rotation(int degrees);
    Turn symbolic_rotation(const Surd& degrees);

    Tower& tower_;
    std::vector<Turn> arcs_;
    std::map<std::pair<Integer, Integer>, Generator> cosines_;  ///< By the fraction of degrees.
};

}  // namespace gcs::core::exact
