// What each statement of a problem file does.

#include <algorithm>

#include "dsl/implied_hints.hpp"
#include "dsl/reading/named_measures.hpp"
#include "dsl/reading/params.hpp"
#include "dsl/reading/questions.hpp"
#include "dsl/reading/shorthand_statements.hpp"
#include "dsl/reading/slips.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/faults.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

class ProblemReader {
public:
    ProblemReader(std::shared_ptr<const Source> source, const std::vector<Setting>& settings,
                  Checker::Dialect dialect)
        : scope_(dialect), params_(scope_, settings) {
        problem_.source = std::move(source);
    }

    /// Nothing if the file turns out to be in the textbook notation, and was not taken to be.
    std::optional<Problem> read() {
        const Source& source = *problem_.source;
        const auto lines = static_cast<std::size_t>(source.line_count());
        constexpr std::size_t usual_terms_per_line = 3;
        problem_.terms.reserve(usual_terms_per_line * lines);
        problem_.names.reserve(lines / 2);
        problem_.hints.reserve(lines / 2);
        for (scope_.line = 1; scope_.line <= source.line_count(); ++scope_.line) {
            read_line(source.statement(scope_.line));
            check_totals();
            if (!problem_.is_textbook &&
                (has_met_textbook_ || checker_.has_read_points_side_by_side)) {
                return std::nullopt;
            }
        }
        problem_.terms.add_parts_of_circles();
        // What a claim speaks of is no part of the figure.
        const auto outlines = checker_.outlines();
        std::optional<Questions> questions = read_questions();
        if (!problem_.is_textbook && (has_met_textbook_ || checker_.has_read_points_side_by_side)) {
            return std::nullopt;
        }
        if (!problem_.is_textbook) {
            for (const auto& [name, is_used] :
                 named_measures(problem_, checker_, params_.settings())) {
                if (!is_used) {
                    return std::nullopt;
                }
                problem_.remarks.push_back({name->line, "names_a_number", name->text});
            }
        } else {
            refuse_late_readings();
            for (const auto& [name, line] :
                 unused(std::move(written_numbers_), source, params_.settings())) {
                problem_.remarks.push_back({line, "number_is_unused", name});
            }
            std::ranges::stable_sort(problem_.remarks, {}, &Remark::line);
        }
        params_.read_other_settings();
        if (!scope_.errors.empty()) {
            std::stable_sort(scope_.errors.begin(), scope_.errors.end(),
                             [](const auto& a, const auto& b) { return a.line < b.line; });
            throw BadInput(std::move(scope_.errors));
        }
        if (problem_.terms.size() == 0) {
            refuse_file(source.name(), say("no_statement"));
        }
        for (const auto& [corners, line] : outlines) {
            std::string names;
            if (problem_.terms.is_in_space()) {
                std::ranges::transform(corners, std::back_inserter(problem_.faces.emplace_back()),
                                       &Operand::term);
            }
            for (std::size_t at = 0; at < corners.size(); ++at) {
                problem_.edges.push_back(
                    {corners[at].term, corners[(at + 1) % corners.size()].term});
                names += problem_.is_textbook ? corners[at].text : "";
            }
            if (problem_.is_textbook) {
                problem_.figures[line] = std::move(names);
            }
        }
        problem_.unit = checker_.units.first();
        for (const auto& [points, arc] : checker_.arcs()) {
            add_edge(arc);
        }
        for (const Operand& segment : checker_.segments()) {
            add_edge(segment);
        }
        add_implied_hints(problem_);
        if (questions) {
            questions->problem = problem_;
            problem_.questions = std::make_shared<const Questions>(std::move(*questions));
        }
        return std::move(problem_);
    }

private:
    std::optional<Questions> read_questions() {
        if (question_lines_.empty()) {
            return std::nullopt;
        }
        Questions questions;
        for (const QuestionLine& question : question_lines_) {
            scope_.line = question.line;
            problem_.terms.set_line(question.line);
            try {
                has_met_textbook_ = read_question(question, scope_, questions) || has_met_textbook_;
            } catch (const Mistake& mistake) {
                report(mistake);
            }
            for (const Mistake& mistake : checker_.take_mistakes()) {
                report(mistake);
            }
        }
        return questions;
    }

