#include "study/questions/claims.hpp"

#include "engine/proof/statements.hpp"
#include "engine/sampling/claims.hpp"
#include "kernels/decimals.hpp"
#include "kernels/numeric/dice.hpp"

namespace gcs::core {

namespace {

constexpr std::size_t most_branches = 64;

double moved(const Varier::Knob& knob, double spread, double size, Dice& dice) {
    if (knob.range && spread >= 1) {
        return std::lerp((*knob.range)[0], (*knob.range)[1], (dice.roll() + 1) / 2);
    }
    const double value = knob.is_angle ? knob.value + 120 * spread * dice.roll()
                         : knob.term != no_term && knob.value != 0
                             ? knob.value * std::exp(spread * dice.roll())
                             : knob.value + spread * std::max(size, abs(knob.value)) * dice.roll();
    // A counterexample is to be typed in.
    const double rounded = value_of_digits(fmt::format("{:.5g}", value));
    return knob.range ? std::clamp(rounded, (*knob.range)[0], (*knob.range)[1]) : rounded;
}

/// The distance of each pair of named points, as a share of the figure's size.
std::vector<double> separations(const Problem& problem, const Configuration& figure) {
    constexpr std::size_t most_points = 100;
    std::vector<Point3<double>> points;
    std::vector<double> shares;
    for (const Name& name : problem.names) {
        if (name.sort == Sort::point && points.size() < most_points) {
            const Point3<double> place = place_of(figure.values[name.term]);
            for (const Point3<double>& other : points) {
                shares.push_back(norm(other - place) / figure.size);
            }
            points.push_back(place);
        }
    }
    return shares;
}

/// By trial: how far apart its nearest two points are, of those that do not always coincide.
std::vector<double> clearances(const Problem& problem, std::span<const Trial> trials) {
    std::vector<double> widest;
    for (const Trial& trial : trials) {
        const std::vector<double> shares = separations(problem, trial.figure);
        widest.resize(shares.size());
        std::ranges::transform(widest, shares, widest.begin(), std::ranges::max);
    }
    std::vector<double> least;
    for (const Trial& trial : trials) {
        const std::vector<double> shares = separations(problem, trial.figure);
        least.push_back(1);
        for (std::size_t pair = 0; pair < shares.size(); ++pair) {
            least.back() =
                std::min(least.back(), widest[pair] > tolerances::alike ? shares[pair] : 1);
        }
    }
    return least;
}

/// By how much a figure breaks the claim, as a share of its size: 0 if it keeps it, and nothing if
/// the claim has no meaning there. Each choice in the claim is taken both ways.
std::optional<double> breach(const Terms& terms, TermId first, Configuration& figure) {
    figure.values.resize(terms.size());
    unsigned ways = 1;
    for (TermId id = first; id < terms.size(); ++id) {
        ways *= is_chosen(terms[id]) && ways < most_branches ? 2 : 1;
    }
    double worst = 0;
    for (unsigned branches = 0; branches < ways; ++branches) {
        for (TermId id = first, bits = branches; id < terms.size(); ++id) {
            const Term& term = terms[id];
            Judge judge(figure.size, term.step.dimension, is_chosen(term) && bits % 2 == 1);
            bits /= is_chosen(term) ? 2 : 1;
            figure.values[id] = term_value(terms, id, figure.values, judge);
            if (term.is_claim() && term.word().role != Role::condition) {
                Misses misses;
                measure_claims(terms, {id, id + 1}, figure, {}, misses);
                worst = std::max(worst, misses.worst_gap());
            } else if (judge.failed() && !term.is_claim()) {
                return std::nullopt;
            } else if (judge.failed()) {
                worst = std::max(worst, 0.01);
            }
        }
    }
    return worst > tolerance ? worst : 0;
}

}  // namespace

Trials trials_of(Varier& varier) {
    constexpr std::size_t wanted = 60;
    constexpr std::size_t enough = 10;
    constexpr std::size_t most_rounds = 900;
    Trials trials;
    Dice dice;
    const bool can_move = !varier.params.empty() || !varier.handles.empty();
    std::size_t fruitful = 0;
    for (std::size_t round = 0; round < (can_move ? most_rounds : 1) && fruitful < wanted;
         ++round) {
        const double spread = std::array{0.1, 1.0, 0.4}[round % 3];
        const double size = varier.plan().program.size;
        std::vector<Setting> values;
        varier.reset();
        for (const Varier::Knob& knob : varier.handles) {
            varier.set(knob, round == 0 ? knob.value : moved(knob, spread, size, dice));
        }
        for (const Varier::Knob& knob : varier.params) {
            if (round > (varier.handles.empty() ? 0 : wanted / 4)) {
                const double value = moved(knob, spread, size, dice);
                varier.set(knob, value);
                values.push_back({knob.name, fmt::format("{}", value)});
            }
        }
        Varier::Found found = varier.figures(most_branches);
        if (round == 0 && !found.are_all && (!can_move || found.figures.size() == most_branches)) {
            trials.doubt = "branches";
        }
        fruitful += found.figures.empty() ? 0 : 1;
        for (Configuration& figure : found.figures) {
            trials.all.push_back({std::move(figure), values, round == 0});
        }
    }
    if (can_move && fruitful < enough) {
        trials.doubt = "few";
    }
    return trials;
}

ClaimReply reply_to(const Problem& problem, const Questions::Claim& claim, const Trials& trials) {
    constexpr std::size_t most_in_proof = 4;
    ClaimReply reply{&claim};
    reply.holds_for_present_values = true;
    const std::vector<double> clearance = clearances(problem, trials.all);
    // Each with how good a picture it makes.
    std::vector<std::pair<double, Configuration>> keeping;
    double best = 0;
    double worst = 0;
    for (std::size_t index = 0; index < trials.all.size(); ++index) {
        Trial trial = trials.all[index];
        const std::optional<double> gap =
            clearance[index] < 10 * tolerances::least_divisor
                ? std::nullopt
                : breach(claim.terms, problem.terms.size(), trial.figure);
        if (!gap) {
            continue;
        }
        ++reply.tried;
        reply.present += trial.is_present ? 1 : 0;
        worst = std::max(worst, *gap);
        if (*gap == 0) {
            reply.present_kept += trial.is_present ? 1 : 0;
            keeping.emplace_back(clearance[index], std::move(trial.figure));
            continue;
        }
        reply.holds_for_present_values = reply.holds_for_present_values && !trial.values.empty();
        if (const double merit =
                std::min(*gap, 0.01) * clearance[index] * (trial.is_present ? 1e3 : 1);
            merit > best) {
            best = merit;
            reply.counterexample = std::move(trial);
        }
    }
    reply.kept = keeping.size();
    // A few slight misses are the rounding errors of ill-conditioned figures.
    if (worst > tolerances::least_divisor || 2 * reply.kept < reply.tried) {
        reply.holds = false;
        return reply;
    }
    reply.counterexample.reset();
    std::ranges::stable_sort(keeping, std::greater(),
                             [](const auto& entry) { return std::round(1000 * entry.first); });
    std::vector<Configuration> figures;
    for (std::size_t index = 0; index < std::min(keeping.size(), most_in_proof); ++index) {
        figures.push_back(
            keeping[index * std::max<std::size_t>(1, keeping.size() / 2 / most_in_proof)].second);
    }
    if (!figures.empty() && !claim.terms.is_in_space()) {
        reply.proof = proof::prove_claims(problem, claim.terms, problem.terms.size(), figures);
    }
    reply.doubt = !trials.doubt.empty() ? trials.doubt : figures.empty() ? "no_meaning" : "";
    if (reply.doubt.empty()) {
        reply.holds = true;
    }
    return reply;
}

}  // namespace gcs::core
