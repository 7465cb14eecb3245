#include "present/page/page.hpp"
namespace gcs {
std::string lesson_page(const Problem&, const Scene&, std::size_t, const Drawing*) {
    throw BadInput("gcs", "not built");
}
}  // namespace gcs
