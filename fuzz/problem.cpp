// Any bytes are read as a sound problem, or refused.
#include "dsl/problem.hpp"

#include "target.hpp"

using namespace gcs::core;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        const Problem problem = read_problem(fuzz::source_of(data, size));
        for (TermId id = 0; id < problem.terms.size(); ++id) {
            for (const TermId input : problem.terms[id].step.inputs()) {
                fuzz::demand(input < id, "a term is made of earlier ones");
            }
        }
        for (const Name& name : problem.names) {
            fuzz::demand(!name.text.empty() && !problem.source->statement(name.line).empty(),
                         "a name comes from a statement");
        }
    } catch (const BadInput& refusal) {
        fuzz::check_refusal(refusal, size);
    }
    return 0;
}
