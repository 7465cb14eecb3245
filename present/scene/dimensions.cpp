// A problem's dimensions, right angles and equal lengths, as items.
#include "dsl/meaning.hpp"
#include "kernels/containers/disjoint_sets.hpp"
#include "present/scene/stage.hpp"

namespace gcs::core {

namespace {

class Dimensions {
public:
    Dimensions(Stage& stage, std::span<const int> in_conflict)
        : stage_(stage),
          terms_(stage.problem.terms),
          constant_(constant_terms(terms_)),
          in_conflict_(in_conflict) {}

    void add() {
        for (TermId id = 0; id < terms_.size(); ++id) {
            const Term& term = terms_[id];
            const TermId left = term.step.operands[0];
            const TermId right = term.step.operands[1];
            style_ = std::count(in_conflict_.begin(), in_conflict_.end(), term.line) > 0
                         ? Style::conflict
                         : Style::given;
            if (term.is<op::OffPerpendicular>()) {
                add_right_angle(stage_.term(left), stage_.term(right));
            } else if (term.is<op::Foot>()) {
                add_perpendicular(left, right);
            } else if (term.is<op::Midpoint>()) {
                add_equal({left, id}, {id, right});
            } else if (term.is<op::CircleAbout>() && constant_[right] && !constant_[id]) {
                add_dimension({Item::Type::radius, style_, {stage_.term(id), no_ref, no_ref}},
                              right);
            } else if (term.is_claim() && term.word().role == Role::equality &&
                       terms_[left].kind == Kind::number) {
                add_equation(left, right);
            }
        }
        add_ticks();
    }

private:
    using Ends = std::array<TermId, 2>;
    struct Ticked {
        std::uint32_t index;
        Style style;
        std::uint32_t step;
    };

    [[nodiscard]] Ends ends_of(TermId id) const {
        return {terms_[id].step.operands[0], terms_[id].step.operands[1]};
    }

    void add_equation(TermId left, TermId right) {
        if (constant_[left] != constant_[right]) {
            add_measure(constant_[left] ? right : left, constant_[left] ? left : right);
        } else if (terms_[left].is<op::Distance>() && terms_[right].is<op::Distance>()) {
            add_equal(ends_of(left), ends_of(right));
        }
    }

    void add_measure(TermId id, TermId given) {
        const Term& measure = terms_[id];
        const auto [first, second] = ends_of(id);
        const Ref a = measure.step.inputs().empty() ? no_ref : stage_.term(first);
        const Ref b = measure.step.inputs().size() < 2 ? no_ref : stage_.term(second);
        const bool square = is_number(given, 90);
        if (measure.is<op::Distance>()) {
            add_dimension({Item::Type::length, style_, {a, b, no_ref}}, given);
        } else if (measure.is<op::DistanceToLine>()) {
            add_perpendicular(first, second);
            add_dimension({Item::Type::length, style_, {a, stage_.emit<op::Foot>(a, b), no_ref}},
                          given);
        } else if (measure.is<op::Radius>()) {
            add_dimension({Item::Type::radius, style_, {a, no_ref, no_ref}}, given);
        } else if (measure.is<op::Subtract>()) {
            add_run(terms_[first], terms_[second], given);
        } else if (measure.is<op::Multiply>() && terms_[second].is<op::Radius>() &&
                   is_number(first, 2)) {
            add_diameter(stage_.term(ends_of(second)[0]), given);
        } else if (measure.is<op::AngleOfLines>() && square) {
            add_right_angle(a, b);
        } else if (measure.is<op::AngleOfLines>()) {
            add_dimension(
                {Item::Type::angle_of_lines, style_, {stage_.emit<op::MeetLines>(a, b), a, b}},
                given);
        } else if (measure.is<op::Angle>() || measure.is<op::Turn>()) {
            const Ref l = line_of(first, second);
            const Ref m = line_of(second, first);
            if (square) {
                add_right_angle(l, m);
                return;
            }
            const Ref vertex = start_of(second, first);
            // Between sides that do not meet, the mark alone would be taken for a corner's angle.
            const std::string sides =
                vertex == start_of(first, second) ? "" : sides_of(first, second);
            add_dimension({measure.is<op::Turn>() ? Item::Type::turn : Item::Type::angle,
                           style_,
                           {vertex, a, b},
                           0,
                           sides},
                          given);
        }
    }

    [[nodiscard]] bool is_number(TermId id, double value) const {
        return terms_[id].is<op::Literal>() &&
               terms_.literals()[terms_[id].step.operands[0]].value == value;
    }

    void add_aid(Ref from, Ref to) {
        stage_.add({.type = Item::Type::segment,
                    .style = style_,
                    .refs = {from, to, no_ref},
                    .is_aid = true});
    }

    void add_span(Ref from, Ref to, TermId given) {
        add_aid(from, to);
        add_dimension({Item::Type::length, style_, {from, to, no_ref}}, given);
    }

