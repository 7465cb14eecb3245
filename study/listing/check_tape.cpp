#include "study/listing/check_tape.hpp"

#include "dsl/meaning.hpp"
#include "dsl/source_steps.hpp"

namespace gcs::core {

lanes::Node surely_keeps_source(lanes::StepWriter& writer, const Terms& terms,
                                std::span<const lanes::Shapes> chosen, double size) {
    const double least = size / 256;
    const double most = size * 64;
    Program program;
    std::vector<lanes::Shapes> values;
    std::vector<Ref> of_term(terms.size(), no_ref);
    for (TermId id = 0; id < terms.size(); ++id) {
        if (is_chosen(terms[id])) {
            of_term[id] = static_cast<Ref>(values.size());
            values.push_back(chosen[id]);
        }
    }
    program.steps.resize(values.size());
    append_source(terms, program, of_term);

    std::vector<lanes::Node> faults;
    const auto demand = [&](const lanes::Verdicts& verdicts) {
        faults.push_back(writer.either(verdicts.is_unsure, verdicts.fails));
    };
    for (const Step& step : std::span(program.steps).subspan(values.size())) {
        if (step.is<op::Literal>()) {
            values.push_back(writer.constants(program.literals[step.operands[0]].value));
            continue;
        }
        const lanes::Verdicts large = writer.run(step, values, {most, step.dimension});
        values.push_back(large.value);
        // Equal numbers are most claims. That their difference vanishes is enough, and cheaper.
        if (step.is<op::SameNumber>() || step.is<op::Vanishes>()) {
            const auto& residual = step.is<op::Vanishes>() ? values[step.operands[0]] : large.value;
            demand(writer.run({opcode<op::Vanishes>}, {&residual, 1},
                              {step.dimension < 0 ? most : least, step.dimension}));
        } else if (signature(step.code).fallible) {
            demand(large);
            demand(writer.run(step, values, {least, step.dimension}));
            if (word(step.code).role == Role::function) {
                demand(writer.run(step, values, {0, 0}));  // As `figure_size` judges it.
            }
        }
    }
    // The narrow ones first, so that their union stays narrow.
    std::ranges::stable_sort(faults, {}, [&](lanes::Node fault) { return writer.width(fault); });
    lanes::Node any = lanes::TapeWriter::no;
    for (const lanes::Node fault : faults) {
        any = writer.either(any, fault);
    }
    std::vector<lanes::Shapes> measured;
    for (TermId id = 0; id < terms.size(); ++id) {
        if (like(terms[id].kind) == Kind::point || like(terms[id].kind) == Kind::circle ||
            terms[id].is<op::DistanceToLine>()) {
            measured.push_back(values[of_term[id]]);
        }
    }
    return writer.unless(writer.has_size(measured, least, most), any);
}

}  // namespace gcs::core
