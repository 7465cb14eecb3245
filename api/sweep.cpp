#include "api/results.hpp"
#include "solver/sweep/csv.hpp"

namespace gcs {

Result write(std::ostream& out, const Problem& problem, const Sweep& sweep,
             const Options& options) {
    std::vector<core::Variation> variations;
    for (const auto& [name, from, to, count] : sweep.variations) {
        variations.push_back({name, from, to, count});
    }
    const core::Request request = core::request_of(options);
    return core::reporting(problem, options, [&](const auto& read, const auto& rules) {
        return write_sweep(out, read, rules, request, variations)
                   ? Result{}
                   : Result{Result::Outcome::no_figure};
    });
}

}  // namespace gcs
