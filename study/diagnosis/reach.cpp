#include "study/diagnosis/reach.hpp"

#include <map>
#include <queue>

#include "engine/witness/residuals.hpp"
#include "kernels/formulas/measures.hpp"

namespace gcs::core {

namespace {

/// Links looked at. It allows all pairs in a figure of a thousand bars.
constexpr std::int64_t most_links = 5'000'000;
constexpr std::size_t most_givens = 100;

struct Link {
    Entity to = no_entity;
    double length = 0;
    FactId fact = no_fact;  ///< None between givens.
};

/// By point: the points and lines that it is a known distance from.
using Links = std::map<Entity, std::vector<Link>>;

Links links_of(const Problem& problem, const FactStore& facts) {
    std::map<Entity, Value<double>> known;
    const std::vector<bool> constant = constant_terms(problem.terms);
    Constants constants(problem.terms);
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        if (const auto value =
                constant[id] && !problem.terms[id].is_claim() ? constants.of(id) : std::nullopt) {
            known.emplace(facts.find(id), *value);
        }
    }
    Links links;
    const auto add = [&](Entity from, Link link) {
        links[from].push_back(link);
        if (facts.kind(link.to) == Kind::point) {
            links[link.to].push_back({from, link.length, link.fact});
        }
    };
    for (FactId id = 0; id < facts.fact_count(); ++id) {
        const Fact& fact = facts[id];
        const bool is_span = (fact.is<op::Distance>() || fact.is<op::DistanceToLine>()) &&
                             known.contains(fact.result);
        if (facts.is_live(id) && (is_span || fact.is<op::Offset>())) {
            add(fact.operands[0],
                {fact.operands[1], is_span ? std::get<double>(known.at(fact.result)) : 0, id});
        }
    }
    std::erase_if(known, [&](const auto& given) {
        return facts.kind(given.first) != Kind::point && facts.kind(given.first) != Kind::line;
    });
    for (const auto& [from, start] : known.size() <= most_givens ? known : decltype(known)()) {
        for (const auto& [to, end] : known) {
            const auto* point = std::get_if<Point<double>>(&start);
            if (const auto* line = std::get_if<Line<double>>(&end);
                point != nullptr && line != nullptr) {
                add(from, {to, op::DistanceToLine::apply(*point, *line)});
            } else if (point != nullptr && from < to) {
                add(from, {to, norm(*point - std::get<Point<double>>(end))});
            }
        }
    }
    return links;
}

/// Dijkstra's search, as far as `reach`. By entity: the way back, with its whole length.
std::map<Entity, Link> shortest_ways(const Links& links, Entity start, double reach,
                                     std::int64_t& work) {
    std::map<Entity, Link> back{{start, {}}};
    using Entry = std::pair<double, Entity>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (queue.emplace(0, start); !queue.empty();) {
        const auto [length, at] = queue.top();
        queue.pop();
        if (!links.contains(at) || length > back.at(at).length) {
            continue;
        }
        for (const Link& link : links.at(at)) {
            --work;
            const double total = length + link.length;
            if (link.length >= 0 && total < reach &&
                (!back.contains(link.to) || total < back.at(link.to).length)) {
                back[link.to] = {at, total, link.fact};
                queue.emplace(total, link.to);
            }
        }
    }
    return back;
}

}  // namespace

std::optional<Shortfall> find_shortfall(const Problem& problem, const FactStore& facts) {
    const Links links = links_of(problem, facts);
    Extent extent;
    Constants constants(problem.terms);
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        include_dimension(extent, problem.terms, id, constants);
        extent.include(problem.terms[id].is<op::Coordinates>() ? constants.of(id).value_or(0.0)
                                                               : 0.0);
    }
    const double slack = tolerances::half_digits * extent.size();
    std::int64_t work = most_links;
    for (auto from = links.begin(); from != links.end() && work > 0; ++from) {
        const auto& [start, spans] = *from;
        const std::map<Entity, Link> back =
            shortest_ways(links, start, std::ranges::max(spans, {}, &Link::length).length, work);
        for (const Link& span : spans) {
            if (!back.contains(span.to) || back.at(span.to).length >= span.length - slack) {
                continue;
            }
            Shortfall found{span.length, {}, {}};
            const auto cite = [&](FactId fact) {
                if (fact != no_fact) {
                    facts.collect_lines(fact, found.lines);
                }
            };
            cite(span.fact);
            for (Entity at = span.to; at != start; at = back.at(at).to) {
                const Link& way = back.at(at);
                const double length = way.length - back.at(way.to).length;
                found.links.insert(found.links.begin(), length > 0 ? 1 : 0, length);
                cite(way.fact);
            }
            std::ranges::sort(found.lines);
            found.lines.erase(std::unique(found.lines.begin(), found.lines.end()),
                              found.lines.end());
            return found;
        }
    }
    return std::nullopt;
}

}  // namespace gcs::core
