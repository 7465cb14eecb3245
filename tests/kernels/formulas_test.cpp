#include <random>

#include "kernels/blocks/polynomial.hpp"
#include "kernels/dual.hpp"
#include "kernels/formulas/intersections.hpp"
#include "kernels/operations.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

namespace {

Outcome meeting(double distance, double first, double second) {
    Judge judge(10, 1, false);
    op::Apex::apply(judge, distance, first, second);
    return judge.outcome();
}

}  // namespace

TEST_CASE("two circles meet twice, once or never, or are one") {
    CHECK(meeting(5, 3, 4) == Outcome::two);
    CHECK(meeting(7, 3, 4) == Outcome::one);
    CHECK(meeting(1, 3, 4) == Outcome::one);
    CHECK(meeting(8, 3, 4) == Outcome::none);
    CHECK(meeting(0.5, 3, 4) == Outcome::none);
    CHECK(meeting(0, 3, 4) == Outcome::none);
    CHECK(meeting(0, 3, 3) == Outcome::open);
}

TEST_CASE("quarter turns are exact") {
    CHECK(op::Sin::apply(180.0) == 0);
    CHECK(op::Cos::apply(-270.0) == 0);
    CHECK(op::Sin::apply(450.0) == 1);
    CHECK(op::Sin::apply(30.0) == Approx(0.5));
}

TEST_CASE("an operation's equation holds for its result, and for no other") {
    std::mt19937 random(3);
    const auto draw = [&](std::size_t /*index*/) {
        return 1 + static_cast<double>(random() % 4000) / 1000;
    };
    int described = 0;
    for (Opcode code = 0; code < opcode_count; ++code) {
        const Signature& types = signature(code);
        if (types.equation == nullptr || code == opcode<op::OffTouching>) {
            continue;
        }
        std::vector<Value<double>> shapes(types.arity + 1U);
        Inputs<double> arguments{};
        for (std::size_t at = 0; at < types.arity; ++at) {
            shapes[at] = types.inputs[at] == Kind::line ? Line<double>{{1, 2}, {0.6, 0.8}}
                                                        : assembled<double>(types.inputs[at], draw);
            arguments[at] = &shapes[at];
        }
        const auto miss = [&](const Value<double>& result) {
            shapes.back() = result;
            std::array<Value<Polynomial>, max_inputs> constants;
            Inputs<Polynomial> inputs{};
            for (std::size_t at = 0; at < shapes.size(); ++at) {
                constants.at(at) = converted<Polynomial>(shapes[at], [](double x) { return x; });
                inputs[at] = &constants[at];
            }
            double sum = 0;
            for_each_number(types.equation(inputs),
                            [&](const Polynomial& zero) { sum += zero.largest_coefficient(); });
            return sum;
        };
        CAPTURE(int{code});
        Judge judge(10);
        CHECK(miss(apply<double>(code, judge, arguments)) < tolerances::noise);
        CHECK(miss(assembled<double>(types.result, draw)) > tolerances::alike);
        ++described;
    }
    CHECK(described == 15);
}

TEST_CASE("a point in space is no plane vector") {
    struct InSpace {
        double x, y, z;
    };
    const auto can_multiply = [](auto v) {
        return requires {
            dot(v, v);
        }
        || requires {
            cross(v, v);
        };
    };
    CHECK(can_multiply(Point<double>{}));
    CHECK_FALSE(can_multiply(InSpace{}));
}

TEST_CASE("the derivative of every formula agrees with its differences") {
    std::mt19937 random(7);
    const auto draw = [&](std::size_t /*index*/) {
        return 1 + static_cast<double>(random() % 4000) / 1000;
    };
    for (std::size_t code = 0; code < opcode_count; ++code) {
        const Signature& types = signature(static_cast<Opcode>(code));
        std::array<Value<double>, max_inputs> places;
        std::array<Value<double>, max_inputs> speeds;
        for (std::size_t arg = 0; arg < types.arity; ++arg) {
            places[arg] = assembled<double>(types.inputs[arg], draw);
            speeds[arg] = assembled<double>(types.inputs[arg], draw);
        }
        const auto numbers_at = [&](double time) {
            std::array<Value<Dual>, max_inputs> args;
            Inputs<Dual> inputs{};
            for (std::size_t arg = 0; arg < types.arity; ++arg) {
                std::vector<double> both;
                for_each_number(places[arg], [&](double x) { both.push_back(x); });
                for_each_number(speeds[arg], [&](double x) { both.push_back(x); });
                args[arg] = assembled<Dual>(types.inputs[arg], [&](std::size_t at) {
                    const double speed = both[both.size() / 2 + at];
                    return Dual(both[at] + time * speed, {{0, speed}});
                });
                inputs[arg] = &args[arg];
            }
            Judge judge(10, 0, false);
            std::vector<Dual> numbers;
            for_each_number(apply<Dual>(static_cast<Opcode>(code), judge, inputs),
                            [&](const Dual& x) { numbers.push_back(x); });
            return numbers;
        };
        constexpr double step = 1e-6;
        const std::vector<Dual> exact = numbers_at(0);
        for (std::size_t at = 0; at < exact.size(); ++at) {
            CAPTURE(code, at);
            const double difference =
                (numbers_at(step)[at].value - numbers_at(-step)[at].value) / (2 * step);
            CHECK(entry_at(exact[at].gradient, 0) == Approx(difference).epsilon(1e-4).margin(1e-5));
        }
    }
}

}  // namespace gcs::core::test
