// Equal sides all the way around a circle, as CAD programs state a regular polygon, and three equal
// sides anywhere: each corner is the one before it, turned by a known angle.
#pragma once

#include "engine/planning/strategy.hpp"

namespace gcs::core {

class RegularPolygons {
public:
    explicit RegularPolygons(Construction& construction) : c_(construction) {}

    bool advance();

private:
    struct Ring {
        std::vector<Entity> corners;
        std::vector<FactId> facts;
    };

    enum class Shape : bool { polygon, triangle };
    bool try_side(FactId side, Shape shape);
    [[nodiscard]] std::optional<Ring> ring_from(FactId side, Entity center) const;
    void turn_triangle(const Ring& ring);
    void turn_polygon(const Ring& ring, Entity center);
    Ref some_of(std::size_t most, std::size_t wanted);
    Entity add_angle(Ref degrees, std::string_view phrase, const Ring& ring, Entity center);

    Construction& c_;
    FactId next_fact_ = 0;
    std::vector<bool> done_;  ///< By fact.
};

}  // namespace gcs::core
