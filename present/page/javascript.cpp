#include "present/page/javascript.hpp"

#include <fmt/format.h>

#include <cmath>

#include "present/notation.hpp"

namespace gcs::core {

namespace {

std::string javascript_number(double number) {
    const std::string digits = std::isinf(number)   ? "Infinity"
                               : std::isnan(number) ? "NaN"
                                                    : fmt::format("{}", std::abs(number));
    return std::signbit(number) ? "(-" + digits + ")" : digits;
}

class JavaScriptPrinter {
public:
    explicit JavaScriptPrinter(const tracing::TracedFormula& formula) : formula_(formula) {}

    std::string print() && {
        print_branch(formula_.root, std::vector<bool>(formula_.expressions.size()));
        return "(x,second)=>{" + code_ + "}";
    }

private:
    /// Declares the expression first, unless it is `known` in this scope.
    std::string name_of(tracing::ExpressionId id, std::vector<bool>& known) {
        const tracing::Expression& expression = formula_.expressions[id];
        const std::size_t count = operand_count(expression.op);
        if (count == 0) {
            return expression.op == tracing::Operator::constant
                       ? javascript_number(expression.constant)
                   : expression.op == tracing::Operator::input
                       ? fmt::format("x[{}]", expression.operands[0])
                       : "second";
        }
        if (!known[id]) {
            known[id] = true;
            const std::string a = name_of(expression.operands[0], known);
            const std::string b = count > 1 ? name_of(expression.operands[1], known) : "";
            code_ +=
                fmt::format("const v{}={};", id,
                            fmt::format(fmt::runtime(notation_of(expression.op).javascript), a, b));
        }
        return fmt::format("v{}", id);
    }

    void print_branch(tracing::BranchId id, std::vector<bool> known) {
        const tracing::Branch& branch = formula_.branches[id];
        std::string values;
        for (const tracing::ExpressionId value : branch.values) {
            values += (values.empty() ? "" : ",") + name_of(value, known);
        }
        if (branch.type == tracing::Branch::Type::result) {
            code_ += fmt::format("return[{}]", values);
        } else if (branch.type == tracing::Branch::Type::failure) {
            code_ += fmt::format("return{{key:'{}',numbers:[{}]}}", branch.reason, values);
        } else {
            code_ += fmt::format("if({}){{", values);
            print_branch(branch.next[0], known);
            code_ += "}else{";
            print_branch(branch.next[1], std::move(known));
            code_ += '}';
        }
    }

    const tracing::TracedFormula& formula_;
    std::string code_;
};

}  // namespace

std::string javascript_function(const tracing::TracedFormula& formula) {
    return JavaScriptPrinter(formula).print();
}

}  // namespace gcs::core
