#include "kernels/blocks/roots.hpp"

#include <utility>

#include "kernels/blocks/homotopy.hpp"
#include "kernels/blocks/newton.hpp"

namespace gcs::core {

namespace {

/// A block for fixed inputs, scaled, and with its linear equations used to take out unknowns.
struct Reduction {
    PolynomialSystem system;
    std::vector<Polynomial> unknowns;  ///< Those of the block, in the symbols of the system.
    bool contradictory = false;
    bool underdetermined = false;
    bool too_large = false;
};

Polynomial tidied(const Polynomial& polynomial, double typical) {
    return (polynomial * Polynomial(1 / typical)).pruned(tolerances::noise);
}

void substitute(Reduction& reduction, const std::vector<Polynomial>& images) {
    for (auto* list : {&reduction.system.equations, &reduction.system.nonzero}) {
        for (Polynomial& polynomial : *list) {
            polynomial = tidied(polynomial.substituted(images), polynomial.largest_coefficient());
        }
    }
    for (Polynomial& unknown : reduction.unknowns) {
        unknown = unknown.substituted(images);
    }
}

/// Solves a linear equation for its largest term, and closes the gap among the symbols.
void eliminate(Reduction& reduction, const Polynomial& linear, Symbol symbols) {
    Symbol pivot = 0;
    double coefficient = 0;
    for (const auto& [monomial, value] : linear.terms()) {
        if (!monomial.empty() && std::abs(value) > std::abs(coefficient)) {
            pivot = monomial[0];
            coefficient = value;
        }
    }
    std::vector<Polynomial> images(symbols);
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
        images[symbol] =
            symbol == pivot ? Polynomial() : Polynomial::of(symbol < pivot ? symbol : symbol - 1);
    }
    images[pivot] = linear.substituted(images) * Polynomial(-1 / coefficient);
    constexpr double most_terms = 30'000;
    double terms = 0;
    for (const auto* list : {&reduction.system.equations, &reduction.system.nonzero}) {
        for (const Polynomial& polynomial : *list) {
            for (const auto& term : polynomial.terms()) {
                terms += std::pow(images[pivot].terms().size(),
                                  std::count(term.first.begin(), term.first.end(), pivot));
            }
        }
    }
    reduction.too_large = terms > most_terms;
    if (!reduction.too_large) {
        substitute(reduction, images);
    }
}

Reduction reduced(const Block& block, const std::vector<double>& inputs) {
    const std::vector<double> scale = block.scales(inputs);
    Reduction reduction;
    std::vector<Polynomial> images;
    for (Symbol symbol = 0; symbol < scale.size(); ++symbol) {
        const bool unknown = symbol < block.unknowns;
        images.push_back(unknown ? Polynomial::of(symbol) * Polynomial(scale[symbol])
                                 : Polynomial(inputs[symbol - block.unknowns]));
    }
    reduction.unknowns.assign(images.begin(),
                              images.begin() + static_cast<std::ptrdiff_t>(block.unknowns));
    const auto for_inputs = [&](const Polynomial& polynomial) {
        double typical = 0;
        for (const auto& [monomial, coefficient] : polynomial.terms()) {
            double product = std::abs(coefficient);
            for (const Symbol symbol : monomial) {
                product *= symbol < block.unknowns ? scale[symbol]
                                                   : std::abs(inputs[symbol - block.unknowns]);
            }
            typical = std::max(typical, product);
        }
        return tidied(polynomial.substituted(images), typical > 0 ? typical : 1);
    };
    auto& [equations, nonzero] = reduction.system;
    for (const Equation& equation : block.equations) {
        equations.push_back(for_inputs(equation.polynomial));
    }
    std::transform(block.nonzero.begin(), block.nonzero.end(), std::back_inserter(nonzero),
                   for_inputs);
    const auto by_degree = [](const Polynomial& a, const Polynomial& b) {
        return a.degree() < b.degree();
    };
    for (auto lowest = std::min_element(equations.begin(), equations.end(), by_degree);
         lowest != equations.end() && lowest->degree() <= 1 && !reduction.too_large;
         lowest = std::min_element(equations.begin(), equations.end(), by_degree)) {
        if (lowest->degree() == 0) {
            (lowest->is_zero() ? reduction.underdetermined : reduction.contradictory) = true;
            return reduction;
        }
        const Polynomial linear = *lowest;
        equations.erase(lowest);
        eliminate(reduction, linear, static_cast<Symbol>(equations.size() + 1));
    }
    std::stable_sort(equations.begin(), equations.end(), by_degree);
    reduction.contradictory = std::any_of(nonzero.begin(), nonzero.end(),
                                          [](const Polynomial& p) { return p.is_zero(); });
    std::erase_if(nonzero, [](const Polynomial& factor) { return factor.degree() == 0; });
    return reduction;
}

/// The real part of a root of the reduced system, as the block's unknowns, and the largest share
/// that an imaginary part has.
std::pair<Root, double> real_part(const Reduction& reduction,
                                  const std::vector<std::complex<double>>& root) {
    std::vector<double> real;
    double imaginary = 0;
    for (const std::complex<double>& number : root) {
        real.push_back(number.real());
        imaginary = std::max(imaginary, std::abs(number.imag()) / (1 + std::abs(number)));
    }
    Root unknowns;
    for (const Polynomial& unknown : reduction.unknowns) {
        unknowns.push_back(unknown.at<double>(real));
    }
    return {std::move(unknowns), imaginary};
}

/// Where equations are the same but for rounding, paths end anywhere on a curve of roots. A nudged
/// root then settles beside itself, where none was found.
bool has_family(const Block& block, const std::vector<double>& inputs,
                const std::vector<Root>& roots) {
    constexpr double nudge = 0.03;
    const std::vector<double> scale = block.scales(inputs);
    return std::ranges::any_of(roots, [&](const Root& root) {
        Root nudged = root;
        for (std::size_t at = 0; at < root.size(); ++at) {
            nudged[at] += nudge * scale[at] * std::sin(static_cast<double>(at * at + 1));
        }
        const std::optional<Root> settled = polished(block, inputs, nudged);
        return settled && root_distance(*settled, root, scale) < 10 * nudge &&
               !block.is_degenerate(joined(*settled, inputs), scale) &&
               std::ranges::none_of(roots, [&](const Root& known) {
                   return root_distance(*settled, known, scale) < nudge / 10;
               });
    });
}

}  // namespace

