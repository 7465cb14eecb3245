// From a line as it was typed to the plain spelling that the grammar reads: `a² − √2;` is
// `a^2 - sqrt(2)`. What could be read in two ways is left as it is, for the grammar to refuse.
#pragma once

#include <string>
#include <string_view>

namespace gcs::core {

/// Whether the text is ASCII with nothing in it to decode or to respell.
bool is_plain(std::string_view text);

/// The statement of a UTF-8 line, without its comment and outer blanks.
std::string plain_statement(std::string_view line);

/// The part of the line that these bytes of its plain statement were typed as.
std::string_view typed_part(std::string_view line, std::size_t first, std::size_t count);

/// A name or a value from outside a file, as a file would be read. Throws BadInput if it is no
/// text.
std::string plain_name(std::string_view typed);

}  // namespace gcs::core
