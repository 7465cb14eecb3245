// Runs steps in double precision, and turns to 80 digits where a sign is in doubt.
#pragma once

#include <memory>

#include "kernels/program.hpp"

namespace gcs {

class Evaluator {
public:
    explicit Evaluator(const Program& program);
    ~Evaluator();
    Evaluator(const Evaluator&) = delete;
    Evaluator& operator=(const Evaluator&) = delete;

    /// Runs a step on one of its branches. Its inputs must have run.
    Judge run(Ref ref, bool second);

    [[nodiscard]] const Program& program() const { return program_; }
    [[nodiscard]] const Value<double>& value(Ref ref) const { return values_[ref]; }
    /// The branch that each step last took.
    [[nodiscard]] const std::vector<bool>& branches() const { return second_; }
    /// The value of a step that has run, computed again at 80 digits and rounded.
    Value<double> refined(Ref ref);

    /// The effort so far, in double-precision steps.
    [[nodiscard]] std::uint64_t work() const;
    void add_work(std::uint64_t amount) { work_ += amount; }

private:
    struct Precise;

    const Program& program_;
    std::vector<Value<double>> values_;
    std::vector<bool> second_;
    std::vector<std::uint64_t> versions_;
    std::uint64_t clock_ = 0;
    std::uint64_t work_ = 0;
    std::unique_ptr<Precise> precise_;
};

}  // namespace gcs
