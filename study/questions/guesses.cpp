#include "study/questions/guesses.hpp"

#include <sstream>

#include "kernels/decimals.hpp"

namespace gcs::core {

namespace {

struct Pattern {
    /// Of the threshold, and then of a and b: `l` for a length, and `d` for degrees.
    std::string_view sorts;
    std::string_view text;
    std::string_view postfix;
};

constexpr auto patterns = std::to_array<Pattern>({
    {"ll", "{}", "a"},
    {"ll", "2·{}", "2 a *"},
    {"ll", "{}/2", "a 2 /"},
    {"lld", "{}·sin {}", "a b sin *"},
    {"lld", "{}/sin {}", "a b sin /"},
    {"lll", "{} + {}", "a b +"},
    {"lll", "{} − {}", "a b -"},
    {"lll", "({} + {})/2", "a b + 2 /"},
    {"lll", "({} − {})/2", "a b - 2 /"},
    {"lll", "2·{} + {}", "2 a * b +"},
    {"lll", "2·{} − {}", "2 a * b -"},
    {"lll", "{} − 2·{}", "a 2 b * -"},
    {"lll", "√({}² + {}²)", "a a * b b * + sqrt"},
    {"lll", "√({}² − {}²)", "a a * b b * - sqrt"},
    {"dd", "{}", "a"},
    {"dd", "180° − {}", "180 a -"},
    {"dd", "90° − {}", "90 a -"},
    {"dll", "arcsin({}/{})", "90 a b / arccos -"},
    {"dll", "180° − arcsin({}/{})", "90 a b / arccos +"},
});

Program program_of(std::string_view postfix, double a, double b) {
    static const std::map<std::string, Opcode> operations{
        {"+", opcode<op::Add>},        {"-", opcode<op::Subtract>}, {"*", opcode<op::Multiply>},
        {"/", opcode<op::Divide>},     {"sin", opcode<op::Sin>},    {"sqrt", opcode<op::Sqrt>},
        {"arccos", opcode<op::Arccos>}};
    Program program;
    std::vector<Ref> stack;
    std::istringstream words{std::string(postfix)};
    for (std::string word; words >> word;) {
        Step step{opcode<op::Literal>, 0, false, {static_cast<Ref>(program.literals.size())}};
        if (operations.contains(word)) {
            step.code = operations.at(word);
            const std::size_t arity = signature(step.code).arity;
            std::ranges::copy(std::span(stack).last(arity), step.operands.begin());
            stack.resize(stack.size() - arity);
        } else {
            const double number = word == "a" ? a : word == "b" ? b : value_of_digits(word);
            program.literals.push_back({fmt::format("{}", number), number});
        }
        stack.push_back(static_cast<Ref>(program.steps.size()));
        program.steps.push_back(step);
    }
    return program;
}

}  // namespace

std::optional<double> Guess::at(std::span<const double> values, std::string* digits) const {
    constexpr int many_digits = 90;
    const Program program = program_of(postfix, values[params[0]], values[params[1]]);
    Evaluator evaluator(program);
    const auto last = static_cast<Ref>(program.steps.size() - 1);
    for (Ref ref = 0; ref <= last; ++ref) {
        if (evaluator.run(ref, 0).failed()) {
            return std::nullopt;
        }
    }
    if (digits != nullptr) {
        const auto shapes = correct_digits(program, evaluator.path(), {&last, 1}, many_digits);
        *digits = shapes ? shapes->front().front() : "";
    }
    return std::get<double>(evaluator.value(last));
}

std::vector<Guess> guesses_for(const Varier::Knob& own, std::span<const Varier::Knob> params) {
    constexpr std::size_t most_params = 8;
    const auto sort_of = [](const Varier::Knob& knob) { return knob.is_angle ? 'd' : 'l'; };
    const std::size_t count = std::min(params.size(), most_params);
    std::vector<Guess> all;
    for (const auto& [sorts, text, postfix] : patterns) {
        for (std::size_t pair = 0; pair < count * count; ++pair) {
            const Varier::Knob& a = params[pair / count];
            const Varier::Knob& b = params[pair % count];
            std::string found{sort_of(own), sort_of(a), sort_of(b)};
            found.resize(&a == &b ? 2 : 3);
            if (found == sorts && a.term != own.term && b.term != own.term) {
                all.push_back({fmt::format(fmt::runtime(text), a.name, b.name),
                               postfix,
                               {pair / count, pair % count}});
            }
        }
    }
    return all;
}

}  // namespace gcs::core
