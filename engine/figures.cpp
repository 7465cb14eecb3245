#include "engine/figures.hpp"

#include <map>

#include "dsl/meaning.hpp"
#include "kernels/count.hpp"

namespace gcs {

namespace {

/// Remembers figures by two weighted sums of their numbers, to know one that comes again: a
/// choice among helper objects may make no difference to the named ones.
class SeenFigures {
public:
    bool insert(const Figure& figure, double size) {
        std::array<double, 2> sums{};
        double phase = 0;
        const auto add = [&](double number) {
            phase += 1;
            sums[0] += number * std::sin(phase * phase);
            sums[1] += number * std::cos(phase * phase * 0.7);
        };
        for (const Value<double>& value : figure.values) {
            if (const auto* line = std::get_if<Line<double>>(&value)) {
                // Neither the base point nor the sense of a line is part of it.
                const Point<double> foot = op::Foot::apply({}, *line);
                const Direction<double> twice = rotated(line->along, line->along);
                for (const double number : {foot.x, foot.y, size * twice.x, size * twice.y}) {
                    add(number);
                }
            } else if (kind_of(value) != Kind::number) {
                for_each_number(value, add);
            }
        }
        const double gap = 1e-3 * tolerance * size * std::sqrt(phase);
        for (auto near = seen_.lower_bound(sums[0] - gap);
             near != seen_.end() && near->first <= sums[0] + gap; ++near) {
            if (abs(near->second - sums[1]) <= gap) {
                return false;
            }
        }
        seen_.emplace(sums[0], sums[1]);
        return true;
    }

private:
    std::multimap<double, double> seen_;
};

class FigureWalk {
public:
    FigureWalk(const Problem& problem, const Plan& plan, Figures& figures)
        : problem_(problem),
          plan_(plan),
          figures_(figures),
          evaluator_(plan.program),
          search_(evaluator_, figures.log),
          term_values_(problem.terms.size()) {}

    /// The next new figure that keeps every constraint, unless that takes more than `work`.
    std::optional<Figure> next(std::uint64_t work) {
        const std::uint64_t limit = evaluator_.work() + work;
        while ((state_ = search_.next(limit)) == Search::Result::found) {
            evaluator_.add_work(problem_.terms.size());
            Figure figure = read(false);
            std::optional<Violation> violation = violated(figure);
            if (violation) {
                figure = read(true);
                violation = violated(figure);
            }
            if (violation) {
                figures_.rejected_by = violation->line;
            } else if (seen_.insert(figure, plan_.program.size)) {
                ++found_;
                return figure;
            }
        }
        return std::nullopt;
    }

    void add_digits(Figure& figure, int digits) const {
        std::vector<Ref> refs;
        for (const Output& output : plan_.outputs) {
            refs.push_back(output.ref);
        }
        auto text = correct_digits(plan_.program, evaluator_.branches(), refs, digits);
        if (!text) {
            throw BadInput("--digits", "this figure is too ill-conditioned for so many digits");
        }
        figure.digits = std::move(*text);
    }

    [[nodiscard]] bool is_exhausted() const { return state_ == Search::Result::exhausted; }
    [[nodiscard]] std::uint64_t found() const { return found_; }

private:
    Figure read(bool precisely) {
        Figure figure;
        for (const Output& output : plan_.outputs) {
            figure.values.push_back(precisely ? evaluator_.refined(output.ref)
                                              : evaluator_.value(output.ref));
        }
        return figure;
    }

    std::optional<Violation> violated(const Figure& figure) {
        for (std::size_t index = 0; index < figure.values.size(); ++index) {
            term_values_[plan_.outputs[index].term] = figure.values[index];
        }
        return first_violation(problem_.terms, term_values_);
    }

    const Problem& problem_;
    const Plan& plan_;
    Figures& figures_;
    Evaluator evaluator_;
    Search search_;
    Search::Result state_ = Search::Result::found;
    std::vector<Value<double>> term_values_;
    SeenFigures seen_;
    std::uint64_t found_ = 0;
};

/// Branches are counted by product. Where they are few, the figures themselves are counted, checked
/// and told apart like those that are listed.
std::optional<std::string> count_figures(const Plan& plan, FigureWalk& walk, SearchLog& log,
                                         std::uint64_t work) {
    Evaluator evaluator(plan.program);
    std::optional<std::string> branches = count_branches(evaluator, log, work);
    constexpr std::size_t most_digits = 5;
    const std::uint64_t cost = branches && branches->size() <= most_digits
                                   ? std::stoull(*branches) * plan.program.steps.size()
                                   : work + 1;
    if (cost > work) {
        return branches;
    }
    while (walk.next(work)) {
    }
    return walk.is_exhausted() ? std::to_string(walk.found()) : branches;
}

}  // namespace

Figures find_figures(const Problem& problem, const Plan& plan, const Listing& listing) {
    Figures figures;
    FigureWalk walk(problem, plan, figures);
    const std::uint64_t passes = 4 * plan.program.steps.size();
    const std::size_t room = budget::listed_objects / (plan.outputs.size() + 4);
    while (!figures.first || figures.listed.size() < listing.limit) {
        const bool optional = figures.first && listing.count == Listing::Count::if_cheap &&
                              listing.limit != Listing::all;
        std::optional<Figure> figure =
            figures.listed.size() < room ? walk.next(budget::per_figure / (optional ? 10 : 1) + passes)
                                         : std::nullopt;
        if (!figure) {
            figures.cut_short = !walk.is_exhausted();
            break;
        }
        if (!figures.first) {
            figures.first = figure;
        }
        if (figures.listed.size() < listing.limit) {
            if (listing.digits > 0) {
                walk.add_digits(*figure, listing.digits);
            }
            figures.listed.push_back(std::move(*figure));
        }
    }
    if (walk.is_exhausted()) {
        figures.count = std::to_string(walk.found());
    } else if (listing.count != Listing::Count::no) {
        const bool cheap = listing.count == Listing::Count::if_cheap;
        figures.count = count_figures(plan, walk, figures.log,
                                      passes + (cheap ? budget::cheap_count : budget::full_count));
    }
    if (figures.log.open || (!figures.first && !figures.none_exist())) {
        figures.count.reset();
    }
    return figures;
}

}  // namespace gcs
