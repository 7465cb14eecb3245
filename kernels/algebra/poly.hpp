// Polynomials in numbered variables, with whole coefficients of any size.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "kernels/algebra/flint.hpp"

namespace gcs::core::algebra {

const fmpz_mpoly_ctx_struct* ring();

struct PolyLife {
    static void init(fmpz_mpoly_struct* /*zero*/);
    static void set(fmpz_mpoly_struct* to, const fmpz_mpoly_struct* from);
    static void clear(fmpz_mpoly_struct* p);
};
using Poly = Owned<fmpz_mpoly_struct, PolyLife>;
using Variable = slong;
/// By variable.
using Degrees = std::array<slong, most_variables>;

Poly constant(const fmpz* number);
Poly constant(slong number);
Poly variable(Variable v);

Poly operator+(const Poly& a, const Poly& b);
Poly operator-(const Poly& a, const Poly& b);
Poly operator*(const Poly& a, const Poly& b);
/// It must leave no remainder.
Poly operator/(const Poly& a, const Poly& b);
bool operator==(const Poly& a, const Poly& b);
Poly common_divisor(const Poly& a, const Poly& b);
Poly derivative(const Poly& p, Variable v);

inline bool is_zero(const Poly& p) {
    return p->length == 0;
}
bool is_constant(const Poly& p);
Whole constant_of(const Poly& p);
Degrees degrees_of(const Poly& p);
slong degree_in(const Poly& p, Variable v);
Poly coefficient(const Poly& p, Variable v, slong power);
double words_of_coefficients(const Poly& p);

struct Factors {
    Whole content;
    std::vector<std::pair<Poly, slong>> powers;  ///< Irreducible, with their exponents.
};
Factors factors_of(const Poly& p);

/// `magnitude`, if given, gets the sum of the terms' magnitudes.
Ball value_at(const Poly& p, std::span<const Ball> point, slong bits = ball_bits,
              Ball* magnitude = nullptr);

}  // namespace gcs::core::algebra