    /// What a later line has given a second reading, for order is not to matter.
    void refuse_late_readings() {
        for (const auto& [line, mistake] : checker_.doubtful_corners()) {
            add_error(scope_.errors, locate(*problem_.source, line, mistake));
        }
        for (const Name& name : problem_.names) {
            if (name.sort == Sort::number && name.origin == Name::Origin::definition &&
                !checker_.is_synonym(name.text) && !checker_.readings(name.text).empty()) {
                add_error(scope_.errors, locate(*problem_.source, name.line,
                                                {name.text, say("points_come_later", name.text)}));
            }
        }
    }

    /// The terms of hints and ranges are taken back, and their places used again.
    void add_edge(const Operand& edge) {
        const Terms& terms = problem_.terms;
        const bool round = edge.sort == Sort::arc;
        if (std::max(edge.term, edge.end) < terms.size() &&
            terms[edge.term].step.operands[1] == (round ? edge.start : edge.end) &&
            like(terms[edge.end].kind) == Kind::point &&
            (round ? terms[edge.term].is<op::CircleThrough>()
                   : terms[edge.term].is<op::LineThrough, op::LineThrough3>() &&
                         terms[edge.term].step.operands[0] == edge.start)) {
            problem_.edges.push_back({edge.start, edge.end, round ? edge.term : no_term});
        }
    }

    void read_line(std::string_view text) {
        if (text.empty()) {
            return;
        }
        problem_.terms.set_line(scope_.line);
        const bool is_first = !std::exchange(has_begun_, true);
        if (text.size() <= std::string_view("espace").size() &&
            (lower_case(text) == "space" || lower_case(text) == "espace")) {
            is_first ? problem_.terms.enter_space() : report({text, say("space_comes_first")});
            return;
        }
        if (const std::optional<QuestionLine> question = question_in(text, scope_)) {
            question_lines_.push_back(*question);
            return;
        }
        try {
            Statement statement = parse_statement(text);
            has_met_textbook_ = rewrite_shorthand(statement) || statement.is_textbook;
            if (!problem_.is_textbook && statement.body.size() > 1 &&
                statement.body[1].type == Token::Type::role &&
                statement.body[1].word == roles::group && !has_met_textbook_) {
                // `(a) = 5` names a number.
                statement.body.erase(statement.body.begin() + 1);
            }
            if (text.size() > limits::digits) {
                check_lengths(statement);
            }
            read_statement(statement);
        } catch (const Mistake& mistake) {
            report_syntax(text, mistake);
        }
        for (Mistake& mistake : checker_.take_mistakes()) {
            report(with_cause_of_misuse(text, std::move(mistake)));
        }
    }

    void report(const Mistake& mistake) {
        add_error(scope_.errors, locate(*problem_.source, scope_.line, mistake));
    }

    void check_totals() const {
        const bool of_names = problem_.names.size() > limits::names;
        if (of_names || problem_.terms.size() > limits::terms) {
            refuse_file(problem_.source->name(),
                        of_names ? say("too_many_in_problem", limits::names)
                                 : say("too_many_terms", limits::terms),
                        scope_.line);
        }
    }

