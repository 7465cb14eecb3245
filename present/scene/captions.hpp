// Running text on a picture.
#pragma once

#include "present/scene/picture.hpp"

namespace gcs::core {

inline constexpr double caption_size = 13;

/// The lines of a text, broken between words where it can be.
std::vector<std::string_view> wrapped_lines(std::string_view text, double width, double size);

/// Adds one line, with this upper left corner, and returns where the next begins.
double add_line(Picture& picture, std::string_view line, const Place& corner, double size,
                Text::Type type = Text::Type::caption);

}  // namespace gcs::core
