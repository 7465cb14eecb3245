#include "present/words.hpp"

#include <cmath>
#include <map>
#include <unordered_map>

namespace gcs {

namespace {

struct WordFile {
    std::string_view name;
    std::string_view text;
};

constexpr auto word_files = std::to_array<WordFile>({
#include "word_files.inc"
});

std::unordered_map<std::string_view, std::string_view> read_sentences(std::string_view text) {
    std::unordered_map<std::string_view, std::string_view> sentences;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        const std::size_t sign = line.find(" = ");
        if (!line.starts_with('#') && sign != std::string_view::npos) {
            sentences[line.substr(0, sign)] = line.substr(sign + 3);
        }
    }
    return sentences;
}

using Phrasebook = std::unordered_map<std::string_view, std::string_view>;

const std::map<std::string_view, Phrasebook>& phrasebooks() {
    static const auto books = [] {
        std::map<std::string_view, Phrasebook> all;
        for (const WordFile& file : word_files) {
            all[file.name.substr(0, file.name.find_first_of("-."))].merge(
                read_sentences(file.text));
        }
        return all;
    }();
    return books;
}

constexpr std::string_view english = "en";
thread_local std::string_view spoken = english;

}  // namespace

std::vector<std::string> languages() {
    std::vector<std::string> codes;
    for (const auto& book : phrasebooks()) {
        codes.emplace_back(book.first);
    }
    return codes;
}

Speaking::Speaking(std::string_view language) : before_(spoken) {
    const auto book = phrasebooks().find(language);
    spoken = book == phrasebooks().end() ? english : book->first;
}

Speaking::~Speaking() {
    spoken = before_;
}

std::string_view spoken_language() {
    return spoken;
}

std::string_view sentence(std::string_view key) {
    for (const std::string_view language : {spoken, english}) {
        const Phrasebook& book = phrasebooks().at(language);
        if (const auto found = book.find(key); found != book.end()) {
            return found->second;
        }
    }
    return {};
}

std::string filled(std::string_view text,
                   const std::function<std::string(std::string_view)>& fill) {
    std::string result;
    result.reserve(text.size() + 32);
    for (std::size_t open = text.find('{'); open != std::string_view::npos; open = text.find('{')) {
        const std::size_t close = text.find('}', open);
        result += text.substr(0, open);
        result += fill(text.substr(open + 1, close - open - 1));
        text.remove_prefix(close + 1);
    }
    result += text;
    return result;
}

std::string say_list(std::string_view key, std::span<const std::string> args) {
    const std::string_view text = sentence(key);
    return filled(text.empty() ? key : text, [&](std::string_view index) {
        return args[static_cast<std::size_t>(index[0] - '0')];
    });
}

std::string listed(std::span<const std::string> items, std::size_t most) {
    if (items.size() <= 1) {
        return items.empty() ? "" : items[0];
    }
    const std::size_t leading = items.size() > most ? most - 1 : items.size() - 1;
    std::string text = items[0];
    for (const std::string& item : items.subspan(1, leading - 1)) {
        text += ", " + item;
    }
    return items.size() > most ? say("and_more", text, items.size() - leading)
                               : say("and", text, items.back());
}

std::string listed_lines(std::span<const int> lines) {
    std::vector<std::string> numbers;
    for (const int line : lines) {
        numbers.push_back(std::to_string(line));
    }
    return say(lines.size() == 1 ? "line_number" : "line_numbers", listed(numbers));
}

std::string readable(double number, double scale) {
    return std::abs(number) <= 1e-11 * scale ? "0" : fmt::format("{:.7g}", number);
}

}  // namespace gcs
