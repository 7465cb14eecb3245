#include "present/geogebra/translation.hpp"

#include <stdexcept>

#include "dsl/words.hpp"
#include "kernels/tracing/tracing.hpp"
#include "present/geogebra/following.hpp"
#include "present/geogebra/recipes.hpp"
#include "present/notation.hpp"

namespace gcs::core::geogebra {

namespace {

std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        parts.push_back(text.substr(0, text.find(separator)));
        text.remove_prefix(std::min(text.size(), parts.back().size() + separator.size()));
    }
    return parts;
}

std::string with_arguments(std::string_view body, std::span<const std::string_view> words) {
    std::string text;
    for (std::size_t at = 0; at < body.size(); ++at) {
        text += body[at] == '#' ? words[static_cast<std::size_t>(body[++at] - '0')]
                                : body.substr(at, 1);
    }
    return text;
}

/// Whether it only gives another name to a value.
bool is_alias(std::string_view text) {
    return text.starts_with('{') && text.find('}') == text.size() - 1 &&
           (text.starts_with("{either ") || text.find(' ') == std::string_view::npos);
}

/// Linear equations take thousands of these, which need no objects where no input reaches them.
bool is_elimination(const Step& step) {
    return step.is<op::Multiply>() || step.is<op::Subtract>() || step.is<op::Negate>() ||
           step.is<op::Pivot>();
}

/// The clauses that hold a shape's numbers, in their order.
std::vector<std::pair<std::string_view, Object::Type>> parts_of(Kind kind) {
    using enum Object::Type;
    const std::array<decltype(parts_of(kind)), kind_rows.size()> parts{
        {{{"it", numeric}},
         {{"it", point}},
         {{"it", vector}},
         {{"base", point}, {"along", vector}},
         {{"center", point}, {"radius", numeric}},
         {{"turn", vector}, {"shift", vector}}}};
    return parts[static_cast<std::size_t>(kind)];
}

/// GeoGebra's equations are about the origin, and lose the digits of what is small and far from it.
bool is_remote(const Step& step, const Frame& frame) {
    constexpr double most_sizes_away = 100;
    const Point<double>* previous = nullptr;
    for (const Ref input : step.inputs()) {
        const Value<double>* value = frame.values[input] ? &*frame.values[input] : nullptr;
        const auto* circle = std::get_if<Circle<double>>(value);
        const auto* point = std::get_if<Point<double>>(value);
        if ((circle != nullptr && norm(circle->center) > most_sizes_away * circle->radius) ||
            (point != nullptr && previous != nullptr &&
             norm(*point) > most_sizes_away * norm(*point - *previous))) {
            return true;
        }
        previous = point;
    }
    return false;
}

}  // namespace

Translation::Translation(const Scene& scene, const Frame& frame, Worksheet& sheet,
                         const std::unordered_map<Ref, Expression>& given)
    : scene_(scene), frame_(frame), sheet_(sheet), clauses_(scene.program.steps.size()) {
    std::vector<bool> varies(clauses_.size());
    for (Ref ref = 0; ref < clauses_.size(); ++ref) {
        const Step& step = scene.program.steps[ref];
        varies[ref] = given.contains(ref) || std::any_of(step.inputs().begin(), step.inputs().end(),
                                                         [&](Ref input) { return varies[input]; });
        if (const auto input = given.find(ref); input != given.end()) {
            clauses_[ref] = {{"it", input->second}};
        } else if (step.is<op::Literal>()) {
            clauses_[ref] = {{"it", numeral(scene.program.literals[step.operands[0]].value)}};
        } else if (is_elimination(step) && !varies[ref] && frame.values[ref]) {
            clauses_[ref] = {{"it", numeral(frame.at<double>(ref))}};
        } else if (step.is<op::Unpack>()) {
            clauses_[ref] = {{"it", roots_.at(step.operands[0])[step.operands[1]]}};
        } else if (step.is<op::Solve>()) {
            solve(ref);
        } else if (!step.is<op::Append>()) {
            follow_recipe(ref);
        }
    }
}

