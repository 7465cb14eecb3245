#include "present/steps/claims.hpp"

#include "dsl/syntax/names.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

constexpr int most_terms_said = 60;

bool is_angle_term(const Term& term) {
    return !term.unknown && term.word().is_angle();
}

bool is_margin(const Term& term) {
    return term.is<op::SignedArea>() || term.is<op::BetweenMargin>() ||
           term.is<op::SameSideMargin>() ||
           term.is<op::InsideMargin, op::SignedVolume, op::BetweenMargin3>();
}

}  // namespace

std::span<const TermId> Claims::claims_of(int line) {
    const Terms& terms = problem_.terms;
    for (TermId id = claims_.empty() ? 0 : terms.size(); id < terms.size(); ++id) {
        if (terms[id].is_claim() && !terms[id].word().has(trait::for_rules)) {
            claims_[terms[id].line].push_back(id);
        }
    }
    for (std::size_t at = names_.empty() ? problem_.names.size() : 0; at-- > 0;) {
        names_[problem_.names[at].term] = problem_.names[at].text;
    }
    return claims_[line];
}

bool Claims::is_about_angle(int line) {
    const Terms& terms = problem_.terms;
    return std::ranges::any_of(claims_of(line), [&](TermId id) {
        return terms[id].word().role == Role::equality &&
               std::ranges::any_of(terms[id].step.inputs(),
                                   [&](TermId side) { return is_angle_term(terms[side]); });
    });
}

std::string Claims::of_line(int line) {
    const std::span<const TermId> all = claims_of(line);
    std::string_view statement = problem_.source->statement(line);
    statement.remove_suffix(statement.ends_with('.') ? 1 : 0);
    constexpr std::string_view require = "require ";
    statement.remove_prefix(lower_case(statement).starts_with(require) ? require.size() : 0);
    if (problem_.is_textbook && !all.empty() &&
        statement.find_first_of("=<>") != std::string_view::npos) {
        return std::string(statement);
    }
    room_ = most_terms_said;
    std::vector<std::string> clauses;
    for (const TermId id : all.first(std::min<std::size_t>(all.size(), most_terms_said))) {
        clauses.push_back(claim(id));
    }
    return room_ < 0 || clauses.size() > 3 ? say("statement_holds", statement) : listed(clauses);
}

std::string Claims::of_term(TermId id) {
    claims_of(0);
    room_ = most_terms_said;
    return term(id);
}

std::string Claims::of_definition(const Name& name) {
    claims_of(0);
    room_ = most_terms_said;
    const std::string meaning = name.sort < Sort::segment ? in_words("", name.term) : "";
    return problem_.is_textbook || meaning.empty() || room_ < 0
               ? std::string(problem_.source->statement(name.line))
               : say("is_object", name.text, meaning);
}

std::string Claims::claim(TermId id) {
    const Terms& terms = problem_.terms;
    const Term& own = terms[id];
    const TermId left = own.step.operands[0];
    const TermId right = own.step.operands[1];
    const auto side = [&](TermId it, TermId other) {
        const bool is_degrees = terms[it].is<op::Literal>() && is_angle_term(terms[other]);
        return term(it) + (is_degrees ? "°" : "");
    };
    if (own.word().role == Role::equality) {
        const bool is_formula = terms[left].kind == Kind::number && !is_angle_term(terms[left]);
        return is_formula ? side(left, right) + " = " + side(right, left)
                          : say(terms[left].kind == Kind::number ? "is" : "is_object",
                                side(left, right), side(right, left));
    }
    if (own.word().role != Role::condition) {
        return in_words("", id);
    }
    if (is_margin(terms[left]) || is_margin(terms[right])) {
        return is_margin(terms[left]) ? in_words("", left) : in_words("not ", right);
    }
    const bool is_mirrored = terms[left].is<op::Literal>() || !terms[right].is<op::Literal>();
    const std::string first = is_mirrored ? side(right, left) : side(left, right);
    const std::string second = is_mirrored ? side(left, right) : side(right, left);
    const auto is_phrase = [&](TermId it) {
        return is_angle_term(terms[it]) || terms[it].is<op::DistanceToLine>() ||
               terms[it].is<op::Radius>();
    };
    constexpr std::array signs{"≥", ">", "≤", "<"};
    const std::string sign = signs[(is_mirrored ? 2 : 0) + (own.is<op::Greater>() ? 1 : 0)];
    return is_phrase(left) || is_phrase(right) ? say("is " + sign, first, second)
                                               : fmt::format("{} {} {}", first, sign, second);
}

std::string Claims::joined(std::span<const TermId> points) {
    std::vector<std::string> names;
    for (const TermId point : points) {
        names.push_back(term(point));
    }
    return side_by_side(names);
}

/// A polygon's area is a fan of triangles about its first corner.
std::vector<TermId> Claims::corners_of_area(TermId sum) const {
    const Terms& terms = problem_.terms;
    std::vector<TermId> corners;
    for (; terms[sum].is<op::Add>() && terms[terms[sum].step.operands[1]].is<op::SignedArea>();
         sum = terms[sum].step.operands[0]) {
        corners.insert(corners.begin(), terms[terms[sum].step.operands[1]].step.operands[2]);
    }
    if (!terms[sum].is<op::SignedArea>()) {
        return {};
    }
    corners.insert(corners.begin(), terms[sum].step.inputs().begin(),
                   terms[sum].step.inputs().end());
    return corners;
}

std::string Claims::term(TermId id, int least_precedence) {
    const Terms& terms = problem_.terms;
    const Term& own = terms[id];
    const auto& args = own.step.operands;
    if (const auto name = names_.find(id); name != names_.end() || --room_ < 0 || own.unknown) {
        return name == names_.end() ? "…" : std::string(name->second);
    }
    if (own.is<op::Literal>()) {
        return terms.literals()[args[0]].text;
    }
    if (own.is<op::Parameter>()) {
        return term(args[0], least_precedence);
    }
    if (own.is<op::Angle>() && terms[args[0]].step.operands[0] == terms[args[1]].step.operands[0]) {
        const auto& arm = terms[args[0]].step.operands;
        return filled(sentence("angle_at_vertex"), [&](std::string_view) {
            return joined(std::array{arm[1], arm[0], terms[args[1]].step.operands[1]});
        });
    }
    if (const std::vector<TermId> corners =
            own.is<op::Abs>() ? corners_of_area(args[0]) : std::vector<TermId>();
        !corners.empty()) {
        return say("area_of", joined(corners));
    }
    const std::optional<Formula> formula = written_out(
        own.step, [&](std::size_t index, int least) { return term(args[index], least); });
    return formula ? formula->within(least_precedence) : in_words("", id);
}

std::string Claims::in_words(std::string_view prefix, TermId id) {
    const Step& step = problem_.terms[id].step;
    const std::string_view text = sentence(std::string(prefix) + phrase_key(step.code));
    if (text.empty()) {
        room_ = -1;
        return "";
    }
    return filled(text, [&](std::string_view indices) {
        std::vector<TermId> args;
        for (std::size_t at = 0; at < indices.size(); at += 2) {
            args.push_back(step.operands[static_cast<std::size_t>(indices[at] - '0')]);
        }
        return joined(args);
    });
}

}  // namespace gcs::core
