// Any bytes are read as rules, or refused.
#include "dsl/rule.hpp"
#include "target.hpp"

using namespace gcs::core;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        const std::vector<Rule> rules = read_rules(fuzz::source_of(data, size));
        for (std::size_t index = 0; index < rules.size(); ++index) {
            const std::string& name = rules[index].name;
            fuzz::demand(!name.empty() && !has_rule(std::span(rules).first(index), name),
                         "each rule has a name of its own");
        }
    } catch (const BadInput& refusal) {
        fuzz::check_refusal(refusal, size);
    }
    return 0;
}
