// One branch of a program at high precision, computed on demand and cached.
// Only the two files that choose a precision include this: Multiprecision is slow to compile.
#pragma once

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <unordered_map>

#include "kernels/apply.hpp"
#include "kernels/program.hpp"

namespace gcs {

template <unsigned digits>
class PreciseTrack {
public:
    using Real = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<digits>,
                                               boost::multiprecision::et_off>;

    struct Entry {
        Value<Real> value;
        Judge judge{1, 0, false};
        std::uint64_t version = 0;
    };

    /// `second[i]` is the branch of step i. `versions[i]` changes whenever its value may have.
    PreciseTrack(const Program& program, const std::vector<bool>& second,
                 const std::vector<std::uint64_t>& versions)
        : program_(program), second_(second), versions_(versions) {}

    const Entry& at(Ref target) {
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

    /// The number of steps computed so far.
    [[nodiscard]] std::uint64_t work() const { return work_; }

private:
    [[nodiscard]] bool is_current(Ref ref) const {
        const auto found = entries_.find(ref);
        return found != entries_.end() && found->second.version == versions_[ref];
    }

    void compute(Ref ref) {
        // The last three eighths of the digits are left to rounding errors.
        static const double zero = std::pow(10.0, -std::min(0.625 * digits, 280.0));
        const Step& step = program_.steps[ref];
        Entry entry{{}, Judge(program_.size, step.dimension, second_[ref], zero), versions_[ref]};
        if (step.is<op::Literal>()) {
            entry.value = Real(program_.literals[step.operands[0]].text);
        } else {
            entry.value = run_step<Real>(step, entry.judge, [&](Ref input) -> const Value<Real>& {
                return entries_.at(input).value;
            });
        }
        entries_.insert_or_assign(ref, std::move(entry));
        ++work_;
    }

    const Program& program_;
    const std::vector<bool>& second_;
    const std::vector<std::uint64_t>& versions_;
    std::unordered_map<Ref, Entry> entries_;
    std::uint64_t work_ = 0;
};

}  // namespace gcs
