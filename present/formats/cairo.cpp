#include "present/formats/cairo.hpp"

#include <dlfcn.h>

#include "dsl/source.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

void* cairo_symbol(const char* name) {
    static void* const library = dlopen("libcairo.so.2", RTLD_LAZY);
    void* symbol = library == nullptr ? nullptr : dlsym(library, name);
    if (symbol == nullptr) {
        throw BadInput("gcs draw", say("no_cairo"));
    }
    return symbol;
}

}  // namespace gcs::core
