#include "solver/sweep/sweep.hpp"

#include <algorithm>
#include <ostream>

#include "solver/sweep/csv.hpp"
#include "solver/sweep/sweeper.hpp"

namespace gcs::core {

bool write_sweep(std::ostream& out, const Problem& problem, const Rulebook& rules,
                 const Request& request, std::span<const Variation> variations) {
    const Sweeper sweeper(problem, rules, request, variations);
    out << csv_header(variations, sweeper.objects());
    const Monitor& monitor = request.listing.monitor;
    bool has_figure = false;
    sweeper.run(request.listing.threads, write_csv, [&](const Rows& rows) {
        has_figure = has_figure || std::any_of(rows.has_figure.begin(), rows.has_figure.end(),
                                               [](std::uint8_t flag) { return flag != 0; });
        out.write(rows.text.data(), static_cast<std::streamsize>(rows.text_size));
        if (monitor && !monitor()) {
            throw BadInput(problem.source->name(), "the sweep was interrupted before its end");
        }
        return out.good();
    });
    return has_figure;
}

}  // namespace gcs::core
