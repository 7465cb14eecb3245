// All that is found out about a problem.
#pragma once

#include "study/constructibility/question.hpp"
#include "study/diagnosis/motions.hpp"
#include "study/diagnosis/reach.hpp"
#include "study/listing/figures.hpp"
#include "study/questions/claims.hpp"
#include "study/questions/locus.hpp"

namespace gcs::core {

enum class Status : std::uint8_t {
    well_constrained,
    under_constrained,
    over_constrained,
    no_solution,
    undecided,
};

/// Constraints of which each follows from the others, or contradicts them.
struct DependentSet {
    ClaimSet claims;
    std::vector<int> lines;
    bool by_counting = true;  ///< If not, a theorem or the particular values make it so.
};

struct Conflict {
    DependentSet set;
    bool on_every_branch = true;  ///< If not, the sketch's fails and the others were too many.
    int odd_line = 0;             ///< A line without which the others have a figure,
    std::vector<double> agreeing_values{};  ///< and what they make its measure, if it has one.
    Quantity quantity = Quantity::any;      ///< Of that measure.
};

/// What `gcs check` adds.
struct Inspection {
    Rigidity rigidity;
    std::vector<std::string> completion;
    bool by_counting = false;  ///< No witness was found, so theorems may have been missed.
};

struct Answer {
    Plan plan;
    Figures figures;
    Status status = Status::undecided;
    int placement = 0;
    int freedom = 0;
    bool only_scales = false;  ///< Its shape is fixed, and its size is not.
    std::vector<DependentSet> redundant{};
    std::vector<Conflict> conflicts{};
    std::size_t unsettled_sets = 0;  ///< Dependent sets not known to agree or to disagree.
    std::optional<Inspection> inspection{};
    std::optional<Shortfall> shortfall{};  ///< Why no values of the handles give a figure.
    std::optional<Constructibility> constructibility{};  ///< Where it was asked for.
    /// To the problem's questions, into which they point.
    std::vector<ClaimReply> claims{};
    std::vector<LocusReply> loci{};
    bool left_sketch =
        false;  ///< The sketch's own branch has no figure, and the first is another's.
};

}  // namespace gcs::core
