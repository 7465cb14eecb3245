// Solved figures of a problem's kind: most for random givens, a few for its own.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"

namespace gcs::core::textbook {

/// The terms that stand for what is given: params, given points, and the numbers of dimensions.
std::vector<TermId> given_terms(const Terms& terms);

struct Samples {
    std::vector<Configuration> figures;
    std::size_t random_count = 0;  ///< The first ones. The others solve the problem itself.
    /// The one given that every length is in proportion to, if there is one.
    TermId only_length = no_term;
};

/// `known`, if it is there, is a solution, and becomes the first one after the random figures.
/// Only a redundant problem may tie its givens to each other. Nothing if too few figures were found
/// to go by.
std::optional<Samples> find_samples(const Terms& terms, std::span<const TermId> givens,
                                    const std::optional<Configuration>& known, bool is_redundant);

/// The extent of the problem's own figure, or of a like one.
double size_of(const Samples& samples, const Terms& terms);

/// A point, or the centre of a circle.
std::optional<Point<double>> place_of(const Value<double>& value);

/// Whether two figures have the same distances among these terms' points and centres.
bool are_congruent(const Configuration& a, const Configuration& b, std::span<const TermId> terms);

}  // namespace gcs::core::textbook
