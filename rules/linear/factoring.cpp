// The part of Quadratics for two distances that differ by a^2 - b^2: then a = b or a = -b.
#include <algorithm>

#include "rules/linear/quadratics.hpp"

namespace gcs::core {

bool Quadratics::factor_a_difference() {
    constexpr std::size_t most_distances = 80;
    const std::vector<FactId> distances = equations_.free_distances();
    if (equations_.part() != world || distances.size() > most_distances) {
        return false;
    }
    for (auto second = distances.begin(); second != distances.end(); ++second) {
        for (auto first = distances.begin(); first != second; ++first) {
            const auto own = c_.facts[*first].args();
            const auto other = c_.facts[*second].args();
            const bool related =
                c_.facts[*first].result == c_.facts[*second].result ||
                std::find_first_of(own.begin(), own.end(), other.begin(), other.end()) != own.end();
            if (related && factor(*first, *second)) {
                return true;
            }
        }
    }
    return false;
}

bool Quadratics::factor(FactId first, FactId second) {
    struct Square {
        LinearForm form;
        int sign;
        FactId distance;
        std::size_t index;
    };
    Algebra& algebra = equations_.algebra();
    std::vector<Square> left;
    LinearForm rest;
    for (const FactId distance : {first, second}) {
        const Forms forms = forms_of(distance);
        for (std::size_t index = 0; index < forms.size(); ++index) {
            const Square square{forms[index], (distance == first) == (index < 2) ? 1 : -1, distance,
                                index};
            std::optional<LinearForm> gap =
                square.form.terms.empty() ? difference_of_squares(square.form, {}) : std::nullopt;
            for (auto twin = left.begin(); !gap && twin != left.end(); ++twin) {
                gap = twin->sign != square.sign ? difference_of_squares(square.form, twin->form)
                                                : std::nullopt;
                if (gap) {
                    left.erase(twin);
                    break;
                }
            }
            if (gap) {
                rest = system_.combined(rest, {square.sign}, *gap);
            } else {
                left.push_back(square);
            }
        }
    }
    const double area = c_.draft.size() * c_.draft.size();
    if (left.size() != 2 || left[0].sign == left[1].sign || !rest.terms.empty() ||
        !(abs(algebra.trial(rest.constant)) <= tolerances::noise * area) ||
        !senses_.is_new_pair(first, second)) {
        return false;
    }
    const std::array reasons{first, second};
    const Entity a = component(left[0].distance, left[0].index);
    const Entity b = component(left[1].distance, left[1].index);
    const auto* drawn_a = c_.sketch.find<double>(a);
    const auto* drawn_b = c_.sketch.find<double>(b);
    const Ref sign =
        senses_.choose_sign(drawn_a != nullptr && drawn_b != nullptr && *drawn_a * *drawn_b < 0);
    if (!rest.constant.is_zero()) {
        c_.ledger.check({c_.draft.emit(opcode<op::Provided>,
                                       std::array{sign, algebra.emit(rest.constant)}, 2)});
    }
    Note& note = equations_.note("factored", {no_entity, sign},
                                 std::array{left[0].form, left[1].form, rest});
    note.rule = "quadratic_equation";
    note.facts.insert(note.facts.end(), reasons.begin(), reasons.end());
    for (const FactId distance : reasons) {
        note.mentions.insert(note.mentions.end(),
                             {{c_.facts[distance].operands[0]}, {c_.facts[distance].operands[1]}});
    }
    const Entity factor = c_.add_entity(Kind::number);
    c_.require({opcode<op::Multiply>, {factor, b}, a}, reasons);
    c_.set(world, factor, sign);
    return true;
}

/// The number that is the x or the y of a distance's span, or its length.
Entity Quadratics::component(FactId distance, std::size_t index) {
    const Fact fact = c_.facts[distance];
    if (index == 2) {
        return fact.result;
    }
    const auto result_of = [&](const Fact& term) {
        const FactId id = c_.require(term, {&distance, 1});
        c_.sketch.work_out(c_.facts[id], c_.facts);
        return c_.facts[id].result;
    };
    const Opcode coordinate = index == 0 ? opcode<op::Abscissa> : opcode<op::Ordinate>;
    const Entity from = result_of({coordinate, {fact.operands[0]}});
    const Entity to = result_of({coordinate, {fact.operands[1]}});
    const Entity known = c_.facts.result_of<op::Subtract>(to, from);
    return known != no_entity
               ? known
               : result_of({opcode<op::Subtract>, {to, from}, c_.add_entity(Kind::number, 1)});
}

}  // namespace gcs::core
