#include "dsl/meaning.hpp"

#include <algorithm>

#include "kernels/containers/small_vector.hpp"
#include "kernels/formulas/tests.hpp"

namespace gcs::core {

namespace {

/// The extent of a figure that these inputs are all of.
template <class Lookup>
double local_size(const Step& step, Lookup value_of) {
    double size = 0;
    for (const TermId input : step.inputs()) {
        for_each_number(value_of(input), [&](double x) { size = std::max(size, abs(x)); });
    }
    return size;
}

void check_intersection(const Term& term, const std::vector<Value<double>>& values,
                        const Point<double>& point, Judge& judge) {
    for (const TermId curve : term.step.inputs()) {
        const auto* line = std::get_if<Line<double>>(&values[curve]);
        const double residual =
            line != nullptr ? offset(point, *line)
                            : op::OffCircle::apply(point, std::get<Circle<double>>(values[curve]));
        op::expect_zero(judge, residual, judge.size());
    }
}

}  // namespace

std::optional<Value<double>> Constants::of(TermId term) {
    // Terms follow their arguments, so the heap gives each term's copies in a row.
    SmallVector<TermId, 8> needed;
    for (SmallVector<TermId, 8> heap{term}; !heap.empty();) {
        std::pop_heap(heap.begin(), heap.end());
        const TermId id = heap.back();
        heap.pop_back();
        if (is_chosen(terms_[id])) {
            return std::nullopt;
        }
        if (!needed.empty() && needed.back() == id) {
            continue;
        }
        needed.push_back(id);
        if (find_in(kept_, id) == nullptr) {
            for (const TermId input : terms_[id].step.inputs()) {
                heap.push_back(input);
                std::push_heap(heap.begin(), heap.end());
            }
        }
    }
    std::reverse(needed.begin(), needed.end());
    SmallVector<Value<double>, 8> values;
    const auto value_of = [&](TermId id) -> const Value<double>& {
        return values[std::lower_bound(needed.begin(), needed.end(), id) - needed.begin()];
    };
    for (const TermId id : needed) {
        const Step& step = terms_[id].step;
        if (step.is<op::Literal>()) {
            values.push_back(terms_.literals()[step.operands[0]].value);
        } else if (const Value<double>* known = find_in(kept_, id)) {
            values.push_back(*known);
        } else {
            Judge judge(local_size(step, value_of), 0, false);
            values.push_back(run_step<double>(step, judge, value_of));
            if (judge.failed()) {
                return std::nullopt;
            }
            if (terms_[id].line < terms_[term].line) {
                kept_[id] = values.back();
            }
        }
    }
    return values.back();
}

std::optional<Value<double>> constant_value(const Terms& terms, TermId term) {
    return Constants(terms).of(term);
}

Value<double> term_value(const Terms& terms, TermId id, const std::vector<Value<double>>& values,
                         Judge& judge) {
    const Step& step = terms[id].step;
    if (step.is<op::Literal>()) {
        return terms.literals()[step.operands[0]].value;
    }
    return run_step<double>(step, judge,
                            [&](TermId arg) -> const Value<double>& { return values[arg]; });
}

bool is_chosen(const Term& term) {
    return term.unknown || signature(term.step.code).branching;
}

std::vector<bool> constant_terms(const Terms& terms) {
    std::vector<bool> constant(terms.size());
    for (TermId id = 0; id < terms.size(); ++id) {
        const auto args = terms[id].step.inputs();
        constant[id] =
            !is_chosen(terms[id]) &&
            std::all_of(args.begin(), args.end(), [&](TermId arg) { return constant[arg]; });
    }
    return constant;
}

void include_dimension(Extent& extent, const Terms& terms, TermId id, Constants& constants) {
    // Like a term's dimension, but a root's need not be whole.
    const auto power_of_length = [&](const Term& term) -> double {
        const auto& [base, exponent, unused, spare] = term.step.operands;
        return term.is<op::Power>()  ? terms[base].step.dimension * constants.number(exponent, 0)
               : term.is<op::Sqrt>() ? terms[base].step.dimension / 2.0
                                     : term.step.dimension;
    };
    if (const Term& term = terms[id];
        term.is<op::Along, op::Along3, op::Polar, op::CircleAbout, op::SphereAbout>()) {
        extent.include(
            constants.number(term.step.operands[term.is<op::Along, op::Along3>() ? 2 : 1], 0));
    }
    for (std::size_t side = 0; side < 2 && terms[id].is<op::SameNumber>(); ++side) {
        const Term& measure = terms[terms[id].step.operands[side]];
        const TermId given = terms[id].step.operands[1 - side];
        const double value = constants.number(given, std::numeric_limits<double>::quiet_NaN());
        const double own = power_of_length(measure);
        const double power = own != 0 ? own : power_of_length(terms[given]);
        if (const int axis = axis_read_by(measure.step.code); axis >= 0) {
            extent.include_coordinate(axis, value);
        } else if (power != 0) {
            extent.include(std::pow(abs(value), 1 / power));
        }
    }
}

double figure_size(const Terms& terms, std::vector<Value<double>>& values) {
    Extent extent;
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        if (!is_chosen(term) && !term.is_claim()) {
            Judge judge(0, 0, false);
            values[id] = term_value(terms, id, values, judge);
        }
        if (term.kind != Kind::number ||
            term.is<op::Distance, op::DistanceToLine, op::DistanceTo<Line3>, op::DistanceTo<Plane>,
                    op::DistanceOfLines>()) {
            extent.include(values[id]);
        }
    }
    return extent.size();
}

std::optional<Violation> first_violation(const Terms& terms, std::vector<Value<double>>& values) {
    const double size = figure_size(terms, values);
    // Up to the first formula that asks its judge, knowing the size changes no value.
    bool are_final = true;
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        if (are_final && !term.is_claim() && !term.unknown) {
            are_final = !signature(term.step.code).fallible;
        }
        if (are_final && !term.is_claim() && like(term.kind) != Kind::circle) {
            continue;
        }
        Judge judge(size, term.step.dimension, false);
        if (!is_chosen(term)) {
            values[id] = term_value(terms, id, values, judge);
        } else if (!term.unknown) {
            check_intersection(term, values, std::get<Point<double>>(values[id]), judge);
        }
        if (term.is_claim() && term.word().role == Role::relation) {
            op::Vanishes::apply(judge, std::get<double>(values[id]));
        }
        if (const double* radius = radius_of(values[id])) {
            op::HasLength::apply(judge, *radius);
        }
        const bool settled =
            term.is_claim() && term.word().role == Role::condition && judge.doubtful();
        if (judge.failed() && !settled) {
            return Violation{term.line, judge.reason()};
        }
    }
    return std::nullopt;
}

}  // namespace gcs::core
