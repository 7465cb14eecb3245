#include "engine/textbook/fragment.hpp"

#include <fmt/core.h>

#include "dsl/dimension.hpp"

namespace gcs::core::textbook {

Ref Fragment::add(Opcode code, std::span<const Ref> operands) {
    Step& step = steps.emplace_back();
    step.code = code;
    std::copy(operands.begin(), operands.end(), step.operands.begin());
    return result = input_count + static_cast<Ref>(steps.size()) - 1;
}

Ref Fragment::literal(const Decimal& number) {
    literals.push_back(number);
    return add<op::Literal>(static_cast<Ref>(literals.size() - 1));
}

Ref Fragment::whole_number(double number) {
    return literal({fmt::format("{:.0f}", number), number});
}

int Fragment::choices() const {
    return static_cast<int>(std::count_if(steps.begin(), steps.end(), [](const Step& step) {
        return signature(step.code).branching;
    }));
}

void Fragment::set_dimensions(std::vector<int> of_inputs) {
    std::vector<int> dimensions = std::move(of_inputs);
    for (Step& step : steps) {
        const auto of = [&](int input) { return dimensions[step.operands[input]]; };
        const bool power = step.is<op::Power>() && step.operands[1] >= input_count &&
                           steps[step.operands[1] - input_count].is<op::Literal>();
        const double exponent =
            power ? literals[steps[step.operands[1] - input_count].operands[0]].value : 1;
        const int own = result_dimension(step.code, of, exponent);
        // LinearRoot judges its divisor.
        step.dimension = static_cast<std::int8_t>(step.is<op::LinearRoot>() ? of(0) : own);
        dimensions.push_back(own);
    }
}

Fragment fragment_of(const Rule& rule) {
    Fragment fragment(rule.needs.size());
    std::vector<Ref> value_of(rule.kinds.size(), no_ref);
    for (Ref input = 0; input < rule.needs.size(); ++input) {
        value_of[rule.needs[input].first] = input;
    }
    for (const Fact& term : rule.conclusions) {
        std::array<Ref, max_inputs> operands{};
        std::transform(term.args().begin(), term.args().end(), operands.begin(),
                       [&](Variable arg) { return value_of[arg]; });
        value_of[term.result] = term.is<op::Literal>()
                                    ? fragment.literal(rule.terms.literals()[term.operands[0]])
                                    : fragment.add(term.code, operands);
    }
    fragment.result = value_of[rule.built];
    return fragment;
}

}  // namespace gcs::core::textbook
