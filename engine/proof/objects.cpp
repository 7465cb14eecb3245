#include "engine/proof/objects.hpp"

#include <numeric>

#include "kernels/formulas/elementary.hpp"

namespace gcs::core::proof {

namespace {

template <class Key, class Mapped>
const Mapped& meaning_in(const std::map<Key, Mapped>& map, Key key) {
    const auto entry = map.find(key);
    if (entry == map.end()) {
        throw NoMeaning{};
    }
    return entry->second;
}

Point<double> middle_of(const Value<double>& value) {
    const auto* circle = std::get_if<Circle<double>>(&value);
    return circle != nullptr ? circle->center : std::get<Point<double>>(value);
}

}  // namespace

Objects::Objects(const Problem& problem, const Terms& terms, TermId first_asked,
                 std::span<const Configuration> figures, Task& task)
    : problem_(problem), terms_(terms), first_asked_(first_asked), figures_(figures), task_(task) {
    find_equal_terms();
    add_points();
    for (TermId id = 0; id < terms.size(); ++id) {
        add_members(id);
    }
    for (TermId id = 0; id < terms.size(); ++id) {
        fill_curve(id);
    }
}

/// Those that are written alike, or given to be equal. Falling together in a figure is not enough.
void Objects::find_equal_terms() {
    same_.resize(terms_.size());
    std::iota(same_.begin(), same_.end(), 0);
    for (TermId id = 0; id < first_asked_; ++id) {
        if (terms_[id].is<op::SamePoint, op::SameLine, op::SameCircle>()) {
            const auto [first, last] =
                std::minmax(terms_[id].step.operands[0], terms_[id].step.operands[1]);
            same_[last] = std::min(same_[last], first);
        }
    }
    std::map<std::vector<TermId>, TermId> seen;
    for (TermId id = 0; id < terms_.size(); ++id) {
        const Term& term = terms_[id];
        same_[id] = same_[same_[id]];
        if (!is_chosen(term) && !term.is<op::Literal, op::Parameter>()) {
            std::vector<TermId> key{term.step.code};
            for (const TermId input : term.step.inputs()) {
                key.push_back(same_[input]);
            }
            if (term.is<op::LineThrough, op::Midpoint, op::Circumcircle, op::MeetLines>()) {
                std::sort(key.begin() + 1, key.end());
            }
            same_[id] = std::min(same_[id], seen.try_emplace(key, same_[id]).first->second);
        }
    }
}

template <class Formula>
Spot Objects::add_helper(std::string_view key, TermId term, Formula place_in) {
    Diagram::Places places;
    std::ranges::transform(figures_, std::back_inserter(places), place_in);
    const Spot spot = task_.diagram.add(places, fresh_name());
    if (spot != no_spot) {
        task_.helpers.push_back({spot, key, {}, terms_[term].line});
    }
    return spot;
}

void Objects::add_points() {
    const auto keep = [&](TermId term, Spot spot) {
        if (spot != no_spot) {
            spots_.emplace(same_[term], spot);
        }
    };
    for (const Name& name : problem_.names) {
        Diagram::Places places;
        std::vector<double> numbers;
        for (const Configuration& figure : figures_) {
            if (name.sort == Sort::point) {
                places.push_back(middle_of(figure.values[name.term]));
            } else if (terms_[name.term].is<op::Parameter>()) {
                numbers.push_back(std::get<double>(figure.values[name.term]));
            }
        }
        if (!places.empty()) {
            keep(name.term, task_.diagram.add(places, std::string(name.text)));
        } else if (!numbers.empty()) {
            if (const Side param = task_.diagram.add_param(numbers, std::string(name.text));
                param < most_params) {
                params_.emplace(name.term, param);
            }
        }
    }
    for (TermId id = 0; id < terms_.size(); ++id) {
        const Term& term = terms_[id];
        const TermId first = term.step.operands[0];
        if (term.is<op::Center>() && has_spot(id)) {
            keep(first, spot(id));
        }
    }
    for (TermId id = 0; id < terms_.size(); ++id) {
        const Term& term = terms_[id];
        if (term.is<op::CircleAbout, op::CircleThrough, op::Center>()) {
            keep(id, spot_or_none(term.step.operands[0]));
        } else if ((term.kind == Kind::point || term.kind == Kind::circle) && !has_spot(id)) {
            keep(id, add_helper(term.kind == Kind::point ? "unnamed" : "centre", id,
                                [&](const Configuration& at) { return middle_of(at.values[id]); }));
        }
    }
}

void Objects::put_on(TermId curve, Spot spot) {
    std::vector<Spot>& members = members_[same_[curve]];
    if (spot != no_spot && std::ranges::count(members, spot) == 0) {
        members.push_back(spot);
    }
}

void Objects::add_foot(TermId id, TermId from, TermId line) {
    const Spot spot = add_helper("perpendicular", id, [&](const Configuration& at) {
        return op::Foot::apply(middle_of(at.values[from]), std::get<Line<double>>(at.values[line]));
    });
    if (spot != no_spot) {
        feet_.emplace(same_[id], spot);
        put_on(line, spot);
    }
}

void Objects::add_members(TermId id) {
    const Term& term = terms_[id];
    const auto& [a, b, c, unused] = term.step.operands;
    if (term.is<op::LineThrough, op::Circumcircle, op::CircleThrough, op::ParallelThrough,
                op::PerpendicularThrough, op::Axis>()) {
        for (const TermId input :
             term.step.inputs().subspan(term.is<op::CircleThrough>() ? 1 : 0)) {
            put_on(id, terms_[input].kind == Kind::point ? spot_or_none(input) : no_spot);
        }
    } else if (term.is<op::Bisector>()) {
        put_on(id, spot_or_none(b));
    } else if (term.is<op::Foot>()) {
        put_on(b, spot_or_none(id));
    } else if (term.is<op::MeetLines, op::MeetLineCircle, op::MeetCircles>()) {
        put_on(a, spot_or_none(id));
        put_on(b, spot_or_none(id));
    } else if (term.is<op::Offset, op::OffCircle>() && id < first_asked_) {
        put_on(b, spot_or_none(a));
    } else if (term.is<op::DistanceToLine>()) {
        add_foot(id, a, b);
    } else if (term.is<op::OffTangentLine>()) {
        add_foot(id, b, a);
        if (id < first_asked_ && feet_.contains(same_[id])) {
            put_on(b, foot(id));
        }
    }
}

void Objects::fill_curve(TermId id) {
    const Kind kind = terms_[id].kind;
    const std::size_t wanted = kind == Kind::line ? 2 : kind == Kind::circle ? 1 : 0;
    for (const double share : {0.3719, 0.8353}) {
        if (wanted > 0 && members_[same_[id]].size() < wanted) {
            put_on(id, add_helper("further", id, [&](const Configuration& at) {
                       if (const auto* line = std::get_if<Line<double>>(&at.values[id])) {
                           return op::LayOff::apply(line->base, share * at.size, line->along);
                       }
                       const auto& circle = std::get<Circle<double>>(at.values[id]);
                       return op::Polar::apply(circle.center, circle.radius, 100 * share);
                   }));
        }
    }
    if (wanted > 0 && members_[same_[id]].size() < wanted) {
        members_.erase(same_[id]);
    }
}

Spot Objects::spot_or_none(TermId term) const {
    return has_spot(term) ? spot(term) : no_spot;
}

Spot Objects::spot(TermId term) const {
    return meaning_in(spots_, same_[term]);
}

const std::vector<Spot>& Objects::members(TermId curve) const {
    return meaning_in(members_, same_[curve]);
}

Spot Objects::foot(TermId term) const {
    return meaning_in(feet_, same_[term]);
}

Side Objects::param(TermId term) const {
    return meaning_in(params_, term);
}

std::string Objects::fresh_name() const {
    for (std::size_t count = 0;; ++count) {
        std::string name =
            std::string(1, "XYZ"[count % 3]) + (count < 3 ? "" : std::to_string(count / 3));
        bool is_taken = std::ranges::count(problem_.names, name, &Name::text) > 0;
        for (Spot spot = 0; spot < task_.diagram.size(); ++spot) {
            is_taken = is_taken || task_.diagram.name(spot) == name;
        }
        if (!is_taken) {
            return name;
        }
    }
}

}  // namespace gcs::core::proof
