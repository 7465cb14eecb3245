#include "kernels/evaluator.hpp"

#include "kernels/precise_track.hpp"

namespace gcs::core {

extern template Value<double> apply(Opcode, Judge&, const Inputs<double>&);

template Value<PreciseTrack<80>::Real> apply(Opcode, Judge&, const Inputs<PreciseTrack<80>::Real>&);

struct Evaluator::Precise : PreciseTrack<80> {
    using PreciseTrack::PreciseTrack;
};

Evaluator::Evaluator(const Program& program, Monitor monitor)
    : program_(program),
      values_(program.steps.size()),
      path_{std::vector<bool>(values_.size()), std::vector<std::uint64_t>(values_.size()), {}},
      has_choice_(values_.size()),
      effort_(monitor),
      block_effort_(std::move(monitor)),
      precise_(std::make_unique<Precise>(program, path_)) {
    for (Ref ref = 0; ref < program.steps.size(); ++ref) {
        const Step& step = program.steps[ref];
        has_choice_[ref] =
            signature(step.code).branching ||
            std::ranges::any_of(step.inputs(), [&](Ref in) { return has_choice_[in]; });
    }
}

Evaluator::~Evaluator() = default;

Judge Evaluator::run(Ref ref, std::size_t choice) {
    const Step& step = program_.steps[ref];
    const bool second = step.second_first != (choice > 0);
    effort_.add(1);
    // A version is the time of the last change of branch that the value depends on.
    std::uint64_t version =
        path_.second[ref] == second && choice < 2 ? path_.versions[ref] : ++clock_;
    for (const Ref input : step.inputs()) {
        version = std::max(version, path_.versions[input]);
    }
    path_.versions[ref] = version;
    path_.second[ref] = second;

    Judge judge(program_.size, step.dimension, second);
    judge.widen_doubt(program_.is_remote ? program_.blur : 1);
    if (step.is<op::Solve>()) {
        return run_block(ref, choice);
    }
    if (step.is<op::Literal>() || step.is<op::Unpack>()) {
        values_[ref] = step.is<op::Literal>() ? program_.literals[step.operands[0]].value
                                              : path_.roots.at(step.operands[0])[step.operands[1]];
        return judge;
    }
    values_[ref] = run_step<double>(
        step, judge, [&](Ref input) -> const Value<double>& { return values_[input]; });
    if (!judge.doubtful() && !(judge.failed() && program_.is_remote)) {
        return judge;
    }
    values_[ref] = refined(ref);
    return precise_->at(ref).judge;
}

Judge Evaluator::run_block(Ref ref, std::size_t choice) {
    std::vector<double> inputs;
    for (const Ref input : block_inputs(program_, ref)) {
        inputs.push_back(std::get<double>(
            certification_ != nullptr || program_.is_remote ? refined(input) : values_[input]));
    }
    effort_.add(inputs.size());
    constexpr std::size_t most_remembered = 20'000;
    if (blocks_.size() > most_remembered + program_.blocks.size()) {
        blocks_.clear();
    }
    const Block& block = program_.blocks[program_.steps[ref].operands[1]];
    const auto [entry, fresh] = blocks_.try_emplace({ref, inputs}, block, inputs);
    BlockRoots& roots = entry->second;
    if (fresh && certification_ != nullptr) {
        Certificate certificate = roots.certify(block_effort_, block_limit_);
        certification_->roots += certificate.roots.size();
        certification_->undecided_count += certificate.undecided_count;
        for (Box& box : certificate.undecided) {
            certification_->undecided.emplace_back(ref, std::move(box));
        }
    }
    // Once blocks are over their budget, what they still do counts as the search's own work.
    const bool over_budget = !block_effort_.allows(block_limit_);
    const std::uint64_t before = block_effort_.done();
    const Root* root = roots.at(choice, block_effort_, block_limit_);
    effort_.add(over_budget ? block_effort_.done() - before : 0);
    Judge judge(program_.size);
    if (root != nullptr) {
        path_.roots[ref] = *root;
        judge.branch();
    } else if (roots.doubt() != nullptr) {
        judge.leave_open(roots.doubt());
    } else {
        judge.fail("no_real_solution");
    }
    return judge;
}

Value<double> Evaluator::refined(Ref ref) {
    constexpr std::uint64_t precise_step_cost = 100;
    const Value<Precise::Real>& value = precise_->at(ref).value;
    effort_.add(precise_step_cost * precise_->take_work());
    return converted<double>(value, [](const Precise::Real& x) { return static_cast<double>(x); });
}

}  // namespace gcs::core
