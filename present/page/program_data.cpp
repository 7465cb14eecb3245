// A program as calls of generated functions.
#include "kernels/tracing/tracing.hpp"
#include "present/page/data.hpp"
#include "present/page/javascript.hpp"

namespace gcs::core::page {

namespace {

class ProgramWriter {
public:
    ProgramWriter(const Program& program, Code& code) : program_(program), code_(code) {}

    Data step_data(Ref ref) {
        const Step& step = program_.steps[ref];
        if (step.is<op::Literal>()) {
            return {{"literal", program_.literals[step.operands[0]].value},
                    {"from", Data::array()}};
        }
        if (step.is<op::Unpack>()) {
            return {{"unpack", step.operands[1]}, {"from", Data::array({step.operands[0]})}};
        }
        if (step.is<op::Solve>()) {
            return {{"block", block_data(program_.blocks[step.operands[1]])},
                    {"from", block_inputs(program_, ref)}};
        }
        const int dimension = signature(step.code).fallible ? step.dimension : 0;
        const auto [entry, fresh] = traced_.try_emplace({step.code, dimension});
        if (fresh) {
            entry->second =
                function_for(tracing::trace_operation(step.code, program_.size, dimension));
        }
        return {{"call", entry->second},
                {"from", std::vector<Ref>(step.inputs().begin(), step.inputs().end())}};
    }

private:
    Data block_data(const Block& block) {
        std::vector<std::size_t> residuals;
        for (const Equation& equation : block.equations) {
            residuals.push_back(
                function_for(tracing::trace_residual(equation, block.magnitudes.size())));
        }
        std::vector<double> scales;
        for (const Magnitude& magnitude : std::span(block.magnitudes).first(block.unknowns)) {
            scales.push_back(magnitude.factor * std::pow(program_.size, magnitude.dimension));
        }
        return {{"residuals", residuals}, {"scales", scales}};
    }

    std::size_t function_for(const tracing::TracedFormula& formula) {
        for (const tracing::Branch& branch : formula.branches) {
            if (branch.type == tracing::Branch::Type::failure) {
                code_.reasons.insert(branch.reason);
            }
        }
        const auto [entry, fresh] =
            printed_.try_emplace(javascript_function(formula), code_.functions.size());
        if (fresh) {
            code_.functions.push_back(entry->first);
        }
        return entry->second;
    }

    const Program& program_;
    Code& code_;
    std::map<std::pair<Opcode, int>, std::size_t> traced_;
    std::map<std::string, std::size_t> printed_;
};

}  // namespace

Data program_data(const Scene& scene, const Mechanism& checked, Code& code) {
    ProgramWriter writer(checked.program, code);
    Data steps = Data::array();
    for (Ref ref = 0; ref < checked.program.steps.size(); ++ref) {
        Data step = writer.step_data(ref);
        if (ref >= scene.program.steps.size()) {
            step["line"] = checked.lines[ref];
        } else if (ref < scene.plan_end) {
            step["number"] = ref < scene.steps.number_of.size() ? scene.steps.number_of[ref] : 0;
            if (signature(scene.program.steps[ref].code).branching) {
                step["isChoice"] = true;
            }
        }
        steps.push_back(std::move(step));
    }
    return steps;
}

Data solutions_data(const Scene& scene) {
    Data solutions = Data::array();
    for (const Frame& frame : scene.frames) {
        std::vector<Ref> second;
        Data roots = Data::object();
        for (Ref ref = 0; ref < scene.plan_end; ++ref) {
            const Step& step = scene.program.steps[ref];
            if (step.is<op::Solve>() && frame.values[ref]) {
                std::vector<double> inputs;
                for (const Ref input : block_inputs(scene.program, ref)) {
                    inputs.push_back(frame.at<double>(input));
                }
                roots[std::to_string(ref)] = {{"inputs", inputs},
                                              {"root", frame.path.roots.at(ref)}};
            } else if (frame.values[ref] ? frame.path.second[ref] : step.second_first) {
                second.push_back(ref);
            }
        }
        solutions.push_back({{"second", second}, {"roots", roots}});
    }
    return solutions;
}

}  // namespace gcs::core::page
