// What each statement of a problem file does.
#include <fmt/core.h>

#include <algorithm>

#include "dsl/implied_hints.hpp"
#include "dsl/reading/forms.hpp"
#include "dsl/reading/named_measures.hpp"
#include "dsl/reading/params.hpp"
#include "dsl/reading/slips.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/faults.hpp"

namespace gcs::core {

namespace {

class ProblemReader {
public:
    ProblemReader(Source source, const std::vector<Setting>& settings) : params_(scope_, settings) {
        problem_.source = std::make_shared<const Source>(std::move(source));
    }

    Problem read() {
        const Source& source = *problem_.source;
        const auto lines = static_cast<std::size_t>(source.line_count());
        constexpr std::size_t usual_terms_per_line = 3;
        problem_.terms.reserve(usual_terms_per_line * lines);
        problem_.names.reserve(lines / 2);
        problem_.hints.reserve(lines / 2);
        for (scope_.line = 1; scope_.line <= source.line_count(); ++scope_.line) {
            read_line(source.statement(scope_.line));
            check_totals();
        }
        params_.read_other_settings();
        refuse_named_measures(problem_, checker_, params_.settings(), scope_.errors);
        if (!scope_.errors.empty()) {
            std::stable_sort(scope_.errors.begin(), scope_.errors.end(),
                             [](const auto& a, const auto& b) { return a.line < b.line; });
            throw BadInput(std::move(scope_.errors));
        }
        if (problem_.terms.size() == 0) {
            refuse_file(source.name(),
                        "the file states no problem: it has no statement; begin with one such as "
                        "`point A, B`");
        }
        for (const auto& [points, arc] : checker_.arcs()) {
            add_edge(arc);
        }
        for (const Operand& segment : checker_.segments()) {
            add_edge(segment);
        }
        problem_.terms.add_parts_of_circles();
        add_implied_hints(problem_);
        return std::move(problem_);
    }

private:
    /// The terms of hints and ranges are taken back, and their places used again.
    void add_edge(const Operand& edge) {
        const Terms& terms = problem_.terms;
        const bool round = edge.sort == Sort::arc;
        if (std::max(edge.term, edge.end) < terms.size() &&
            terms[edge.term].step.operands[1] == (round ? edge.start : edge.end) &&
            terms[edge.end].kind == Kind::point &&
            (round ? terms[edge.term].is<op::CircleThrough>()
                   : terms[edge.term].is<op::LineThrough>() &&
                         terms[edge.term].step.operands[0] == edge.start)) {
            problem_.edges.push_back({edge.start, edge.end, round ? edge.term : no_term});
        }
    }

    void read_line(std::string_view text) {
        if (text.empty()) {
            return;
        }
        problem_.terms.set_line(scope_.line);
        try {
            const Statement statement = parse_statement(text);
            if (text.size() > limits::digits) {
                check_lengths(statement);
            }
            read_statement(statement);
        } catch (const Mistake& mistake) {
            report_syntax(text, mistake);
        }
        for (Mistake& mistake : checker_.take_mistakes()) {
            report(scope_.with_cause(text, std::move(mistake)));
        }
    }

    void report(const Mistake& mistake) {
        add_error(scope_.errors, locate(*problem_.source, scope_.line, mistake));
    }

    void check_totals() const {
        const bool of_names = problem_.names.size() > limits::names;
        if (of_names || problem_.terms.size() > limits::terms) {
            refuse_file(
                problem_.source->name(),
                fmt::format("the problem has more than the limit of {} {} by this line",
                            of_names ? limits::names : limits::terms, of_names ? "names" : "terms"),
                scope_.line);
        }
    }

    /// The names of an unreadable line may have been introduced by it, so later lines excuse them.
    void report_syntax(std::string_view text, const Mistake& mistake) {
        const std::vector<std::string_view> names = names_in(text);
        Spelling keyword(names.empty() ? "" : names[0]);
        if (names.size() > 1 && mistake.where.data() == names[1].data() &&
            names[0].data() == text.data() && checker_.lookup(names[0]) == nullptr) {
            for (const auto* known :
                 {"param", "point", "line", "circle", "triangle", "polygon", "require"}) {
                keyword.consider(known);
            }
        }
        if (const std::string suggestion = keyword.suggestion(); !suggestion.empty()) {
            report({names[0], fmt::format("`{}` is no keyword{}", names[0], suggestion)});
        } else {
            report(with_cause_of_syntax(text, mistake));
        }
        for (const std::string_view name : names) {
            if (checker_.lookup(name) == nullptr) {
                checker_.define(name, {});
            }
        }
    }

    void read_statement(const Statement& statement) {
        const std::string keyword = lower_case(statement.keyword);
        Operand subject{Sort::constraint, no_term, no_term, no_term, {}};
        if (keyword == "param") {
            params_.read(statement);
        } else if (keyword == "require") {
            read_requirement(statement.body);
        } else if (keyword == "triangle" || keyword == "polygon") {
            read_corners(statement, keyword == "triangle");
        } else if (!keyword.empty()) {
            const Kind kind = keyword == "point"  ? Kind::point
                              : keyword == "line" ? Kind::line
                                                  : Kind::circle;
            for (const std::string_view name : statement.names) {
                const Operand unknown = declare(name, kind);
                subject = statement.names.size() == 1 ? unknown : subject;
            }
        } else {
            subject = read_definition_or_constraint(statement.body);
        }
        if (!statement.hint.empty()) {
            read_hint(subject, statement.hint);
        }
    }

