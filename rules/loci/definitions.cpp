#include "rules/loci/definitions.hpp"

#include <algorithm>
#include <utility>

#include "rules/angle_sets.hpp"

namespace gcs::core {

bool Definitions::advance() {
    const std::size_t before = c_.journal.size();
    if (!std::exchange(started_, true)) {
        for (FactId id = 0; id < c_.facts.fact_count(); ++id) {
            if (c_.facts[id].args().empty()) {
                examine(id, world);
            }
        }
    }
    while (const Event* event = reader_.next()) {
        // Conditions first: where a term is undefined, they end the branch before its formula is
        // stuck.
        SmallVector<FactId, 16> others;
        for (const FactId id : c_.facts.about(event->entity)) {
            if (!c_.ledger.is_open(id)) {
                continue;
            }
            if (c_.facts[id].word().role == Role::condition) {
                examine_after(*event, id);
            } else {
                others.push_back(id);
            }
        }
        for (const FactId id : others) {
            examine_after(*event, id);
        }
    }
    return c_.journal.size() > before;
}

void Definitions::examine_after(const Event& event, FactId id) {
    if (event.part == no_part) {
        examine_anywhere(id);
    } else if (c_.is_alive(event.part)) {
        examine(id, event.part);
    }
}

void Definitions::examine_anywhere(FactId id) {
    for (const Entity arg : c_.facts[id].args()) {
        const Kind kind = c_.kind_of(arg);
        if (kind != Kind::number && kind != Kind::direction) {
            for (const Placement& placement : c_.placements(arg)) {
                examine(id, placement.part);
            }
            return;
        }
    }
    examine(id, world);
}

void Definitions::examine(FactId id, PartId part) {
    if (!c_.ledger.is_open(id)) {
        return;
    }
    const Fact& fact = c_.facts[id];
    const auto args = fact.args();
    if ((part != world && fact.word().has(trait::absolute)) ||
        !std::all_of(args.begin(), args.end(), [&](Entity arg) { return c_.knows(part, arg); })) {
        return;
    }
    if (fact.result == no_entity || c_.knows(part, fact.result)) {
        check(id, part);
    } else {
        work_out(id, part);
    }
}

int Definitions::dimension(const Fact& fact) const {
    if (fact.result != no_entity) {
        return c_.facts.dimension(fact.result);
    }
    int found = fact.word().dimension;
    for (const Entity arg : fact.args()) {
        found = found != 0 ? found : c_.facts.dimension(arg);
    }
    return found;
}

Ref Definitions::emit(const Fact& fact, PartId part) {
    if (fact.is<op::Literal>()) {
        return c_.draft.literal(c_.facts.literals[fact.operands[0]]);
    }
    if (fact.is<op::Parameter>()) {
        return c_.draft.parameter(c_.value(part, fact.operands[0]), fact.operands[1],
                                  fact.operands[2]);
    }
    if (fact.is<op::Apart, op::Apart3>()) {
        return c_.draft.emit<op::HasLength>(c_.distance(part, fact.operands[0], fact.operands[1]));
    }
    std::array<Ref, max_inputs> inputs{};
    std::transform(fact.args().begin(), fact.args().end(), inputs.begin(),
                   [&](Entity arg) { return c_.value(part, arg); });
    return c_.draft.emit(fact.code, {inputs.data(), fact.args().size()}, dimension(fact));
}

/// The line and the heading of two points share an axis: if one agrees with the bearings, both do.
bool Definitions::twin_is_used(const Fact& fact) const {
    const auto used = [&](FactId twin) { return twin != no_fact && c_.ledger.is_used(twin); };
    const Entity a = fact.operands[0];
    const Entity b = fact.operands[1];
    if (fact.is<op::LineThrough>()) {
        return used(c_.facts.lookup<op::Heading>(a, b)) || used(c_.facts.lookup<op::Heading>(b, a));
    }
    return fact.is<op::Heading>() && used(c_.facts.lookup<op::LineThrough>(a, b));
}

void Definitions::work_out(FactId id, PartId part) {
    const Fact& fact = c_.facts[id];
    const Ref ref = as_result(c_, fact, emit(fact, part));
    c_.ledger.use(id);
    c_.set(part, fact.result, ref, twin_is_used(fact) ? Agreement::sure : Agreement::unknown);
    const Kind kind = c_.facts.kind(fact.result);
    if (kind != Kind::number && kind != Kind::direction) {
        c_.note({"definition", "definition", {fact.result, ref}, part, {}, {id}});
    }
}

void Definitions::check(FactId id, PartId part) {
    const Fact& fact = c_.facts[id];
    Ref test = emit(fact, part);
    if (fact.word().role == Role::relation) {
        test = c_.draft.emit(opcode<op::Vanishes>, {&test, 1}, dimension(fact));
    } else if (fact.word().role == Role::function) {
        const std::array sides{test, c_.value(part, fact.result)};
        test = c_.draft.emit(fact.word().equality(), sides, dimension(fact));
    }
    c_.ledger.check({test, id, c_.is_consequence(id)});
}

}  // namespace gcs::core