void BlockRoots::start(Effort& effort) {
    if (!std::exchange(started_, true)) {
        if (std::optional<Root> root = continued_from_sketch(block_, inputs_, effort)) {
            roots_.push_back(std::move(*root));
        }
    }
}

const Root* BlockRoots::at(std::size_t index, Effort& effort, std::uint64_t work_limit) {
    start(effort);
    if (index >= roots_.size() && !std::exchange(searched_, true)) {
        search_all(effort, work_limit);
    }
    return index < roots_.size() ? &roots_[index] : nullptr;
}

/// Nearest to the sketch first; without one, in an order that does not depend on the search.
void BlockRoots::add_sorted(std::vector<Root> found) {
    const std::vector<double> scale = block_.scales(inputs_);
    std::sort(found.begin(), found.end(), [&](const Root& a, const Root& b) {
        return block_.sketch ? root_distance(a, *block_.sketch, scale) <
                                   root_distance(b, *block_.sketch, scale)
                             : a > b;
    });
    for (Root& root : found) {
        if (!block_.is_degenerate(joined(root, inputs_), scale)) {
            add_root(roots_, std::move(root), scale);
        }
    }
}

void BlockRoots::search_all(Effort& effort, std::uint64_t work_limit) {
    // Past these sizes, homotopy would spend its whole budget and find nothing.
    constexpr std::size_t most_unknowns = 100;
    constexpr std::size_t most_nonlinear = 24;
    if (block_.is_stand_in) {
        doubt_ = "block_is_stand_in";
        return;
    }
    std::vector<Root> found;
    doubt_ = block_.is_polynomial() ? "block_over_budget" : "block_not_polynomial";
    if (block_.is_polynomial() && block_.unknowns <= most_unknowns && effort.allows(work_limit)) {
        const Reduction reduction = reduced(block_, inputs_);
        effort.add(1000 * block_.unknowns);
        if (reduction.contradictory || reduction.underdetermined) {
            doubt_ = reduction.contradictory ? nullptr : "block_is_singular";
            return;
        }
        const ComplexRoots all =
            !reduction.too_large && reduction.system.equations.size() <= most_nonlinear
                ? complex_roots(reduction.system, effort, work_limit)
                : ComplexRoots{};
        if (!all.roots.empty() || all.complete) {
            doubt_ = all.complete                ? nullptr
                     : effort.allows(work_limit) ? "block_is_singular"
                                                 : doubt_;
        }
        for (const auto& root : all.roots) {
            // A path stops short of a multiple root, the further the higher its multiplicity.
            const auto [guess, imaginary] = real_part(reduction, root);
            if (auto exact = imaginary <= 1e-2 ? polished(block_, inputs_, guess) : std::nullopt) {
                found.push_back(std::move(*exact));
            } else if (imaginary <= tolerances::half_digits && doubt_ == nullptr) {
                doubt_ = "block_is_singular";
            }
        }
    }
    if (doubt_ == nullptr && has_family(block_, inputs_, found)) {
        doubt_ = "block_is_singular";
    }
    add_sorted(std::move(found));
    // Random starts seldom reach a root of a large block, so only a large budget pays for them.
    constexpr std::uint64_t work_for_large_unknown = 1'000'000;
    const bool is_large = block_.unknowns > 2 * most_nonlinear;
    const bool is_affordable =
        effort.allows(work_limit) &&
        (!is_large || work_limit - effort.done() > work_for_large_unknown * block_.unknowns);
    if (doubt_ != nullptr && (is_affordable || (roots_.empty() && !(is_large && block_.sketch)))) {
        constexpr std::size_t most_scattered = 200;
        add_sorted(scattered_roots(block_, inputs_, most_scattered, effort));
    }
}

Certificate BlockRoots::certify(Effort& effort, std::uint64_t work_limit) {
    start(effort);
    if (block_.is_stand_in) {
        return {};
    }
    Certificate certificate = certify_roots(block_, inputs_, effort, work_limit);
    if (certificate.undecided_count > 0) {
        search_all(effort, work_limit);
    }
    searched_ = true;
    std::vector<Root> found;
    for (const Root& middle : certificate.roots) {
        if (std::optional<Root> root = polished(block_, inputs_, middle)) {
            found.push_back(std::move(*root));
        }
    }
    add_sorted(std::move(found));
    return certificate;
}

}  // namespace gcs::core
