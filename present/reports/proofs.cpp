// A proof as numbered sentences.
#include <fmt/format.h>

#include "present/reports/questions.hpp"

namespace gcs::core {

namespace {

using proof::Relation;
using proof::Side;
using proof::Spot;

class ProofWriter {
public:
    ProofWriter(const Problem& problem, const proof::Proof& proof)
        : problem_(problem), proof_(proof), diagram_(proof.diagram) {}

    [[nodiscard]] std::vector<ProofSentence> sentences(const Questions::Claim& claim) const {
        std::vector<ProofSentence> all;
        for (const proof::Helper& helper : proof_.helpers) {
            std::vector<std::string> args = names(helper.from);
            args.insert(args.begin(), {diagram_.name(helper.spot), std::to_string(helper.line)});
            all.push_back({say_list(fmt::format("helper_{}", helper.key), args), "new_point"});
        }
        for (const auto& [inference, from] : proof_.lines) {
            std::vector<std::string> said;
            for (const Relation& conclusion : inference.conclusions) {
                if (std::string text = text_of(conclusion); std::ranges::count(said, text) == 0) {
                    said.push_back(std::move(text));
                }
            }
            const std::string reason =
                inference.line != 0 && listed(said) == problem_.source->statement(inference.line)
                    ? say("because_as_given")
                : inference.line != 0
                    ? say("because_given", inference.line,
                          problem_.source->statement(inference.line))
                    : say_list(fmt::format("because_{}", inference.rule), names(inference.spots));
            all.push_back({say("proof_line", listed(said), reason, cited(from)), inference.rule});
        }
        all.push_back(
            {say(all.empty() ? "proof_at_once" : "proof_end", claim.text, cited(proof_.goal_from)),
             "claim"});
        return all;
    }

private:
    [[nodiscard]] std::vector<std::string> names(const SmallVector<Spot, 6>& spots) const {
        std::vector<std::string> all;
        for (const Spot spot : spots) {
            all.push_back(diagram_.name(spot));
        }
        return all;
    }

    [[nodiscard]] std::string cited(std::vector<std::size_t> from) const {
        for (std::size_t& line : from) {
            line += proof_.helpers.size() + 1;
        }
        return from.empty() ? "" : fmt::format(" ({})", fmt::join(from, ", "));
    }

    [[nodiscard]] std::string name(Side pair) const {
        if (pair < proof::most_params) {
            return diagram_.param_name(pair);
        }
        const auto [a, b] = proof::ends_of(pair);
        return std::min(diagram_.name(a), diagram_.name(b)) +
               std::max(diagram_.name(a), diagram_.name(b));
    }

    /// The three points of two sides with a common end, which is in the middle.
    [[nodiscard]] static std::optional<std::array<Spot, 3>> corner(Side from, Side to) {
        if (std::min(from, to) < proof::most_params || from == to) {
            return std::nullopt;
        }
        const std::array first = proof::ends_of(from);
        const std::array second = proof::ends_of(to);
        for (std::size_t at = 0; at < 4; ++at) {
            if (first.at(at / 2) == second.at(at % 2)) {
                return std::array{first.at(1 - at / 2), first.at(at / 2), second.at(1 - at % 2)};
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string angle(Side from, Side to) const {
        const auto points = corner(from, to);
        return points ? "∠" + diagram_.name((*points)[0]) + diagram_.name((*points)[1]) +
                            diagram_.name((*points)[2])
                      : fmt::format("∠({}, {})", name(from), name(to));
    }

    [[nodiscard]] std::string of_two_lines(Side a, Side b, double degrees) const {
        if (abs(degrees) > tolerances::least_divisor) {
            return abs(abs(degrees) - 90) < tolerances::least_divisor
                       ? name(a) + " ⊥ " + name(b)
                       : fmt::format("{} = {}°", degrees > 0 ? angle(b, a) : angle(a, b),
                                     readable(abs(degrees)));
        }
        auto points = corner(a, b);
        if (!points) {
            return name(a) + " ∥ " + name(b);
        }
        std::ranges::sort(*points, {}, [&](Spot spot) { return diagram_.name(spot); });
        return say_list("are_in_line", names({points->begin(), points->end()}));
    }

    /// Its terms are moved to the side on which they are positive.
    [[nodiscard]] std::string text_of(const Relation& relation) const {
        std::array<std::vector<Side>, 2> sides;
        for (const auto& [pair, factor] : relation.terms) {
            sides.at(factor > 0 ? 0 : 1)
                .insert(sides.at(factor > 0 ? 0 : 1).end(), std::abs(factor), pair);
        }
        const auto& [left, right] = sides;
        const double value = diagram_.value(relation);
        const bool is_zero = abs(value) < tolerances::least_divisor;
        const bool is_balance = left.size() == 2 && right.size() == 2;
        if (relation.table == proof::Table::lengths) {
            return is_balance && is_zero
                       ? fmt::format("{} : {} = {} : {}", name(left[0]), name(right[0]),
                                     name(right[1]), name(left[1]))
                       : joined(left, "·", "1") + " = " +
                             (is_zero && !right.empty()
                                  ? ""
                                  : readable(std::exp(value)) + (right.empty() ? "" : "·")) +
                             joined(right, "·", "");
        }
        const bool has_param = std::ranges::any_of(
            relation.terms, [](auto term) { return term.first < proof::most_params; });
        if (left.size() == 1 && right.size() == 1 && !has_param) {
            return of_two_lines(left[0], right[0], value);
        }
        const std::string rest =
            is_zero ? ""
                    : fmt::format(" {} {}°",
                                  value > -90 + tolerances::least_divisor && value < 0 ? "−" : "+",
                                  readable(abs(value)));
        if (is_balance && !has_param) {
            return angle(right[0], left[0]) + " = " + angle(left[1], right[1]) + rest;
        }
        return say("directions_are", joined(left, " + ", "0°"), joined(right, " + ", "0°") + rest);
    }

    [[nodiscard]] std::string joined(std::span<const Side> sides, std::string_view sign,
                                     std::string_view otherwise) const {
        std::string text(sides.empty() ? otherwise : "");
        for (const Side pair : sides) {
            text.append(text.empty() ? "" : sign).append(name(pair));
        }
        return text;
    }

    const Problem& problem_;
    const proof::Proof& proof_;
    const proof::Diagram& diagram_;
};

}  // namespace

std::vector<ProofSentence> proof_sentences(const Problem& problem, const ClaimReply& reply) {
    return reply.proof ? ProofWriter(problem, *reply.proof).sentences(*reply.claim)
                       : std::vector<ProofSentence>();
}

}  // namespace gcs::core
