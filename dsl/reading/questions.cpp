#include "dsl/reading/questions.hpp"

#include "dsl/reading/shorthand_statements.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/limits.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

std::optional<QuestionLine> question_in(std::string_view text, ProblemScope& scope) {
    const std::size_t blank = text.find_first_of(" \t");
    if (blank > std::string_view("montrer").size()) {
        return std::nullopt;
    }
    const std::string keyword = lower_case(text.substr(0, blank));
    const bool is_locus = keyword == "locus" || keyword == "lieu";
    if (!is_locus && keyword != "claim" && keyword != "prove" && keyword != "montrer") {
        return std::nullopt;
    }
    std::string_view body = text.substr(text.find_first_not_of(" \t", blank));
    if (scope.is_taken(text.substr(0, blank)) || body.find_first_of("=:") == 0 ||
        body.starts_with("is ") || body.starts_with("est ")) {
        return std::nullopt;
    }
    for (const std::string_view link : {"that ", "que ", "of ", "de "}) {
        body.remove_prefix(body.starts_with(link) ? link.size() : 0);
    }
    return QuestionLine{scope.line, is_locus, body};
}

bool read_question(const QuestionLine& question, ProblemScope& scope, Questions& questions) {
    Problem& problem = scope.problem;
    if (questions.claims.size() + questions.loci.size() == limits::questions ||
        problem.terms.size() > limits::terms_with_questions) {
        throw Mistake{question.body,
                      say("too_many_questions", limits::questions, limits::terms_with_questions)};
    }
    if (question.is_locus) {
        const Operand* point = scope.checker.lookup(question.body);
        if (point == nullptr || point->sort != Sort::point || problem.terms.is_in_space()) {
            throw Mistake{question.body, say("locus_needs_point")};
        }
        questions.loci.push_back({question.line, question.body, point->term});
        return false;
    }
    Statement statement = parse_statement(question.body);
    const bool is_textbook = rewrite_shorthand(statement) || statement.is_textbook;
    if (!statement.keyword.empty() || !statement.hint.empty()) {
        throw Mistake{question.body, say("claim_needs_statement")};
    }
    const TermId mark = problem.terms.size();
    const std::size_t names = problem.names.size();
    const Sort sort = scope.check(statement.body).sort;
    if (problem.names.size() > names) {
        throw Mistake{problem.names[names].text,
                      say("claim_has_new_name", problem.names[names].text)};
    }
    if (sort < Sort::constraint) {
        throw Mistake{question.body, say("claim_needs_statement")};
    }
    questions.claims.push_back({question.line, question.body, problem.terms});
    scope.take_back(mark);
    return is_textbook;
}

}  // namespace gcs::core
