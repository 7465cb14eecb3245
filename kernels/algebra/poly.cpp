#include "kernels/algebra/poly.hpp"

#include <cmath>

namespace gcs::core::algebra {

const fmpz_mpoly_ctx_struct* ring() {
    static const fmpz_mpoly_ctx_struct context = [] {
        fmpz_mpoly_ctx_struct made{};
        FLINT(fmpz_mpoly_ctx_init)(&made, most_variables, ORD_LEX);
        return made;
    }();
    return &context;
}

void PolyLife::init(fmpz_mpoly_struct* zero) {
    FLINT(fmpz_mpoly_init)(zero, ring());
}

void PolyLife::set(fmpz_mpoly_struct* to, const fmpz_mpoly_struct* from) {
    FLINT(fmpz_mpoly_set)(to, from, ring());
}

void PolyLife::clear(fmpz_mpoly_struct* p) {
    FLINT(fmpz_mpoly_clear)(p, ring());
}

namespace {

template <class Function, class... Args>
Poly result_of(Function function, const Args&... args) {
    Poly result;
    function(result, args..., ring());
    return result;
}

}  // namespace

Poly constant(const fmpz* number) {
    return result_of(FLINT(fmpz_mpoly_set_fmpz), number);
}

Poly constant(slong number) {
    return result_of(FLINT(fmpz_mpoly_set_si), number);
}

Poly variable(Variable v) {
    if (v >= static_cast<Variable>(most_variables)) {
        throw Undecided{};
    }
    return result_of(FLINT(fmpz_mpoly_gen), v);
}

Poly operator+(const Poly& a, const Poly& b) {
    return result_of(FLINT(fmpz_mpoly_add), a, b);
}

Poly operator-(const Poly& a, const Poly& b) {
    return result_of(FLINT(fmpz_mpoly_sub), a, b);
}

Poly operator*(const Poly& a, const Poly& b) {
    if (static_cast<double>(a->length * b->length) *
            (words_of_coefficients(a) + words_of_coefficients(b)) >
        most_size_in_all) {
        throw Undecided{};
    }
    return result_of(FLINT(fmpz_mpoly_mul), a, b);
}

Poly operator/(const Poly& a, const Poly& b) {
    return result_of(FLINT(fmpz_mpoly_divides), a, b);
}

bool operator==(const Poly& a, const Poly& b) {
    return FLINT(fmpz_mpoly_equal)(a, b, ring()) != 0;
}

Poly common_divisor(const Poly& a, const Poly& b) {
    Poly divisor;
    if (FLINT(fmpz_mpoly_gcd)(divisor, a, b, ring()) == 0) {
        throw Undecided{};
    }
    return divisor;
}

Poly derivative(const Poly& p, Variable v) {
    return result_of(FLINT(fmpz_mpoly_derivative), p, v);
}

bool is_constant(const Poly& p) {
    return FLINT(fmpz_mpoly_is_fmpz)(p, ring()) != 0;
}

Whole constant_of(const Poly& p) {
    Whole number;
    FLINT(fmpz_mpoly_get_fmpz)(number, p, ring());
    return number;
}

Degrees degrees_of(const Poly& p) {
    Degrees degrees{};
    if (!is_zero(p)) {
        FLINT(fmpz_mpoly_degrees_si)(degrees.data(), p, ring());
    }
    return degrees;
}

slong degree_in(const Poly& p, Variable v) {
    return FLINT(fmpz_mpoly_degree_si)(p, v, ring());
}

Poly coefficient(const Poly& p, Variable v, slong power) {
    const auto exponent = static_cast<ulong>(power);
    return result_of(FLINT(fmpz_mpoly_get_coeff_vars_ui), p, &v, &exponent, 1);
}

double words_of_coefficients(const Poly& p) {
    return std::abs(static_cast<double>(FLINT(_fmpz_vec_max_bits)(p->coeffs, p->length))) / 64 + 1;
}

Factors factors_of(const Poly& p) {
    fmpz_mpoly_factor_struct found{};
    FLINT(fmpz_mpoly_factor_init)(&found, ring());
    const AtEnd clear([&] { FLINT(fmpz_mpoly_factor_clear)(&found, ring()); });
    if (FLINT(fmpz_mpoly_factor)(&found, p, ring()) == 0) {
        throw Undecided{};
    }
    Factors factors;
    FLINT(fmpz_set)(factors.content, found.constant);
    for (slong index = 0; index < found.num; ++index) {
        factors.powers.emplace_back(result_of(FLINT(fmpz_mpoly_set), found.poly + index),
                                    found.exp[index]);
    }
    return factors;
}

Ball value_at(const Poly& p, std::span<const Ball> point, slong bits, Ball* magnitude) {
    std::vector<std::vector<Ball>> powers(point.size());
    Ball sum;
    Ball term;
    Degrees exponents{};
    for (slong index = 0; index < p->length; ++index) {
        FLINT(fmpz_mpoly_get_term_exp_si)(exponents.data(), p, index, ring());
        FLINT(arb_set_fmpz)(term, p->coeffs + index);
        for (std::size_t v = 0; v < point.size(); ++v) {
            while (std::ssize(powers[v]) < exponents[v]) {
                Ball next;
                FLINT(arb_pow_ui)(next, point[v], powers[v].size() + 1, bits);
                powers[v].push_back(std::move(next));
            }
            if (exponents[v] > 0) {
                FLINT(arb_mul)(term, term, powers[v][exponents[v] - 1], bits);
            }
        }
        FLINT(arb_add)(sum, sum, term, bits);
        if (magnitude != nullptr) {
            FLINT(arb_abs)(term, term);
            FLINT(arb_add)(*magnitude, *magnitude, term, bits);
        }
    }
    return sum;
}

}  // namespace gcs::core::algebra
