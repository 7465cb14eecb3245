#include "api/results.hpp"

namespace gcs {

Result write(std::ostream& /*out*/, const Problem& /*problem*/, const Sweep& /*sweep*/,
             const Options& /*options*/) {
    throw Error("gcs sweep", "this build cannot sweep");
}

}  // namespace gcs
