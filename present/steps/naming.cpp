// Names and phrases. Formulas are in formulas.cpp.
#include "present/steps/naming.hpp"

#include <algorithm>

#include "dsl/words.hpp"

namespace gcs::core {

Quantity quantity_in(const Fact& fact, Entity number) {
    const auto is_at = [&](std::size_t place) { return fact.operands[place] == number; };
    if (fact.result == number) {
        return fact.word().is_angle()                                            ? Quantity::angle
               : fact.word().dimension == 1 && !fact.word().has(trait::absolute) ? Quantity::length
                                                                                 : Quantity::any;
    }
    if (((fact.is<op::CircleAbout, op::SphereAbout>() || fact.is<op::Polar>() ||
          fact.is<op::LayOff>()) &&
         is_at(1)) ||
        (fact.is<op::Along, op::Along3>() && is_at(2))) {
        return Quantity::length;
    }
    const bool is_angle = fact.is<op::Axis>()
                              ? is_at(1)
                              : (fact.is<op::Polar>() || fact.is<op::TurnAbout>()) && is_at(2);
    return is_angle ? Quantity::angle : Quantity::any;
}

std::string_view Naming::prefix_for(Kind kind) {
    return like(kind) == Kind::point  ? "P"
           : kind == Kind::plane      ? "p"
           : kind == Kind::sphere     ? "s"
           : like(kind) == Kind::line ? "l"
           : kind == Kind::circle     ? "k"
                                      : "t";
}

Naming::Naming(const Problem& problem, const Plan& plan, std::span<const Rule> rules)
    : problem_(problem),
      plan_(plan),
      given_index_(plan.facts.entity_count(), no_entity),
      number_steps_(plan.facts.entity_count(), no_ref),
      first_steps_(plan.facts.entity_count(), no_ref) {
    for (const Rule& rule : rules) {
        rules_[rule.name] = &rule;
    }
    for (const Name& name : problem.names) {
        std::uint32_t& index = given_index_[plan.facts.find(name.term)];
        if (index == no_entity) {
            index = static_cast<std::uint32_t>(given_.size());
            given_.emplace_back();
        }
        given_[index].push_back(name.text);
    }
    const auto note_order = [&](std::initializer_list<TermId> points) {
        std::vector<Entity> order;
        std::ranges::transform(points, std::back_inserter(order),
                               [&](TermId id) { return plan.facts.find(id); });
        if (!written_orders_.contains({order.rbegin(), order.rend()})) {
            written_orders_.insert(std::move(order));
        }
    };
    for (TermId id = 0; problem.is_textbook && id < problem.terms.size(); ++id) {
        const Term& term = problem.terms[id];
        const auto& args = term.step.operands;
        if (term.is<op::Distance, op::Midpoint, op::Distance3, op::Midpoint3>()) {
            note_order({args[0], args[1]});
        } else if (term.is<op::Angle>()) {
            const auto& arm = problem.terms[args[0]].step.operands;
            note_order({arm[1], arm[0], problem.terms[args[1]].step.operands[1]});
        }
    }
    for (const Edge& edge :
         problem.is_textbook ? std::span(problem.edges) : std::span<const Edge>()) {
        note_order({edge.from, edge.to});
    }
    for (Ref ref = 0; ref < plan.entities.size(); ++ref) {
        if (const Entity entity = plan.entities[ref]; entity != no_entity) {
            first_steps_[entity] = std::min(first_steps_[entity], ref);
            number_steps_[entity] = plan.facts.kind(entity) == Kind::number ? ref : no_ref;
        }
    }
    for (const auto& [entity, auxiliary] : plan.glossary.auxiliaries) {
        number_steps_[entity] = auxiliary.value != no_ref ? auxiliary.value : number_steps_[entity];
    }
}

std::span<const std::string_view> Naming::given_names(Entity entity) const {
    if (entity == no_entity || given_index_[entity] == no_entity) {
        return {};
    }
    const auto& names = given_[given_index_[entity]];
    return {names.data(), names.size()};
}

std::unordered_map<Ref, std::string> Naming::helper_names() const {
    std::unordered_map<Ref, std::string> names;
    for (Ref ref = 0; ref < plan_.entities.size(); ++ref) {
        const Kind kind = signature(plan_.program.steps[ref].code).result;
        if (const std::string* helper = find_in(helpers_, plan_.entities[ref]);
            helper != nullptr && kind != Kind::number) {
            names[ref] = *helper;
        } else if (step_names_.contains(ref) &&
                   (like(kind) == Kind::line || like(kind) == Kind::circle)) {
            names[ref] = *find_in(step_names_, ref);
        }
    }
    return names;
}

void Naming::call_alike(const Mention& curve, const Mention& earlier) {
    const std::string name = of(earlier);
    (curve.entity == no_entity ? step_names_[curve.ref] : helpers_[curve.entity]) = name;
}

Mention Naming::with_value(Entity entity) const {
    return {entity, number_steps_[entity]};
}

SmallVector<const Fact*, 4> Naming::definitions(Entity entity) const {
    SmallVector<const Fact*, 4> found;
    if (const Glossary::Auxiliary* auxiliary = plan_.glossary.find(entity)) {
        for (const Fact& fact : auxiliary->definitions) {
            found.push_back(&fact);
        }
        return found;
    }
    for (const FactId id : plan_.facts.about(entity)) {
        const Fact& fact = plan_.facts[id];
        const bool circular =
            fact.is<op::CircleAbout, op::SphereAbout>() && plan_.facts.derivation(id).line == 0;
        if (fact.result == entity && !circular) {
            found.push_back(&fact);
        }
    }
    return found;
}

/// The fact that says best what an entity is: one that the source states, if there is one.
const Fact* Naming::definition(Entity entity) const {
    const Fact* found = nullptr;
    for (const Fact* fact : definitions(entity)) {
        if ((found == nullptr || fact->args().empty()) && !fact->is<op::LayOff>() &&
            !sentence(phrase_key(fact->code)).empty()) {
            found = fact;
        }
    }
    return found;
}

bool Naming::goes_by_definition(Entity entity) const {
    const Kind kind = like(plan_.facts.kind(entity));
    if (!given_names(entity).empty() || kind == Kind::point || kind == Kind::circle) {
        return false;
    }
    const Fact* fact = definition(entity);
    const bool through_points =
        fact != nullptr && fact->is<op::LineThrough, op::LineThrough3, op::PlaneThrough>();
    if (has_label(entity) || (is_auxiliary(entity) && kind == Kind::number && fact != nullptr &&
                              !fact->is<op::Distance>())) {
        return false;
    }
    if (kind == Kind::line && helpers_.contains(entity)) {
        return false;
    }
    if (is_auxiliary(entity) && fact != nullptr && (through_points || fact->is<op::Distance>())) {
        return std::all_of(fact->args().begin(), fact->args().end(), [&](Entity end) {
            return kind == Kind::number || !given_names(end).empty() || helpers_.contains(end);
        });
    }
    if (through_points) {
        return !given_names(fact->operands[0]).empty() || !given_names(fact->operands[1]).empty();
    }
    return fact != nullptr && (kind != Kind::line || fact->args().empty());
}

/// Most of a large figure's names begin with a letter that no helper gets, and are never looked at.
bool Naming::is_taken(const std::string& name) {
    if (initials_seen_.find(name[0]) == std::string::npos) {
        initials_seen_ += name[0];
        for (const Name& given : problem_.names) {
            if (given.text[0] == name[0]) {
                taken_.emplace(given.text);
            }
        }
    }
    return taken_.contains(name);
}

std::string Naming::fresh(std::string_view prefix) {
    std::string name;
    do {
        name = fmt::format("{}{}", prefix, ++counters_[std::string(prefix)]);
    } while (is_taken(name));

    return name;
}

std::string Naming::introduce_number(const Mention& number) {
    const auto names = given_names(number.entity);
    if (names.empty() && is_auxiliary(number.entity)) {
        return step_names_[number.ref] = helper(number.entity);
    }
    const bool length = number.entity != no_entity && plan_.facts.dimension(number.entity) == 1;
    return step_names_[number.ref] =
               names.empty() ? fresh(length ? "d" : "t") : std::string(names[0]);
}

std::string Naming::of(const Mention& mention) {
    const Entity entity = mention.entity;
    const Kind kind = entity != no_entity ? plan_.facts.kind(entity)
                                          : signature(plan_.program.steps[mention.ref].code).result;
    if (kind == Kind::number && mention.ref != no_ref) {
        if (std::optional<std::string> text = formula(mention.ref)) {
            return *text;
        }
    }
    if (kind == Kind::number && mention.ref == no_ref) {
        // A right angle or a small whole number may have gone into the program without its step.
        for (const Fact* fact : definitions(entity)) {
            if (fact->is<op::Literal>()) {
                return plan_.facts.literals[fact->operands[0]].text;
            }
        }
    }
    if (entity == no_entity) {
        std::string& name = step_names_[mention.ref];
        return name = name.empty() ? fresh(kind == Kind::point ? "v" : prefix_for(kind)) : name;
    }
    if (const auto names = given_names(entity); !names.empty()) {
        return std::string(names[0]);
    }
    if (!helpers_.contains(entity) && goes_by_definition(entity)) {
        return phrase(*definition(entity));
    }
    return helper(entity);
}

std::string Naming::joined(std::span<const Mention> points) {
    std::vector<std::string> names;
    for (const Mention& point : points) {
        names.push_back(of(point));
    }
    return side_by_side(names);
}

std::string Naming::as_written(std::vector<Mention> points) {
    if (!written_orders_.empty()) {
        std::vector<Entity> backward(points.size());
        std::ranges::transform(points, backward.rbegin(), &Mention::entity);
        if (written_orders_.contains(backward)) {
            std::ranges::reverse(points);
        }
    }
    return joined(points);
}

std::string Naming::of(const Mention& mention, Quantity quantity) {
    const Step* step = mention.ref != no_ref ? &plan_.program.steps[mention.ref] : nullptr;
    // "At the distance the distance from P to l" needs a letter.
    if (step != nullptr && step->is<op::DistanceToLine, op::Radius, op::Radius3>() &&
        !has_name(mention.ref) && given_names(mention.entity).empty()) {
        if (const std::optional<Formula> meaning = measure(*step)) {
            const std::string name = step_names_[mention.ref] =
                fresh(step->is<op::Radius, op::Radius3>() ? "r" : "h");
            introductions_.push_back({no_entity, name, meaning->text});
        }
    }
    // A length or an angle is worked out, where that leaves a round number.
    const std::optional<double> value = quantity == Quantity::any || has_name(mention.ref)
                                            ? std::nullopt
                                            : written_value(plan_.program, mention.ref);
    const bool is_round = value && !step->is<op::Literal>() && abs(*value) < 1e4 &&
                          *value == std::round(100 * *value) / 100 && *value != 0;
    std::string text = is_round ? readable(*value) : of(mention);
    const std::string unit = quantity == Quantity::angle ? "°" : problem_.unit_of(quantity);
    if (unit.empty() || text.find_first_not_of("0123456789.+-/^() ±×²√") != std::string::npos) {
        return text;
    }
    return (text.find(' ') == std::string::npos ? text : "(" + text + ")") + unit;
}

std::string Naming::value_of(const Fact& measure) {
    const Mention value = with_value(measure.result);
    if (given_names(value.entity).empty() && (value.ref == no_ref || !formula(value.ref))) {
        for (const Fact* other : definitions(value.entity)) {
            if (other != &measure && !sentence(phrase_key(other->code)).empty()) {
                return phrase(*other);
            }
        }
    }
    return of(value, quantity_in(measure, measure.result));
}

std::string Naming::name_early_line(const Mention& line) {
    const Fact* fact = line.entity != no_entity && !helpers_.contains(line.entity) &&
                               like(plan_.facts.kind(line.entity)) == Kind::line &&
                               goes_by_definition(line.entity)
                           ? definition(line.entity)
                           : nullptr;
    std::vector<std::string> awaited;
    for (const Entity end : fact != nullptr ? fact->args() : std::span<const Entity>()) {
        if (first_steps_[end] > line.ref && (!given_names(end).empty() || has_helper_name(end))) {
            awaited.push_back(of({end}));
        }
    }
    if (!awaited.empty()) {
        helper(line.entity);
    }
    return awaited.empty() ? ""
                           : say(awaited.size() == 1 ? "will_lie_on_it" : "both_will_lie_on_it",
                                 listed(awaited));
}

/// Where people have a shorter way to say it.
std::string Naming::special_phrase(const Fact& fact) {
    if (fact.is<op::OffParallel>() || fact.is<op::OffPerpendicular>()) {
        for (const Entity side : fact.args()) {
            const Fact* axis = definition(side);
            if (axis != nullptr && axis->args().empty()) {
                const bool level = axis->is<op::XAxis>() == fact.is<op::OffParallel>();
                const Entity other = fact.operands[fact.operands[0] == side ? 1 : 0];
                return say(level ? "horizontal" : "vertical", of({other}));
            }
        }
    }
    if (fact.is<op::Turn>() && definition(fact.operands[0]) != nullptr &&
        definition(fact.operands[0])->is<op::East>()) {
        return say("direction_of", of({fact.operands[1]}));
    }
    if (const Ref length = fact.is<op::Along>() ? number_steps_[fact.operands[2]] : no_ref;
        length != no_ref && plan_.program.steps[length].is<op::Negate>()) {
        const Ref size = plan_.program.steps[length].operands[0];
        const std::string start = of({fact.operands[0]});
        const std::string end = of({fact.operands[1]});
        return say("along_backward", start, end,
                   of({plan_.entities[size], size}, Quantity::length));
    }
    if (fact.is<op::Angle>()) {
        const Fact* first = definition(fact.operands[0]);
        const Fact* second = definition(fact.operands[1]);
        if (first != nullptr && second != nullptr && first->is<op::Heading>() &&
            second->is<op::Heading>() && first->operands[0] == second->operands[0]) {
            return filled(sentence("angle_at_vertex"), [&](std::string_view) {
                return as_written(
                    {{first->operands[1]}, {first->operands[0]}, {second->operands[1]}});
            });
        }
    }
    return "";
}

std::string Naming::phrase(const Fact& fact) {
    if (std::string special = special_phrase(fact); !special.empty()) {
        return special;
    }
    const std::string_view text = sentence(phrase_key(fact.code));
    if (text.empty()) {
        std::string args;
        for (const Entity arg : fact.args()) {
            args += (args.empty() ? "" : ", ") + of(with_value(arg));
        }
        return fmt::format("{}({})", fact.word().name, args);
    }
    return filled(text, [&](std::string_view indices) {
        std::vector<Mention> args;
        for (std::size_t at = 0; at < indices.size(); at += 2) {
            args.push_back(with_value(fact.operands[static_cast<std::size_t>(indices[at] - '0')]));
        }
        const bool is_unordered = args.size() == 2 && fact.word().has(trait::commutes);
        return args.size() == 1 ? of(args[0], quantity_in(fact, args[0].entity))
               : is_unordered   ? as_written(args)
                                : joined(args);
    });
}

}  // namespace gcs::core
