// The record that a rule leaves of what it did: all that is needed to put a step into words.
#pragma once

#include "engine/construction/glossary.hpp"

namespace gcs::core {

/// A rigid part, built in a frame of its own. The world's frame is that of the answer.
using PartId = std::uint32_t;
inline constexpr PartId world = 0;
inline constexpr PartId no_part = no_entity;

/// An entity of the problem, or a helper value, or an entity with its value.
struct Mention {
    Entity entity = no_entity;
    Ref ref = no_ref;
};

/// A number chosen freely. Its Parameter step has an index past those of the problem's names.
struct Handle {
    std::string name;
    Decimal value;
    bool is_set = false;  ///< By the user.
};

struct Note {
    std::string_view rule;
    /// The key of its sentence. Empty for a rule from a file, which brings its own.
    std::string_view phrase;
    Mention subject;  ///< What it builds or tests; the step is shown if that value is needed.
    PartId part = world;
    SmallVector<Mention, 3> mentions{};  ///< For a rule from a file, by variable.
    SmallVector<FactId, 2> facts{};
    PartId moved = no_part;  ///< The part that this step fits into `part`.
};

/// All that is said of a program's steps.
struct Account {
    std::deque<Note> notes;
    std::vector<Entity> entities;  ///< By step: the entity whose value it is, or `no_entity`.
    std::vector<Handle> handles;
    Glossary glossary;
    bool may_repeat_figures = false;  ///< Several branches may give one figure, or move it rigidly.
};

}  // namespace gcs::core
