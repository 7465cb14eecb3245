// What solved linear equations give. Each says whether it added to the construction.
#pragma once

#include "rules/linear/equations.hpp"
#include "rules/loci/loci.hpp"

namespace gcs::core {

class Consequences {
public:
    Consequences(Construction& construction, Equations& equations)
        : c_(construction), equations_(equations), system_(equations.system()) {}

    /// The points and numbers that are fixed, or failing those the lines.
    bool set_fixed_entities();
    /// The length and direction between two points that are fixed relative to each other.
    bool set_fixed_spans();
    /// The line that a point is confined to, if it waits on a circle and `is_new(point)`.
    bool offer_lines(Loci& loci, const std::function<bool(Entity)>& is_new);

private:
    bool set_fixed_line(Entity line);
    bool set_level_span(FactId distance, const FormPair& span);
    bool set_axis(Entity line);

    Construction& c_;
    Equations& equations_;
    LinearSystem& system_;
};

}  // namespace gcs::core
