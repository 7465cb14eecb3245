#include "kernels/count.hpp"

#include <boost/multiprecision/cpp_int.hpp>
#include <map>

#include "kernels/containers/disjoint_sets.hpp"

namespace gcs::core {

namespace {

/// The steps that decide whether a branch succeeds, in groups that share no choice. The first
/// group holds those that depend on no choice at all.
std::vector<std::vector<Ref>> independent_groups(const Program& program) {
    const std::size_t size = program.steps.size();
    std::vector<bool> decides(size);
    for (Ref ref = 0; ref < size; ++ref) {
        decides[ref] = signature(program.steps[ref].code).fallible;
    }
    mark_ancestors(program, decides);

    std::vector<bool> varies(size);
    DisjointSets tied(size);
    for (Ref ref = 0; ref < size; ++ref) {
        if (!decides[ref]) {
            continue;
        }
        varies[ref] = signature(program.steps[ref].code).branching;
        for (const Ref input : program.steps[ref].inputs()) {
            if (varies[input]) {
                varies[ref] = true;
                tied.unite(input, ref);
            }
        }
    }

    std::vector<std::vector<Ref>> groups(1);
    std::vector<std::uint32_t> group_of(size);
    for (Ref ref = 0; ref < size; ++ref) {
        if (!decides[ref]) {
            continue;
        }
        std::uint32_t& group = group_of[tied.find(ref)];
        if (varies[ref] && group == 0) {
            group = static_cast<std::uint32_t>(groups.size());
            groups.emplace_back();
        }
        groups[group].push_back(ref);
    }
    return groups;
}

}  // namespace

std::optional<std::string> count_branches(Evaluator& evaluator, SearchLog& log,
                                          std::uint64_t work) {
    const std::uint64_t limit = evaluator.effort().done() + work;
    std::map<std::uint64_t, unsigned> exponents;
    for (std::vector<Ref>& group : independent_groups(evaluator.program())) {
        Search search(evaluator, std::move(group), log);
        std::uint64_t branches = 0;
        Search::Result result = search.next(limit);
        for (; result == Search::Result::found && !log.open; result = search.next(limit)) {
            ++branches;
            evaluator.effort().add(1);
        }
        if (result == Search::Result::out_of_work || log.open) {
            return std::nullopt;
        }
        if (branches == 0) {
            return "0";
        }
        ++exponents[branches];
    }
    using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                  boost::multiprecision::et_off>;
    Integer product = 1;
    for (const auto& [base, exponent] : exponents) {
        product *= boost::multiprecision::pow(Integer(base), exponent);
    }
    return product.str();
}

}  // namespace gcs::core
