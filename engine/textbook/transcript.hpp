// Adds steps to a plan, each only once, and among them the problem's own terms.
#pragma once

#include <functional>
#include <map>

#include "dsl/problem.hpp"
#include "engine/plan.hpp"

namespace gcs::core::textbook {

class Transcript {
public:
    Transcript(const Problem& problem, const FactStore& facts, Plan& plan)
        : problem_(problem), facts_(facts), plan_(plan), terms_(problem.terms.size(), no_ref) {}

    /// An equal step that makes no choice is used again.
    Ref add(const Step& step);
    template <class Op, class... Refs>
    Ref emit(Refs... inputs) {
        return add({opcode<Op>, 0, false, {inputs...}});
    }
    Ref literal(const Decimal& number);
    Ref constant(double number);
    Ref constant(const Point<double>& point);
    /// Says which entity a step's value is.
    void identify(Ref ref, Entity entity);

    /// A term of the problem that depends on no unknown.
    Ref term(TermId id);
    [[nodiscard]] FactId fact_of(TermId id) const;

    /// Works out every term from the unknowns, tests every claim, and sets the plan's outputs.
    /// `built` gives the step that has built an entity, or `no_ref`.
    void test_constraints(const std::function<Ref(Entity)>& built);

private:
    void test(const Step& step, int line);
    void test_is_defined(const Term& source, const Step& step);
    [[nodiscard]] Step over_steps(TermId id);

    const Problem& problem_;
    const FactStore& facts_;
    Plan& plan_;
    std::vector<Ref> terms_;
    std::map<std::pair<Opcode, std::array<Ref, max_inputs>>, Ref> steps_;
};

}  // namespace gcs::core::textbook
