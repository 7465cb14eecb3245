#include "present/code/c_formulas.hpp"

#include <fmt/format.h>

#include <boost/core/demangle.hpp>
#include <typeinfo>

#include "present/code/c_text.hpp"
#include "present/code/sized_formula.hpp"
#include "present/notation.hpp"

namespace gcs::core::code {

namespace {

using tracing::Branch;
using tracing::ExpressionId;
using tracing::Operator;
using tracing::TracedFormula;

constexpr std::string_view operand_names = "abcd";

/// The statements of a function. What is used twice gets a variable.
class BodyPrinter {
public:
    /// `inputs` has the text of each input number.
    BodyPrinter(const SizedFormula& formula, std::vector<std::string> inputs)
        : formula_(formula.traced),
          powers_(formula.powers),
          inputs_(std::move(inputs)),
          uses_(formula_.expressions.size()) {
        std::vector<bool> seen(formula_.branches.size());
        count_uses(formula_.root, seen);
    }

    [[nodiscard]] bool can_fail() const { return can_fail_; }

    std::string print(std::size_t indent) {
        code_.clear();
        print_branch(formula_.root, Scope{std::vector<int>(uses_.size()), 0, indent});
        return code_;
    }

private:
    struct Scope {
        std::vector<int> variables;  ///< By expression: from 1, or 0 for none.
        int count = 0;
        std::size_t indent = 0;
    };

    void count_uses(tracing::BranchId id, std::vector<bool>& seen) {
        if (seen[id]) {
            return;
        }
        seen[id] = true;
        const Branch& branch = formula_.branches[id];
        can_fail_ = can_fail_ || branch.type == Branch::Type::failure;
        for (const ExpressionId value : branch.values) {
            count_use(value);
        }
        if (branch.type == Branch::Type::decision) {
            count_uses(branch.next[0], seen);
            count_uses(branch.next[1], seen);
        }
    }

    void count_use(ExpressionId id) {
        const tracing::Expression& expression = formula_.expressions[id];
        const bool is_first = uses_[id]++ == 0;
        for (std::size_t index = 0; is_first && index < operand_count(expression.op); ++index) {
            count_use(expression.operands[index]);
        }
    }

    void add_line(const Scope& scope, std::string_view line) {
        code_ += fmt::format("{:{}}{}\n", "", scope.indent, line);
    }

    [[nodiscard]] std::string leaf(ExpressionId id) const {
        const tracing::Expression& expression = formula_.expressions[id];
        if (expression.op != Operator::constant) {
            return expression.op == Operator::input ? inputs_[expression.operands[0]] : "second";
        }
        const std::string factor = number(expression.constant);
        if (powers_[id] == 0) {
            return factor.starts_with('-') ? "(" + factor + ")" : factor;
        }
        const std::string size = powers_[id] == 1 ? "size"
                                 : powers_[id] == 2
                                     ? "size * size"
                                     : fmt::format("pow(size, {})", number(powers_[id]));
        return expression.constant == 1 && powers_[id] != 2
                   ? size
                   : fmt::format("({} * {})", factor, size);
    }

    /// In parentheses if it binds less than `least`. The order of the arithmetic is kept.
    std::string text_of(ExpressionId id, Scope& scope, int least = 0) {
        const tracing::Expression& expression = formula_.expressions[id];
        if (operand_count(expression.op) == 0) {
            return leaf(id);
        }
        if (scope.variables[id] == 0) {
            const Notation& notation = notation_of(expression.op);
            const std::string text = operation(expression, notation, scope);
            if (uses_[id] == 1 || notation.binding == Notation::comparison) {
                return notation.binding < least ? "(" + text + ")" : text;
            }
            scope.variables[id] = ++scope.count;
            add_line(scope, fmt::format("const double t{} = {};", scope.count, text));
        }
        return fmt::format("t{}", scope.variables[id]);
    }

    std::string operation(const tracing::Expression& expression, const Notation& notation,
                          Scope& scope) {
        const auto binding = notation.binding;
        if (binding == Notation::sign) {
            return "-" + text_of(expression.operands[0], scope, Notation::call);
        }
        const bool is_call = binding == Notation::call;
        const std::string a = text_of(expression.operands[0], scope, is_call ? 0 : int{binding});
        if (operand_count(expression.op) == 1) {
            return fmt::format("{}({})", notation.c_symbol, a);
        }
        const std::string b = text_of(expression.operands[1], scope, is_call ? 0 : binding + 1);
        return is_call ? fmt::format("{}({}, {})", notation.c_symbol, a, b)
                       : fmt::format("{} {} {}", a, notation.c_symbol, b);
    }

