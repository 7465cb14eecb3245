#include "kernels/live/live_program.hpp"

#include <algorithm>

#include "kernels/blocks/newton.hpp"
#include "kernels/blocks/roots.hpp"

namespace gcs::core {

extern template Value<double> apply(Opcode, Judge&, const Inputs<double>&);

namespace {

bool keep_result(const Instruction& /*step*/, double* /*numbers*/, double /*size*/) {
    return true;
}

bool ask_for_care(const Instruction& /*step*/, double* /*numbers*/, double /*size*/) {
    return false;
}

/// What a search for all the roots of one block may take.
constexpr std::uint64_t work_for_roots = 100'000'000;

}  // namespace

LiveProgram::LiveProgram(const Program& program, const std::unordered_map<Ref, Root>& roots)
    : program_(&program),
      states_(program.steps.size()),
      blocks_(program.blocks),
      downstream_(program),
      size_(program.size) {
    instructions_.reserve(program.steps.size());
    for (const Step& step : program.steps) {
        Instruction instruction{compiled_formula(step.code),
                                static_cast<std::uint32_t>(numbers_.size()),
                                {},
                                step.dimension,
                                step.second_first};
        for (std::size_t input = 0; input < step.inputs().size(); ++input) {
            instruction.inputs[input] = instructions_[step.operands[input]].result;
        }
        numbers_.resize(numbers_.size() + number_count(signature(step.code).result));
        if (step.is<op::Literal>()) {
            numbers_.back() = program.literals[step.operands[0]].value;
            instruction.run = keep_result;
        } else if (step.is<op::Solve>() || step.is<op::Unpack>()) {
            instruction.run = ask_for_care;
        }
        instructions_.push_back(instruction);
    }
    for (Ref ref = 0; ref < program.steps.size(); ++ref) {
        const auto root = program.steps[ref].is<op::Solve>() ? roots.find(ref) : roots.end();
        if (root != roots.end()) {
            block_of(ref).sketch = joined(root->second, inputs_of_block(ref));
        }
        run({&ref, 1});
    }
}

void LiveProgram::set(std::span<const Ref> steps, std::span<const double> values) {
    for (std::size_t index = 0; index < steps.size(); ++index) {
        Instruction& instruction = instructions_[steps[index]];
        instruction.run = keep_result;
        numbers_[instruction.result] = values[index];
    }
    run(downstream_.of(steps));
}

bool LiveProgram::flip(Ref step) {
    if (!is_defined(step)) {
        return false;
    }
    if (!program_->steps[step].is<op::Solve>()) {
        if (verdict(step).outcome() != Outcome::two) {
            return false;
        }
        instructions_[step].second = !instructions_[step].second;
    } else if (!take_next_root(step)) {
        return false;
    }
    run(downstream_.of({&step, 1}));
    return true;
}

void LiveProgram::resize(double size) {
    size_ = size;
    for (Ref ref = 0; ref < instructions_.size(); ++ref) {
        run({&ref, 1});
    }
}

Value<double> LiveProgram::value(Ref ref) const {
    const double* numbers = &numbers_[instructions_[ref].result];
    return assembled<double>(signature(program_->steps[ref].code).result,
                             [&](std::size_t index) { return numbers[index]; });
}

Judge LiveProgram::verdict(Ref ref) const {
    const Step& step = program_->steps[ref];
    Judge judge = instructions_[ref].judge(size_);
    if (step.is<op::Solve>() && !is_defined(ref)) {
        judge.fail("root_is_lost");
    }
    std::array<Value<double>, max_inputs> inputs;
    std::size_t count = 0;
    run_step<double>(step, judge, [&](Ref input) -> const Value<double>& {
        return inputs[count++] = value(input);
    });
    return judge;
}

void LiveProgram::run(std::span<const Ref> steps) {
    double* const numbers = numbers_.data();
    const Instruction* const instructions = instructions_.data();
    bool all_defined = failures_.empty();
    for (const Ref ref : steps) {
        if (all_defined && instructions[ref].run(instructions[ref], numbers, size_)) {
            continue;
        }
        const State state = run_with_care(ref);
        if (state == State::failed && states_[ref] != State::failed) {
            failures_.push_back(ref);
        }
        states_[ref] = state;
        all_defined = all_defined && state == State::defined;
    }
    std::erase_if(failures_, [&](Ref ref) { return states_[ref] != State::failed; });
}

LiveProgram::State LiveProgram::run_with_care(Ref ref) {
    const Step& step = program_->steps[ref];
    const Instruction& instruction = instructions_[ref];
    const auto inputs = step.inputs();
    if (instruction.run != keep_result &&
        !std::all_of(inputs.begin(), inputs.end(), [&](Ref input) { return is_defined(input); })) {
        return State::undefined;
    }
    if (step.is<op::Unpack>()) {
        numbers_[instruction.result] = block_of(step.operands[0]).sketch.value()[step.operands[1]];
        return State::defined;
    }
    const bool succeeds = step.is<op::Solve>()
                              ? follow_root(ref)
                              : instruction.run(instruction, numbers_.data(), size_);
    return succeeds ? State::defined : State::failed;
}

std::vector<double> LiveProgram::inputs_of_block(Ref solve) const {
    std::vector<double> inputs;
    for (const Ref input : block_inputs(*program_, solve)) {
        inputs.push_back(numbers_[instructions_[input].result]);
    }
    return inputs;
}

bool LiveProgram::follow_root(Ref solve) {
    Block& block = block_of(solve);
    const std::vector<double> inputs = inputs_of_block(solve);
    Effort effort;
    std::optional<Root> root = continued_from_sketch(block, inputs, effort);
    if (root) {
        block.sketch = joined(std::move(*root), inputs);
    }
    return root.has_value();
}

/// The roots take turns in lexicographic order.
bool LiveProgram::take_next_root(Ref solve) {
    Block& block = block_of(solve);
    const std::vector<double> inputs = inputs_of_block(solve);
    BlockRoots search(block, inputs);
    Effort effort;
    std::vector<Root> roots;
    while (const Root* root = search.at(roots.size(), effort, work_for_roots)) {
        roots.push_back(*root);
    }
    if (roots.size() < 2) {
        return false;
    }
    const Root present = roots[0];
    std::sort(roots.begin(), roots.end());
    const auto next = std::upper_bound(roots.begin(), roots.end(), present);
    block.sketch = joined(next == roots.end() ? roots[0] : *next, inputs);
    return true;
}

}  // namespace gcs::core
