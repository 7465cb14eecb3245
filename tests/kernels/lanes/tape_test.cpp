#include <random>

#include "kernels/lanes/crew.hpp"
#include "kernels/lanes/step_writer.hpp"
#include "kernels/lanes/workspace.hpp"
#include "kernels/tracing/recorder.hpp"
#include "kernels/tracing/tracing.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

namespace {

bool same_bits(double a, double b) {
    return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b) ||
           (std::isnan(a) && std::isnan(b));
}

constexpr std::uint32_t test_width = 64;

/// Half the lanes have small whole numbers, which make tangents, parallels and zeros.
Value<double> lane_value(Kind kind, std::size_t lane, std::mt19937& random) {
    const double unit = kind == Kind::number && lane % 8 < 2 ? 45 : 1;
    return assembled<double>(kind, [&](std::size_t /*index*/) {
        const double number = static_cast<double>(random() % 4001) / 1000 - 1.5;
        return unit * (lane % 2 == 0 ? std::round(number) : number);
    });
}

/// Returns in how many lanes the numbers could be compared.
std::size_t compare_with_doubles(Opcode code, const tracing::Judging& judging,
                                 std::mt19937& random) {
    const Signature& types = signature(code);
    const Step step{code, 1, false, {0, 1, 2, 3}};
    lanes::StepWriter writer;
    std::vector<lanes::Shapes> inputs;
    std::vector<std::vector<Value<double>>> cases(test_width);
    for (std::size_t input = 0; input < types.arity; ++input) {
        inputs.push_back(writer.inputs(types.inputs[input], test_width));
        for (std::size_t lane = 0; lane < test_width; ++lane) {
            cases[lane].push_back(lane_value(types.inputs[input], lane, random));
        }
    }
    const lanes::Verdicts found = writer.run(step, inputs, judging);
    std::vector<lanes::Node> outputs{found.is_unsure, found.fails, found.has_two};
    outputs.insert(outputs.end(), found.value.numbers().begin(), found.value.numbers().end());
    const lanes::Tape tape = writer.finish(outputs);
    const bool stops_at_doubt = judging.zero == tolerance;

    std::size_t compared = 0;
    for (const lanes::Target& target : lanes::available_targets()) {
        lanes::Workspace space(tape, target);
        for (std::size_t lane = 0; lane < test_width; ++lane) {
            std::size_t index = 0;
            for (const Value<double>& value : cases[lane]) {
                for_each_number(value, [&](double x) { space.input(index++)[lane] = x; });
            }
        }
        space.run();
        for (std::size_t lane = 0; lane < test_width; ++lane) {
            Judge judge(judging.size, 1, judging.second, stops_at_doubt ? 1e-12 : judging.zero);
            const Value<double> value = run_step<double>(
                step, judge, [&](Ref input) -> const Value<double>& { return cases[lane][input]; });
            const bool is_unsure = judge.doubtful() || judge.outcome() == Outcome::open;
            const bool is_traced = !is_unsure || !stops_at_doubt;
            bool agrees = space.holds(tape.outputs[0], lane) == is_unsure &&
                          (!is_traced || space.holds(tape.outputs[1], lane) == judge.failed());
            if (is_traced && !judge.failed()) {
                agrees = agrees &&
                         space.holds(tape.outputs[2], lane) == (judge.outcome() == Outcome::two);
                std::size_t index = 3;
                for_each_number(value, [&](double x) {
                    agrees = agrees && same_bits(space.number(tape.outputs[index++], lane), x);
                });
                ++compared;
            }
            if (!agrees) {
                FAIL("opcode " << int{code} << " differs in lane " << lane << " of "
                               << target.name);
            }
        }
    }
    return compared;
}

}  // namespace

TEST_CASE("every formula gives the same bits and verdicts in the lanes of every target") {
    std::mt19937 random(1);
    std::size_t mostly_compared = 0;
    for (std::size_t code = 0; code < opcode_count; ++code) {
        std::size_t compared = 0;
        for (const bool second : {false, true}) {
            for (const double zero : {tolerance, tolerances::bare_noise}) {
                compared +=
                    compare_with_doubles(static_cast<Opcode>(code), {3, 1, second, zero}, random);
            }
        }
        mostly_compared += compared > test_width * lanes::available_targets().size() ? 1 : 0;
    }
    // The others are tests, which fail on most random inputs.
    CHECK(mostly_compared > opcode_count - 25);
}

TEST_CASE("primitives round awkward numbers as the C library does") {
    using lanes::Primitive;
    using tracing::Operator;
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const std::vector<double> numbers{0.0,         -0.0,   0.5,       -0.5,     0.49999999999999994,
                                      -0.3,        1.5,    -2.5,      5e-324,   4503599627370495.5,
                                      -1,          -1e300, 3e9 + 0.5, infinity, -infinity,
                                      std::nan("")};
    for (const auto& [primitive, op] :
         std::vector<std::pair<Primitive, Operator>>{{Primitive::round, Operator::round},
                                                     {Primitive::floor, Operator::floor},
                                                     {Primitive::abs, Operator::abs},
                                                     {Primitive::negate, Operator::negate},
                                                     {Primitive::sqrt, Operator::sqrt},
                                                     {Primitive::exp, Operator::exp},
                                                     {Primitive::sin, Operator::sin},
                                                     {Primitive::cos, Operator::cos}}) {
        lanes::TapeWriter writer;
        const std::array outputs{writer.apply(primitive, writer.input(16))};
        const lanes::Tape tape = writer.finish(outputs);
        for (const lanes::Target& target : lanes::available_targets()) {
            lanes::Workspace space(tape, target);
            std::copy(numbers.begin(), numbers.end(), space.input(0).begin());
            space.run();
            for (std::size_t lane = 0; lane < numbers.size(); ++lane) {
                INFO(target.name << ", primitive " << static_cast<int>(primitive) << " of "
                                 << numbers[lane]);
                CHECK(same_bits(space.number(tape.outputs[0], lane),
                                tracing::computed(op, numbers[lane], 0)));
            }
        }
    }
}

TEST_CASE("a crew gives its results in order, and passes on what a job throws") {
    const unsigned workers = GENERATE(1U, 3U);
    std::vector<int> slots(5);
    lanes::Crew crew(workers, slots.size(), [&](std::size_t slot, unsigned /*worker*/) {
        if (slots[slot] == 200) {
            throw std::range_error("too far");
        }
        slots[slot] *= slots[slot];
    });
    for (int given = 0, taken = 0; taken < 200; ++taken) {
        for (; crew.pending() < slots.size(); crew.give()) {
            slots[crew.free_slot()] = given++;
        }
        REQUIRE(slots[crew.take()] == taken * taken);
    }
    CHECK_THROWS_AS(crew.take(), std::range_error);
}

}  // namespace gcs::core::test
