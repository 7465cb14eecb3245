// A few steps over some inputs. It is tried on sample figures first, and later copied into a plan.
#pragma once

#include "dsl/rule.hpp"

namespace gcs::core::textbook {

struct Fragment {
    explicit Fragment(std::size_t inputs = 0) : input_count(static_cast<Ref>(inputs)) {}

    /// Values are numbered: the inputs first, then the steps.
    Ref input_count;
    std::vector<Step> steps;
    std::vector<Decimal> literals;
    Ref result = 0;

    /// Adds a step, and makes it the result.
    Ref add(Opcode code, std::span<const Ref> operands);
    template <class Op, class... Refs>
    Ref add(Refs... operands) {
        return add(opcode<Op>, std::array<Ref, sizeof...(Refs)>{operands...});
    }
    Ref literal(const Decimal& number);
    Ref whole_number(double number);

    [[nodiscard]] int choices() const;
    /// Gives the steps their dimensions, which tolerances go by.
    void set_dimensions(std::vector<int> of_inputs);
};

/// A construction or locus rule's formula, over its `known` objects in their order.
Fragment fragment_of(const Rule& rule);

}  // namespace gcs::core::textbook
