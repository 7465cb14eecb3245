#include "kernels/exact/integers.hpp"

namespace gcs::core::exact {

namespace {

constexpr Generator first_large_atom = 1U << 15U;

const std::vector<Generator>& small_primes() {
    static const std::vector<Generator> primes = [] {
        std::vector<Generator> found;
        std::vector<bool> composite(first_large_atom);
        for (Generator n = 2; n < first_large_atom; ++n) {
            if (!composite[n]) {
                found.push_back(n);
                for (Generator multiple = n * n; multiple < first_large_atom; multiple += n) {
                    composite[multiple] = true;
                }
            }
        }
        return found;
    }();
    return primes;
}

/// Divides `n` by `factor` as often as it goes, and `outside` gains every second one.
/// True if one is left over.
bool take_pairs(Integer& n, const Integer& factor, Integer& outside) {
    bool odd = false;
    while (n % factor == 0) {
        n /= factor;
        if (odd) {
            outside *= factor;
        }
        odd = !odd;
    }
    return odd;
}

}  // namespace

// Newton's method from above. Boost's own root finds one bit at a time.
Integer floor_root(const Integer& n) {
    if (n <= 0) {
        return 0;
    }
    Integer root = Integer(1) << (msb(n) / 2 + 1);
    for (Integer next = (root + n / root) / 2; next < root; next = (root + n / root) / 2) {
        root = next;
    }
    return root;
}

std::optional<Integer> whole_root(const Integer& n) {
    Integer root = floor_root(n);
    return root * root == n ? std::optional(std::move(root)) : std::nullopt;
}

Integer Atoms::value(Generator atom) const {
    return atom < first_large_atom ? Integer(atom) : large_[atom - first_large_atom];
}

Monomial Atoms::take_small_primes(Integer& n) {
    Monomial primes;
    std::uint64_t words = 0;
    for (const Generator prime : small_primes()) {
        if (n < prime * prime) {
            break;
        }
        words += word_count(n);
        if (integer_modulus(n, prime) == 0) {
            primes.push_back(prime);
            Integer ignored;
            take_pairs(n, prime, ignored);
        }
    }
    const bool is_small = n < first_large_atom;
    if (is_small && n != 1) {
        primes.push_back(n.convert_to<Generator>());
        n = 1;
    }
    work_.spend(1 + words / 16);
    return primes;
}

Integer Atoms::square_factor(Integer n) {
    Integer outside = 1;
    Integer rest = n;
    for (const Generator prime : take_small_primes(rest)) {
        take_pairs(n, prime, outside);
    }
    work_.spend((4 + large_.size()) * word_count(n));
    for (const Integer& atom : large_) {
        take_pairs(n, atom, outside);
    }
    return outside * whole_root(n).value_or(1);
}

bool Atoms::add_large(Integer n) {
    if (n == 1) {
        return false;
    }
    while (const auto root = whole_root(n)) {
        n = *root;
    }
    work_.deduct(4 * (1 + large_.size()) * word_count(n));
    for (auto atom = large_.begin(); atom != large_.end(); ++atom) {
        const Integer common = gcd(*atom, n);
        if (common == *atom) {
            return add_large(n / common);
        }
        if (common != 1) {
            const Integer other = *atom / common;
            large_.erase(atom);
            add_large(common);
            add_large(other);
            add_large(n / common);
            return true;
        }
    }
    large_.push_back(std::move(n));
    return false;
}

std::pair<Integer, Monomial> Atoms::root(const Integer& n) {
    if (auto whole = root_with(n, {})) {
        return std::move(*whole);
    }
    Integer rest = n;
    Monomial atoms = take_small_primes(rest);
    if (!whole_root(rest)) {
        if (add_large(rest)) {
            throw AtomsChanged{};
        }
        for (Generator index = 0; index < large_.size(); ++index) {
            atoms.push_back(first_large_atom + index);
        }
    }
    return root_with(n, atoms).value();
}

std::optional<std::pair<Integer, Monomial>> Atoms::root_with(Integer n, const Monomial& atoms) {
    work_.spend((4 + atoms.size()) * word_count(n));
    Integer outside = 1;
    Monomial inside;
    for (const Generator atom : atoms) {
        if (take_pairs(n, value(atom), outside)) {
            inside.push_back(atom);
        }
    }
    const std::optional<Integer> rest = whole_root(n);
    if (!rest) {
        return std::nullopt;
    }
    return std::pair(outside * *rest, inside);
}

}  // namespace gcs::core::exact
