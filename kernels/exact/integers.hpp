// Square roots of integers, as products of the roots of coprime atoms.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <optional>
#include <vector>

#include "kernels/exact/limits.hpp"

namespace gcs::core::exact {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

/// Names one factor of a term: a square root, or a symbol.
using Generator = std::uint32_t;
/// A product of generators, in ascending order.
using Monomial = std::vector<Generator>;

inline std::size_t word_count(const Integer& n) {
    return n.backend().size();
}

Integer floor_root(const Integer& n);
std::optional<Integer> whole_root(const Integer& n);

/// Thrown when an atom turns out to have factors. Numbers made with the old atoms are void.
struct AtomsChanged {};

/// Atoms are pairwise coprime and no squares, which makes their roots independent with no need to
/// factor large numbers. A small prime is its own generator.
class Atoms {
public:
    explicit Atoms(Work& work) : work_(work) {}

    [[nodiscard]] Integer value(Generator atom) const;

    /// A number whose square divides `n`: the largest, unless `n` hides a large unknown square.
    Integer square_factor(Integer n);
    /// The k and the atoms with n = k^2 times their product. Adds the atoms that are missing.
    std::pair<Integer, Monomial> root(const Integer& n);
    /// The same, if these atoms are enough.
    std::optional<std::pair<Integer, Monomial>> root_with(Integer n, const Monomial& atoms);

private:
    /// Divides the small primes out of `n`, and returns them.
    Monomial take_small_primes(Integer& n);
    /// True if an atom had to be split.
    bool add_large(Integer n);

    Work& work_;
    std::vector<Integer> large_;
};

}  // namespace gcs::core::exact
