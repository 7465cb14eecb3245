#include "solver/sweep/row_tape.hpp"

#include <algorithm>
#include <bit>

#include "kernels/lanes/step_writer.hpp"
#include "kernels/tracing/tracing.hpp"

namespace gcs::core {

namespace {

using lanes::Node;
using lanes::Primitive;

class RowWriter {
public:
    explicit RowWriter(const LiveFigure& figure)
        : figure_(figure),
          mechanism_(figure.design().made.mechanism),
          steps_(mechanism_.program.steps),
          varies_(steps_.size()),
          shapes_(steps_.size()),
          is_undefined_(steps_.size(), lanes::TapeWriter::no) {
        // Long enough that the interpreter costs little, and short enough to stay in the cache.
        constexpr std::size_t most_lanes = 1 << 17;
        made_.width = static_cast<std::uint32_t>(
            std::clamp<std::size_t>(std::bit_floor(most_lanes / steps_.size()), 32, 256));
    }

    std::optional<RowTape> write(std::span<const Ref> varied,
                                 std::span<const SweptObject> objects) && {
        for (const Ref ref : varied) {
            varies_[ref] = true;
            shapes_[ref] = writer_.inputs(Kind::number, made_.width);
        }
        for (Ref ref = 0; ref < steps_.size(); ++ref) {
            if (!varies_[ref] && !write_step(ref)) {
                return std::nullopt;
            }
        }
        const Node is_clear = writer_.select(fails_, fails_for_certain_, lanes::TapeWriter::yes);
        const Node is_settled = writer_.both(is_clear, keeps_size());
        std::vector<Node> outputs{is_settled,
                                  writer_.select(is_settled, fails_, lanes::TapeWriter::yes)};
        for (const SweptObject& object : objects) {
            const Ref ref = mechanism_.of_term[object.term];
            for (const Node number : reported(shapes_[ref])) {
                outputs.push_back(
                    writer_.select(is_undefined_[ref], writer_.constant(Rows::undefined), number));
            }
        }
        made_.tape = writer_.finish(outputs);
        made_.is_settled = made_.tape.outputs[0];
        made_.needs_look = made_.tape.outputs[1];
        made_.columns.assign(made_.tape.outputs.begin() + 2, made_.tape.outputs.end());
        return std::move(made_);
    }

private:
    bool write_step(Ref ref) {
        const Step& step = steps_[ref];
        const LiveProgram& program = figure_.program();
        Node lacks_input = lanes::TapeWriter::no;
        for (const Ref input : step.inputs()) {
            varies_[ref] = varies_[ref] || varies_[input];
            lacks_input = writer_.either(lacks_input, is_undefined_[input]);
        }
        if (!varies_[ref]) {
            shapes_[ref] = writer_.constants(program.value(ref));
            return program.is_defined(ref);
        }
        lanes::Verdicts verdicts = writer_.run(
            step, shapes_,
            {program.size(), step.dimension, step.second_first, tolerances::bare_noise});
        if (step.is<op::SameNumber>() && ref >= mechanism_.plan_end) {
            // Most checks are these. That the difference vanishes is enough, and far cheaper.
            const tracing::Judging judging{program.size(), step.dimension};
            verdicts.fails =
                writer_.run({opcode<op::Vanishes>}, {&verdicts.value, 1}, judging).fails;
        }
        shapes_[ref] = verdicts.value;
        is_undefined_[ref] = writer_.either(lacks_input, verdicts.fails);
        fails_ = writer_.either(fails_, verdicts.fails);
        if (figure_.design().made.is_general && is_beyond_mending(ref)) {
            fails_for_certain_ = writer_.either(fails_for_certain_,
                                                writer_.unless(verdicts.fails_surely, lacks_input));
        }
        return !step.is<op::Solve>();
    }

    /// Curves that miss each other, a square root that is not real, or a condition of the source.
    [[nodiscard]] bool is_beyond_mending(Ref ref) const {
        const Step& step = steps_[ref];
        return signature(step.code).branching || step.is<op::Sqrt>() || step.is<op::Arccos>() ||
               (!mechanism_.is_of_plan(ref) && (step.is<op::Greater>() || step.is<op::AtLeast>()));
    }

    Node keeps_size() {
        const Terms& terms = figure_.design().problem.terms;
        std::vector<lanes::Shapes> measured;
        for (TermId id = 0; id < terms.size(); ++id) {
            if (like(terms[id].kind) == Kind::point || like(terms[id].kind) == Kind::circle ||
                terms[id].is<op::DistanceToLine>()) {
                measured.push_back(shapes_[mechanism_.of_term[id]]);
            }
        }
        const double size = figure_.program().size();
        return measured.empty() ? lanes::TapeWriter::yes
                                : writer_.has_size(measured, size / 128, size * 4096);
    }

    /// As `reported_numbers` has them.
    std::vector<Node> reported(const lanes::Shapes& shape) {
        if (shape.kind == Kind::plane) {
            Node reach = writer_.constant(0);
            for (std::size_t axis = 0; axis < 3; ++axis) {
                const Node part =
                    writer_.apply(Primitive::multiply, shape.nodes[axis + 3], shape.nodes[axis]);
                reach = axis == 0 ? part : writer_.apply(Primitive::add, reach, part);
            }
            return {shape.nodes[3], shape.nodes[4], shape.nodes[5],
                    writer_.apply(Primitive::negate, reach)};
        }
        if (shape.kind != Kind::line) {
            return {shape.numbers().begin(), shape.numbers().end()};
        }
        const auto [x, y, along_x, along_y, unused, spare] = shape.nodes;
        const Node a = writer_.apply(Primitive::negate, along_y);
        const Node reach = writer_.apply(Primitive::add, writer_.apply(Primitive::multiply, a, x),
                                         writer_.apply(Primitive::multiply, along_x, y));
        return {a, along_x, writer_.apply(Primitive::negate, reach)};
    }

    const LiveFigure& figure_;
    const Mechanism& mechanism_;
    const std::vector<Step>& steps_;
    lanes::StepWriter writer_;
    std::vector<bool> varies_;  ///< By step.
    std::vector<lanes::Shapes> shapes_;
    std::vector<Node> is_undefined_;
    Node fails_ = lanes::TapeWriter::no;
    Node fails_for_certain_ = lanes::TapeWriter::no;
    RowTape made_;
};

}  // namespace

std::optional<RowTape> write_row_tape(const LiveFigure& figure, std::span<const Ref> varied,
                                      std::span<const SweptObject> objects) {
    return RowWriter(figure).write(varied, objects);
}

}  // namespace gcs::core
