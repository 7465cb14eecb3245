#include <fmt/core.h>

#include <random>

#include "replay.hpp"
#include "study/strokes/expansion.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

namespace {

template <class... Ops>
bool is_among(Opcode code) {
    return ((code == opcode<Ops>) || ...);
}

/// Tests, the residuals that only tests read, and numeric blocks.
bool builds_nothing(Opcode code) {
    using namespace op;
    return is_among<OffCircle, OffParallel, OffPerpendicular, OffEqualSlant, OffTangentLine,
                    OffTouching, OffTangentCircles, BetweenMargin, SameSideMargin, InsideMargin,
                    Vanishes, SameNumber, SameAngle<180>, SameAngle<360>, SameAcuteAngle, SamePoint,
                    SameDirection, SameSlope, SameLine, SameCircle, Greater, AtLeast, Apart,
                    NotFlat, Triangle, Crossing, Append, Solve, Unpack>(code);
}

bool yields_angle(Opcode code) {
    using namespace op;
    return is_among<Pi, Degrees, Arccos, Acute, ShareOfTurn, Turn, Angle, Slant, AngleOfLines,
                    AtMostStraight>(code);
}

bool reads_angle(Opcode code, std::size_t input) {
    using namespace op;
    return is_among<Rotation, Sin, Cos, Tan, AtMostStraight>(code) ||
           (is_among<Axis>(code) && input == 1) ||
           (is_among<Polar, TurnAbout, TurnLine, TurnCircle>(code) && input == 2);
}

/// A program that applies one operation to random givens, and makes something to draw of it.
class Exercise {
public:
    /// On a coarse grid, givens are level, collinear or equal by coincidence.
    Exercise(Opcode code, unsigned seed, bool on_grid) : random_(seed), on_grid_(on_grid) {
        program_.size = 10;
        const Ref subject = apply_to_givens(code);
        program_.steps[subject].second_first = seed % 2 == 1;
        result_ = drawable(subject);
    }

    /// How far the redrawn result is off. Nothing if these givens admit none, or only just.
    std::optional<double> miss() {
        Evaluator evaluator(program_);
        const auto trace = runs(evaluator) ? trace_branch(evaluator, givens_) : std::nullopt;
        Program changed = program_;
        const std::map<NameId, Complex> others = change_givens(changed);
        Evaluator other(changed);
        if (!trace || !runs(other) || !is_tame(*trace, other)) {
            return std::nullopt;
        }
        const strokes::NamedStep named{next_name_, result_};
        const Strokes drawn = expand(program_, *trace, givens_, {&named, 1}, {}).strokes();
        return redraw(drawn, others).at(named.name).miss(other.value(result_));
    }

private:
    static bool runs(Evaluator& evaluator) {
        for (Ref ref = 0; ref < evaluator.program().steps.size(); ++ref) {
            const Judge judge = evaluator.run(ref, 0);
            if (judge.failed() || judge.double_root()) {
                return false;
            }
        }
        return true;
    }

    /// Whether every value moves only a little with the givens.
    [[nodiscard]] bool is_tame(const strokes::Trace& trace, const Evaluator& other) const {
        bool tame = true;
        for (Ref ref = 0; ref <= result_; ++ref) {
            // An unsigned angle has a kink at the ends of its range, which no strokes can follow.
            if (is_among<op::Angle, op::AngleOfLines>(program_.steps[ref].code) &&
                strokes::is_whole(std::get<double>(trace[ref][0]) / 90)) {
                return false;
            }
            for (const Value<double>* moved : {&trace[ref][1], &trace[ref][2], &other.value(ref)}) {
                std::vector<double> numbers;
                for_each_number(trace[ref][0], [&](double x) { numbers.push_back(x); });
                auto before = numbers.begin();
                for_each_number(*moved, [&](double x) { tame = tame && abs(x - *before++) < 0.3; });
            }
        }
        return tame;
    }

    std::map<NameId, Complex> change_givens(Program& changed) {
        for (const Ref ref : given_literals_) {
            Decimal& number = changed.literals[changed.steps[ref].operands[0]];
            number = decimal(number.value + (random_() % 2 == 0 ? 1e-3 : -1e-3) * between(0.5, 1));
        }
        const auto value = [&](Ref ref, std::size_t input) {
            return changed.literals[changed.steps[changed.steps[ref].operands[input]].operands[0]]
                .value;
        };
        std::map<NameId, Complex> others;
        for (const auto& point : givens_.points) {
            others[point.name] = {value(point.step, 0), value(point.step, 1)};
        }
        for (Ref ref = 0; ref < changed.steps.size(); ++ref) {
            if (changed.steps[ref].is<op::Parameter>()) {
                others[changed.steps[ref].operands[1]] = value(ref, 0);
            }
        }
        return others;
    }

    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(random_() % 100'000) / 100'000;
    }

    static Decimal decimal(double value) { return {fmt::format("{}", value), value}; }

    Ref emit(Opcode code, const std::array<Ref, max_inputs>& operands) {
        program_.steps.push_back({code, 0, false, operands});
        return static_cast<Ref>(program_.steps.size() - 1);
    }

    Ref literal(double value) {
        program_.literals.push_back(decimal(value));
        return emit(opcode<op::Literal>, {static_cast<Ref>(program_.literals.size() - 1)});
    }

