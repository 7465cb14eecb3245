#include "kernels/algebra/flint.hpp"

#include <dlfcn.h>

namespace gcs::core::algebra {

void* flint_symbol(const char* name) {
    // Arb brings FLINT with it. The name has the version whose headers these are.
    static void* const library = dlopen(GCS_ARB_LIBRARY, RTLD_LAZY);
    void* symbol = library == nullptr ? nullptr : dlsym(library, name);
    if (symbol == nullptr) {
        throw Undecided{"no_library"};
    }
    return symbol;
}

Ball ball_at(double number) {
    Ball ball;
    FLINT(arb_set_d)(ball, number);
    return ball;
}

double middle_of(const Ball& ball) {
    return FLINT(arf_get_d)(&ball->mid, ARF_RND_NEAR);
}

std::string digits_of(const fmpz* number) {
    char* digits = FLINT(fmpz_get_str)(nullptr, 10, number);
    const AtEnd free_digits([&] { FLINT(flint_free)(digits); });
    return digits;
}

}  // namespace gcs::core::algebra
