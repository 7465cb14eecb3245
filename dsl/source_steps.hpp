// Writes down as steps what `first_violation` does with values.
#pragma once

#include "dsl/terms.hpp"

namespace gcs::core {

/// Each step that it appends to the program gets an entry of `lines`. What rests on a term that
/// has no step is left out.
class SourceSteps {
public:
    SourceSteps(const Terms& terms, Program& program, std::vector<int>& lines)
        : of_term(terms.size(), no_ref), terms_(terms), program_(program), lines_(lines) {}

    /// Works out each term that has no step yet and is not chosen, and tests every claim.
    void complete();
    /// On the line of `owner`.
    Ref add(TermId owner, const Step& step);

    std::vector<Ref> of_term;

private:
    void work_out(TermId id);
    /// Adds the tests that a term needs beyond its own step.
    void check(TermId id);

    const Terms& terms_;
    Program& program_;
    std::vector<int>& lines_;
};

}  // namespace gcs::core
