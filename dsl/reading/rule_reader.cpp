// Splits a rule file into its declarations and rules.
#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "dsl/reading/rule_compiler.hpp"
#include "dsl/reading/sizes.hpp"
#include "dsl/reading/slips.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/faults.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

constexpr std::array declarable{Kind::number, Kind::point, Kind::direction, Kind::line,
                                Kind::circle};
constexpr std::array declarable_in_space{Kind::number, Kind::point3, Kind::line3, Kind::plane,
                                         Kind::sphere};

using Items = std::vector<RuleText::Item> RuleText::*;
constexpr std::array<std::pair<std::string_view, Items>, 8> clauses{{
    {"if", &RuleText::premises},
    {"provided", &RuleText::provisos},
    {"given", &RuleText::given},
    {"known", &RuleText::known},
    {"unknown", &RuleText::unknown},
    {"unless", &RuleText::unless},
    {"then", &RuleText::conclusions},
    {"means", &RuleText::conclusions},
}};

std::string_view lone_name(const Expression& expression) {
    if (expression.size() != 1 || expression[0].type != Token::Type::name) {
        throw Mistake{extent(expression), say("rule_wants_name")};
    }
    return expression[0].text;
}

Clause clause_of(std::string_view text) {
    Clause clause;
    try {
        clause = parse_clause(text);
    } catch (const Mistake& mistake) {
        throw with_cause_of_syntax(text, mistake);
    }
    for (const Expression& item : clause.items) {
        check_lengths(item);
    }
    return clause;
}

Mistake missing_keyword(std::string_view text) {
    const std::string_view written = text.substr(0, name_length(text));
    Spelling spelling(written);
    for (const Kind kind : declarable) {
        spelling.consider(kind_name(kind));
    }
    for (const auto& [name, items] : clauses) {
        spelling.consider(name);
    }
    for (const std::string_view other : {"rule", "say", "obvious", "idea", "let", "textbook"}) {
        spelling.consider(other);
    }
    const std::string message = say("rule_wants_keyword");
    return written.empty()
               ? with_cause_of_syntax(text, {text.substr(0, character_length(text)), message})
               : Mistake{written, message + spelling.suggestion()};
}

class RuleReader {
public:
    RuleReader(const Source& source, std::span<const Rule> earlier)
        : source_(source), earlier_(earlier) {}

    std::vector<Rule> read() {
        for (int line = 1; line <= source_.line_count(); ++line) {
            try {
                read_line(line);
            } catch (const Mistake& mistake) {
                add_error(errors_, locate(source_, line, mistake));
                damaged_ = true;
            }
            check_totals(line);
        }
        finish_rule();
        if (!errors_.empty()) {
            std::stable_sort(errors_.begin(), errors_.end(),
                             [](const auto& a, const auto& b) { return a.line < b.line; });
            throw BadInput(std::move(errors_));
        }
        return std::move(rules_);
    }

private:
    void check_totals(int line) const {
        if (earlier_.size() + rules_.size() + (current_ ? 1 : 0) > limits::rules) {
            refuse_file(source_.name(), say("too_many_rules", limits::rules), line);
        }
        if (declarations_.variables.size() + declarations_.lets.size() > limits::rule_names) {
            refuse_file(source_.name(), say("too_many_variables", limits::rule_names), line);
        }
    }

    void read_line(int line) {
        const std::string_view text = source_.statement(line);
        if (text.empty()) {
            return;
        }
        const std::string_view written = text.substr(0, name_length(text));
        const std::string keyword = lower_case(written);
        if (keyword == "rule") {
            start_rule(text, line);
            return;
        }
        if (keyword == "say" || keyword == "obvious" || keyword == "idea") {
            read_sentence(written, text.substr(written.size()), line);
            return;
        }
        if (keyword == "let") {
            read_let(text, line);
            return;
        }
        if (lower_case(text) == "textbook") {
            finish_rule();
            declarations_.textbook = true;
            return;
        }
        if (lower_case(text) == "space") {
            finish_rule();
            declarations_ = {.is_in_space = true};
            return;
        }
        for (const Kind kind : declarations_.is_in_space ? declarable_in_space : declarable) {
            if (keyword == kind_name(kind)) {
                finish_rule();
                for (const Expression& item : clause_of(text).items) {
                    declarations_.lets.erase(lone_name(item));
                    declarations_.variables[lone_name(item)] = kind;
                }
                return;
            }
        }
        for (const auto& [name, items] : clauses) {
            if (keyword == name) {
                add_items(current(written), items, text, line);
                return;
            }
        }
        throw missing_keyword(text);
    }

