#include "kernels/digits.hpp"

#include "kernels/precise_track.hpp"

namespace gcs::core {

namespace {

constexpr unsigned short_digits = 80;
constexpr unsigned long_digits = 1100;
constexpr int guard_digits = 5;

using Long = PreciseTrack<long_digits>::Real;

/// `fine` to `digits` digits, if its error allows. `coarse` is the same number computed with
/// fewer digits: the same formulas amplify both precisions' rounding errors alike, so the gap
/// between the two, scaled down by the digits gained, bounds the error of `fine`.
std::optional<std::string> settled(const Long& fine, const Long& coarse, int digits) {
    static const Long gained = pow(Long(10), -static_cast<int>(long_digits - short_digits));
    static const Long noise = pow(Long(10), -static_cast<int>(long_digits) + 40);
    if (abs(fine) <= noise) {
        return "0";
    }
    const Long error = abs(fine - coarse) * gained;
    if (error * pow(Long(10), digits + guard_digits) > abs(fine)) {
        return std::nullopt;
    }
    return fine.str(digits);
}

}  // namespace

extern template Value<PreciseTrack<short_digits>::Real> apply(
    Opcode, Judge&, const Inputs<PreciseTrack<short_digits>::Real>&);

std::optional<std::vector<DecimalShape>> correct_digits(const Program& program, const Path& path,
                                                        std::span<const Ref> outputs, int digits) {
    PreciseTrack<short_digits> coarse(program, path);
    PreciseTrack<long_digits> fine(program, path);
    std::vector<DecimalShape> shapes;
    for (const Ref output : outputs) {
        const auto rough = reported_numbers(coarse.at(output).value);
        const auto exact = reported_numbers(fine.at(output).value);
        DecimalShape& shape = shapes.emplace_back();
        for (std::size_t index = 0; index < exact.size(); ++index) {
            auto text = settled(exact[index], Long(rough[index].str()), digits);
            if (!text || !fine.roots_converged()) {
                return std::nullopt;
            }
            shape.push_back(std::move(*text));
        }
    }
    return shapes;
}

}  // namespace gcs::core
