#include "rules/blocks/as_found.hpp"

#include "kernels/decimals.hpp"

namespace gcs::core {

namespace {

/// Builds the chosen terms from their numbers, and lists them in the note.
void place_chosen(const Problem& problem, const std::function<Ref()>& next_number, Note& note,
                  Construction& c) {
    Draft& draft = c.draft;
    const auto next_point = [&] {
        const Ref x = next_number();
        return draft.emit<op::Coordinates>(x, next_number());
    };
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        if (!is_chosen(problem.terms[id])) {
            continue;
        }
        const Kind kind = problem.terms[id].kind;
        Ref ref = is_of_space(kind)      ? draft.assemble(kind, next_number)
                  : kind == Kind::number ? next_number()
                                         : next_point();
        if (kind == Kind::line) {
            ref = draft.emit<op::LineAlong>(ref, draft.emit<op::Normalise>(next_point()));
        } else if (kind == Kind::circle) {
            ref = draft.emit<op::CircleAbout>(ref, next_number());
        }
        if (const Entity entity = c.facts.find(id); !c.knows(world, entity)) {
            note.mentions.push_back({entity, ref});
            c.set(world, entity, ref);
        }
    }
}

/// Equal radicals get one step.
class RadicalWriter {
public:
    explicit RadicalWriter(Draft& draft) : draft_(draft) {}

    Ref step_for(const algebra::Radical& radical) {
        if (radical.parts.empty()) {
            const Ref above = whole(radical.above);
            return radical.below == "1" ? above : shared<op::Divide>(above, whole(radical.below));
        }
        const Ref middle = step_for(radical.parts[0]);
        const Ref root = shared<op::Sqrt>(step_for(radical.parts[1]));
        if (middle == whole("0")) {
            return radical.sign > 0 ? root : shared<op::Negate>(root);
        }
        return radical.sign > 0 ? shared<op::Add>(middle, root)
                                : shared<op::Subtract>(middle, root);
    }

private:
    Ref whole(const std::string& digits) {
        if (digits.starts_with('-')) {
            return shared<op::Negate>(whole(digits.substr(1)));
        }
        const auto [entry, is_new] = wholes_.try_emplace(digits);
        if (is_new) {
            entry->second = draft_.literal({digits, value_of_digits(digits)});
        }
        return entry->second;
    }

    template <class Op, class... Refs>
    Ref shared(Refs... inputs) {
        const auto [entry, is_new] = steps_.try_emplace({opcode<Op>, inputs...});
        if (is_new) {
            entry->second = draft_.emit<Op>(inputs...);
        }
        return entry->second;
    }

    Draft& draft_;
    std::map<std::string, Ref> wholes_;
    std::map<std::array<Ref, 3>, Ref> steps_;
};

}  // namespace

void place_as_found(const Problem& problem, const Configuration& figure, Construction& c) {
    Block block{.sketch = Root(), .is_stand_in = true};
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        if (is_chosen(problem.terms[id])) {
            for_each_number(figure.values[id], [&](double number) {
                const auto symbol = static_cast<Symbol>(block.unknowns++);
                block.equations.push_back({Polynomial::of(symbol) - Polynomial(number)});
                block.magnitudes.push_back({0, figure.size});
                block.sketch->push_back(number);
            });
        }
    }
    const Ref solve = c.draft.solve(std::move(block), {});
    Note note{"numeric_block", "as_found", {no_entity, solve}};
    Symbol next = 0;
    place_chosen(
        problem, [&] { return c.draft.unpack(solve, next++); }, note, c);
    c.note(std::move(note));
}

void place_by_radicals(const Problem& problem, std::span<const algebra::Radical> numbers,
                       Construction& c) {
    RadicalWriter writer(c.draft);
    Note note{"proportionals", "by_radicals", {}};
    std::size_t next = 0;
    place_chosen(
        problem, [&] { return writer.step_for(numbers[next++]); }, note, c);
    note.subject.ref = c.draft.next() - 1;
    c.note(std::move(note));
}

}  // namespace gcs::core
