#include "dsl/terms.hpp"

#include <fmt/core.h>

#include "dsl/dimension.hpp"
#include "dsl/meaning.hpp"
#include "kernels/decimals.hpp"

namespace gcs::core {

void Terms::truncate(TermId first) {
    while (terms_.size() > first) {
        if (terms_.back().is<op::Literal>()) {
            literals_.pop_back();
        }
        terms_.pop_back();
    }
}

[[gnu::always_inline]] inline TermId Terms::add(Term term) {
    terms_.emplace_back(term).line = line_;
    is_in_space_ = is_in_space_ || is_of_space(term.kind);
    return size() - 1;
}

TermId Terms::unknown(Kind kind) {
    return add({.step = {}, .kind = kind, .unknown = true});
}

TermId Terms::literal(std::string_view text) {
    literals_.push_back({std::string(text), value_of_digits(std::string(text))});
    return add(
        {{.code = opcode<op::Literal>, .operands = {static_cast<Ref>(literals_.size() - 1)}}});
}

void Terms::set_number(TermId id, double value) {
    Step& step = terms_[id].step;
    if (!step.is<op::Literal>()) {
        step = {opcode<op::Literal>, step.dimension, false, {static_cast<Ref>(literals_.size())}};
        literals_.emplace_back();
    }
    literals_[step.operands[0]] = {fmt::format("{}", value), value};
}

TermId Terms::parameter(TermId value, std::size_t name_index) {
    return add(
        {{.code = opcode<op::Parameter>, .operands = {value, static_cast<Ref>(name_index)}}});
}

TermId Terms::apply(Opcode code, std::span<const TermId> args) {
    Step step{code};
    std::copy(args.begin(), args.end(), step.operands.begin());
    step.dimension = static_cast<std::int8_t>(std::clamp(dimension_of(step), -8, 8));
    return add({step, signature(code).result});
}

TermId Terms::copy(const Terms& from, TermId id, std::span<const TermId> args) {
    const Term& term = from[id];
    set_line(term.line);
    return term.unknown               ? unknown(term.kind)
           : term.is<op::Literal>()   ? literal(from.literals_[term.step.operands[0]].text)
           : term.is<op::Parameter>() ? parameter(args[0], term.step.operands[1])
                                      : apply(term.step.code, args);
}

TermId Terms::equality(TermId left, TermId right) {
    const auto periodic = [&](TermId id) {
        return !terms_[id].unknown && terms_[id].word().periodic();
    };
    if (!periodic(left) && periodic(right)) {
        std::swap(left, right);
    }
    const Opcode test =
        periodic(left) ? terms_[left].word().equality() : equality_test(terms_[left].kind);
    return apply(test, std::array{left, right});
}

void Terms::add_parts_of_circles() {
    for (TermId id = 0, end = size(); id < end; ++id) {
        if (terms_[id].kind == Kind::circle) {
            set_line(terms_[id].line);
            make<op::Center>(id);
            make<op::Radius>(id);
        } else if (terms_[id].kind == Kind::sphere) {
            set_line(terms_[id].line);
            make<op::Center3>(id);
            make<op::Radius3>(id);
        }
    }
}

int Terms::dimension_of(const Step& step) const {
    const bool power_of_length =
        step.is<op::Power>() && terms_[step.operands[0]].step.dimension != 0;
    return result_dimension(
        step.code, [&](int input) { return terms_[step.operands[input]].step.dimension; },
        power_of_length ? std::get<double>(constant_value(*this, step.operands[1]).value_or(1.0))
                        : 1);
}

}  // namespace gcs::core
