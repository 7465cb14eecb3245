#include "present/code/c_body.hpp"

#include <fmt/format.h>

#include <utility>

#include "present/code/c_blocks.hpp"
#include "present/code/c_formulas.hpp"
#include "present/code/c_text.hpp"

namespace gcs::core::code {

namespace {

/// What kernels/extent.hpp does.
constexpr std::string_view extent_helper =
    R"(/* The size of what is built so far, which every tolerance is a share of. */
struct $_extent {
    double size, span, remoteness, low[2], high[2];
};

static const struct $_extent $_no_extent = {
    1.0, 0.0, 0.0, {HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL}};

/* Takes in the `count` numbers of a length, a point or a circle. Far from the origin,
   coordinates keep too few digits for the tolerance of a small figure. */
static void $_grow(struct $_extent *e, const double *v, int count) {
    if (count > 1) {
        for (int axis = 0; axis < 2; ++axis) {
            if (v[axis] < e->low[axis]) e->low[axis] = v[axis];
            if (v[axis] > e->high[axis]) e->high[axis] = v[axis];
        }
        const double width = e->high[0] - e->low[0], height = e->high[1] - e->low[1];
        e->span = fmax(e->span, sqrt(width * width + height * height));
        e->remoteness = fmax(e->remoteness, sqrt(v[0] * v[0] + v[1] * v[1]));
    }
    if (count != 2) e->span = fmax(e->span, fabs(v[count - 1]));
    if (e->span > $last_digits * e->remoteness) {
        e->size = fmax(e->span, $least_divisor * e->remoteness);
    } else if (e->remoteness > 0.0) {
        e->size = e->remoteness;
    }
}

)";

class BodyWriter {
public:
    explicit BodyWriter(const Subject& subject)
        : s_(subject),
          m_(subject.mechanism),
          program_(m_.program),
          arrays_(program_.steps.size()),
          input_of_(program_.steps.size()) {
        for (const Member& input : s_.inputs) {
            input_of_[input.steps[0]] = "in->" + input.identifier;
            for (std::size_t axis = 0; const std::string_view field : fields_of(input.kind)) {
                input_of_[input.steps[axis++]] = fmt::format("in->{}.{}", input.identifier, field);
            }
        }
    }

    Body write() && {
        write_steps();
        write_checks();
        write_outputs();
        const bool has_extent = grows_ || reads_size_;
        std::string start;
        if (!reads_input_) {
            start += "    (void)in;\n";
        }
        if (has_extent) {
            start += with_prefix("    struct $_extent extent = $_no_extent;\n", s_.prefix);
        }
        if (has_extent && !grows_) {
            start += with_prefix("    (void)$_grow;\n", s_.prefix);
        }
        body_.statements.insert(0, start);
        body_.helpers = with_prefix(
            fmt::format("{}{}{}{}", has_extent ? extent_helper : "", formulas_.definitions(),
                        blocks_.empty() ? "" : root_follower(), blocks_),
            s_.prefix);
        return std::move(body_);
    }

private:
    void add(std::string_view code) {
        body_.statements += "    " + with_prefix(code, s_.prefix) + "\n";
    }

    void add_heading(std::string_view text) { body_.statements += "\n    " + comment(text) + "\n"; }

    [[nodiscard]] Kind kind(Ref ref) const { return signature(program_.steps[ref].code).result; }
    [[nodiscard]] bool is_place(Ref ref) const {
        return like(kind(ref)) == Kind::point || like(kind(ref)) == Kind::circle;
    }

    /// Whether it gets a statement of its own. The others stand for a number that is at hand.
    [[nodiscard]] bool is_computed(Ref ref) const {
        const Step& step = program_.steps[ref];
        return !step.is<op::Literal>() && !step.is<op::Parameter>() && !step.is<op::Append>() &&
               !step.is<op::Unpack>();
    }

    /// The plan's tests that the text leaves out are left out here too: the checks cover them.
    void write_steps() {
        std::vector<std::vector<Ref>> by_number(s_.steps.steps.size() + 1);
        for (Ref ref = 0; ref < m_.plan_end; ++ref) {
            by_number[s_.steps.number_of[ref]].push_back(ref);
        }
        for (const WrittenStep& step : s_.steps.steps) {
            add_heading(fmt::format("{}. {}", ++number_, step.in_full()));
            for (const Ref ref : by_number[static_cast<std::size_t>(number_)]) {
                if (is_computed(ref)) {
                    require(ref);
                }
            }
        }
    }

