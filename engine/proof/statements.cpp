#include "engine/proof/statements.hpp"

#include "engine/proof/objects.hpp"
#include "engine/proof/theorems.hpp"

namespace gcs::core::proof {

namespace {

void append(Relations& all, const Relations& more) {
    all.insert(all.end(), more.begin(), more.end());
}

class Reader {
public:
    Reader(const Problem& problem, const Terms& terms, TermId first_asked,
           std::span<const Configuration> figures)
        : task{Diagram(figures.size())},
          objects(problem, terms, first_asked, figures, task),
          terms_(terms),
          first_asked_(first_asked),
          figure_(figures[0]),
          is_constant_(terms.size()) {
        for (TermId id = 0; id < terms.size(); ++id) {
            const auto inputs = terms[id].step.inputs();
            is_constant_[id] =
                !is_chosen(terms[id]) && !terms[id].is<op::Parameter>() &&
                std::ranges::all_of(inputs, [&](TermId input) { return is_constant_[input]; });
        }
    }

    /// Returns whether every claim that is asked has a form.
    bool read() {
        for (TermId id = 0; id < terms_.size(); ++id) {
            const bool is_goal = id >= first_asked_ && terms_[id].is_claim();
            try {
                const Relations said = terms_[id].is_claim() ? stated(id) : defined(id);
                if (!std::ranges::all_of(said, [&](const Relation& r) { return is_sound(r); })) {
                    throw NoMeaning{};
                }
                append(is_goal ? task.goals : given_by(terms_[id].line), said);
            } catch (const NoMeaning&) {
                if (is_goal) {
                    return false;
                }
            }
        }
        return true;
    }

    Task task;
    Objects objects;

private:
    Relations& given_by(int line) {
        if (task.givens.empty() || task.givens.back().line != line) {
            task.givens.push_back({.rule = "given", .line = line});
        }
        return task.givens.back().conclusions;
    }

    /// No point is paired with itself, and an angle has one sense in all figures.
    [[nodiscard]] bool is_sound(const Relation& relation) const {
        return std::ranges::all_of(relation.terms,
                                   [&](auto term) { return term.first != no_side; }) &&
               task.diagram.is_steady(relation);
    }

    [[nodiscard]] Spot spot(TermId term) const { return objects.spot(term); }

    /// Of a line or a direction.
    [[nodiscard]] Side way(TermId id) const {
        if (const Term& term = terms_[id]; term.is<op::Heading>()) {
            return side(spot(term.step.operands[0]), spot(term.step.operands[1]));
        }
        const std::vector<Spot>& members = objects.members(id);
        return side(members[0], members[1]);
    }

    static Relation at_fixed_angle(Side a, Side b) { return difference(Table::angles, a, b); }

    /// With the points before it. A claim's point is not among them, and needs just one relation.
    [[nodiscard]] Relations on(Spot p, TermId curve) const {
        const std::vector<Spot>& members = objects.members(curve);
        const auto earlier =
            static_cast<std::size_t>(std::ranges::find(members, p) - members.begin());
        const bool is_member = earlier < members.size();
        Relations all;
        if (terms_[curve].kind == Kind::line) {
            for (std::size_t at = 0; earlier > 1 && at < (is_member ? earlier : 1); ++at) {
                all.push_back(at_fixed_angle(side(p, members[at]), way(curve)));
            }
            return all;
        }
        if (earlier > 2 && (is_member || terms_[curve].is<op::Circumcircle>())) {
            all = on_one_circle(members[0], members[1], members[2], p);
            all.resize(is_member ? all.size() : 1);
        }
        if (earlier > 0 && (is_member ? objects.has_spot(curve) : all.empty())) {
            all.push_back(same_length(spot(curve), members[0], spot(curve), p));
        }
        return all;
    }

    static Relations halving(Spot middle, Spot a, Spot b, bool is_goal) {
        Relations all = in_line(middle, a, b);
        all.resize(is_goal ? 1 : all.size());
        all.push_back(same_length(middle, a, middle, b));
        if (!is_goal) {
            all.push_back(same_length(a, b, middle, a));
        }
        return all;
    }

