#include "study/diagnosis/counting.hpp"

#include <set>
#include <utility>

#include "engine/witness/flow.hpp"

namespace gcs::core {

namespace {

/// Jacobs and Hendrickson's game: an object has a pebble for each freedom, and a row takes one. A
/// row is one too many if its objects cannot gather it beside the pebbles of their placement.
class PebbleGame {
public:
    explicit PebbleGame(const Residuals& residuals) : residuals_(residuals) {}

    /// Plays every row of a constraint. Those that are too many add their sets to `over_tight`.
    void add(TermId claim, std::vector<ClaimSet>& over_tight) {
        const auto& rows = residuals_.rows();
        const auto [first, last] =
            std::equal_range(rows.begin(), rows.end(), Row{claim},
                             [](const Row& a, const Row& b) { return a.claim < b.claim; });
        const Flow::Nodes nodes = nodes_of(claim);
        // One object has only two motions, and so have two points that are made one.
        const bool joins = residuals_.terms()[claim]
                               .is<op::SamePoint, op::SameLine, op::SameCircle, op::Same<Point3>>();
        const bool of_frame = std::any_of(nodes.begin(), nodes.end(),
                                          [&](Flow::Node n) { return terms_[n] == no_term; });
        // In space, two points can spin about their line without moving.
        const bool in_space = residuals_.terms().is_in_space();
        const int spare = of_frame ? placement_
                          : nodes.size() == 1 || (joins && nodes.size() == 2)
                              ? (in_space ? 3 : 2)
                              : placement_ - (in_space && nodes.size() == 2 ? 1 : 0);
        for (auto row = first; row != last; ++row) {
            if (flow_.add_equation(nodes, spare)) {
                ++taken_;
            } else {
                over_tight.push_back(claims_within(flow_.reached(), claim));
            }
        }
        for (const Flow::Node node : nodes) {
            claims_at_[node].push_back(played_.size());
        }
        played_.emplace_back(claim, nodes);
    }

    [[nodiscard]] int taken() const { return taken_; }

    /// With three degrees held at a tight constraint, what cannot reach a fourth is rigid with it.
    std::vector<std::vector<TermId>> rigid_parts() {
        std::vector<std::vector<TermId>> parts;
        std::vector<bool> covered(played_.size());
        for (std::size_t index = 0; index < played_.size(); ++index) {
            const Flow::Nodes& seed = played_[index].second;
            if (covered[index] || seed.size() < 2 || flow_.gather(seed, placement_ + 1)) {
                continue;
            }
            std::vector<Flow::Node> part = flow_.reached();
            std::set<Flow::Node> members(part.begin(), part.end());
            for (std::size_t at = 0; at < part.size(); ++at) {
                for (const Flow::Node next : flow_.neighbours(part[at])) {
                    if (!members.contains(next) && !flow_.can_reach_free(next, [&](Flow::Node n) {
                            return members.contains(n);
                        })) {
                        part.insert(part.end(), flow_.reached().begin(), flow_.reached().end());
                        members.insert(flow_.reached().begin(), flow_.reached().end());
                    }
                }
            }
            std::vector<TermId>& named = parts.emplace_back();
            for (const Flow::Node node : members) {
                named.push_back(terms_[node]);
                for (const std::size_t other : claims_at_[node]) {
                    covered[other] = covered[other] || lies_within(other, members);
                }
            }
            std::sort(named.begin(), named.end());
        }
        return parts;
    }

private:
    Flow::Node node_of(TermId term) {
        const auto [entry, fresh] = nodes_.try_emplace(term);
        if (fresh) {
            entry->second = flow_.add_node(
                term == no_term ? placement_
                                : static_cast<int>(freedoms_of(residuals_.terms()[term].kind)));
            terms_.push_back(term);
            claims_at_.emplace_back();
        }
        return entry->second;
    }

    Flow::Nodes nodes_of(TermId claim) {
        const Terms& terms = residuals_.terms();
        std::set<Flow::Node> nodes;
        std::set<TermId> seen;
        for (std::vector<TermId> pending{claim}; !pending.empty();) {
            const TermId id = pending.back();
            pending.pop_back();
            const bool unknown = residuals_.first_column(id) != no_term;
            if (unknown || terms[id].word().has(trait::absolute)) {
                nodes.insert(node_of(unknown ? id : no_term));
            }
            if ((!unknown || id == claim) && seen.insert(id).second) {
                pending.insert(pending.end(), terms[id].step.inputs().begin(),
                               terms[id].step.inputs().end());
            }
        }
        return {nodes.begin(), nodes.end()};
    }

    [[nodiscard]] bool lies_within(std::size_t played, const std::set<Flow::Node>& members) const {
        const Flow::Nodes& nodes = played_[played].second;
        return std::all_of(nodes.begin(), nodes.end(),
                           [&](Flow::Node node) { return members.contains(node); });
    }

    [[nodiscard]] ClaimSet claims_within(const std::vector<Flow::Node>& nodes,
                                         TermId latest) const {
        const std::set<Flow::Node> members(nodes.begin(), nodes.end());
        std::set<TermId> claims{latest};
        for (const Flow::Node node : nodes) {
            for (const std::size_t played : claims_at_[node]) {
                if (lies_within(played, members)) {
                    claims.insert(played_[played].first);
                }
            }
        }
        return {claims.begin(), claims.end()};
    }

    const Residuals& residuals_;
    int placement_ = placement_freedoms(residuals_.terms().is_in_space());
    Flow flow_;
    std::unordered_map<TermId, Flow::Node> nodes_;
    std::vector<TermId> terms_;                        ///< By node.
    std::vector<std::vector<std::size_t>> claims_at_;  ///< By node, into `played_`.
    std::vector<std::pair<TermId, Flow::Nodes>> played_;
    int taken_ = 0;
};

}  // namespace

Structure count_structure(const Residuals& residuals) {
    Structure structure;
    PebbleGame game(residuals);
    TermId previous = no_term;
    for (const Row& row : residuals.rows()) {
        if (std::exchange(previous, row.claim) != row.claim) {
            game.add(row.claim, structure.over_tight);
        }
    }
    auto& sets = structure.over_tight;
    sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
    structure.degrees_left = static_cast<int>(residuals.column_count()) - game.taken();
    structure.rigid_parts = game.rigid_parts();
    return structure;
}

bool is_over_tight(const Residuals& residuals, const ClaimSet& claims) {
    std::vector<ClaimSet> over_tight;
    PebbleGame game(residuals);
    for (const TermId claim : claims) {
        game.add(claim, over_tight);
    }
    return !over_tight.empty();
}

}  // namespace gcs::core
