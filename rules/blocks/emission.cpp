// The part of Decomposition that writes a block into the program.
#include <set>

#include "rules/blocks/decomposition.hpp"

namespace gcs::core {

namespace {

Ref emit_polynomial(Draft& draft, const Polynomial& polynomial,
                    const std::function<Ref(Symbol)>& value_of) {
    Ref sum = no_ref;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        Ref product = coefficient == 1 && !monomial.empty() ? no_ref : draft.constant(coefficient);
        for (const Symbol symbol : monomial) {
            const Ref factor = value_of(symbol);
            product = product == no_ref ? factor : draft.emit<op::Multiply>(product, factor);
        }
        sum = sum == no_ref ? product : draft.emit<op::Add>(sum, product);
    }
    return sum;
}

}  // namespace

void Decomposition::emit() {
    const Selection& selection = smallest_.value();
    const Symbols& symbols = unknowns_.symbols();
    Block block;
    for (const std::size_t row : selection.rows) {
        block.equations.push_back(rows_[row].equation);
    }
    std::copy_if(unknowns_.nonzero.begin(), unknowns_.nonzero.end(),
                 std::back_inserter(block.nonzero),
                 [&](const Polynomial& factor) { return is_fixed(factor); });

    // The block's own numbering: its unknowns, then the inputs that it uses.
    std::set<std::pair<bool, Symbol>> used;
    const auto note_symbols = [&](const Equation& equation) {
        for (const Symbol symbol : equation.symbols()) {
            used.emplace(!symbols.is_unknown(symbol), symbol);
        }
    };
    std::for_each(block.equations.begin(), block.equations.end(), note_symbols);
    for (const Polynomial& factor : block.nonzero) {
        note_symbols({factor});
    }
    std::vector<Symbol> renumbered(symbols.size());
    std::vector<Ref> steps(symbols.size(), no_ref);
    std::vector<Ref> inputs;
    Root start;
    bool is_drawn = false;
    for (const auto& [is_input, symbol] : used) {
        renumbered[symbol] = static_cast<Symbol>(block.magnitudes.size());
        block.magnitudes.push_back(symbols[symbol].magnitude);
        if (is_input) {
            inputs.push_back(steps[symbol] = symbols[symbol].emit());
        } else {
            const SymbolRecord& record = symbols[symbol];
            is_drawn = is_drawn || (record.drawn && record.magnitude.dimension == 1);
            start.push_back(record.drawn.value_or(symbols.witness()[symbol]));
        }
    }
    // The witness began at the sketch, so it can stand in for what is not drawn.
    if (is_drawn) {
        block.sketch = std::move(start);
    }
    block.unknowns = used.size() - inputs.size();
    const auto own_number = [&](Symbol symbol) { return renumbered[symbol]; };
    for (Equation& equation : block.equations) {
        equation = {equation.polynomial.renamed(own_number), equation.function,
                    renumbered[equation.argument]};
    }
    for (Polynomial& factor : block.nonzero) {
        factor = factor.renamed(own_number);
    }

    c_.account.may_repeat_figures = c_.account.may_repeat_figures || unknowns_.has_poses();
    Draft& draft = c_.draft;
    const PartId part = unknowns_.host().part;
    const Ref solve = draft.solve(std::move(block), inputs);
    const auto value_of = [&](Symbol symbol) {
        if (steps[symbol] == no_ref) {
            steps[symbol] = symbols.is_unknown(symbol) ? draft.unpack(solve, renumbered[symbol])
                                                       : symbols[symbol].emit();
        }
        return steps[symbol];
    };
    const std::vector<FactId> facts = facts_used();
    Note note{"numeric_block", "block", {no_entity, solve}, part, {}, {facts.begin(), facts.end()}};
    const Ref anchor = unknowns_.emit_anchor();
    for (const Entity entity : fixed_entities()) {
        const std::vector<Polynomial> values = values_of(entity);
        auto next = [&, at = std::size_t{0}]() mutable {
            const Polynomial& value = values[at++];
            return value.is_zero() ? draft.constant(0.0) : emit_polynomial(draft, value, value_of);
        };
        const Kind kind = c_.facts.kind(entity);
        Ref ref = no_ref;
        if (is_of_space(kind)) {
            const Ref origin = draft.emit<op::Origin3>();
            ref = draft.assemble(Kind::point3, std::ref(next));
            ref = draft.emit<op::Shift3>(ref, origin, anchor);
            if (kind != Kind::point3) {
                const Ref axis = draft.assemble(Kind::point3, std::ref(next));
                ref = kind == Kind::plane ? draft.emit<op::WithAxis<Plane>>(ref, axis)
                                          : draft.emit<op::WithAxis<Line3>>(ref, axis);
            }
        } else {
            ref = next();
        }
        if (kind == Kind::point) {
            const Ref place = draft.emit<op::Coordinates>(ref, next());
            ref = draft.emit<op::VectorSum>(anchor, place);
        }
        note.mentions.push_back({entity, ref});
        c_.set(part, entity, ref);
    }
    c_.note(std::move(note));
}

}  // namespace gcs::core
