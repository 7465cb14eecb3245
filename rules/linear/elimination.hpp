// Sets up and solves the linear equations around whatever has changed.
#pragma once

#include "rules/linear/quadratics.hpp"

namespace gcs::core {

class Elimination {
public:
    enum class Reach : std::uint8_t {
        world_only,
        other_parts,
        quadratic,  ///< Everywhere, and with one distance solved at the end.
    };

    Elimination(Construction& construction, Loci& loci, Senses& senses, Reach reach)
        : c_(construction),
          loci_(loci),
          senses_(senses),
          reach_(reach),
          reader_(construction.journal) {}

    bool advance();
    /// In a loose figure, a large system is at first solved only near each change, or every handle
    /// would cost the whole of it. This solves the rest.
    bool catch_up();

private:
    static std::uint64_t key(PartId part, Entity entity) {
        return std::uint64_t{part} << 32U | entity;
    }

    void read_journal();
    bool solve_around(PartId part, Entity entity);

    Construction& c_;
    Loci& loci_;
    Senses& senses_;
    Reach reach_;
    JournalReader reader_;
    std::deque<std::pair<PartId, Entity>> waiting_;
    std::unordered_set<std::uint64_t> is_waiting_;
    /// By CA-set and entity: in equations that gave nothing since the journal was last read.
    std::unordered_set<std::uint64_t> exhausted_;
    std::unordered_set<std::uint64_t> given_lines_;
    std::vector<std::pair<PartId, Entity>> put_off_;
    /// Entities to gather near changes before a whole system is gathered again.
    std::size_t owed_ = 0;
    bool is_catching_up_ = false;
};

}  // namespace gcs::core
