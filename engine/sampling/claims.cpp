#include "engine/sampling/claims.hpp"

#include "engine/witness/gaps_in_space.hpp"

namespace gcs::core {

namespace {

/// Unlike the tests of the kernel, these gaps are smooth where they vanish.
void add_gaps_between(const Value<double>& left, const Value<double>& right, double size,
                      std::vector<double>& gaps) {
    if (const auto* line = std::get_if<Line<double>>(&left)) {
        const auto& other = std::get<Line<double>>(right);
        gaps.push_back(op::Slant::apply(*line, other) / degrees_a_radian);
        gaps.push_back(offset(line->base, other) / size);
    } else if (const auto* way = std::get_if<Direction<double>>(&left)) {
        gaps.push_back(op::Turn::apply(*way, std::get<Direction<double>>(right)) /
                       degrees_a_radian);
    } else {
        std::size_t index = gaps.size();
        for_each_number(left, [&](double number) { gaps.push_back(number / size); });
        for_each_number(right, [&](double number) { gaps[index++] -= number / size; });
    }
}

double unit_of(const Terms& terms, const Term& claim, double size) {
    const auto inputs = claim.step.inputs();
    const bool of_angles = std::any_of(inputs.begin(), inputs.end(),
                                       [&](TermId side) { return terms[side].word().is_angle(); });
    return of_angles ? degrees_a_radian : Judge(size, claim.step.dimension).scale();
}

void add_claim(const Terms& terms, TermId id, const Configuration& at, Misses& misses) {
    const Term& term = terms[id];
    const TermId left = term.step.operands[0];
    if (is_of_space(term.step.code) &&
        add_gaps_in_space(term.step.code, at.values[left], at.values[term.step.operands[1]],
                          at.size,
                          [&](double gap, double unit) { misses.gaps.push_back(gap / unit); })) {
        return;
    }
    if (term.word().role == Role::equality && terms[left].kind != Kind::number) {
        add_gaps_between(at.values[left], at.values[term.step.operands[1]], at.size, misses.gaps);
        return;
    }
    const double miss = std::get<double>(at.values[id]) / unit_of(terms, term, at.size);
    if (term.word().role != Role::condition) {
        misses.gaps.push_back(miss);
    } else if (term.is<op::Greater>() || term.is<op::AtLeast>()) {
        misses.margins.push_back(miss);
    }
}

bool is_proper(const Term& term, const Value<double>& value, const Configuration& at,
               double clearance) {
    const auto center = [&](int arg) { return place_of(at.values[term.step.operands[arg]]); };
    if (term.is<op::OffTangentCircles, op::OffTangentSpheres>()) {
        return norm(center(0) - center(1)) > clearance * at.size;
    }
    if (term.is<op::OffTouching>()) {
        const auto lengths = term.step.inputs();
        return std::all_of(lengths.begin(), lengths.end(), [&](TermId length) {
            return std::get<double>(at.values[length]) > clearance * at.size;
        });
    }
    // Rules give a sphere the sign of the side that a plane touches it on.
    const double* radius = term.is<op::SphereAbout>() ? nullptr : radius_of(value);
    return radius == nullptr || *radius > clearance * at.size;
}

}  // namespace

double Misses::worst_gap() const {
    double worst = 0;
    for (const double gap : gaps) {
        worst = abs(gap) <= worst || std::isnan(worst) ? worst : abs(gap);
    }
    return worst;
}

double Misses::least_margin() const {
    return margins.empty() ? 1 : *std::min_element(margins.begin(), margins.end());
}

Value<double> scattered_in_space(Kind kind, const Point3<double>& middle, double reach,
                                 Dice& dice) {
    const auto vector = [&] { return Point3<double>{dice.roll(), dice.roll(), dice.roll()}; };
    const Point3<double> place = middle + scaled(vector(), reach);
    return kind == Kind::point3 ? Value<double>(place)
           : kind == Kind::sphere
               ? Value<double>(Sphere<double>{place, reach * (0.6 + 0.4 * dice.roll())})
           : kind == Kind::plane ? Value<double>(Plane<double>{place, unit(vector())})
                                 : Value<double>(Line3<double>{place, unit(vector())});
}

bool has_vanishing_margin(const Terms& terms, const Configuration& at) {
    for (TermId id = 0; id < terms.size(); ++id) {
        if (terms[id].is<op::Greater>() &&
            abs(std::get<double>(at.values[id])) <
                tolerances::half_digits * Judge(at.size, terms[id].step.dimension).scale()) {
            return true;
        }
    }
    return false;
}

void measure_claims(const Terms& terms, TermRange range, Configuration& at, const Reading& reading,
                    Misses& misses) {
    misses.gaps.clear();
    misses.margins.clear();
    misses.defined = true;
    unsigned branches = reading.branches.value_or(0);
    for (TermId id = range.first; id < range.end; ++id) {
        const Term& term = terms[id];
        if (is_chosen(term) && (term.unknown || !reading.branches)) {
            for (const TermId curve : term.step.inputs()) {
                misses.gaps.push_back(
                    op::off_curve(std::get<Point<double>>(at.values[id]), at.values[curve]) /
                    at.size);
            }
        } else {
            // A condition against degeneracy asks for `tolerance` of the size that it is told.
            const bool guard = term.word().role == Role::condition && !term.is<op::Greater>() &&
                               !term.is<op::AtLeast>();
            Judge judge(
                guard ? at.size * reading.clearance / tolerance : at.size, term.step.dimension,
                (branches & 1U) != 0,
                term.kind == Kind::number || is_chosen(term) ? tolerance : reading.clearance);
            branches >>= is_chosen(term) ? 1U : 0U;
            at.values[id] = term_value(terms, id, at.values, judge);
            misses.defined = misses.defined && !(judge.failed() && (guard || !term.is_claim()));
        }
        misses.defined = misses.defined && is_proper(term, at.values[id], at, reading.clearance);
        if (term.is_claim()) {
            add_claim(terms, id, at, misses);
        }
    }
}

}  // namespace gcs::core
