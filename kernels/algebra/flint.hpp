// FLINT and Arb, loaded when they are first needed, so that no other command pays for them.
// Only this folder's sources include this: the libraries' headers define common words as macros.
#pragma once

#include <arb_fmpz_poly.h>
#include <arb_mat.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/nmod_poly.h>

#include <string>
#include <utility>

#include "kernels/algebra/undecided.hpp"

namespace gcs::core::algebra {

/// Throws Undecided if the libraries are not installed.
void* flint_symbol(const char* name);

}  // namespace gcs::core::algebra

/// `FLINT(fmpz_add)(a, b, c)` is `fmpz_add(a, b, c)`.
#define FLINT(name)                                                                       \
    ([] {                                                                                 \
        static const auto function =                                                      \
            reinterpret_cast<decltype(&(name))>(gcs::core::algebra::flint_symbol(#name)); \
        return function;                                                                  \
    }())

namespace gcs::core::algebra {

inline constexpr slong ball_bits = 4096;

/// Owns one of the libraries' values, and converts to the pointer that their functions take.
template <class Raw, class Life>
class Owned {
public:
    Owned() { Life::init(&raw_); }
    Owned(const Owned& other) : Owned() { Life::set(&raw_, &other.raw_); }
    Owned(Owned&& other) noexcept : Owned() { std::swap(raw_, other.raw_); }
    Owned& operator=(Owned other) noexcept {
        std::swap(raw_, other.raw_);
        return *this;
    }
    ~Owned() { Life::clear(&raw_); }

    operator Raw*() { return &raw_; }
    operator const Raw*() const { return &raw_; }
    const Raw* operator->() const { return &raw_; }

private:
    Raw raw_{};
};

struct WholeLife {
    static void init(fmpz* /*zero*/) {}
    static void set(fmpz* to, const fmpz* from) { FLINT(fmpz_set)(to, from); }
    static void clear(fmpz* x) { FLINT(fmpz_clear)(x); }
};
using Whole = Owned<fmpz, WholeLife>;

struct BallLife {
    static void init(arb_ptr x) { FLINT(arb_init)(x); }
    static void set(arb_ptr to, arb_srcptr from) { FLINT(arb_set)(to, from); }
    static void clear(arb_ptr x) { FLINT(arb_clear)(x); }
};
/// A real number within a proved radius.
using Ball = Owned<arb_struct, BallLife>;

/// Runs a clean-up at the end of a scope.
template <class Action>
class AtEnd {
public:
    explicit AtEnd(Action action) : action_(action) {}
    ~AtEnd() { action_(); }
    AtEnd(const AtEnd&) = delete;
    AtEnd& operator=(const AtEnd&) = delete;

private:
    Action action_;
};

Ball ball_at(double number);
double middle_of(const Ball& ball);
std::string digits_of(const fmpz* number);

}  // namespace gcs::core::algebra
