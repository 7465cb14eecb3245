// One branch of a program at high precision, computed on demand and cached.
// Only the two files that choose a precision include this: Multiprecision is slow to compile.
#pragma once

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <unordered_map>
#include <utility>

#include "kernels/apply.hpp"
#include "kernels/blocks/newton.hpp"
#include "kernels/program.hpp"

namespace gcs::core {

template <unsigned digits>
class PreciseTrack {
public:
    using Real = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<digits>,
                                               boost::multiprecision::et_off>;

    struct Computed {
        Value<Real> value;
        Judge judge{1};
        std::uint64_t version = 0;
        bool is_rough = false;  ///< It rests on a multiple root, which has only a double's digits.
    };

    PreciseTrack(const Program& program, const Path& path) : program_(program), path_(path) {}

    const Computed& at(Ref target) {
        std::vector<Ref> pending{target};
        while (!pending.empty()) {
            const Ref ref = pending.back();
            if (!is_current(ref)) {
                for (const Ref input : program_.steps[ref].inputs()) {
                    if (!is_current(input)) {
                        pending.push_back(input);
                    }
                }
                if (pending.back() != ref) {
                    continue;
                }
                compute(ref);
            }
            pending.pop_back();
        }
        return entries_.at(target);
    }

    /// The number of steps computed since the last call.
    std::uint64_t take_work() { return std::exchange(work_, 0); }
    /// False if a block's root is a multiple one, which cannot be refined.
    [[nodiscard]] bool roots_converged() const { return roots_converged_; }

private:
    [[nodiscard]] bool is_current(Ref ref) const {
        const auto found = entries_.find(ref);
        return found != entries_.end() && found->second.version == path_.versions[ref];
    }

    void compute(Ref ref) {
        // The last three eighths of the digits are left to rounding errors.
        static const double zero = std::pow(10.0, -std::min(0.625 * digits, 280.0));
        const Step& step = program_.steps[ref];
        const auto inputs = step.inputs();
        const bool is_rough = std::any_of(inputs.begin(), inputs.end(),
                                          [&](Ref input) { return entries_.at(input).is_rough; });
        Computed entry{{},
                       is_rough ? Judge(program_.size, step.dimension, path_.second[ref])
                                : Judge(program_.size, step.dimension, path_.second[ref], zero),
                       path_.versions[ref],
                       is_rough};
        if (step.is<op::Literal>()) {
            entry.value = Real(program_.literals[step.operands[0]].text);
        } else if (step.is<op::Solve>()) {
            entry.is_rough = !refine_root(ref) || is_rough;
        } else if (step.is<op::Unpack>()) {
            entry.value = roots_.at(step.operands[0])[step.operands[1]];
        } else {
            entry.value = run_step<Real>(step, entry.judge, [&](Ref input) -> const Value<Real>& {
                return entries_.at(input).value;
            });
        }
        entries_.insert_or_assign(ref, std::move(entry));
        ++work_;
    }

    bool refine_root(Ref solve) {
        const Root& rough = path_.roots.at(solve);
        std::vector<Real>& values = roots_[solve] = {rough.begin(), rough.end()};
        for (const Ref input : block_inputs(program_, solve)) {
            values.push_back(std::get<Real>(entries_.at(input).value));
        }
        const Block& block = program_.blocks[program_.steps[solve].operands[1]];
        const bool converged = !block.is_stand_in && refine(block, values, digits);
        roots_converged_ = converged && roots_converged_;
        work_ += 10 * block.unknowns;
        return converged;
    }

    const Program& program_;
    const Path& path_;
    std::unordered_map<Ref, std::vector<Real>> roots_;
    bool roots_converged_ = true;
    std::unordered_map<Ref, Computed> entries_;
    std::uint64_t work_ = 0;
};

}  // namespace gcs::core
