#include "rules/textbook/stuck_parts.hpp"

namespace gcs::core {

namespace {

constexpr std::size_t most_neighbours = 32;
constexpr std::size_t most_surveys = 12;

}  // namespace

StuckParts::StuckParts(const Problem& problem, std::span<const Rule> rules,
                       Construction& construction)
    : problem_(problem), rules_(rules), c_(construction), excerpts_(problem) {
    // Those that may start come first in each list, and so are the first to be taken in.
    for (const bool may_start : {true, false}) {
        for (TermId id = 0; id < problem.terms.size() && (may_start || !claims_.empty()); ++id) {
            const Term& term = problem.terms[id];
            if (term.is_claim() &&
                may_start == (term.word().role != Role::condition && !is_bar(term))) {
                index(id, may_start ? Start::yes : Start::no);
            }
        }
    }
    // What the author has named may be just the object that a construction needs.
    for (const Name& name : claims_.empty() ? std::span<const Name>() : problem.names) {
        const Term& term = problem.terms[name.term];
        if (name.sort < Sort::segment && term.kind != Kind::number && !term.unknown &&
            !claims_.contains(name.term)) {
            index(name.term, Start::no);
        }
    }
}

bool StuckParts::is_bar(const Term& claim) const {
    const Terms& terms = problem_.terms;
    const auto is_side = [&](TermId side, TermId length) {
        return terms[side].is<op::Distance>() && excerpts_.is_constant(length) &&
               std::ranges::all_of(terms[side].step.inputs(), [&](TermId end) {
                   return terms[end].unknown || excerpts_.is_constant(end);
               });
    };
    const auto& sides = claim.step.operands;
    return claim.is<op::SameNumber>() &&
           (is_side(sides[0], sides[1]) || is_side(sides[1], sides[0]));
}

void StuckParts::index(TermId id, Start start) {
    Claim claim{.may_start = start == Start::yes};
    std::vector<TermId> cone{id};
    std::set<Entity> shapes;
    for (std::size_t at = 0; at < cone.size(); ++at) {
        const Term& term = problem_.terms[cone[at]];
        const bool is_given = excerpts_.is_given_point(cone[at]);
        if (is_given || is_chosen(term)) {
            claim.objects.push_back(cone[at]);
        }
        if (term.kind != Kind::number) {
            const Entity shape = c_.facts.find(cone[at]);
            shapes.insert(
                {shape, term.kind == Kind::circle ? c_.facts.result_of<op::Center>(shape) : shape});
        }
        if (is_given || term.unknown) {
            continue;
        }
        claim.is_absolute = claim.is_absolute || term.word().has(trait::absolute);
        for (const TermId input : term.step.inputs()) {
            cone.insert(cone.end(), std::ranges::count(cone, input) == 0 ? 1 : 0, input);
        }
        if (cone.size() > most_terms_of_part) {
            return;
        }
    }
    for (const Entity shape : shapes) {
        claims_about_[shape].push_back(id);
    }
    claims_.emplace(id, std::move(claim));
}

std::span<const TermId> StuckParts::claims_about(Entity entity) const {
    const auto found = claims_about_.find(entity);
    return found == claims_about_.end() ? std::span<const TermId>() : found->second;
}

std::vector<TermId> StuckParts::claims_near(std::span<const FactId> facts) const {
    std::set<TermId> near;
    for (const FactId id : claims_.empty() ? std::span<const FactId>() : facts) {
        if (id != no_fact) {
            c_.facts[id].for_each_entity([&](Entity entity) {
                if (!c_.knows(world, entity)) {
                    near.insert(claims_about(entity).begin(), claims_about(entity).end());
                }
            });
        }
    }
    return {near.begin(), near.end()};
}

std::vector<TermId> StuckParts::all_claims() const {
    std::vector<TermId> all;
    for (const auto& entry : claims_) {
        all.push_back(entry.first);
    }
    return all;
}

std::map<PartId, std::size_t> StuckParts::hosts_of(std::span<const TermId> objects) const {
    std::map<PartId, std::size_t> hosts;
    for (const TermId object : objects) {
        for (const Placement& placement : c_.placements(c_.facts.find(object))) {
            ++hosts[placement.part];
        }
    }
    return hosts;
}

/// What a merge has left behind has no open fact, and is not at hand in any part.
bool StuckParts::is_at_hand(const Claim& claim) const {
    return std::ranges::none_of(claim.objects, [&](TermId object) {
        return c_.left_behind(c_.facts.find(object)) != nullptr;
    });
}

StuckParts::Neighbourhood StuckParts::around(TermId start) const {
    const auto& first = claims_.at(start).objects;
    Neighbourhood near{{first.begin(), first.end()}, {}};
    const auto is_new = [&](TermId object) {
        return std::ranges::count(near.objects, object) == 0;
    };
    for (std::size_t at = 0; at < near.objects.size(); ++at) {
        for (const TermId id : claims_about(c_.facts.find(near.objects[at]))) {
            const Claim& claim = claims_.at(id);
            const auto news =
                static_cast<std::size_t>(std::ranges::count_if(claim.objects, is_new));
            if (near.objects.size() + news <= most_neighbours && is_at_hand(claim)) {
                std::ranges::copy_if(claim.objects, std::back_inserter(near.objects), is_new);
                near.claims.insert(id);
            }
        }
    }
    return near;
}

bool StuckParts::offer(std::span<const TermId> starts,
                       const std::function<bool(const StuckPart&)>& take) {
    // By claims and host, where `no_part` stands for the figure alone.
    std::map<std::pair<std::set<TermId>, PartId>, Survey> surveys;
    for (const TermId start : starts) {
        const Claim& claim = claims_.at(start);
        const auto holds_all = [&](const auto& host) {
            return host.second == claim.objects.size();
        };
        if (!claim.may_start || claim.objects.size() > most_objects_of_part || !is_at_hand(claim) ||
            std::ranges::any_of(hosts_of(claim.objects), holds_all)) {
            continue;
        }
        const Neighbourhood near = around(start);
        std::vector<PartId> hosts{no_part};
        for (const auto& [host, count] : hosts_of(near.objects)) {
            hosts.push_back(host);
        }
        if (c_.is_anchored() && std::ranges::count(hosts, world) == 0) {
            hosts.push_back(world);
        }
        for (const PartId host : hosts) {
            std::set<TermId> claims = near.claims;
            std::erase_if(claims,
                          [&](TermId id) { return host != world && claims_.at(id).is_absolute; });
            if (!claims.contains(start) ||
                (surveys.size() == most_surveys && !surveys.contains({claims, host}))) {
                continue;
            }
            const Survey& survey =
                surveys.try_emplace({claims, host}, problem_, excerpts_, rules_, c_, claims, host)
                    .first->second;
            if (survey.offer(start, near.objects, take)) {
                return true;
            }
        }
    }
    return false;
}

}  // namespace gcs::core
