// Redraws strokes from other givens, with arithmetic that shares nothing with the engine's.
#pragma once

#include <complex>
#include <map>

#include "study/strokes/strokes.hpp"

namespace gcs::core::test {

using Complex = std::complex<double>;

/// A point, a line through `place` along `way`, or a circle about `place`.
struct Redrawn {
    Complex place;
    Complex way{};
    double radius = 0;

    /// How far it is from a point, line or circle of the kernel.
    [[nodiscard]] double miss(const Value<double>& value) const;
};

/// The givens are by name, with a param as a real number. So is the result.
std::map<NameId, Redrawn> redraw(const Strokes& strokes, const std::map<NameId, Complex>& givens);

}  // namespace gcs::core::test
