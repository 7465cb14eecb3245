// Files of other programs, told by how they begin.
#pragma once

#include <string>
#include <string_view>

namespace gcs::core {

/// Throws BadInput for a zip, a PDF, XML and the like. No problem or rule file begins as they do.
void refuse_other_formats(const std::string& name, std::string_view bytes);

}  // namespace gcs::core
