#include "study/strokes/uses.hpp"

namespace gcs::core::strokes {

namespace {

bool takes_angle(const Step& step, std::size_t input) {
    using namespace op;
    return is_one_of<Rotation, Sin, Cos, Tan, Acute>(step) || (step.is<Axis>() && input == 1) ||
           (is_one_of<Polar, TurnAbout, TurnLine, TurnCircle>(step) && input == 2);
}

/// Whether a step yields a written number where its inputs are such.
bool stays_written(const Step& step, const Trace& trace, double result) {
    using namespace op;
    if (step.is<Power>() && is_whole(std::get<double>(trace[step.operands[1]][0]))) {
        return true;
    }
    if (is_one_of<Power, Sqrt, Sin, Cos, Tan, Arccos, QuadraticRoot>(step)) {
        return is_whole(1000 * result) && abs(result) < 1e4;
    }
    if (step.is<ShareOfTurn>()) {
        return is_whole(result / 0.75);
    }
    return is_one_of<Literal, Pi, Parameter, Add, Subtract, Multiply, Negate, Abs, Divide, Acute,
                     Either, OrZero, SumOrDifference, LinearRoot, Pivot, Provided>(step);
}

void mark_written(const Program& program, const Trace& trace, const Givens& givens,
                  std::vector<Use>& uses) {
    for (Ref ref = 0; ref < uses.size(); ++ref) {
        const Step& step = program.steps[ref];
        const auto* value = std::get_if<double>(trace[ref].data());
        if (value == nullptr || givens.param_of(step) != no_name ||
            givens.coordinates.contains(ref)) {
            continue;
        }
        Use& use = uses[ref];
        use.is_written = stays_written(step, trace, *value);
        use.has_pi = step.is<op::Pi>();
        for (const Ref input : step.inputs()) {
            use.is_written = use.is_written && uses[input].is_written;
            use.has_pi = use.has_pi || uses[input].has_pi;
        }
        // A sense is a choice of branch, and pi may cancel.
        use.is_written = use.is_written || step.is<op::Sense>();
        use.has_pi = use.has_pi && !step.is<op::Sense>() && !is_whole(1000 * *value);
    }
}

/// The inputs that a step is drawn from.
std::span<const Ref> drawn_inputs(const Program& program, const Step& step) {
    if (step.is<op::Erect>() && program.steps[step.operands[2]].is<op::Apex>()) {
        return step.inputs().first(2);
    }
    if (is_one_of<op::Provided, op::OneWayIfNull>(step)) {
        return step.inputs().first(1);
    }
    return is_one_of<op::Parameter, op::ShareOfTurn>(step) ? std::span<const Ref>() : step.inputs();
}

}  // namespace

std::vector<Use> find_uses(const Program& program, const Trace& trace, const Givens& givens,
                           std::span<const Ref> wanted) {
    std::vector<Use> uses(program.steps.size());
    mark_written(program, trace, givens, uses);
    for (const Ref ref : wanted) {
        uses[ref].as_itself = true;
    }
    std::vector<bool> is_given(uses.size());
    for (const Givens::GivenPoint& point : givens.points) {
        is_given[point.step] = true;
    }
    for (std::size_t ref = uses.size(); ref-- > 0;) {
        const Use use = uses[ref];
        if (use.is_written || is_given[ref] || !(use.as_itself || use.as_angle)) {
            continue;
        }
        const Step& step = program.steps[ref];
        const std::span<const Ref> inputs = drawn_inputs(program, step);
        for (std::size_t index = 0; index < inputs.size(); ++index) {
            Use& input = uses[inputs[index]];
            if (takes_angle(step, index)) {
                input.as_angle = true;
            } else if (kind_of(trace[inputs[index]][0]) != Kind::number || step.is<op::Arccos>()) {
                input.as_itself = true;
            } else {
                input.as_itself = input.as_itself || use.as_itself;
                input.as_angle = input.as_angle || use.as_angle;
            }
        }
    }
    return uses;
}

}  // namespace gcs::core::strokes