    void read_sentence(std::string_view keyword, std::string_view sentence, int line) {
        sentence.remove_prefix(std::min(sentence.size(), sentence.find_first_not_of(" \t")));
        if (!current_let_.empty()) {
            declarations_.lets.at(current_let_).description = sentence;
            description_line_ = line;
            return;
        }
        RuleText& rule = current(keyword);
        rule.sentence = sentence;
        rule.obvious = lower_case(keyword) == "obvious";
        rule.is_idea = lower_case(keyword) == "idea";
        rule.sentence_line = line;
    }

    void read_let(std::string_view text, int line) {
        finish_rule();
        const Clause clause = clause_of(text);
        const Expression& item = clause.items[0];
        if (!equates_a_name(item) || clause.items.size() > 1) {
            throw Mistake{extent(item), say("rule_let")};
        }
        const std::string_view name = item[0].text;
        if (declarations_.variables.contains(name) || declarations_.lets.contains(name)) {
            throw Mistake{name, say("rule_name_taken", name)};
        }
        declarations_.lets[name] = {{{item.begin() + 1, item.end() - 1}, line}, {}};
        current_let_ = name;
    }

    static void add_items(RuleText& rule, Items items, std::string_view text, int line) {
        Clause clause = clause_of(text);
        if (items == &RuleText::conclusions) {
            const bool exact = lower_case(clause.keyword) == "means";
            if (!rule.conclusions.empty() && exact != rule.exact) {
                throw Mistake{clause.keyword, say("rule_then_and_means")};
            }
            rule.exact = exact;
        }
        for (Expression& item : clause.items) {
            (rule.*items).push_back({std::move(item), line});
        }
    }

    RuleText& current(std::string_view keyword) {
        if (!current_) {
            throw Mistake{keyword, say("rule_needs_heading")};
        }
        return *current_;
    }

    void start_rule(std::string_view text, int line) {
        finish_rule();
        RuleText& rule = current_.emplace();
        const Clause clause = clause_of(text);
        rule.name = lone_name(clause.items[0]);
        rule.line = line;
        if (clause.items.size() > 1) {
            throw Mistake{extent(clause.items[1]), say("rule_one_name")};
        }
        for (const std::span<const Rule> list : {earlier_, std::span<const Rule>(rules_)}) {
            for (const Rule& other : list) {
                if (other.name == rule.name) {
                    throw Mistake{rule.name, say("rule_twice", rule.name, other.file)};
                }
            }
        }
    }

    /// A rule with an unreadable line is not compiled: it would only seem to lack that line.
    void finish_rule() {
        if (current_ && !damaged_) {
            rules_.push_back(compile_rule(source_, *current_, declarations_, errors_));
        }
        if (!current_let_.empty()) {
            const std::size_t before = errors_.size();
            check_let(source_, current_let_, description_line_, declarations_, errors_);
            if (errors_.size() > before) {
                declarations_.lets.erase(current_let_);
            }
        }
        current_let_ = {};
        current_.reset();
        damaged_ = false;
    }

    const Source& source_;
    std::span<const Rule> earlier_;
    Declarations declarations_;
    std::string_view current_let_;
    int description_line_ = 0;
    std::optional<RuleText> current_;
    bool damaged_ = false;
    std::vector<Rule> rules_;
    std::vector<Diagnostic> errors_;
};

}  // namespace

bool has_rule(std::span<const Rule> rules, std::string_view name) {
    return std::any_of(rules.begin(), rules.end(),
                       [&](const Rule& rule) { return rule.name == name; });
}

Variable Rule::variable_named(std::string_view wanted) const {
    for (const Alias& alias : aliases) {
        if (alias.name == wanted) {
            return alias.variable;
        }
    }
    const auto found = std::find(names.begin(), names.end(), wanted);
    return found == names.end() ? no_entity : static_cast<Variable>(found - names.begin());
}

std::vector<Rule> read_rules(const Source& source, std::span<const Rule> earlier) {
    return RuleReader(source, earlier).read();
}

}  // namespace gcs::core