    Operand declare(std::string_view name, Kind kind) {
        const Operand unknown{sort_of(kind), problem_.terms.unknown(kind), no_term, no_term, name};
        return scope_.introduce(name, unknown, Name::Origin::unknown);
    }

    void read_corners(const Statement& statement, bool triangle) {
        std::vector<TermId> corners;
        for (const std::string_view name : statement.names) {
            const Operand corner =
                scope_.is_taken(name) ? *checker_.lookup(name) : declare(name, Kind::point);
            if (corner.sort != Sort::point) {
                checker_.report(name, fmt::format("a corner must be a point, but `{}` is {}", name,
                                                  with_article(corner.sort)));
            } else if (triangle && std::count(corners.begin(), corners.end(), corner.term) > 0) {
                checker_.report(name, fmt::format("`{}` is a corner twice", name));
            } else {
                corners.push_back(corner.term);
            }
        }
        for (std::size_t corner = 0; corner < corners.size(); ++corner) {
            problem_.edges.push_back({corners[corner], corners[(corner + 1) % corners.size()]});
        }
        if (triangle ? statement.names.size() != 3 : statement.names.size() < 3) {
            checker_.report(statement.keyword,
                            fmt::format("a {} three corners, with commas between them",
                                        triangle ? "triangle has" : "polygon has at least"));
        } else if (triangle && corners.size() == 3) {
            problem_.terms.make<op::NotFlat>(corners[0], corners[1], corners[2]);
        }
    }

    void read_requirement(const Expression& body) {
        const Operand claim = scope_.check(body);
        if (claim.sort == Sort::constraint) {
            checker_.report(claim.text, "this is a constraint: write it without `require`");
        } else if (claim.sort != Sort::condition && claim.sort != Sort::faulty) {
            checker_.report(claim.text, fmt::format("`require` needs a condition, but this is {}",
                                                    with_article(claim.sort)));
        }
    }

    /// Returns the object that a hint on this line would be for.
    Operand read_definition_or_constraint(const Expression& body) {
        const std::string_view name = body.front().text;
        const bool named = equates_a_name(body);
        if (named && !scope_.is_taken(name)) {
            const TermId mark = problem_.terms.size();
            const Operand meaning = scope_.check(std::span(body).subspan(1, body.size() - 2));
            // `origin = A` is a constraint, while `Pi = midpoint(A, B)` names a point.
            const std::span<const Form> built_in = forms_named(lower_case(name));
            const bool is_constant = !built_in.empty() && built_in[0].params.empty() &&
                                     !built_in[0].for_rules && fits(meaning, built_in[0].result);
            if (!is_constant) {
                return define(name, meaning);
            }
            scope_.take_back(mark);
        }
        Operand claim = scope_.check(body);
        if (claim.sort == Sort::condition) {
            checker_.report(claim.text, "this is a condition: put `require` before it");
        } else if (claim.sort < Sort::constraint) {
            checker_.report(claim.text,
                            fmt::format("this is {}, and says nothing about it: name it with "
                                        "`NAME = ...`, or set it equal to something",
                                        with_article(claim.sort)));
        }
        if (claim.sort != Sort::constraint) {
            return {};
        }
        return named && scope_.is_taken(name) ? *checker_.lookup(name) : claim;
    }

    Operand define(std::string_view name, const Operand& meaning) {
        if (meaning.sort == Sort::constraint || meaning.sort == Sort::condition) {
            checker_.report(meaning.text,
                            fmt::format("{} has no value to name; for a label write `{}:`",
                                        with_article(meaning.sort), name));
            return scope_.introduce(name, {}, Name::Origin::definition);
        }
        return scope_.introduce(name, meaning, Name::Origin::definition);
    }

    void read_hint(const Operand& subject, const Expression& expression) {
        if (subject.sort == Sort::constraint) {
            checker_.report(extent(expression), "`near` goes after one unknown or a definition");
            return;
        }
        const TermId mark = problem_.terms.size();
        const Operand hint = scope_.check(expression);
        const auto value = scope_.constant(hint, "a hint");
        scope_.take_back(mark);
        if (!value || subject.sort == Sort::faulty) {
            return;
        }
        if (kind_of(*value) != problem_.terms[subject.term].kind) {
            checker_.report(hint.text,
                            fmt::format("{} cannot be near {}", with_article(subject.sort),
                                        with_article(hint.sort)));
            return;
        }
        problem_.hints.push_back({subject.term, *value});
    }

    ProblemScope scope_;
    Problem& problem_ = scope_.problem;
    Checker& checker_ = scope_.checker;
    ParamReader params_;
};

}  // namespace

Problem read_problem(Source source, const std::vector<Setting>& settings) {
    return ProblemReader(std::move(source), settings).read();
}

}  // namespace gcs::core
