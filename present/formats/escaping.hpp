// A user's text as plain text of each format, whatever it holds.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gcs::core {

/// What is not UTF-8 becomes U+FFFD, and a control character a space.
std::vector<char32_t> characters_of(std::string_view text);

/// For the content of an element or a quoted attribute, in XML or HTML.
std::string xml_text(std::string_view text);

/// In ASCII, for any LaTeX document. A character that plain LaTeX lacks is shown by its code.
std::string latex_text(std::string_view text);

/// For one line of CommonMark, and of the dialects that have tables, formulas or subscripts.
std::string markdown_text(std::string_view text);

std::string dxf_text(std::string_view text);

}  // namespace gcs::core
