// Ways to give up on an input.
#pragma once

#include "dsl/source.hpp"
#include "dsl/text/limits.hpp"

namespace gcs::core {

/// For a fault that has no place within a line. Editors still need a line and a column.
[[noreturn]] inline void refuse_file(const std::string& name, const std::string& message,
                                     int line = 1) {
    throw BadInput({Diagnostic{name, line, 1, 1, message, ""}});
}

/// Throws once there are more errors than would be shown.
inline void add_error(std::vector<Diagnostic>& errors, Diagnostic error) {
    errors.push_back(std::move(error));
    if (errors.size() > limits::errors) {
        throw BadInput(errors);
    }
}

}  // namespace gcs::core
