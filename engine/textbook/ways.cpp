#include "engine/textbook/ways.hpp"

namespace gcs::core::textbook {

namespace {

constexpr std::uint64_t matching_budget = 3'000'000;
/// Each match is kept, and a user's rule may have millions.
constexpr std::uint64_t cost_of_user_match = 10;

/// A plain step weighs 4. Arithmetic weighs by its size, and so much that drawing goes first.
namespace weight {
constexpr int step = 4;
constexpr int choice = 1;
constexpr int locus = 1;
constexpr int no_reason = 5;
constexpr int meeting = 1;
constexpr int measuring = 1;

constexpr int proportion = 14;
constexpr int quadratic = 24;
}  // namespace weight

/// One sentence for several operations is shorter than one for each.
int weight_of(const Fragment& fragment) {
    int total = 0;
    int heaviest = 0;
    for (const Step& step : fragment.steps) {
        total += signature(step.code).cost;
        heaviest = std::max(heaviest, signature(step.code).cost);
    }
    return (total + heaviest + 1) / 2 + weight::choice * fragment.choices();
}

int weight_of(const Solution& solution, const Relation& equation) {
    const auto terms = static_cast<int>(equation.polynomial.terms().size());
    if (equation.polynomial.degree() == 1) {
        return weight::measuring * (terms - 1) * equation.parents;
    }
    const bool two_roots = solution.type >= Solution::Type::quadratic;
    return (two_roots ? weight::quadratic : weight::proportion) + 3 * (equation.parents - 1) +
           static_cast<int>(solution.fragment.steps.size()) / 2 +
           weight::choice * solution.fragment.choices();
}

/// The premise `on(P, c)` of a locus rule that says nothing else of the known curve c.
std::optional<std::size_t> moved_premise(const Rule& rule) {
    const auto is_needed = [&](Variable variable) {
        return std::any_of(rule.needs.begin(), rule.needs.end(),
                           [&](const Need& need) { return need.first == variable; });
    };
    std::vector<int> mentions(rule.kinds.size());
    for (const Fact& premise : rule.premises) {
        premise.for_each_entity([&](Variable variable) { ++mentions[variable]; });
    }
    for (std::size_t index = 0; index < rule.premises.size() && rule.type == Rule::Type::locus;
         ++index) {
        const Fact& premise = rule.premises[index];
        const Variable point = premise.operands[0];
        const Variable curve = premise.operands[1];
        if ((premise.is<op::Offset>() || premise.is<op::OffCircle>()) && mentions[curve] == 1 &&
            mentions[point] > 1 && is_needed(curve) && !is_needed(point) && point != rule.target) {
            return index;
        }
    }
    return std::nullopt;
}

void set_inputs(Way& way) {
    way.inputs.clear();
    for (const Need& need : way.rule->needs) {
        way.inputs.push_back(way.match.entities[need.first]);
    }
}

}  // namespace

Ways::Ways(Theory& theory, std::span<const Rule> rules, std::span<const TermId> givens)
    : theory_(theory), needing_(theory.facts.entity_count()), by_word_(opcode_count) {
    for (const TermId term : givens) {
        given(theory.facts.find(term));
    }
    add_definitions();
    for (const Rule& rule : rules) {
        if (rule.builds() &&
            std::all_of(rule.needs.begin(), rule.needs.end(), [&](const Need& need) {
                return need.type == Need::Type::object && rule.kinds[need.first] != Kind::direction;
            })) {
            add_matches(rule);
        }
    }
    for (WayId id = 0; id < ways_.size(); ++id) {
        input_counts_.push_back(static_cast<std::uint8_t>(ways_[id].inputs.size()));
        if (ways_[id].inputs.empty()) {
            needing_nothing_.push_back(id);
        }
        for (const Entity input : ways_[id].inputs) {
            needing_[input].push_back(id);
        }
    }
}

std::span<const WayId> Ways::needing(Entity entity) const {
    return entity < needing_.size() ? needing_[entity] : std::span<const WayId>();
}

void Ways::add_definitions() {
    const FactStore& facts = theory_.facts;
    for (FactId id = 0; id < facts.fact_count(); ++id) {
        const Fact& fact = facts[id];
        if (!facts.is_live(id)) {
            continue;
        }
        by_word_[fact.code].push_back(id);
        if (fact.result != no_entity && !fact.word().has(trait::any_one)) {
            Way& way = ways_.emplace_back(Way{
                Way::Type::definition, fact.result, {fact.args().begin(), fact.args().end()}, id});
            // Rules say these better.
            way.weight = signature(fact.code).cost +
                         (fact.is<op::MirrorInPoint>() || fact.is<op::Along>() ? 1 : 0);
        }
    }
}

void Ways::add_matches(const Rule& rule) {
    const int drawing = weight_of(fragments_.emplace(&rule, fragment_of(rule)).first->second);
    // A curve that is wanted for its own sake is better drawn by a rule about that curve.
    const int weight =
        drawing + (rule.type == Rule::Type::locus && drawing > 0 ? weight::locus : 0);
    const std::optional<std::size_t> moved = moved_premise(rule);
    Rule pattern;
    pattern.kinds = rule.kinds;
    pattern.terms = rule.terms;
    pattern.distinct = rule.distinct;
    pattern.premises = rule.premises;
    if (moved) {
        pattern.premises.erase(pattern.premises.begin() + static_cast<std::ptrdiff_t>(*moved));
    }
    const auto admits = [&](Variable variable, Entity entity) {
        const bool given = theory_.is_given(entity);
        return ++matching_ < matching_budget &&
               (given || std::count(rule.given.begin(), rule.given.end(), variable) == 0);
    };
    const auto found = [&](const Match& match) {
        matching_ += rule.built_in ? 0 : cost_of_user_match;
        Way way{Way::Type::rule, match.entities[rule.target], {}, 0, &rule, match, weight};
        set_inputs(way);
        for (const FactId premise : match.premises) {
            way.weight += theory_.is_unexplained(premise) ? weight::no_reason : 0;
        }
        if (moved) {
            const Fact& premise = rule.premises[*moved];
            movers_.emplace(match.entities[premise.operands[0]],
                            Mover{std::move(way), premise.operands[1]});
        } else if (std::count(way.inputs.begin(), way.inputs.end(), way.target) == 0) {
            ways_.push_back(std::move(way));
        }
    };
    const auto rarest = std::min_element(
        pattern.premises.begin(), pattern.premises.end(), [&](const Fact& a, const Fact& b) {
            return by_word_[a.code].size() < by_word_[b.code].size();
        });
    Matcher matcher(theory_.facts, pattern, admits, found);
    for (const FactId id : by_word_[rarest->code]) {
        matcher.match_from(static_cast<std::size_t>(rarest - pattern.premises.begin()), id);
    }
}

template <class Make>
WayId Ways::remembered(const Key& key, Make make) {
    const auto [entry, fresh] = made_.try_emplace(key, static_cast<WayId>(ways_.size()));
    if (fresh) {
        ways_.push_back(make());
    }
    return entry->second;
}

const std::vector<WayId>& Ways::moving(Entity point, Entity curve) {
    const auto [found, fresh] = moving_.try_emplace({point, curve});
    for (auto [entry, end] = movers_.equal_range(point); fresh && entry != end; ++entry) {
        const Mover& mover = entry->second;
        if (mover.way.rule->kinds[mover.curve] == theory_.facts.kind(curve)) {
            found->second.push_back(static_cast<WayId>(ways_.size()));
            Way& way = ways_.emplace_back(mover.way);
            way.match.entities[mover.curve] = curve;
            set_inputs(way);
        }
    }
    return found->second;
}

WayId Ways::meeting(Entity point, Entity first, Entity second, Entity other_point) {
    const auto order = [&](Entity curve) { return std::pair(theory_.facts.kind(curve), curve); };
    if (order(second) < order(first)) {
        std::swap(first, second);
    }
    return remembered(
        {static_cast<std::uint32_t>(Way::Type::meeting), point, first, second, other_point}, [&] {
            Way way{Way::Type::meeting, point, {first, second}};
            if (other_point != no_entity) {
                way.inputs.push_back(other_point);
            }
            const bool choice =
                other_point == no_entity && theory_.facts.kind(second) == Kind::circle;
            way.weight = weight::meeting + (choice ? weight::choice : 0);
            return way;
        });
}

WayId Ways::solving(EquationId equation, Entity unknown) {
    return remembered({static_cast<std::uint32_t>(Way::Type::equation), equation, unknown}, [&] {
        Way way{Way::Type::equation, unknown, {}, equation};
        const Relation& stated = theory_.equations[equation];
        for (const Symbol symbol : stated.polynomial.symbols()) {
            way.inputs.insert(way.inputs.end(), symbol == unknown ? 0 : 1, symbol);
        }
        way.weight = stated.polynomial.degree() == 1 ? weight::measuring : weight::proportion;
        return way;
    });
}

WayId Ways::given(Entity entity, Role role) {
    return remembered({static_cast<std::uint32_t>(Way::Type::given), entity}, [&] {
        return Way{.type = Way::Type::given,
                   .target = entity,
                   .weight = role == Role::helper ? weight::step : 0,
                   .tried = true,
                   .result = entity};
    });
}

WayId Ways::seed(FactId distance, Length length) {
    const bool at_its_length = length == Length::its_own;
    return remembered(
        {static_cast<std::uint32_t>(Way::Type::seed), distance, at_its_length ? 1U : 0U}, [&] {
            const Fact& fact = theory_.facts[distance];
            Way way{Way::Type::seed, fact.operands[1], {}, distance};
            way.inputs.assign(at_its_length ? 1 : 0, fact.result);
            // A line at a distance takes a perpendicular, unless that is how the problem gives it.
            way.weight = weight::step *
                         (fact.is<op::Distance>() || theory_.is_stated_fact(distance) ? 1 : 2);
            way.tried = true;
            way.result = theory_.is_never_zero(fact.result) ? way.target : no_entity;
            return way;
        });
}

std::optional<EquationId> Ways::eliminate(EquationId first, EquationId second, Entity unknown) {
    const auto [entry, fresh] =
        eliminations_.try_emplace({std::min(first, second), std::max(first, second), unknown});
    std::vector<Relation>& equations = theory_.equations;
    const std::optional<Polynomial> result =
        fresh ? eliminated(equations[first].polynomial, equations[second].polynomial, unknown)
              : std::nullopt;
    if (result) {
        Relation derived = equations[first];
        const Relation& other = equations[second];
        derived.polynomial = theory_.reduced(*result);
        derived.citations.insert(derived.citations.end(), other.citations.begin(),
                                 other.citations.end());
        derived.lines.insert(derived.lines.end(), other.lines.begin(), other.lines.end());
        derived.parents += other.parents;
        derived.is_general = false;
        entry->second = static_cast<EquationId>(equations.size());
        equations.push_back(std::move(derived));
    }
    return entry->second;
}

Fragment Ways::fragment(WayId id) const {
    const Way& way = ways_[id];
    const FactStore& facts = theory_.facts;
    Fragment result = way.rule != nullptr ? fragments_.at(way.rule)
                      : way.solution      ? way.solution->fragment
                                          : Fragment(way.inputs.size());
    constexpr std::array<Ref, max_inputs> in_order{0, 1, 2, 3};
    if (way.type == Way::Type::definition && facts[way.origin].is<op::Literal>()) {
        result.literal(facts.literals[facts[way.origin].operands[0]]);
    } else if (way.type == Way::Type::definition) {
        result.add(facts[way.origin].code, std::span(in_order).first(way.inputs.size()));
    } else if (way.type == Way::Type::meeting) {
        const bool again = way.inputs.size() > 2;
        const Opcode code = facts.kind(way.inputs[1]) == Kind::line ? opcode<op::MeetLines>
                            : facts.kind(way.inputs[0]) == Kind::line
                                ? (again ? opcode<op::MeetLineAgain> : opcode<op::MeetLineCircle>)
                                : (again ? opcode<op::MeetCircleAgain> : opcode<op::MeetCircles>);
        result.add(code, std::span(in_order).first(way.inputs.size()));
    }
    std::vector<int> dimensions;
    for (const Entity input : way.inputs) {
        dimensions.push_back(facts.dimension(input));
    }
    result.set_dimensions(std::move(dimensions));
    return result;
}

Entity Ways::attempt(WayId id) {
    Way& way = ways_[id];
    if (std::exchange(way.tried, true)) {
        return way.result;
    }
    if (way.type == Way::Type::equation) {
        const Relation& equation = theory_.equations[way.origin];
        way.solution =
            solved_for(equation.polynomial, way.target, theory_.is_never_negative(way.target));
        if (!way.solution) {
            return no_entity;
        }
        way.weight = weight_of(*way.solution, equation);
    }
    Tracks inputs;
    for (const Entity input : way.inputs) {
        inputs.push_back(&theory_.track(input));
    }
    const Track& target = theory_.track(way.target);
    if (target.empty() || std::any_of(inputs.begin(), inputs.end(),
                                      [](const Track* input) { return input->empty(); })) {
        return no_entity;
    }
    std::optional<Track> built =
        theory_.evidence.follow(fragment(id), inputs, target, theory_.facts.dimension(way.target));
    if (built) {
        way.result = way.is_locus() ? theory_.entity_for(std::move(*built), 0) : way.target;
    }
    return way.result;
}

}  // namespace gcs::core::textbook
