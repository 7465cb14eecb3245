// What each statement of a problem file does.
#include <fmt/core.h>

#include <algorithm>

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "dsl/reading/checker.hpp"
#include "dsl/reading/forms.hpp"
#include "dsl/reading/named_measures.hpp"
#include "dsl/reading/sizes.hpp"
#include "dsl/reading/slips.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/faults.hpp"
#include "dsl/text/spelling.hpp"

namespace gcs::core {

namespace {

class ProblemReader {
public:
    ProblemReader(Source source, const std::vector<Setting>& settings) {
        for (const Setting& typed : settings) {
            settings_.push_back({plain_name(typed.name), plain_name(typed.value)});
        }
        problem_.source = std::make_shared<const Source>(std::move(source));
    }

    Problem read() {
        const Source& source = *problem_.source;
        const auto lines = static_cast<std::size_t>(source.line_count());
        constexpr std::size_t usual_terms_per_line = 3;
        problem_.terms.reserve(usual_terms_per_line * lines);
        problem_.names.reserve(lines / 2);
        problem_.hints.reserve(lines / 2);
        for (line_ = 1; line_ <= source.line_count(); ++line_) {
            read_line(source.statement(line_));
            check_totals();
        }
        read_other_settings();
        refuse_named_measures(problem_, checker_, settings_, errors_);
        if (!errors_.empty()) {
            std::stable_sort(errors_.begin(), errors_.end(),
                             [](const auto& a, const auto& b) { return a.line < b.line; });
            throw BadInput(std::move(errors_));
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
        problem_.terms.set_line(line_);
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
            report(with_cause(text, std::move(mistake)));
        }
    }

    void report(const Mistake& mistake) {
        add_error(errors_, locate(*problem_.source, line_, mistake));
    }

    [[nodiscard]] Mistake with_cause(std::string_view text, Mistake mistake) const {
        const std::string measure = measure_suggestion(mistake.where, checker_);
        if (!measure.empty() && checker_.lookup(mistake.where) == nullptr &&
            forms_named(lower_case(mistake.where)).empty()) {
            return {mistake.where,
                    fmt::format("`{}` has not been introduced{}", mistake.where, measure)};
        }
        return with_cause_of_misuse(text, std::move(mistake));
    }

    void check_totals() const {
        const bool of_names = problem_.names.size() > limits::names;
        if (of_names || problem_.terms.size() > limits::terms) {
            refuse_file(
                problem_.source->name(),
                fmt::format("the problem has more than the limit of {} {} by this line",
                            of_names ? limits::names : limits::terms, of_names ? "names" : "terms"),
                line_);
        }
    }

    Operand check(std::span<const Token> expression) {
        const Operand result = checker_.check(expression);
        const std::optional<std::string> fault = magnitudes_.check(expression);
        if (fault && result.sort != Sort::faulty) {
            checker_.report(result.text, *fault);
            return {};
        }
        return result;
    }

