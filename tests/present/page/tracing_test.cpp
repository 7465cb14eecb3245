#include "kernels/tracing/tracing.hpp"

#include <catch2/catch.hpp>
#include <random>

#include "kernels/tracing/recorder.hpp"

namespace gcs::core::tracing {

namespace {

/// The reason's key, or an empty one, and the numbers.
using Outcome = std::pair<std::string, std::vector<double>>;

Outcome interpreted(const TracedFormula& formula, const std::vector<double>& inputs, bool second) {
    std::vector<double> values;
    for (const auto& [op, operands, constant] : formula.expressions) {
        values.push_back(op == Operator::constant ? constant
                         : op == Operator::input  ? inputs.at(operands[0])
                         : op == Operator::second
                             ? static_cast<double>(second)
                             : computed(op, values.at(operands[0]), values.at(operands[1])));
    }
    const Branch* branch = &formula.branches[formula.root];
    while (branch->type == Branch::Type::decision) {
        branch = &formula.branches[branch->next[values[branch->values[0]] != 0 ? 0 : 1]];
    }
    Outcome outcome{branch->reason, {}};
    for (const ExpressionId id : branch->values) {
        outcome.second.push_back(values[id]);
    }
    return outcome;
}

Outcome by_the_kernel(Opcode code, Judge judge, const std::vector<double>& numbers) {
    std::array<Value<double>, max_inputs> values;
    Inputs<double> inputs{};
    std::size_t first = 0;
    for (std::size_t input = 0; input < signature(code).arity; ++input) {
        const Kind kind = signature(code).inputs[input];
        values[input] =
            assembled<double>(kind, [&](std::size_t at) { return numbers[first + at]; });
        inputs[input] = &values[input];
        first += number_count(kind);
    }
    const Value<double> value = core::apply<double>(code, judge, inputs);
    if (judge.failed()) {
        return {judge.reason().key, {judge.reason().numbers.begin(), judge.reason().numbers.end()}};
    }
    Outcome outcome;
    for_each_number(value, [&](double x) { outcome.second.push_back(x); });
    return outcome;
}

bool are_alike(const Outcome& a, const Outcome& b) {
    return a.first == b.first && std::equal(a.second.begin(), a.second.end(), b.second.begin(),
                                            b.second.end(), [](double x, double y) {
                                                return x == y ||
                                                       abs(x - y) <= 1e-9 * (1 + abs(x)) ||
                                                       (std::isnan(x) && std::isnan(y));
                                            });
}

}  // namespace

TEST_CASE("every operation can be traced, and its trace does what it does") {
    constexpr double size = 4;
    std::mt19937 random(1);
    for (std::size_t index = 0; index < opcode_count; ++index) {
        const auto code = static_cast<Opcode>(index);
        const int dimension = static_cast<int>(index % 3);
        const TracedFormula formula = trace_operation(code, size, dimension);
        std::size_t differences = 0;
        for (int round = 0; round < 300; ++round) {
            // Small whole numbers make the special cases, and large numbers the angles.
            std::vector<double> numbers(6 * max_inputs);
            for (double& x : numbers) {
                x = round % 3 == 0 ? std::uniform_int_distribution(-1, 2)(random)
                                   : std::uniform_real_distribution(-4.0, 4.0)(random) *
                                         (round % 3 == 1 ? 1 : 100);
            }
            const bool second = round % 2 == 0;
            const Judge judge(size, dimension, second, tolerances::bare_noise);
            differences += are_alike(interpreted(formula, numbers, second),
                                     by_the_kernel(code, judge, numbers))
                               ? 0
                               : 1;
        }
        CAPTURE(index);
        CHECK(differences == 0);
    }
}

TEST_CASE("a traced equation has the residual of the equation") {
    using enum Equation::Function;
    const std::vector<double> symbols{1.5, -2, 3.25};
    for (const Equation::Function function : {zero, sin, cos, exp}) {
        const Equation equation{Polynomial::of(0) * Polynomial::of(1) + Polynomial(7), function, 2};
        CHECK(are_alike(interpreted(trace_residual(equation, symbols.size()), symbols, false),
                        {"", {equation.residual(symbols)}}));
    }
}

TEST_CASE("a comparison that changes nothing leaves no decision") {
    const TracedFormula formula = Recorder::explore([](Recorder& recorder) {
        const Traced x = recorder.input(0);
        return Branch{Branch::Type::result, {recorder.id_of(x < 0 ? x : recorder.input(0))}};
    });
    CHECK(formula.branches[formula.root].type == Branch::Type::result);
}

TEST_CASE("a loop without a bound is refused") {
    const auto count_up = [](Recorder& recorder) {
        double count = 0;
        while (count < recorder.input(0)) {
            ++count;
        }
        return Branch{Branch::Type::result, {recorder.id_of(count)}};
    };
    CHECK_THROWS_AS(Recorder::explore(count_up), std::logic_error);
}

}  // namespace gcs::core::tracing
