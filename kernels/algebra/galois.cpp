#include "kernels/algebra/galois.hpp"

#include <algorithm>
#include <bit>

namespace gcs::core::algebra {

namespace {

struct UnivariateLife {
    static void init(fmpz_poly_struct* p) { FLINT(fmpz_poly_init)(p); }
    static void set(fmpz_poly_struct* to, const fmpz_poly_struct* from) {
        FLINT(fmpz_poly_set)(to, from);
    }
    static void clear(fmpz_poly_struct* p) { FLINT(fmpz_poly_clear)(p); }
};
using Univariate = Owned<fmpz_poly_struct, UnivariateLife>;

Univariate univariate(const Number& number) {
    Univariate f;
    FLINT(fmpz_mpoly_get_fmpz_poly)(f, number.minimal, 0, ring());
    return f;
}

bool is_power_of_two(slong degree) {
    return std::has_single_bit(static_cast<ulong>(degree));
}

/// The degree of a factor modulo the prime that is no power of 2, or 0.
int odd_factor_degree(const Univariate& f, ulong prime) {
    nmod_poly_struct reduced{};
    nmod_poly_factor_struct factors{};
    FLINT(nmod_poly_init)(&reduced, prime);
    FLINT(nmod_poly_factor_init)(&factors);
    const AtEnd clear([&] {
        FLINT(nmod_poly_factor_clear)(&factors);
        FLINT(nmod_poly_clear)(&reduced);
    });
    FLINT(fmpz_poly_get_nmod_poly)(&reduced, f);
    if (reduced.length == f->length && FLINT(nmod_poly_is_squarefree)(&reduced) != 0) {
        FLINT(nmod_poly_factor)(&factors, &reduced);
    }
    for (slong index = 0; index < factors.num; ++index) {
        if (const slong degree = factors.p[index].length - 1; !is_power_of_two(degree)) {
            return static_cast<int>(degree);
        }
    }
    return 0;
}

std::vector<Ball> real_roots(const Univariate& f) {
    const slong degree = f->length - 1;
    acb_ptr roots = FLINT(_acb_vec_init)(degree);
    const AtEnd clear([&] { FLINT(_acb_vec_clear)(roots, degree); });
    FLINT(arb_fmpz_poly_complex_roots)(roots, f, 0, ball_bits);
    std::vector<Ball> real;
    for (slong index = 0; index < degree; ++index) {
        if (FLINT(arb_is_zero)(&roots[index].imag) != 0) {
            FLINT(arb_set)(real.emplace_back(), &roots[index].real);
        }
    }
    return real;
}

}  // namespace

std::optional<Obstruction> obstruction_to(const Number& number) {
    constexpr ulong last_prime = 397;
    const Univariate f = univariate(number);
    Obstruction found;
    if (is_power_of_two(number.degree())) {
        for (ulong prime = 3; found.factor_degree == 0; prime = FLINT(n_nextprime)(prime, 1)) {
            if (prime > last_prime || number.degree() <= 2) {
                return std::nullopt;
            }
            found.prime = static_cast<int>(prime);
            found.factor_degree = odd_factor_degree(f, prime);
        }
    }
    for (slong power = number.degree(); power >= 0; --power) {
        found.coefficients.push_back(digits_of(f->coeffs + power));
    }
    return found;
}

Radical radical_of(const Number& number, Eliminator& eliminator) {
    if (number.degree() == 1) {
        return {digits_of(constant_of(Poly() - coefficient(number.minimal, 0, 0))),
                digits_of(constant_of(coefficient(number.minimal, 0, 1)))};
    }
    if (number.degree() > most_tower_degree) {
        throw Undecided{"degree"};
    }
    const Univariate f = univariate(number);
    const Poly x = variable(0);
    const Poly y = variable(1);
    Poly at_y;
    FLINT(fmpz_mpoly_set_fmpz_poly)(at_y, f, 1, ring());
    std::vector<Ball> conjugates = real_roots(f);
    // The number's negative, if it is one, gives the shortest form.
    std::ranges::sort(conjugates, {}, [&](const Ball& other) {
        return std::abs(middle_of(other) + middle_of(number.value));
    });
    for (const Ball& other : conjugates) {
        if (FLINT(arb_overlaps)(other, number.value) != 0) {
            continue;
        }
        const Isolated pair{{number.minimal, (number.minimal - at_y) / (x - y)},
                            {number.value, other}};
        const Number middle = eliminator.quotient(pair, x + y, constant(2));
        if (middle.degree() >= number.degree()) {
            continue;
        }
        const Number square = eliminator.quotient(pair, (x - y) * (x - y), constant(4));
        if (square.degree() < number.degree()) {
            return {.sign = FLINT(arb_gt)(number.value, other) != 0 ? 1 : -1,
                    .parts = {radical_of(middle, eliminator), radical_of(square, eliminator)}};
        }
    }
    throw Undecided{"degree"};
}

}  // namespace gcs::core::algebra
