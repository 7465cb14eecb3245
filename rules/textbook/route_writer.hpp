// Writes a route's moves into the draft, with a note for each.
#pragma once

#include "engine/textbook/route_finder.hpp"
#include "rules/textbook/adoption.hpp"

namespace gcs::core::textbook {

/// `placement` is the sample that says where a new sheet's first objects are put.
WrittenRoute write_route(Draft& draft, const Ways& ways, const ChosenRoute& chosen,
                         const Links& links, std::vector<Entity> goals,
                         std::optional<std::size_t> placement);

}  // namespace gcs::core::textbook
