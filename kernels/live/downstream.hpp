// The steps that a change reaches, found in a time that does not depend on the other steps.
#pragma once

#include "kernels/program.hpp"

namespace gcs::core {

class Downstream {
public:
    explicit Downstream(const Program& program);

    /// These steps and all that depend on them, in program order. It allocates nothing, and costs
    /// nothing if it is asked the same again, as it is during a drag.
    std::span<const Ref> of(std::span<const Ref> changed);

private:
    std::vector<std::uint32_t> first_user_;  ///< By step, into `users_`.
    std::vector<Ref> users_;
    std::vector<std::uint64_t> marks_;  ///< A bit for each step. All are clear between calls.
    // Each has room for every step, and a count of its own, so that a copy has that room too.
    std::vector<Ref> changed_;
    std::vector<Ref> reached_;
    std::size_t changed_count_ = 0;
    std::size_t reached_count_ = 0;
};

}  // namespace gcs::core
