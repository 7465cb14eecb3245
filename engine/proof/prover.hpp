// Forward chaining from what is given to a goal, and the part of that which the goal needs.
#pragma once

#include <optional>

#include "engine/proof/diagram.hpp"

namespace gcs::core::proof {

/// A point that the problem has no name for.
struct Helper {
    Spot spot = no_spot;
    std::string_view key;  ///< Ends that of the sentence which introduces it.
    SmallVector<Spot, 6> from{};
    int line = 0;
};

struct Task {
    Diagram diagram;
    std::vector<Inference> givens{};
    Relations goals{};
    std::vector<Helper> helpers{};
};

/// Its conclusions are those that later lines use. Each of its premises is a sum of the conclusions
/// of the lines that it is `from`; a chase has no premises, and its conclusion is such a sum.
struct ProofLine {
    Inference inference;
    std::vector<std::size_t> from;
};

struct Proof {
    Diagram diagram;
    std::vector<Helper> helpers;  ///< Those that it speaks of.
    std::vector<ProofLine> lines;
    std::vector<std::size_t> goal_from;
    bool is_for_one_figure = false;  ///< It takes the sides that things lie on from the first.
};

/// Where the problem's points are not enough, one more is tried. `fresh_name` names it.
std::optional<Proof> prove(const Task& task, const std::string& fresh_name);

}  // namespace gcs::core::proof
