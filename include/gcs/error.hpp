// What the library throws for bad input.
#pragma once

#include <memory>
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

/// While it lives, the errors that its thread meets in problems and rule files are in one of the
/// `languages()`. Otherwise they are in English, or in a report in the language of its options.
class ErrorsIn {
public:
    explicit ErrorsIn(const std::string& language);
    ErrorsIn(const ErrorsIn&) = delete;
    ErrorsIn& operator=(const ErrorsIn&) = delete;

private:
    std::shared_ptr<const void> speaking_;
};

}  // namespace gcs
