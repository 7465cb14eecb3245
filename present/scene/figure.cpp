// The objects that a problem speaks of, as items.
#include <set>

#include "present/scene/stage.hpp"
#include "present/steps/task.hpp"

namespace gcs::core {

namespace {

class FigureItems {
public:
    FigureItems(Stage& stage, std::span<const int> in_conflict)
        : stage_(stage),
          terms_(stage.problem.terms),
          given_(given_terms(stage.problem)),
          names_(terms_.size()),
          red_(terms_.size()),
          used_(terms_.size()) {
        for (const Name& name : stage.problem.names) {
            if (name.sort == Sort::line) {
                named_lines_.insert(name.term);
            }

            if (name.sort < Sort::segment) {
                std::string& all = names_[first_term_of(name.term)];
                all += (all.empty() ? "" : " = ") + std::string(name.text);
            }
        }

        for (const Note& note : stage.plan.notes) {
            if (note.rule == "handle") {
                chosen_freely_.insert(note.subject.entity);
            }
        }
        for (TermId id = 0; id < terms_.size(); ++id) {
            const Term& term = terms_[id];
            const bool red = term.is_claim() &&
                             std::count(in_conflict.begin(), in_conflict.end(), term.line) > 0;
            for (const TermId arg : term.step.inputs()) {
                red_[arg] = red_[arg] || red;
                // An axis is worth drawing where something lies on it or touches it.
                used_[arg] =
                    used_[arg] || !(term.is<op::OffParallel>() || term.is<op::OffPerpendicular>());
                if (term.is<op::SamePoint>() &&
                    (given_[term.step.operands[0]] || given_[term.step.operands[1]])) {
                    fixed_.insert(stage.plan.facts.find(arg));
                }
            }
        }
    }

    void add() {
        std::set<TermId> carriers;
        for (const Edge& edge : stage_.problem.edges) {
            if (edge.circle == no_term) {
                add_segment(edge.from, edge.to, no_term);
            } else {
                carriers.insert(edge.circle);
                stage_.add(
                    {Item::Type::arc,
                     style_of(edge.circle),
                     {stage_.term(edge.circle), stage_.term(edge.from), stage_.term(edge.to)}});
            }
        }
        for (TermId id = 0; id < terms_.size(); ++id) {
            const Term& term = terms_[id];
            if (term.kind == Kind::point) {
                add_point(id);
            } else if (term.kind == Kind::line) {
                add_line(id);
            } else if (term.kind == Kind::circle && !carriers.contains(id)) {
                add_whole(Item::Type::circle, id);
            } else if (term.is<op::Distance>() || term.is<op::Heading>()) {
                add_segment(term.step.operands[0], term.step.operands[1], id);
            }
        }
    }

private:
    /// Terms that the constraints make one object are drawn once.
    TermId first_term_of(TermId id) {
        return first_terms_.try_emplace(stage_.plan.facts.find(id), id).first->second;
    }

    [[nodiscard]] bool is_given(TermId id) const {
        return given_[id] || fixed_.contains(stage_.plan.facts.find(id));
    }

    [[nodiscard]] Style style_of(TermId id) const {
        return red_[id]                                              ? Style::conflict
               : chosen_freely_.contains(stage_.plan.facts.find(id)) ? Style::handle
               : is_given(id)                                        ? Style::given
                                                                     : Style::result;
    }

    void add_point(TermId id) {
        const TermId first = first_term_of(id);
        const bool minor = names_[first].empty() && !red_[id];
        if (!minor || used_[id] || terms_[id].is<op::Center>()) {
            stage_.add({Item::Type::point,
                        minor ? Style::helper : style_of(red_[id] ? id : first),
                        {stage_.term(first), no_ref, no_ref},
                        0,
                        names_[first]});
        }
    }

    void add_whole(Item::Type type, TermId id) {
        const TermId first = first_term_of(id);
        const bool minor = names_[first].empty() && !is_given(id) && !red_[id];
        stage_.add({type,
                    minor ? Style::helper : style_of(id),
                    {stage_.term(first), no_ref, no_ref},
                    0,
                    names_[first]});
    }

    void add_line(TermId id) {
        const Term& term = terms_[id];
        const TermId first = first_term_of(id);
        if (term.is<op::LineThrough>()) {
            add_segment(term.step.operands[0], term.step.operands[1], id);
            // It goes on past its two points wherever more lie on it.
            if (named_lines_.contains(id)) {
                add_whole(Item::Type::line, id);
            } else if (used_[id]) {
                stage_.add({Item::Type::line, Style::helper, {stage_.term(first), no_ref, no_ref}});
            }
        } else if (term.unknown || !term.step.inputs().empty() || !names_[first].empty()) {
            add_whole(Item::Type::line, id);
        } else if (used_[id]) {
            stage_.add({Item::Type::line, Style::helper, {stage_.term(first), no_ref, no_ref}});
        }
    }

    /// Where a problem has edges, any other line or distance only serves a constraint.
    void add_segment(TermId from, TermId to, TermId source) {
        Item item{Item::Type::segment,
                  Style::result,
                  {stage_.term(first_term_of(from)), stage_.term(first_term_of(to)), no_ref}};
        item.is_aid = source != no_term && !stage_.problem.edges.empty();
        item.style = source != no_term && red_[source]                 ? Style::conflict
                     : item.is_aid || (is_given(from) && is_given(to)) ? Style::given
                                                                       : Style::result;
        stage_.add(std::move(item));
    }

    Stage& stage_;
    const Terms& terms_;
    std::vector<bool> given_;
    std::vector<std::string> names_;  ///< By term, as are the next two.
    std::vector<bool> red_;
    std::vector<bool> used_;
    std::unordered_map<Entity, TermId> first_terms_;
    std::set<TermId> named_lines_;
    std::set<Entity> fixed_;
    std::set<Entity> chosen_freely_;
};

}  // namespace

void add_figure(Stage& stage, std::span<const int> in_conflict) {
    FigureItems(stage, in_conflict).add();
}

}  // namespace gcs::core
