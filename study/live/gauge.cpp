#include "study/live/gauge.hpp"

#include "kernels/extent.hpp"

namespace gcs::core {

double Gauge::watched_size(const LiveProgram& program) const {
    Extent extent;
    for (const Ref ref : watched_) {
        if (ref != no_ref && program.is_defined(ref)) {
            extent.include(program.value(ref));
        }
    }
    return extent.size();
}

bool Gauge::has_drifted(const LiveProgram& program) const {
    const double size = watched_size(program);
    return size < program.size() / 2 || size > 2 * program.size();
}

void Gauge::adjust(const Problem& problem, const Mechanism& mechanism, LiveProgram& program) {
    std::array<double, 7> records{};
    records.fill(-std::numeric_limits<double>::infinity());
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        const Ref ref = mechanism.of_term[id];
        const auto compete = [&](std::size_t which, double number) {
            if (number > records[which]) {
                records[which] = number;
                watched_[which] = ref;
            }
        };
        if (!program.is_defined(ref)) {
            continue;
        }
        const Value<double> value = program.value(ref);
        const double* radius = radius_of(value);
        if (like(kind_of(value)) == Kind::point) {
            const auto [x, y, z] = place_of(value);
            for (std::size_t which = 0; const double number : {x, -x, y, -y, z, -z}) {
                compete(which++, number);
            }
        } else if (radius != nullptr || problem.terms[id].is<op::DistanceToLine>()) {
            compete(6, radius != nullptr ? *radius : std::get<double>(value));
        }
    }
    if (has_drifted(program)) {
        program.resize(watched_size(program));
    }
}

}  // namespace gcs::core