    /// What makes the point `x` the one that a term defines.
    [[nodiscard]] Relations defining(TermId id, Spot x, bool is_goal) const {
        const Term& term = terms_[id];
        const auto& [a, b, c, unused] = term.step.operands;
        Relations all;
        if (term.is<op::Midpoint>()) {
            return halving(x, spot(a), spot(b), is_goal);
        }
        if (term.is<op::MirrorInPoint>()) {
            return halving(spot(b), spot(a), x, is_goal);
        }
        if (term.is<op::Foot>()) {
            all = on(x, b);
            all.push_back(at_fixed_angle(side(spot(a), x), way(b)));
        } else if (term.is<op::MirrorInLine>()) {
            all = {at_fixed_angle(side(spot(a), x), way(b))};
            for (const Spot member : objects.members(b)) {
                all.push_back(same_length(member, spot(a), member, x));
            }
        } else if (term.is<op::MeetLines>() ||
                   (term.is<op::MeetLineCircle, op::MeetCircles>() && !is_goal)) {
            all = on(x, a);
            append(all, on(x, b));
        } else if (term.is<op::Circumcenter, op::Orthocenter, op::Incenter>()) {
            const std::array t{spot(a), spot(b), spot(c), spot(a), spot(b)};
            for (std::size_t at = 0; at < (is_goal ? 2U : 3U); ++at) {
                const auto [p, q, r] = std::array{t[at], t[at + 1], t[at + 2]};
                all.push_back(term.is<op::Circumcenter>()  ? same_length(x, p, x, q)
                              : term.is<op::Orthocenter>() ? fixed_angle(x, p, q, r)
                                                           : same_angle(q, p, x, x, p, r));
            }
        } else if (term.is<op::Along>() && !is_goal) {
            all = in_line(x, spot(a), spot(b));
            add_measure(all.emplace_back(Relation{Table::lengths, {{side(spot(a), x), 1}}}), c, -1);
        } else {
            throw NoMeaning{};
        }
        return all;
    }

    [[nodiscard]] Relations defined(TermId id) const {
        const Term& term = terms_[id];
        const auto& [a, b, c, unused] = term.step.operands;
        Relations all;
        if (term.kind == Kind::point && is_constant_[id]) {
            for (TermId other = 0; other < id; ++other) {
                if (terms_[other].kind == Kind::point && is_constant_[other] &&
                    objects.has_spot(other) && spot(other) != spot(id)) {
                    all.push_back({Table::angles, {{side(spot(other), spot(id)), 1}}});
                    all.push_back({Table::lengths, {{side(spot(other), spot(id)), 1}}});
                }
            }
        } else if (term.kind == Kind::point) {
            all = defining(id, spot(id), /*is_goal=*/false);
        } else if (term.is<op::ParallelThrough, op::PerpendicularThrough>()) {
            all = {at_fixed_angle(way(id), way(terms_[a].kind == Kind::line ? a : b))};
        } else if (term.is<op::PerpendicularBisector>()) {
            all = {at_fixed_angle(way(id), side(spot(a), spot(b)))};
            for (const Spot member : objects.members(id)) {
                all.push_back(same_length(member, spot(a), member, spot(b)));
            }
        } else if (term.is<op::Bisector>()) {
            all = {balance(Table::angles, way(id), side(spot(b), spot(a)), side(spot(b), spot(c)),
                           way(id))};
        } else if (term.is<op::CircleAbout>()) {
            add_measure(all.emplace_back(Relation{Table::lengths, {{radius(id), 1}}}), b, -1);
        } else if (term.is<op::Circumcircle>()) {
            all = on(spot(b), id);
            append(all, on(spot(c), id));
        } else if (term.is<op::DistanceToLine>()) {
            all = square_on(objects.foot(id), spot(a), b);
        }
        return all;
    }

    [[nodiscard]] Relations square_on(Spot foot, Spot from, TermId line) const {
        Relations all = on(foot, line);
        all.push_back(at_fixed_angle(side(from, foot), way(line)));
        return all;
    }

    [[nodiscard]] Side radius(TermId circle) const {
        return side(spot(circle), objects.members(circle)[0]);
    }

    [[nodiscard]] Relations stated(TermId id) {
        const Term& term = terms_[id];
        const TermId a = term.step.operands[0];
        const TermId b = term.step.operands[1];
        if (term.is<op::Offset, op::OffCircle>()) {
            return on(spot(a), b);
        }
        if (term.is<op::OffParallel, op::OffPerpendicular, op::SameDirection>()) {
            return {at_fixed_angle(way(a), way(b))};
        }
        if (term.is<op::OffTangentLine>()) {
            return touching(id, a, b);
        }
        if (term.is<op::SamePoint>()) {
            const auto [kept, other] = objects.has_spot(a) ? std::pair(a, b) : std::pair(b, a);
            return objects.first_equal(a) == objects.first_equal(b)
                       ? Relations{}
                       : defining(other, spot(kept), /*is_goal=*/true);
        }
        if (!term.is<op::SameNumber, op::SameAngle<180>, op::SameAngle<360>,
                     op::SameAcuteAngle>()) {
            throw NoMeaning{};
        }
        Relation sum{has_angle(a) || has_angle(b) ? Table::angles : Table::lengths};
        add_measure(sum, a, 1);
        add_measure(sum, b, -1);
        return {sum};
    }

