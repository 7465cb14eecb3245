// A text file by lines, and the errors that point into it.
#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace gcs::core {

class Source {
public:
    /// Decodes a file's bytes. Throws BadInput if they are no text, or too much of it.
    Source(std::string name, std::string text);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] int line_count() const { return static_cast<int>(starts_.size()) - 1; }
    /// A line as it was typed, in UTF-8 and without its ending. The first is number 1.
    [[nodiscard]] std::string_view line(int number) const;
    /// A line without its comment and outer blanks, in the plain spelling that the grammar reads.
    [[nodiscard]] std::string_view statement(int number) const;

private:
    std::string name_;
    std::string text_;
    std::vector<std::size_t> starts_;
    std::map<int, std::string> respelled_;  ///< By line: the statements not typed plainly.
};

/// A fault in the line being read. `where` is a part of that line's statement.
struct Mistake {
    std::string_view where;
    std::string message;
};

struct Diagnostic {
    std::string file;
    int line = 0;    ///< 0 where there is no text to point at.
    int column = 0;  ///< In characters, from 1.
    int width = 1;
    std::string message;
    std::string excerpt;
};

Diagnostic locate(const Source& source, int line, const Mistake& mistake);

/// `file:line:column: error: cause`, then the line and a caret under the place.
std::string to_text(const Diagnostic& diagnostic);

/// All that is wrong with an input.
class BadInput : public std::runtime_error {
public:
    explicit BadInput(std::vector<Diagnostic> diagnostics);
    BadInput(const std::string& file, const std::string& message);

    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

private:
    std::vector<Diagnostic> diagnostics_;
};

}  // namespace gcs::core
