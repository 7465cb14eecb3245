// What the fuzz targets share.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "dsl/source.hpp"

namespace gcs::core::fuzz {

/// libFuzzer saves the input on which the program aborts.
inline void demand(bool holds, const char* what) {
    if (!holds) {
        std::fprintf(stderr, "It is not so that %s.\n", what);
        std::abort();
    }
}

inline Source source_of(const std::uint8_t* data, std::size_t size) {
    return {"input", std::string(data, data + size)};
}

/// A refusal is the only exception allowed, and it has to say what is wrong and where.
inline void check_refusal(const BadInput& refusal, std::size_t size) {
    demand(!refusal.diagnostics().empty(), "a refusal has a cause");
    for (const Diagnostic& diagnostic : refusal.diagnostics()) {
        demand(!diagnostic.message.empty() && !to_text(diagnostic).empty(), "an error has words");
        demand(diagnostic.line >= 0 && static_cast<std::size_t>(diagnostic.line) <= size + 1,
               "an error's line is in the file");
        demand(diagnostic.line == 0 || (diagnostic.column >= 0 &&
                                        static_cast<std::size_t>(diagnostic.column) <= size + 1),
               "an error's column is in its line");
    }
}

}  // namespace gcs::core::fuzz
