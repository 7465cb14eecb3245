// The part of Sentences that says in which direction to draw, and why.
#include "dsl/words.hpp"
#include "present/steps/recipes.hpp"
#include "present/steps/sentences.hpp"

namespace gcs::core {

namespace {

/// An angle between the rays from one point to two others.
struct Corner {
    Entity vertex = no_entity;
    std::array<Entity, 2> ends{};
    Entity size = no_entity;
};

std::optional<Corner> corner_of(const FactStore& facts, const Fact& angle) {
    const auto ray = [&](Entity way) -> const Fact* {
        const auto about = facts.about(way);
        const auto found = std::ranges::find_if(about, [&](FactId id) {
            return facts[id].is<op::Heading>() && facts[id].result == way;
        });
        return found == about.end() ? nullptr : &facts[*found];
    };
    const Fact* first = angle.is<op::Angle>() ? ray(angle.operands[0]) : nullptr;
    const Fact* second = first != nullptr ? ray(angle.operands[1]) : nullptr;
    if (second == nullptr || first->operands[0] != second->operands[0]) {
        return std::nullopt;
    }
    return Corner{first->operands[0], {first->operands[1], second->operands[1]}, angle.result};
}

/// The stated angle at `vertex` that has an arm through `end`, which is its first end.
std::optional<Corner> corner_beside(const FactStore& facts, Entity vertex, Entity end) {
    const Entity arm = facts.result_of<op::Heading>(vertex, end);
    for (const FactId id : arm == no_entity ? std::span<const FactId>() : facts.about(arm)) {
        if (std::optional<Corner> corner = corner_of(facts, facts[id]);
            corner && corner->vertex == vertex && facts.derivation(id).line != 0) {
            corner->ends = {end, corner->ends[corner->ends[0] == end ? 1 : 0]};
            return corner;
        }
    }
    return std::nullopt;
}

/// The corners of a polygon that has a stated angle at each but `open`, in order from beside that.
std::vector<Corner> polygon_round(const FactStore& facts, const Corner& start, Entity open) {
    constexpr std::size_t most_corners = 6;
    std::vector<Corner> corners{start};
    for (const Entity first : start.ends) {
        Entity before = start.vertex;
        for (Entity next = first; next != open;) {
            const std::optional<Corner> corner = corner_beside(facts, next, before);
            if (!corner || corners.size() == most_corners) {
                return {};
            }
            corners.push_back(*corner);
            before = std::exchange(next, corner->ends[1]);
        }
        std::ranges::reverse(corners);
    }
    return corners;
}

}  // namespace

std::vector<const Fact*> Sentences::angles_of(const Note& note, std::size_t first) const {
    std::vector<const Fact*> angles;
    for (const FactId id : std::span(note.facts).subspan(std::min(first, note.facts.size()))) {
        if (!plan_.facts[id].is<op::Turn>() || plan_.facts.derivation(id).line != 0) {
            angles.push_back(&plan_.facts[id]);
        }
    }
    return angles;
}

std::string Sentences::reasons(std::span<const Fact* const> angles) {
    std::vector<std::string> clauses;
    for (const Fact* fact : angles) {
        const std::string said = naming_.phrase(*fact);
        clauses.push_back(fact->result == no_entity ? said
                                                    : say("is", said, naming_.value_of(*fact)));
    }
    return clauses.empty() ? say("earlier_steps") : listed(clauses, 4);
}

/// Empty unless all are parallels and perpendiculars, which lead to one other line.
std::string Sentences::way_by_right_angles(const Note& note, std::span<const Fact* const> angles) {
    std::set<Entity> ends;
    bool is_across = false;
    for (const Fact* fact : angles) {
        if (!fact->is<op::OffParallel>() && !fact->is<op::OffPerpendicular>()) {
            return "";
        }
        is_across = is_across != fact->is<op::OffPerpendicular>();
        for (const Entity line : fact->args()) {
            if (ends.erase(line) == 0) {
                ends.insert(line);
            }
        }
    }
    const Entity subject = note.subject.entity;
    std::erase_if(ends, [&](Entity line) {
        return line == subject || (kind(note.subject) == Kind::point &&
                                   plan_.facts.lookup<op::Offset>(subject, line) != no_fact);
    });
    return ends.size() != 1
               ? ""
               : say(is_across ? "way_perpendicular" : "way_parallel", naming_.of({*ends.begin()}));
}

/// An angle can be laid off only where the pencil is. Those elsewhere give it by their sum.
std::string Sentences::way_by_angle_sum(const Note& note, const Fact& angle) {
    const std::optional<Corner> start = corner_of(plan_.facts, angle);
    const auto* from = std::ranges::find_if(note.mentions, [&](const Mention& mention) {
        return mention.ref < note.subject.ref && kind(mention) == Kind::point;
    });
    if (!start || from == note.mentions.end() || from->entity == start->vertex) {
        return "";
    }
    const std::vector<Corner> corners = polygon_round(plan_.facts, *start, from->entity);
    if (corners.size() < 2) {
        return "";
    }
    const std::size_t total = 180 * (corners.size() - 1);
    std::string rest = fmt::format("{}°", total);
    auto left = static_cast<double>(total);
    std::vector<Mention> outline{*from};
    for (const Corner& corner : corners) {
        const Mention size = naming_.with_value(corner.size);
        if (size.ref > note.subject.ref) {
            return "";
        }
        left -= written_value(plan_.program, size.ref).value_or(std::nan(""));
        const std::string text = naming_.of(size, Quantity::angle);
        rest += " - " + (text.find(' ') == std::string::npos ? text : "(" + text + ")");
        outline.push_back({corner.vertex});
    }
    if (left <= 0) {
        return "";
    }
    laid_off_ = left;
    const std::string name = naming_.joined(std::array{outline[1], outline[0], outline.back()});
    std::rotate(outline.begin(), std::ranges::min_element(outline, {}, &Mention::entity),
                outline.end());
    if (outline[1].entity > outline.back().entity) {
        std::reverse(outline.begin() + 1, outline.end());
    }
    return say(corners.size() == 2 ? "way_by_triangle" : "way_by_polygon", name,
               std::isnan(left) ? rest : fmt::format("{} = {}°", rest, readable(left)),
               naming_.joined(outline), total);
}

std::string Sentences::way(const Note& note, std::span<const Fact* const> angles) {
    if (angles.empty()) {
        return say("way_found");
    }
    if (angles.size() == 1 && angles[0]->result != no_entity) {
        laid_off_ =
            written_value(plan_.program, naming_.with_value(angles[0]->result).ref).value_or(0);
    }
    std::string text = way_by_right_angles(note, angles);
    text = text.empty() ? way_by_angle_sum(note, *angles[0]) : text;
    return !text.empty()
               ? text
               : say(angles.size() == 1 ? "way_such_that" : "way_from_angles", reasons(angles));
}

}  // namespace gcs::core
