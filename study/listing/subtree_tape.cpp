#include "study/listing/subtree_tape.hpp"

#include <algorithm>

#include "study/listing/check_tape.hpp"

namespace gcs::core {

namespace {

constexpr std::size_t fewest_lane_choices = 3;
constexpr std::size_t most_lane_choices = 10;

class SubtreeWriter {
public:
    SubtreeWriter(const Plan& plan, const Evaluator& evaluator, const SearchLog& log)
        : plan_(plan),
          steps_(plan.program.steps),
          evaluator_(evaluator),
          log_(log),
          changes_(steps_.size()),
          shapes_(steps_.size()),
          is_written_(steps_.size()) {}

    bool find_choices(std::span<const Fork> forks) {
        for (const Fork& fork : forks) {
            changes_[fork.step] = Changes::by_subtree;
        }
        std::vector<Ref>& choices = made_.choices;
        for (Ref ref = 0; ref < steps_.size(); ++ref) {
            inherit_changes(ref);
            if (steps_[ref].is<op::Solve>()) {
                made_.first_step = ref + 1;
                choices.clear();
            } else if (signature(steps_[ref].code).branching && changes_[ref] != Changes::never) {
                choices.push_back(ref);
            }
        }
        std::size_t count = std::min(choices.size(), most_lane_choices);
        while (count > fewest_lane_choices && !fits_cache(std::span(choices).last(count))) {
            --count;
        }
        choices.erase(choices.begin(), choices.end() - static_cast<std::ptrdiff_t>(count));
        return count >= fewest_lane_choices;
    }

    SubtreeTape write(const Problem& problem, double size) && {
        for (const Ref choice : made_.choices) {
            changes_[choice] = Changes::by_lane;
        }
        for (Ref ref = made_.choices.front(); ref < steps_.size(); ++ref) {
            inherit_changes(ref);
            if (changes_[ref] == Changes::by_lane) {
                write_step(ref);
            }
        }
        std::vector<lanes::Shapes> terms(problem.terms.size());
        for (const Output& output : plan_.outputs) {
            terms[output.term] = shapes_of(output.ref);
        }
        const lanes::Node passes = surely_keeps_source(writer_, problem.terms, terms, size);
        finish(writer_.either(needs_search_, writer_.unless(is_alive_, passes)));
        return std::move(made_);
    }

private:
    enum class Changes : std::uint8_t { never, by_subtree, by_lane };

    void inherit_changes(Ref ref) {
        for (const Ref input : steps_[ref].inputs()) {
            changes_[ref] = std::max(changes_[ref], changes_[input]);
        }
    }

    /// Each choice doubles the lanes of the steps that follow it.
    [[nodiscard]] bool fits_cache(std::span<const Ref> choices) const {
        constexpr std::size_t most_lanes = 1 << 16;
        std::size_t lanes = 0;
        for (std::size_t index = 0; index < choices.size(); ++index) {
            lanes += (steps_.size() - choices[index]) << index;
        }
        return lanes <= most_lanes;
    }

    /// What is the same in all lanes is taken from the evaluator.
    const lanes::Shapes& shapes_of(Ref ref) {
        if (!is_written_[ref] && changes_[ref] == Changes::never) {
            shapes_[ref] = writer_.constants(evaluator_.value(ref));
        } else if (!is_written_[ref]) {
            shapes_[ref] = writer_.inputs(kind_of(evaluator_.value(ref)), lanes::least_width);
            made_.inputs.push_back(ref);
        }
        is_written_[ref] = true;
        return shapes_[ref];
    }

    /// As a search does, it tries a second branch only where the first has said that there is one.
    void write_step(Ref ref) {
        const Step& step = steps_[ref];
        for (const Ref input : step.inputs()) {
            shapes_of(input);
        }
        const auto run = [&](bool second) {
            return writer_.run(step, shapes_, {plan_.program.size, step.dimension, second});
        };
        const lanes::Verdicts first = run(step.second_first);
        if (log_.has_failed[ref]) {
            leave_to_search(first.is_unsure);
            is_alive_ = writer_.unless(is_alive_, first.fails);
        } else {
            leave_to_search(writer_.either(first.is_unsure, first.fails));
        }
        shapes_[ref] = first.value;
        is_written_[ref] = true;
        if (!signature(step.code).branching) {
            return;
        }
        const lanes::Verdicts other = run(!step.second_first);
        const lanes::Node is_other = writer_.index_bit(choices_written_++);
        leave_to_search(writer_.both(first.has_two, other.is_unsure));
        const lanes::Node exists = writer_.unless(first.has_two, other.fails);
        is_alive_ = writer_.unless(is_alive_, writer_.unless(is_other, exists));
        for (std::size_t index = 0; index < first.value.numbers().size(); ++index) {
            shapes_[ref].nodes[index] =
                writer_.select(is_other, other.value.nodes[index], first.value.nodes[index]);
        }
    }

