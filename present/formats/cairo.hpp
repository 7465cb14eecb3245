// Cairo's functions, loaded when they are first needed. Linking it would load two dozen libraries
// into every run, which takes longer than most problems do.
#pragma once

#include <cairo/cairo-pdf.h>
#include <cairo/cairo.h>

namespace gcs::core {

/// Throws BadInput if Cairo is not installed.
void* cairo_symbol(const char* name);

}  // namespace gcs::core

/// `CAIRO(stroke)(pen)` is `cairo_stroke(pen)`.
#define CAIRO(name)                                                                             \
    ([] {                                                                                       \
        static const auto function =                                                            \
            reinterpret_cast<decltype(&cairo_##name)>(gcs::core::cairo_symbol("cairo_" #name)); \
        return function;                                                                        \
    }())
