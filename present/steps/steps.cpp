// Which steps are shown, in what order, and what each accounts for. Their wording is in
// sentences.cpp.
#include "present/steps/steps.hpp"

#include <algorithm>

#include "dsl/words.hpp"
#include "present/steps/sentences.hpp"

namespace gcs::core {

namespace {

class StepWriter {
public:
    StepWriter(const Problem& problem, const Plan& plan, const Rulebook& rules)
        : problem_(problem), plan_(plan), sentences_(problem, plan, rules) {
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
        // A line of the textbook notation may have many conditions, and is one step, at the last.
        std::unordered_map<int, std::vector<const Test*>> of_line;
        for (const Test& test : plan_.tests) {
            if (problem_.is_textbook && is_required(test)) {
                of_line[plan_.facts.derivation(test.fact).line].push_back(&test);
            }
        }
        auto test = plan_.tests.begin();
        const auto write_tests_before = [&](Ref end) {
            for (; test != plan_.tests.end() && test->step < end; ++test) {
                if (problem_.is_textbook && is_required(*test)) {
                    write_if_last(*test, of_line[plan_.facts.derivation(test->fact).line]);
                } else if (is_required(*test) ||
                           (test->step < has_failed.size() && has_failed[test->step])) {
                    write_test(*test);
                }
            }
        };
        for (const Note* note : notes) {
            write_tests_before(note->subject.ref);
            if (sentences_.goes_without_saying(*note)) {
                unsaid_.emplace(note->subject.ref, note);
            } else {
                write_note(*note);
            }
        }
        write_tests_before(no_ref);
        if (names == HelperNames::wanted) {
            written_.helper_names = sentences_.helper_names();
        }
        return std::move(written_);
    }

private:
    /// What the answer is made of, and every choice, as against what only a test needs.
    [[nodiscard]] std::vector<bool> wanted_steps() const {
        std::vector<bool> wanted(plan_.program.steps.size());
        for (const Output& output : plan_.outputs) {
            wanted[output.ref] = true;
        }
        for (const Note& note : plan_.notes) {
            if (signature(plan_.program.steps[note.subject.ref].code).branching) {
                wanted[note.subject.ref] = true;
            }
        }
        mark_ancestors(plan_.program, wanted);
        return wanted;
    }

    [[nodiscard]] bool is_required(const Test& test) const {
        const int line = test.fact != no_fact ? plan_.facts.derivation(test.fact).line : 0;
        return line != 0 &&
               (!problem_.figures.contains(line) || is_of_sides(plan_.program, test)) &&
               (plan_.facts[test.fact].is<op::Greater>() ||
                plan_.facts[test.fact].is<op::AtLeast>());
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
        int choices = 0;
        std::string_view fails_if;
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
            claimed.choices += signature(step.code).branching && !plan_.single[ref] ? 1 : 0;
            if (ref >= latest_fallible && !failure_condition(step.code).empty()) {
                claimed.fails_if = failure_condition(step.code);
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

    static std::string with_choices(std::string text, int choices) {
        constexpr int most_in_figures = 20;
        if (choices == 0) {
            return text;
        }
        if (text.ends_with('.')) {
            text.pop_back();
        }
        return say("choices", text,
                   choices <= most_in_figures ? std::to_string(1 << choices)
                                              : fmt::format("2^{}", choices));
    }

    void write_note(const Note& note) {
        Claimed claimed = claim(note);
        std::string text =
            with_capital(with_choices(sentences_.of(note, claimed.lines), claimed.choices));
        text = sentences_.with_reasons(note, std::move(text), claimed.citations);
        text = sentences_.in_context(note, std::move(text));
        if (text.find(measure_marks[0]) != std::string::npos) {
            written_.with_measures[written_.steps.size()] = text;
            for (std::size_t at = 0; (at = text.find(measure_marks[0], at)) != std::string::npos;) {
                text.erase(at, text.find(measure_marks[1], at) + 1 - at);
            }
            std::erase(text, measure_marks[2]);
        }
        text.shrink_to_fit();
        written_.steps.push_back(
            {std::move(text), note.rule, std::move(claimed.lines), claimed.fails_if});
    }

    void write_if_last(const Test& test, std::span<const Test* const> all) {
        if (&test == all.back()) {
            write_test(test);
            for (const Test* other : all) {
                written_.number_of[other->step] = written_.number_of[test.step];
            }
        }
    }

    void write_test(const Test& test) {
        std::vector<int> lines;
        if (test.fact != no_fact) {
            plan_.facts.collect_lines(test.fact, lines);
        }
        std::string text = sentences_.of(test, lines);
        if (!written_.steps.empty() && written_.steps.back().text == text) {
            written_.number_of[test.step] = static_cast<std::uint32_t>(written_.steps.size());
            return;
        }
        // What a test needs, a later step may need too, and has more right to.
        written_.number_of[test.step] = static_cast<std::uint32_t>(written_.steps.size() + 1);
        std::sort(lines.begin(), lines.end());
        lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
        written_.steps.push_back({std::move(text), "condition", std::move(lines)});
    }

    const Problem& problem_;
    const Plan& plan_;
    Sentences sentences_;
    WrittenSteps written_;
    std::unordered_multimap<Ref, const Note*> unsaid_;
};

}  // namespace

std::string WrittenStep::in_full() const {
    return fails_if.empty() ? text : say("fails_if", text, fails_if);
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
