// Which steps are shown, in what order, and what each accounts for. Their wording is in
// sentences.cpp.
#include "present/steps.hpp"

#include <algorithm>

#include "present/sentences.hpp"
#include "present/words.hpp"

namespace gcs {

namespace {

class StepWriter {
public:
    StepWriter(const Problem& problem, const Plan& plan, std::span<const Rule> rules)
        : plan_(plan), sentences_(problem, plan, rules) {
        written_.number_of.resize(plan.program.steps.size());
    }

    WrittenSteps write(const std::vector<bool>& has_failed) {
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
        auto test = plan_.tests.begin();
        const auto write_tests_before = [&](Ref end) {
            for (; test != plan_.tests.end() && test->step < end; ++test) {
                if (is_required(*test) ||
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
        return test.fact != no_fact && plan_.facts.derivation(test.fact).line != 0 &&
               (plan_.facts[test.fact].is<op::Greater>() ||
                plan_.facts[test.fact].is<op::AtLeast>());
    }

    void add_lines(const Note& note, std::vector<int>& lines) const {
        for (const FactId fact : note.facts) {
            plan_.facts.collect_lines(fact, lines);
        }
    }

    /// Gives the next written step the program's steps behind `last` that no earlier one has, with
    /// their reasons. Returns how many of them branch.
    int claim(Ref last, std::vector<int>& lines) {
        const auto number = static_cast<std::uint32_t>(written_.steps.size() + 1);
        int choices = 0;
        for (std::vector<Ref> pending{last}; !pending.empty();) {
            const Ref ref = pending.back();
            pending.pop_back();
            if (written_.number_of[ref] != 0) {
                continue;
            }
            written_.number_of[ref] = number;
            const Step& step = plan_.program.steps[ref];
            choices += signature(step.code).branching && !plan_.single[ref] ? 1 : 0;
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
        return choices;
    }

    void add(std::string text, std::string_view rule, std::vector<int> lines, int choices) {
        if (choices > 0) {
            constexpr int most_in_figures = 20;
            if (text.ends_with('.')) {
                text.pop_back();
            }
            text = say("choices", text,
                       choices <= most_in_figures ? std::to_string(1 << choices)
                                                  : fmt::format("2^{}", choices));
        }
        if (text.starts_with("the ")) {
            text[0] = 'T';
        }
        text.shrink_to_fit();
        written_.steps.push_back({std::move(text), rule, std::move(lines)});
    }

    void write_note(const Note& note) {
        std::vector<int> lines;
        add_lines(note, lines);
        const int choices = claim(note.subject.ref, lines);
        std::string text = sentences_.of(note, lines);
        add(std::move(text), note.rule, std::move(lines), choices);
        std::string& added = written_.steps.back().text;
        added = sentences_.in_context(note, std::move(added));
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
        add(std::move(text), "condition", std::move(lines), 0);
    }

    const Plan& plan_;
    Sentences sentences_;
    WrittenSteps written_;
    std::unordered_multimap<Ref, const Note*> unsaid_;
};

}  // namespace

WrittenSteps write_steps(const Problem& problem, const Plan& plan, std::span<const Rule> rules,
                         const std::vector<bool>& has_failed) {
    return StepWriter(problem, plan, rules).write(has_failed);
}

}  // namespace gcs