    void write_checks() {
        add_heading("The figure's own points and circles give the size for checking it.");
        std::vector<Ref> places;
        std::copy_if(m_.of_term.begin(), m_.of_term.end(), std::back_inserter(places),
                     [&](Ref ref) { return is_place(ref); });
        std::sort(places.begin(), places.end());
        places.erase(std::unique(places.begin(), places.end()), places.end());
        for (const Ref ref : places) {
            require(ref);
        }
        if (!places.empty()) {
            add("extent = $_no_extent;");
        }
        for (const Ref ref : places) {
            grow(ref);
        }
        int line = 0;
        for (Ref ref = 0; ref < program_.steps.size(); ++ref) {
            if (m_.is_of_plan(ref) || !signature(program_.steps[ref].code).fallible ||
                !arrays_[ref].empty()) {
                continue;
            }
            if (std::exchange(line, m_.lines[ref]) != m_.lines[ref]) {
                add_heading(fmt::format("Line {}: {}", line, s_.problem.source->statement(line)));
            }
            require(ref);
        }
    }

    void write_outputs() {
        add_heading("The results, unless a number has overflowed.");
        for (const Member& output : s_.outputs) {
            require(output.steps[0]);
            std::string sum;
            for (std::size_t index = 0; index < number_count(output.kind); ++index) {
                sum += (index == 0 ? "" : " + ") + element(output.steps[0], index);
            }
            add(fmt::format("if (!isfinite({})) return {};", sum, failure(output.steps[0])));
        }
        for (const Member& output : s_.outputs) {
            const auto at = [&](std::size_t index) { return element(output.steps[0], index); };
            const auto set = [&](std::string_view field, const std::string& value) {
                add(fmt::format("out->{}{} = {};", output.identifier, field, value));
            };
            if (output.kind == Kind::number) {
                set("", at(0));
            } else if (output.kind == Kind::line) {
                set(".a", "-" + at(3));
                set(".b", at(2));
                set(".c", fmt::format("{} * {} - {} * {}", at(3), at(0), at(2), at(1)));
            } else if (output.kind == Kind::plane) {
                set(".a", at(3));
                set(".b", at(4));
                set(".c", at(5));
                set(".d", fmt::format("-({} * {} + {} * {} + {} * {})", at(3), at(0), at(4), at(1),
                                      at(5), at(2)));
            } else {
                for (std::size_t index = 0; const std::string_view field : fields_of(output.kind)) {
                    set(fmt::format(".{}", field), at(index++));
                }
            }
        }
        if (s_.outputs.empty()) {
            add("out->unused = 0;");
        }
        add("return 0;");
    }

    [[nodiscard]] std::string element(Ref ref, std::size_t index) const {
        const std::string& array = arrays_[ref];
        return array.starts_with('&') ? array.substr(1) : fmt::format("{}[{}]", array, index);
    }

    /// What the function returns if this step fails.
    [[nodiscard]] int failure(Ref ref) const {
        if (!m_.is_of_plan(ref) || m_.lines[ref] != 0) {
            return -m_.lines[ref];
        }
        const auto own = static_cast<int>(s_.steps.number_of[ref]);
        return own != 0 ? own : std::max(number_, 1);
    }

    [[nodiscard]] std::vector<Ref> operands(Ref ref) const {
        const Step& step = program_.steps[ref];
        if (step.is<op::Solve>()) {
            return block_inputs(program_, ref);
        }
        const auto inputs = step.inputs().first(input_of_[ref].empty() ? step.inputs().size() : 0);
        return {inputs.begin(), inputs.end()};
    }

    /// Writes a step, after those that it needs and that are not yet written.
    void require(Ref wanted) {
        for (std::vector<Ref> pending{wanted}; !pending.empty();) {
            const Ref ref = pending.back();
            const std::size_t before = pending.size();
            const std::vector<Ref> needed = operands(ref);
            std::copy_if(needed.rbegin(), needed.rend(), std::back_inserter(pending),
                         [&](Ref operand) { return arrays_[operand].empty(); });
            if (pending.size() == before) {
                pending.pop_back();
                if (arrays_[ref].empty()) {
                    write_step(ref);
                }
            }
        }
    }

