#include "rules/textbook/survey.hpp"

#include <fmt/format.h>

#include <bit>

#include "engine/facts/deduction.hpp"
#include "engine/witness/specimens.hpp"

namespace gcs::core {

namespace {

/// In a figure this small, all that is rigid is one problem to its author.
constexpr int most_objects_of_one_problem = 6;

/// A value as a given of its own, which a search takes to be in general position.
TermId given_term(Terms& terms, const Value<double>& value, double size) {
    const auto number = [&](double x) { return terms.literal(fmt::format("{}", x)); };
    const auto point = [&](const Point<double>& at) {
        const TermId x = number(at.x);
        return terms.make<op::Coordinates>(x, number(at.y));
    };
    if (const auto* line = std::get_if<Line<double>>(&value)) {
        const TermId base = point(line->base);
        return terms.make<op::LineThrough>(base, point(line->base + scaled(line->along, size)));
    }
    if (const auto* circle = std::get_if<Circle<double>>(&value)) {
        const TermId center = point(circle->center);
        return terms.make<op::CircleAbout>(center, number(circle->radius));
    }
    const auto* place = std::get_if<Point<double>>(&value);
    return place != nullptr ? point(*place)
                            : terms.parameter(number(std::get<double>(value)), no_term);
}

/// Touching at a known point is a double root, which samples would have to half their digits.
void state_contact(Terms& terms, TermId tangency, TermId point) {
    const auto curves = terms[tangency].step.operands;
    const TermId center = terms.make<op::Center>(curves[1]);
    if (terms[curves[0]].kind == Kind::line) {
        terms.equality(point, terms.make<op::Foot>(center, curves[0]));
    } else {
        terms.make<op::Offset>(
            point, terms.make<op::LineThrough>(center, terms.make<op::Center>(curves[0])));
    }
}

bool is_finite(const Value<double>& value) {
    bool finite = true;
    for_each_number(value, [&](double number) { finite = finite && std::isfinite(number); });
    return finite;
}

}  // namespace

Survey::Survey(const Problem& problem, const Excerpts& excerpts, std::span<const Rule> rules,
               Construction& construction, const std::set<TermId>& claims, PartId host)
    : problem_(problem),
      excerpts_(excerpts),
      c_(construction),
      claims_(claims.begin(), claims.end()),
      host_(host),
      excerpt_(excerpt_of(claims_)),
      entities_(entities_of(excerpt_)) {
    const Terms& terms = excerpt_.problem.terms;
    excerpt_.problem.hints.clear();
    const FactStore facts = deduce(excerpt_.problem, rules);
    std::optional<Configuration> figure = generic_figure(excerpt_.problem, facts);
    if (!figure) {
        return;
    }
    const Residuals& residuals = residuals_.emplace(excerpt_.problem, facts);
    // The givens may have yielded into a special position, such as three points in line.
    if (host == world && std::ssize(residuals.unknowns()) <= most_objects_of_one_problem) {
        if (const Witness first(residuals, *figure);
            first.echelon().nullity() > 0 && !first.echelon().dependent_rows().empty()) {
            figure = nearby_solution(excerpt_.problem, residuals).value_or(Specimen{*figure});
        }
    }
    const Witness& witness =
        witness_.emplace(residuals, std::move(*figure), Witness::Rank::unwanted);
    Objects next = 1;
    for (TermId id = 0; id < terms.size(); ++id) {
        Objects support = is_chosen(terms[id]) ? std::exchange(next, next << 1U) : 0;
        for (const TermId input : terms[id].step.inputs()) {
            support |= support_[input];
        }
        support_.push_back(support);
        const Kind kind = terms[id].kind;
        const PartId part = kind == Kind::number ? world : host;
        if (support != 0 && !terms[id].is_claim() && kind != Kind::direction && part != no_part &&
            entities_[id] != no_entity && c_.knows(part, entities_[id])) {
            const Ref step = c_.value(part, entities_[id]);
            if (is_finite(c_.draft.trial(step))) {
                known_.push_back({step, id, witness.gradients(id)});
            }
        }
    }
    std::ranges::stable_sort(known_, {}, &Known::step);
}

Excerpts::Excerpt Survey::excerpt_of(std::span<const TermId> terms) const {
    return excerpts_.of(terms,
                        host_ == world ? Excerpts::Givens::kept : Excerpts::Givens::free_points);
}

std::vector<Entity> Survey::entities_of(const Excerpts::Excerpt& excerpt) const {
    const Terms& terms = excerpt.problem.terms;
    std::vector<Entity> entities(terms.size(), no_entity);
    for (const auto& [whole, own] : excerpt.new_id) {
        entities[own] = c_.facts.find(whole);
    }
    // The centres and radii that the excerpt has added.
    for (TermId id = 0; id < terms.size(); ++id) {
        if (entities[id] == no_entity) {
            const FactId fact =
                c_.facts.lookup({terms[id].step.code, {entities[terms[id].step.operands[0]]}});
            entities[id] = fact == no_fact ? no_entity : c_.facts[fact].result;
        }
    }
    return entities;
}

/// A row for each number of each object.
std::vector<SparseRow> Survey::own_rows(Objects objects) const {
    const Residuals& residuals = residuals_.value();
    std::vector<SparseRow> rows;
    for (; objects != 0; objects &= objects - 1) {
        const TermId term =
            residuals.unknowns()[static_cast<std::size_t>(std::countr_zero(objects))];
        for (Column column = 0; column < freedoms_of(residuals.terms()[term].kind); ++column) {
            rows.push_back({{residuals.first_column(term) + column, 1}});
        }
    }
    return rows;
}

/// The most of these objects that their own claims fix, with what is known. Alone, a figure is
/// first held in place by three numbers of `start`. Nothing is fixed unless all of `start` is.
Survey::Fit Survey::fit(Objects among, Objects start) const {
    const Witness& witness = witness_.value();
    const auto is_within = [&](TermId term) { return (support_[term] & ~among) == 0; };
    std::vector<SparseRow> rows;
    for (std::size_t row = 0; row < witness.jacobian().size(); ++row) {
        if (is_within(witness.residuals().rows()[row].claim)) {
            rows.push_back(witness.jacobian()[row]);
        }
    }
    Echelon echelon(witness.residuals().column_count(), std::move(rows));
    Fit found{.is_redundant = !echelon.dependent_rows().empty()};
    for (const Known& known : known_) {
        std::size_t added = 0;
        for (const SparseRow& row : is_within(known.term) ? known.rows : std::vector<SparseRow>()) {
            added += echelon.add(normalised(row)) ? 1 : 0;
        }
        if (added > 0) {
            found.pinned.push_back(&known);
            found.is_redundant = found.is_redundant || added < known.rows.size();
        }
    }
    int placement = host_ == no_part ? static_cast<int>(freedoms_of(Kind::motion)) : 0;
    for (const SparseRow& row : own_rows(start)) {
        placement -= placement > 0 && echelon.add(row) ? 1 : 0;
    }
    for (Objects left = among; left != 0; left &= left - 1) {
        const Objects object = left & ~(left - 1);
        const bool is_fixed = std::ranges::all_of(own_rows(object), [&](const SparseRow& row) {
            return largest_entry(echelon.remainder(row)) <= Echelon::zero;
        });
        found.fixed |= is_fixed ? object : 0;
    }
    if (placement > 0 || (start & ~found.fixed) != 0) {
        return {};
    }
    return found.fixed == among ? found : fit(found.fixed, start);
}

/// Two points and some lines through them are rigid too, and say no more than their claims do.
/// They get a sheet only if they are the whole figure, and it need not be laid on another.
bool Survey::is_worth_a_sheet(Objects objects) const {
    const Residuals& residuals = residuals_.value();
    const auto places = std::ranges::count_if(residuals.unknowns(), [&](TermId term) {
        return (support_[term] & ~objects) == 0 && residuals.terms()[term].kind != Kind::line;
    });
    const bool may_lie_anywhere = c_.world_is_free() || !c_.part(world).seed.empty();
    return places >= 3 ||
           (may_lie_anywhere && std::popcount(objects) == std::ssize(residuals.unknowns()));
}

StuckPart Survey::part_of(const Fit& fit) const {
    StuckPart part{.problem = {},
                   .entities = {},
                   .claims = {},
                   .host = host_,
                   .is_redundant = fit.is_redundant};
    const auto is_within = [&](TermId whole) {
        return (support_[excerpt_.new_id.at(whole)] & ~fit.fixed) == 0;
    };
    std::ranges::copy_if(claims_, std::back_inserter(part.claims), is_within);
    std::vector<TermId> terms = part.claims;
    for (const auto& [whole, own] : excerpt_.new_id) {
        const auto is_own = [id = own](const Known* known) { return known->term == id; };
        terms.insert(terms.end(), std::ranges::any_of(fit.pinned, is_own) ? 1 : 0, whole);
    }
    Excerpts::Excerpt excerpt = excerpt_of(terms);
    part.entities = entities_of(excerpt);
    Problem& own = part.problem = std::move(excerpt.problem);

    own.hints.clear();
    bool is_sketched = false;
    for (TermId id = 0; id < own.terms.size(); ++id) {
        if (const Value<double>* drawn = c_.sketch.find(part.entities[id]);
            drawn != nullptr && is_chosen(own.terms[id])) {
            own.hints.push_back({id, *drawn});
            is_sketched = is_sketched || c_.sketch.is_measured(part.entities[id]);
        }
    }
    own.hints.resize(is_sketched ? own.hints.size() : 0);
    const auto renamed = [&](TermId whole) {
        const auto found = excerpt.new_id.find(whole);
        return found == excerpt.new_id.end() ? no_term : found->second;
    };
    for (Name name : problem_.names) {
        name.term = renamed(name.term);
        own.names.insert(own.names.end(), name.term == no_term ? 0 : 1, name);
    }
    for (const Edge& edge : problem_.edges) {
        if (renamed(edge.from) != no_term && renamed(edge.to) != no_term &&
            edge.circle == no_term) {
            own.edges.push_back({renamed(edge.from), renamed(edge.to)});
        }
    }

    own.terms.set_line(0);
    for (const Known* known : fit.pinned) {
        const auto term = std::ranges::find(part.entities, entities_[known->term]);
        if (term != part.entities.end()) {
            own.terms.equality(static_cast<TermId>(term - part.entities.begin()),
                               given_term(own.terms, c_.draft.trial(known->step), c_.draft.size()));
        }
    }
    for (const auto& [whole, id] : excerpt_.new_id) {
        const auto contact = residuals_.value().contacts().find(id);
        if (contact != residuals_.value().contacts().end() && renamed(whole) != no_term) {
            const auto point = std::ranges::find(part.entities, entities_[contact->second]);
            if (point != part.entities.end()) {
                state_contact(own.terms, renamed(whole),
                              static_cast<TermId>(point - part.entities.begin()));
            }
        }
    }
    part.entities.resize(own.terms.size(), no_entity);
    return part;
}

bool Survey::offer(TermId start, std::span<const TermId> objects,
                   const std::function<bool(const StuckPart&)>& take) const {
    if (!witness_) {
        return false;
    }
    const Objects first = support_[excerpt_.new_id.at(start)];
    const Objects all = (Objects{1} << witness_->residuals().unknowns().size()) - 1;
    const Fit greatest = fit(all, first);
    Fit least = greatest;
    for (auto object = objects.rbegin(); object != objects.rend() && least.fixed != 0; ++object) {
        const auto own = excerpt_.new_id.find(*object);
        const Objects dropped =
            own == excerpt_.new_id.end() ? 0 : std::bit_floor(support_[own->second]);
        if ((dropped & least.fixed & ~first) != 0) {
            Fit smaller = fit(least.fixed & ~dropped, first);
            least = smaller.fixed != 0 ? std::move(smaller) : std::move(least);
        }
    }
    const bool is_one_problem = std::popcount(greatest.fixed) <= most_objects_of_one_problem;
    return std::ranges::any_of(
        std::array{is_one_problem ? &greatest : &std::as_const(least),
                   is_one_problem ? &std::as_const(least) : &greatest},
        [&](const Fit* rigid) {
            if (rigid->fixed == 0 ||
                std::cmp_greater(std::popcount(rigid->fixed), most_objects_of_part) ||
                (host_ == no_part && !is_worth_a_sheet(rigid->fixed))) {
                return false;
            }
            const StuckPart part = part_of(*rigid);
            return part.problem.terms.size() <= most_terms_of_part && take(part);
        });
}

}  // namespace gcs::core
