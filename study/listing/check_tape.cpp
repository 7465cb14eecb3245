#include "study/listing/check_tape.hpp"

#include <algorithm>

#include "dsl/meaning.hpp"

namespace gcs::core {

namespace {

class LaneCheck {
public:
    LaneCheck(lanes::StepWriter& writer, double size)
        : writer_(writer), least_(size / 256), most_(size * 64) {}

    void add(const Terms& terms, TermId id, std::vector<lanes::Shapes>& values) {
        const Term& term = terms[id];
        if (term.is<op::Literal>()) {
            values[id] = writer_.constants(terms.literals()[term.step.operands[0]].value);
        } else if (!is_chosen(term)) {
            values[id] = value_of(term, values);
        } else if (!term.unknown) {
            for (const TermId curve : term.step.inputs()) {
                const Opcode off =
                    terms[curve].kind == Kind::line ? opcode<op::Offset> : opcode<op::OffCircle>;
                const std::array operands{values[id], values[curve]};
                demand_zero(writer_.run({off, 1, false, {0, 1}}, operands, {}).value, 1);
            }
        }
        if (term.is<op::SameNumber>() || (term.is_claim() && term.word().role == Role::relation)) {
            demand_zero(values[id], term.step.dimension);
        }
        if (term.kind == Kind::circle) {
            const std::array radius{lanes::Shapes{Kind::number, {values[id].nodes[2]}}};
            demand(writer_.run({opcode<op::HasLength>}, radius, {most_}));
        }
        if (term.kind == Kind::point || term.kind == Kind::circle ||
            term.is<op::DistanceToLine>()) {
            measured_.push_back(values[id]);
        }
    }

    lanes::Node passes() {
        // The narrow ones first, so that their union stays narrow.
        std::stable_sort(faults_.begin(), faults_.end(), [&](lanes::Node a, lanes::Node b) {
            return writer_.width(a) < writer_.width(b);
        });
        lanes::Node any = lanes::TapeWriter::no;
        for (const lanes::Node fault : faults_) {
            any = writer_.either(any, fault);
        }
        return writer_.unless(writer_.has_size(measured_, least_, most_), any);
    }

private:
    void demand(const lanes::Verdicts& verdicts) {
        faults_.push_back(writer_.either(verdicts.is_unsure, verdicts.fails));
    }

    void demand_zero(const lanes::Shapes& residual, int dimension) {
        const double strictest = dimension < 0 ? most_ : least_;
        demand(writer_.run({opcode<op::Vanishes>}, {&residual, 1}, {strictest, dimension}));
    }

    lanes::Shapes value_of(const Term& term, std::span<const lanes::Shapes> values) {
        const lanes::Verdicts large = writer_.run(term.step, values, {most_, term.step.dimension});
        // Equal numbers are most claims. That their difference vanishes is enough, and cheaper.
        if (signature(term.step.code).fallible && !term.is<op::SameNumber>()) {
            demand(large);
            demand(writer_.run(term.step, values, {least_, term.step.dimension}));
            if (!term.is_claim()) {
                demand(writer_.run(term.step, values, {0, 0}));  // As `figure_size` judges it.
            }
        }
        return large.value;
    }

    lanes::StepWriter& writer_;
    double least_;
    double most_;
    std::vector<lanes::Node> faults_;
    std::vector<lanes::Shapes> measured_;
};

}  // namespace

lanes::Node surely_keeps_source(lanes::StepWriter& writer, const Terms& terms,
                                std::vector<lanes::Shapes>& values, double size) {
    LaneCheck check(writer, size);
    for (TermId id = 0; id < terms.size(); ++id) {
        check.add(terms, id, values);
    }
    return check.passes();
}

}  // namespace gcs::core
