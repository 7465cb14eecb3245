#include "dsl/implied_hints.hpp"

#include "dsl/meaning.hpp"

namespace gcs::core {

namespace {

/// In terms worked out.
constexpr std::size_t most_work = 10'000'000;

class Reading {
public:
    explicit Reading(const Problem& problem)
        : terms_(problem.terms),
          values_(terms_.size()),
          is_hinted_(terms_.size()),
          is_second_(terms_.size()) {
        Extent extent;
        for (const Hint& hint : problem.hints) {
            values_[hint.term] = hint.value;
            is_hinted_[hint.term] = is_chosen(terms_[hint.term]);
            extent.include(hint.value);
        }
        Constants constants(terms_);
        for (TermId id = 0; id < terms_.size(); ++id) {
            include_dimension(extent, terms_, id, constants);
        }
        size_ = extent.size();
    }

    /// Sets the better branch of an intersection, and gives its place if it is clearly better.
    std::optional<Value<double>> settle(TermId id) {
        is_second_[id] = true;
        const double second = badness();
        const Value<double> second_place = values_[id];
        is_second_[id] = false;
        const double first = badness();
        is_second_[id] = second < first;
        constexpr double clear = 0.01;
        return !is_drawn_[id] || !(abs(first - second) > clear) ? std::nullopt
               : second < first                                 ? std::optional(second_place)
                                                                : values_[id];
    }

private:
    /// A condition that fails counts for more than a measure can be off.
    double badness() {
        is_drawn_ = is_hinted_;
        double total = 0;
        for (TermId id = 0; id < terms_.size(); ++id) {
            const Term& term = terms_[id];
            if (is_hinted_[id] || term.unknown ||
                !std::ranges::all_of(term.step.inputs(),
                                     [&](TermId input) { return is_drawn_[input]; })) {
                continue;
            }
            Judge judge(size_, term.step.dimension, is_second_[id]);
            values_[id] = term_value(terms_, id, values_, judge);
            is_drawn_[id] = !judge.failed();
            if (term.is_claim() && term.word().role == Role::condition) {
                total += judge.failed() ? 10 : 0;
            } else if (term.is_claim()) {
                const bool in_degrees =
                    term.word().role == Role::equality && term.step.dimension == 0;
                total += std::min(1.0, abs(std::get<double>(values_[id])) /
                                           (in_degrees ? degrees_a_radian : judge.scale()));
            }
        }
        return total;
    }

    const Terms& terms_;
    std::vector<Value<double>> values_;
    std::vector<bool> is_hinted_;
    std::vector<bool> is_second_;
    std::vector<bool> is_drawn_;
    double size_ = 1;
};

}  // namespace

void add_implied_hints(Problem& problem) {
    std::vector<TermId> open;
    for (TermId id = 0; id < problem.terms.size() && !problem.hints.empty(); ++id) {
        if (is_chosen(problem.terms[id]) && !problem.terms[id].unknown) {
            open.push_back(id);
        }
    }
    if (open.empty() ||
        4 * open.size() * (problem.terms.size() + problem.hints.size()) > most_work) {
        return;
    }
    std::erase_if(
        open, [&](TermId id) { return std::ranges::count(problem.hints, id, &Hint::term) > 0; });
    Reading reading(problem);
    // The first round judges the early ones while the later ones are still a guess.
    for (const TermId id : open) {
        reading.settle(id);
    }
    for (const TermId id : open) {
        if (const std::optional<Value<double>> place = reading.settle(id)) {
            problem.hints.push_back({id, *place});
        }
    }
}

}  // namespace gcs::core