    /// Every branch returns, so the second needs no `else`.
    void print_branch(tracing::BranchId id, Scope scope) {
        const Branch& branch = formula_.branches[id];
        if (branch.type == Branch::Type::failure) {
            add_line(scope, "return 1;");
        } else if (branch.type == Branch::Type::result) {
            for (std::size_t index = 0; index < branch.values.size(); ++index) {
                const std::string value = text_of(branch.values[index], scope);
                add_line(scope, fmt::format("out[{}] = {};", index, value));
            }
            if (can_fail_ || scope.indent > 4) {
                add_line(scope, can_fail_ ? "return 0;" : "return;");
            }
        } else {
            const std::string condition = text_of(branch.values[0], scope);
            if (formula_.branches[branch.next[0]].type == Branch::Type::failure) {
                add_line(scope, fmt::format("if ({}) return 1;", condition));
            } else if (formula_.branches[branch.next[1]].type == Branch::Type::failure) {
                add_line(scope, fmt::format("if (!({})) return 1;", condition));
                print_branch(branch.next[0], std::move(scope));
                return;
            } else {
                add_line(scope, fmt::format("if ({}) {{", condition));
                print_branch(branch.next[0], {scope.variables, scope.count, scope.indent + 4});
                add_line(scope, "}");
            }
            print_branch(branch.next[1], std::move(scope));
        }
    }

    const TracedFormula& formula_;
    const std::vector<int>& powers_;
    std::vector<std::string> inputs_;
    std::vector<int> uses_;
    bool can_fail_ = false;
    std::string code_;
};

/// `meet_line_circle` for op::MeetLineCircle.
std::string operation_name(Opcode code) {
    const std::string type = boost::mp11::mp_with_index<opcode_count>(code, [](auto index) {
        return boost::core::demangle(typeid(boost::mp11::mp_at<op::All, decltype(index)>*).name());
    });
    std::string name;
    for (const char letter : type.substr(type.rfind(':') + 1)) {
        if (letter >= 'A' && letter <= 'Z') {
            name += {'_', static_cast<char>(letter - 'A' + 'a')};
        } else if (letter != '<' && letter != '>' && letter != '*') {
            name += letter;
        }
    }
    return name.substr(1);
}

bool mentions(std::string_view body, std::string_view word) {
    return body.find(word) != std::string_view::npos;
}

std::string definition_of(const Helper& formula, std::size_t arity, const std::string& body) {
    std::string parameters = "double *out";
    std::string unused;
    for (const char operand : operand_names.substr(0, arity)) {
        parameters += fmt::format(", const double *{}", operand);
        if (!mentions(body, fmt::format("{}[", operand))) {
            unused += fmt::format("    (void){};\n", operand);
        }
    }
    return fmt::format("static {} {}({}{}{}) {{\n{}{}}}\n\n", formula.can_fail ? "int" : "void",
                       formula.name, parameters, formula.takes_size ? ", double size" : "",
                       formula.takes_second ? ", int second" : "", unused, body);
}

}  // namespace

const Helper& Helpers::of(const Step& step) {
    const Signature& types = signature(step.code);
    const int dimension = types.fallible ? step.dimension : 0;
    const auto [entry, is_new] = by_dimension_.try_emplace({step.code, dimension});
    if (!is_new) {
        return entry->second;
    }
    std::vector<std::string> inputs;
    for (std::size_t operand = 0; operand < types.arity; ++operand) {
        for (std::size_t index = 0; index < number_count(types.inputs[operand]); ++index) {
            inputs.push_back(fmt::format("{}[{}]", operand_names[operand], index));
        }
    }
    const SizedFormula large = trace_sized(step.code, dimension, Sizes::from_one);
    const SizedFormula small = trace_sized(step.code, dimension, Sizes::below_one);
    BodyPrinter when_large(large, inputs);
    BodyPrinter when_small(small, inputs);
    std::string body = when_large.print(4);
    if (body != when_small.print(4)) {
        body = fmt::format("    if (size < 1.0) {{\n{}    }}\n{}", when_small.print(8), body);
    }
    const auto [same, is_first] = by_body_.try_emplace({step.code, body});
    if (is_first) {
        const std::string plain = "$_" + operation_name(step.code);
        std::string name = plain;
        for (int rank = 2; !names_.insert(name).second; ++rank) {
            name = fmt::format("{}_{}", plain, rank);
        }
        same->second = {name, mentions(body, "size"), mentions(body, "second"),
                        when_large.can_fail()};
        definitions_ += definition_of(same->second, types.arity, body);
    }
    return entry->second = same->second;
}

std::string function_of_one_array(std::string_view name, const TracedFormula& formula) {
    std::vector<std::string> inputs;
    for (const tracing::Expression& expression : formula.expressions) {
        while (expression.op == Operator::input && inputs.size() <= expression.operands[0]) {
            inputs.push_back(fmt::format("a[{}]", inputs.size()));
        }
    }
    const SizedFormula unsized{formula, std::vector<int>(formula.expressions.size())};
    return definition_of({std::string(name)}, 1, BodyPrinter(unsized, inputs).print(4));
}

}  // namespace gcs::core::code