const Expression& Translation::of(Ref ref, std::string_view part) const {
    for (const auto& [name, value] : clauses_[ref]) {
        if (name == part) {
            return value;
        }
    }
    throw std::logic_error(
        fmt::format("the recipe for opcode {} has no `{}`", scene_.program.steps[ref].code, part));
}

/// GeoGebra's commands take all below 1e-8 for zero, and may miss where two curves just touch.
bool Translation::is_delicate(Ref ref) const {
    const Program& program = scene_.program;
    const Step& step = program.steps[ref];
    if (program.size < 0.1 || program.size > 1e4 || step.is<op::Erect>()) {
        return true;
    }
    const auto inputs = step.inputs();
    if (!signature(step.code).branching ||
        std::any_of(inputs.begin(), inputs.end(),
                    [&](Ref input) { return !frame_.values[input]; })) {
        return false;
    }
    Judge judge(program.size, step.dimension, first_branch, tolerances::alike);
    run_step<double>(step, judge, [&](Ref input) -> const Value<double>& {
        return frame_.values[input].value();
    });
    return judge.double_root();
}

void Translation::follow_recipe(Ref ref) {
    const std::vector<Step>& steps = scene_.program.steps;
    const Step& step = steps[ref];
    // Where two circles meet, the choice is made by the Apex.
    const Ref chooser =
        step.is<op::Erect>() && steps[step.operands[2]].is<op::Apex>() ? step.operands[2] : ref;
    const bool has_run = chooser < frame_.path.second.size() && frame_.values[chooser];
    const Context context{step.inputs(), ref,
                          has_run ? frame_.path.second[chooser] : steps[chooser].second_first};
    if (recipe_for(step.code).empty()) {
        return follow_trace(ref, context.second);
    }
    Clauses& clauses = clauses_[ref];
    for (const std::string_view clause : split(recipe_for(step.code), "; ")) {
        const std::size_t sign = clause.find(" = ");
        const std::string_view text = clause.substr(sign + 3);
        Expression value = expanded(text, context);
        if (clause[0] == '?') {
            if (ref < scene_.plan_end) {
                conditions_.push_back(std::move(value));
            }
            continue;
        }
        const auto type = static_cast<Object::Type>(std::string_view("npvlc").find(clause[0]));
        clauses.emplace_back(clause.substr(2, sign - 2), is_alias(text)
                                                             ? std::move(value)
                                                             : sheet_.add(type, std::move(value)));
    }
    if (!clauses.empty() && clauses.back().first == "plain" &&
        (is_delicate(chooser) || is_remote(step, frame_))) {
        std::erase_if(clauses, [](const auto& clause) { return clause.first == "it"; });
        clauses.back().first = "it";
    }
}