    /// `x(P) - x(Q)`, or the same in y: along that axis from Q, until level with P.
    void add_run(const Term& first, const Term& second, TermId given) {
        const bool level = first.is<op::Abscissa>() && second.is<op::Abscissa>();
        if (!level && !(first.is<op::Ordinate>() && second.is<op::Ordinate>())) {
            return;
        }
        const Ref p = stage_.term(first.step.operands[0]);
        const Ref q = stage_.term(second.step.operands[0]);
        const Ref x = stage_.emit<op::Abscissa>(level ? p : q);
        const Ref corner =
            stage_.emit<op::Coordinates>(x, stage_.emit<op::Ordinate>(level ? q : p));
        stage_.add({Item::Type::segment, Style::helper, {corner, p, no_ref}});
        add_span(q, corner, given);
    }

    void add_diameter(Ref circle, TermId given) {
        const Ref center = stage_.emit<op::Center>(circle);
        const Ref radius = stage_.emit<op::Radius>(circle);
        const Ref slant = stage_.emit<op::Normalise>(stage_.emit<op::Coordinates>(radius, radius));
        const Ref end = stage_.emit<op::LayOff>(center, radius, slant);
        add_span(stage_.emit<op::MirrorInPoint>(end, center), end, given);
    }

    /// "(AB, CD)", if all four have names.
    std::string sides_of(TermId first, TermId second) {
        for (const Name& name :
             names_.empty() ? std::span(stage_.problem.names) : std::span<const Name>()) {
            names_.try_emplace(name.term, name.text);
        }
        std::string text = "(";
        for (const TermId direction : {first, second}) {
            for (const TermId end : ends_of(direction)) {
                if (!names_.contains(end)) {
                    return "";
                }
                text += names_[end];
            }
            text += direction == first ? ", " : ")";
        }
        return text;
    }

    /// Where a direction starts. The x axis starts where the `other` does.
    [[nodiscard]] Ref start_of(TermId direction, TermId other) const {
        return stage_.term(ends_of(terms_[direction].is<op::Heading>() ? direction : other)[0]);
    }

    Ref line_of(TermId direction, TermId other) {
        return stage_.emit<op::LineAlong>(start_of(direction, other), stage_.term(direction));
    }

    void add_dimension(Item item, TermId given) {
        item.value = stage_.term(given);
        item.unit = item.is_angle() ? "°" : stage_.problem.unit_of(Quantity::length);
        if (terms_[given].is<op::Parameter>() &&
            !stage_.problem.names[terms_[given].step.operands[1]].is_measure) {
            item.name += (item.name.empty() ? "" : " = ") +
                         std::string(stage_.problem.names[terms_[given].step.operands[1]].text);
        }
        stage_.add(std::move(item));
    }

    void add_right_angle(Ref l, Ref m) {
        stage_.add({Item::Type::right_angle, style_, {stage_.emit<op::MeetLines>(l, m), l, m}});
    }

    void add_perpendicular(TermId point, TermId line) {
        const Ref p = stage_.term(point);
        const Ref l = stage_.term(line);
        const Ref foot = stage_.emit<op::Foot>(p, l);
        add_aid(p, foot);
        stage_.add({Item::Type::right_angle,
                    style_,
                    {foot, l, stage_.emit<op::PerpendicularThrough>(l, p)}});
    }

    /// Ticks appear once both segments are there.
    void add_equal(const Ends& first, const Ends& second) {
        std::uint32_t earliest = 0;
        for (const TermId end : {first[0], first[1], second[0], second[1]}) {
            earliest = std::max(earliest, stage_.step_of(stage_.term(end)));
        }
        const auto index = [&](const Ends& ends) {
            const auto key = std::minmax({stage_.term(ends[0]), stage_.term(ends[1])});
            const auto [entry, fresh] = segments_.try_emplace(
                key, Ticked{static_cast<std::uint32_t>(segments_.size()), style_, earliest});
            if (fresh) {
                equal_.add();
            }
            return entry->second.index;
        };
        const std::uint32_t one = index(first);
        equal_.unite(one, index(second));
    }

    /// More than three ticks cannot be told apart at a glance.
    void add_ticks() {
        constexpr std::size_t most_ticks = 3;
        std::map<std::uint32_t, int> counts;
        for (const auto& [ends, segment] : segments_) {
            const std::uint32_t group = equal_.find(segment.index);
            if (counts.contains(group) || counts.size() < most_ticks) {
                Item item{Item::Type::ticks,
                          segment.style,
                          {ends.first, ends.second, no_ref},
                          segment.step};
                item.count = counts.try_emplace(group, counts.size() + 1).first->second;
                stage_.add({Item::Type::segment, Style::helper, item.refs, segment.step});
                stage_.add(std::move(item));
            }
        }
    }

    Stage& stage_;
    const Terms& terms_;
    std::vector<bool> constant_;
    std::span<const int> in_conflict_;
    Style style_ = Style::given;  ///< Of the term at hand.
    std::map<std::pair<Ref, Ref>, Ticked> segments_;
    DisjointSets equal_;
    std::unordered_map<TermId, std::string_view> names_;
};

}  // namespace

void add_dimensions(Stage& stage, std::span<const int> in_conflict) {
    Dimensions(stage, in_conflict).add();
}

}  // namespace gcs::core