    void write_step(Ref ref) {
        const Step& step = program_.steps[ref];
        if (!input_of_[ref].empty()) {
            arrays_[ref] = "&" + input_of_[ref];
            reads_input_ = true;
            add(fmt::format("if (!isfinite({})) return {};", input_of_[ref], failure(ref)));
        } else if (step.is<op::Literal>()) {
            arrays_[ref] = constant(program_.literals[step.operands[0]].value);
        } else if (step.is<op::Parameter>()) {
            arrays_[ref] = arrays_[step.operands[0]];
        } else if (step.is<op::Unpack>()) {
            arrays_[ref] = "&" + element(step.operands[0], step.operands[1]);
        } else if (step.is<op::Solve>()) {
            write_block(ref);
        } else {
            write_call(ref);
        }
        const Entity entity = m_.is_of_plan(ref) ? s_.plan.entities[ref] : no_entity;
        if (entity != no_entity && (is_place(ref) || (kind(ref) == Kind::number &&
                                                      s_.plan.facts.dimension(entity) == 1))) {
            grow(ref);
        }
    }

    void grow(Ref ref) {
        grows_ = true;
        if (!is_of_space(kind(ref))) {
            add(fmt::format("$_grow(&extent, {}, {});", arrays_[ref], number_count(kind(ref))));
            return;
        }
        // Its shadows on two planes, the second with any radius.
        add(fmt::format("$_grow(&extent, {}, 2);", arrays_[ref]));
        add(fmt::format("$_grow(&extent, {} + 1, {});", arrays_[ref], number_count(kind(ref)) - 1));
    }

    std::string new_variable() { return fmt::format("v{}", ++variables_); }

    std::string constant(double value) {
        std::string& array = constants_[number(value)];
        if (array.empty()) {
            array = new_variable();
            add(fmt::format("const double {}[1] = {{{}}};", array, number(value)));
        }
        return array;
    }

    void write_call(Ref ref) {
        const Step& step = program_.steps[ref];
        const Helper& formula = formulas_.of(step);
        arrays_[ref] = new_variable();
        std::string call = formula.name + "(" + arrays_[ref];
        for (const Ref operand : step.inputs()) {
            call += ", " + arrays_[operand];
        }
        if (formula.takes_size) {
            reads_size_ = true;
            call += ", extent.size";
        }
        if (formula.takes_second) {
            reads_input_ = true;
            call +=
                fmt::format(", {}in->flip[{}]", step.second_first ? "!" : "", body_.choices.size());
            body_.choices.push_back(failure(ref));
        }
        add(fmt::format("double {}[{}];", arrays_[ref], number_count(kind(ref))));
        add(formula.can_fail ? fmt::format("if ({})) return {};", call, failure(ref))
                             : call + ");");
    }

    void write_block(Ref ref) {
        const auto root = m_.roots.find(ref);
        if (root == m_.roots.end()) {
            throw BadInput(s_.problem.source->name(),
                           fmt::format("step {} is numeric, and its code must start from a figure, "
                                       "but these values have none; give others with --set",
                                       failure(ref)));
        }
        const Block& block = program_.blocks[program_.steps[ref].operands[1]];
        const std::string name = fmt::format("$_block{}", ++block_count_);
        arrays_[ref] = new_variable();
        add("/* Newton's method follows the root that is stored for the default inputs. */");
        add(fmt::format("double {}[{}];", arrays_[ref], block.magnitudes.size()));
        std::vector<double> stored;
        for (const Ref input : operands(ref)) {
            add(fmt::format("{} = {};", element(ref, block.unknowns + stored.size()),
                            element(input, 0)));
            stored.push_back(std::get<double>(s_.first.value(input)));
        }
        add(fmt::format("if ({}({})) return {};", name, arrays_[ref], failure(ref)));
        blocks_ += block_function(name, block, root->second, stored);
    }

    const Subject& s_;
    const Mechanism& m_;
    const Program& program_;
    /// By step, once it is written: a pointer to its numbers, `v1` or `&in->a`.
    std::vector<std::string> arrays_;
    std::vector<std::string> input_of_;  ///< By step: the member that replaces its value, if any.
    std::map<std::string, std::string> constants_;
    Helpers formulas_;
    std::string blocks_;
    Body body_;
    int number_ = 0;  ///< Of the written step at hand.
    int variables_ = 0;
    int block_count_ = 0;
    bool reads_input_ = false;
    bool reads_size_ = false;
    bool grows_ = false;
};

}  // namespace

Body write_body(const Subject& subject) {
    return BodyWriter(subject).write();
}

}  // namespace gcs::core::code
