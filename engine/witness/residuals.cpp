#include "engine/witness/residuals.hpp"

#include <map>

#include "dsl/meaning.hpp"
#include "engine/witness/gaps_in_space.hpp"

namespace gcs::core {

namespace {

Value<Dual> as_constant(const Value<double>& value) {
    return converted<Dual>(value, [](double number) { return Dual(number); });
}

/// With the derivatives of `displaced` at no displacement.
Value<Dual> as_unknown(const Value<double>& value, Column first, double size) {
    if (is_of_space(kind_of(value))) {
        const auto by = [&](int index) {
            return Dual(0, {{first + static_cast<Column>(index), 1}});
        };
        return displaced_in_space(as_constant(value), by, Dual(size), Dual(1));
    }
    const auto length = [&](double at, Column column) {
        return Dual(at, {{first + column, size}});
    };
    if (const auto* point = std::get_if<Point<double>>(&value)) {
        return Point<Dual>{length(point->x, 0), length(point->y, 1)};
    }
    if (const auto* circle = std::get_if<Circle<double>>(&value)) {
        return Circle<Dual>{{length(circle->center.x, 0), length(circle->center.y, 1)},
                            length(circle->radius, 2)};
    }
    const auto& [base, along] = std::get<Line<double>>(value);
    return Line<Dual>{
        {Dual(base.x, {{first, -along.y * size}}), Dual(base.y, {{first, along.x * size}})},
        {Dual(along.x, {{first + 1, -along.y}}), Dual(along.y, {{first + 1, along.x}})}};
}

Value<double> seen_from(const Point<double>& home, Value<double> value) {
    if (auto* point = std::get_if<Point<double>>(&value)) {
        *point = *point - home;
    } else if (auto* line = std::get_if<Line<double>>(&value)) {
        line->base = line->base - home;
    } else if (auto* circle = std::get_if<Circle<double>>(&value)) {
        circle->center = circle->center - home;
    }
    return value;
}

bool is_constraint(const Term& term) {
    return term.is_claim() && term.word().role != Role::condition;
}

/// A point of the circle that is on the other curve too, by the facts.
Entity point_of_contact(const FactStore& facts, Entity circle, Entity other) {
    const auto holds = [&](Entity curve, Entity point) {
        if (facts.kind(curve) == Kind::line) {
            return facts.lookup<op::Offset>(point, curve) != no_fact;
        }
        return facts.result_of<op::Distance>(facts.result_of<op::Center>(curve), point) ==
               facts.result_of<op::Radius>(curve);
    };
    const Entity center = facts.result_of<op::Center>(circle);
    for (const FactId id : facts.about(center)) {
        for (const Entity point : facts[id].args()) {
            if (facts[id].is<op::Distance>() && point != center && holds(circle, point) &&
                holds(other, point)) {
                return point;
            }
        }
    }
    return no_entity;
}

}  // namespace

Point<double> anchor_of(const Value<double>& shape) {
    const Point3<double> place = place_of(shape);
    return {place.x, place.y};
}

std::vector<TermId> terms_of_entities(const Terms& terms, const FactStore& facts) {
    std::vector<TermId> term_of(facts.entity_count(), no_term);
    for (TermId term = 0; term < terms.size(); ++term) {
        TermId& known = term_of[facts.find(term)];
        if (known == no_term || (terms[term].unknown && !terms[known].unknown)) {
            known = term;
        }
    }
    return term_of;
}

Residuals::Residuals(const Problem& problem, const FactStore& facts, GivenPoints givens)
    : problem_(problem),
      constant_(constant_terms(problem.terms)),
      first_column_(problem.terms.size(), no_term) {
    Constants constants(terms());
    for (TermId id = 0; id < terms().size(); ++id) {
        const Term& term = terms()[id];
        if (is_chosen(term) || (givens == GivenPoints::free && constant_[id] &&
                                term.is<op::Coordinates, op::Coordinates3>())) {
            unknowns_.push_back(id);
            first_column_[id] = column_count_;
            column_count_ += freedoms_of(term.kind);
        }
        if (is_constraint(term) || (is_chosen(term) && !term.unknown)) {
            add_rows(id, constants);
        }
    }
    find_contacts(facts);
}

void Residuals::add_rows(TermId claim, Constants& constants) {
    const Term& term = terms()[claim];
    const TermId left = term.step.operands[0];
    const TermId right = term.step.operands[1];
    std::size_t count = equations_in(term.step.code);
    bool is_dimension = false;
    if (!term.is_claim()) {
        count = freedoms_of(term.kind);
    } else if (term.word().role == Role::equality && terms()[left].kind != Kind::number) {
        count = freedoms_of(terms()[left].kind);
    } else if (term.word().role == Role::equality && constant_[left] != constant_[right]) {
        const TermId measure = constant_[left] ? right : left;
        const TermId given = constant_[left] ? left : right;
        const double value = constants.number(given, 1);
        const bool angle = terms()[measure].word().has(trait::angle) || !term.is<op::SameNumber>();
        is_dimension = angle ? std::fmod(value, 90) != 0 : value != 0;
        if (value == 0 && terms()[measure].is<op::Distance, op::Distance3>()) {
            null_distances_[claim] = measure;
            count = freedoms_of(terms()[terms()[measure].step.operands[0]].kind);
        }
    }
    rows_.insert(rows_.end(), count, {claim, is_dimension});
}

/// Where two curves share a point, "their distance is the radius" follows from that to first order,
/// and would look redundant. Said of the point, as a right angle or a straight one, it does not.
void Residuals::find_contacts(const FactStore& facts) {
    std::vector<TermId> term_of;
    for (const Row& row : rows_) {
        const Term& term = terms()[row.claim];
        if (!term.is<op::OffTangentLine>() && !term.is<op::OffTangentCircles>()) {
            continue;
        }
        if (term_of.empty()) {
            term_of = terms_of_entities(terms(), facts);
        }
        const Entity point = point_of_contact(facts, facts.find(term.step.operands[1]),
                                              facts.find(term.step.operands[0]));
        if (point != no_entity && term_of[point] != no_term) {
            contacts_[row.claim] = term_of[point];
        }
    }
}

Point<double> Residuals::home_of(const Configuration& at) const {
    return at.blur > tolerances::remote && !unknowns_.empty() && !terms().is_in_space()
               ? anchor_of(at.values[unknowns_[0]])
               : Point<double>{};
}

Value<Dual> Residuals::value_of(TermId id, const Configuration& at, const Lookup& known) const {
    const Term& term = terms()[id];
    const Point<double> home = home_of(at);
    if (first_column_[id] != no_term) {
        return as_unknown(seen_from(home, at.values[id]), first_column_[id], at.size);
    }
    if (term.step.inputs().empty()) {
        return as_constant(seen_from(home, at.values[id]));
    }
    Judge judge(at.size, term.step.dimension);
    Value<Dual> value = run_step<Dual>(term.step, judge, known);
    if (term.is<op::Coordinates>()) {
        std::get<Point<Dual>>(value).x.value -= home.x;
        std::get<Point<Dual>>(value).y.value -= home.y;
    } else if (term.is<op::Abscissa>() || term.is<op::Ordinate>()) {
        std::get<Dual>(value).value += term.is<op::Abscissa>() ? home.x : home.y;
    }
    return value;
}

Value<Dual> Residuals::differentiate(TermId term, const Configuration& at) const {
    std::map<TermId, Value<Dual>> values;
    for (std::vector<TermId> pending{term}; !pending.empty();) {
        const TermId id = pending.back();
        pending.pop_back();
        if (values.try_emplace(id).second && first_column_[id] == no_term) {
            pending.insert(pending.end(), terms()[id].step.inputs().begin(),
                           terms()[id].step.inputs().end());
        }
    }
    for (auto& [id, value] : values) {
        value = value_of(id, at, [&](TermId arg) -> const Value<Dual>& { return values.at(arg); });
    }
    return values.at(term);
}

std::vector<Dual> Residuals::evaluate(const Configuration& at) const {
    // A term with arguments is kept until its last use. Leaves are made again when they are wanted.
    std::vector<TermId> last_use(terms().size());
    for (TermId id = 0; id < terms().size(); ++id) {
        for (const TermId arg : terms()[id].step.inputs()) {
            last_use[arg] = id;
        }
    }
    std::unordered_map<TermId, Value<Dual>> kept;
    std::array<Value<Dual>, 2 * max_inputs> leaves;
    std::size_t next_leaf = 0;
    const Lookup known = [&](TermId id) -> const Value<Dual>& {
        const auto found = kept.find(id);
        if (found != kept.end()) {
            return found->second;
        }
        const bool leaf = first_column_[id] != no_term || terms()[id].step.inputs().empty();
        return leaves[next_leaf++ % leaves.size()] =
                   leaf ? value_of(id, at, {}) : differentiate(id, at);
    };
    std::vector<Dual> residuals;
    residuals.reserve(rows_.size());
    for (TermId id = 0; id < terms().size(); ++id) {
        const Term& term = terms()[id];
        if (residuals.size() < rows_.size() && rows_[residuals.size()].claim == id) {
            add_residuals(id, at.size, known, residuals);
        } else if (last_use[id] > id && first_column_[id] == no_term &&
                   !term.step.inputs().empty()) {
            kept.emplace(id, value_of(id, at, known));
        }
        for (const TermId arg : term.step.inputs()) {
            if (last_use[arg] == id) {
                kept.erase(arg);
            }
        }
    }
    return residuals;
}

void Residuals::add_residuals(TermId claim, double size, const Lookup& known,
                              std::vector<Dual>& out) const {
    const Term& term = terms()[claim];
    const auto add = [&](const Dual& residual, double unit) {
        out.push_back(residual * Dual(1 / unit));
    };
    const auto add_vector = [&](const Point<Dual>& gap) {
        add(gap.x, size);
        add(gap.y, size);
    };
    const auto point = [&](TermId id) -> const Point<Dual>& {
        return std::get<Point<Dual>>(known(id));
    };
    const Value<Dual>& left = known(term.step.operands[0]);
    const Value<Dual>& right = known(term.step.operands[1]);
    const auto* line = std::get_if<Line<Dual>>(&left);
    const auto* circle = std::get_if<Circle<Dual>>(&left);
    if (!term.is_claim()) {
        add(op::off_curve(point(claim), left), size);
        add(op::off_curve(point(claim), right), size);
    } else if (const auto contact = contacts_.find(claim); contact != contacts_.end()) {
        const Point<Dual>& touch = point(contact->second);
        const Direction<Dual> radius = unit(touch - std::get<Circle<Dual>>(right).center);
        add(line != nullptr ? dot(radius, line->along)
                            : cross(radius, unit(touch - circle->center)),
            1);
    } else if (const auto null = null_distances_.find(claim); null != null_distances_.end()) {
        const auto& ends = terms()[null->second].step.operands;
        if (!terms().is_in_space() || !add_gaps_in_space(opcode<op::Same<Point3>>, known(ends[0]),
                                                         known(ends[1]), size, add)) {
            add_vector(point(ends[0]) - point(ends[1]));
        }
    } else if (term.is<op::SamePoint>()) {
        add_vector(std::get<Point<Dual>>(left) - std::get<Point<Dual>>(right));
    } else if (term.is<op::SameLine>()) {
        add(cross(line->along, std::get<Line<Dual>>(right).along), 1);
        add(offset(line->base, std::get<Line<Dual>>(right)), size);
    } else if (term.is<op::SameCircle>()) {
        add_vector(circle->center - std::get<Circle<Dual>>(right).center);
        add(circle->radius - std::get<Circle<Dual>>(right).radius, size);
    } else if (!is_of_space(term.step.code) ||
               !add_gaps_in_space(term.step.code, left, right, size, add)) {
        const bool in_degrees = term.word().role == Role::equality && term.step.dimension == 0;
        Judge judge(size, term.step.dimension);
        add(std::get<Dual>(apply<Dual>(term.step.code, judge, {&left, &right})),
            in_degrees ? degrees_a_radian : judge.scale());
    }
}

void Residuals::move(Configuration& at, const std::vector<double>& step) const {
    for (const TermId id : unknowns_) {
        at.values[id] = displaced(at.values[id], &step[first_column_[id]], at.size);
    }
    work_out(at);
}

void Residuals::work_out(Configuration& at) const {
    for (TermId id = 0; id < terms().size(); ++id) {
        if (first_column_[id] == no_term && !terms()[id].is_claim()) {
            Judge judge(at.size, terms()[id].step.dimension);
            at.values[id] = term_value(terms(), id, at.values, judge);
        }
    }
}

}  // namespace gcs::core
