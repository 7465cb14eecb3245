// Runs steps in double precision, and turns to 80 digits where a sign is in doubt.
#pragma once

#include <memory>

#include "kernels/blocks/roots.hpp"
#include "kernels/program.hpp"

namespace gcs::core {

/// What `--certify` found, over all the blocks and inputs that were met.
struct Certification {
    std::size_t roots = 0;
    std::size_t undecided_count = 0;
    std::vector<std::pair<Ref, Box>> undecided;  ///< With the step of each.
};

class Evaluator {
public:
    explicit Evaluator(const Program& program, Monitor monitor = {});
    ~Evaluator();
    Evaluator(const Evaluator&) = delete;
    Evaluator& operator=(const Evaluator&) = delete;

    /// Runs a step on its branch number `choice`, where 0 is the sketch's. Its inputs must have
    /// run. The outcome `two` means that there may be a further branch.
    Judge run(Ref ref, std::size_t choice);

    [[nodiscard]] const Program& program() const { return program_; }
    [[nodiscard]] const Value<double>& value(Ref ref) const { return values_[ref]; }
    [[nodiscard]] const Path& path() const { return path_; }
    /// The value of a step that has run, computed again at 80 digits and rounded.
    Value<double> refined(Ref ref);

    /// Whether a step branches, or depends on one that does.
    [[nodiscard]] bool has_choice(Ref ref) const { return has_choice_[ref]; }

    /// For steps and searches. Blocks have their own, so that neither starves the other.
    Effort& effort() { return effort_; }
    [[nodiscard]] bool interrupted() const {
        return effort_.interrupted() || block_effort_.interrupted();
    }
    /// The most that searches for all the roots of blocks may take, together.
    void set_block_budget(std::uint64_t work) { block_limit_ = work; }
    /// How many threads follow the paths of blocks, or 0 for one a core.
    void set_threads(unsigned threads) { block_effort_.set_threads(threads); }
    /// Has every block's roots proved, and the results added here.
    void certify_into(Certification& certification) { certification_ = &certification; }

private:
    struct Precise;

    Judge run_block(Ref ref, std::size_t choice);

    const Program& program_;
    std::vector<Value<double>> values_;
    Path path_;
    std::vector<bool> has_choice_;
    std::uint64_t clock_ = 0;
    Effort effort_;
    Effort block_effort_;
    std::uint64_t block_limit_ = std::numeric_limits<std::uint64_t>::max();
    Certification* certification_ = nullptr;
    std::map<std::pair<Ref, std::vector<double>>, BlockRoots> blocks_;  ///< By step and inputs.
    std::unique_ptr<Precise> precise_;
};

}  // namespace gcs::core
