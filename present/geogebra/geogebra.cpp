#include "present/geogebra/geogebra.hpp"
namespace gcs {
std::string geogebra_file(const Scene&, std::size_t) {
    throw BadInput("gcs", "not built");
}
}  // namespace gcs
