// What the reports share.
#pragma once

#include "api/access.hpp"
#include "dsl/words.hpp"
#include "gcs/reports.hpp"
#include "present/reports/report.hpp"

namespace gcs::core {

inline gcs::Result result_of(Status status, std::string remarks = {}) {
    using End = gcs::Result::Outcome;
    return {status == Status::undecided           ? End::undecided
            : status <= Status::under_constrained ? End::done
                                                  : End::no_figure,
            std::move(remarks)};
}

/// Lists no figure, and counts them if that is cheap.
inline Request request_for_verdict(const gcs::Options& options) {
    Request request = request_of(options);
    request.listing.limit = 0;
    request.listing.count = Listing::Count::if_cheap;
    return request;
}

/// Calls `write` with the core's problem and rules, in the options' language.
template <class Write>
gcs::Result reporting(const gcs::Problem& problem, const gcs::Options& options, Write write) {
    const Speaking speaking(options.language);
    return guarded([&] { return write(Access::of(problem), Access::of(options.rules)); });
}

}  // namespace gcs::core
