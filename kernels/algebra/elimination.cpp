#include "kernels/algebra/elimination.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace gcs::core::algebra {

namespace {

std::vector<Poly> irreducibles(const Poly& p) {
    std::vector<Poly> factors;
    for (auto& [factor, exponent] : factors_of(p).powers) {
        factors.push_back(std::move(factor));
    }
    return factors;
}

/// Of factors whose product vanishes at the root, the product of those that may.
Poly vanishing(std::span<const Poly> factors, std::span<const Ball> root) {
    Poly product = constant(1);
    for (const Poly& factor : factors) {
        if (factors.size() == 1 || FLINT(arb_contains_zero)(value_at(factor, root)) != 0) {
            product = product * factor;
        }
    }
    return product;
}

/// What the size of a resultant is foretold from.
struct Outline {
    Degrees degrees;
    double total = 0;
    double terms = 0;
    double words = 0;

    explicit Outline(const Poly& p)
        : degrees(degrees_of(p)),
          total(static_cast<double>(FLINT(fmpz_mpoly_total_degree_si)(p, ring()))),
          terms(static_cast<double>(p->length)),
          words(words_of_coefficients(p)) {}
};

/// Its terms are at most those of a box of degrees, of a simplex, and of all products.
double resultant_size(const Outline& a, const Outline& b, Variable v) {
    const auto m = static_cast<double>(a.degrees[v]);
    const auto n = static_cast<double>(b.degrees[v]);
    const double total = a.total * n + b.total * m - m * n;
    double box = 1;
    double simplex = 1;
    double count = 0;
    for (std::size_t other = 0; other < most_variables; ++other) {
        const double degree =
            static_cast<double>(a.degrees[other]) * n + static_cast<double>(b.degrees[other]) * m;
        if (degree > 0 && static_cast<Variable>(other) != v) {
            box *= degree + 1;
            count += 1;
            simplex *= (total + count) / count;
        }
    }
    return std::min({box, simplex, std::pow(a.terms, n) * std::pow(b.terms, m)}) *
           (1 + (a.words - 1) * n + (b.words - 1) * m);
}

/// Where only powers of v^k occur, v^k takes the place of v.
void deflate(Isolated& system, Variable wanted) {
    Degrees strides{};
    Degrees exponents{};
    for (const Poly& p : system.equations) {
        for (slong term = 0; term < p->length; ++term) {
            FLINT(fmpz_mpoly_get_term_exp_si)(exponents.data(), p, term, ring());
            std::ranges::transform(strides, exponents, strides.begin(), std::gcd<slong, slong>);
        }
    }
    strides[wanted] = 1;
    for (std::size_t v = 0; v < most_variables; ++v) {
        strides[v] = std::max<slong>(strides[v], 1);
        if (strides[v] > 1) {
            FLINT(arb_pow_ui)(system.root[v], system.root[v], strides[v], ball_bits);
        }
    }
    // A small fmpz is its own value.
    const Degrees shifts{};
    for (Poly& p : system.equations) {
        FLINT(fmpz_mpoly_deflate)(p, p, shifts.data(), strides.data(), ring());
    }
}

bool has_only(const Poly& p, Variable v) {
    Degrees degrees = degrees_of(p);
    return std::exchange(degrees[v], 0) > 0 && degrees == Degrees{};
}

Poly in_first_variable(const Poly& p, Variable v) {
    Poly renamed;
    for (slong power = degree_in(p, v); power >= 0; --power) {
        renamed = renamed * variable(0) + coefficient(p, v, power);
    }
    return renamed;
}

}  // namespace

const std::vector<Poly>& Eliminator::resultant_factors(const Poly& a, const Poly& b, Variable v) {
    const std::array key{v, a->length, b->length};
    for (auto [at, end] = known_.equal_range(key); at != end; ++at) {
        if (at->second.first == a && at->second.second == b) {
            return at->second.factors;
        }
    }
    const double size = resultant_size(Outline(a), Outline(b), v);
    constexpr double least_charge = 1000;
    if (size > most_size_ || spent_ + size > most_size_in_all) {
        throw Undecided{};
    }
    spent_ += size + least_charge;
    effort_.add(static_cast<std::uint64_t>(size + least_charge));
    if (effort_.interrupted()) {
        throw Undecided{};
    }
    Poly resultant;
    if (FLINT(fmpz_mpoly_resultant)(resultant, a, b, v, ring()) == 0) {
        throw Undecided{};
    }
    return known_.emplace(key, Resultant{a, b, irreducibles(resultant)})->second.factors;
}

void Eliminator::eliminate_one(Isolated& system, Variable wanted, double blur) {
    std::vector<Poly>& equations = system.equations;
    const std::vector<Outline> outlines(equations.begin(), equations.end());
    double least = std::numeric_limits<double>::infinity();
    std::pair<std::size_t, Variable> best{0, -1};
    for (std::size_t pivot = 0; pivot < outlines.size(); ++pivot) {
        for (Variable v = 0; v < std::ssize(system.root); ++v) {
            if (v == wanted || outlines[pivot].degrees[v] == 0) {
                continue;
            }
            double size = 0;
            for (std::size_t other = 0; other < outlines.size(); ++other) {
                if (other != pivot && outlines[other].degrees[v] > 0) {
                    size += resultant_size(outlines[pivot], outlines[other], v);
                }
            }
            size *= std::exp(blur * dice_.roll());
            if (size < least) {
                least = size;
                best = {pivot, v};
            }
        }
    }
    const auto [pivot, v] = best;
    if (v < 0) {
        throw Undecided{"singular"};
    }
    std::vector<Poly> next;
    for (std::size_t other = 0; other < equations.size(); ++other) {
        if (other == pivot) {
            continue;
        }
        Poly left =
            outlines[other].degrees[v] == 0
                ? std::move(equations[other])
                : vanishing(resultant_factors(equations[pivot], equations[other], v), system.root);
        if (!is_constant(left) && std::ranges::count(next, left) == 0) {
            next.push_back(std::move(left));
        }
    }
    equations = std::move(next);
}

Number Eliminator::in_one_order(Isolated system, Variable wanted, double blur) {
    for (;;) {
        for (const Poly& p : system.equations) {
            if (has_only(p, wanted)) {
                const Poly minimal = vanishing(irreducibles(p), system.root);
                if (irreducibles(minimal).size() != 1) {
                    throw Undecided{};
                }
                return {in_first_variable(minimal, wanted), system.root[wanted]};
            }
        }
        deflate(system, wanted);
        eliminate_one(system, wanted, blur);
    }
}

/// The order decides between milliseconds and hours, and the greedy one is not always good.
Number Eliminator::coordinate(const Isolated& system, Variable wanted) {
    constexpr int orders = 12;
    Undecided reason;
    for (const double share : {0.02, 0.1, 1.0}) {
        most_size_ = share * most_size_of_polynomial;
        for (int order = 0; order < (share < 1 ? orders : 1) && !effort_.interrupted(); ++order) {
            try {
                return in_one_order(system, wanted, order == 0 ? 0 : 3);
            } catch (const Undecided& failure) {
                reason = failure;
            }
        }
    }
    throw effort_.interrupted() ? Undecided{"interrupted"} : reason;
}

Number Eliminator::quotient(Isolated system, const Poly& above, const Poly& below) {
    Ball value = value_at(above, system.root);
    FLINT(arb_div)(value, value, value_at(below, system.root), ball_bits);
    const Variable wanted = std::ssize(system.root);
    system.equations.push_back(variable(wanted) * below - above);
    system.root.push_back(std::move(value));
    return coordinate(system, wanted);
}

}  // namespace gcs::core::algebra
