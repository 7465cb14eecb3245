// Which steps are shown, in what order, and what each accounts for. Their wording is in
// sentences.cpp.
#include "present/steps/steps.hpp"

#include <algorithm>

#include "dsl/words.hpp"
#include "present/steps/conditions.hpp"

namespace gcs::core {

namespace {

class StepWriter {
public:
    StepWriter(const Problem& problem, const Plan& plan, const Rulebook& rules)
        : problem_(problem),
          plan_(plan),
          sentences_(problem, plan, rules),
          is_offered_(plan.program.steps.size()) {
        written_.number_of.resize(plan.program.steps.size());
    }

    WrittenSteps write(const std::vector<bool>& has_failed, HelperNames names) {
        const std::vector<bool> wanted = wanted_steps();
        std::vector<const Note*> notes;
        for (const Note& note : plan_.notes) {
            if (wanted[note.subject.ref]) {
                notes.push_back(&note);
            }
        }
        std::stable_sort(notes.begin(), notes.end(), [](const Note* a, const Note* b) {
            return a->subject.ref < b->subject.ref;
        });
        written_.analysis = without_measure_marks(sentences_.analysis(wanted));
        for (const Note* note : notes) {
            if (sentences_.goes_without_saying(*note) || is_drawn_already(*note)) {
                unsaid_.emplace(note->subject.ref, note);
            } else {
                write_note(*note);
            }
        }
        add_headings();
        for (const auto& [number, clauses] :
             place_conditions(problem_, plan_, has_failed, is_offered_, sentences_, written_)) {
            const std::string choice = clauses.empty() ? "" : " " + say("take", listed(clauses, 6));
            written_.steps[number - 1].text += choice;
            if (written_.with_measures.contains(number - 1)) {
                written_.with_measures[number - 1] += choice;
            }
        }
        if (names == HelperNames::wanted) {
            written_.helper_names = sentences_.helper_names();
        }
        return std::move(written_);
    }

private:
    /// What the answer is made of, and every choice in the drawing, as against what only a test
    /// needs.
    [[nodiscard]] std::vector<bool> wanted_steps() const {
        std::vector<bool> wanted(plan_.program.steps.size());
        for (const Output& output : plan_.outputs) {
            wanted[output.ref] = true;
        }
        for (const Note& note : plan_.notes) {
            const Step& step = plan_.program.steps[note.subject.ref];
            if (signature(step.code).branching && !step.is<op::Either>()) {
                wanted[note.subject.ref] = true;
            }
        }
        mark_ancestors(plan_.program, wanted);
        return wanted;
    }

    /// Two points may have one locus.
    bool is_drawn_already(const Note& note) {
        const Step& step = plan_.program.steps[note.subject.ref];
        if (!step.is<op::CircleAbout, op::SphereAbout>() && !step.is<op::PerpendicularBisector>()) {
            return false;
        }
        const auto [entry, is_new] =
            curves_.try_emplace((std::uint64_t{step.operands[0]} << 32U) | step.operands[1], &note);
        return !is_new && sentences_.call_alike(note, *entry->second);
    }

    /// A long route is a few things to find, each in several steps.
    void add_headings() {
        constexpr std::size_t fewest_steps = 10;
        constexpr std::size_t fewest_in_group = 3;
        std::vector<std::pair<std::size_t, std::vector<std::string>>> groups;
        std::size_t first = no_ref;
        for (std::size_t at = 0; at < notes_.size(); ++at) {
            if (!plan_.glossary.reasons.contains(notes_[at]->subject.ref)) {
                continue;
            }
            first = std::min(first, at);
            if (std::string goal = sentences_.milestone(*notes_[at]); !goal.empty()) {
                const auto inputs = plan_.program.steps[notes_[at]->subject.ref].inputs();
                const bool is_reached = std::ranges::any_of(
                    inputs, [&](Ref input) { return written_.number_of[input] > first; });
                if (is_reached && at + 1 - first >= fewest_in_group) {
                    groups.push_back({first, {}});
                } else if (groups.empty() || !sentences_.is_asked_for(*notes_[at])) {
                    continue;
                }
                groups.back().second.push_back(std::move(goal));
                first = no_ref;
            }
        }
        if (groups.size() > 1 && notes_.size() - groups[0].first >= fewest_steps) {
            for (const auto& [start, goals] : groups) {
                written_.steps[start].heading = say("to_find", listed(goals));
            }
        }
    }

    void add_lines(const Note& note, std::vector<int>& lines) const {
        for (const FactId fact : note.facts) {
            plan_.facts.collect_lines(fact, lines);
        }
    }

    /// What the program's steps behind one written step come to.
    struct Claimed {
        std::vector<int> lines;
        std::vector<std::uint32_t> citations;
        std::vector<Ref> choices;
        std::string_view failure;
    };

