#include "kernels/program.hpp"

namespace gcs::core {

std::vector<Ref> block_inputs(const Program& program, Ref solve) {
    std::vector<Ref> inputs;
    for (Ref list = program.steps[solve].operands[0]; program.steps[list].is<op::Append>();
         list = program.steps[list].operands[0]) {
        inputs.push_back(program.steps[list].operands[1]);
    }
    std::reverse(inputs.begin(), inputs.end());
    return inputs;
}

void mark_ancestors(const Program& program, std::vector<bool>& marked) {
    for (std::size_t index = program.steps.size(); index-- > 0;) {
        if (marked[index]) {
            for (const Ref input : program.steps[index].inputs()) {
                marked[input] = true;
            }
        }
    }
}

std::vector<Ref> keep_only(Program& program, const std::vector<bool>& marked) {
    std::vector<Ref> moved(program.steps.size(), no_ref);
    Ref kept = 0;
    for (std::size_t index = 0; index < program.steps.size(); ++index) {
        if (!marked[index]) {
            continue;
        }
        Step step = program.steps[index];
        for (std::size_t input = 0; input < step.inputs().size(); ++input) {
            step.operands[input] = moved[step.operands[input]];
        }
        program.steps[kept] = step;
        moved[index] = kept++;
    }
    program.steps.resize(kept);
    return moved;
}

}  // namespace gcs::core
