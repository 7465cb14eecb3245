#include "present/code/c_blocks.hpp"

#include <fmt/format.h>

#include <numeric>

#include "kernels/tracing/tracing.hpp"
#include "present/code/c_formulas.hpp"
#include "present/code/c_text.hpp"

namespace gcs::core::code {

namespace {

/// Whether a larger figure has the same roots, each symbol grown by its own dimension.
bool keeps_roots_when_scaled(const Block& block) {
    const auto dimension = [&](const Monomial& monomial) {
        return std::accumulate(monomial.begin(), monomial.end(), 0, [&](int sum, Symbol symbol) {
            return sum + block.magnitudes[symbol].dimension;
        });
    };
    return std::all_of(block.equations.begin(), block.equations.end(), [&](const Equation& e) {
        const auto& terms = e.polynomial.terms();
        const bool is_plain = e.function == Equation::Function::zero;
        return (is_plain || dimension({e.argument}) == 0) &&
               std::all_of(terms.begin(), terms.end(), [&](const auto& term) {
                   return dimension(term.first) == (is_plain ? dimension(terms.begin()->first) : 0);
               });
    });
}

std::string array_of(std::string_view name, const std::vector<double>& values) {
    std::string code = fmt::format("    static const double {}[] = {{", name);
    for (std::size_t index = 0; index < values.size(); ++index) {
        code += (index % 4 == 0 ? "\n        " : " ") + number(values[index]) + ",";
    }
    return code + "};\n";
}

}  // namespace

std::string_view root_follower() {
    return R"(/* Equations in `count` symbols, of which the first `n` are unknowns and the others inputs. */
struct $_block {
    int n, count;
    void (*const *residuals)(double *, const double *);
    const double *stored;     /* A root, and its inputs. */
    const double *scales;     /* Of the symbols there. */
    const double *dimensions; /* The powers of length that the symbols scale with. */
};

/* Leaves Newton's step, in shares of the scales, in the last of the n + 1 columns of `m`.
   Returns 0 if the Jacobian is singular. */
static int $_newton_step(const struct $_block *b, double *x, double *m) {
    const int n = b->n, width = n + 1;
    for (int row = 0; row < n; ++row) {
        double above, below, largest = 0.0, *entries = m + row * width;
        for (int j = 0; j < n; ++j) {
            const double value = x[j];
            x[j] = value + $nudge * b->scales[j];
            b->residuals[row](&above, x);
            x[j] = value - $nudge * b->scales[j];
            b->residuals[row](&below, x);
            x[j] = value;
            entries[j] = (below - above) / (2.0 * $nudge);
            largest = fmax(largest, fabs(entries[j]));
        }
        b->residuals[row](entries + n, x);
        for (int j = 0; j <= n; ++j) entries[j] /= largest;
    }
    for (int column = 0; column < n; ++column) {
        double *pivot = m + column * width, *best = pivot;
        for (double *row = pivot; row < m + n * width; row += width) {
            if (fabs(row[column]) > fabs(best[column])) best = row;
        }
        const double lead = best[column];
        if (!(fabs(lead) > 0.0)) return 0;
        for (int j = column; j <= n; ++j) {
            const double entry = best[j];
            best[j] = pivot[j];
            pivot[j] = entry / lead;
        }
        for (double *row = m; row < m + n * width; row += width) {
            const double factor = row == pivot ? 0.0 : row[column];
            for (int j = column; factor != 0.0 && j <= n; ++j) row[j] -= factor * pivot[j];
        }
    }
    return 1;
}

/* Moves `x` to a root close by, or returns 0. Only short steps that shrink fast are trusted:
   others may end at another root. */
static int $_converge(const struct $_block *b, double *x, double *m) {
    for (double most = 0.02; $_newton_step(b, x, m);) {
        double length = 0.0;
        for (int j = 0; j < b->n; ++j) {
            const double step = m[j * (b->n + 1) + b->n] * b->scales[j];
            const double share = fabs(step) / fmax(b->scales[j], fabs(x[j]));
            if (!(share <= fmax(most, $drift))) return 0;
            length = fmax(length, share);
            x[j] += step;
        }
        if (length <= $drift) return 1;
        most = length / 5.0;
    }
    return 0;
}

/* The largest length among the inputs. */
static double $_block_length(const struct $_block *b, const double *x) {
    double length = 0.0;
    for (int j = b->n; j < b->count; ++j) {
        if (b->dimensions[j] > 0.0) length = fmax(length, pow(fabs(x[j]), 1.0 / b->dimensions[j]));
    }
    return length > 0.0 ? length : 1.0;
}

/* Takes the inputs from the stored ones to those of `x`, brought to the same size, in short
   strides. The root goes on as it was going, so it keeps to its path where another crosses it.
   Returns 1 if the path ends. */
static int $_follow_root(const struct $_block *b, double *x, double *trial, double *speed,
                         double *m) {
    const double ratio = $_block_length(b, x) / $_block_length(b, b->stored);
    double done = 1.0, stride = 1.0 / 16.0;
    for (int j = 0; j < b->count; ++j) {
        x[j] = j < b->n ? b->stored[j] : x[j] / pow(ratio, b->dimensions[j]);
        if (!(fabs(x[j] - b->stored[j]) <= $last_digits * b->scales[j])) done = 0.0;
    }
    for (int tries = 0; done < 1.0; ++tries) {
        const double next = fmin(1.0, done + stride);
        if (stride < $half_digits || tries > 2000) return 1;
        for (int j = 0; j < b->count; ++j) {
            trial[j] = j < b->n ? x[j] + (next - done) * speed[j]
                                : (1.0 - next) * b->stored[j] + next * x[j];
        }
        if (!$_converge(b, trial, m)) {
            stride /= 2.0;
            continue;
        }
        for (int j = 0; j < b->n; ++j) {
            speed[j] = (trial[j] - x[j]) / (next - done);
            x[j] = trial[j];
        }
        done = next;
        stride *= 2.0;
    }
    for (int j = 0; j < b->n; ++j) x[j] *= pow(ratio, b->dimensions[j]);
    return 0;
}

)";
}

std::string block_function(std::string_view name, const Block& block, const Root& root,
                           const std::vector<double>& stored) {
    const std::size_t count = block.magnitudes.size();
    std::string code;
    std::string residuals;
    for (std::size_t index = 0; index < block.equations.size(); ++index) {
        const std::string residual = fmt::format("{}_residual{}", name, index + 1);
        code +=
            function_of_one_array(residual, tracing::trace_residual(block.equations[index], count));
        residuals += fmt::format("\n        {},", residual);
    }
    std::vector<double> dimensions(count);
    if (keeps_roots_when_scaled(block)) {
        std::transform(block.magnitudes.begin(), block.magnitudes.end(), dimensions.begin(),
                       [](const Magnitude& magnitude) { return magnitude.dimension; });
    }
    return code + fmt::format(
                      R"(static int {name}(double *x) {{
    static void (*const residuals[])(double *, const double *) = {{{residuals}}};
{arrays}    const struct $_block block = {{{n}, {count}, residuals, stored, scales, dimensions}};
    double trial[{count}], speed[{n}] = {{0.0}}, matrix[{n} * ({n} + 1)];
    return $_follow_root(&block, x, trial, speed, matrix);
}}

)",
                      fmt::arg("name", name), fmt::arg("residuals", residuals),
                      fmt::arg("arrays", array_of("stored", joined(root, stored)) +
                                             array_of("scales", block.scales(stored)) +
                                             array_of("dimensions", dimensions)),
                      fmt::arg("n", block.unknowns), fmt::arg("count", count));
}

}  // namespace gcs::core::code