    /// Gives the next written step the program's steps behind a note that no earlier one has.
    Claimed claim(const Note& note) {
        const auto number = static_cast<std::uint32_t>(written_.steps.size() + 1);
        const Ref last = note.subject.ref;
        Claimed claimed;
        Ref latest_fallible = 0;
        std::vector<int>& lines = claimed.lines;
        add_lines(note, lines);
        for (std::vector<Ref> pending{last}; !pending.empty();) {
            const Ref ref = pending.back();
            pending.pop_back();
            if (written_.number_of[ref] != 0) {
                continue;
            }
            written_.number_of[ref] = number;
            const Step& step = plan_.program.steps[ref];
            if (signature(step.code).branching && !plan_.single[ref]) {
                claimed.choices.push_back(ref);
            }
            const bool is_written_root =
                step.is<op::Sqrt>() && plan_.program.steps[step.operands[0]].is<op::Literal>();
            if (ref >= latest_fallible && !signature(step.code).failure.empty() &&
                !is_written_root) {
                claimed.failure = signature(step.code).failure;
                latest_fallible = ref;
            }
            if (const auto found = plan_.glossary.reasons.find(ref);
                found != plan_.glossary.reasons.end()) {
                const Glossary::Reason& reason = found->second;
                claimed.citations.insert(claimed.citations.end(), reason.citations.begin(),
                                         reason.citations.end());
                lines.insert(lines.end(), reason.lines.begin(), reason.lines.end());
            }
            for (auto [unsaid, end] = unsaid_.equal_range(ref); unsaid != end; ++unsaid) {
                add_lines(*unsaid->second, lines);
            }
            if (plan_.entities[ref] != no_entity) {
                const std::span<const int> merges = plan_.facts.merge_lines(plan_.entities[ref]);
                lines.insert(lines.end(), merges.begin(), merges.end());
            }
            pending.insert(pending.end(), step.inputs().begin(), step.inputs().end());
        }
        std::sort(lines.begin(), lines.end());
        lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
        return claimed;
    }

    static std::string with_choices(std::string text, std::size_t choices) {
        constexpr std::size_t most_in_figures = 20;
        if (choices == 0) {
            return text;
        }
        if (text.ends_with('.')) {
            text.pop_back();
        }
        return say("choices", text,
                   choices <= most_in_figures ? std::to_string(1U << choices)
                                              : fmt::format("2^{}", choices));
    }

    static std::string without_measure_marks(std::string text) {
        for (std::size_t at = 0; (at = text.find(measure_marks[0], at)) != std::string::npos;) {
            text.erase(at, text.find(measure_marks[1], at) + 1 - at);
        }
        std::erase(text, measure_marks[2]);
        return text;
    }

    void write_note(const Note& note) {
        constexpr std::array<std::string_view, 8> inequalities{
            "if_surfaces_miss", "if_no_tangent_plane", "if_line_misses", "if_circles_miss",
            "if_no_tangent",    "if_negative_square",  "if_no_root",     "if_beyond_one"};
        Claimed claimed = claim(note);
        Sentences::Said said = sentences_.of(note, claimed.lines);
        claimed.choices.resize(said.settles_choice ? 0 : claimed.choices.size());
        for (const Ref choice : claimed.choices) {
            is_offered_[choice] = true;
        }
        std::string text =
            with_capital(with_choices(std::move(said.action), claimed.choices.size()));
        text += said.recipe.empty() ? "" : " " + with_capital(said.recipe);
        text = sentences_.with_reasons(note, std::move(text), claimed.citations);
        text = sentences_.in_context(note, std::move(text));
        if (text.find(measure_marks[0]) != std::string::npos) {
            written_.with_measures[written_.steps.size()] = text;
            text = without_measure_marks(std::move(text));
        }
        text.shrink_to_fit();
        written_.steps.push_back(
            {std::move(text), note.rule, std::move(claimed.lines),
             claimed.failure.empty() ? "" : sentence(claimed.failure),
             std::ranges::count(inequalities, claimed.failure) > 0 &&
                 !(said.has_real_root && claimed.failure == "if_negative_square")});
        notes_.push_back(&note);
    }

    const Problem& problem_;
    const Plan& plan_;
    Sentences sentences_;
    WrittenSteps written_;
    std::vector<bool> is_offered_;    ///< By step of the program: its choice is the reader's.
    std::vector<const Note*> notes_;  ///< By written step.
    std::unordered_multimap<Ref, const Note*> unsaid_;
    std::unordered_map<std::uint64_t, const Note*> curves_;  ///< By their two inputs.
};

}  // namespace

std::string WrittenStep::in_full() const {
    return may_well_fail ? say("fails_if", text, fails_if) : text;
}

WrittenSteps write_steps(const Problem& problem, const Plan& plan, const Rulebook& rules,
                         const std::vector<bool>& has_failed, HelperNames names) {
    return StepWriter(problem, plan, rules).write(has_failed, names);
}

std::string_view failure_condition(Opcode code) {
    const std::string_view key = signature(code).failure;
    return key.empty() ? key : sentence(key);
}

std::string reason_text(const Reason& reason) {
    const auto& [a, b, c] = reason.numbers;
    // Enough digits that numbers said to differ are seen to.
    const bool close =
        abs(a + b - c) < tolerances::alike * abs(c) || abs(a - b) < tolerances::alike * abs(a);
    const auto shown = [&](double x) { return close ? fmt::format("{:.15g}", x) : readable(x); };
    return say(reason.key, shown(a), shown(b), shown(c));
}

}  // namespace gcs::core