    /// The names of an unreadable line may have been introduced by it, so later lines excuse them.
    void report_syntax(std::string_view text, const Mistake& mistake) {
        const std::vector<std::string_view> names = names_in(text);
        Spelling keyword(names.empty() ? "" : names[0]);
        if (names.size() > 1 && mistake.where.data() == names[1].data() &&
            names[0].data() == text.data() && checker_.lookup(names[0]) == nullptr) {
            for (const auto* known : {"param", "point", "line", "circle", "triangle", "polygon",
                                      "require", "quadrilateral", "parallelogram", "rhombus",
                                      "rectangle", "square", "trapezoid"}) {
                keyword.consider(known);
            }
        }
        if (const std::string suggestion = keyword.suggestion(); !suggestion.empty()) {
            report({names[0], say("no_keyword", names[0], suggestion)});
        } else {
            report(with_cause_of_syntax(text, mistake));
        }
        for (const std::string_view name : names) {
            std::vector<std::string_view> parts = names_by_capitals(name);
            parts.resize(parts[0][0] >= 'a' && parts[0][0] <= 'z' ? 0 : parts.size());
            parts.insert(parts.end(), checker_.readings(name).empty() ? 1 : 0, name);
            for (const std::string_view part : parts) {
                if (checker_.lookup(part) == nullptr) {
                    checker_.define(part, {});
                }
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
        } else if (const bool in_space = problem_.terms.is_in_space();
                   in_space ? keyword == "circle"
                            : keyword == "plane" || keyword == "sphere" || keyword == "face") {
            checker_.report(statement.keyword,
                            say(in_space ? "only_in_plane" : "only_in_space", statement.keyword));
            for (const std::string_view name : statement.names) {
                if (!scope_.is_taken(name)) {
                    checker_.define(name, {});
                }
            }
            subject = {};
        } else if (keyword == "triangle" || keyword == "polygon" || keyword == "face") {
            read_corners(statement, keyword);
        } else if (keyword == "plane" && statement.names.size() == 1 &&
                   !checker_.readings(statement.names[0]).empty()) {
            const std::string_view points = statement.names[0];
            scope_.check(std::array{Token{Token::Type::name, 0, points, points},
                                    Token{Token::Type::call, 1, statement.keyword, "plane"}});
        } else if (!keyword.empty()) {
            const Kind kind = keyword == "point"    ? Kind::point
                              : keyword == "line"   ? Kind::line
                              : keyword == "circle" ? Kind::circle
                              : keyword == "plane"  ? Kind::plane
                                                    : Kind::sphere;
            for (const std::string_view name : statement.names) {
                const Operand unknown = scope_.declare(name, kind);
                subject = statement.names.size() == 1 ? unknown : subject;
            }
        } else {
            const std::size_t names = problem_.names.size();
            subject = read_definition_or_constraint(statement);
            if (subject.sort == Sort::constraint && problem_.names.size() == names + 1) {
                subject = *checker_.lookup(problem_.names.back().text);
            }
        }
        if (!statement.hint.empty()) {
            read_hint(subject, statement.hint);
        }
    }

    void read_corners(const Statement& statement, std::string_view figure) {
        const bool triangle = figure == "triangle";
        std::vector<Operand> corners;
        for (const std::string_view name : statement.names) {
            Operand corner =
                scope_.is_taken(name) ? *checker_.lookup(name) : scope_.declare(name, Kind::point);
            corner.text = name;
            if (corner.sort != Sort::point) {
                checker_.report(name, say("corner_is_no_point", name, with_article(corner.sort)));
            } else if (triangle && std::ranges::count(corners, corner.term, &Operand::term) > 0) {
                checker_.report(name, say("corner_twice", name));
            } else {
                corners.push_back(corner);
            }
        }
        checker_.add_outline(corners);
        if (triangle ? statement.names.size() != 3 : statement.names.size() < 3) {
            checker_.report(statement.keyword, say(triangle ? "other_corners" : "too_few_corners",
                                                   3, statement.names.size()));
        } else if (problem_.terms.is_in_space() && corners.size() == statement.names.size()) {
            forms_named(figure, /*in_space=*/true)[0].expand(problem_.terms, corners);
        } else if (triangle && corners.size() == 3) {
            problem_.terms.make<op::NotFlat>(corners[0].term, corners[1].term, corners[2].term);
        }
    }

    void read_requirement(const Expression& body) {
        const Operand claim = scope_.check(body);
        if (claim.sort == Sort::constraint) {
            checker_.report(claim.text, say("constraint_after_require"));
        } else if (claim.sort != Sort::condition && claim.sort != Sort::faulty) {
            checker_.report(claim.text,
                            say("needs_other_sort", "`require`", with_article(Sort::condition),
                                with_article(claim.sort)));
        }
    }

    /// Returns the object that a hint on this line would be for.
    Operand read_definition_or_constraint(const Statement& statement) {
        if (!problem_.is_textbook) {
            return read_definition_or_constraint(statement.body, equates_a_name(statement.body));
        }
        Expression body = statement.body;
        if (!checker_.readings(statement.label).empty() &&
            !checker_.readings(body[0].word).empty() && body[0].word != statement.label) {
            return checker_.report(statement.label, say("label_or_ratio", statement.label)),
                   Operand{};
        }
        spell_out_measure(body, checker_);
        const bool is_new = body[0].type == Token::Type::name && !scope_.is_taken(body[0].word);
        const LeftName left = is_new ? reading_of_left_name(body, checker_) : LeftName::is_points;
        if (left == LeftName::synonym) {
            checker_.add_synonym(body[0].word);
        } else if (left == LeftName::declares) {
            body[0].type = Token::Type::new_points;
        }
        if (left == LeftName::defines && body.back().type == Token::Type::link) {
            body = after_definition(body);
        } else if (left == LeftName::defines && equates_a_name(body) && gives_measure(body)) {
            written_numbers_.emplace(body[0].text, scope_.line);
        }
        const bool may_name = !is_new || left == LeftName::defines || left == LeftName::synonym;
        return read_definition_or_constraint(body, may_name && equates_a_name(body));
    }

    /// Reads the `a = BC` of `a = BC = 7`, and leaves `a = 7`.
    Expression after_definition(const Expression& chain) {
        const auto* const sign = std::ranges::find(chain, "=", &Token::word);
        if (sign == chain.end() || !equates_a_name({chain.begin(), sign + 1})) {
            return chain;
        }
        define(chain[0].text, scope_.check({chain.begin() + 1, sign}));
        Expression rest{chain[0]};
        rest.insert(rest.end(), sign + 1, chain.end());
        std::ranges::find(rest, Token::Type::link, &Token::type)->type = Token::Type::call;
        return rest;
    }

    Operand read_definition_or_constraint(const Expression& body, bool named) {
        const std::string_view name = body.front().text;
        if (named && !scope_.is_taken(name)) {
            const TermId mark = problem_.terms.size();
            const Operand meaning = scope_.check(std::span(body).subspan(1, body.size() - 2));
            // `origin = A` is a constraint, while `Pi = midpoint(A, B)` names a point.
            const std::span<const Form> built_in =
                forms_named(lower_case(name), problem_.terms.is_in_space());
            const bool is_constant = !built_in.empty() && built_in[0].params.empty() &&
                                     !built_in[0].for_rules && fits(meaning, built_in[0].result);
            if (!is_constant) {
                return define(name, meaning);
            }
            scope_.take_back(mark);
        }
        Operand claim = problem_.is_textbook && gives_measure(body)
                            ? params_.read_with_measure(body)
                            : scope_.check(body);
        if (claim.sort == Sort::condition && !problem_.is_textbook) {
            checker_.report(claim.text, say("condition_without_require"));
        } else if (claim.sort < Sort::constraint) {
            checker_.report(claim.text, say("says_nothing", with_article(claim.sort)));
        }
        if (claim.sort != Sort::constraint) {
            return {};
        }
        return named && scope_.is_taken(name) ? *checker_.lookup(name) : claim;
    }

    Operand define(std::string_view name, const Operand& meaning) {
        if (meaning.sort == Sort::constraint || meaning.sort == Sort::condition) {
            checker_.report(meaning.text,
                            say("no_value_to_name", with_article(meaning.sort), name));
            return scope_.introduce(name, {}, Name::Origin::definition);
        }
        return scope_.introduce(name, meaning, Name::Origin::definition);
    }

    void read_hint(const Operand& subject, const Expression& expression) {
        if (subject.sort == Sort::constraint) {
            checker_.report(extent(expression), say("near_misplaced"));
            return;
        }
        const TermId mark = problem_.terms.size();
        const Operand hint = scope_.check(expression);
        const auto value = scope_.constant(hint, "a_hint");
        scope_.take_back(mark);
        if (!value || subject.sort == Sort::faulty) {
            return;
        }
        if (kind_of(*value) != problem_.terms[subject.term].kind) {
            checker_.report(hint.text, say("cannot_be_near", with_article(subject.sort),
                                           with_article(hint.sort)));
            return;
        }
        problem_.hints.push_back({subject.term, *value});
    }

    ProblemScope scope_;
    Problem& problem_ = scope_.problem;
    Checker& checker_ = scope_.checker;
    ParamReader params_;
    LinesByName written_numbers_;
    std::vector<QuestionLine> question_lines_;
    bool has_met_textbook_ = false;
    bool has_begun_ = false;
};

}  // namespace

Problem read_problem(Source source, const std::vector<Setting>& settings) {
    const auto shared = std::make_shared<const Source>(std::move(source));
    std::optional<Problem> problem =
        ProblemReader(shared, settings, Checker::Dialect::problem).read();
    return problem ? std::move(*problem)
                   : ProblemReader(shared, settings, Checker::Dialect::textbook).read().value();
}

}  // namespace gcs::core
