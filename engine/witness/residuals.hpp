// A problem's constraints as equations in the coordinates of its unknowns, with derivatives.
#pragma once

#include <functional>

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "engine/facts/fact_store.hpp"
#include "kernels/dual.hpp"

namespace gcs::core {

struct Row {
    TermId claim = no_term;  ///< A constraint, or an intersection, which is on its two curves.
    /// It sets a measure to a value that is in no way special: any figure keeps it for some value.
    bool is_dimension = false;
};

class Residuals {
public:
    enum class GivenPoints : bool { fixed, free };  ///< Free ones count among the unknowns.
    Residuals(const Problem& problem, const FactStore& facts,
              GivenPoints givens = GivenPoints::fixed);

    [[nodiscard]] const Terms& terms() const { return problem_.terms; }
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    [[nodiscard]] const std::vector<TermId>& unknowns() const { return unknowns_; }
    [[nodiscard]] Column column_count() const { return column_count_; }
    /// `no_term` unless the term is an unknown. It has a column for each of its freedoms.
    [[nodiscard]] Column first_column(TermId term) const { return first_column_[term]; }
    [[nodiscard]] bool is_constant(TermId term) const { return constant_[term]; }

    /// By tangency: the point that both curves hold.
    [[nodiscard]] const std::unordered_map<TermId, TermId>& contacts() const { return contacts_; }

    /// One for each row. Lengths are in units of the size, and angles in radians.
    [[nodiscard]] std::vector<Dual> evaluate(const Configuration& at) const;
    /// The origin, or a place in a remote figure, so that what is worked out keeps its digits.
    [[nodiscard]] Point<double> home_of(const Configuration& at) const;
    /// The value of one term, with derivatives by the columns. Places count from `home_of`.
    [[nodiscard]] Value<Dual> differentiate(TermId term, const Configuration& at) const;
    /// Moves the unknowns, and works out the other terms again.
    void move(Configuration& at, const std::vector<double>& step) const;
    void work_out(Configuration& at) const;

private:
    using Lookup = std::function<const Value<Dual>&(TermId)>;

    [[nodiscard]] Value<Dual> value_of(TermId id, const Configuration& at,
                                       const Lookup& known) const;
    void add_rows(TermId claim, Constants& constants);
    void add_residuals(TermId claim, double size, const Lookup& known,
                       std::vector<Dual>& out) const;
    void find_contacts(const FactStore& facts);

    const Problem& problem_;
    std::vector<bool> constant_;
    std::vector<Row> rows_;
    std::vector<TermId> unknowns_;
    std::vector<Column> first_column_;
    Column column_count_ = 0;
    std::unordered_map<TermId, TermId> contacts_;
    std::unordered_map<TermId, TermId> null_distances_;  ///< By claim: the distance that is 0.
};

/// A point, the centre of a circle, or some point of a line.
Point<double> anchor_of(const Value<double>& shape);

/// By entity: a term that stands for it, an unknown one if there is one, or `no_term`.
std::vector<TermId> terms_of_entities(const Terms& terms, const FactStore& facts);

}  // namespace gcs::core
