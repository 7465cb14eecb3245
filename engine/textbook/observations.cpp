#include "engine/textbook/theory.hpp"

namespace gcs::core::textbook {

namespace {

class Observer {
public:
    explicit Observer(Theory& theory) : theory_(theory) {}

    [[nodiscard]] std::vector<Entity> stated(Kind kind) const {
        const FactStore& facts = theory_.facts;
        std::vector<Entity> found;
        for (Entity entity = 0; entity < facts.entity_count(); ++entity) {
            if (facts.find(entity) == entity && facts.kind(entity) == kind &&
                theory_.is_stated(entity) && !facts.about(entity).empty() &&
                !theory_.track(entity).empty()) {
                found.push_back(entity);
            }
        }
        return found;
    }

    /// Adds the relation if it holds.
    template <class Op>
    bool relate(Entity a, Entity b) {
        const bool holds = theory_.evidence.holds(opcode<Op>, tracks(a, b));
        if (holds) {
            theory_.add({opcode<Op>, {a, b}}, {});
        }
        return holds;
    }

    /// Adds `above / below`, which is `value / per`.
    void add_quotient(Entity above, Entity below, const Polynomial& value, const Polynomial& per,
                      Relation source) {
        if (std::optional<Track> quotient =
                theory_.evidence.work_out(opcode<op::Divide>, tracks(above, below), 0)) {
            const Entity ratio = theory_.entity_for(std::move(*quotient), 0);
            theory_.add({opcode<op::Divide>, {above, below}, ratio}, {source.lines[0]});
            source.polynomial = Polynomial::of(ratio) * per - value;
            theory_.equations.push_back(std::move(source));
        }
    }

    /// Adds a distance, and any other term whose value is an object already.
    template <class Op>
    void name(Entity a, Entity b) {
        const int dimension = word(opcode<Op>).dimension;
        std::optional<Track> value = theory_.evidence.work_out(opcode<Op>, tracks(a, b), dimension);
        if (value &&
            (std::is_same_v<Op, op::Distance> || theory_.twin_of(*value, dimension) != no_entity)) {
            theory_.add({opcode<Op>, {a, b}, theory_.entity_for(std::move(*value), dimension)}, {});
        }
    }

private:
    [[nodiscard]] Tracks tracks(Entity a, Entity b) const {
        return {&theory_.track(a), &theory_.track(b)};
    }

    Theory& theory_;
};

template <class Visit>
void for_each_pair(const std::vector<Entity>& entities, Visit visit) {
    for (std::size_t second = 0; second < entities.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) {
            visit(entities[first], entities[second]);
        }
    }
}

/// Where an equation makes one unknown length a multiple of another, adds their two quotients.
void observe_ratios(Theory& theory) {
    Observer observer(theory);
    for (const Relation& stated : std::vector(theory.equations)) {
        const Polynomial equation =
            stated.polynomial.renamed([&](Entity entity) { return theory.facts.find(entity); });
        std::vector<Symbol> unknowns = equation.symbols();
        std::erase_if(unknowns, [&](Entity entity) { return theory.is_given(entity); });
        if (unknowns.size() != 2) {
            continue;
        }
        // p x + q y = 0, with no other term.
        const std::vector<Polynomial> in_x = equation.in_powers_of(unknowns[0]);
        const std::vector<Polynomial> in_y = in_x[0].in_powers_of(unknowns[1]);
        if (in_x.size() == 2 && in_x[1].in_powers_of(unknowns[1]).size() == 1 && in_y.size() == 2 &&
            in_y[0].is_zero()) {
            observer.add_quotient(unknowns[0], unknowns[1], -in_y[1], in_x[1], stated);
            observer.add_quotient(unknowns[1], unknowns[0], -in_x[1], in_y[1], stated);
        }
    }
}

}  // namespace

void observe(Theory& theory) {
    Observer observer(theory);
    const std::vector<Entity> points = observer.stated(Kind::point);
    const std::vector<Entity> lines = observer.stated(Kind::line);
    const std::vector<Entity> circles = observer.stated(Kind::circle);
    for_each_pair(points, [&](Entity a, Entity b) {
        observer.name<op::Distance>(a, b);
        observer.name<op::Midpoint>(a, b);
        observer.name<op::LineThrough>(a, b);
    });
    for_each_pair(lines, [&](Entity l, Entity m) {
        if (!observer.relate<op::OffParallel>(l, m)) {
            observer.relate<op::OffPerpendicular>(l, m);
        }
    });
    for_each_pair(circles,
                  [&](Entity k, Entity m) { observer.relate<op::OffTangentCircles>(k, m); });
    for (const Entity point : points) {
        for (const Entity line : lines) {
            if (!observer.relate<op::Offset>(point, line)) {
                observer.name<op::DistanceToLine>(point, line);
            }
        }
    }
    for (const Entity circle : circles) {
        for (const Entity point : points) {
            observer.relate<op::OffCircle>(point, circle);
        }
        for (const Entity line : lines) {
            observer.relate<op::OffTangentLine>(line, circle);
        }
    }
    observe_ratios(theory);
}

}  // namespace gcs::core::textbook
