#include "kernels/live/downstream.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace gcs::core {

Downstream::Downstream(const Program& program)
    : first_user_(program.steps.size() + 1),
      marks_(program.steps.size() / 64 + 1),
      changed_(program.steps.size()),
      reached_(program.steps.size()) {
    for (const Step& step : program.steps) {
        for (const Ref input : step.inputs()) {
            ++first_user_[input];
        }
    }
    std::partial_sum(first_user_.begin(), first_user_.end(), first_user_.begin());
    users_.resize(first_user_.back());
    for (auto ref = static_cast<Ref>(program.steps.size()); ref-- > 0;) {
        for (const Ref input : program.steps[ref].inputs()) {
            users_[--first_user_[input]] = ref;
        }
    }
}

std::span<const Ref> Downstream::of(std::span<const Ref> changed) {
    if (std::equal(changed.begin(), changed.end(), changed_.data(),
                   changed_.data() + changed_count_)) {
        return {reached_.data(), reached_count_};
    }
    std::copy(changed.begin(), changed.end(), changed_.begin());
    changed_count_ = changed.size();
    std::size_t count = 0;
    const auto reach = [&](Ref ref) {
        const std::uint64_t bit = std::uint64_t{1} << (ref % 64);
        if ((marks_[ref / 64] & bit) == 0) {
            marks_[ref / 64] |= bit;
            reached_[count++] = ref;
        }
    };
    std::for_each(changed.begin(), changed.end(), reach);
    for (std::size_t at = 0; at < count; ++at) {
        const Ref ref = reached_[at];
        std::for_each(users_.data() + first_user_[ref], users_.data() + first_user_[ref + 1],
                      reach);
    }
    reached_count_ = count;
    // A few steps are sorted. Many are read off the marks, in order.
    if (count < marks_.size() / 4) {
        std::sort(reached_.data(), reached_.data() + count);
        std::for_each(reached_.data(), reached_.data() + count,
                      [&](Ref ref) { marks_[ref / 64] = 0; });
    } else {
        for (std::size_t word = 0, at = 0; at < count; ++word) {
            for (auto bits = std::exchange(marks_[word], 0); bits != 0; bits &= bits - 1) {
                reached_[at++] = static_cast<Ref>(64 * word + std::countr_zero(bits));
            }
        }
    }
    return {reached_.data(), count};
}

}  // namespace gcs::core