    strokes::Sampled<double> given_number(double low, double high, double grid) {
        const double value =
            on_grid_ ? grid * round(between(low, high) / grid) : between(low, high);
        given_literals_.push_back(literal(value));
        return {value, value + between(-1e-3, 1e-3), value + between(-1e-3, 1e-3)};
    }

    Ref param(double low, double high, double grid) {
        givens_.params[next_name_] = given_number(low, high, grid);
        return emit(opcode<op::Parameter>, {given_literals_.back(), next_name_++});
    }

    Ref point() {
        const auto x = given_number(-4, 4, 3);
        const auto y = given_number(-4, 4, 3);
        const Ref last = given_literals_.back();
        const Ref ref = emit(opcode<op::Coordinates>, {last - 1, last});
        givens_.points.push_back({next_name_++, ref, {{{x[0], y[0]}, {x[1], y[1]}, {x[2], y[2]}}}});
        return ref;
    }

    Ref any(Kind kind) {
        switch (kind) {
            case Kind::number:
                return random_() % 2 == 0
                           ? param(1, 5, 2)
                           : emit(opcode<op::Subtract>, {param(1, 5, 2), param(1, 5, 2)});
            case Kind::point:
                return point();
            case Kind::direction:
                return emit(opcode<op::Heading>, {point(), point()});
            case Kind::line:
                return emit(opcode<op::LineThrough>, {point(), point()});
            case Kind::circle:
                return emit(opcode<op::CircleAbout>, {point(), param(1, 5, 2)});
            default:
                break;
        }
        return emit(opcode<op::MotionTaking>, {any(Kind::direction), point(), point()});
    }

    /// The operations that presume something of their inputs.
    std::optional<std::array<Ref, max_inputs>> special_inputs(Opcode code) {
        using namespace op;
        switch (code) {
            case opcode<Power>:
                return {{param(1, 3, 1), literal(0.5 * static_cast<double>(random_() % 9) - 1)}};
            case opcode<Arccos>:
                return {{emit(opcode<Divide>, {any(Kind::number), param(4, 6, 1)})}};
            case opcode<ShareOfTurn>:
                return {{literal(static_cast<double>(1 + random_() % 59)), literal(60)}};
            case opcode<Acute>:
                return {{param(30, 170, 40)}};
            case opcode<Provided>:
                return {{any(Kind::number), literal(0)}};
            case opcode<SumOrDifference>:
                return {{param(1, 5, 2), param(1, 5, 2)}};
            case opcode<CircleAbout>:
                return {{point(), emit(opcode<Add>, {param(1, 5, 2), param(1, 5, 2)})}};
            case opcode<MeetLineAgain>:
            case opcode<MeetCircleAgain>: {
                const Ref shared = point();
                const Opcode first =
                    code == opcode<MeetLineAgain> ? opcode<LineThrough> : opcode<CircleThrough>;
                return {{emit(first, {point(), shared}),
                         emit(opcode<CircleThrough>, {point(), shared}), shared}};
            }
            default:
                return std::nullopt;
        }
    }

    Ref apply_to_givens(Opcode code) {
        if (is_among<op::Literal, op::Parameter>(code)) {
            return code == opcode<op::Literal> ? literal(between(1, 5)) : param(1, 5, 2);
        }
        if (const auto inputs = special_inputs(code)) {
            return emit(code, *inputs);
        }
        std::array<Ref, max_inputs> inputs{};
        for (std::size_t index = 0; index < signature(code).arity; ++index) {
            inputs[index] = reads_angle(code, index) ? param(-200, 200, 45)
                                                     : any(signature(code).inputs[index]);
        }
        return emit(code, inputs);
    }

    Ref drawable(Ref subject) {
        const Opcode code = program_.steps[subject].code;
        switch (signature(code).result) {
            case Kind::number:
                return yields_angle(code)
                           ? emit(opcode<op::Polar>, {point(), param(1, 5, 2), subject})
                           : emit(opcode<op::Along>, {point(), point(), subject});
            case Kind::direction:
                return emit(opcode<op::LayOff>, {point(), param(1, 5, 2), subject});
            case Kind::motion:
                return emit(opcode<op::MovePoint>, {point(), subject});
            default:
                return subject;
        }
    }

    std::mt19937 random_;
    bool on_grid_;
    Program program_;
    strokes::Givens givens_;
    std::vector<Ref> given_literals_;
    NameId next_name_ = 0;
    Ref result_ = no_ref;
};

void exercise_all_opcodes(bool on_grid) {
    constexpr int wanted = 12;
    for (Opcode code = 0; !is_of_space(code); ++code) {
        int drawn = 0;
        for (unsigned seed = 0; !builds_nothing(code) && seed < 600 && drawn < wanted; ++seed) {
            CAPTURE(int{code}, seed);
            std::optional<double> miss;
            CHECK_NOTHROW(miss = Exercise(code, seed, on_grid).miss());
            CHECK(miss.value_or(0) < 1e-7);
            drawn += miss ? 1 : 0;
        }
        CAPTURE(int{code});
        CHECK(drawn == (builds_nothing(code) ? 0 : wanted));
    }
}

}  // namespace

TEST_CASE("every operation that builds something is drawn, and holds for other givens") {
    exercise_all_opcodes(false);
}

TEST_CASE("no operation's strokes rely on a coincidence of the givens") {
    exercise_all_opcodes(true);
}

}  // namespace gcs::core::test
