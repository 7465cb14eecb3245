#include "present/page/checks.hpp"

#include "dsl/meaning.hpp"

namespace gcs::core {

namespace {

/// It writes down as steps what `first_violation` does with values.
class CheckWriter {
public:
    CheckWriter(const Problem& problem, const Scene& scene)
        : terms_(problem.terms),
          checked_{scene.program, {}},
          shown_(terms_.size(), no_ref),
          refs_(terms_.size(), no_ref) {
        std::unordered_map<std::string_view, TermId> named;
        for (const Name& name : problem.names) {
            named[name.text] = name.term;
        }
        for (const auto& [name, ref] : scene.outputs) {
            if (const auto found = named.find(name); found != named.end()) {
                shown_[found->second] = ref;
            }
        }
        for (const Input& input : scene.inputs) {
            if (input.type == Input::Type::given_point) {
                follow_given_point(named.at(input.name), input.steps[0]);
            }
        }
    }

    CheckedProgram write() && {
        for (TermId id = 0; id < terms_.size(); ++id) {
            line_ = terms_[id].line;
            if (refs_[id] == no_ref) {
                refs_[id] = is_chosen(terms_[id]) ? check_chosen(id) : work_out(id);
            }
            if (terms_[id].kind == Kind::circle) {
                add(opcode<op::HasLength>, 1, add(opcode<op::Radius>, 1, refs_[id]));
            }
        }
        return std::move(checked_);
    }

private:
    /// A given point is where it was dragged to, and no longer where the source has it.
    void follow_given_point(TermId point, Ref ref) {
        refs_[point] = ref;
        for (TermId id = 0; terms_[point].unknown && id < terms_.size(); ++id) {
            const Term& term = terms_[id];
            if (term.is<op::SamePoint>() && term.step.operands[0] == point &&
                terms_[term.step.operands[1]].is<op::Coordinates>()) {
                refs_[id] = ref;
                return;
            }
        }
    }

    Ref append(const Step& step) {
        if (std::count(step.inputs().begin(), step.inputs().end(), no_ref) > 0) {
            return no_ref;
        }
        checked_.program.steps.push_back(step);
        checked_.lines.push_back(line_);
        return static_cast<Ref>(checked_.program.steps.size() - 1);
    }

    Ref add(Opcode code, std::int8_t dimension, Ref first, Ref second = 0) {
        return append({code, dimension, false, {first, second}});
    }

    Ref check_chosen(TermId id) {
        const Term& term = terms_[id];
        for (const TermId curve : term.unknown ? std::span<const TermId>() : term.step.inputs()) {
            const Opcode off =
                terms_[curve].kind == Kind::line ? opcode<op::Offset> : opcode<op::OffCircle>;
            add(opcode<op::Vanishes>, 1, add(off, 1, shown_[id], refs_[curve]));
        }
        return shown_[id];
    }

    Ref work_out(TermId id) {
        const Term& term = terms_[id];
        Step step = term.step;
        std::transform(term.step.inputs().begin(), term.step.inputs().end(), step.operands.begin(),
                       [&](TermId arg) { return refs_[arg]; });
        if (term.is<op::Literal>()) {
            step.operands[0] = static_cast<Ref>(checked_.program.literals.size());
            checked_.program.literals.push_back(terms_.literals()[term.step.operands[0]]);
        }
        const Ref ref = append(step);
        if (term.is_claim() && term.word().role == Role::relation) {
            add(opcode<op::Vanishes>, step.dimension, ref);
        }
        if (shown_[id] != no_ref) {
            add(equality_test(term.kind), 1, shown_[id], ref);
        }
        return ref == no_ref ? shown_[id] : ref;
    }

    const Terms& terms_;
    CheckedProgram checked_;
    std::vector<Ref> shown_;  ///< By term: the step that the page shows under its name.
    std::vector<Ref> refs_;   ///< By term: the step that has its value for the checks.
    int line_ = 0;
};

}  // namespace

CheckedProgram with_checks(const Problem& problem, const Scene& scene) {
    return CheckWriter(problem, scene).write();
}

}  // namespace gcs::core
