#include "dsl/source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/text/limits.hpp"

namespace gcs::core {

namespace {

bool starts_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

int characters(std::string_view text) {
    return static_cast<int>(std::count_if(text.begin(), text.end(), starts_character));
}

/// The characters of `text` from `first` on, at most `count`, with control codes as blanks.
std::string printable(std::string_view text, int first, int count) {
    std::string shown;
    int index = -1;
    for (const char byte : text) {
        index += starts_character(byte) ? 1 : 0;
        if (index >= first && index < first + count) {
            shown += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
        }
    }
    return shown;
}

std::string joined(const std::vector<Diagnostic>& diagnostics) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        text += to_text(diagnostic);
    }
    return text;
}

}  // namespace

Source::Source(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)) {
    if (text_.size() > limits::file_bytes) {
        throw BadInput(name_, fmt::format("the file is larger than the limit of {} MB",
                                          limits::file_bytes / 1'000'000));
    }
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    std::size_t start = text_.starts_with(byte_order_mark) ? byte_order_mark.size() : 0;
    while (start < text_.size()) {
        starts_.push_back(start);
        const auto end = std::find_if(text_.begin() + static_cast<std::ptrdiff_t>(start),
                                      text_.end(), [](char c) { return c == '\n' || c == '\r'; });
        start = static_cast<std::size_t>(end - text_.begin());
        start += text_.compare(start, 2, "\r\n") == 0 ? 2 : 1;
    }
    starts_.push_back(text_.size());
}

std::string_view Source::line(int number) const {
    const std::size_t start = starts_[number - 1];
    std::string_view text = std::string_view(text_).substr(start, starts_[number] - start);
    while (text.ends_with('\n') || text.ends_with('\r')) {
        text.remove_suffix(1);
    }
    return text;
}

std::string_view Source::statement(int number) const {
    std::string_view text = line(number);
    text = text.substr(0, text.find('#'));
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

Diagnostic locate(const Source& source, int line, const Mistake& mistake) {
    const std::string_view text = source.line(line);
    const auto start = static_cast<std::size_t>(mistake.where.data() - text.data());
    return {source.name(),
            line,
            characters(text.substr(0, start)) + 1,
            std::max(1, characters(mistake.where)),
            mistake.message,
            std::string(text)};
}

std::string to_text(const Diagnostic& diagnostic) {
    if (diagnostic.line == 0) {
        return fmt::format("{}: error: {}\n", diagnostic.file, diagnostic.message);
    }
    constexpr int window = 120;
    const int first = diagnostic.column > window - 20 ? diagnostic.column - window / 2 : 0;
    const int indent = diagnostic.column - 1 - first;
    return fmt::format("{}:{}:{}: error: {}\n    {}\n    {}^{}\n", diagnostic.file, diagnostic.line,
                       diagnostic.column, diagnostic.message,
                       printable(diagnostic.excerpt, first, window), std::string(indent, ' '),
                       std::string(std::min(diagnostic.width, window - indent) - 1, '~'));
}

BadInput::BadInput(std::vector<Diagnostic> diagnostics)
    : std::runtime_error(joined(diagnostics)), diagnostics_(std::move(diagnostics)) {}

BadInput::BadInput(const std::string& file, const std::string& message)
    : BadInput({Diagnostic{file, 0, 0, 1, message, ""}}) {}

}  // namespace gcs::core
