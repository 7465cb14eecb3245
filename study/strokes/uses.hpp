// What each step of a program is needed for. A number is an angle if it is used as one.
#pragma once

#include "study/strokes/trace.hpp"

namespace gcs::core::strokes {

struct Use {
    bool as_itself = false;
    bool as_angle = false;
    /// Plain arithmetic on numbers that the problem writes out: done on paper, not drawn.
    bool is_written = false;
    bool has_pi = false;
};

/// By step, where the steps `wanted` are to be drawn.
std::vector<Use> find_uses(const Program& program, const Trace& trace, const Givens& givens,
                           std::span<const Ref> wanted);

template <class... Ops>
bool is_one_of(const Step& step) {
    return (step.is<Ops>() || ...);
}

}  // namespace gcs::core::strokes
