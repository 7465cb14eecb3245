#include "kernels/algebra/examination.hpp"

#include "kernels/algebra/algebraic.hpp"
#include "kernels/algebra/galois.hpp"
#include "kernels/apply.hpp"

namespace gcs::core::algebra {

namespace {

using Formula = Value<Algebraic> (*)(Judge&, const Inputs<Algebraic>&);

constexpr auto formulas = by_opcode(op::All{}, []<class Op>(Op /*operation*/) -> Formula {
    if constexpr (is_of_space(opcode<Op>)) {
        return nullptr;
    } else {
        return &detail::run<Op, Algebraic>;
    }
});

/// The equations of one figure.
class Transcript {
public:
    Transcript(const Question& question, const Choices& choices)
        : question_(question), source_(question.source) {
        for (const auto& [ref, value] : choices) {
            values_.emplace(ref, unknown(ref, value));
        }
        for (const auto& [ref, value] : choices) {
            for (const Ref curve : source_.steps[ref].inputs()) {
                equations_.demand_zero(op::off_curve(as<Point>(ref), value_of(curve)));
            }
        }
        std::ranges::for_each(question.demands, [&](Ref ref) { demand(ref); });
    }

    [[nodiscard]] const std::vector<Algebraic>& unknowns() const { return unknowns_; }
    const Algebraic& number(Ref ref) { return std::get<Algebraic>(value_of(ref)); }

    Number solved(const Algebraic& number, Eliminator& eliminator) const {
        return eliminator.quotient(equations_.isolated({&number, 1}), number.above(),
                                   number.below());
    }

private:
    Algebraic unknown(double value, double scale) {
        return unknowns_.emplace_back(equations_.unknown(value, scale));
    }
    Algebraic fixed(double value) { return unknowns_.emplace_back(value); }

    Value<Algebraic> unknown(Ref ref, const Value<double>& value) {
        const double size = source_.size;
        if (const auto* p = std::get_if<Point<double>>(&value)) {
            const bool is_on_axis = ref == question_.on_axis;
            const bool is_origin = ref == question_.at_origin;
            return Point<Algebraic>{is_origin || (is_on_axis && question_.has_any_size)
                                        ? fixed(is_origin ? 0 : 1)
                                        : unknown(p->x, size),
                                    is_origin || is_on_axis ? fixed(0) : unknown(p->y, size)};
        }
        if (const auto* k = std::get_if<Circle<double>>(&value)) {
            return Circle<Algebraic>{{unknown(k->center.x, size), unknown(k->center.y, size)},
                                     unknown(k->radius, size)};
        }
        if (const auto* l = std::get_if<Line<double>>(&value)) {
            // Where it crosses an axis, and its slope against the other.
            const bool is_steep = abs(l->along.y) > abs(l->along.x);
            const Point<double> way = scaled(l->along, 1 / (is_steep ? l->along.y : l->along.x));
            const Point<double> base = l->base - scaled(way, is_steep ? l->base.y : l->base.x);
            const Point<Algebraic> start{is_steep ? unknown(base.x, size) : fixed(0),
                                         is_steep ? fixed(0) : unknown(base.y, size)};
            const Point<Algebraic> along{is_steep ? unknown(way.x, 1) : fixed(1),
                                         is_steep ? fixed(1) : unknown(way.y, 1)};
            const Algebraic length = norm(along);
            return Line<Algebraic>{start, {along.x / length, along.y / length}};
        }
        const double number = std::get<double>(value);
        return unknown(number, std::max(1.0, abs(number)));
    }

    template <template <class> class Shape>
    const Shape<Algebraic>& as(Ref ref) {
        return std::get<Shape<Algebraic>>(value_of(ref));
    }

    const Value<Algebraic>& value_of(Ref wanted) {
        if (!values_.contains(wanted)) {
            std::vector<bool> needed(source_.steps.size());
            needed[wanted] = true;
            mark_ancestors(source_, needed);
            for (Ref ref = 0; ref <= wanted; ++ref) {
                if (needed[ref] && !values_.contains(ref)) {
                    values_.emplace(ref, computed(source_.steps[ref]));
                }
            }
        }
        return values_.at(wanted);
    }

