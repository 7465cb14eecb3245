#include "present/code/sized_formula.hpp"

#include <map>
#include <stdexcept>

#include "kernels/tracing/tracing.hpp"

namespace gcs::core::code {

namespace {

/// Makes all failures one, and asks for the second branch only where that matters.
class Pruner {
public:
    using Branch = tracing::Branch;
    using BranchId = tracing::BranchId;

    explicit Pruner(const tracing::TracedFormula& formula) : formula_(formula) {}

    tracing::TracedFormula pruned() && {
        // A branch comes after those that it leads to.
        std::vector<BranchId> moved;
        for (const Branch& branch : formula_.branches) {
            if (branch.type == Branch::Type::decision) {
                moved.push_back(
                    decision(branch.values[0], moved[branch.next[0]], moved[branch.next[1]]));
            } else {
                moved.push_back(
                    shared(branch.type == Branch::Type::result ? branch : Branch{branch.type}));
            }
        }
        return {formula_.expressions, std::move(branches_), moved[formula_.root]};
    }

private:
    BranchId shared(const Branch& branch) {
        const auto [entry, is_new] =
            ids_.try_emplace({branch.values, branch.next}, static_cast<BranchId>(branches_.size()));
        if (is_new) {
            branches_.push_back(branch);
        }
        return entry->second;
    }

    BranchId decision(tracing::ExpressionId condition, BranchId yes, BranchId no) {
        if (yes == no) {
            return yes;
        }
        const Branch a = branches_[yes];
        const Branch b = branches_[no];
        if (formula_.expressions[condition].op == tracing::Operator::second &&
            a.type == Branch::Type::decision && b.type == a.type && a.values == b.values) {
            const BranchId holds = decision(condition, a.next[0], b.next[0]);
            return decision(a.values[0], holds, decision(condition, a.next[1], b.next[1]));
        }
        return shared({Branch::Type::decision, {condition}, {}, {yes, no}});
    }

    const tracing::TracedFormula& formula_;
    std::vector<Branch> branches_;
    std::map<std::pair<std::vector<tracing::ExpressionId>, std::array<BranchId, 2>>, BranchId> ids_;
};

}  // namespace

// Tracing turns the size into constants. They show their powers when it is doubled, and exactly so,
// as it is a power of two. It is far from any constant that a formula has of its own.
SizedFormula trace_sized(Opcode code, int dimension, Sizes sizes) {
    const double size = sizes == Sizes::below_one ? 0x1p-10 : 0x1p10;
    const tracing::TracedFormula once = tracing::trace_operation(code, size, dimension);
    const tracing::TracedFormula doubled = tracing::trace_operation(code, 2 * size, dimension);
    if (doubled.expressions.size() != once.expressions.size()) {
        throw std::logic_error("a formula changes its form with the figure's size");
    }
    SizedFormula sized{Pruner(once).pruned(), {}};
    for (std::size_t id = 0; id < doubled.expressions.size(); ++id) {
        double& constant = sized.traced.expressions[id].constant;
        const double other = doubled.expressions[id].constant;
        sized.powers.push_back(other == constant ? 0 : std::ilogb(other / constant));
        constant /= std::pow(size, sized.powers.back());
    }
    return sized;
}

}  // namespace gcs::core::code
