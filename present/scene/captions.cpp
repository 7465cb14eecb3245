#include "present/scene/captions.hpp"

#include "present/scene/labels.hpp"

namespace gcs::core {

std::vector<std::string_view> wrapped_lines(std::string_view text, double width, double size) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        std::size_t end = std::min(text.find(' '), text.size());
        while (end < text.size()) {
            const std::size_t next = std::min(text.find(' ', end + 1), text.size());
            if (text_width(text.substr(0, next), size) > width) {
                break;
            }
            end = next;
        }
        // A word that is too long by itself is broken, between two characters.
        while (end > 1 && (text_width(text.substr(0, end), size) > width ||
                           (end < text.size() && (text[end] & 0xC0) == 0x80))) {
            end = std::min(end - 1, static_cast<std::size_t>(width));
        }
        lines.push_back(text.substr(0, end));
        text.remove_prefix(end < text.size() && text[end] == ' ' ? end + 1 : end);
    }
    return lines;
}

double add_line(Picture& picture, std::string_view line, const Place& corner, double size,
                Text::Type type) {
    const Place end = corner + Place{text_width(line, size), Text::height * size};
    picture.texts.push_back({type, std::string(line), {corner, end}, size});
    return end.y + 1;
}

}  // namespace gcs::core