    Value<Algebraic> computed(const Step& step) {
        if (step.is<op::Literal>()) {
            const Decimal& number = source_.literals[step.operands[0]];
            return Algebraic::of_decimal(number.text, number.value);
        }
        Inputs<Algebraic> inputs{};
        std::ranges::transform(step.inputs(), inputs.begin(),
                               [&](Ref input) { return &values_.at(input); });
        Judge judge(source_.size, step.dimension);
        return formulas[step.code](judge, inputs);
    }

    void demand_same(const Point<Algebraic>& p, const Point<Algebraic>& q) {
        equations_.demand_zero(p.x - q.x);
        equations_.demand_zero(p.y - q.y);
    }

    /// Those that measure a gap by its length are two or three equations.
    void demand(Ref ref) {
        const Step& step = source_.steps[ref];
        const Ref a = step.operands[0];
        const Ref b = step.operands[1];
        if (step.is<op::SamePoint>()) {
            demand_same(as<Point>(a), as<Point>(b));
        } else if (step.is<op::SameCircle>()) {
            demand_same(as<Circle>(a).center, as<Circle>(b).center);
            equations_.demand_zero(as<Circle>(a).radius - as<Circle>(b).radius);
        } else {
            if (step.is<op::SameLine>()) {
                equations_.demand_zero(cross(as<Line>(a).along, as<Line>(b).along));
            }
            equations_.demand_zero(number(ref));
        }
    }

    const Question& question_;
    const Program& source_;
    Equations equations_;
    std::map<Ref, Value<Algebraic>> values_;
    std::vector<Algebraic> unknowns_;
};

std::size_t length_of(const Obstruction& obstruction) {
    std::size_t length = 0;
    for (const std::string& coefficient : obstruction.coefficients) {
        length += coefficient == "0" ? 0 : coefficient.size() + 2;
    }
    return length;
}

/// The first quantity that shows it, or while they come cheap the one with the shortest polynomial.
Obstruction plainest_obstruction(const Question& question, Transcript& transcript,
                                 Eliminator& eliminator) {
    const double cheap = eliminator.spent() + most_size_of_polynomial / 30;
    std::optional<Obstruction> best;
    for (std::size_t index = 0;
         index < question.quantities.size() && !(best && eliminator.spent() > cheap); ++index) {
        try {
            const Number number =
                transcript.solved(transcript.number(question.quantities[index]), eliminator);
            if (std::optional<Obstruction> found = obstruction_to(number);
                found && (!best || length_of(*found) < length_of(*best))) {
                found->quantity = index;
                found->value = middle_of(number.value);
                best = std::move(found);
            }
        } catch (const Undecided&) {
            continue;  // Another may be simpler.
        }
    }
    if (!best) {
        throw Undecided{};
    }
    return *best;
}

void examine_figure(const Question& question, const Choices& figure, Eliminator& eliminator,
                    Findings& findings) {
    Transcript transcript(question, figure);
    std::vector<Number> numbers;
    for (const Algebraic& unknown : transcript.unknowns()) {
        if (obstruction_to(numbers.emplace_back(transcript.solved(unknown, eliminator)))) {
            findings.obstruction = plainest_obstruction(question, transcript, eliminator);
            return;
        }
    }
    std::vector<Radical>& radicals = findings.radicals.emplace_back();
    for (const Number& number : numbers) {
        radicals.push_back(radical_of(number, eliminator));
    }
}

}  // namespace

Findings examine(const Question& question, const Monitor& monitor) {
    Findings findings;
    Eliminator eliminator(monitor);
    for (const Choices& figure : question.figures) {
        try {
            examine_figure(question, figure, eliminator, findings);
        } catch (const Undecided& reason) {
            findings.undecided = findings.undecided.value_or(reason);
        }
        if (findings.obstruction) {
            break;
        }
    }
    return findings;
}

std::optional<Radical> cosine_radical(int above, int below) {
    try {
        Equations equations;
        Eliminator eliminator({});
        const Algebraic cosine = equations.rotation(Algebraic(above) / Algebraic(below)).x;
        const Number number =
            eliminator.quotient(equations.isolated({&cosine, 1}), cosine.above(), cosine.below());
        return obstruction_to(number) ? std::nullopt
                                      : std::optional(radical_of(number, eliminator));
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

}  // namespace gcs::core::algebra
