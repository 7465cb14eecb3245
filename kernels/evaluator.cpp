#include "kernels/evaluator.hpp"

#include "kernels/precise_track.hpp"

namespace gcs {

extern template Value<double> apply(Opcode, Judge&, const Inputs<double>&);

template Value<PreciseTrack<80>::Real> apply(Opcode, Judge&,
 const Inputs<PreciseTrack<80>::Real>&);

struct Evaluator::Precise : PreciseTrack<80> {
    using PreciseTrack::PreciseTrack;
};

Evaluator::Evaluator(const Program& program)
    : program_(program),
      values_(program.steps.size()),
      second_(program.steps.size()),
      versions_(program.steps.size()),
      precise_(std::make_unique<Precise>(program, second_, versions_)) {}

Evaluator::~Evaluator() = default;

Judge Evaluator::run(Ref ref, bool second) {
    const Step& step = program_.steps[ref];
    ++work_;
    // A version is the time of the last change of branch that the value depends on.
    std::uint64_t version = second_[ref] == second ? versions_[ref] : ++clock_;
    for (const Ref input : step.inputs()) {
        version = std::max(version, versions_[input]);
    }
    versions_[ref] = version;
    second_[ref] = second;

    Judge judge(program_.size, step.dimension, second);
    if (step.is<op::Literal>()) {
        values_[ref] = program_.literals[step.operands[0]].value;
        return judge;
    }
    values_[ref] = run_step<double>(
        step, judge, [&](Ref input) -> const Value<double>& { return values_[input]; });
    if (!judge.doubtful()) {
        return judge;
    }
    values_[ref] = refined(ref);
    return precise_->at(ref).judge;
}

Value<double> Evaluator::refined(Ref ref) {
    return converted<double>(precise_->at(ref).value,
                             [](const Precise::Real& x) { return static_cast<double>(x); });
}

std::uint64_t Evaluator::work() const {
    constexpr std::uint64_t precise_step_cost = 100;
    return work_ + precise_step_cost * precise_->work();
}

}  // namespace gcs