    void take_back(TermId first) {
        problem_.terms.truncate(first);
        magnitudes_.forget_from(first);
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
            read_parameter(statement);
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

    [[nodiscard]] bool is_taken(std::string_view name) const {
        const Operand* known = checker_.lookup(name);
        return known != nullptr && known->sort != Sort::faulty;
    }

    Operand introduce(std::string_view name, const Operand& meaning, Name::Origin origin) {
        if (is_taken(name)) {
            const auto earlier =
                std::find_if(problem_.names.rbegin(), problem_.names.rend(),
                             [&](const Name& known) { return known.text == name; });
            checker_.report(name, fmt::format("`{}` is already {}, from line {}", name,
                                              with_article(earlier->sort), earlier->line));
            return {};
        }
        checker_.define(name, meaning);
        problem_.names.push_back({name, meaning.sort, origin, meaning.term, line_});
        return meaning;
    }

    Operand declare(std::string_view name, Kind kind) {
        const Operand unknown{sort_of(kind), problem_.terms.unknown(kind), no_term, no_term, name};
        return introduce(name, unknown, Name::Origin::unknown);
    }

    void read_corners(const Statement& statement, bool triangle) {
        std::vector<TermId> corners;
        for (const std::string_view name : statement.names) {
            const Operand corner =
                is_taken(name) ? *checker_.lookup(name) : declare(name, Kind::point);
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

    /// The value of an expression that may use params but no unknown.
    std::optional<Value<double>> constant(const Operand& operand, std::string_view purpose) {
        if (operand.sort == Sort::faulty) {
            return std::nullopt;
        }
        auto value = operand.sort < Sort::constraint ? constant_value(problem_.terms, operand.term)
                                                     : std::nullopt;
        if (!value) {
            checker_.report(operand.text,
                            fmt::format("{} must be a constant that can be worked out", purpose));
        }
        return value;
    }

    std::optional<double> constant_number(const Operand& operand, std::string_view purpose) {
        if (operand.sort != Sort::number && operand.sort != Sort::faulty) {
            checker_.report(operand.text, fmt::format("{} must be a number, but this is {}",
                                                      purpose, with_article(operand.sort)));
            return std::nullopt;
        }
        const auto value = constant(operand, purpose);
        return value ? std::optional(std::get<double>(*value)) : std::nullopt;
    }

    /// The middle of the range, if there is one.
    std::optional<double> read_range(const Statement& statement) {
        if (statement.low.empty()) {
            return std::nullopt;
        }
        const TermId mark = problem_.terms.size();
        const auto low = constant_number(check(statement.low), "the end of a range");
        const auto high = constant_number(check(statement.high), "the end of a range");
        take_back(mark);
        if (!low || !high) {
            return std::nullopt;
        }
        if (*low > *high) {
            checker_.report(extent(statement.low), "a range goes from its lower end to its upper");
        }
        problem_.ranges[problem_.names.size()] = {*low, *high};
        return (*low + *high) / 2;
    }

    void read_parameter(const Statement& statement) {
        const std::string_view name = statement.names[0];
        const std::optional<double> middle = read_range(statement);
        TermId value = no_term;
        if (!statement.body.empty()) {
            const TermId mark = problem_.terms.size();
            const Operand given = check(statement.body);
            value = constant_number(given, "the value of a param") ? given.term : no_term;
            if (setting_for(name) != nullptr) {
                take_back(mark);
                value = no_term;
            }
        }
        if (const Setting* setting = setting_for(name)) {
            value = read_setting(*setting);
        }
        const bool given = value != no_term;
        if (!given) {
            // Planning needs some value, and one that is in no special relation to the others.
            const double spread = std::fmod(0.618033988749895 * line_, 1.0);
            const double stand_in = middle ? *middle * (1 + spread / 100) : 40 + 15 * spread;
            value = problem_.terms.literal(fmt::format("{}", stand_in));
            magnitudes_.leave_open();
        }
        const TermId term = problem_.terms.parameter(value, problem_.names.size());
        introduce(name, {Sort::number, term, no_term, no_term, name},
                  given ? Name::Origin::parameter : Name::Origin::parameter_without_value);
    }

    [[nodiscard]] const Setting* setting_for(std::string_view name) const {
        const auto last = std::find_if(settings_.rbegin(), settings_.rend(),
                                       [&](const Setting& given) { return given.name == name; });
        return last == settings_.rend() ? nullptr : &*last;
    }

    TermId read_setting(const Setting& setting) {
        const std::vector<Mistake> of_the_line = checker_.take_mistakes();
        TermId value = no_term;
        try {
            const Expression expression = parse_expression(setting.value);
            check_lengths(expression);
            const Operand given = check(expression);
            value = constant_number(given, "the value") ? given.term : no_term;
        } catch (const Mistake& mistake) {
            report_setting(setting, with_cause_of_syntax(setting.value, mistake).message);
        }
        for (const Mistake& mistake : checker_.take_mistakes()) {
            report_setting(setting, with_cause(setting.value, mistake).message);
        }
        for (const Mistake& mistake : of_the_line) {
            checker_.report(mistake.where, mistake.message);
        }
        return value;
    }

    void read_other_settings() {
        for (const Setting& setting : settings_) {
            const Operand* known = checker_.lookup(setting.name);
            if (known != nullptr && known->term != no_term &&
                problem_.terms[known->term].is<op::Parameter>() &&
                problem_.names[problem_.terms[known->term].step.operands[1]].text == setting.name) {
                continue;
            }
            const TermId mark = problem_.terms.size();
            if (const TermId value = read_setting(setting); value != no_term) {
                problem_.other_settings.emplace_back(
                    setting.name, std::get<double>(constant_value(problem_.terms, value).value()));
            }
            take_back(mark);
        }
    }

    void report_setting(const Setting& setting, const std::string& message) {
        errors_.push_back(
            {fmt::format("--set {}={}", setting.name, setting.value), 0, 0, 1, message, ""});
    }

    void read_requirement(const Expression& body) {
        const Operand claim = check(body);
        if (claim.sort == Sort::constraint) {
            checker_.report(claim.text, "this is a constraint: write it without `require`");
        } else if (claim.sort != Sort::condition && claim.sort != Sort::faulty) {
            checker_.report(claim.text, fmt::format("`require` needs a condition, but this is {}",
                                                    with_article(claim.sort)));
        }
    }

    /// Whether `body` is `NAME = term`: the tokens after the first are one whole term.
    static bool equates_a_name(const Expression& body) {
        if (body.back().text != "=" || body.front().type != Token::Type::name) {
            return false;
        }
        std::size_t depth = 0;
        for (const Token& token : std::span(body).subspan(1, body.size() - 2)) {
            if (token.arity > depth) {
                return false;
            }
            depth = depth - token.arity + 1;
        }
        return depth == 1;
    }

    /// Returns the object that a hint on this line would be for.
    Operand read_definition_or_constraint(const Expression& body) {
        const std::string_view name = body.front().text;
        const bool named = equates_a_name(body);
        if (named && !is_taken(name)) {
            const TermId mark = problem_.terms.size();
            const Operand meaning = check(std::span(body).subspan(1, body.size() - 2));
            // `origin = A` is a constraint, while `Pi = midpoint(A, B)` names a point.
            const std::span<const Form> built_in = forms_named(lower_case(name));
            const bool is_constant = !built_in.empty() && built_in[0].params.empty() &&
                                     !built_in[0].for_rules && fits(meaning, built_in[0].result);
            if (!is_constant) {
                return define(name, meaning);
            }
            take_back(mark);
        }
        Operand claim = check(body);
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
        return named && is_taken(name) ? *checker_.lookup(name) : claim;
    }

    Operand define(std::string_view name, const Operand& meaning) {
        if (meaning.sort == Sort::constraint || meaning.sort == Sort::condition) {
            checker_.report(meaning.text,
                            fmt::format("{} has no value to name; for a label write `{}:`",
                                        with_article(meaning.sort), name));
            return introduce(name, {}, Name::Origin::definition);
        }
        return introduce(name, meaning, Name::Origin::definition);
    }

    void read_hint(const Operand& subject, const Expression& expression) {
        if (subject.sort == Sort::constraint) {
            checker_.report(extent(expression), "`near` goes after one unknown or a definition");
            return;
        }
        const TermId mark = problem_.terms.size();
        const Operand hint = check(expression);
        const auto value = constant(hint, "a hint");
        take_back(mark);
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

    std::vector<Setting> settings_;  ///< In plain spelling.
    Problem problem_;
    Checker checker_{problem_.terms, Checker::Dialect::problem};
    Magnitudes magnitudes_{problem_.terms};
    std::vector<Diagnostic> errors_;
    int line_ = 0;
};

}  // namespace

Problem read_problem(Source source, const std::vector<Setting>& settings) {
    return ProblemReader(std::move(source), settings).read();
}

}  // namespace gcs::core
