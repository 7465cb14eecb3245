#include "kernels/exact/forms.hpp"

#include <numeric>

#include "kernels/exact/lazy.hpp"
#include "kernels/exact/writing.hpp"
// The formulas come after the number type, which specialises some of them.
#include "kernels/apply.hpp"
#include "kernels/digits.hpp"

namespace gcs::core {

namespace exact {

namespace {

/// Records the steps of one branch that an output needs.
class Track {
public:
    Track(const Program& program, const Path& path, Work& work)
        : program_(program), path_(path), work_(work), graph_(work), recording_(graph_) {}

    ExactShape forms(Ref output, const Value<double>& numeric) {
        if (!record(output)) {
            return {};
        }
        const std::vector<Lazy> numbers = reported_numbers(values_.at(output));
        const std::vector<double> expected = reported_numbers(numeric);
        const Kind kind = kind_of(numeric);
        ExactShape shape;
        for (std::size_t index = 0; index < numbers.size(); ++index) {
            const int of_shape = is_pure(kind, index) ? 0 : 1;
            const Judge judge(program_.size,
                              kind == Kind::number ? program_.steps[output].dimension : of_shape);
            shape.push_back(form(numbers[index], expected[index], judge.scale(expected[index])));
        }
        return shape;
    }

private:
    ExactNumber form(const Lazy& number, double expected, double scale) {
        if (graph_.obstacle(number.id()) != Obstacle::none) {
            return {"", graph_.obstacle(number.id())};
        }
        ExactNumber result;
        try {
            graph_.with_value(number.id(), [&](const Surd& value, Tower& tower) {
                if (!Judge::negligible(tower.estimate(value) - expected, 10 * scale)) {
                    throw NoForm{Obstacle::unconfirmed};
                }
                result.text = written(value, tower);
            });
        } catch (const NoForm& failure) {
            result.obstacle = failure.obstacle;
        }
        return result;
    }

    /// False if the budget ends first.
    bool record(Ref target) {
        std::vector<Ref> pending{target};
        while (!pending.empty() && !work_.is_spent()) {
            const Ref ref = pending.back();
            const Step& step = program_.steps[ref];
            if (!values_.contains(ref)) {
                for (const Ref input : step.inputs()) {
                    if (!values_.contains(input) && !step.is<op::Unpack>()) {
                        pending.push_back(input);
                    }
                }
                if (pending.back() != ref) {
                    continue;
                }
                work_.deduct(2);
                values_.emplace(ref, run(ref));
            }
            pending.pop_back();
        }
        return pending.empty();
    }

    Value<Lazy> without_form(const Step& step, Obstacle obstacle) {
        // Each number is a node of its own, or their differences would cancel.
        return assembled<Lazy>(signature(step.code).result, [&](std::size_t /*index*/) {
            return Lazy::at(graph_.without_form(obstacle));
        });
    }

    /// An obstacle of the inputs, if every number of them has one.
    [[nodiscard]] Obstacle obstacle_of_all_inputs(const Step& step) const {
        Obstacle found = Obstacle::none;
        bool all = true;
        for (const Ref input : step.inputs()) {
            for_each_number(values_.at(input), [&](const Lazy& number) {
                found = graph_.obstacle(number.id());
                all = all && found != Obstacle::none;
            });
        }
        return all ? found : Obstacle::none;
    }

    Value<Lazy> run(Ref ref) {
        const Step& step = program_.steps[ref];
        if (step.is<op::Literal>()) {
            const Decimal& literal = program_.literals[step.operands[0]];
            return Lazy::at(graph_.decimal(literal.text, literal.value));
        }
        if (step.is<op::Unpack>()) {
            return without_form(step, Obstacle::numeric);
        }
        if (const Obstacle obstacle = obstacle_of_all_inputs(step); obstacle != Obstacle::none) {
            return without_form(step, obstacle);
        }
        try {
            // Nothing is rounding noise here, and a plan for a special case needs just that case.
            Judge judge(program_.size, step.dimension, path_.second[ref], 0);
            const Value<Lazy> value = run_step<Lazy>(
                step, judge, [&](Ref input) -> const Value<Lazy>& { return values_.at(input); });
            const bool fits =
                !step.is<op::Provided>() || std::get<Lazy>(values_.at(step.operands[1])) == Lazy(0);
            return fits && !judge.failed() ? value : without_form(step, Obstacle::unconfirmed);
        } catch (const NoForm& failure) {
            constexpr std::uint64_t cost_of_throw = 20;
            work_.deduct(cost_of_throw);
            return without_form(step, failure.obstacle);
        }
    }

    const Program& program_;
    const Path& path_;
    Work& work_;
    Graph graph_;
    Lazy::Recording recording_;
    std::unordered_map<Ref, Value<Lazy>> values_;
};

}  // namespace

}  // namespace exact

std::vector<ExactShape> exact_forms(const Program& program, const Path& path,
                                    std::span<const Ref> outputs,
                                    std::span<const Value<double>> values, exact::Work& work) {
    if (work.is_spent()) {
        return {};
    }
    // In the order of the program, each output finds what the earlier ones have worked out.
    std::vector<std::size_t> order(outputs.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return outputs[a] < outputs[b]; });
    exact::Track track(program, path, work);
    std::vector<ExactShape> shapes(outputs.size());
    for (const std::size_t index : order) {
        if (outputs[index] != no_ref) {
            shapes[index] = track.forms(outputs[index], values[index]);
        }
    }
    return shapes;
}

}  // namespace gcs::core
