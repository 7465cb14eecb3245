#include "dsl/source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/text/characters.hpp"
#include "dsl/text/encoding.hpp"
#include "dsl/text/faults.hpp"
#include "dsl/text/formats.hpp"
#include "dsl/text/spelling.hpp"
#include "dsl/words.hpp"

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
        if (index >= first + count) {
            break;
        }
        if (index >= first) {
            shown += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
        }
    }
    return shown;
}

/// A message quotes names and numbers, which may be of any length.
std::string abridged(const std::string& message) {
    constexpr int half = 200;
    const int length = characters(message);
    return length <= 3 * half
               ? message
               : printable(message, 0, half) + " ... " + printable(message, length - half, half);
}

std::vector<Diagnostic>& cut_to_limit(std::vector<Diagnostic>& diagnostics) {
    if (diagnostics.size() > limits::errors) {
        diagnostics.resize(limits::errors + 1);
        diagnostics.back().message = say("more_errors", limits::errors);
        diagnostics.back().excerpt.clear();
    }
    return diagnostics;
}

std::string_view without_comment(std::string_view line) {
    line = line.substr(0, line.find('#'));
    while (line.starts_with(' ') || line.starts_with('\t')) {
        line.remove_prefix(1);
    }
    while (line.ends_with(' ') || line.ends_with('\t')) {
        line.remove_suffix(1);
    }
    return line;
}

/// Where each line starts, and then where the text ends.
std::vector<std::size_t> line_starts(const std::string& name, std::string_view text) {
    std::vector<std::size_t> starts;
    std::size_t feed = text.find('\n');
    std::size_t carriage = text.find('\r');
    for (std::size_t start = 0; start < text.size();) {
        starts.push_back(start);
        feed = feed < start ? text.find('\n', start) : feed;
        carriage = carriage < start ? text.find('\r', start) : carriage;
        const std::size_t end = std::min({feed, carriage, text.size()});
        if (starts.size() > limits::lines) {
            refuse_file(name, say("too_many_lines", limits::lines),
                        static_cast<int>(starts.size()));
        }
        if (end - start > limits::line_bytes) {
            refuse_file(name, say("line_too_long", limits::line_bytes / 1'000'000),
                        static_cast<int>(starts.size()));
        }
        start = end + (end == carriage && feed == end + 1 ? 2 : 1);
    }
    starts.push_back(text.size());
    return starts;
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
        refuse_file(name_, say("file_too_large", limits::file_bytes / 1'000'000));
    }
    const bool plain = is_plain(text_);
    if (!plain) {
        text_ = decoded(name_, std::move(text_));
    }
    refuse_other_formats(name_, text_);
    starts_ = line_starts(name_, text_);
    for (int number = 1; !plain && number <= line_count(); ++number) {
        if (const std::string_view typed = without_comment(line(number)); !is_plain(typed)) {
            if (std::string respelled = plain_statement(typed); respelled != typed) {
                respelled_.emplace_hint(respelled_.end(), number, std::move(respelled));
            }
        }
    }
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
    const auto respelled = respelled_.find(number);
    return respelled != respelled_.end() ? respelled->second : without_comment(line(number));
}

Diagnostic locate(const Source& source, int line, const Mistake& mistake) {
    const std::string_view text = source.line(line);
    const std::string_view statement = source.statement(line);
    std::string_view where = mistake.where;
    if (statement.data() != without_comment(text).data()) {
        where = typed_part(text, static_cast<std::size_t>(where.data() - statement.data()),
                           where.size());
    }
    return {source.name(),
            line,
            characters({text.data(), where.data()}) + 1,
            std::max(1, characters(where)),
            abridged(mistake.message),
            std::string(text)};
}

std::string to_text(const Diagnostic& diagnostic) {
    if (diagnostic.line == 0) {
        return fmt::format("{}: error: {}\n", diagnostic.file, diagnostic.message);
    }
    std::string head = fmt::format("{}:{}:{}: error: {}\n", diagnostic.file, diagnostic.line,
                                   diagnostic.column, diagnostic.message);
    if (diagnostic.excerpt.empty()) {
        return head;
    }
    constexpr int window = 120;
    const int first = diagnostic.column > window - 20 ? diagnostic.column - window / 2 : 0;
    const int before = diagnostic.column - 1 - first;
    const std::string shown = printable(diagnostic.excerpt, first, window);
    const std::size_t indent = width_on_screen(printable(shown, 0, before));
    const std::size_t width = width_on_screen(printable(shown, before, diagnostic.width));
    return fmt::format("{}    {}\n    {}^{}\n", head, shown, std::string(indent, ' '),
                       std::string(std::max<std::size_t>(width, 1) - 1, '~'));
}

BadInput::BadInput(std::vector<Diagnostic> diagnostics)
    : std::runtime_error(joined(cut_to_limit(diagnostics))), diagnostics_(std::move(diagnostics)) {}

BadInput::BadInput(const std::string& file, const std::string& message)
    : BadInput({Diagnostic{file, 0, 0, 1, message, ""}}) {}

}  // namespace gcs::core
