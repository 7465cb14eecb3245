#include "present/page/checks.hpp"

#include "dsl/meaning.hpp"
#include "study/live/source_steps.hpp"

namespace gcs::core {

namespace {

class CheckWriter {
public:
    CheckWriter(const Problem& problem, const Scene& scene)
        : terms_(problem.terms), checked_{scene.program, {}}, shown_(terms_.size(), no_ref) {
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
            if (refs_[id] == no_ref) {
                add_term(id);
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

    void add_term(TermId id) {
        if (!is_chosen(terms_[id])) {
            source_.work_out(id);
            source_.add(id, {equality_test(terms_[id].kind), 1, false, {shown_[id], refs_[id]}});
        }
        refs_[id] = refs_[id] == no_ref ? shown_[id] : refs_[id];
        source_.check(id);
    }

    const Terms& terms_;
    CheckedProgram checked_;
    std::vector<Ref> shown_;  ///< By term: the step that the page shows under its name.
    SourceSteps source_{terms_, checked_.program, checked_.lines};
    std::vector<Ref>& refs_ = source_.of_term;
};

}  // namespace

CheckedProgram with_checks(const Problem& problem, const Scene& scene) {
    return CheckWriter(problem, scene).write();
}

}  // namespace gcs::core
