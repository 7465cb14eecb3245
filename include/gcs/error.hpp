// What the library throws for bad input.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace gcs {

struct Diagnostic {
    std::string file;  ///< Or the name or option that is at fault.
    int line = 0;      ///< From 1. It is 0 where there is no text to point at.
    int column = 0;    ///< In characters, from 1.
    std::string message;
};

/// `what()` has a `file:line:column: error: cause` for each fault, with the line that it is in.
class Error : public std::runtime_error {
public:
    Error(const std::string& text, std::vector<Diagnostic> diagnostics)
        : std::runtime_error(text), diagnostics_(std::move(diagnostics)) {}
    Error(const std::string& subject, const std::string& message)
        : Error(subject + ": error: " + message + "\n", {{subject, 0, 0, message}}) {}

    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

private:
    std::vector<Diagnostic> diagnostics_;
};

}  // namespace gcs
