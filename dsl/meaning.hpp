// The value of terms on a figure, straight from the source and with no reasoning.
#pragma once

#include <optional>

#include "dsl/terms.hpp"
#include "kernels/containers/flat_map.hpp"
#include "kernels/extent.hpp"

namespace gcs::core {

/// A value for every term, and the size that lengths are measured in.
struct Configuration {
    std::vector<Value<double>> values;
    double size = 1;
    double blur = 1;  ///< As Extent has it.
};

/// The values of terms that depend on no unknown. It keeps those of earlier lines than the one
/// asked for, which may not change after that, so a chain of params is worked out once.
class Constants {
public:
    explicit Constants(const Terms& terms) : terms_(terms) {}

    /// Nothing if the term is not constant, or not defined.
    std::optional<Value<double>> of(TermId term);
    double number(TermId term, double otherwise) {
        return std::get<double>(of(term).value_or(otherwise));
    }

private:
    const Terms& terms_;
    FlatMap<TermId, Value<double>> kept_;
};

/// The same for a single term.
std::optional<Value<double>> constant_value(const Terms& terms, TermId term);

/// The value of a term that is not chosen, from those of its arguments.
Value<double> term_value(const Terms& terms, TermId id, const std::vector<Value<double>>& values,
                         Judge& judge);

/// Whether a figure has to say what this term is: an unknown, or one of two intersections.
bool is_chosen(const Term& term);

/// By term: whether it depends on no chosen one.
std::vector<bool> constant_terms(const Terms& terms);

/// Takes in what a term, or an equation `measure = given`, says of a figure's size or place.
void include_dimension(Extent& extent, const Terms& terms, TermId id, Constants& constants);

/// Works out every term from the chosen ones, which `values` holds by term, and returns the
/// figure's extent.
double figure_size(const Terms& terms, std::vector<Value<double>>& values);

struct Violation {
    int line = 0;
    Reason reason;
};

/// Works out the terms likewise, and finds the first constraint that does not hold or term that is
/// undefined. A condition too close to call in double precision passes: the search has settled it.
std::optional<Violation> first_violation(const Terms& terms, std::vector<Value<double>>& values);

}  // namespace gcs::core