    void leave_to_search(lanes::Node where) {
        needs_search_ = writer_.either(needs_search_, writer_.both(is_alive_, where));
    }

    void finish(lanes::Node needs_search) {
        std::vector<lanes::Node> outputs{is_alive_, needs_search};
        for (std::uint32_t output = 0; output < plan_.outputs.size(); ++output) {
            std::uint32_t index = 0;
            for (const lanes::Node node : shapes_[plan_.outputs[output].ref].numbers()) {
                outputs.push_back(node);
                made_.numbers.push_back({{}, output, index++});
            }
        }
        made_.tape = writer_.finish(outputs);
        made_.is_figure = made_.tape.outputs[0];
        made_.needs_search = made_.tape.outputs[1];
        for (std::size_t number = 0; number < made_.numbers.size(); ++number) {
            made_.numbers[number].place = made_.tape.outputs[2 + number];
        }
        order_numbers();
        order_lanes();
        for (const lanes::Operation& operation : made_.tape.operations) {
            made_.cost += operation.result.last + 1;
        }
        made_.known_failures = log_.has_failed;
    }

    void order_numbers() {
        std::vector<std::uint32_t> lane_bits(plan_.outputs.size());
        for (const SubtreeTape::Number& number : made_.numbers) {
            const bool varies = changes_[plan_.outputs[number.output].ref] == Changes::by_lane;
            lane_bits[number.output] |= varies ? number.place.last : 0;
        }
        const auto bits = [&](const SubtreeTape::Number& n) { return lane_bits[n.output]; };
        std::stable_sort(made_.numbers.begin(), made_.numbers.end(),
                         [&](const auto& a, const auto& b) { return bits(a) > bits(b); });
        made_.changed_by.resize(made_.choices.size());
        for (const SubtreeTape::Number& number : made_.numbers) {
            if (number.index == 0) {
                made_.outputs.push_back(number.output);
            }
            for (std::size_t choice = 0; choice < made_.choices.size(); ++choice) {
                if (bits(number) >> choice != 0) {
                    ++made_.changed_by[choice].numbers;
                    made_.changed_by[choice].outputs =
                        static_cast<std::uint32_t>(made_.outputs.size());
                }
            }
        }
    }

    void order_lanes() {
        made_.order = {0};
        for (std::size_t choice = made_.choices.size(); choice-- > 0;) {
            for (std::size_t index = 0, count = made_.order.size(); index < count; ++index) {
                made_.order.push_back(made_.order[index] | 1U << choice);
            }
        }
    }

    const Plan& plan_;
    const std::vector<Step>& steps_;
    const Evaluator& evaluator_;
    const SearchLog& log_;
    std::vector<Changes> changes_;  ///< By step.
    std::vector<lanes::Shapes> shapes_;
    std::vector<bool> is_written_;
    lanes::StepWriter writer_;
    unsigned choices_written_ = 0;
    lanes::Node is_alive_ = lanes::TapeWriter::yes;
    lanes::Node needs_search_ = lanes::TapeWriter::no;
    SubtreeTape made_;
};

}  // namespace

bool SubtreeTape::agrees_with(const SearchLog& log) const {
    return std::equal(known_failures.begin() + choices.front(), known_failures.end(),
                      log.has_failed.begin() + choices.front());
}

std::optional<SubtreeTape> write_subtree_tape(const Problem& problem, const Plan& plan,
                                              const Evaluator& evaluator,
                                              std::span<const Fork> forks, double size,
                                              const SearchLog& log) {
    SubtreeWriter writer(plan, evaluator, log);
    if (!writer.find_choices(forks)) {
        return std::nullopt;
    }
    return std::move(writer).write(problem, size);
}

}  // namespace gcs::core
