// Whatever is printed as exact must read back as the numeric value.
#include <fmt/core.h>

#include <random>

#include "kernels/evaluator.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

double read_back(const std::string& form) {
    const Problem problem = read_problem(source("v = " + form));
    return std::get<double>(constant_value(problem.terms, problem.names[0].term).value());
}

/// The number of forms in the shape.
int check_reading_back(const ExactShape& shape, const Value<double>& value) {
    const std::vector<double> numbers = reported_numbers(value);
    REQUIRE(shape.size() == numbers.size());
    int forms = 0;
    for (std::size_t index = 0; index < shape.size(); ++index) {
        CAPTURE(shape[index].text);
        CHECK(shape[index].obstacle != Obstacle::unconfirmed);
        if (shape[index].obstacle == Obstacle::none) {
            CHECK(read_back(shape[index].text) ==
                  Approx(numbers[index]).epsilon(1e-8).margin(1e-8));
            ++forms;
        }
    }
    return forms;
}

/// A program whose last step is one operation on random inputs.
class RandomProgram {
public:
    RandomProgram(Opcode code, unsigned seed) : random_(seed) {
        const Ref result = with_inputs(code);
        if (signature(code).result == Kind::direction) {
            add(opcode<op::Rotate>, {input(Kind::point), result});
        } else if (signature(code).result == Kind::motion) {
            add(opcode<op::MovePoint>, {input(Kind::point), result});
        }
    }

    Program program;

private:
    Ref add(Opcode code, const std::array<Ref, max_inputs>& operands) {
        program.steps.push_back({code, 0, false, operands});
        return static_cast<Ref>(program.steps.size() - 1);
    }

    Ref with_inputs(Opcode code) {
        std::array<Ref, max_inputs> operands{};
        if (code == opcode<op::Literal>) {
            const int number = 3 * static_cast<int>(random_() % 7) - 3;
            operands[0] = static_cast<Ref>(program.literals.size());
            program.literals.push_back({std::to_string(number), static_cast<double>(number)});
        }
        for (std::size_t index = 0; index < signature(code).arity; ++index) {
            operands[index] = input(signature(code).inputs[index]);
        }
        return add(code, operands);
    }

    Ref input(Kind kind) {
        constexpr std::array makers{opcode<op::Literal>,       opcode<op::Coordinates>,
                                    opcode<op::Heading>,       opcode<op::LineThrough>,
                                    opcode<op::CircleThrough>, opcode<op::MotionTaking>,
                                    opcode<op::Coordinates3>,  opcode<op::LineThrough3>,
                                    opcode<op::PlaneThrough>,  opcode<op::SphereAbout>};
        return with_inputs(makers[static_cast<std::size_t>(kind)]);
    }

    std::mt19937 random_;
};

}  // namespace

TEST_CASE("every operation gives forms that read back, on both branches") {
    int runs = 0;
    int forms = 0;
    for (Opcode code = 0; code < opcode_count; ++code) {
        for (unsigned seed = 0; seed < 4; ++seed) {
            CAPTURE(static_cast<int>(code), seed);
            const Program program = RandomProgram(code, 4 * code + seed).program;
            const bool in_block = code == opcode<op::Solve> || code == opcode<op::Unpack>;
            Evaluator evaluator(program);
            Ref ref = 0;
            while (!in_block && ref < program.steps.size() &&
                   !evaluator.run(ref, seed % 2).failed()) {
                ++ref;
            }
            if (ref-- == program.steps.size()) {
                exact::Work work;
                const Value<double>& value = evaluator.value(ref);
                const auto shapes =
                    exact_forms(program, evaluator.path(), {&ref, 1}, {&value, 1}, work);
                forms += check_reading_back(shapes.at(0), value) > 0 ? 1 : 0;
                ++runs;
            }
        }
    }
    CHECK(runs > 2 * static_cast<int>(opcode_count));
    CHECK(forms > runs * 9 / 10);
}

TEST_CASE("the forms of random triangles read back") {
    std::mt19937 random(1);
    const auto length = [&] { return static_cast<double>(12 + random() % 10) / 2; };
    int forms = 0;
    for (int round = 0; round < 12; ++round) {
        const std::array givens{length(), length(), length(),
                                std::array{30.0, 36.0, 45.0, 22.5, 120.0, 75.0}[round / 2]};
        const std::string text = fmt::format(
            "triangle A, B, C;dist(A, B) = {};dist(A, C) = {};{} = {};I = incenter(A, B, C);"
            "k = circle(A, B, C);l = bisector(B, A, C);F = foot(A, line(B, C));m = dist(B, F)",
            givens[0], givens[1], round % 2 == 0 ? "dist(B, C)" : "angle(B, A, C)",
            givens[2 + round % 2]);
        CAPTURE(text);
        Listing listing;
        listing.exact = true;
        const Figure figure = solved(text, {listing}).answer.figures.listed.at(0);
        for (std::size_t output = 0; output < figure.values.size(); ++output) {
            forms += check_reading_back(figure.exact.at(output), figure.values[output]);
        }
    }
    CHECK(forms > 12 * 15);
}

}  // namespace gcs::core::test
