// The steps that are beyond ruler and compass, although they have a formula.
#include <bit>
#include <numeric>

#include "engine/plan.hpp"

namespace gcs::core {

namespace {

/// Whether halving reaches this fraction.
bool is_dyadic(double share) {
    constexpr double finest = 1024;
    return abs(std::remainder(share * finest, 1)) < tolerance;
}

/// Gauss and Wantzel: a power of 2, times distinct Fermat primes.
bool has_regular_polygon(double corners) {
    constexpr std::uint64_t fermat_primes = 3ULL * 5 * 17 * 257 * 65537;
    const auto count = static_cast<std::uint64_t>(corners);
    return count > 0 && std::has_single_bit(count / std::gcd(count, fermat_primes));
}

bool measures_angle(const Step& step) {
    return word(step.code).is_angle() || step.is<op::Degrees, op::Arccos, op::ShareOfTurn>();
}

/// What a number is made of.
struct Makeup {
    std::optional<double> written{};  ///< Its value, if it has nothing but written numbers.
    bool has_length = false;
    bool has_angle = false;
    bool has_odd_part = false;  ///< Of a number that is not written, such as a third.
    bool has_pi = false;
    bool has_odd_part_of_written = false;  ///< Such as 360 / 7, and not 90 / 3.
};

Makeup makeup_of(const Program& program, const Step& step, std::span<const Makeup> earlier) {
    if (step.is<op::Literal>()) {
        return {program.literals[step.operands[0]].value};
    }
    if (step.is<op::Parameter>() || measures_angle(step) || angle_operand(step)) {
        return {.has_length = angle_operand(step).has_value(), .has_angle = measures_angle(step)};
    }
    Makeup own{.has_pi = step.is<op::Pi>()};
    bool is_written = signature(step.code).result == Kind::number;
    for (const Ref input : step.inputs()) {
        const Makeup& part = earlier[input];
        is_written = is_written && part.written;
        own = {{},
               own.has_length || part.has_length ||
                   signature(program.steps[input].code).result != Kind::number,
               own.has_angle || part.has_angle,
               own.has_odd_part || part.has_odd_part,
               own.has_pi || part.has_pi,
               own.has_odd_part_of_written || part.has_odd_part_of_written};
    }
    const auto is_odd = [&](std::size_t operand, double power) {
        const std::optional<double> factor = earlier[step.operands[operand]].written;
        return factor && !is_dyadic(std::pow(*factor, power));
    };
    if (is_written) {
        std::array<Value<double>, max_inputs> values;
        std::size_t count = 0;
        Judge judge(1);
        own.written =
            std::get<double>(run_step<double>(step, judge, [&](Ref input) -> const Value<double>& {
                return values[count++] = earlier[input].written.value();
            }));
        // Every multiple of 3 degrees can be drawn, and halved.
        own.has_odd_part_of_written =
            !is_dyadic(*own.written / 3) &&
            (own.has_odd_part_of_written || (step.is<op::Divide>() && is_odd(1, -1)) ||
             (step.is<op::LinearRoot>() && is_odd(0, -1)));
        return own;
    }
    own.has_odd_part = own.has_odd_part ||
                       (step.is<op::Multiply>() && (is_odd(0, 1) || is_odd(1, 1)) && !own.has_pi) ||
                       (step.is<op::Divide>() && is_odd(1, -1) && !own.has_pi) ||
                       (step.is<op::LinearRoot>() && is_odd(0, -1));
    return own;
}

}  // namespace

std::optional<std::size_t> angle_operand(const Step& step) {
    if (step.is<op::Rotation>() || step.is<op::Sin>() || step.is<op::Cos>() || step.is<op::Tan>()) {
        return 0;
    }
    if (step.is<op::Polar>() || step.is<op::TurnAbout>() || step.is<op::TurnLine>() ||
        step.is<op::TurnCircle>()) {
        return 2;
    }
    return step.is<op::Axis>() ? std::optional<std::size_t>(1) : std::nullopt;
}

bool Plan::is_constructive(Protractor protractor) const {
    if (!is_finished() || block_unknowns() > 0) {
        return false;
    }
    if (is_in_space) {
        return true;
    }
    const auto may_be_beyond = [](const Step& step) {
        return angle_operand(step) || measures_angle(step) || step.is<op::Power>() ||
               step.is<op::Pi>();
    };
    if (std::ranges::none_of(program.steps, may_be_beyond)) {
        return true;
    }
    std::vector<bool> needed(program.steps.size());
    for (const Output& output : outputs) {
        needed[output.ref] = signature(program.steps[output.ref].code).result != Kind::number;
    }
    mark_ancestors(program, needed);
    std::vector<Makeup> makeups;
    for (Ref ref = 0; ref < program.steps.size(); ++ref) {
        const Step& step = program.steps[ref];
        const bool is_number = signature(step.code).result == Kind::number;
        const auto written = [&](std::size_t operand) {
            return makeups[step.operands[operand]].written;
        };
        bool is_beyond =
            (step.is<op::Power>() && !(written(1) && is_dyadic(*written(1)))) ||
            (step.is<op::ShareOfTurn>() &&
             // Where the number of sides is a choice, all the smaller odd ones are among it.
             (program.steps[step.operands[1]].is<op::Literal>()
                  ? !has_regular_polygon(written(1).value_or(0))
                  : written(1) > 5));
        for (std::size_t operand = 0; operand < step.inputs().size(); ++operand) {
            const Makeup& input = makeups[step.operands[operand]];
            is_beyond =
                is_beyond ||
                (operand == angle_operand(step)
                     ? input.has_length || input.has_odd_part ||
                           (input.has_odd_part_of_written && protractor == Protractor::for_givens)
                     : !is_number && (input.has_angle || input.has_pi));
        }
        if (needed[ref] && is_beyond) {
            return false;
        }
        makeups.push_back(is_number ? makeup_of(program, step, makeups) : Makeup{});
    }
    return true;
}

}  // namespace gcs::core
