#include "solver/questions.hpp"

#include "dsl/givens.hpp"
#include "present/reports/questions.hpp"

namespace gcs::core {

namespace {

struct Varied {
    std::optional<Varier> varier;
    std::string_view doubt{};  ///< Why there is none, or why it may miss figures.
    int freedom = 0;
    bool lies_anywhere = false;
};

Varied varied(const Problem& problem, const Rulebook& rules, const Request& request) {
    Request own{{.monitor = request.listing.monitor}, request.pins};
    Compiled compiled = compile(problem, rules, own);
    const Answer& answer = compiled.answer;
    Varied result{{}, {}, answer.freedom, answer.placement > 0};
    // A plan for the present values alone would find no figure for others.
    if (std::ranges::any_of(problem.names, [](const Name& name) {
            return name.origin == Name::Origin::parameter;
        })) {
        Problem numbers = problem;
        numbers.measures.clear();
        own.moving = strokes::MovedGivens::Which::independent;
        Compiled general = compile(numbers, rules, own);
        compiled.answer.plan = std::move(general.answer.plan);
        result.doubt = general.is_general ? "" : "present_values";
    }
    if (!answer.plan.is_finished() || answer.plan.degrees_held > 0) {
        result.doubt = "no_plan";
    }
    if (answer.plan.is_finished()) {
        result.varier.emplace(problem, std::move(compiled.answer.plan), own.listing.monitor);
    }
    return result;
}

bool speaks_of_axes(const Problem& problem, const Questions::Claim& claim) {
    for (TermId id = problem.terms.size(); id < claim.terms.size(); ++id) {
        if (claim.terms[id].word().has(trait::absolute)) {
            return true;
        }
    }
    return false;
}

}  // namespace

void add_replies(const Problem& problem, const Rulebook& rules, const Request& request,
                 Answer& answer) {
    if (!problem.questions) {
        return;
    }
    const Questions& asked = *problem.questions;
    const Varied base =
        answer.figures.first ? varied(asked.problem, rules, request) : Varied{{}, "no_figure"};
    Trials trials{{}, base.doubt};
    if (base.varier && !asked.claims.empty()) {
        Varier varier = *base.varier;
        trials = trials_of(varier);
        trials.doubt = base.doubt.empty() ? trials.doubt : base.doubt;
    }
    for (const Questions::Claim& claim : asked.claims) {
        answer.claims.push_back(base.lies_anywhere && speaks_of_axes(asked.problem, claim)
                                    ? ClaimReply{.claim = &claim, .doubt = "axes"}
                                    : reply_to(asked.problem, claim, trials));
    }
    for (const Questions::Locus& locus : asked.loci) {
        std::optional<Varier> varier = base.varier;
        answer.loci.push_back(!varier ? LocusReply{&locus, base.doubt}
                              : varier->handles.size() != 1
                                  ? LocusReply{&locus, "freedoms"}
                                  : locus_of(asked.problem, locus, *varier));
    }
}

std::vector<std::string> discussion_text(const Problem& problem, const Rulebook& rules,
                                         const Request& request) {
    constexpr std::size_t most_discussed = 12;
    const Problem movable = with_movable_measures(problem);
    const Varied base = varied(movable, rules, request);
    const std::string_view doubt = !base.doubt.empty() || !base.varier ? base.doubt
                                   : base.freedom > 0                  ? "loose"
                                   : base.varier->params.empty()       ? "no_params"
                                                                       : "";
    if (!doubt.empty() || !base.varier) {
        return {say("no_discussion", say(fmt::format("doubt_{}", doubt)))};
    }
    std::vector<std::string> paragraphs{say("discussion_heading")};
    for (const Varier::Knob& param : base.varier->params) {
        if (paragraphs.size() > most_discussed) {
            paragraphs.push_back(say("discussion_cut", most_discussed));
            break;
        }
        Varier varier = *base.varier;
        paragraphs.push_back(discussion_sentence(discussion_of(param, varier)));
    }
    return paragraphs;
}

}  // namespace gcs::core