/// A step that has no recipe gets its formula, number by number. Where that fails, it is undefined.
void Translation::follow_trace(Ref ref, bool second) {
    using enum Object::Type;
    const Step& step = scene_.program.steps[ref];
    std::vector<Expression> inputs;
    for (std::size_t index = 0; index < step.inputs().size(); ++index) {
        for (const auto& [name, type] : parts_of(signature(step.code).inputs[index])) {
            const Expression& part = of(step.operands[index], name);
            inputs.push_back(type == numeric ? part : "x(" + part + ")");
            inputs.insert(inputs.end(), type == numeric ? 0 : 1, "y(" + part + ")");
        }
    }
    const auto formula = tracing::trace_operation(step.code, scene_.program.size, step.dimension);
    std::vector<Expression> texts;
    for (const auto& [op, operands, constant] : formula.expressions) {
        const auto operand = [&, at = operands](std::size_t index) { return texts[at[index]]; };
        Expression text =
            op == tracing::Operator::constant ? numeral(constant)
            : op == tracing::Operator::input  ? inputs[operands[0]]
            : op == tracing::Operator::second
                ? (second ? "0 < 1" : "1 < 0")
                : fmt::format(fmt::runtime(notation_of(op).geogebra), operand(0), operand(1));
        const bool is_number = operand_count(op) > 0 && op < tracing::Operator::less;
        texts.push_back(is_number ? sheet_.add(numeric, text) : text);
    }
    // Branches come after those that they lead to.
    const auto number = [&](std::size_t index) {
        std::vector<Expression> chosen;
        for (const auto& [type, values, reason, next] : formula.branches) {
            chosen.push_back(
                type == tracing::Branch::Type::result    ? texts[values[index]]
                : type == tracing::Branch::Type::failure ? numeral(std::nan(""))
                : chosen[next[0]] == chosen[next[1]]
                    ? chosen[next[0]]
                    : sheet_.add(numeric, fmt::format("If[{}, {}, {}]", texts[values[0]],
                                                      chosen[next[0]], chosen[next[1]])));
        }
        return chosen[formula.root];
    };
    const Kind kind = signature(step.code).result;
    Clauses& clauses = clauses_[ref];
    for (std::size_t index = 0; const auto& [name, type] : parts_of(kind)) {
        const Expression x = number(index++);
        clauses.emplace_back(
            name,
            sheet_.add(type, type == numeric ? x : fmt::format("({}, {})", x, number(index++))));
    }
    if (kind == Kind::line || kind == Kind::circle) {
        const Expression whole = fmt::format("{}[{}, {}]", kind == Kind::line ? "Line" : "Circle",
                                             clauses[0].second, clauses[1].second);
        clauses.emplace_back("it", sheet_.add(kind == Kind::line ? line : conic, whole));
    }
}

void Translation::solve(Ref ref) {
    const Block& block = scene_.program.blocks[scene_.program.steps[ref].operands[1]];
    std::vector<Expression> inputs;
    std::vector<double> saved;
    const bool has_root = frame_.values[ref].has_value();
    if (has_root) {
        saved = frame_.path.roots.at(ref);
        for (const Ref input : block_inputs(scene_.program, ref)) {
            inputs.push_back(of(input));
            saved.push_back(frame_.at<double>(input));
        }
    }
    FollowedRoot root = has_root ? follow_root(sheet_, block, inputs, saved)
                                 : FollowedRoot{{block.unknowns, numeral(std::nan(""))}};
    if (!root.is_live) {
        frozen_.push_back(ref);
    }
    conditions_.insert(conditions_.end(), root.conditions.begin(), root.conditions.end());
    roots_[ref] = std::move(root.unknowns);
}

Expression Translation::expanded(std::string_view text, std::span<const Ref> operands) const {
    return expanded(text, Context{operands});
}

Expression Translation::expanded(std::string_view text, const Context& context) const {
    return filled(text, [&](std::string_view inner) { return placeholder(inner, context); });
}

Expression Translation::placeholder(std::string_view inner, const Context& context) const {
    const std::vector<std::string_view> words = split(inner, " ");
    if (words[0] == "either") {
        return placeholder(words[context.second ? 2 : 1], context);
    }
    if (words.size() > 1 || inner == "one" || inner == "radian") {
        return expanded(with_arguments(shorthand(words[0]), words), context);
    }
    if (inner == "+") {
        return context.second ? "-" : "+";
    }
    if (inner == "size" || inner == "scale") {
        const int power = inner == "size" ? 1 : scene_.program.steps[context.ref].dimension;
        const double scale = std::pow(scene_.program.size, power);
        // What the solver found positive, such as a small area in a wide figure, is no noise.
        const bool is_margin = inner == "scale" && frame_.values[context.ref] &&
                               scene_.program.steps[context.ref].is<op::Greater>() &&
                               frame_.at<double>(context.ref) > 0;
        return numeral(is_margin
                           ? std::min(scale, frame_.at<double>(context.ref) / tolerances::alike)
                           : scale);
    }
    if (inner[0] >= '0' && inner[0] <= '9') {
        return of(context.operands[static_cast<std::size_t>(inner[0] - '0')],
                  inner.size() > 1 ? inner.substr(2) : "it");
    }
    return of(context.ref, inner);
}

}  // namespace gcs::core::geogebra
