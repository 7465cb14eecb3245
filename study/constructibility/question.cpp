#include "study/constructibility/question.hpp"

namespace gcs::core {

namespace {

constexpr std::size_t most_quantities = 40;

/// Gives each named object's distances from two named points, which are givens if any are.
class Quantities {
public:
    Quantities(const Problem& problem, Pose pose) : terms(problem.terms) {
        const std::vector<bool> is_constant = constant_terms(terms);
        for (const bool wants_given : {true, false}) {
            for (const Name& name : problem.names) {
                if (name.sort == Sort::point && is_constant[name.term] == wants_given &&
                    references_.size() < 2) {
                    references_.push_back(&name);
                }
            }
        }
        has_unit_ = references_.size() == 2 &&
                    (pose == Pose::any_size || is_constant[references_[1]->term]);
        has_lengths_ = pose != Pose::any_size;
        for (const Name& name : problem.names) {
            if (!is_constant[name.term] && refs.size() < most_quantities) {
                add_object(name, pose == Pose::as_it_lies);
            }
        }
    }

    Terms terms;
    std::vector<Ref> refs;
    std::vector<QuantityName> names;

private:
    void add(TermId term, std::string text, std::string in_print = "") {
        refs.push_back(term);
        names.push_back({text, in_print.empty() ? std::move(text) : std::move(in_print)});
    }

    void add_length(TermId length, const std::string& text, const std::string& in_print) {
        if (has_unit_) {
            const Name& a = *references_[0];
            const Name& b = *references_[1];
            add(terms.make<op::Divide>(length, terms.make<op::Distance>(a.term, b.term)),
                fmt::format("{} / dist({}, {})", text, a.text, b.text),
                fmt::format("{} / {}{}", in_print, a.text, b.text));
        }
        if (has_lengths_) {
            add(terms.make<op::Multiply>(length, length), text + "^2", in_print + "²");
        }
    }

    void add_object(const Name& name, bool has_axes) {
        const Kind kind = terms[name.term].kind;
        const std::string own(name.text);
        if (kind == Kind::circle) {
            const std::string radius = fmt::format("radius({})", own);
            add_length(terms.make<op::Radius>(name.term), radius, radius);
        }
        const TermId spot = kind == Kind::circle ? terms.make<op::Center>(name.term) : name.term;
        const std::string spot_name = kind == Kind::circle ? fmt::format("center({})", own) : own;
        for (const Name* from : references_) {
            const std::string text = fmt::format("dist({}, {})", from->text, spot_name);
            if (kind == Kind::line) {
                add_length(terms.make<op::DistanceToLine>(from->term, spot), text, text);
            } else if (terms[spot].kind == Kind::point && from != &name) {
                add_length(terms.make<op::Distance>(from->term, spot), text,
                           kind == Kind::point ? std::string(from->text) + own : text);
            }
        }
        if (terms[spot].kind == Kind::point && has_axes) {
            add(terms.make<op::Abscissa>(spot), fmt::format("x({})", spot_name));
            add(terms.make<op::Ordinate>(spot), fmt::format("y({})", spot_name));
        }
    }

    std::vector<const Name*> references_;
    bool has_unit_ = false;
    bool has_lengths_ = true;
};

/// Takes one point to the origin, and another onto the x axis.
void place(algebra::Choices& figure, const algebra::Question& question) {
    const auto origin = std::get<Point<double>>(figure.at(question.at_origin));
    const Point<double> span = std::get<Point<double>>(figure.at(question.on_axis)) - origin;
    const Direction<double> turn{span.x / norm(span), -span.y / norm(span)};
    const double ratio = question.has_any_size ? 1 / norm(span) : 1;
    const auto move = [&](Point<double>& p) { p = scaled(rotated(p - origin, turn), ratio); };
    for (auto& [term, value] : figure) {
        if (auto* p = std::get_if<Point<double>>(&value)) {
            move(*p);
        } else if (auto* line = std::get_if<Line<double>>(&value)) {
            move(line->base);
            line->along = rotated(line->along, turn);
        } else if (auto* circle = std::get_if<Circle<double>>(&value)) {
            move(circle->center);
            circle->radius *= ratio;
        }
    }
}

}  // namespace

NamedQuestion question_of(const Problem& problem, std::span<const Configuration> figures,
                          Pose pose) {
    Quantities quantities(problem, pose);
    const Terms& terms = quantities.terms;
    algebra::Question question{
        {{}, terms.literals(), {}, figures.front().size}, {}, quantities.refs};
    std::vector<TermId> points;
    question.figures.resize(figures.size());
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        question.source.steps.push_back(term.step);
        if (term.is_claim() && term.word().role != Role::condition) {
            question.demands.push_back(id);
        }
        for (std::size_t index = 0; is_chosen(term) && index < figures.size(); ++index) {
            question.figures[index].emplace(id, figures[index].values[id]);
        }
        if (term.unknown && term.kind == Kind::point) {
            points.push_back(id);
        }
    }
    if (pose != Pose::as_it_lies) {
        const auto other = std::ranges::find_if(points, [&](TermId id) {
            return std::ranges::all_of(figures, [&](const Configuration& figure) {
                return norm(std::get<Point<double>>(figure.values[id]) -
                            std::get<Point<double>>(figure.values[points[0]])) >
                       tolerances::least_divisor * figure.size;
            });
        });
        if (other == points.end()) {
            throw algebra::Undecided{"loose"};
        }
        question.at_origin = points[0];
        question.on_axis = *other;
        question.has_any_size = pose == Pose::any_size;
        question.source.size = question.has_any_size ? 1 : question.source.size;
        for (algebra::Choices& figure : question.figures) {
            place(figure, question);
        }
    }
    return {std::move(question), std::move(quantities.names)};
}

}  // namespace gcs::core
