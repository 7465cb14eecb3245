#include "rules/blocks/as_found.hpp"

namespace gcs::core {

void place_as_found(const Problem& problem, const Configuration& figure, Construction& c) {
    std::vector<TermId> chosen;
    Block block{.sketch = Root(), .is_stand_in = true};
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        if (is_chosen(problem.terms[id])) {
            chosen.push_back(id);
            for_each_number(figure.values[id], [&](double number) {
                const auto symbol = static_cast<Symbol>(block.unknowns++);
                block.equations.push_back({Polynomial::of(symbol) - Polynomial(number)});
                block.magnitudes.push_back({0, figure.size});
                block.sketch->push_back(number);
            });
        }
    }
    Draft& draft = c.draft;
    const Ref solve = draft.solve(std::move(block), {});
    Note note{"numeric_block", "as_found", {no_entity, solve}};
    Symbol next = 0;
    const auto next_point = [&] {
        const Ref x = draft.unpack(solve, next++);
        return draft.emit<op::Coordinates>(x, draft.unpack(solve, next++));
    };
    for (const TermId id : chosen) {
        const Kind kind = problem.terms[id].kind;
        Ref ref = is_of_space(kind)
                      ? draft.assemble(kind, [&] { return draft.unpack(solve, next++); })
                      : next_point();
        if (kind == Kind::line) {
            ref = draft.emit<op::LineAlong>(ref, draft.emit<op::Normalise>(next_point()));
        } else if (kind == Kind::circle) {
            ref = draft.emit<op::CircleAbout>(ref, draft.unpack(solve, next++));
        }
        if (const Entity entity = c.facts.find(id); !c.knows(world, entity)) {
            note.mentions.push_back({entity, ref});
            c.set(world, entity, ref);
        }
    }
    c.note(std::move(note));
}

}  // namespace gcs::core