    /// The radius to the point of contact is square to the line.
    [[nodiscard]] Relations touching(TermId id, TermId line, TermId circle) {
        for (const Spot p : objects.members(line)) {
            if (std::ranges::count(objects.members(circle), p) > 0) {
                Relations all = square_on(p, spot(circle), line);
                append(all, on(p, circle));
                return all;
            }
        }
        append(given_by(terms_[id].line), square_on(objects.foot(id), spot(circle), line));
        return on(objects.foot(id), circle);
    }

    [[nodiscard]] bool has_angle(TermId id) const {
        const Term& term = terms_[id];
        return term.is<op::Angle, op::AngleOfLines, op::Turn>() ||
               (term.is<op::Add, op::Subtract, op::Multiply, op::Negate>() &&
                std::ranges::any_of(term.step.inputs(), [&](TermId in) { return has_angle(in); }));
    }

    /// A constant that is a small whole number.
    [[nodiscard]] int whole(TermId id) const {
        const double number = std::get<double>(figure_.values[id]);
        if (!is_constant_[id] || abs(number) > 12 || number != std::round(number)) {
            throw NoMeaning{};
        }
        return static_cast<int>(number);
    }

    /// Adds an angle, or the logarithm of a length, so many times.
    void add_measure(Relation& sum, TermId id, int times) const {
        constexpr int most_times = 1000;
        const Term& term = terms_[id];
        const TermId a = term.step.operands[0];
        const TermId b = term.step.operands[1];
        const bool of_angles = sum.table == Table::angles;
        if (is_constant_[id]) {
            return;
        }
        if (std::abs(times) > most_times) {
            throw NoMeaning{};
        }
        if (term.is<op::Parameter>()) {
            sum.terms.emplace_back(objects.param(id), times);
        } else if (of_angles ? term.is<op::Add, op::Subtract>()
                             : term.is<op::Multiply, op::Divide>()) {
            add_measure(sum, a, times);
            add_measure(sum, b, term.is<op::Add, op::Multiply>() ? times : -times);
        } else if (of_angles ? term.is<op::Multiply>() : term.is<op::Power>()) {
            const auto [measure, factor] = is_constant_[b] ? std::pair(a, b) : std::pair(b, a);
            add_measure(sum, measure, times * whole(term.is<op::Power>() ? b : factor));
        } else if (of_angles && term.is<op::Angle, op::AngleOfLines, op::Turn>()) {
            // An angle without a sense is one of the two with a sense.
            if (std::max(way(a), way(b)) == no_side) {
                throw NoMeaning{};
            }
            const double directed = task.diagram.value(at_fixed_angle(way(b), way(a)));
            const double gap = std::remainder(directed - std::get<double>(figure_.values[id]), 180);
            const bool is_same = abs(gap) < tolerances::least_divisor;
            sum.terms.emplace_back(way(is_same ? b : a), times);
            sum.terms.emplace_back(way(is_same ? a : b), -times);
        } else if (!of_angles && term.is<op::Distance, op::Radius, op::DistanceToLine>()) {
            sum.terms.emplace_back(term.is<op::Radius>()     ? radius(a)
                                   : term.is<op::Distance>() ? side(spot(a), spot(b))
                                                             : side(spot(a), objects.foot(id)),
                                   times);
        } else {
            throw NoMeaning{};
        }
    }

    const Terms& terms_;
    TermId first_asked_;
    const Configuration& figure_;
    std::vector<bool> is_constant_;
};

}  // namespace

std::optional<Proof> prove_claims(const Problem& problem, const Terms& terms, TermId first_asked,
                                  std::span<const Configuration> figures) {
    Reader reader(problem, terms, first_asked, figures);
    if (std::optional<Proof> proof =
            reader.read() ? prove(reader.task, reader.objects.fresh_name()) : std::nullopt) {
        return proof;
    }
    std::optional<Proof> proof = figures.size() > 1
                                     ? prove_claims(problem, terms, first_asked, figures.first(1))
                                     : std::nullopt;
    if (proof) {
        proof->is_for_one_figure = true;
    }
    return proof;
}

}  // namespace gcs::core::proof
